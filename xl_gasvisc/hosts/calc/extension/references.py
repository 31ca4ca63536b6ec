"""The sheet or the cells that a name in a formula stands for."""

from __future__ import annotations

from typing import Any


def sheet_named(name: str | None, document: Any, own_sheet: Any) -> Any:
    """The sheet that a reference names, quoted or not; the formula's own if it names none; None if there is no such."""
    if not name:
        return own_sheet
    name = name[1:-1].replace("''", "'") if name.startswith("'") else name
    return document.Sheets.getByName(name) if document.Sheets.hasByName(name) else None


def cells_named(name: str, document: Any, own_sheet: Any) -> Any:
    """The cells of a defined name, or None. A sheet's own name hides the document's."""
    for scope in (own_sheet.NamedRanges, document.NamedRanges):
        if scope.hasByName(name):
            return scope.getByName(name).ReferredCells
    return None
