"""Life tables and population matrices, on arrays."""
