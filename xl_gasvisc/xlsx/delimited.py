"""Text in a CSV or tab-separated file, where nothing marks it as text for the spreadsheet that opens it."""

import re

_FORMULA_START = re.compile(r'[\s"]*[=+@-]')
_HARMLESS = re.compile(r"\s*(?:-+|[+-](?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?%?)\s*")  # a dash, or a number as text
_QUOTED_FIELD = re.compile(r'"([^"]*(?:""[^"]*)*)"')
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')  # Calc offers to split at semicolons and tabs too


def as_text(text: str) -> str:
    """The text, with an apostrophe before it if a spreadsheet could take it for a formula."""
    return f"'{text}" if _FORMULA_START.match(text) and not _HARMLESS.fullmatch(text) else text


def without_formulas(csv: bytes) -> bytes:
    """The file with `as_text` applied to each text, and with quotes only where they are needed.

    `csv` must quote every text and no number.
    """

    def field(match: re.Match[str]) -> str:
        text = as_text(match[1])
        return f'"{text}"' if _NEEDS_QUOTES.search(text) else text

    return _QUOTED_FIELD.sub(field, csv.decode()).encode()
