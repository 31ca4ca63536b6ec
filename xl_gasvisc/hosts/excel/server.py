"""The process that the add-in starts: xlwings' COM server, under the class identifier that the DLL chose."""

import logging
import os
import sys

from ...exit_hook import sparing_excel
from .garbled_paths import mend_variables


def main(clsid: str) -> None:
    mend_variables()
    os.environ.pop("XLWINGS_ON_SERVER", None)  # it would swap in the decorators of another xlwings product
    logging.getLogger("xlwings").addHandler(logging.NullHandler())  # with no handler, xlwings prints
    # The functions load at the first call, so that a failure to load them reaches GAS_CHECK and `doctor` in words.
    with sparing_excel():
        from xlwings.com_server import serve
    serve(clsid)


if __name__ == "__main__":
    main(sys.argv[1])
