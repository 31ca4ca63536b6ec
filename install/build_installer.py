"""Build the offline Windows installer, and a ZIP of the same. It needs pip, makensis and a conda client."""

import argparse
import sys
from pathlib import Path

import build_manual
from environment import PROJECT


def main() -> int:
    sys.path.insert(0, str(PROJECT))  # the parts of xl_gasvisc that the build uses need only the standard library
    from windows import inputs, interpreter, packing

    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument(
        "--python-zip",
        type=Path,
        metavar="FILE",
        help=f"take Python from python.org's {interpreter.EMBEDDABLE}, and not from conda-forge",
    )
    parser.add_argument("--for-tests", action="store_true", help="do not compress, which saves minutes")
    parser.add_argument("--out", type=Path, default=PROJECT / "dist", help="where the files go (%(default)s)")
    options = parser.parse_args()
    try:
        for path in packing.build(options.out, options.python_zip, options.for_tests, build_manual.build):
            print(f"wrote {path} ({path.stat().st_size / 1e6:.1f} MB)")
    except (inputs.BuildError, OSError) as error:
        sys.exit(str(error))
    if options.for_tests:
        print("These are FOR TESTS ONLY: they are not compressed. To pass one on, build without --for-tests.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
