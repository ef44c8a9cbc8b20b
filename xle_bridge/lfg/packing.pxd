cimport cython
from xle_bridge.lfg.solver.joining cimport Joiner
from xle_bridge.lfg.solver.steps cimport Node, Step
from xle_bridge.lfg.solver.store cimport Store

@cython.final
cdef class Packer:
    cdef readonly object forest, lessons, machine, resolver
    cdef readonly Store store
    cdef readonly Joiner joiner
    cdef readonly list steps
    cdef public object beam, faulty_beam
    cdef readonly bint has_pruned
    cdef dict _sites
    cdef int _level
    cdef bint _verbatim
    @cython.locals(step=Step, left=Node, right=Node, lefts=list, rights=list, work=list, stale=list, groups=list)
    @cython.locals(joiner=Joiner, store=Store, pairs=cython.longlong, largest=int, sides=int, hides=bint)
    cdef bint _join(self, Node node, list steps) except -1

@cython.locals(is_idle=bint)
cdef Node _unchanged_operand(Step step)
