"""Maps of areas, fishing, surveys and tags."""
