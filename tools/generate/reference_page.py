"""The text of docs/reference/functions.md, from udfs.py."""

from tools.pages import DOCS, markdown_table
from xl_gasvisc import udfs
from xl_gasvisc.answers.functions import GLOSSARY, Function

PAGE = DOCS / "reference/functions.md"
INTRODUCTION = """# Functions

Generated from `xl_gasvisc/udfs.py` by `python -m tools generate`. An argument in brackets is optional. See also
[inputs](inputs.md), [compositions](compositions.md) and [which method to choose](../how-to/choose-a-method.md).
Outside its range a model still
answers where it can, and `GAS_CHECK` warns. `phase=gas` or `liquid` picks the root where a fluid has two.
`reference=coolprop` needs `pip install CoolProp` in the add-in's environment.
"""


def section(function: Function) -> str:
    arguments = ", ".join(f"[{a.name}]" if a.optional else a.name for a in function.arguments)
    facts = [f"`{a.name}`: {a.help}." for a in function.arguments if a.help != GLOSSARY.get(a.name)]
    facts += [f"Range: {function.scope.range}.", f"Source: {function.scope.source}."]
    bullets = "".join(f"\n- {fact}" for fact in facts)
    return f"## {function.name}\n\n`{function.name}({arguments})`\n\n{function.summary}\n{bullets}".rstrip() + "\n"


def text() -> str:
    shared = [[f"`{name}`", words] for name, words in GLOSSARY.items() if not name.startswith("arg")]
    return "\n".join(
        [INTRODUCTION, markdown_table(["Argument", "Meaning"], shared) + "\n", *map(section, udfs.FUNCTIONS.values())]
    )
