"""The rule of three: what a study may show in public."""
