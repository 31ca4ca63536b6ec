"""Turns Ctrl+C, SIGTERM and the like into an exception, so that a command cleans up after itself."""

import contextlib
import signal
import threading
from collections.abc import Iterator

_REQUESTS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


class Stopped(BaseException):
    def __init__(self, number: int) -> None:
        super().__init__(number)
        self.signal = signal.Signals(number)


@contextlib.contextmanager
def stoppable() -> Iterator[None]:
    """Raise `Stopped` on such a signal. One that the caller ignores, as `nohup` does, stays ignored."""
    numbers = [getattr(signal, name) for name in _REQUESTS if hasattr(signal, name)]
    if threading.current_thread() is not threading.main_thread():
        numbers = []
    before = {number: old for number in numbers if (old := signal.getsignal(number)) not in (signal.SIG_IGN, None)}

    def stop(number: int, _frame: object) -> None:
        for each in before:
            signal.signal(each, signal.SIG_IGN)  # a second request must not cut the clearing up short
        raise Stopped(number)

    try:
        for number in before:
            signal.signal(number, stop)
        yield
    finally:
        for number, old in before.items():
            signal.signal(number, old)
