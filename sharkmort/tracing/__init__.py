"""Where numbers come from, and how they changed."""
