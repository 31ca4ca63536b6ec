"""The table reader is a pipeline: no stage calls another."""

import ast

from tests.conftest import PROJECT

STAGES = ("grid", "frame", "rows", "columns", "plus_fraction", "basis", "assembly")  # of the table reader, in order


def test_a_stage_of_the_table_reader_takes_only_types_and_constants_and_only_from_earlier_stages():
    taken = []
    for stage in STAGES:
        for path in (PROJECT / "xl_gasvisc" / "tables" / stage).glob("*.py"):
            for node in ast.walk(ast.parse(path.read_text("utf-8"))):
                if (
                    isinstance(node, ast.ImportFrom)
                    and node.level == 2
                    and (other := node.module.split(".")[0]) in STAGES
                ):
                    taken += [(stage, other, alias.name) for alias in node.names]
    assert taken
    assert [x for x in taken if STAGES.index(x[1]) > STAGES.index(x[0]) or x[2][0].islower()] == []
