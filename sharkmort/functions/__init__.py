"""The thin layer that makes statistics callable from SQL. Each module lists `FUNCTIONS`."""
