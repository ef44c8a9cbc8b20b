cimport cython

@cython.final
cdef class _Vertex:
    cdef public list leaves
    cdef public dict edges, items, endings, ways, waiting
    cdef public frozenset predicted, beginnings

@cython.final
cdef class Chart:
    cdef object _rules
    cdef str _category
    cdef bint _looks_ahead
    cdef readonly long long subtrees
    cdef list _vertices, _unbuilt
    cdef dict _edges, _items
    @cython.locals(here=_Vertex, there=_Vertex, agenda=list, moves=list)
    cdef void _recognise(self, object end, object budget) except *
    cdef bint _opens(self, _Vertex here, object state) except -1
    @cython.locals(vertex=_Vertex, before=object, there=_Vertex)
    cpdef object edge(self, str category, object start, object end, object budget)
    @cython.locals(vertex=_Vertex)
    cdef object _edge(self, str category, object start, object end)
    cdef object _item(self, object state, object start, object end)

cdef void _add_edges(_Vertex here, str category, object lengths, list agenda) except *
cdef list _bits(object mask)
