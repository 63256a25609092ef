"""A second thread for Python's own work, while the first waits for DuckDB or pandoc."""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

# At Python's usual 5 ms, the first thread would wait that long after each of hundreds of queries.
SWITCH_INTERVAL_S = 0.0002


@contextmanager
def second_thread() -> Iterator[ThreadPoolExecutor]:
    thread, usual = ThreadPoolExecutor(max_workers=1), sys.getswitchinterval()
    sys.setswitchinterval(SWITCH_INTERVAL_S)
    try:
        yield thread
    finally:
        thread.shutdown(cancel_futures=True)
        sys.setswitchinterval(usual)
