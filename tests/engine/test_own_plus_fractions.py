"""Samples that each have their own plus fraction. Evidence: a table gives what its samples give one by one."""

import numpy as np
import pytest

from tests.support import NA, column
from xl_gasvisc import udfs
from xl_gasvisc.tables import argument
from xl_gasvisc.tables.gases import Choices

MODELS = [name for name, function in udfs.FUNCTIONS.items() if function.model and not name.endswith("STEPS")]
NAMES = ("N2", "CO2", "H2O", "C1", "C2", "C3", "nC4", "C6")
ODD = [  # MW and SG
    (5000.0, 0.8),  # refused
    (93.0, 0.72),  # too light to split
    (94.01, 0.72),  # all but a few cuts are negligible
    (1100.0, 0.95),  # the split rises
    (150.0, None),  # the SG is estimated
    (150.0, 0.56),  # no line of densities fits
    (150.0, NA),
    (None, None),
]


def samples(count=24):
    """For each, its amounts, MW and SG. They run from lean gases to oils that GERG-2008 refuses."""
    rng = np.random.default_rng(5)
    x = rng.dirichlet([1, 2, 1, 40, 5, 3, 2, 1, 3], count) * [1, 1, 0.02, 1, 1, 1, 1, 1, 1]
    x[:, -1] *= rng.lognormal(-0.5, 1.3, count)
    x[rng.random(x.shape) < [0.2, 0.2, 0.6, 0, 0.1, 0.1, 0.1, 0.05, 0.05]] = 0
    x[: len(ODD), -1] = 0.03
    usual = np.column_stack([rng.uniform(100, 260, count), rng.uniform(0.72, 0.88, count)]).round(3).tolist()
    amounts = (100 * x / x.sum(axis=1, keepdims=True)).round(4).tolist()
    return [(*row, *plus) for row, plus in zip(amounts, ODD + usual, strict=False)]


def as_table(rows, basis="mol %", plus="C7+"):
    return ((basis, *NAMES, plus, f"{plus} MW", f"{plus} SG"), *((f"S{n}", *row) for n, row in enumerate(rows)))


def as_text(row):
    *amounts, plus, mw, sg = row
    return "; ".join([*(f"{name}={x}" for name, x in zip(NAMES, amounts, strict=True)), f"C7+[{mw},{sg}]={plus}"])


def alone(rows, **layout):
    """Each sample in a table of its own."""
    return [as_table([row], **layout) for row in rows]


def assert_as_singly(name, together, singles, options=None, call=None):
    function, rng = udfs.FUNCTIONS[name], np.random.default_rng(1)
    p, t = rng.uniform(200, 9000, len(singles)).tolist(), rng.uniform(40, 320, len(singles)).tolist()
    names = [each.name for each in function.arguments]

    def answer(*arguments):
        arguments = arguments[names[0] != "p" :]
        arguments += (None,) * (names.index("options") - len(arguments)) + (options,) if options else ()
        return call(name, *arguments) if call else function.call(*arguments)

    singly = [answer(*single)[0][0] for single in zip(p, t, singles, strict=True)]
    expected = [[pytest.approx(cell, rel=1e-10) if type(cell) is float else cell] for cell in singly]
    assert answer(column(*p), column(*t), together) == expected
    return singly


@pytest.mark.parametrize("name", MODELS)
def test_every_model(name):
    singly = assert_as_singly(name, as_table(samples()), alone(samples()))
    assert sum(type(cell) is float for cell in singly) > 12
    assert {"#VALUE!", "#N/A"} <= set(singly)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("LBC_VISC", "eos=sbwr"),
        ("FRICTION_VISC", "form=light"),
        ("EOS_DENSITY", "eos=lee-kesler"),
        ("EOS_DENSITY", "eos=prsv"),
        ("GERG_Z", "phase=liquid"),
    ],
)
def test_options(name, options):
    assert_as_singly(name, as_table(samples()), alone(samples()), options)


@pytest.mark.parametrize("name", ["GAS_VISC", "BNS_Z"])
def test_by_mass_and_with_a_hexanes_plus(name):
    rows = [(*row[:7], 0.0, row[7] + row[8], *row[9:]) for row in samples()]
    layout = {"basis": "wt %", "plus": "C6+"}
    assert_as_singly(name, as_table(rows, **layout), alone(rows, **layout))


def test_the_usual_samples_go_together_even_if_the_first_is_refused():
    rows = samples()
    plain = argument.read(as_table(rows), Choices()).plain
    assert plain.fluids.splits.plus_mw.tolist() == [rows[n][-2] for n in plain.members]
    assert plain.members.size > 14


def test_texts_go_together_too():
    texts = [as_text(row) for row in samples()]
    assert max(family.members.size for family in argument.read(column(*texts), Choices()).families) > 14
    assert_as_singly("GAS_VISC", column(*texts), texts)


def test_a_given_density():
    rows = samples()[len(ODD) :]
    density = [1.03 * udfs.EOS_DENSITY(6000.0, 250.0, table)[0][0] for table in alone(rows)]
    at = [each.name for each in udfs.FUNCTIONS["LBC_VISC"].arguments].index("density")

    def lbc(table, given):
        return np.ravel(udfs.LBC_VISC(6000.0, 250.0, table, *[None] * (at - 3), given))

    expected = [lbc(*single)[0] for single in zip(alone(rows), density, strict=True)]
    np.testing.assert_allclose(lbc(as_table(rows), column(*density)), expected, rtol=1e-10)


def test_several_states_of_each_sample():
    rows, pressures = samples()[len(ODD) :], (500.0, 3000.0, 7000.0)
    values = [udfs.PEDERSEN_VISC((pressures,), 200.0, table)[0] for table in alone(rows)]
    np.testing.assert_allclose(udfs.PEDERSEN_VISC((pressures,), 200.0, as_table(rows)), values, rtol=1e-10)
    words = [udfs.GAS_STATUS("GAS_VISC", (pressures,), 200.0, table)[0] for table in alone(rows)]
    assert udfs.GAS_STATUS("GAS_VISC", (pressures,), 200.0, as_table(rows)) == words


@pytest.mark.parametrize(
    ("name", "options"), [("GAS_VISC", None), ("PEDERSEN_VISC", "phase=gas"), ("BNS_Z", None), ("DILUTE_VISC", None)]
)
def test_the_warnings_are_those_of_each_sample(name, options):
    rows = samples(40)
    texts = [as_text(row) for row in rows]
    assert len(set(assert_as_singly(name, column(*texts), texts, options, udfs.GAS_CHECK))) > 5
    assert len(set(assert_as_singly(name, as_table(rows), alone(rows), options, udfs.GAS_STATUS))) > 2
