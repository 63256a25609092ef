"""One module for each format that a paper can be written in."""
