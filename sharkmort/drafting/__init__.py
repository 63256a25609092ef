"""Drafts a study from a look at the user's own files."""
