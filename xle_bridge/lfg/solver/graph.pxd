cimport cython

cdef long long ATTRIBUTES
cdef int CLOSED, DEFINED, DISTRIBUTIVE, EXISTS, FN, FORM, GAINED_MEMBER, INSTANCE, INTERNAL, MEMBER_STEP
cdef int MUST_EXIST, NONE, NONLOCAL, PRED, SEMANTIC, SEMANTIC_VALUE, SET, STRUCTURE, UNGOVERNED, _BITS
cdef int ATOM_CLASH, FURTHER_CLASH, OTHER_CLASH, UNMET, _MOST_NODES, _SHARED_BITS

@cython.final
cdef class Graph:
    cdef readonly object symbols
    cdef frozenset _nonlocal
    cdef list _conditions
    cdef dict _combined, _accepted
    cdef int room, arc_room, _known, _bits_used, _queued, arc_count, changes
    cdef public int size, faults, place, clash, clashes, allowance
    cdef public bint is_tolerant
    cdef long long distributive, _excused
    cdef readonly int[::1] parent, flags, value, test, first, members, source
    cdef readonly int[::1] attribute, target, state, next, queue, classes
    cdef readonly long long[::1] bits
    cdef public list links, pending
    cpdef void clear(self) except *
    cdef void reserve(self, int nodes, int arcs) except *
    cpdef void use(self, int attribute) except *
    cpdef int new_node(self) except -1
    cdef int new_arc(self, int attribute, int target, int following) except -1
    cpdef int find(self, int value) noexcept
    cpdef int source_of(self, int value) noexcept
    cpdef int flags_of(self, int value) noexcept
    cpdef void flag(self, int value, int flags) noexcept
    cpdef int get(self, int node, int attribute) noexcept
    cpdef bint has_pred(self, int value) noexcept
    cdef int arc(self, int node, int attribute) except -1
    cpdef int make(self, int value, int attribute, int state) except? -1
    cdef int probe(self, int value, int attribute) except? -1
    cdef int demands(self, int condition) except -1
    @cython.locals(key=cython.longlong)
    cdef bint accepts(self, int condition, int atom) except -1
    @cython.locals(key=cython.longlong, holds=bint)
    cdef bint add_test(self, int value, int condition) except -1
    cdef bint may_be_absent(self, int value) except -1
    cdef bint _probes_may_be_absent(self, int node) except -1
    cdef bint is_member(self, int value, int node) noexcept
    cpdef bint add_member(self, int collection, int member) except -1
    cdef void _append_members(self, int node, int arcs) noexcept
    @cython.locals(arc=int)
    cpdef list arcs_of(self, int node)
    cpdef list members_of(self, int node)
    cdef bint _fail(self, int first, int second) noexcept
    @cython.locals(bit=cython.longlong)
    cdef bint excuse(self, int charge, int key) noexcept
    cdef bint _clash(self, int entry) noexcept
    cdef void _enqueue(self, int entry, int first, int second, int attribute, int cause) noexcept
    @cython.locals(entry=int, one=int, other=int, holds=bint)
    cpdef bint unify(self, int first, int second) except -1
    @cython.locals(is_refused=bint)
    cdef bint _bind(self, int node, int atom, int written) except -1
    @cython.locals(before=int, own=int, arc=int)
    cdef bint _merge(self, int kept, int other, int entry) except -1
    cdef bint _may_merge(self, int one, int other) noexcept
    cdef bint _lacks_members(self, int node, int other) noexcept
