"""A foundation's loads from the reactions of an analysis."""

from collections import Counter
from collections.abc import Callable
from itertools import product

import numpy as np

from calcdoc.building.analysis import Combined, Picked
from calcdoc.loads import COMPONENTS, Loading, rounded_force
from calcdoc.mechanics.roots import Array
from calcdoc.sheet import Section, Sheet, prose
from calcdoc.sheet.units import m

_DIRECTIONS = 1500


def reactions(
    section: Section, picked: Picked, lever: float, note: str, trial: Callable[[list[Loading]], Sheet]
) -> list[Loading]:
    """Those that govern some check of a `trial` sheet, with the heaviest and the lightest."""
    picked.describe(section)
    section.given("z_R", "Tinggi tumpuan model di atas dasar fondasi", lever, m, note=note)
    section.note(
        prose("Dari reaksi: $P$ = FZ; $Vx$ = −FX; $Vy$ = −FY; $Mx$ = MX + $Vy$ $z_R$; $My$ = −MY + $Vx$ $z_R$.")
    )
    found: list[tuple[Loading, int, bool]] = []
    for factored in False, True:
        if combined := picked.combined(factored=factored):
            forces, seen = _corners(combined, lever), Counter[str]()
            flat = forces.reshape(5, -1)
            for row in _outermost(flat):
                _, combination, point = map(int, np.unravel_index(row, forces.shape[1:]))
                seen[name := f"{picked.name(point)}: {combined.names[combination]}"] += 1
                values = {
                    key: rounded_force(value, kind.unit)
                    for (key, kind), value in zip(COMPONENTS.items(), flat[:, row], strict=True)
                }
                name += f" ({seen[name]})" * (seen[name] > 1)
                loading = Loading(name, factored, COMPONENTS, dict(values), combined.factors[combination])
                found.append((loading, point, row in (flat[0].argmax(), flat[0].argmin())))
    named = {check.load.partition(" (berat")[0] for check in trial([each[0] for each in found]).checks}
    kept = [(loading, point) for loading, point, extreme in found if extreme or loading.name in named]
    picked.tabulate(section, [point for _, point in kept[:1]])
    return [loading for loading, _ in kept]


def _corners(combined: Combined, lever: float) -> Array:
    """P, Mx, My, Vx, Vy as [force, corner, combination, point]."""
    FX, FY, FZ, MX, MY = np.moveaxis(np.array([combined.low, combined.high]), -1, 0)
    corners = [
        [FZ[p], MX[x] - FY[1 - x] * lever, -MY[1 - y] - FX[1 - y] * lever, -FX[1 - y], -FY[1 - x]]
        for p, x, y in product((1, 0), repeat=3)
    ]
    return np.array(corners).swapaxes(0, 1)


def _outermost(forces: Array) -> list[int]:
    """A pressure, a reaction or a ratio of them is worst at a corner of the loads' convex hull."""
    rows = [int(forces[0].argmax()), int(forces[0].argmin())]
    for cloud, count in (forces[:3], _DIRECTIONS), (np.array([forces[0], np.hypot(*forces[3:])]), _DIRECTIONS // 10):
        # Evened out, so that a long thin cloud shows all its corners.
        even = np.linalg.svd(cloud - cloud.mean(axis=1, keepdims=True), full_matrices=False)[2]
        directions = np.random.default_rng(0).normal(size=(count, len(even)))
        rows += sorted({int(row) for part in np.array_split(directions, 30) for row in (part @ even).argmax(axis=1)})
    distinct = {forces[:, row].round().tobytes(): row for row in reversed(rows)}
    return [row for row in dict.fromkeys(rows) if row in distinct.values()]
