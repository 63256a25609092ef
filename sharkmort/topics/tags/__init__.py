"""The fates of tagged animals, from their depth records."""
