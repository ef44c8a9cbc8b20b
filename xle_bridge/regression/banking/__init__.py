"""Treebanking: telling a sentence's solutions apart, and keeping the choice of one."""
