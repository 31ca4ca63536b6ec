"""The fluid of a PVT_ function: described for Peng-Robinson, and matched if the options give a saturation pressure."""

import math
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..cells.errors import NUM, Refusal
from ..cells.inputs import Inputs
from ..cells.units import Units
from ..fluids.mixture import Fluid
from ..model import Finding, NoAnswer, Status
from ..phases.cuts import Cuts
from ..phases.experiments import Isotherm
from ..phases.matching import REASONABLE
from ..phases.matching import match as match_pressure
from ..phases.peng_robinson import HIGHEST_PA, describe
from ..tables.gases import Reading
from .estimates import SLIGHT, reading_findings, split_findings

_UNMATCHED = (
    "only an estimate: unmatched dew points have been up to 17 % off and bubble points 22 %. "
    "Give a measured one as psat="
)
_WATER_LEFT_OUT = "this is the dry fluid, and free water may be a third phase"
_CHECK_IT = "Check that pressure and the plus fraction"
_MAX_MATCH_RATIO = 1.5  # our own bound on matched over unmatched pressure; the worst measured is 1.28


class Match(NamedTuple):
    """A measured saturation pressure and its temperature: the options psat= and at=."""

    p_pa: float
    t_k: float


class ReservoirFluid:
    """A fluid ready for the phase calculations, as `cuts`, with the warnings about its input and its match."""

    def __init__(self, reading: Reading, match: Match | None, cuts: Cuts, kij: float) -> None:
        self.cuts, self._reading, self._match, self._kij = cuts, reading, match, kij

    @cached_property
    def findings(self) -> list[Finding]:
        """The warnings. They are worked out only on demand, as one of them costs a saturation pressure."""
        fluid = self._reading.fluid
        findings = [*reading_findings(self._reading), *split_findings(fluid)]
        if 0 < (water := fluid.fraction("H2O")) < 1:
            text = f"{100 * water:.3g} % of water was left out: {_WATER_LEFT_OUT}"
            findings.append(Finding(text, Status.CHECK_INPUT if water > SLIGHT / 10 else Status.OK))
        if self._match is None:
            is_pure = len(self.cuts.parts) == 1
            text = "an estimate: Peng-Robinson's vapour pressures are good to a few percent" if is_pure else _UNMATCHED
            findings.append(Finding(text, Status.OK if is_pure else Status.INACCURATE))
        elif not REASONABLE[0] <= self._kij <= REASONABLE[1]:
            text = f"matching psat= took an unreasonable k_ij of {self._kij:.3f}. {_CHECK_IT}"
            findings.append(Finding(text, Status.CHECK_INPUT))
        elif not 1 / _MAX_MATCH_RATIO < self._match.p_pa / _unmatched_pa(fluid, self._match.t_k) < _MAX_MATCH_RATIO:
            text = f"matching psat= took an unreasonable change from the unmatched estimate. {_CHECK_IT}"
            findings.append(Finding(text, Status.CHECK_INPUT))
        return findings


def read_match(options: dict[str, Any], units: Units, t_k: float | None) -> Match | None:
    """The match that the options ask for, if any. `t_k` is the call's temperature, if it has just one."""
    if "psat" not in options:
        if "at" in options:
            raise Refusal("options: at= is the temperature of psat=, which is missing. Give both, or neither")
        return None
    if "at" not in options and t_k is None:
        raise Refusal("options: psat= needs the temperature at which it was measured. Add it, as in psat=4857; at=267")
    inputs = Inputs(units)
    p_pa = inputs.positive("psat", options["psat"], "pressure", "It must be above zero absolute")
    if "at" in options:
        t_k = inputs.positive("at", options["at"], "temperature", "It must be above absolute zero")
    if inputs.faults:
        raise Refusal(f"options: {inputs.faults[0].explain(0)}")
    assert t_k is not None
    return Match(p_pa, t_k)


def reservoir_fluid(reading: Reading, match: Match | None, units: Units) -> ReservoirFluid:
    try:
        cuts, kij = _matched(reading.fluid, match)
    except NoAnswer as failure:
        assert match is not None
        unit, nearest = units.of["pressure"], failure.args[1]
        found = (
            f"the nearest is {unit.from_si(nearest):.5g}" if nearest < HIGHEST_PA else "it has none at that temperature"
        )
        raise Refusal(
            f"options: psat={unit.from_si(match.p_pa):.6g} {unit.name} cannot be reached: {found}. "
            "Check the pressure, its temperature, their units and the plus fraction",
            NUM,
        ) from None
    return ReservoirFluid(reading, match, cuts, kij)


@lru_cache(maxsize=16)
def _matched(fluid: Fluid, match: Match | None) -> tuple[Cuts, float]:
    """The dry fluid and its matched k_ij. Cached, as a sheet asks for one fluid in many cells.

    A `Fluid` is a safe key: it never changes, and equals only itself.
    """
    dry = [share for share in fluid.shares if share[1].key != "H2O"]
    fluid = Fluid(dry) if 0 < len(dry) < len(fluid.shares) else fluid
    description, kij = match_pressure(describe(fluid), *match) if match else (describe(fluid), 0.0)
    return Cuts(fluid, description), kij


def _unmatched_pa(fluid: Fluid, t_k: float) -> float:
    return isotherm(_matched(fluid, None)[0], t_k).p_pa


@lru_cache(maxsize=16)
def isotherm(cuts: Cuts, t_k: float) -> Isotherm:
    return Isotherm(cuts, t_k)


def why_no_saturation(p_pa: float, units: Units) -> str:
    if math.isnan(p_pa):
        return "the fluid has no saturation pressure at this temperature, which is above its cricondentherm"
    unit = units.of["absolute pressure"]
    return f"the fluid has two phases up to {unit.from_si(HIGHEST_PA):.5g} {unit.name}, and so no saturation pressure"
