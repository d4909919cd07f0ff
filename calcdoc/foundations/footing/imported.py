"""A footing's loads from the reactions of an analysis."""

from itertools import product

import numpy as np

from calcdoc.building.analysis import Combined, Picked
from calcdoc.foundations.footing.base import Base
from calcdoc.loads import COMPONENTS, Loading, rounded_force
from calcdoc.mechanics.roots import Array
from calcdoc.sheet import Section, prose
from calcdoc.sheet.units import m

_MOMENT_WEIGHTS = 0, 3, 6, 12, 40
"""A pressure, shear or moment of a rigid pad goes with P + a My/B + b Mx/L, for some a and b in this range."""


def reactions(section: Section, picked: Picked, base: Base) -> list[Loading]:
    """Those that can govern some check."""
    given = base.input
    picked.describe(section)
    height, note = (given.depth, "nilai bawaan") if given.lever is None else (given.lever, "")
    lever = section.given("z_R", "Tinggi tumpuan model di atas dasar telapak", height, m, note=note)
    section.note(
        prose("Dari reaksi: $P$ = FZ; $Vx$ = −FX; $Vy$ = −FY; $Mx$ = MX + $Vy$ $z_R$; $My$ = −MY + $Vx$ $z_R$.")
    )
    loadings, points = [], []
    for factored in False, True:
        if combined := picked.combined(factored=factored):
            forces = _corners(combined, lever.value)
            flat = forces.reshape(5, -1)
            seen: dict[tuple[int, int], int] = {}
            for row in _extremes(flat, base):
                _, combination, point = map(int, np.unravel_index(row, forces.shape[1:]))
                seen[combination, point] = count = seen.get((combination, point), 0) + 1
                name = f"{picked.name(point)}: {combined.names[combination]}" + f" ({count})" * (count > 1)
                values = {
                    key: rounded_force(value, kind.unit)
                    for (key, kind), value in zip(COMPONENTS.items(), flat[:, row], strict=True)
                }
                loadings.append(Loading(name, factored, COMPONENTS, dict(values), combined.factors[combination]))
                points.append(point)
    picked.tabulate(section, points[:1])
    return loadings


def _corners(combined: Combined, lever: float) -> Array:
    """P, Mx, My, Vx, Vy as [force, corner, combination, point]."""
    ends = np.moveaxis(np.array([combined.low, combined.high]), -1, 0)
    FX, FY, FZ, MX, MY = ends
    corners = [
        [FZ[p], MX[x] - FY[1 - x] * lever, -MY[1 - y] - FX[1 - y] * lever, -FX[1 - y], -FY[1 - x]]
        for p, x, y in product((1, 0), repeat=3)
    ]
    return np.array(corners).swapaxes(0, 1)


def _extremes(forces: Array, base: Base) -> list[int]:
    """The first is the one that presses hardest."""
    P, Mx, My, Vx, Vy = forces
    B, L = base.B.value, base.L.value
    held = np.maximum(P + base.weight.value * B * L * 0.5, 1)
    rows = [
        int(np.argmax(P + 6 * abs(My) / B + 6 * abs(Mx) / L)),
        int(np.argmin(P)),
        int(np.argmax(np.hypot(Vx, Vy) / held)),
    ]
    central = not (base.x.offset.value or base.y.offset.value)
    # About the column's own centre for punching, and about the pad's for the rest.
    for x, y in {(0, 0), (base.x.offset.value, base.y.offset.value)}:
        for sx, sy in [(0, 0)] if central else product((1, -1), repeat=2):
            along_x, along_y = (
                abs(M) if central else sign * M for M, sign in (((My + P * x) / B, sx), ((Mx + P * y) / L, sy))
            )
            rows += [int(np.argmax(P + a * along_x + b * along_y)) for a, b in product(_MOMENT_WEIGHTS, repeat=2)]
            for turning in along_x, along_y, along_x + along_y:
                rows += [int(np.argmax(turning / held)), int(np.argmax(6 * turning - P))]
    return list(dict.fromkeys(rows))
