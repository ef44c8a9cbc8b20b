cimport cython

cdef int _MOST_CELLS

@cython.final
cdef class Buffer:
    cdef public int size
    cdef int _room
    cdef readonly long long[::1] data
    cdef int reserve(self, int more) except -1
    cdef int add(self, long long value) except -1
    cdef int zeros(self, int size) except -1
