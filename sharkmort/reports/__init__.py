"""The working paper: Jinja templates write Markdown, and libraries write the formats."""
