"""The checks of rows hold for every topic's kinds, and run from the first topic."""

from sharkmort.pipeline.rows import STEPS

__all__ = ["STEPS"]
