"""What a laboratory measures in an expansion (cce) and a depletion (cvd), and how much each counts in a fit."""

from typing import NamedTuple

from ...numerics.elementwise import Array


class Quantity(NamedTuple):
    """`scale` is the error that is taken as ordinary, in `error_unit`.

    Quantities of one `group` are the same measurement in other terms, and share that group's weight in a fit.
    """

    experiment: str
    name: str
    error_unit: str  # "points" for a share, whose error is a difference of percentages; "%" for a relative error
    scale: float
    group: str

    @property
    def is_share(self) -> bool:
        return self.error_unit == "points"

    @property
    def title(self) -> str:
        return f"{self.experiment.upper()} {self.name}"


RELATIVE_VOLUME, GAS_FRACTION, PRODUCED = "relative volume", "gas mole fraction", "produced"
LIQUID, LIQUID_OF_TOTAL = "liquid of saturation volume", "liquid of total volume"
GAS_Z, ONE_PHASE_Z, TWO_PHASE_Z, GAS_GRAVITY = "gas Z", "one-phase Z", "two-phase Z", "gas gravity"
DENSITY, GAS_DENSITY, LIQUID_DENSITY = "one-phase density", "gas density", "liquid density"
DENSITIES = (DENSITY, GAS_DENSITY, LIQUID_DENSITY)

# In the order of PVT_TUNE's rows, which is permanent.
QUANTITIES = (
    Quantity("cce", RELATIVE_VOLUME, "%", 1.0, "volume"),
    Quantity("cce", LIQUID, "points", 0.5, "liquid"),
    Quantity("cce", LIQUID_OF_TOTAL, "points", 0.4, "liquid"),
    Quantity("cce", GAS_FRACTION, "points", 1.0, "liquid"),
    Quantity("cce", ONE_PHASE_Z, "%", 1.0, "density"),
    Quantity("cce", DENSITY, "%", 1.0, "density"),
    Quantity("cce", GAS_Z, "%", 1.0, "density"),
    Quantity("cce", GAS_DENSITY, "%", 1.0, "density"),
    Quantity("cce", LIQUID_DENSITY, "%", 1.0, "density"),
    Quantity("cvd", PRODUCED, "points", 1.0, "produced"),
    Quantity("cvd", LIQUID, "points", 0.5, "liquid"),
    Quantity("cvd", GAS_Z, "%", 0.5, "z"),
    Quantity("cvd", TWO_PHASE_Z, "%", 3.0, "produced"),
    Quantity("cvd", GAS_GRAVITY, "%", 3.0, "gas"),
    Quantity("cvd", GAS_DENSITY, "%", 3.0, "gas"),
    Quantity("cvd", LIQUID_DENSITY, "%", 5.0, "balance"),  # it comes from a material balance, which magnifies errors
)
# What a laboratory reads directly counts most. These weights and the scales are our own choice, made on five studies.
WEIGHTS = {"density": 4.0, "z": 4.0, "liquid": 2.4, "volume": 1.0, "produced": 1.0, "gas": 1.0, "balance": 0.5}
BY_NAME = {(quantity.experiment, quantity.name): quantity for quantity in QUANTITIES}
SHARES = {quantity.name for quantity in QUANTITIES if quantity.is_share}


class Column(NamedTuple):
    """One measured quantity. Shares are in percent, and densities in kg/m3. A blank is NaN."""

    quantity: Quantity
    heading: str  # as typed
    values: Array


class Measured(NamedTuple):
    """One experiment's table, with a value in each column for each pressure."""

    experiment: str
    p_pa: Array
    columns: tuple[Column, ...]
    unused: tuple[str, ...] = ()  # what was understood but is not compared, such as a viscosity's heading
    notes: tuple[str, ...] = ()  # how a heading was taken, where laboratories differ

    def values(self, name: str) -> Array | None:
        return next((column.values for column in self.columns if column.quantity.name == name), None)
