"""Survival analysis of released animals. Times are in days."""
