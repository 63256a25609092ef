"""Hands a study to other tools: assessment models, flat files, or a database of its own."""
