"""The maintainers' commands. Each has its own --help."""

import argparse
import importlib
import sys
from collections.abc import Sequence

# Each command's module has `main(argv)`. It is imported only when it runs, since some load slow packages.
COMMANDS = {
    "generate": ("tools.generate.command", "write the function reference and the type stub from udfs.py"),
    "workbooks": ("tools.workbooks", "rebuild the files in workbooks/"),
    "benchmark": ("tools.benchmarks.command", "time our functions against other tools"),
    "validate": ("tools.validation.command", "compare every model with measurements"),
    "stated-accuracy": ("tools.validation.stated_accuracy", "measure the classical models on pure fluids anew"),
    "fit": ("tools.fitting.command", "fit a model's parameters, or look up the components' constants"),
}


def main(argv: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools", description=__doc__)
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)
    for name, (_, summary) in COMMANDS.items():
        commands.add_parser(name, help=summary)
    module, _ = COMMANDS[parser.parse_args(argv[:1]).command]
    importlib.import_module(module).main(argv[1:])


if __name__ == "__main__":
    main(sys.argv[1:])
