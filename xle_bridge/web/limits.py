"""What one request may ask of the workbench. docs/reference/web-api.md states these."""

from __future__ import annotations

BODY_BYTES = 256 * 1024
BODY_SECONDS = 10.0
TEXT_CHARACTERS = 20_000
WORD_CHARACTERS = 200
SENTENCE_CHARACTERS = 500
CHOSEN_TAGS = 60
SOLUTIONS = 50
FAILED_TREES = 10
DISCRIMINANTS = 60
CHOICES = 300

WORD_SECONDS = 20.0
# Homographs are told apart by deriving each of their forms.
PARADIGM_SECONDS = 60.0
PARSE_SECONDS = 10.0
LONGEST_PARSE_SECONDS = 60.0
# The parser stops by itself at the limit. After this much more, its process is killed.
PARSE_GRACE_SECONDS = 2.0
SUITE_SECONDS = 600.0
BUILD_SECONDS = 1800.0
# How long a request waits for one of the busy workers.
QUEUE_SECONDS = 10.0
