"""The rules that select, label and raise observed fishing."""
