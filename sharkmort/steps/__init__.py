"""Build steps that are written in Python. Each module lists its steps in `STEPS`."""
