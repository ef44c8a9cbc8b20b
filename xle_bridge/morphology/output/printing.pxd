cimport cython
from xle_bridge.morphology.readings cimport Cutter, Reader

ctypedef Py_ssize_t Index
ctypedef unsigned long long Hash

cdef Index _FIRST_BITS, _FULL_BITS, _FEWEST_HITS, _BITS_FOR_AN_ANSWER, _LENGTH_BITS, _MOST_TAG_SEQUENCES
cdef Hash _MULTIPLIER, _ALL_BITS

cdef Hash _mixed(Hash key, Hash code) noexcept

@cython.final
cdef class Answers:
    cdef Index _bits
    cdef long long _written, _hits
    cdef bytearray _ring
    cdef unsigned long long[::1] _slots

    @cython.locals(slot=Index, start=cython.longlong, length=Index, ring=cython.p_uchar)
    cpdef bytes get(self, Hash key)

    @cython.locals(slot=Index, start=Index, length=Index, ring=cython.p_uchar, byte=cython.uchar)
    cpdef put(self, Hash key, bytes answer)

    cdef bint is_outgrown(self) except -1
    cdef Index _first_slot(self, Hash key) noexcept

@cython.final
cdef class Printer:
    cdef object _analyser, _lemma
    cdef Reader _reader
    cdef Cutter _cutter
    cdef bint _guess, _unlikely, _tokenise
    cdef Answers _answers
    cdef Hash _seed
    cdef str _name
    cdef bytearray _bytes
    cdef dict _meanings_by_tags, _meanings
    cdef Py_ssize_t _end

    @cython.locals(pieces=list, key=Hash, start=Index, end=Index, letter=Py_UCS4)
    cpdef bytes answer(self, str text)

    @cython.locals(pieces=list)
    cdef bytes _new_answer(self, str chunk, Hash key)

    @cython.locals(paths=list, written=cython.p_uchar)
    cdef bytes _printed(self, str word, str normal)

    @cython.locals(written=cython.p_uchar, end=Py_ssize_t, byte=cython.uchar)
    cdef void _add(self, bytes text, bytes after)

    cdef bytes _meaning(self)

@cython.locals(byte=cython.uchar)
cdef bytes _escaped(bytes text)
