"""Raises observers' counts of discards to the whole fleet."""
