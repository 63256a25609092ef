"""Catch histories, and the limits that were adopted."""
