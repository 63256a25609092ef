"""Times sharkmort and its peers on the same data: python -m tools.benchmark."""
