"""A column type's loads from an analysis: every frame and combination is screened, and those that can govern kept."""

from itertools import product

import numpy as np

from calcdoc.building.analysis import Combined, Picked
from calcdoc.building.analysis.selection import warn_of_mismatch
from calcdoc.loads import Loading, rounded_force
from calcdoc.mechanics.roots import Array
from calcdoc.members.column import cracking, shear, stability
from calcdoc.members.column.body import Body
from calcdoc.members.column.buckling import describe_buckling
from calcdoc.members.column.demands import Demands, components
from calcdoc.members.column.magnification import Bending, second_order
from calcdoc.members.column.ratios import leading_loads
from calcdoc.sheet import SCRATCH, Section, prose

_P, _V2, _V3, _M2, _M3 = 0, 1, 2, 4, 5
_LEADING = 5


def _end_moments(picked: Picked, low: Array, high: Array) -> tuple[Array, Array]:
    """Top and bottom of each frame, from ranges as [combination, point]."""
    signed = np.where(high >= -low, high, low)
    top, bottom = signed[:, picked.ends], signed[:, picked.starts]
    larger = np.where(abs(top) >= abs(bottom), top, bottom)
    # Where an end may have either sign, single curvature is the worse guess.
    either = (low < 0) & (high > 0)
    unknown = either[:, picked.ends] | either[:, picked.starts]
    top, bottom = (np.where(unknown, np.copysign(end, larger), end) for end in (top, bottom))
    most, least = np.maximum.reduceat(high, picked.starts, axis=1), np.minimum.reduceat(low, picked.starts, axis=1)
    peak = np.where(most >= -least, most, least)
    between = abs(peak) > abs(larger) * (1 + 1e-6) + 1e4
    return np.where(between, peak, top), np.where(between, peak, bottom)


def candidates(body: Body, picked: Picked, combined: Combined) -> dict[str, Array]:
    """Each component as [variant, combination, frame]."""

    def over_frame(force: int) -> tuple[Array, Array]:
        return (
            np.minimum.reduceat(combined.low[..., force], picked.starts, axis=1),
            np.maximum.reduceat(combined.high[..., force], picked.starts, axis=1),
        )

    (Mx, Vy), (My, Vx) = ((_M3, _V2), (_M2, _V3))[:: -1 if body.column.input.rotated else 1]
    moments = {a: _end_moments(picked, combined.low[..., f], combined.high[..., f]) for a, f in (("x", Mx), ("y", My))}
    shears = {f"V{a}": np.maximum(*map(abs, over_frame(force))) for a, force in (("x", Vx), ("y", Vy))}
    # The tables do not say which way round each frame stands.
    flips = [(1,) if body.shape.is_mirrored(*mirror) else (1, -1) for mirror in ((1, -1), (-1, 1))]
    variants = [
        {"P": -P}
        | {
            f"M{a}_{end}": sign * M
            for a, sign in zip("xy", signs, strict=True)
            for end, M in zip(("top", "bottom"), moments[a], strict=True)
        }
        | shears
        for P in over_frame(_P)
        for signs in product(*flips)
    ]
    return {key: np.array([variant[key] for variant in variants]) for key in variants[0]}


def shortlist(section: Section, body: Body, picked: Picked) -> list[Loading]:
    given, kinds = body.column.input, components(body.column.input)
    picked.describe(section)
    section.note(
        prose(
            "M3 dan V2 menjadi $M{0}$ dan $V{1}$; M2 dan V3 menjadi $M{1}$ dan $V{0}$. Tiap kombinasi ditinjau dengan "
            "gaya aksial terbesar dan terkecil di sepanjang batang.".format(*("yx" if given.rotated else "xy"))
        )
    )
    sides = (body.shape.b, body.shape.h)[:: -1 if given.rotated else 1]
    warn_of_mismatch(section, picked, sides[0], sides[1], given.slenderness.lu if given.slenderness else None)
    loadings, frames = [], []
    for factored in True, False:
        if (combined := picked.combined(factored=factored, lateral=factored)) is None:
            continue
        arrays = candidates(body, picked, combined)
        demands = Demands(body, {key: values.ravel() for key, values in arrays.items()})
        seen: dict[tuple[int, int], int] = {}
        for row in dict.fromkeys(_critical(body, demands) if factored else _most_cracked(body, demands)):
            _, combination, frame = map(int, np.unravel_index(row, arrays["P"].shape))
            seen[combination, frame] = count = seen.get((combination, frame), 0) + 1
            name = f"{picked.name(picked.starts[frame])}: {combined.names[combination]}" + f" ({count})" * (count > 1)
            values = {key: rounded_force(demands.arrays[key][row], kind.unit) for key, kind in kinds.items()}
            loadings.append(Loading(name, factored, kinds, dict(values), combined.factors[combination]))
            frames.append(frame)
    picked.tabulate(section, [int(points[frame]) for frame in frames[:1] for points in (picked.starts, picked.ends)])
    return loadings


def _critical(body: Body, demands: Demands) -> list[int]:
    """The worst for strength first, then the worst for every other check."""
    given = body.column.input.slenderness
    found = second_order(
        Bending(a, demands, describe_buckling(SCRATCH, body, a, given) if given else None, {}) for a in "xy"
    )
    P = demands.arrays["P"]
    scores = [P, -P]
    for each in found.values():
        scores += [stability.instability(each), each["growth"]]
    for directions in shear.directions_of(body):
        each = shear.screened(shear.resistance_of(SCRATCH, body, directions), demands)
        scores += [
            each["Vu"],
            each["Vs_req"],
            *(each["Vu"] / np.maximum(each[key], 1) for key in ("phiVn", "limit", "Vc")),
        ]
    others = [int(np.nanargmax(score)) for score in scores[2:] if np.any(score > 0)]
    return [*leading_loads(body, found)[:_LEADING].tolist(), int(P.argmax()), int(P.argmin()), *others]


def _most_cracked(body: Body, demands: Demands) -> list[int]:
    found = cracking.solve(SCRATCH, body, demands)[2]
    return [int(np.argmax(found[key])) % len(demands) for key in ("w", "fs")]
