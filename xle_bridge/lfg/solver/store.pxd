cimport cython
from xle_bridge.lfg.solver.buffers cimport Buffer
from xle_bridge.lfg.solver.graph cimport Graph

cdef long long HALF, HOLDERS, LOW, MEMBERS
cdef int DERIVATION_WIDTH, GROUP_WIDTH, HIDDEN, HIDDEN_WIDTH, HOLDER_STEP, LAST, MEMBER_STEP, NONE
cdef int OPERANDS, PATH, PREVIOUS, SITE, START, STEP_AND_NOTE

@cython.final
cdef class Demands:
    cdef Buffer content, probes
    cdef dict _children
    cdef readonly int version
    cpdef int new(self) except -1
    cdef int child(self, int trie, long long label, int kind) except -1
    cdef int grown(self, int trie, long long label, int kind) except -1
    cdef void add(self, int trie, long long content, long long probes) noexcept

@cython.final
cdef class Store:
    cdef readonly Graph graph
    cdef readonly Demands demands
    cdef readonly Buffer cells, hidden, groups, derivations, charges
    cdef readonly list notes
    cpdef long long field(self, int group, int column) noexcept
    cpdef int size_of(self, int group) noexcept
    cpdef tuple derivation(self, int number)
    cpdef tuple charge(self, int number)
    @cython.locals(number=int)
    cpdef list derivations_of(self, int group)
    cpdef bint has_head(self, int group) noexcept
    cpdef list attributes(self, int group)
    cpdef int root(self, int group, int index, int base) noexcept
    @cython.locals(graph=Graph, cells=Buffer, at=int, base=int, nodes=int, roots=int, links=int, pending=int)
    @cython.locals(node=int, head=cython.longlong, arcs=int, members=int, first=int, index=int, _=int)
    cdef int load(self, int group) except -1
    cdef int _value(self, int at, int base) noexcept
    @cython.locals(arc=int)
    cdef int _load_arcs(self, int at, int count, int base) except -1
    cdef void learn(self, int group, int node, long long content, long long probes) except *
    @cython.locals(before=int, label=cython.longlong, is_probe=int, kind=int, bit=cython.longlong)
    cdef int _trie_of(self, int group, int node) except -1
