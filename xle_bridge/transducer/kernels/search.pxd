cimport cython

ctypedef long long Mask
ctypedef Py_ssize_t Index

cdef int _NOTHING, _FLAG, _LONG, _OTHER, _ACCEPT, _HALF
cdef Mask _ANY_LETTER, _END, _ANYTHING, _LAST_STEP
cdef Index _LONGEST_CHAIN, _CAREFREE_STEPS, _MOST_STEPS, _FEW_RESULTS, _MOST_CHANGES

@cython.locals(
    count=Index, size=Index, top=Index, state=Index, arc=Index, target=Index, read=int, write=int,
    label=Mask, key=tuple, known=dict,
    codes="int[::1]", places="int[::1]", waiting="int[::1]", ahead="long long[::1]", steps="long long[::1]",
)
cpdef tuple lay_out(
    list symbols, const int[::1] offsets, const int[::1] arcs, const unsigned char[::1] finals, Index side
)

@cython.locals(
    count=Index, arc=Index, state=Index, ordered=Index, done=Index, entering="int[::1]", order="int[::1]"
)
cdef bint _look_ahead(
    const int[::1] codes, const int[::1] offsets, const int[::1] arcs, const unsigned char[::1] finals,
    Index side, long long[::1] ahead,
) except -1

@cython.locals(second=Mask)
cdef Mask _mask(int code, Mask after) noexcept

@cython.final
cdef class Walker:
    cdef list _symbols, _settings
    cdef set _alphabet
    cdef dict _numbers, _changes
    cdef const long long[::1] _steps
    cdef const int[::1] _labels
    cdef long long[::1] _wanted
    cdef int[::1] _text, _stack, _trail, _output
    cdef bytearray _bytes
    cdef bint _has_loops
    cdef Index _side

    cpdef list paths(self, str text, Index limit)

    @cython.locals(length=Index, position=Index, letter=Py_UCS4, wanted=Mask)
    cdef bint _begin(self, str text) except -1

    @cython.locals(
        place=Index, position=Index, start=Index, written=Index, setting=Index, depth=Index, top=Index,
        length=Index, label=Index, steps=Index, found=Index, most_steps=Mask, read=int, arrived=bint,
        wanted=Mask, mask=Mask, results=list, distinct=set, seen=set, dead=set,
    )
    cdef list _search(self, str text, Index limit)

    cdef inline Index _push(
        self, Index top, Index place, Index position, Index written, Index setting, Index depth
    ) except -1

    @cython.locals(symbol=str)
    cdef Index _read(self, int read, Index label, str text, Index position) except -1

    @cython.locals(index=Index, code=int)
    cdef inline Index _write(self, Index label, Index written, int copied) except -1

    @cython.locals(size=Index, index=Index, code=int, byte=cython.uchar, encoded=cython.p_uchar)
    cdef bytes _path(self, Index written)

    @cython.locals(at=Index)
    cdef bint _goes_round(self, Index depth, Index place, Index position, Index setting) except -1

    cdef Index _obey(self, Index setting, Index label) except -2
