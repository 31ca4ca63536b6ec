"""The process that calculates for the extension: a line of JSON for each request, and one for each reply.

While it makes progress on a request it also writes empty lines, by which the extension tells slow from stuck.
"""

import json
import os
import sys
import threading
import time
from pathlib import Path
from typing import Any

_HEARTBEAT_SECONDS = 0.5
_MIN_BUSY_SECONDS = 0.002  # a heartbeat is sent only if this much processor time was used since the last


def calculate(name: str, arguments: list[Any]) -> list[list[Any]]:
    from ...udfs import FUNCTIONS  # here, so that a failure to load them reaches the user in words

    return FUNCTIONS[name].call(*map(_as_from_excel, arguments))


def _as_from_excel(argument: Any) -> Any:
    if not isinstance(argument, list):
        return argument
    rows = tuple(tuple(None if cell == "" else cell for cell in row) for row in argument)
    return rows[0][0] if len(rows) == 1 and len(rows[0]) == 1 else rows


def other_links(path: str) -> list[int]:
    from ...xlsx.package import Package
    from ...xlsx.workbook import Workbook

    return Workbook(Package(Path(path))).other_links()


def mend_saved(path: str, functions: list[str]) -> None:
    from . import saved_formulas

    saved_formulas.mend_saved(Path(path), functions)


def main() -> None:
    os.environ.pop("XLWINGS_ON_SERVER", None)  # it would swap in the decorators of another xlwings product
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not be taken for a reply
    actions: dict[str, Any] = {action.__name__: action for action in (calculate, other_links, mend_saved)}
    busy, writing = threading.Event(), threading.Lock()

    def send(line: str) -> None:
        with writing:
            try:
                replies.write(f"{line}\n".encode())
                replies.flush()
            except OSError:
                os._exit(0)  # Calc has gone

    def beat() -> None:
        while busy.wait():
            used = time.process_time()
            time.sleep(_HEARTBEAT_SECONDS)
            if time.process_time() - used > _MIN_BUSY_SECONDS:
                send("")

    threading.Thread(target=beat, daemon=True).start()
    for request in sys.stdin.buffer:
        busy.set()
        try:
            action, *arguments = json.loads(request)
            reply = json.dumps({"result": actions[action](*arguments)}, allow_nan=False)
        except Exception as error:
            reply = json.dumps({"failure": f"{type(error).__name__}: {error}"})
        busy.clear()
        send(reply)


if __name__ == "__main__":
    main()
