import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.errors import CalculationError
from calcdoc.mechanics.base_pressure import outline, solve


def peak(plane, B, L):
    return max(map(plane.at, outline(B, L)))


@pytest.mark.parametrize(
    ("ex", "ey", "expected"),
    [
        (0.1, -0.2, 100 * (1 + 0.3 + 0.4)),  # N/A (1 + 6e/B + 6e/L)
        (0.6, 0, 2 * 600 / (3 * 0.4 * 3)),  # A wedge: 2N/(3 a L)
        (-0.7, 1.0, 3 * 600 / (8 * 0.3 * 0.5)),  # A pyramid on one corner: 3N/(8 a b)
        (0.997, 1.496, 3 * 600 / (8 * 0.003 * 0.004)),
    ],
)
def test_closed_forms(ex, ey, expected):
    assert peak(solve(2, 3, 600, ex, ey), 2, 3) == pytest.approx(expected)


@given(st.floats(-0.45, 0.45), st.floats(-0.45, 0.45))
def test_the_pressure_balances_the_load_on_a_fine_grid(u, v):
    plane = solve(2, 3, 600, 2 * u, 3 * v)
    cells = (np.arange(500) + 0.5) / 500 - 0.5
    x, y = np.meshgrid(2 * cells, 3 * cells)
    force = np.maximum(plane.q0 + plane.kx * x + plane.ky * y, 0) * 6 / 500**2
    assert [force.sum(), (force * x).sum(), (force * y).sum()] == pytest.approx([600, 1200 * u, 1800 * v], abs=0.2)


@pytest.mark.parametrize(("force", "ex"), [(600, 1.0), (600, -1.5), (0, 0), (-5, 0)])
def test_a_load_that_no_pressure_balances_raises(force, ex):
    with pytest.raises(CalculationError):
        solve(2, 3, force, ex, 0)
