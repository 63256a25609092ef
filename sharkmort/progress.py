"""Shows on a terminal what long work is doing. A pipe sees nothing."""

import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

QUIET_SECONDS = 2.0
REFRESH_SECONDS = 0.2
_activity = "Working"


def announce(activity: str) -> None:
    """Say what the work is doing now."""
    global _activity
    _activity = activity


@contextmanager
def shown() -> Iterator[None]:
    """Keep one status line on standard error, once the work has taken a while."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()
    painter = threading.Thread(target=_paint, args=(done,), daemon=True)
    painter.start()
    try:
        yield
    finally:
        done.set()
        painter.join()


def _paint(done: threading.Event) -> None:
    started = time.monotonic()
    if done.wait(QUIET_SECONDS):
        return
    width = shutil.get_terminal_size().columns - 1
    while not done.is_set():
        line = f"{time.monotonic() - started:4.0f} s  {_activity}"
        print("\r" + line[:width].ljust(width), end="", file=sys.stderr, flush=True)
        done.wait(REFRESH_SECONDS)
    print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
