cimport cython
from xle_bridge.transducer.kernels.automata cimport Automaton
from xle_bridge.transducer.kernels.containers cimport Ints, Pairs

@cython.final
cdef class Strings:
    cdef readonly int end
    cdef Pairs lists
    cdef int joined(self, int front, int back) except -1

@cython.final
cdef class Machine:
    cdef Strings strings
    cdef Pairs questions, states
    cdef Ints answers, moves, found
    cdef object rule
    cdef Machine first, second
    cdef int read(self, int state, int string) except -1
    cdef void _note(self, int bottom, int written, int target) except *
    cdef void _ask_rule(self, int bottom, list moves) except *
    cdef void _read_several(self, int bottom, int state, int string) except *
    cdef void _read_in_series(self, int bottom, int state, int symbol) except *

@cython.final
cdef class Composer:
    cdef Automaton network, result
    cdef Ints uppers, lowers, viable
    cdef Machine rules
    cdef Strings strings
    cdef readonly Pairs labels
    cdef Pairs positions, states
    cpdef Automaton run(self)
    cdef void _leave(self, int state, int rule_state) except *
    cdef void _write(self, int upper, int string, int position) except *
    cdef int _position(self, int state, int rule_state) except -1
