"""The classical models against CoolProp's pure fluids, through the public functions."""

from pathlib import Path

import pytest

from tests.support import printed
from tools.reference.pure_fluids import handbook
from tools.validation.stated_accuracy import TABLE, figures
from xl_gasvisc.fluids.components import read_data


def each_row(path):
    return pytest.mark.parametrize("row", read_data(path), ids=lambda row: f"{row['model']} {row['fluid']}")


@each_row(TABLE)
def test_a_user_gets_the_stated_figures(row):
    assert figures(row) == [printed(row["aad"]), printed(row["maximum"])], "see python -m tools stated-accuracy --help"


@each_row(Path(__file__).with_name("separate_implementations.csv"))
def test_a_separate_implementation_agrees_within_a_fifth_given_its_constants(row):
    expected = [float(row["aad"]), float(row["maximum"])]
    assert figures(row, handbook(**{row["fluid"]: 1})) == pytest.approx(expected, rel=0.2)
