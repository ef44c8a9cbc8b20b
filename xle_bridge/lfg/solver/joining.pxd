cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph
from xle_bridge.lfg.solver.grouping cimport Grouper
from xle_bridge.lfg.solver.machine cimport Machine
from xle_bridge.lfg.solver.projection cimport Projection
from xle_bridge.lfg.solver.store cimport Store
from xle_bridge.lfg.solver.visibility cimport Visibility

cdef int CERTAIN, FAULTS, GROUP_WIDTH, IN_A_BRANCH, NONE, UNMET, WEIGHT, _PAIRS_AFTER_A_LESSON, _PAIRS_BETWEEN_CHECKS

@cython.final
cdef class Joiner:
    cdef readonly Machine machine
    cdef readonly Store store
    cdef readonly Graph graph
    cdef readonly Visibility visibility
    cdef Projection _projection
    cdef Grouper _grouper
    cdef readonly bint records_order
    cdef public object resolve
    cdef public list reads
    cdef readonly Buffer variables
    cdef Buffer _roots
    cdef readonly long long pairs
    cdef readonly int left, right
    cdef int _site, _stale, _patience, _step_number, _width, _surcharge
    cdef public int most_faults
    cdef bint _hides, _resolves, _is_coherent, _is_abandoned
    cdef long long _faults, _weight, _step_weight, _step_faults, _certain
    cdef list _code
    cdef tuple _stamp, _left_slots, _right_slots, _outputs
    cpdef void begin(self, int site, bint hides, bint resolves, bint is_coherent) except *
    cpdef list end(self)
    @cython.locals(store=Store, left=int, right=int)
    cpdef int run(self, object step, list lefts, list rights) except -1
    cdef long long _certain_in(self, int group) noexcept
    cpdef void select(self, object step, bint is_coherent) except *
    @cython.locals(graph=Graph, variables=Buffer, slot=int)
    cpdef bint combine(self, int left, int right) except -1
    cpdef bint propagate(self) except -1
    @cython.locals(index=int, slot=int)
    cdef bint _load(self, int group, tuple slots) except -1
    cpdef void preview(self, list pending) except *
    @cython.locals(projection=Projection, grouper=Grouper, index=int, is_kept=bint, certain=cython.longlong, at=int)
    cpdef int finish(self, long long faults, long long weight, object resolution) except -1
