"""How a command ends when it fails."""

import errno
import os
import sys

from sharkmort.errors import SharkmortError

BAD_DATA, INTERRUPTED, PIPE_CLOSED = 1, 130, 141


def ending(error: BaseException) -> tuple[str, int] | None:
    """The message and exit status; None for a fault of sharkmort, which keeps its traceback."""
    if isinstance(error, SharkmortError):
        return str(error), BAD_DATA
    if isinstance(error, KeyboardInterrupt) or "Query interrupted" in str(error):
        return "Interrupted. The last finished revision is whole.", INTERRUPTED
    if isinstance(error, OSError) and error.errno == errno.EPIPE:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return "", PIPE_CLOSED
    if isinstance(error, OSError) and error.strerror:
        place = f"{error.filename}: " if error.filename else ""
        return f"{place}{error.strerror}. Check the path, its permissions and the disk.", BAD_DATA
    from sharkmort.store.failures import explanation

    sentence = explanation(error, "The database")
    return (sentence, BAD_DATA) if sentence else None
