"""pvt_report.xlsx: a laboratory's report on one gas. It calls our functions, and nothing that Excel 2016 lacks.

A value travels one way: from the sheets of `inputs`, through PVT_REPORT on the sheet of `working`, to a printed `page`.
The workbook only lays out what that function returns. `answers/report` calculates it, and has its words.
"""

from ..book import Book
from ..building import calculate_with_calc
from .inputs import add_inputs
from .pages import add_pages
from .results import add_results
from .working import Working

calculate = calculate_with_calc


def fill(book: Book) -> None:
    book.describe("Gas properties and viscosity report")
    work = Working(book)
    inputs = add_inputs(work)
    add_pages(work)
    work.write(add_results(work, inputs))
