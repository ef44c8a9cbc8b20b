"""The spelling checker."""
