"""The deaths that all fleets cause, with their variance."""
