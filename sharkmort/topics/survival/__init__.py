"""Survival analysis of released animals."""
