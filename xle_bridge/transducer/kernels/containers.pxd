cimport cython

cdef bint _COMPILED
cdef int _MOST_ITEMS

@cython.final
cdef class Ints:
    cdef object store
    cdef int[::1] data
    cdef readonly int size
    cdef int room
    cdef void add(self, int value) except *
    cdef void _grow(self) except *
    cdef void sort(self) except *

cpdef Ints ints_of(object values)

@cython.final
cdef class Pairs:
    cdef readonly Ints firsts, seconds
    cdef dict numbers
    cdef int[::1] slots
    cdef Ints direct
    cdef int mask, hashed
    @cython.locals(known=int)
    cdef int number(self, int first, int second) except -1
    @cython.locals(mixed=cython.longlong, index=int)
    cdef int _slot(self, long long first, long long second) noexcept
    cdef int _find(self, int first, int second) except -1
    cdef void _enter(self, int slot, int number, int first, int second) noexcept
    @cython.locals(old="int[::1]", slot=Py_ssize_t)
    cdef void _grow(self) except *

cpdef Pairs new_lists()

@cython.final
cdef class Partition:
    cdef Ints starts, ends, marked, touched, members, places, sets
    @cython.locals(key=int)
    cdef void _fill(self, Ints keys, int count) except *
    cdef void mark(self, int member) except *
    cdef void split(self) except *
