"""Spreadsheet errors, and the limits of a call."""

MAX_CELLS = 2_000_000
MAX_COMPONENTS = 500
MAX_MESSAGE = 255  # Excel refuses longer text inside a result array

VALUE, NUM = "#VALUE!", "#NUM!"
BLANK = ""  # what an element shows when a required argument is empty

ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    VALUE: 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    NUM: 2036,
    "#N/A": 2042,
    "#GETTING_DATA": 2043,
    "#SPILL!": 2045,
    "#CONNECT!": 2046,
    "#BLOCKED!": 2047,
    "#UNKNOWN!": 2048,
    "#FIELD!": 2049,
    "#CALC!": 2050,
    "#BUSY!": 2051,
}
_ERROR_TEXTS = {number: text for text, number in ERROR_NUMBERS.items()}
COM_ERRORS = -2146828288  # COM delivers an error cell as this integer plus its number


class Refusal(ValueError):
    """Raised for input that gives no number. Its text is the reason, and `code` is what the cell shows."""

    def __init__(self, reason: str, code: str = VALUE) -> None:
        super().__init__(shorten(reason))
        self.code = code


def error_in(cell: object) -> str | None:
    """The error that a cell holds, as COM's integer or as its text."""
    if type(cell) is int and 0 <= cell - COM_ERRORS < 0x10000:
        return _ERROR_TEXTS.get(cell - COM_ERRORS, VALUE)
    return cell if type(cell) is str and cell in ERROR_NUMBERS else None


def pass_on_error(cell: object, where: str) -> None:
    """If `cell` holds an error, raise a `Refusal` with the same code. `where` names the argument."""
    if code := error_in(cell):
        raise Refusal(f"{where} holds the error {code}. Mend the cell that it comes from", code)


def shorten(text: str, limit: int = MAX_MESSAGE) -> str:
    return text if len(text) <= limit else text[: limit - 3] + "..."


def show(cell: object) -> str:
    """A cell's content as a message quotes it."""
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.10g}" if isinstance(cell, float) else f"'{shorten(' '.join(str(cell).split()), 40)}'"
