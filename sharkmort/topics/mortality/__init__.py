"""Rates of discard mortality, from the literature, observers and tags."""
