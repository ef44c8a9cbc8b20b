cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.store cimport Store

cdef long long HALF
cdef int DERIVATION_WIDTH, LAST, NONE, OPERANDS, PREVIOUS, STEP_AND_NOTE

@cython.locals(cells=Buffer, number=int, side=int, head=cython.longlong, operands=cython.longlong)
@cython.locals(operand=object, best=object, optimal=object, total=object, times=object, cost=object)
@cython.locals(left=tuple, right=tuple)
cpdef tuple tally(Store store, list steps, int root, dict tallies, object budget)
