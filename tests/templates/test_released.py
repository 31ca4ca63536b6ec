"""Workbooks that users already have keep working. Evidence: the results that each was released with.

released/N/ holds the templates of format version N, byte for byte; 3 has only those that changed. Never rebuild them.
"""

import re
from pathlib import Path

import pytest

from ..hosts.calc import rig
from .engines import committed, everything, load, named_cell, planted

RELEASED = sorted(Path(__file__).with_name("released").glob("*/*.xlsx"))
LIGHT_LIQUIDS = [*(f"CCE!I{row}" for row in range(11, 15)), *(f"Working!DM{row}" for row in range(10, 14))]
LIGHT_LIQUIDS += ["Working!EY4", "Working!EY5", "Working!EY6", "Working!LE5"]
CORRECTED = {
    # The viscosity of the first liquid to drop out, which is light enough to be partly GAS_VISC's.
    "2/pvt_report": {place: {"rel": 0.14} for place in LIGHT_LIQUIDS},
    # LBC_VISC now has the n-alkanes' critical volumes of its own time: its values, and its deviations in percent.
    "1/pvt_report": {f"Measured!H{row}": {"rel": 0.01} for row in range(8, 14)}
    | {f"Measured!H{row}": {"abs": 1} for row in (*range(23, 29), 35, 36)},
}
# The rows of PVT_ENVELOPE are not promised. In this report they fill these columns, with the chart's copies of them.
ENVELOPE = {"2/pvt_report": re.compile(r"Working!I[JKLO-W]\d+")}


def name_of(path):
    return f"{path.parent.name}/{path.stem}"


def results(path):
    """The numbers and errors as they are. Of any other text only that it is there, for wording may change."""
    return {
        place: "text" if isinstance(value, str) and not value.startswith(("#", "Err")) else value
        for place, value in everything(load(path, data_only=True)).items()
    }


@pytest.mark.parametrize(
    ("version", "names"),
    [
        ("1", "bns_explicit bns_lambda pvt_report"),
        ("2", "bns_explicit bns_lambda pvt_report self_test"),
        ("3", "pvt_report self_test"),
    ],
)
def test_each_format_version_is_all_here(version, names):
    assert [path.stem for path in RELEASED if path.parent.name == version] == names.split()


@pytest.mark.calc
@pytest.mark.parametrize("path", [path for path in RELEASED if path.stem != "self_test"], ids=name_of)
def test_it_recalculates_to_its_stored_numbers(path, tmp_path):
    stored, wrong = results(path), planted(path, tmp_path / path.name)
    assert results(wrong) != stored
    found = results(rig.recalculated(wrong))
    for place, tolerance in CORRECTED.get(name_of(path), {}).items():
        assert found.pop(place) == pytest.approx(stored.pop(place), **tolerance)
    if columns := ENVELOPE.get(name_of(path)):
        old, new = (take_envelope(cells, columns) for cells in (stored, found))
        assert new == pytest.approx(old, rel=2e-3)
    assert found == rig.about(stored, rel=1e-6)


def take_envelope(cells, columns):
    """Removes the envelope from `cells`. Gives the highest temperature and pressure that its chart draws."""
    taken = {place: cells.pop(place) for place in list(cells) if columns.fullmatch(place)}
    return [max(x for place, x in taken.items() if f"!{column}" in place and x != "text") for column in ("IQ", "IR")]


@pytest.mark.calc
@pytest.mark.parametrize("path", [path for path in RELEASED if path.stem == "self_test"], ids=name_of)
def test_a_released_self_test_passes(path, tmp_path):
    """It stores no results, but holds its own expected values."""
    calculated = load(rig.recalculated(planted(path, tmp_path / path.name)), data_only=True)
    assert named_cell(calculated, "out_verdict").value.startswith("PASS")


@pytest.mark.parametrize("path", RELEASED, ids=name_of)
def test_its_defined_names_are_in_todays_template(path):
    names = set(load(path).defined_names)
    assert names and names - set(committed(path.stem).defined_names) == set()
