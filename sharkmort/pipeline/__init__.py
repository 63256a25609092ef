"""Turns a study file or a load into a revision."""
