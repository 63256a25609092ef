"""The one reader of data files: file, then text, then typed and checked rows."""
