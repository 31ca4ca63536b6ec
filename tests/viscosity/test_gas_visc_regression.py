"""GAS_VISC and GERG_Z keep their results. Evidence: commit 7d7714b, which evaluated GERG-2008 with pyaga8."""

import pytest

import xl_gasvisc as xg
from tests.support import GAS_2, GAS_5, PIPELINE

RELEASED = [  # Pa, K, gas, phase, Z, and Pa s unless the correction near a critical point has moved it
    (1e-06, 300, PIPELINE, "auto", 1, 1.120767736e-05),
    (7e06, 280, PIPELINE, "auto", 0.8339015342, 1.248493676e-05),
    (2e08, 1200, PIPELINE, "auto", 1.639376719, 4.184172073e-05),
    (200000, 110, PIPELINE, "auto", 0.008357872174, 0.0001427948466),
    (4e07, 404, GAS_5, "auto", 1.071766528, 4.596611575e-05),
    (3.5e07, 361, GAS_2, "auto", 1.08158949, None),
    (100000, 289, GAS_2, "auto", 0.9835294312, 8.113776012e-06),
    (7.38e06, 304.2, "CO2=100", "auto", 0.3317809762, None),
    (5.7e06, 293, "CO2=100", "auto", 0.5360265786, None),
    (5.72e06, 293, "CO2=100", "auto", 0.1332878896, None),
    (5.9e06, 293, "CO2=100", "gas", 0.4849356136, None),
    (5.5e06, 293, "CO2=100", "liquid", 0.1295823423, None),
    (1e07, 280, "CO2=96; N2=2; Ar=1; O2=1", "auto", 0.2091582229, None),
    (100000, 300, "H2O=100", "auto", 0.0007247005334, 0.0008064093416),
    (100000, 300, "nC10=100", "auto", 0.007866877063, 0.0008200785833),
    (3e07, 320, "C1=50; nC10=50", "auto", 1.384090108, 0.0002460849597),
    (2e07, 350, "C1=30; H2S=70", "auto", 0.4742443374, None),
    (7e07, 250, "H2=80; He=10; CO=10", "auto", 1.559797504, 1.573463595e-05),
    (3e07, 400, "C1=90; Benzene=4; C2H4=4; nC14=2", "auto", 0.9676051533, 2.778895489e-05),
]


@pytest.mark.parametrize(("p", "t", "gas", "phase", "z", "viscosity"), RELEASED)
def test_alone_and_in_an_array(p, t, gas, phase, z, viscosity):
    for function, expected in ((xg.gerg_z, z), (xg.gas_visc, viscosity))[: 2 if viscosity else 1]:
        assert function(p, t, gas, "SI", f"phase={phase}") == pytest.approx(expected, rel=1e-8, abs=0)
        assert function([1e5, p], [700, t], gas, "SI", f"phase={phase}")[1] == pytest.approx(expected, rel=1e-8, abs=0)
