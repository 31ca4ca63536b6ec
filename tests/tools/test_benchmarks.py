"""How the benchmarks are run. Nothing is timed here."""

import os
import pickle

from tools.benchmarks import command
from tools.benchmarks.timing import run_alone
from tools.pages import DOCS


def test_each_row_gets_a_new_process():
    assert len({os.getpid(), run_alone(os.getpid), run_alone(os.getpid)}) == 3


def test_every_row_can_be_sent_to_one_and_has_its_place_on_the_page():
    page = (DOCS / "reference/performance.md").read_text(encoding="utf-8")
    for name, benchmarks in command.GROUPS.items():
        assert f"<!-- {name} -->" in page
        assert all(map(callable, pickle.loads(pickle.dumps(benchmarks))))
