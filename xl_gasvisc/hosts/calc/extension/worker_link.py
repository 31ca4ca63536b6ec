"""The pipe to the Python process that calculates (worker.py). It starts on first use, and after a crash or hang."""

from __future__ import annotations

import contextlib
import json
import os
import queue
import subprocess
import threading
import time
from typing import Any

_RETRY_PAUSE = 30.0  # seconds without trying after two failures in a row, so that a large sheet does not hang


class NoAnswer(Exception):
    """Why the worker gave no result."""


class Link:
    def __init__(self, command: list[str], patience: float = 60.0) -> None:
        """`patience` is how many seconds the worker may go without a sign of progress."""
        self._command, self._patience = command, patience
        self._lock = threading.Lock()
        self._worker: _Worker | None = None
        self._failures, self._failed_at, self._reason = 0, 0.0, ""

    def ask(self, *request: Any, time_limit: float = 600.0) -> Any:
        """`time_limit` is for a worker that stays busy and never finishes."""
        with self._lock:
            if self._failures > 1 and time.monotonic() - self._failed_at < _RETRY_PAUSE:
                raise NoAnswer(self._reason)
            try:
                if self._worker is None or self._worker.process.poll() is not None:
                    self.close()
                    self._worker = _Worker(self._command)
                reply = json.loads(self._worker.exchange(json.dumps(request), self._patience, time_limit))
            except (OSError, ValueError, NoAnswer) as error:
                self.close()
                self._failures, self._failed_at = self._failures + 1, time.monotonic()
                self._reason = f"{self._command[0]} gave no answer: {error}"
                raise NoAnswer(self._reason) from None
            self._failures = 0
        if "failure" in reply:
            raise NoAnswer(reply["failure"])
        return reply["result"]

    def close(self) -> None:
        if self._worker:
            self._worker.stop()
        self._worker = None


class _Worker:
    """A thread does the reading and writing, since either can block for ever."""

    def __init__(self, command: list[str]) -> None:
        # LibreOffice points these at its own Python and libraries.
        foreign = ("PYTHON", "LD_LIBRARY_PATH", "DYLD_")
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={name: value for name, value in os.environ.items() if not name.startswith(foreign)},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._carry, args=(self.process.stdin, self.process.stdout), daemon=True).start()

    def exchange(self, request: str, patience: float, time_limit: float) -> bytes:
        self._requests.put(f"{request}\n".encode())
        deadline = time.monotonic() + time_limit
        while time.monotonic() < deadline:
            try:
                line = self._lines.get(timeout=patience)
            except queue.Empty:
                raise NoAnswer(f"it did nothing for {patience:g} seconds") from None
            if not line:
                raise NoAnswer("it stopped")
            if line != b"\n":
                return line
        raise NoAnswer(f"it had not finished after {time_limit:.0f} seconds")

    def stop(self) -> None:
        self._requests.put(b"")
        self.process.kill()
        self.process.wait()

    def _carry(self, inward: Any, outward: Any) -> None:
        with contextlib.suppress(OSError), inward, outward:
            for request in iter(self._requests.get, b""):
                inward.write(request)
                inward.flush()
                line = b"\n"
                while line == b"\n":
                    line = outward.readline()
                    self._lines.put(line)
        self._lines.put(b"")
