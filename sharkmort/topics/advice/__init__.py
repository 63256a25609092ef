"""Catch advice by rules that follow an index."""
