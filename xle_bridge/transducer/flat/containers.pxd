cimport cython

cdef bint _COMPILED
cdef int _MOST_ITEMS

cdef class Ints:
    cdef object store
    cdef int[::1] data
    cdef readonly int size
    cdef int room
    cdef void add(self, int value) except *
    cdef void sort(self) except *

cpdef Ints ints_of(list values)

cdef class Pairs:
    cdef readonly Ints firsts, seconds
    cdef dict numbers
    cdef int[::1] slots
    cdef int mask
    @cython.locals(known=int)
    cdef int number(self, int first, int second) except -1
    @cython.locals(mixed=cython.longlong, index=int)
    cdef int _slot(self, long long first, long long second) noexcept
    cdef void _enter(self, int newest) except *

cpdef Pairs new_lists()

cdef class Partition:
    cdef Ints starts, ends, marked, touched, members, places, sets
    @cython.locals(key=int)
    cdef void _fill(self, Ints keys, int count) except *
    cdef void mark(self, int member) except *
    cdef void split(self) except *
