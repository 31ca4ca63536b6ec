"""PVT_REPORT: every number and sentence of the report workbook, which only lays them out.

`typed` reads the input sheets, `sample` works out what all pages share, and a module for each page makes its `parts`.
"""

from typing import Any

from ..forms import Table


def answer(part: Any, *inputs: Any) -> Table:
    from .whole import one_part  # only the report needs all of that, so start-up is spared it

    return one_part(part, inputs)
