"""Our functions' names in an .xlsx file: Calc 7.4 reads and writes them only behind its prefix, and Excel without."""

import os
import re
from collections.abc import Collection
from pathlib import Path

from ...xlsx.formulas import CALC_SERVICE, Calls
from ...xlsx.markup import edited
from ...xlsx.package import Package
from ...xlsx.reliance import Reliance
from ...xlsx.workbook import Workbook
from .extension import text_comparison
from .extension.blanks import TABLE_CELL, bare
from .extension.documents import names_taken
from .extension.whole_columns import unbounded

_ONE_CELL_RANGE = re.compile(r"(.+!)?([^:!]+):\1?\2")  # how the extension passes a blank cell


def for_calc(book: Workbook, functions: Collection[str]) -> None:
    """Rewrite the formulas so that Calc calculates them. They grow, so this is only for a temporary copy."""
    calls = Calls(functions, names_taken(book.lambdas()) | book.macros, book.other_links())
    book.rewrite_formulas(lambda formula: calls.respell(formula, f"{CALC_SERVICE.upper()}."))
    reliance = Reliance(book, functions)

    def comparable(formula: str) -> str:
        return text_comparison.comparable(
            text_comparison.wrap_compared(formula.strip(), calls, lambda _, call: text_comparison.comparable(call))
        )

    for sheet, part in book.sheets.items():
        ours = (each for each in book.formulas(part) if each.name == "f" and reliance.relies(each.text, sheet))
        edits = [formula.with_text(comparable(formula.text)) for formula in ours]
        book.package.parts[part] = edited(book.package.parts[part], edits)


def for_excel(book: Workbook, functions: Collection[str]) -> None:
    def lone_cell(argument: str) -> str:
        text = bare(argument)
        if (cell := TABLE_CELL.match(text)) and text == f"{cell[0]}:{cell[0]}":
            return argument.replace(text, cell[0])
        match = _ONE_CELL_RANGE.fullmatch(text)
        is_cell = match and not re.fullmatch(r"\$?([A-Za-z]{1,3}|\d+)", match[2])  # A:A and 1:1 stay
        return argument.replace(match[0], (match[1] or "") + match[2]) if match and is_cell else argument

    calls = book.calls(functions)
    book.rewrite_formulas(
        lambda formula: calls.respell(text_comparison.unwrapped(unbounded(formula), calls), "", lone_cell)
    )


def mend_saved(path: Path, functions: Collection[str]) -> None:
    """Give the plain names to a file that Calc has just saved.

    Calc keeps the file open and watches its date, so it must stay the same file with the same date.
    Where Calc's lock forbids writing, as on Windows, this raises OSError and the file stays as it was saved.
    """
    before, saved = path.stat(), path.read_bytes()
    book = Workbook(Package(path))
    for_excel(book, functions)
    mended = book.package.packed()
    with path.open("r+b", buffering=0) as file:
        for content in (mended, saved):  # if the disk is full, what was there still fits
            try:
                file.seek(0)
                if file.write(content) == len(content):
                    file.truncate()
                    os.fsync(file.fileno())
                    break
            except OSError:
                continue
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
