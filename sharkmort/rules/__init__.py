"""The kinds of rule in a study file. Each module lists its classes in `RULES`."""
