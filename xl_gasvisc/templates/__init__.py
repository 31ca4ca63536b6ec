"""The ready-made workbooks, and the code that builds them.

Each name in NAMES is a file in workbooks/ and a module here with two functions: `fill(book)` writes the workbook, and
`calculate(path)` finds the values to store beside its formulas. `python -m xl_gasvisc.templates` rebuilds the files.
"""

import os
from pathlib import Path

NAMES = ("bns_explicit", "bns_lambda", "examples", "pvt_report", "self_test")

_PACKAGED = Path(__file__).with_name("workbooks")  # a wheel carries the folder here
CHECKOUT = Path(__file__).parents[2] / "workbooks"


def write_copy(name: str, path: str | os.PathLike[str]) -> None:
    """Write a copy of a workbook. Raises ValueError for a wrong name or ending, FileExistsError if `path` exists."""
    known = name.lower().removesuffix(".xlsx")
    if known not in NAMES:
        raise ValueError(f"There is no workbook called {name!r}. Choose one of: {', '.join(NAMES)}")
    target = Path(path)
    if target.suffix.lower() != ".xlsx":
        raise ValueError(f"{target} must end in .xlsx, or Excel will not open it")
    content = ((_PACKAGED if _PACKAGED.is_dir() else CHECKOUT) / f"{known}.xlsx").read_bytes()
    try:
        with target.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise FileExistsError(f"{target} already exists and was left as it is. Choose another file name") from None
