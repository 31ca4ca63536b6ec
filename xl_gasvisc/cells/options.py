"""The `options` argument: text such as `eos=srk; kc=9.1`."""

import re
from typing import Any

from ..model import Choice, Number, Options, Text
from .errors import Refusal, show
from .grids import setting
from .numbers import parse_number, tidy

_SEPARATOR = re.compile(r";|[, ](?= ?\w+ ?=)")  # a semicolon, or a comma or space before the next key=


def read_options(raw: Any, known: Options) -> dict[str, Any]:
    """The options that were given, checked against the `known` ones."""
    given: dict[str, Any] = {}
    for item in _SEPARATOR.split(tidy(setting(raw, "options", '"key=value"')).lower()):
        if not item.strip():
            continue
        key, _, value = (part.strip() for part in item.partition("="))
        if key not in known:
            listed = "; ".join(describe(name, option) for name, option in known.items())
            raise Refusal(f"options: {show(key)} is unknown. Known: {listed or 'none for this function'}")
        if key in given:
            raise Refusal(f"options: {key} is given twice. Keep one")
        given[key] = _value(key, value, known[key])
    return given


def describe(key: str, option: Choice | Text | Number) -> str:
    """An option and what it may be, for help and messages: `eos=pr|srk` or `kc=0.1 to 200`."""
    if isinstance(option, Choice):
        return f"{key}={'|'.join(option.words)}"
    return f"{key}={option.low:g} to {option.high:g}" if isinstance(option, Number) else f"{key}=text"


def write_options(options: dict[str, Any]) -> str:
    return "; ".join(f"{key}={value}" for key, value in options.items())


def _value(key: str, text: str, option: Choice | Text | Number) -> Any:
    if not text:
        usage = f"{key}={option.example or option.default}" if isinstance(option, Text) else describe(key, option)
        raise Refusal(f"options: {key} has no value. Give it one, as in {usage}, or leave {key} out")
    if isinstance(option, Number):
        try:
            number = parse_number(text, comma_is_decimal=True)
            if option.low <= number <= option.high:
                return number
        except ValueError:
            pass
    elif isinstance(option, Text) or text in option.words:
        return text
    raise Refusal(f"options: {key} cannot be {show(text)}. Use {describe(key, option)}")
