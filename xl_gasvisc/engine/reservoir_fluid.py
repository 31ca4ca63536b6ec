"""The fluid of a PVT_ function: described for Peng-Robinson, and matched if the options give a saturation pressure."""

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..cells.errors import NUM, Refusal
from ..cells.inputs import Inputs
from ..cells.units import Units
from ..fluids.mixture import Fluid
from ..model import Choice, Finding, NoAnswer, Number, Options, Status, Text
from ..phases.cuts import Cuts
from ..phases.experiments import Isotherm
from ..phases.matching import REASONABLE, REASONABLE_WHEN_TUNED
from ..phases.matching import match as match_pressure
from ..phases.peng_robinson import HIGHEST_PA, describe
from ..phases.saturation import saturation_at
from ..phases.tuning import HIGHEST, LOWEST, UNTUNED, Tuning, tuned
from ..tables.gases import Reading
from . import phase_accuracy
from .estimates import SLIGHT, reading_findings, split_findings

_WATER_LEFT_OUT = "this is the dry fluid, and free water may be a third phase"
_CHECK_IT = "Check that pressure and the plus fraction"
_MAX_MATCH_RATIO = 1.5  # our own bound on matched over unmatched pressure; the worst measured is 1.28
_SAME_TEMPERATURE_K = 0.01
_PURE_ESTIMATE = Finding("an estimate: Peng-Robinson's vapour pressures are good to a few percent", Status.OK)

MATCH_OPTIONS: Options = {
    "psat": Text("", example="4857"),
    "at": Text("", example="267"),
    "kind": Choice(("dew", "bubble")),
    **{key: Number(*values) for key, *values in zip(Tuning._fields, UNTUNED, LOWEST, HIGHEST, strict=True)},
}


class Match(NamedTuple):
    """A measured saturation pressure and what goes with it: the options psat=, at= and kind=, and PVT_TUNE's."""

    p_pa: float
    t_k: float
    kind: str = ""  # "dew" or "bubble", if it is known
    tuning: Tuning = UNTUNED

    def is_at(self, t_k: float) -> bool:
        return abs(self.t_k - t_k) < _SAME_TEMPERATURE_K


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
        if self._match is not None:
            return [*findings, *self._wrong_kind(self._match), *self._strained_match(self._match)]
        if len(self.cuts.parts) == 1:
            return [*findings, _PURE_ESTIMATE]
        return [*findings, Finding(f"{phase_accuracy.UNMATCHED}. Give psat=", Status.INACCURATE)]

    @property
    def experiment_findings(self) -> list[Finding]:
        """The `findings`, and the errors to expect in the amounts and densities of a matched fluid's phases."""
        if self._match is None or len(self.cuts.parts) == 1:
            return self.findings
        accuracy = f"{phase_accuracy.MATCHED}. See PVT_TUNE" if self._match.tuning == UNTUNED else phase_accuracy.TUNED
        return [*self.findings, Finding(accuracy, Status.OK)]

    def _wrong_kind(self, match: Match) -> Iterator[Finding]:
        found = "dew" if saturation_at(self.cuts.lumped, match.t_k).is_dew[0] else "bubble"
        if match.kind not in ("", found) and len(self.cuts.parts) > 1:
            remedy = "PVT_TUNE may mend that" if match.tuning == UNTUNED else "The tuning cannot honour kind="
            yield Finding(
                f"a {match.kind} point was measured, but the match is a {found} point, so the amount of liquid near it "
                f"is wrong. {remedy}",
                Status.INACCURATE,
            )

    def _strained_match(self, match: Match) -> Iterator[Finding]:
        low, high = REASONABLE if match.tuning == UNTUNED else REASONABLE_WHEN_TUNED
        if on_bounds := match.tuning.on_bounds():
            text = f"the tuning is on a bound ({', '.join(on_bounds)}), so the analysis or a measurement may be wrong"
            yield Finding(text, Status.CHECK_INPUT)
        if not low <= self._kij <= high:
            text = f"matching psat= took an unreasonable k_ij of {self._kij:.3f}. {_CHECK_IT}"
            yield Finding(text, Status.CHECK_INPUT)
        elif not 1 / _MAX_MATCH_RATIO < match.p_pa / _unmatched_pa(self._reading.fluid, match.t_k) < _MAX_MATCH_RATIO:
            text = f"matching psat= took an unreasonable change from the unmatched estimate. {_CHECK_IT}"
            yield Finding(text, Status.CHECK_INPUT)


def matched_fluid(reading: Reading, options: dict[str, Any], units: Units, t_k: float | None) -> ReservoirFluid:
    """The fluid as the options have it, matched and tuned. `t_k` is the call's temperature, if it has just one."""
    return reservoir_fluid(reading, read_match(options, units, t_k), units)


def read_match(options: dict[str, Any], units: Units, t_k: float | None) -> Match | None:
    """The match that the options ask for, if any. `t_k` is the call's temperature, if it has just one."""
    if "psat" not in options:
        if "at" in options:
            raise Refusal("options: at= is the temperature of psat=, which is missing. Give both, or neither")
        for key in (key for key in options if key in MATCH_OPTIONS):
            raise Refusal(f"options: {key}= goes with psat=, which is missing. Give the measured saturation pressure")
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
    tuning = Tuning(**{key: options[key] for key in Tuning._fields if key in options})
    return Match(p_pa, t_k, options.get("kind", ""), tuning)


def reservoir_fluid(reading: Reading, match: Match | None, units: Units) -> ReservoirFluid:
    try:
        cuts, kij = _matched(reading.fluid, match)
    except NoAnswer as failure:
        assert match is not None
        unit, nearest = units.of["pressure"], failure.args[1]
        found = f"the nearest upper saturation pressure is {unit.from_si(nearest):.5g}"
        if match.p_pa > HIGHEST_PA:
            found = f"none is sought above {unit.from_si(HIGHEST_PA):.5g}"
        elif not nearest < HIGHEST_PA:
            found = "it has none at that temperature"
        raise Refusal(
            f"options: psat={unit.from_si(match.p_pa):.6g} {unit.name} cannot be reached: {found}. "
            "Check the pressure, its temperature, their units and the plus fraction",
            NUM,
        ) from None
    return ReservoirFluid(reading, match, cuts, kij)


def without_water(fluid: Fluid) -> Fluid:
    dry = [share for share in fluid.shares if share[1].key != "H2O"]
    return Fluid(dry) if 0 < len(dry) < len(fluid.shares) else fluid


@lru_cache(maxsize=16)
def _matched(fluid: Fluid, match: Match | None) -> tuple[Cuts, float]:
    """The dry fluid and its matched k_ij. Cached, as a sheet asks for one fluid in many cells.

    A `Fluid` is a safe key: it never changes, and equals only itself.
    """
    fluid = without_water(fluid)
    if match is None:
        return Cuts(fluid, describe(fluid)), 0.0
    description, kij = match_pressure(tuned(describe(fluid), match.tuning), match.p_pa, match.t_k)
    return Cuts(fluid, description, match.tuning), kij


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
