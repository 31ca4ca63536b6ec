"""The `eval` command: one function's result, as a spreadsheet would show it."""

import argparse
import re
import sys
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, Any

from ..xlsx.delimited import as_text

if TYPE_CHECKING:
    from ..answers.functions import Function

_NUMBER = r"\s*([+-]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][+-]?\d{1,2})?)\s*"
_RANGE = re.compile(f"{_NUMBER}:{_NUMBER}:{_NUMBER}", re.ASCII)
_MAX_REASONS = 20


def add_commands(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "eval",
        help="print one function's result",
        description="Print one function's result, with a tab between columns. Warnings and the reasons for errors "
        "go to standard error, and the exit status is 1 if a cell is an error.",
        usage="%(prog)s NAME [ARG ...]",
        epilog='example: xl-gasvisc eval BNS_VISC 100:300:50 93 0.7 "" "" "" "" "bara degC"',
    )
    parser.add_argument("name", metavar="NAME", help="the function, such as BNS_VISC")
    # REMAINDER, so that -40:0:10 is not taken for an option.
    parser.add_argument(
        "arguments",
        metavar="ARG",
        nargs=argparse.REMAINDER,
        help='what a cell would hold. FIRST:LAST:STEP is a column, and "" skips an argument',
    ).required = False
    parser.set_defaults(run=partial(_evaluate, parser))


def _evaluate(parser: argparse.ArgumentParser, options: argparse.Namespace) -> int:
    from ..answers.functions import find_function
    from ..cells.errors import ERROR_NUMBERS
    from ..udfs import FUNCTIONS

    try:
        function = find_function(options.name, "NAME")
        _check_count(function, len(options.arguments))
        arguments = [_cells(text) for text in options.arguments]
    except ValueError as error:
        parser.error(str(error))
    rows = function.call(*arguments)
    show = str if function.name == "GAS_DECK" else _shown  # a simulator reads its lines, so -- gets no apostrophe
    sys.stdout.writelines("\t".join(map(show, row)) + "\n" for row in rows)
    sys.stdout.flush()
    check = FUNCTIONS["GAS_CHECK"]
    if function.name == "GAS_STATUS":  # its arguments are already GAS_CHECK's
        _print_reasons(check.call(*arguments))
    elif function is not check:
        _print_reasons(check.call(function.name, *arguments))
    return int(any(cell in ERROR_NUMBERS for row in rows for cell in row))


def _check_count(function: "Function", count: int) -> None:
    if not sum(not argument.optional for argument in function.arguments) <= count <= len(function.arguments):
        names = " ".join(f"[{a.name}]" if a.optional else a.name for a in function.arguments)
        raise ValueError(f"{function.name} takes: {names}. It was given {count} (put quotes around any with a space)")


def _cells(text: str) -> Any:
    """An argument as a spreadsheet would deliver it: nothing, a column, or text for the function to read."""
    from ..cells.errors import MAX_CELLS

    if not (match := _RANGE.fullmatch(text)):
        return text or None
    first, last, step = map(Fraction, match.groups())  # exact, so that 0:0.3:0.1 ends at 0.3
    if not step or (last - first) / step < 0:
        raise ValueError(f"{text} never reaches its end. Write FIRST:LAST:STEP, such as 1000:5000:500")
    count = (last - first) // step + 1
    if count > MAX_CELLS:
        raise ValueError(f"{text} has more than {MAX_CELLS:,} values. Take a larger step")
    scale = first.denominator * step.denominator
    start, stride = int(first * scale), int(step * scale)
    return tuple(((start + index * stride) / scale,) for index in range(count))


def _shown(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.15g}" if isinstance(cell, int | float) else as_text(re.sub(r"[\t\r\n]", " ", str(cell)))


def _print_reasons(verdicts: list[list[str]]) -> None:
    """Each distinct error, then each distinct warning, with the first row that has it."""
    rows_of: dict[str, list[int]] = {}
    for number, row in enumerate(verdicts, 1):
        for verdict in dict.fromkeys(row):
            if verdict.startswith(("Error:", "Warning:")):
                rows_of.setdefault(verdict, []).append(number)
    for verdict in sorted(rows_of, key=lambda verdict: verdict.startswith("Warning:"))[:_MAX_REASONS]:
        first, *others = rows_of[verdict]
        place = f"row {first} and {len(others)} more: " if others else f"row {first}: "
        print(f"{place if len(verdicts) > 1 else ''}{verdict}", file=sys.stderr)
    if len(rows_of) > _MAX_REASONS:
        print(f"... and {len(rows_of) - _MAX_REASONS} more. GAS_CHECK gives them all.", file=sys.stderr)
