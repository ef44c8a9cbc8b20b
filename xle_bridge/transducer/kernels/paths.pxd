cimport cython
from xle_bridge.transducer.kernels.automata cimport Automaton
from xle_bridge.transducer.kernels.containers cimport Ints, Pairs, Partition

@cython.locals(passes=bint, after=int, label=int)
cpdef Automaton filtered(Automaton automaton, Ints keys, Automaton test, bint accepted, int stride=*)
@cython.locals(low=int, high=int, middle=int)
cdef int _target(Automaton test, int state, int key) noexcept
@cython.locals(total=object, counts=list, index=int)
cpdef object path_count(Automaton automaton)
@cython.locals(index=int)
cpdef Ints distances_to_end(Automaton automaton)
cpdef Automaton ending_at(Automaton automaton, Ints keys)
