cimport cython

cdef Py_ssize_t _MOST_BYTES_KEPT, _BYTES_AROUND_AN_ANSWER, _MOST_TAG_SEQUENCES, _LAST_SLOT

@cython.final
cdef class Printer:
    cdef object _analyser, _is_plain, _likeliest, _normal, _lemma, _cutter, _guess, _unlikely, _tokenise
    cdef str _name
    cdef bytearray _bytes
    cdef dict _answers, _meanings_by_tags, _meanings
    cdef Py_ssize_t _size, _end
    cdef int[::1] _met

    @cython.locals(pieces=list)
    cpdef bytes answer(self, list chunks)

    @cython.locals(written=cython.p_uchar, code=cython.longlong)
    cdef bytes _new_answer(self, str chunk)

    cdef void _keep(self, str chunk, bytes answer)

    @cython.locals(paths=list)
    cdef void _add_word(self, str word, str normal)

    @cython.locals(written=cython.p_uchar, end=Py_ssize_t, byte=cython.uchar)
    cdef void _add(self, bytes text, bytes after)

    cdef bytes _meaning(self)

@cython.locals(byte=cython.uchar)
cdef bytes _escaped(bytes text)
