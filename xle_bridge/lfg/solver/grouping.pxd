cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph
from xle_bridge.lfg.solver.store cimport Store
from xle_bridge.lfg.solver.visibility cimport Visibility

cdef long long _HASH_MASK
cdef int DEFINED, DERIVATION_WIDTH, FAULTS, GROUP_WIDTH, HIDDEN, HIDDEN_WIDTH, HOLDER_STEP, KEPT, LAST
cdef int LINK_LABEL, MEMBER_STEP, NEW, NONE, NUMBER, PATH, ROW, START, STORED_FLAGS, VISIBLE, WEIGHT
cdef int WITNESS

@cython.final
cdef class Grouper:
    cdef Visibility _visibility
    cdef Store _store
    cdef Graph _graph
    cdef Buffer _rows, order, _paths
    cdef int _site, first, _done
    cdef dict _by_hash
    cdef tuple _sizes
    cdef void begin(self, int site) except *
    cdef void abandon(self) except *
    @cython.locals(store=Store, cells=Buffer, key=cython.longlong, at=int, group=int, index=int, column=int)
    cdef int group(self, Buffer roots) except -1
    @cython.locals(index=int, length=int)
    cdef bint _is_same(self, int old, int new) noexcept
    @cython.locals(groups=Buffer, hidden=Buffer, index=int, _=int)
    cdef int _new_group(self, int start) except -1
    @cython.locals(groups=Buffer, derivations=Buffer, row=int)
    cdef int derive(self, int group, long long step, long long left, long long right, long long faults, long long weight, object note) except -2
    @cython.locals(graph=Graph, visibility=Visibility, index=int, node=int, before=int)
    cdef int _number(self, Buffer roots) except -1
    cdef int _reach(self, int value, long long before, long long label, bint is_probe) except -1
    cdef int _reach_holder(self, int node, int arc) except -1
    cdef int _spread(self) except -1
    cdef long long _renumbered(self, int value) noexcept
    @cython.locals(graph=Graph, cells=Buffer, links=list, index=int)
    @cython.locals(count=cython.longlong, test=cython.longlong, value=cython.longlong)
    cdef int _write(self, Buffer roots) except -1
    @cython.locals(graph=Graph, cells=Buffer, cell=cython.longlong)
    cdef int _write_arcs(self, int arc, bint are_members) except -1
