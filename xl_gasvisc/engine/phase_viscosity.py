"""The viscosities of the phases in a PVT cell."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..eos.cubic import PR
from ..eos.interactions import reduced_with_kij
from ..fluids.mixture import Fluids
from ..model import Finding, Model, NoAnswer, Status
from ..numerics.elementwise import Array
from ..phases.cuts import Cuts
from ..phases.experiments import Phase
from ..viscosity import cs2, free_volume, friction, gas_visc, labo, lbc, pedersen, prvis
from ..viscosity.gas_to_oil import in_gerg_components, oil_weight

LIQUID_MODELS = {
    "pedersen": pedersen.MODEL,
    "friction": friction.MODEL,
    "lbc": lbc.MODEL,
    "labo": labo.MODEL,
    "cs2": cs2.MODEL,
    "prvis": prvis.MODEL,
    "freevolume": free_volume.MODEL,
}


class Method(NamedTuple):
    """A viscosity model, and the options to run it with."""

    model: Model
    options: dict[str, Any] = {}  # noqa: RUF012


_FOR_GAS, _FOR_OIL = Method(gas_visc.MODEL), Method(pedersen.MODEL)


class Viscosities:
    """One phase's viscosity, `pa_s`, at each state where it is present. `kind` is "gas" or "liquid".

    With no `method` it goes from GAS_VISC's to Pedersen's as the phase gets heavier, whatever its kind.
    """

    def __init__(
        self, cuts: Cuts, phase: Phase, kind: str, p_pa: Array, t_k: float, method: Method | None = None
    ) -> None:
        self._cuts, self._x, self._kind, self._p_pa, self._t_k = cuts, phase.x, kind, p_pa, np.full(p_pa.shape, t_k)
        fluids, present = cuts.fluids(phase.x), phase.moles > 0
        # A nearly pure phase has two roots. The model is then given phase=, so that it takes the right one.
        self._has_two_roots = np.not_equal(*PR.roots(*reduced_with_kij(fluids.mixture("pr"))(p_pa, self._t_k)))
        self._method = method
        if method:
            self.pa_s = self._calculate(method, fluids, present)
            return
        weight = oil_weight(fluids)
        as_gas = self._calculate(_FOR_GAS, in_gerg_components(fluids), present & (weight < 1))
        self._lacks_gas_visc = np.isnan(as_gas) & (weight < 1)
        self._oil_weight = weight = np.where(self._lacks_gas_visc, 1.0, weight)
        as_oil = self._calculate(_FOR_OIL, fluids, present & (weight > 0))
        self.pa_s = as_gas ** (1 - weight) * as_oil**weight  # NaN to the power 0 is 1

    def _calculate(self, method: Method, fluids: Fluids, wanted: Array) -> Array:
        """Pa s at the `wanted` states, and NaN elsewhere or where the model has no answer."""
        pa_s = np.full(wanted.shape, np.nan)
        for two_roots in (False, True):
            index = np.flatnonzero(wanted & (self._has_two_roots == two_roots))
            if index.size:
                states = fluids.take(index), self._p_pa[index], self._t_k[index]
                with suppress(NoAnswer):
                    pa_s[index] = method.model.calculate(*states, **self._options(method, two_roots))
        return np.where((pa_s > 0) & (pa_s < np.inf), pa_s, np.nan)

    def _options(self, method: Method, two_roots: bool) -> dict[str, Any]:
        return method.options | {"phase": self._kind} if two_roots else method.options

    def findings(self, n: int) -> Iterator[Finding]:
        """The warnings at one state. Those with `Status.ERROR` say why it has no value."""
        if self._method:
            yield from self._findings_of(self._method, n)
            return
        weight = self._oil_weight[n]
        if self._lacks_gas_visc[n]:
            yield Finding(f"GAS_VISC has no answer for this {self._kind}, so this is Pedersen's", Status.OUT_OF_RANGE)
        elif weight == 1 and self._kind == "gas":
            yield Finding("the gas is beyond GAS_VISC, so its viscosity is Pedersen's", Status.OUT_OF_RANGE)
        elif 0 < weight < 1:
            text = f"this is {100 * weight:.0f} % of the way from GAS_VISC to Pedersen, by our own unmeasured rule"
            yield Finding(text, Status.OK)
        yield from self._findings_of(_FOR_OIL if weight else _FOR_GAS, n)

    def _findings_of(self, method: Method, n: int) -> Iterator[Finding]:
        model, state = method.model, (self._p_pa[n : n + 1], self._t_k[n : n + 1])
        try:
            options = self._options(method, self._has_two_roots[n])
            remarks = model.remarks(self._cuts.fluid(self._x[:, n]), *state, **options) if model.remarks else ()
            yield from (Finding(text, status) for where, text, status in remarks if np.any(where))
        except NoAnswer as reason:
            yield Finding(str(reason), Status.ERROR)
        limits = zip((self._p_pa[n], self._t_k[n]), (model.validity.p_pa, model.validity.t_k), strict=True)
        if not all(low <= value <= high for value, (low, high) in limits):
            yield Finding(f"this state is outside the validated range of {model.title}", Status.OUT_OF_RANGE)
