"""Intervals and resampling for discards, on arrays."""
