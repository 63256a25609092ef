"""Smoothing of survey series, on arrays."""
