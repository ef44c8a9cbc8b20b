cimport cython
from xle_bridge.morphology.readings cimport Cutter, Reader

ctypedef Py_ssize_t Index

cdef Index _FIRST_BYTES, _FULL_BYTES, _FEWEST_HITS, _BYTES_FOR_A_WORD, _MOST_TAG_SEQUENCES

@cython.final
cdef class Answers:
    cdef Index _size, _room, _hits
    cdef dict _newer, _older

    cpdef bytes get(self, str word)
    cpdef put(self, str word, bytes answer)

@cython.final
cdef class Printer:
    cdef object _analyser, _lemma
    cdef Reader _reader
    cdef Cutter _cutter
    cdef bint _guess, _unlikely, _tokenise
    cdef Answers _answers
    cdef str _name
    cdef bytearray _bytes
    cdef dict _meanings_by_tags, _meanings
    cdef Py_ssize_t _end

    @cython.locals(pieces=list, chunk=str)
    cpdef bytes answer(self, str text)

    @cython.locals(pieces=list)
    cdef bytes _new_answer(self, str chunk)

    @cython.locals(paths=list)
    cdef bytes _printed(self, str word, str normal)

    @cython.locals(written=cython.p_uchar)
    cdef bytes _written(self, str word, str normal, list paths, bint guessed)

    @cython.locals(written=cython.p_uchar, end=Py_ssize_t, byte=cython.uchar)
    cdef void _add(self, bytes text, bytes after)

    cdef bytes _meaning(self)

@cython.locals(byte=cython.uchar)
cdef bytes _escaped(bytes text)
