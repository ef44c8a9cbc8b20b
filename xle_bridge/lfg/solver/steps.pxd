cimport cython

@cython.final
cdef class Step:
    cdef public object wiring, code, program, stamp, marks, cost, weight, preference, position, word, entry
    cdef public Node left, right, node, daughter
    cdef public int level, number, faults
    cdef public bint has_sister, is_branch

@cython.final
cdef class Node:
    cdef public object site, expand, category, edge, offset, sound
    cdef public list steps, groups
    cdef public Node real
    cdef public int width, largest, until, version
    cdef public bint is_coherent, is_patient
