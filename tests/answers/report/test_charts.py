"""A chart's points, read back by the numbers along its axes, are the values. Evidence: a property of seeded data."""

import numpy as np
import pytest

from xl_gasvisc.answers.report.charts import Chart
from xl_gasvisc.answers.report.parts import CAPTION_ROW, X_INTERVALS, Y_INTERVALS


def drawn(xs, ys, **more):
    """The line's places, the numbers along x and along y, and the caption."""
    rows = Chart("y", "1/psi", "x", list(zip(xs, ys, strict=True)), **more).rows("z chart")
    labels = [row[12] for row in rows[: CAPTION_ROW + 1]]
    ticks = labels[: X_INTERVALS + 1], labels[X_INTERVALS + 1 : X_INTERVALS + Y_INTERVALS + 2]
    return np.array([row[:2] for row in rows[: len(xs)]]).T, *ticks, labels[-1]


@pytest.mark.parametrize("seed", range(40))
def test_the_axes_fit_the_data_and_read_true(seed):
    rng = np.random.default_rng(seed)
    xs, ys = (np.sort(rng.uniform(-2, 9) + rng.uniform(0.1, 3) * rng.uniform(size=9)) * size for size in (1000, 1))
    places, *ticks, _ = drawn(xs.tolist(), ys.tolist())
    for values, place, along in zip((xs, ys), places, ticks, strict=True):
        assert np.interp(place, range(1, len(along) + 1), along) == pytest.approx(values, abs=1e-4 * np.ptp(along))
        assert along[0] <= values[0] and values[-1] <= along[-1] and np.ptp(along) < 2.1 * np.ptp(values)


def test_z_does_not_start_from_zero():
    assert drawn([1000.0, 9000.0], [0.89, 1.49])[2] == [0.75, 0.9, 1.05, 1.2, 1.35, 1.5]


def test_a_wide_range_is_logarithmic_and_small_numbers_are_scaled():
    (_, places), _, ticks, caption = drawn([1.0, 2.0], [1e-5, 1e-3], may_be_log=True)
    assert (ticks, caption) == ([0.01, 0.032, 0.1, 0.32, 1, 3.2], "y, 10⁻³/psi, log scale")
    assert places.tolist() == [1, 5]


@pytest.mark.parametrize("value", [0.0, 3.0])
def test_one_point_has_axes(value):
    (x, y), *_ = drawn([value], [value])
    assert 1 <= x[0] <= 1 + X_INTERVALS and 1 <= y[0] <= 1 + Y_INTERVALS
