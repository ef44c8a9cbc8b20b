cimport cython

ctypedef Py_ssize_t Index
ctypedef long long Pair

cdef int _MARK, _SEPARATOR, _MORPH_SIGN, _PLAIN, _TWO_MARKS, _ENDS_A_KEY
cdef Index _MOST_REMEMBERED

@cython.locals(parts=list, position=Index, start=Index, length=Index, stem=Index, end=Index, after_morph=Index)
cpdef list cut(str path)

cdef str _morph(str after_tag)
cdef dict _with_room(dict memory)

@cython.final
cdef class _Run:
    cdef double cost
    cdef str first
    cdef tuple own
    cdef dict entry_costs

@cython.final
cdef class Reader:
    cdef list _lexicons, _guessers
    cdef object _normaliser, _ranker, _listing, _most_paths
    cdef double _beam, _guess_beam
    cdef Index _longest_word
    cdef long long[::1] _pairs
    cdef dict _keys_by_end, _runs, _tag_costs, _entry_costs, _listings

    @cython.locals(index=Index, slot=Index, before=Pair, code=Pair, pair=Pair, known=Pair, kind_before=Pair)
    cpdef bint is_plain(self, str word) except -1

    cdef int _kind_of(self, str letters, pair) except -1
    cpdef str normal(self, str word)

    @cython.locals(paths=list, found=list, walkers=list)
    cpdef list paths(self, str word, bint guessed)

    @cython.locals(paths=list, guessed=bint)
    cpdef tuple likeliest(self, str word, bint guess, bint unlikely)

    @cython.locals(costs=list, kept=list, best=double, beam=double, cost=double, index=Index)
    cdef list _ranked(self, list paths, bint guessed, bint unlikely)

    @cython.locals(parts=list, total=double, stem_cost=double, index=Index, stem=str, run=_Run)
    cpdef double cost(self, str path, bint guessed) except? -1

    cdef double _entry_cost(self, str stem, _Run run) except? -1

    @cython.locals(run=_Run, pieces=list, own=list, index=Index)
    cdef _Run _new_run(self, str text)
