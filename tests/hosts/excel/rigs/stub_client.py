"""Serves a `Link` with xlwings' own Windows code: its decorators, `CallUDF`, `call_udf` and converters.

It runs as a process of its own, because it replaces modules. Off Windows, pywin32 is replaced by just enough for
those to import. Everywhere, COM's marshalling is imitated.
"""

import ctypes
import datetime
import json
import sys
import time
import traceback
from unittest import mock

from xl_gasvisc.exit_hook import sparing_excel

from .excel_objects import received


def import_windows_code():
    import xlwings

    if sys.platform == "win32":
        return
    packages = "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com"
    sys.modules.update({name: mock.Mock(name=name, __file__="") for name in packages.split()})
    pythoncom, pywintypes, win32com = (sys.modules[name] for name in ("pythoncom", "pywintypes", "win32com"))
    sys.modules.update({"win32com.client": win32com.client, "win32com.server": win32com.server})
    for name in ("dispatcher", "policy", "util"):
        sys.modules[f"win32com.server.{name}"] = getattr(win32com.server, name)
    pythoncom.TypeIIDs = {pythoncom.IID_IDispatch: type("PyIDispatch", (), {})}
    pywintypes.TimeType = datetime.datetime
    win32com.client.CDispatch = win32com.client.DispatchBaseClass = type("Dispatch", (), {})
    win32com.server.util.unwrap.side_effect = ValueError("a plain value, not a COM object")
    with mock.patch.multiple(ctypes, create=True, oledll=mock.DEFAULT, windll=mock.DEFAULT, PyDLL=mock.DEFAULT):
        from xlwings import _xlwindows, udfs
    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret


def sent(result):
    """The VARIANT that pywin32 makes of a result."""
    if not isinstance(result, list):
        return result
    if not isinstance(result[0], list):
        return {"bounds": [[0, len(result) - 1]], "items": result}
    items = [cell for column in zip(*result, strict=True) for cell in column]
    return {"bounds": [[0, len(result) - 1], [0, len(result[0]) - 1]], "items": items}


def main():
    with sparing_excel():
        import_windows_code()
    from xlwings.com_server import XLPython

    for request in map(json.loads, sys.stdin):
        start = time.perf_counter()
        try:
            result = XLPython().CallUDF(*map(received, request["arguments"])) if "arguments" in request else None
            reply = {"value": sent(result), "seconds": time.perf_counter() - start}
        except Exception:
            reply = {"failure": traceback.format_exc()}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
