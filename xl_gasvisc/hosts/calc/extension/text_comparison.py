"""Makes our functions' text results comparable in Calc, where GAS_CHECK(...)="OK" would otherwise always be false.

Calc 7.4 compares two texts by their entries in its pool of shared strings, and an add-in's text has no entry. Text that
Calc has concatenated itself does have one, so a call is wrapped: CONCATENATE(GAS_CHECK(...))="OK".
"""

from __future__ import annotations

import re
from collections.abc import Callable

from ....xlsx.formulas import Calls

CHECKS = ("GAS_CHECK", "GAS_STATUS")  # the functions that give nothing but text
_EITHER_KIND = re.compile(r'IF\(ISTEXT\((.+?)\)[,;]\(\1\)&""[,;]\1\)', re.DOTALL)


def comparable(expression: str) -> str:
    """Wrap an expression that may give a number or text. It is repeated three times, so users must not see this."""
    return f'IF(ISTEXT({expression}),({expression})&"",{expression})'


def with_comparable_checks(formula: str, calls: Calls) -> str:
    """For formulas that the user sees. Only the `CHECKS` are wrapped, since CONCATENATE turns a number into text."""
    return wrap_compared(formula, calls, lambda name, call: f"CONCATENATE({call})" if name in CHECKS else call)


def wrap_compared(formula: str, calls: Calls, wrap: Callable[[str, str], str]) -> str:
    """Wrap each call that stands beside = or <>, as the whole formula does in Calc's syntax.

    Elsewhere, as in INDEX, a wrapper could cut an array down to its first element.
    """
    for name, start, end in reversed(calls.outermost(formula)):
        before, after = formula[:start], formula[end:]
        if before.rstrip().endswith(("=", "<>")) or after.lstrip().startswith(("=", "<>")):
            formula = before + wrap(name, formula[start:end]) + after
    return formula


def without_comparable(formula: str) -> str:
    """Without what `comparable` added, in a file's syntax or in Calc's."""
    count = 1
    while count and "ISTEXT(" in formula:
        formula, count = _EITHER_KIND.subn(r"\1", formula)
    return formula


def unwrapped(formula: str, calls: Calls) -> str:
    """A file's formula as its author wrote it."""
    formula = without_comparable(formula)
    for name, start, end in reversed(calls.outermost(formula)):
        if name in CHECKS and formula[:start].endswith("CONCATENATE(") and formula.startswith(")", end):
            formula = formula[: start - len("CONCATENATE(")] + formula[start:end] + formula[end + 1 :]
    return formula
