"""The steps of a discards rule that are written in Python."""
