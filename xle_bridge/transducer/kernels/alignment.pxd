cimport cython
from xle_bridge.transducer.kernels.automata cimport Automaton
from xle_bridge.transducer.kernels.containers cimport Ints, Pairs, new_lists

cdef int _TOO_SHORT, _CLASH, _MATCHED, _GAVE_UP, _OUTCOMES, _DEEPEST_LOOK

@cython.final
cdef class Texts:
    cdef Pairs lists, joins
    cdef Ints lengths, results
    cpdef int prefixed(self, int character, int rest) except -1
    cdef int joined(self, int front, int back) except -1
    cdef int after(self, int text, int prefix) noexcept

@cython.final
cdef class Matcher:
    cdef Automaton automaton, other
    cdef bint is_own
    cdef Texts texts
    cdef Ints sources, sides, visited, waiting, kept, answers
    cdef Pairs delays, followers, sets, questions
    cdef int visit, outcome, longest_delay, steps_left
    @cython.locals(followers=int, outcome=int)
    cpdef Automaton run(self, int longest_delay, int most_steps)
    cdef void _advance(self, int followers, int arc) except *
    cdef void _reach(self, int state, int upper, int lower) except *
    @cython.locals(followers=int)
    cdef int _settle(self) except -1
    @cython.locals(waits=bint, state=int, end=int)
    cdef void _move(self, int follower) except *
    cdef bint _can_write(self, int state, int text, int side, int depth) except -1
