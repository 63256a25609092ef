"""Catch limits."""
