cimport cython
from xle_bridge.transducer.kernels.automata cimport Automaton
from xle_bridge.transducer.kernels.containers cimport Ints, Pairs

@cython.locals(result=Automaton, states=Pairs, state=int, spelled=int, waiting=int, kind=int, arc=int, label=int, letter=int, target=int)
cpdef Automaton mark_stems(Automaton network, Ints letters, Automaton stems, int root, Ints marks)
@cython.locals(arc=int)
cdef int _target(Automaton stems, int state, int letter) except -1
