"""A result that holds errors, as a COM object whose default value is that result. Windows only.

pywin32 cannot send a cell error: it turns every VT_ERROR into "argument omitted". But xlwings' wrapper assigns what it
gets without `Set`, and for an object VBA then asks for the default value. This object answers that one request, with a
VARIANT that is filled in here.
"""

import ctypes
import sys
import uuid
from ctypes import POINTER, Structure, c_double, c_int32, c_uint32, c_ushort, c_void_p
from typing import Any

from ..cells.errors import COM_ERRORS, ERROR_NUMBERS
from .forms import Rows

assert sys.platform == "win32"

_VT_R8, _VT_BSTR, _VT_ERROR, _VT_BOOL, _VT_VARIANT, _VT_ARRAY = 5, 8, 10, 11, 12, 0x2000
_OK, _NOT_IMPLEMENTED, _NO_INTERFACE, _FAILED, _NO_SUCH_MEMBER = 0, 0x80004001, 0x80004002, 0x80004005, 0x80020003
_DEFAULT_MEMBER = 0
_IUNKNOWN_AND_IDISPATCH = {uuid.UUID(f"{first}-0000-0000-C000-000000000046") for first in ("00000000", "00020400")}


class _Content(ctypes.Union):
    _fields_ = (("number", c_double), ("code", c_int32), ("pointer", c_void_p), ("widest", c_void_p * 2))


class _Variant(Structure):
    _fields_ = (("kind", c_ushort), ("reserved", c_ushort * 3), ("content", _Content))


_ole = ctypes.WinDLL("oleaut32")
_ole.SysAllocString.restype = _ole.SafeArrayCreate.restype = c_void_p


def _write_cell(variant: _Variant, cell: Any) -> None:
    if isinstance(cell, bool):
        variant.kind, variant.content.code = _VT_BOOL, -cell
    elif cell in ERROR_NUMBERS:
        variant.kind, variant.content.code = _VT_ERROR, COM_ERRORS + ERROR_NUMBERS[cell]
    elif cell is None or isinstance(cell, str):
        variant.kind, variant.content.pointer = _VT_BSTR, _ole.SysAllocString(cell or "")
    else:
        variant.kind, variant.content.number = _VT_R8, cell


def _write_rows(variant: _Variant, rows: Rows) -> None:
    height, width = len(rows), len(rows[0])
    if height == width == 1:
        _write_cell(variant, rows[0][0])
        return
    array = c_void_p(_ole.SafeArrayCreate(_VT_VARIANT, 2, (c_uint32 * 4)(height, 0, width, 0)))
    items = POINTER(_Variant)()
    if not array or _ole.SafeArrayAccessData(array, ctypes.byref(items)):
        raise MemoryError
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            _write_cell(items[across * height + down], cell)  # COM stores an array column by column
    _ole.SafeArrayUnaccessData(array)
    variant.kind, variant.content.pointer = _VT_ARRAY | _VT_VARIANT, array


class _Result:
    """`header` is the object as COM sees it: a pointer to the table of its methods."""

    def __init__(self, rows: Rows) -> None:
        self.rows, self.references = rows, 1
        self.header = c_void_p(ctypes.addressof(_METHOD_TABLE))


_alive: dict[int, _Result] = {}  # by the address of the header, until the last reference is released


def _query_interface(this: int, identifier: int, found: Any) -> int:
    if uuid.UUID(bytes_le=ctypes.string_at(identifier, 16)) not in _IUNKNOWN_AND_IDISPATCH:
        found[0] = None
        return _NO_INTERFACE
    found[0] = this
    _add_reference(this)
    return _OK


def _add_reference(this: int) -> int:
    _alive[this].references += 1
    return _alive[this].references


def _release(this: int) -> int:
    result = _alive[this]
    result.references -= 1
    if not result.references:
        del _alive[this]
    return result.references


def _count_type_infos(this: int, count: Any) -> int:
    count[0] = 0
    return _OK


def _invoke(this: int, member: int, iid: int, locale: int, flags: int, arguments: int, value: Any, *_: int) -> int:
    if member != _DEFAULT_MEMBER:
        return _NO_SUCH_MEMBER
    try:
        if value:
            _write_rows(value[0], _alive[this].rows)
    except Exception:  # ctypes would report success, and Excel would show the empty value as 0
        return _FAILED
    return _OK


def _method(function: Any, *argument_types: Any) -> Any:
    return ctypes.WINFUNCTYPE(c_uint32, c_void_p, *argument_types)(function)


_METHODS = (  # in IDispatch's order
    _method(_query_interface, c_void_p, POINTER(c_void_p)),
    _method(_add_reference),
    _method(_release),
    _method(_count_type_infos, POINTER(c_uint32)),
    _method(lambda *_: _NOT_IMPLEMENTED, c_uint32, c_uint32, c_void_p),  # GetTypeInfo
    _method(lambda *_: _NOT_IMPLEMENTED, c_void_p, c_void_p, c_uint32, c_uint32, c_void_p),  # GetIDsOfNames
    _method(_invoke, c_int32, c_void_p, c_uint32, c_ushort, c_void_p, POINTER(_Variant), c_void_p, c_void_p),
)
_METHOD_TABLE = (c_void_p * len(_METHODS))(*(ctypes.cast(method, c_void_p) for method in _METHODS))


def as_com_object(rows: Rows) -> Any:
    """An object that pywin32 can return. Its default value is `rows`, with each error's text made that error."""
    import pythoncom

    result = _Result(rows)
    address = ctypes.addressof(result.header)
    _alive[address] = result
    try:
        return pythoncom.ObjectFromAddress(address, pythoncom.IID_IDispatch)  # which takes a reference of its own
    finally:
        _release(address)
