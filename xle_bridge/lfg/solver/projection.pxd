cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph
from xle_bridge.lfg.solver.machine cimport Machine
from xle_bridge.lfg.solver.store cimport Store
from xle_bridge.lfg.solver.visibility cimport Visibility

cdef long long ATTRIBUTES, BARE_MEMBERS, BEHIND_HIDDEN, HOLDERS, MEMBERS
cdef int CLOSED, CONTENT, DEFINED, DISTRIBUTIVE, EXISTS, FORM, GAINED_MEMBER, GOVERNABLE, HIDDEN
cdef int HIDDEN_WIDTH, KEPT, LINKED, MUST_EXIST, NEEDS_PRED, NEEDS_VALUE, NEW, NONE, PATH, PLAIN_SETS
cdef int PRED, PROBES, READ, RESHAPED, ROW, SEMANTIC, SEMANTIC_VALUE, SET, SETS, STORED_FLAGS, STRUCTURE
cdef int TWICE, UNGOVERNED, VISIBLE, WANTED, WANTED_PROBES, WRITABLE

@cython.final
cdef class Projection:
    cdef Visibility visibility
    cdef Store _store
    cdef Machine _machine
    cdef Graph _graph
    cdef Buffer _rows, _lessons
    cdef bint _writes_anywhere, is_beyond_repair
    cdef int _urgency
    @cython.locals(graph=Graph, rows=Buffer, looked_at=cython.longlong, missing=cython.longlong)
    cdef void gather(self, int left, int right, list reads) except *
    @cython.locals(hidden=Buffer, rows=Buffer, index=int, row=int)
    @cython.locals(content=cython.longlong, probes=cython.longlong, sets=cython.longlong)
    cdef int _gather(self, int group, int base) except -1
    @cython.locals(graph=Graph, rows=Buffer, faults=int, node=int, distributed=set)
    cdef int close(self, Buffer roots) except -1
    @cython.locals(graph=Graph, rows=Buffer, waiting=Buffer, index=int, node=int, arc=int, is_whole=bint)
    cdef int _find_writable(self, Buffer roots) except -1
    cdef int _may_write(self, int value, int level, bint is_shown) except -1
    @cython.locals(graph=Graph, rows=Buffer)
    cdef void _hide(self, int node) noexcept
    cdef void _hide_holder(self, int value) noexcept
    @cython.locals(graph=Graph, rows=Buffer, node=int, classes=int)
    cdef bint _is_plain_set(self, int arc, bint is_lost) noexcept
    @cython.locals(graph=Graph, faults=int, is_semantic=bint)
    cdef int _faults(self, int node, bint is_distributed) except -1
    cdef bint _pass_on(self, int node, int need) noexcept
    @cython.locals(form=int)
    cdef bint _is_argument(self, int value, int node) except -1
    @cython.locals(stale=int, at=int, side=int)
    cdef int learn(self, int left, int right) except -1
    @cython.locals(graph=Graph, hidden=Buffer, rows=Buffer, index=int, node=int, row=int, arc=int)
    @cython.locals(content=cython.longlong, probes=cython.longlong, sets=cython.longlong, used=cython.longlong)
    @cython.locals(defined=cython.longlong, probed=cython.longlong, plain=cython.longlong, seen=cython.longlong)
    cdef int _find_lessons(self, int group, int base, int side) except -1
    cdef int _add_lesson(self, int side, int node, long long content, long long probes, int urgency) except -1
