"""Spreadsheet formulas as text. A name in lower case is a variable, which each workbook binds in its own way."""

import re
from collections.abc import Iterable, Mapping

_TEXT_OR_VARIABLE = re.compile(r'"[^"]*"|(?<![\w.])([a-z][a-z0-9_]*)')


def variables(formula: str) -> list[str]:
    return [name for name in _TEXT_OR_VARIABLE.findall(formula) if name]


def substitute(formula: str, meanings: Mapping[str, str]) -> str:
    """Replace the variables that have a meaning, and leave quoted text alone."""
    return _TEXT_OR_VARIABLE.sub(lambda match: meanings.get(match[1], match[0]), formula)


def needed(formula: str, definitions: Mapping[str, str], given: Iterable[str] = ()) -> list[str]:
    """The names of the definitions that a formula needs, directly or not, each after those that it uses."""
    order: list[str] = []
    seen = set(given)

    def visit(text: str) -> None:
        for name in variables(text):
            if name in definitions and name not in seen:
                seen.add(name)
                visit(definitions[name])
                order.append(name)

    visit(formula)
    return order


def first_of(cases: Iterable[tuple[str, str]], otherwise: str) -> str:
    """Nested IFs that give the outcome of the first true condition. Excel 2016 has no IFS."""
    branches = [f"IF({condition},{outcome}," for condition, outcome in cases]
    return "".join(branches) + otherwise + ")" * len(branches)


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def literal(number: float) -> str:
    return f"{number:.15G}"
