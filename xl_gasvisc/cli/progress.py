"""The progress line of a command that may take minutes."""

import contextlib
import sys
import threading
import time
from collections.abc import Callable, Iterator

_TICK = 1.0  # seconds


@contextlib.contextmanager
def progress(first_step: str) -> Iterator[Callable[[str], None]]:
    """On a terminal, a line with the step and the time so far, wiped at the end. Yields a function to name a step."""
    steps, done, started = [first_step], threading.Event(), time.monotonic()

    def show() -> None:
        width = 0
        with contextlib.suppress(OSError):  # the terminal has been closed
            while not done.wait(_TICK):
                line = f"{steps[-1]}: {time.monotonic() - started:.0f} s".ljust(width)
                width = len(line)
                print(f"\r{line}", end="", file=sys.stderr, flush=True)
            if width:
                print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=show, daemon=True)
    if sys.stderr.isatty():
        ticker.start()
    try:
        yield steps.append
    finally:
        done.set()
        if ticker.is_alive():
            ticker.join()
