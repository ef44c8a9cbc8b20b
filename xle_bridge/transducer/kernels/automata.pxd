cimport cython
from xle_bridge.transducer.kernels.containers cimport Ints, Pairs, Partition

cdef long long _MOST_WORK

@cython.final
cdef class _Subsets:
    cdef Automaton automaton
    cdef Pairs lists, numbers
    cdef long long work
    cdef Ints gathered, is_gathered, from_single
    cdef void gather(self, int state) except *
    @cython.locals(is_single=bint)
    cdef int number(self) except -1
    cdef int _closure(self) except -1

cdef class Automaton:
    cdef public Ints offsets, labels, targets, finals
    cpdef void arc(self, int label, int target) except *
    cpdef void close(self, int final) except *
    cpdef void redirect(self, int state, int target) except *
    cdef Ints sources(self)
    cdef int label_count(self) except -1

cpdef Ints mapped(Ints keys, Ints values)
cpdef Automaton trim(Automaton automaton)
cdef Automaton _merged(Automaton automaton, Ints blocks)
cpdef Automaton merge_equivalent_states(Automaton automaton)
cpdef Automaton determinise(Automaton automaton, int most_states=*)

@cython.final
cdef class WordAdder:
    cdef Automaton automaton
    cdef dict letters
    cdef Pairs arcs, lists, states
    cdef int first_state
    @cython.locals(word=str, previous=str)
    cpdef int add(self, list words, list targets) except -1
    cdef void _finish(self, Ints unfinished, str word, int kept) except *
    cdef void _extend(self, Ints unfinished, int label, int target) except *
    cdef int _state(self, int arcs) except -1
