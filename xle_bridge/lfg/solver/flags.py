"""The constants of the solver's kernels. Each kernel's `.pxd` makes C variables of those that it imports."""

# A value is a node's number, or an atom's, which is below NONE.
NONE = -1

# What is known of a node.
EXISTS = 1  # being an argument, or equal to another unknown, does not make a value exist
STRUCTURE = 2  # it has attributes or members, so it is no atom
SHARED = 4  # equated with another path, so a set hands its members the node itself and no copy
FORM = 8  # a semantic form
INSTANCE = 16  # an instantiated value
SET = 32
CLOSED = 64  # a set that takes no further members
RESHAPED = 128  # one side of a restriction that can change the arguments
# What a node must be in the end.
NEEDS_PRED = 256  # a thematic argument
NEEDS_VALUE = 512  # a nonthematic argument
SEMANTIC_VALUE = 1024  # it needs a PRED if it exists
UNGOVERNED = 2048  # it must not come to exist
STORED_FLAGS = 4095
GAINED_MEMBER = 4096  # in the join in hand

# The state of an arc. One that is not DEFINED is a probe: it only leads a test to its place.
DEFINED = 1
GOVERNED = 2
KEPT = 4  # by the projection in hand

# The classes of an attribute.
DISTRIBUTIVE = 1
GOVERNABLE = 2
SEMANTIC = 4
INTERNAL = 8  # the solver's own note on a node, such as its category
NONLOCAL = 16  # some PRED of this sentence governs it in a structure other than its own

# The attributes that every grammar has. The first two are only steps of a path.
MEMBER_STEP = 0
HOLDER_STEP = 1
PRED = 2
FN = 3

# A mask has a bit for each attribute, and these four.
MEMBERS = 1
HOLDERS = 2  # the structures that have the node as a value or member
BARE_MEMBERS = 4  # a hidden member has no PRED
BEHIND_HIDDEN = 8  # a hidden path that can still be written to leads here
ATTRIBUTES = 2**62 - 16

# What a test asks.
MUST_EXIST = 1
MUST_NOT_EXIST = 2
MUST_BE_ATOM = 4

# Instructions for a stack machine. Each has one operand.
PUSH_VARIABLE = 0
PUSH_ATOM = 1
PUSH_INSTANCE = 2
PUSH_FORM = 3  # the operand is its frame
PUSH_NODE = 4
STEP = 5  # replace the top by its value for an attribute, which is made if it is missing
GOVERN = 6  # the same, for an argument
PROBE = 7  # the same, but nothing is defined
TEST = 8  # pop a value, which must pass a test
FLAG = 9
PUT = 10  # pop a value, and make it that of an attribute of the top
ADD = 11  # pop a value, and make it a member of the top
UNIFY = 12  # pop a value, and unify the top with it
LINK = 13  # pop a value, and link the top to it by restriction or subsumption
DEFER = 14  # pop everything, as the variables of a deferred constraint
STAMP = 15  # put the step's notes on the semantic form on top
BEGIN = 16  # empty the stack; the operand is the schema that comes next
SOURCE = 17  # record where the top was written

# What a tolerant pass charges for each kind of fault. The cheaper is the likelier to be the one that matters.
ATOM_CLASH = 4
FURTHER_CLASH = 1  # of atoms in the same join, as where both person and number disagree
UNMET = 6  # a constraint, completeness, coherence, or a forbidden mark
HOPELESS = 7  # a constraint that nothing in the sentence could meet
OTHER_CLASH = 10
IN_A_BRANCH = 5  # on top, where an alternative is chosen: as a rule that only shows that another was meant

# The columns of a group.
START = 0  # of its cells
HIDDEN = 1  # the start of its nodes' rows in `hidden`
SITE = 2
FAULTS = 3  # the least charge for faults in any of its analyses; with 0 the group is well-formed
WEIGHT = 4  # roughly the best optimality cost among those
WITNESS = 5  # the derivation of that analysis
LAST = 6  # the latest of its derivations
CERTAIN = 7  # in a tolerant pass, the least charge for faults that showing more could not undo
GROUP_WIDTH = 8

# The columns of a derivation.
STEP_AND_NOTE = 0
OPERANDS = 1
PREVIOUS = 2
DERIVATION_WIDTH = 3

# The columns of a visible node: three masks of what it hides, and the last step of a path to it.
CONTENT = 0
PROBES = 1
PLAIN_SETS = 2
PATH = 3
HIDDEN_WIDTH = 4

LOW = 2**24 - 1
HALF = 2**32 - 1

# A projection's row for a node of the working graph. It begins with the three masks that the operands had.
NEW = 3  # three more, for what is lost now
VISIBLE = 6
WANTED = 7  # the mask of the values that the site's demand asks for
WANTED_PROBES = 8
HELD = 9  # what must stay whatever the demand
READ = 10  # what a constraint has looked at
LINKED = 11  # what a restriction shares
TWICE = 12  # what both operands hide
SETS = 13  # how many of the operands' nodes in it were sets
WRITABLE = 14  # 2 if later joins can reach it, 1 if only as a member, by distribution
NUMBER = 15  # its number in the group, plus 1
ROW = 16

# A path begins at a root's index, or at one of these.
LINK_LABEL = 2**16
ANCHOR_LABEL = 2**17
