"""Turns the failures that a user can mend into a plain sentence."""

from sharkmort.errors import SharkmortError


def plain_message(error: Exception) -> str | None:
    """None for a failure that is a fault of sharkmort, which keeps its traceback."""
    if isinstance(error, SharkmortError):
        return str(error)
    return None
