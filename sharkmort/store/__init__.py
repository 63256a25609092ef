"""The DuckDB file: opening it, its schema and views, and its revisions."""
