"""Discards under the rule of three."""
