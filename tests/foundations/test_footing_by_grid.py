"""Random footings against a second calculation: springs on a fine grid, and a critical section cut into fibres."""

import random

import numpy as np
import pytest

CELLS = 400


def random_footing(seed):
    chance = random.Random(seed)
    B, L = (chance.randrange(16, 36) / 10 for _ in "BL")
    b, h = (chance.randrange(30, 60, 5) * 10 for _ in "bh")
    x, y = (round(chance.choice([0, 0.4, -0.8, 1, -1]) * (side - c / 1e3) / 2, 4) for side, c in ((B, b), (L, h)))
    P = chance.randrange(100, 900, 10)
    # The moments bring the resultant to a chosen place, inside or outside the kern.
    Mx, My = (round(P * (chance.uniform(-0.3, 0.3) * side - offset), 1) for side, offset in ((L, y), (B, x)))
    return {
        "B": B, "L": L, "h": 450, "d": 350, "depth": 1.5, "column": {"b": b, "h": h, "x": x, "y": y},
        "service_loads": None, "loads": None, "load_cases": {"D": {"P": P, "Mx": Mx, "My": My}},
    }  # fmt: skip


class Springs:
    def __init__(self, footing, factor):
        self.B, self.L, self.column = footing["B"], footing["L"], footing["column"]
        self.P, self.Mx, self.My = (factor * footing["load_cases"]["D"][key] for key in ("P", "Mx", "My"))
        self.w = factor * (24 * 0.45 + 16 * 1.05)
        x, y, area = self.cells(-self.B / 2, self.B / 2, -self.L / 2, self.L / 2)
        shape = np.stack([np.ones_like(x), x, y])
        loads = [
            self.P + self.w * self.B * self.L,
            self.My + self.P * self.column["x"],
            self.Mx + self.P * self.column["y"],
        ]
        bearing = np.ones_like(x, bool)
        for _ in range(12):
            self.plane = np.linalg.solve(shape[:, bearing] @ shape[:, bearing].T * area, loads)
            bearing = self.plane @ shape > 0

    @staticmethod
    def cells(x0, x1, y0, y1):
        steps = (np.arange(CELLS) + 0.5) / CELLS
        x, y = np.meshgrid(x0 + (x1 - x0) * steps, y0 + (y1 - y0) * steps)
        return x.ravel(), y.ravel(), (x1 - x0) * (y1 - y0) / CELLS**2

    def gross(self, x, y):
        return np.maximum(self.plane[0] + self.plane[1] * x + self.plane[2] * y, 0)

    def diagrams(self, side):
        """Shear and moment along x, from one edge to the column's face."""
        edge, face = side * self.B / 2, self.column["x"] + side * self.column["b"] / 2e3
        x, y, area = self.cells(edge, face, -self.L / 2, self.L / 2)
        strips = ((self.gross(x, y) - self.w) * abs(area)).reshape(CELLS, CELLS).sum(axis=0)
        step = abs(face - edge) / CELLS
        shear = strips.cumsum()
        return np.arange(1, CELLS + 1) * step, shear, (shear - strips / 2).cumsum() * step

    def punching(self, bx, by, d=0.35):
        """Vu and vu on the section with these sides. A side that is not c + d runs to the nearest edge."""
        spans, closed = [], []
        for size, offset, c, half in (
            (bx, self.column["x"], self.column["b"], self.B / 2),
            (by, self.column["y"], self.column["h"], self.L / 2),
        ):
            whole = abs(size - c / 1e3 - d) < 1e-6
            spans.append(
                (offset - size / 2, offset + size / 2)
                if whole
                else (half - size, half)
                if offset > 0
                else (-half, size - half)
            )
            closed.append([end for end in spans[-1] if abs(end) < half - 1e-6])
        x, y, area = self.cells(*spans[0], *spans[1])
        soil = (self.gross(x, y) - self.w) * area
        along = (np.arange(CELLS) + 0.5) / CELLS
        faces = [(np.full(CELLS, end), spans[1][0] + by * along, np.full(CELLS, by)) for end in closed[0]]
        faces += [(spans[0][0] + bx * along, np.full(CELLS, end), np.full(CELLS, bx)) for end in closed[1]]
        px, py, length = map(np.concatenate, zip(*faces, strict=True))
        dA = length * d / CELLS
        gx, gy = np.average(px, weights=dA), np.average(py, weights=dA)
        Vu = self.P - soil.sum()
        My = self.My + self.P * (self.column["x"] - gx) - (soil * (x - gx)).sum()
        Mx = self.Mx + self.P * (self.column["y"] - gy) - (soil * (y - gy)).sum()
        arms = np.stack([px - gx, py - gy])
        J = (arms * dA) @ arms.T + np.diag([len(closed[1]) * bx, len(closed[0]) * by]) * d**3 / 12
        shares = [1 - 1 / (1 + 2 / 3 * np.sqrt(ratio)) for ratio in (bx / by, by / bx)]
        stress = Vu / dA.sum() + np.linalg.solve(J, [shares[0] * My, shares[1] * Mx]) @ arms
        return Vu, np.abs(stress).max() / 1e3


@pytest.mark.parametrize("seed", range(40))
def test_against_the_grid(folder, seed):
    footing = random_footing(seed)
    item, service, factored = folder.footing(**footing), Springs(footing, 1), Springs(footing, 1.4)
    corners = [service.gross(x * footing["B"] / 2, y * footing["L"] / 2) for x in (1, -1) for y in (1, -1)]
    assert (item["q_max"], item["q_min"]) == pytest.approx((max(corners), min(corners)), abs=0.05)

    sides = [factored.diagrams(side) for side in (1, -1)]
    Vu = max(np.abs(shear[at <= at[-1] - 0.35 + 1e-9]).max(initial=0) for at, shear, _ in sides)
    assert item["shear_x.Vu"] == pytest.approx(Vu, rel=0.01, abs=1.5)
    assert item["flexure_x.Mu"] == pytest.approx(max(0, *(m.max() for *_, m in sides)), rel=0.002, abs=0.02)
    hogging = max(0, *(-m.min() for *_, m in sides))
    assert item.values.get("flexure_x.top.Mu", 0) == pytest.approx(hogging, rel=0.002, abs=0.02)
    expected = factored.punching(item["punching.bx"] / 1e3, item["punching.by"] / 1e3)
    assert (item["punching.Vu"], item["punching.vu"]) == pytest.approx(expected, rel=0.004)


@pytest.mark.parametrize("seed", range(8))
def test_swapping_and_mirroring_the_axes_changes_no_ratio(folder, seed):
    footing = random_footing(seed) | {"bars": "D16-150"}
    column, dead = footing["column"], footing["load_cases"]["D"]
    turned = footing | {
        "B": footing["L"], "L": footing["B"],
        "column": {"b": column["h"], "h": column["b"], "x": -column["y"], "y": column["x"]},
        "load_cases": {"D": {"P": dead["P"], "Mx": dead["My"], "My": -dead["Mx"]}},
    }  # fmt: skip
    before, after = folder.footing(**footing).checks, folder.footing(**turned).checks
    swapped = {key.replace("_x", "_@").replace("_y", "_x").replace("_@", "_y"): c["ratio"] for key, c in after.items()}
    assert swapped == pytest.approx({key: check["ratio"] for key, check in before.items()}, abs=1e-6)
