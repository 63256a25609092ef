"""The kinds of data. Each module lists its kinds in `KINDS`."""
