"""Write docs/reference/functions.md and xl_gasvisc/__init__.pyi from the list of functions in udfs.py."""

import argparse
from collections.abc import Sequence

from tools.generate import api_stub, reference_page


def main(argv: Sequence[str]) -> None:
    argparse.ArgumentParser(prog="python -m tools generate", description=__doc__).parse_args(argv)
    for path, text in ((reference_page.PAGE, reference_page.text()), (api_stub.STUB, api_stub.text())):
        path.write_text(text, "utf-8", newline="\n")
        print(f"wrote {path}")
