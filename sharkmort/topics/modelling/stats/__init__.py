"""Generalised linear models of catch rates, on arrays. docs/models.md gives the formulas."""
