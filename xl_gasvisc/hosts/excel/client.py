"""Calls a function as Excel would, for `doctor`: the same DLL, command line and COM call as the add-in's VBA."""

import ctypes
import struct
import subprocess
import sys
from typing import Any

from ..host import Fault
from ..known_answer import REINSTALL
from ..remedies import by_origin
from .runtime import Runtime

_START, _STOP = 1, -1
_CREATE_BREAKAWAY_FROM_JOB = 0x01000000


class BreakawayForbidden(Fault):
    """This process is in a Windows job that its children may not leave. xlwings' DLL always asks that Python does."""


class _Variant(ctypes.Structure):
    """A VARIANT that holds a pointer: to the server, or to the text of a failure."""

    _fields_ = (("kind", ctypes.c_ushort * 4), ("pointer", ctypes.c_void_p), ("record", ctypes.c_void_p))


def call_through_dll(runtime: Runtime, function: str, arguments: tuple[float, ...]) -> Any:
    """Start a server of our own, call one function, and stop that server. Excel's is left alone."""
    if sys.platform != "win32":
        raise Fault("xlwings' DLL runs only on Windows.", "Run this on the PC that has Excel.")
    import pythoncom

    path = runtime.dll(8 * struct.calcsize("P"))
    try:
        activate = ctypes.WinDLL(path).XLPyDLLActivateAuto
    except OSError as error:
        raise Fault(f"{path} does not load: {error}", f"Ask IT to allow that file. Then: {REINSTALL}") from None
    command, result = runtime.command.encode("mbcs"), _Variant()
    if activate(ctypes.byref(result), command, _START):
        if _job_forbids_breakaway(runtime.python):
            raise BreakawayForbidden(
                "The link from Excel to Python could not be checked. The program that started this one runs it in "
                "a Windows job that forbids breakaway, and there xlwings' DLL cannot start Python.",
                by_origin(
                    "Open a Command Prompt from the Start menu, and run: xl-gasvisc doctor",
                    'To check it, choose "xl-gasvisc doctor" in the Start menu.',
                ),
            )
        raise Fault(
            f"xlwings' DLL could not start Python: {' '.join(ctypes.wstring_at(result.pointer).split())}",
            f"Ask IT whether {runtime.python} is blocked. If it is not: {REINSTALL}",
        )
    try:
        server = pythoncom.ObjectFromAddress(result.pointer, pythoncom.IID_IDispatch)
        method = server.GetIDsOfNames("CallUDF")
        return server.Invoke(method, 0, pythoncom.DISPATCH_METHOD, True, "xl_gasvisc.udfs", function, arguments)
    except pythoncom.com_error as error:
        reason = error.excepinfo[2] if error.excepinfo else error.strerror
        raise Fault(f"Python started, but the call failed: {reason}", REINSTALL) from None
    finally:
        activate(ctypes.byref(result), command, _STOP)


def _job_forbids_breakaway(python: str) -> bool:
    """Whether Python starts in the ordinary way, but not with the flag that the DLL passes."""
    return _starts(python, 0) and not _starts(python, _CREATE_BREAKAWAY_FROM_JOB)


def _starts(python: str, flags: int) -> bool:
    try:
        subprocess.run([python, "-I", "-S", "-c", ""], input=b"", capture_output=True, creationflags=flags)
    except OSError:
        return False
    return True
