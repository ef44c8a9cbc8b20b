cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph
from xle_bridge.lfg.solver.machine cimport Machine
from xle_bridge.lfg.solver.store cimport Demands

cdef long long ATTRIBUTES, HOLDERS, MEMBERS
cdef int ANCHOR_LABEL, CLOSED, DEFINED, FN, FORM, GOVERNABLE, HELD, HOLDER_STEP, KEPT, LINK_LABEL
cdef int MEMBER_STEP, NEW, NONE, PRED, PROBES, ROW, SET, VISIBLE, WANTED, WANTED_PROBES

@cython.final
cdef class Visibility:
    cdef Machine _machine
    cdef Graph _graph
    cdef Demands _demands
    cdef bint has_inside_out, takes_shortcuts
    cdef Buffer rows, _waiting
    cdef list links
    cdef int kind(self, int node) noexcept
    cdef int anchor_label(self, int constraint, int index) noexcept
    @cython.locals(graph=Graph, rows=Buffer, everything=cython.longlong, node=int, arc=int, index=int)
    cdef void mark(self, Buffer roots, int site, list pending, bint hides, bint drops_links) except *
    cdef int _enter(self, int value, int trie, int label) except -1
    cdef int _spread(self) except -1
    @cython.locals(graph=Graph, rows=Buffer, row=int, content=cython.longlong, probes=cython.longlong)
    @cython.locals(is_kept=bint, holder=int)
    cdef int _visit(self, int node, int trie) except -1
    cdef int _visit_holder(self, int holder, int arc, int node, int trie) except -1
    cpdef bint is_visible(self, int value) noexcept
    cpdef bint may_change(self, int node, long long mask) noexcept
    @cython.locals(graph=Graph, node=int, first=int, second=int, is_restriction=bint)
    cdef void _keep_links(self, int site, bint drops) except *
    cdef list _without_copies(self, list links)
    cdef bint _is_copy(self, int node, int twin) except -1
    cdef bint _reaches_visible(self, int value, set seen) except -1
