"""The study file: reading it and checking its keys."""
