"""The Envelope and CCE pages, for a fluid that has a saturation pressure at the reservoir's temperature."""

from typing import Any

from ..expressions import quoted
from ..styles import digits
from . import plots, units
from .inputs import PRESSURES
from .page import DENSITY, PRESSURE, WIDTH, Z_FACTOR, Column, Page, heading, measured, status
from .sample import Sample
from .states import States, gravest, worded
from .working import Cells

_ENVELOPE_POINTS = 140


def basis(sample: Sample) -> str:
    """A formula for a sentence on how the phases were calculated."""
    how = f'IF({sample.is_matched},"matched to the measured ","not matched to any measured ")'
    return f'"Calculated by Peng-Robinson, "&{how}&{sample.point}&". "'


def comparison(sample: Sample, p: Cells, calculated: Cells, found: Cells, saturated: str) -> Any:
    """A chart of a calculated and a measured column. The line runs through the dew point, where it is `saturated`."""
    work, count, dew = sample.work, p.height, plots.fixed(sample, (sample.psat, saturated))
    line = work.grid(
        "With the dew point",
        count + 1,
        2,
        lambda n, c: dew[c][0] if n == count else f'IF(ISNUMBER({(p, calculated)[c][n]}),{(p, calculated)[c][n]},"")',
    )
    return plots.chart(
        sample,
        "General",
        ("Calculated", plots.points(sample, line.column(0), [line.column(1)])[0], plots.LINE),
        ("Measured", plots.points(sample, p, [found], (dew.x[0], dew.y[0]))[0], plots.CIRCLES),
        ("Dew point", dew, plots.DIAMOND),
    )


def key(sample: Sample, *found: Cells) -> str:
    """A formula for a sentence that explains such charts."""
    circles = f'IF(COUNT({",".join(map(str, found))})>0,"circles are measured, ","")'
    return f'"In the charts, lines are calculated, "&{circles}&"and the diamond is the "&{sample.point}&". "'


def add_expansion(sample: Sample, states: States) -> None:
    work, p, cce = sample.work, states.p, states.cce
    volume, liquid, z = (sample.typed(f"in_cce_{name}", PRESSURES, "Pressures") for name in ("volume", "liquid", "z"))
    orphans = f"SUMPRODUCT((LEN({p})=0)*(LEN({volume}&{liquid}&{z})>0))>0"
    sample.alert(orphans, quoted("on Pressures, a measurement has no pressure"))
    unused = "on Pressures, an expansion is measured, but the fluid has no dew point. Type one on Sample, or clear it"
    sample.alert(f"AND(NOT({sample.has_phases}),COUNT({volume},{liquid},{z})>0)", quoted(unused))

    page = Page(sample, "Envelope", '"Phase behaviour"', (WIDTH // 2,) * 2, sample.has_phases)
    page.note(f"{basis(sample)}&{key(sample, volume, liquid)}", 2)
    _add_envelope(page, sample)
    page.charts(
        204,
        (
            "Relative volume in the expansion",
            '"Expansion: relative volume"',
            comparison(sample, p, cce.column(1), volume, "1"),
        ),
        (
            "Liquid in the expansion",
            '"Expansion: liquid, % of the saturated volume"',
            comparison(sample, p, cce.column(2), liquid, sample.saturated.column(2)[0]),
        ),
    )

    pixels = (56, 54, 62, 46, 62, 44, 62, 52, 56, 146)
    page = Page(sample, "CCE", '"Constant composition expansion"', pixels, f"AND({sample.has_phases},COUNT({p})>0)")
    note = f'"Relative volume and liquid refer to the volume at the "&{sample.point}&". "'
    own = quoted("Z is that equation's own, and the liquid's viscosity is by Pedersen.")
    page.note(f"{basis(sample)}&{note}&{own}", 2)
    statuses = [states.cce_status.column(c) for c in (1, 4, 8)]
    matter = gravest(sample, PRESSURES, lambda n: "&".join([*(cells[n] for cells in statuses), sample.doubt]))
    phase = work.column("Phases", PRESSURES, lambda n: f'IF({states.phases[n]}=2,"two-phase",{states.phase[n]})')
    words = work.column("Status", PRESSURES, lambda n: worded(phase[n], matter[n]))
    ratio = digits("[<10]0.0000;0.00")
    columns = [
        Column(heading('"Pressure"', units.P), p, PRESSURE),
        Column(heading('"Relative"', '"volume"'), cce.column(1), ratio),
        measured(heading('"Relative"', '"volume"'), volume, ratio),
        Column(heading('"Liquid"', '"%"'), cce.column(2), digits("0.00")),
        measured(heading('"Liquid"', '"%"'), liquid, digits("0.00")),
        Column('"Gas Z"', cce.column(4), Z_FACTOR),
        measured('"Gas Z"', z, Z_FACTOR),
        Column(heading('"Liquid"', '"density"', units.DENSITY), cce.column(7), DENSITY),
        Column(heading('"Liquid"', '"viscosity"', '"cP"'), cce.column(8), digits("0.000")),
        status(words),
    ]
    page.table(columns, work.positions("Pressures", PRESSURES, lambda n: f"LEN({p[n]})>0"), 3, 14.25)


def _add_envelope(page: Page, sample: Sample) -> None:
    work = sample.work
    traced = f"PVT_ENVELOPE({sample.gas},{sample.units},{sample.match})"
    # It is only drawn. Near the critical point, its digits beyond the ninth depend on the processor.
    rounded = f"IFERROR(ROUND({traced},2),{traced})"
    envelope = work.padded("Envelope", _ENVELOPE_POINTS + 1, 3, rounded, sample.has_phases).body
    t, p, kind = (envelope.column(c) for c in range(3))
    dew = plots.fixed(sample, (sample.t, sample.psat))
    [whole] = plots.points(sample, t, [p], (dew.x[0], dew.y[0]), by_x=False)
    of_bubbles = work.column("Bubble points", p.height, lambda n: f'IF({kind[n]}&""="bubble",{p[n]},"")')
    [bubbles] = plots.points(sample, t, [of_bubbles], (whole.x[0], whole.y[0]), by_x=False)
    chart = plots.chart(
        sample,
        "General",
        ("Envelope", whole, plots.LINE),
        ("Bubble points", bubbles, plots.OVERLAY),
        ("Reservoir temperature", plots.fixed(sample, (sample.t, "0"), (sample.t, sample.psat)), plots.DASHED),
        ("Dew point", dew, plots.DIAMOND),
    )
    colours = f'IF(COUNT({of_bubbles})>1,": dew points in blue, bubble points in green","")'
    caption = f'IF(COUNT({p})=0,"No envelope could be traced","Phase envelope, "&{units.P}&{colours})'
    page.charts(321, ("Phase envelope", caption, chart), x_title=f'"Temperature, "&{units.T}')
