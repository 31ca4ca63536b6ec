"""The `options` argument. Evidence: the words that a user is shown."""

import pytest

from tests.support import check, one
from xl_gasvisc import udfs

GAS = "C1=90; C3=10"


@pytest.mark.parametrize(
    ("name", "state", "options", "key", "usage"),
    [
        ("PVT_PSAT", (0,), "psat=", "psat", "psat=4857"),
        ("PVT_PSAT", (0,), "psat", "psat", "psat=4857"),
        ("PVT_PSAT", (0,), "psat= ; at=0", "psat", "psat=4857"),
        ("PVT_PSAT", (0,), "psat=1200; at=", "at", "at=267"),
        ("PEDERSEN_VISC", (3000, 200), "fluid=", "fluid", "fluid=methane"),
        ("FRICTION_VISC", (3000, 200), "eos=", "eos", "eos=pr|srk"),
        ("FRICTION_VISC", (3000, 200), "kc=", "kc", "kc=0.1 to 200"),
    ],
)
def test_an_option_without_a_value_is_refused_with_an_example(name, state, options, key, usage):
    args = (*state, GAS, None, options)
    assert one(getattr(udfs, name)(*args)) == "#VALUE!"
    assert check(name, *args) == f"Error: options: {key} has no value. Give it one, as in {usage}, or leave {key} out"
