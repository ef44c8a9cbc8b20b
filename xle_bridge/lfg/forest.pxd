cimport cython
from xle_bridge.lfg.solver.steps cimport Node, Step

@cython.final
cdef class Forest:
    cdef readonly object words, compiler, ranking, traits
    cdef readonly bint is_tolerant, defers, postpones, writes_anywhere
    cdef object _symbols, _filter, _allows
    cdef set _in_loop, _reshaped
    cdef dict _nodes
    cdef bint _has_tree
    cdef tuple _edge_slots, _item_slots, _own_slots
    @cython.locals(node=Node)
    cdef Node _edge(self, object edge, frozenset above)
    @cython.locals(step=Step)
    cdef Step _completion(self, Node operand, tuple slots, str category)
    @cython.locals(node=Node)
    cdef Node _item(self, object item, frozenset chain)
    @cython.locals(step=Step)
    cdef Step _extension(self, Node left, Node right, Node daughter, bint has_sister)
    @cython.locals(node=Node)
    cdef Node _annotated(self, object edge, Node daughter, object plan)
    @cython.locals(step=Step)
    cdef Step _running(self, object program, object wiring, Node operand, tuple stamp)
