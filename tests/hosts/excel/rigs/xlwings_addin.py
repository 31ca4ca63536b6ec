"""Runs the wrappers that xlwings generates in the imitation of Excel, with `xlwings_client` under Wine behind them."""

import re
import shutil
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path

from pyopenvba.apps.excel import Range
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, member, method

from .link import Link
from .wine import ENVIRONMENT, HOME
from .workbook import Excel, add_method, from_link, to_link

MODULE = "xl_gasvisc.udfs"
# In place of xlwings' Main.bas, whose XLPy needs Declare.
MAIN = """
Private server As Object
Public Sub UseServer(ByVal replacement As Object)
    Set server = replacement
End Sub
Public Function XLPy()
    Set XLPy = server
End Function
"""


def start_command(python):
    """What `XLPyCommand` in xlwings' Main.bas makes of that interpreter, with no other setting."""
    folders = r"true;C:\\gas.xlsm;C:\\xlwings.xlam;;;;"
    code = (
        rf"import xlwings.utils;xlwings.utils.prepare_sys_path(\"{folders}\");import xlwings; xlwings.serve('$(CLSID)')"
    )
    return f'cmd.exe  /K ""{python}" -B -c "import sys, os;{code}""'


class Server(VBAObject):
    """xlwings' COM server as its wrappers see it."""

    def __init__(self, link, python):
        self.link = link
        self.target = {
            "dll": str(ENVIRONMENT / f"xlwings64-{metadata.version('xlwings')}.dll"),
            "command": start_command(python),
        }

    def ask(self, **request):
        reply = self.link.ask(**self.target, **request)
        if "failure" in reply:
            raise VBARuntimeError(440, reply["failure"])
        return reply

    @method
    def CallUDF(self, module, function, values, book, caller):
        items = [_described(item) if isinstance(item, Range) else to_link(item) for item in values.items]
        reply = self.ask(call=[module, function, {"bounds": values.bounds, "items": items}])
        value = from_link(reply["value"])
        return Holder(value) if reply.get("was_object") else value


class Holder(VBAObject):
    """An object with a default value, so that it is the wrapper's own assignment that takes the value out."""

    def __init__(self, value):
        self.value = value

    @member(default=True)
    def Value(self):
        return self.value


def _described(cells):
    size = cells.vba_get("CountLarge")
    return {
        "range": {
            "values": to_link(cells.vba_get("Value2")) if size < 2**20 else None,  # the rig is too slow for more
            "areas": len(cells.areas),
            "cells": int(size),
            "number_format": cells.vba_get("NumberFormat") if size == 1 else "General",
        }
    }


@contextmanager
def started(pc):
    for name in ("com_client", "excel_objects", "xlwings_client"):
        shutil.copy(Path(__file__).with_name(f"{name}.py"), pc.local(HOME))
    with Link(["wine", pc.python, str(HOME / "xlwings_client.py")], pc.env) as link:
        yield Server(link, pc.python)


class ExcelWithXlwings(Excel):
    """Excel with a workbook into which xlwings has imported `vba`, and without our add-in."""

    def __init__(self, vba, server, monkeypatch):
        self._vba = vba
        super().__init__(Path("gas.xlsm"), server, monkeypatch)
        add_method(monkeypatch, type(self.app.application), "Caller", lambda _: self.range("AA1"))

    def _load(self, _, server):
        self.app.add_module(MAIN, name="Main")
        # pyOpenVBA cannot parse a comment after #Const.
        self.app.add_module(re.sub(r"(#Const .*?) '.*", r"\1", self._vba), name="xlwings_udfs")
        self.run("UseServer", server)
        return re.findall(r"^Function (\w+)", self._vba, re.MULTILINE)
