"""Catch, discards and indices as assessment models read them."""
