"""Meta-analysis of proportions, on arrays."""
