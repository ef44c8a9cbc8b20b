cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph

cdef long long ATTRIBUTES, MEMBERS
cdef int ADD, BEGIN, DEFER, DEFINED, DISTRIBUTIVE, EXISTS, FLAG, FORM, GOVERN, GOVERNABLE, GOVERNED
cdef int INSTANCE, INTERNAL, LINK, MUST_BE_ATOM, MUST_NOT_EXIST, NEEDS_PRED, NEEDS_VALUE, NONE, NONLOCAL
cdef int PRED, PROBE, PUSH_ATOM, PUSH_FORM, PUSH_INSTANCE, PUSH_VARIABLE, PUT, RESHAPED, SEMANTIC_VALUE
cdef int SET, SHARED, SOURCE, STAMP, STEP, STRUCTURE, TEST, UNIFY, UNMET, _DEEPEST_COPY

@cython.final
cdef class Machine:
    cdef readonly Graph graph
    cdef public object budget
    cdef bint _checks, has_distributed
    cdef list _links, _frames
    cdef Buffer _stack, busy
    cdef public int failed_attribute
    @cython.locals(operation=int, operand=int, top=int, at=int, pushed=int, index=int)
    cpdef bint run(self, list code, list variables, tuple stamp) except -1
    cdef int _new(self, int operation, int operand) except -1
    cdef bint _relate(self, int operation, int operand, int first, int second) except -1
    @cython.locals(graph=Graph, rounds=int, before=int, node=int)
    cpdef bint propagate(self, bint coherent) except -1
    cdef int _occupy(self, int node, long long mask) except -1
    @cython.locals(changes_valency=bint)
    cdef bint _follow(self, int link, int first, int second) except -1
    @cython.locals(attribute=int, value=int, state=int, own=int)
    cdef bint _share(self, int source, int target, frozenset excluded) except -1
    cdef bint _copy_members(self, int source, int target) except -1
    @cython.locals(attribute=int, value=int, state=int, member=int)
    cdef bint _distribute(self, int node) except -1
    cdef bint _copy_arc(self, int attribute, int value, int state, int target, dict copies, bint hands, int depth) except -1
    @cython.locals(attribute=int, value=int, state=int, is_copied=bint)
    cdef bint _copy(self, int source, int target, dict copies, bint hands, int depth) except -1
    cdef bint _may_lack(self, int value) except -1
    @cython.locals(fails=bint)
    cdef bint _settle(self, int node, bint coherent) except -1
    cdef int _incoherent_arc(self, int node) except -2
    @cython.locals(graph=Graph, node=int, arc=int, before=int)
    cdef int cut_incoherent(self) except -1
    cpdef bint is_ungoverned(self, int node, int arc) except -1
    cpdef bint is_argument(self, int value, int form, set seen) except -1
    @cython.locals(graph=Graph, node=int, attribute=int)
    cpdef set distributed_nodes(self)
