"""Serves a `Link` in Windows Python, as Excel's VBA would: through xlwings' DLL and `IDispatch::Invoke`.

It builds each VARIANT itself, because pywin32 cannot send a cell error or an array that starts at 1.
"""

import ctypes
import json
import sys
import time
from ctypes import POINTER, byref, c_double, c_int16, c_int32, c_uint, c_ushort, c_void_p, c_wchar_p

EMPTY, I4, R8, BSTR, DISPATCH, ERROR, BOOL, VARIANT, ARRAY = 0, 3, 5, 8, 9, 10, 11, 12, 0x2000
GET_IDS_OF_NAMES, INVOKE = 5, 6  # places in IDispatch's table of methods
NULL_GUID = bytes(16)


class Payload(ctypes.Union):
    _fields_ = (
        ("real", c_double),
        ("long", c_int32),
        ("short", c_int16),
        ("pointer", c_void_p),
        ("record", c_void_p * 2),
    )


class Variant(ctypes.Structure):
    _fields_ = (("kind", c_ushort), ("data", Payload))


class Parameters(ctypes.Structure):
    _fields_ = (("values", POINTER(Variant)), ("names", c_void_p), ("count", c_uint), ("name_count", c_uint))


class ExceptionInfo(ctypes.Structure):
    _fields_ = (("code", c_uint), ("source", c_wchar_p), ("description", c_wchar_p), ("rest", c_void_p * 5))


class SafeArray(ctypes.Structure):
    _fields_ = (
        ("dimensions", c_ushort),
        ("features", c_ushort),
        ("item_size", c_uint),
        ("locks", c_uint),
        ("items", POINTER(Variant)),
        ("bounds", c_int32 * 2 * 2),  # count and lower bound, the last dimension first
    )


automation = ctypes.WinDLL("oleaut32")
automation.SysAllocString.restype = automation.SafeArrayCreate.restype = c_void_p


def store(variant, value):
    if isinstance(value, bool):
        variant.kind, variant.data.short = BOOL, -value
    elif isinstance(value, int | float):
        variant.kind, variant.data.real = R8, value
    elif isinstance(value, str):
        variant.kind, variant.data.pointer = BSTR, automation.SysAllocString(value)
    elif isinstance(value, Variant):
        automation.VariantCopy(byref(variant), byref(value))
    elif value and "scode" in value:
        variant.kind, variant.data.long = ERROR, value["scode"]
    elif value:
        bounds = [number for lower, upper in value["bounds"] for number in (upper - lower + 1, lower)]
        address = automation.SafeArrayCreate(VARIANT, len(value["bounds"]), (c_int32 * len(bounds))(*bounds))
        items = SafeArray.from_address(address).items
        for index, item in enumerate(value["items"]):
            store(items[index], item)
        variant.kind, variant.data.pointer = ARRAY | VARIANT, address


def fetch(variant):
    data = variant.data
    if variant.kind == ARRAY | VARIANT:
        array = SafeArray.from_address(data.pointer)
        bounds, size = [], 1
        for count, lower in reversed(array.bounds[: array.dimensions]):
            bounds.append([lower, lower + count - 1])
            size *= count
        return {"bounds": bounds, "items": [fetch(array.items[index]) for index in range(size)]}
    if variant.kind == BSTR:
        return ctypes.wstring_at(data.pointer) if data.pointer else ""
    if variant.kind == ERROR:
        return {"scode": data.long}
    return {EMPTY: None, I4: data.long, R8: data.real, BOOL: bool(data.short)}[variant.kind]


def call_method(interface, place, *arguments):
    table = ctypes.cast(interface, POINTER(POINTER(c_void_p))).contents
    prototype = ctypes.WINFUNCTYPE(c_int32, *[c_void_p] * (len(arguments) + 1))
    return prototype(table[place])(interface, *arguments)


class Failure(Exception):
    """What VBA would have in Err.Description."""


def invoke(target, name, *arguments):
    """The VARIANT that a member gives, and the seconds that it took. With no name, the default member."""
    variants = (Variant * len(arguments))()
    for variant, argument in zip(variants, reversed(arguments), strict=True):
        store(variant, argument)
    member, result, problem = c_int32(), Variant(), ExceptionInfo()
    parameters = Parameters(variants, None, len(variants), 0)
    start = time.perf_counter()
    status = name and call_method(target, GET_IDS_OF_NAMES, NULL_GUID, byref(c_wchar_p(name)), 1, 0, byref(member))
    status = status or call_method(
        target, INVOKE, member.value, NULL_GUID, 0, 3, byref(parameters), byref(result), byref(problem), None
    )
    seconds = time.perf_counter() - start
    for variant in variants:
        automation.VariantClear(byref(variant))
    if status:
        raise Failure(problem.description or hex(status))
    return result, seconds


def taken(variant):
    try:
        return fetch(variant)
    finally:
        automation.VariantClear(byref(variant))


def call_udf(server, request):
    if "arguments" not in request:
        return {"value": None}
    result, seconds = invoke(server, "CallUDF", *request["arguments"])
    return {"value": taken(result), "seconds": seconds}


def answer(request, action):
    try:
        dll = ctypes.WinDLL(request["dll"])
    except OSError as error:
        return {"failure": str(error)}
    if "command" not in request:
        return {"value": None}
    server = Variant()
    try:
        if dll.XLPyDLLActivateAuto(byref(server), request["command"].encode("mbcs"), 1):
            return {"failure": fetch(server)}
        return action(server.data.pointer, request)
    except Failure as failure:
        return {"failure": str(failure)}
    finally:
        automation.VariantClear(byref(server))


def serve(action):
    ctypes.OleDLL("ole32").CoInitialize(None)
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line), action)), flush=True)


if __name__ == "__main__":
    serve(call_udf)
