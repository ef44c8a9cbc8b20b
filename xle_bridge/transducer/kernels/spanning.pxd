cimport cython
from xle_bridge.transducer.kernels.automata cimport Automaton
from xle_bridge.transducer.kernels.containers cimport Ints, Partition

cdef int _PLAIN, _LATE, _END, _NO_WAY

@cython.locals(reached=Ints, ways=Ints, nearest=Ints, counts=Ints, index=int, state=int, arc=int)
cpdef tuple from_start(Automaton automaton, Ints kinds, int most)
@cython.locals(reached=Ints, state=int)
cpdef Ints to_final(Automaton automaton, Ints kinds)
@cython.locals(arcs=Partition, ways=Ints, late=Ints, index=int, done=int, late_done=int, arc=int, state=int, place=int, kind=int)
cdef Ints _spread(Automaton automaton, Ints kinds, Ints nears, Ints fars, Ints reached)
