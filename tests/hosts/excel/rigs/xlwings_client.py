"""Serves a `Link` in Windows Python, as xlwings' own add-in would. It passes `excel_objects` as real COM objects."""

import ctypes
import tempfile
from functools import cache
from pathlib import Path

import pythoncom
import win32com.server.policy
import win32com.server.util
from com_client import DISPATCH, Variant, invoke, serve, taken
from excel_objects import MACRO_OPTIONS, RANGE_IID, Range, Thing, Workbook
from win32com.server.exception import COMException

NO_SUCH_MEMBER, UNKNOWN_NAME = -2147352573, -2147352570
DEFAULT_MEMBER, ENUMERATOR = 0, -4
STDCALL = 4


@cache
def type_info(name):
    """xlwings asks for an interface's name and identifier, and passes the arguments of MacroOptions by their names."""
    library = pythoncom.CreateTypeLib2(pythoncom.SYS_WIN32, str(Path(tempfile.gettempdir(), f"{name}.tlb")))
    info = library.CreateTypeInfo(name, pythoncom.TKIND_DISPATCH)
    info.SetGuid(RANGE_IID if name == "Range" else pythoncom.CreateGuid())
    if name == "Application":
        names, variant = MACRO_OPTIONS.split(), (pythoncom.VT_VARIANT, pythoncom.PARAMFLAG_FIN, None)
        method = pythoncom.FUNCDESC()
        method.memid, method.funckind, method.invkind = 1, pythoncom.FUNC_DISPATCH, pythoncom.INVOKE_FUNC
        method.args, method.rettype, method.callconv = (variant,) * len(names[1:]), variant, STDCALL
        info.AddFuncDesc(0, method)
        info.SetFuncAndParamNames(0, names)
    return info.QueryInterface(pythoncom.IID_ITypeInfo)


class Policy(win32com.server.policy.BasicWrapPolicy):
    """Shows a `Thing` to COM. A member's number is its place among the names, from 1."""

    def _wrap_(self, thing):
        super()._wrap_(thing)
        self.thing, self.names = thing, [name for name in vars(thing) if name[0].isupper()]

    def _GetTypeInfoCount_(self):
        return 1

    def _GetTypeInfo_(self, index, lcid):
        return 0, type_info(type(self.thing).__name__)

    def _getidsofnames_(self, names, lcid):
        if names[0] not in self.names:
            raise COMException(scode=UNKNOWN_NAME)
        return (self.names.index(names[0]) + 1,)

    def _invokeex_(self, number, lcid, flags, arguments, *_):
        if number == ENUMERATOR:
            return win32com.server.util.NewEnum([], iid=pythoncom.IID_IEnumVARIANT)
        member = getattr(self.thing, "Item" if number == DEFAULT_MEMBER else self.names[number - 1])
        if callable(member):
            if not flags & pythoncom.DISPATCH_METHOD:
                raise COMException(scode=NO_SUCH_MEMBER)
            member = member(*arguments)
        if isinstance(member, Thing):
            return shown_to_com(member)
        return (member,) if isinstance(member, tuple) else member  # pywin32 takes a tuple for several results


def shown_to_com(thing):
    return pythoncom.WrapObject(Policy(thing), pythoncom.IID_IDispatch)


def as_variant(thing, held):
    """`held` keeps the object alive, for the VARIANT takes no reference."""
    held.append(shown_to_com(thing))
    variant = Variant(DISPATCH)
    variant.data.pointer = int(repr(held[-1]).rpartition(" ")[2].rstrip(">"), 16)  # pywin32 tells it in no other way
    return variant


def press_import(server, module, held):
    """As `ImportPythonUDFs` in xlwings' Main.bas does it."""
    book = Workbook()
    xlwings, _ = invoke(server, "Module", "xlwings")
    arguments, _ = invoke(server, "Tuple", module, as_variant(book, held))
    invoke(server, "Call", xlwings, "import_udfs", arguments)
    return book.imported


def act(server, request):
    held = []
    if "import" in request:
        return {"value": press_import(server, request["import"], held)}
    module, function, values = request["call"]
    values["items"] = [
        as_variant(Range(**item["range"]), held) if isinstance(item, dict) and "range" in item else item
        for item in values["items"]
    ]
    book, caller = as_variant(Workbook(), held), as_variant(Range(None), held)
    result, seconds = invoke(server, "CallUDF", module, function, values, book, caller)
    if result.kind != DISPATCH:
        return {"value": taken(result), "seconds": seconds}
    value, more_seconds = invoke(result.data.pointer, None)  # as VBA does for an assignment without Set
    ctypes.windll.oleaut32.VariantClear(ctypes.byref(result))
    return {"value": taken(value), "seconds": seconds + more_seconds, "was_object": True}


if __name__ == "__main__":
    serve(act)
