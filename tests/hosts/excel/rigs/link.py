"""Talks to a client process, one line of JSON each way.

A request has "dll" and "command", and for a call "arguments": the module, the function and an array of its values.
A reply has "failure", or "value" and "seconds". A value is JSON's own, {"scode": n} for a VT_ERROR, or
{"bounds": [[lower, upper], ...], "items": [...]} for an array, with the first index running fastest.
For what xlwings' own add-in adds to this, see `excel_objects`.
"""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor

from tests.conftest import PROJECT

PATIENCE = 300  # seconds; only so that a hang ends the test
OMITTED = {"scode": -2147352572}
FIRST_CELL_ERROR = -2146828288


def block(rows):
    """A range's values as Excel sends them."""
    items = [cell for column in zip(*rows, strict=True) for cell in column]
    return {"bounds": [[1, len(rows)], [1, len(rows[0])]], "items": items}


class Link:
    def __init__(self, command, env=None):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        self._process = subprocess.Popen(command, env=env, cwd=PROJECT, **pipes)
        self._readers = ThreadPoolExecutor(2)
        self._log = self._readers.submit(self._process.stderr.read)

    def ask(self, **request):
        self._process.stdin.write(json.dumps(request).encode() + b"\n")
        self._process.stdin.flush()
        if line := self._readers.submit(self._process.stdout.readline).result(PATIENCE):
            return json.loads(line)
        raise RuntimeError(f"The client ended:\n{self._log.result(PATIENCE).decode(errors='replace')}")

    def call(self, runtime, function, *values):
        """One call as the VBA makes it, but without the VBA. The reply's "seconds" covers the COM call alone."""
        arguments = ["xl_gasvisc.udfs", function, {"bounds": [[0, len(values) - 1]], "items": list(values)}]
        return self.ask(dll=runtime.dll(64), command=runtime.command, arguments=arguments)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            self._process.stdin.close()
            self._process.wait(PATIENCE)
        finally:
            self._process.kill()
            self._readers.shutdown(wait=False)
