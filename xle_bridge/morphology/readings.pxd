cimport cython
from xle_bridge.transducer.kernels.search cimport Walker

ctypedef Py_ssize_t Index
ctypedef long long Pair
ctypedef unsigned long long Hash

cdef int _MARK, _SEPARATOR, _MORPH_SIGN, _PLUS, _HASH, _SLOT_BITS, _PLAIN, _TWO_MARKS, _ENDS_A_KEY
cdef Index _START, _END, _MORPH_END, _NAME, _WHOLE, _FIELDS
cdef Hash _MULTIPLIER, _ALL_BITS

cdef Hash _mixed(Hash value, Hash more) noexcept

@cython.locals(left=Index, right=Index)
cdef bint _sorts_before(bytes one, bytes other) except -1

@cython.final
cdef class Cutter:
    cdef bint _shows_morphs
    cdef bytes _path
    cdef bytearray _key
    cdef Index _size
    cdef unsigned long long[::1] _parts

    @cython.locals(length=Index, position=Index, start=Index, end=Index, whole=Hash, mark=int)
    cpdef cut(self, bytes path)

    @cython.locals(name=Hash, path=bytes, at=Index, index=Index)
    cdef void _add(self, Index start, Index end)

    @cython.locals(size=Index, is_in_tag=bint, key=cython.p_uchar, byte=cython.uchar)
    cpdef bytes tags_key(self)

    @cython.locals(stems=list, at=Index)
    cpdef list stems(self)

    @cython.locals(pieces=list, at=Index)
    cpdef bytes from_last_stem(self)

    @cython.locals(start=Index)
    cdef inline bint _is_tag(self, Index at) except -1

    cdef inline bint _has_morph(self, Index at) except -1

    @cython.locals(start=Index, end=Index)
    cdef bytes _slice(self, Index at, Index first, Index last)

    cdef str _text(self, Index at)
    cdef str _morph(self, Index at)

@cython.final
cdef class Reader:
    cdef list _lexicons, _guessers
    cdef object _normaliser, _ranker, _spellings, _weights
    cdef Cutter _cutter
    cdef double _beam, _guess_beam
    cdef Index _longest_word, _most_paths
    cdef long long[::1] _pairs
    cdef unsigned long long[::1] _keys
    cdef double[::1] _costs, _sums
    cdef Hash _left_out
    cdef dict _keys_by_end, _small_letters

    @cython.locals(
        letter=Py_UCS4, end=Index, slot=Index, before=Pair, code=Pair, pair=Pair, known=Pair, kind_before=Pair
    )
    cpdef bint is_plain(self, str word) except -1

    cdef int _kind_of(self, str letters, pair) except -1
    cpdef str normal(self, str word)
    cpdef str respelled(self, str word, str normal)

    @cython.locals(paths=list)
    cpdef list paths(self, str word, bint guessed)

    @cython.locals(paths=list, found=list, walker=Walker)
    cdef list _exact_paths(self, str word, bint guessed)

    @cython.locals(paths=list, guessed=bint)
    cpdef tuple likeliest(self, str word, bint guess, bint unlikely)

    @cython.locals(kept=list, best=double, beam=double, cost=double, index=Index, count=Index, place=Index)
    cdef list _ranked(self, list paths, bint guessed, bint unlikely)

    @cython.locals(cutter=Cutter, total=double, previous=Hash, key=Hash, at=Index, end=Index, slot=Index)
    cpdef double cost(self, bytes path, bint guessed, Index start=*) except? -1

    @cython.locals(opening=Hash, index=Index)
    cdef bint _add_up(self, list paths, bint guessed, Index start) except -1

    @cython.locals(cutter=Cutter)
    cdef double _ask_ranker(self, Index at, Index end, bint guessed) except? -1
