"""Interaction diagrams, in kN and kNm."""

import numpy as np

from calcdoc.mechanics.roots import Array
from calcdoc.mechanics.ultimate import State
from calcdoc.members.column.body import Body, facing
from calcdoc.members.column.named_points import LETTERS, Point
from calcdoc.members.column.ratios import Ratios
from calcdoc.sheet import prose
from calcdoc.sheet.figures import Curve, Marks, Plot, points


def _slice(body: Body, axis: str) -> tuple[Array, Array, Array]:
    """Pn, Mn and φ all the way round the cut on which the other moment is zero."""
    surface, row = body.surface, 1 if axis == "x" else 2
    stages = np.linspace(0, 1, 141)
    angles = np.repeat([facing(axis, 1), facing(axis, -1)], len(stages))
    state = surface.at(angles, np.concatenate([stages, stages[::-1]]))
    forces, eps_t = state.forces, state.eps_t
    if not body.shape.is_mirrored(*((-1, 1) if axis == "x" else (1, -1))):
        forces[3 - row] = 0
        hit = surface.along(forces)
        forces, eps_t = hit.forces, hit.eps_t
    return forces[0], forces[row], body.phi(eps_t)


def _design_curve(P: Array, M: Array, phi: Array, cap: float) -> tuple[tuple[float, float], ...]:
    """Cut off level at the cap, between the points where the curve crosses it."""
    P, M = phi * P, phi * M
    kept = []
    for at in range(len(P)):
        if at and (P[at] > cap) != (P[at - 1] > cap):
            kept.append((M[at - 1] + (M[at] - M[at - 1]) * (cap - P[at - 1]) / (P[at] - P[at - 1]), cap))
        if P[at] <= cap:
            kept.append((M[at], P[at]))
    return tuple((float(moment) / 1e6, float(force) / 1e3) for moment, force in kept)


def interaction(
    body: Body, axis: str, named: list[Point], ratios: Ratios | None, governing: int, solid: Body | None
) -> Plot:
    P, M, phi = _slice(body, axis)
    curves = [
        Curve(points(M / 1e6, P / 1e3), "Nominal", "dashed"),
        Curve(_design_curve(P, M, phi, body.cap.phiPn_max.value), "Desain"),
    ]
    if solid:
        curves.append(Curve(_design_curve(*_slice(solid, axis), solid.cap.phiPn_max.value), "Desain, pejal", "dotted"))
    marks = [Marks(points((p.Mn / 1e6 for p in named), (p.Pn / 1e3 for p in named)), "", "ring", tuple(LETTERS))]
    if ratios:
        loads = points(ratios.loads[1 if axis == "x" else 2] / 1e6, ratios.loads[0] / 1e3)
        marks.append(Marks(loads[:governing] + loads[governing + 1 :], "Beban lain"))
        marks.append(Marks((loads[governing],), "Beban penentu", "cross"))
    return Plot(prose(f"$M{axis}$ (kNm)"), prose("$P$ (kN)"), tuple(curves), tuple(marks))


def _design_moments(body: Body, Pu: float, angles: Array) -> Array | None:
    """φMnx and φMny at φPn = Pu for these neutral axes; None where no such strength exists."""
    surface = body.surface
    highest = min(body.cap.phiPn_max.value, body.cap.phi.value * surface.poles[0, 1])
    if not -body.phiPnt.value * (1 - 1e-6) < Pu < highest:
        return None

    def excess(state: State) -> Array:
        gap: Array = (body.phi(state.eps_t) * state.forces[0] - Pu) / body.P0.value
        return gap

    state = surface.at(angles, surface.stage_where(angles, excess))
    return body.phi(state.eps_t) * state.forces[1:]


def contour(body: Body, load: Array) -> Plot | None:
    # Turned so that a long section's flat sides get as many points as its short ones.
    turns = np.linspace(0, 2 * np.pi, 145)
    moments = _design_moments(body, load[0], np.arctan2(np.sin(turns) * body.shape.b, np.cos(turns) * body.shape.h))
    if moments is None:
        return None
    curve = Curve(points(*(moments / 1e6)), "Kuat desain")
    mark = Marks(((load[1] / 1e6, load[2] / 1e6),), "Beban penentu", "cross")
    return Plot(prose("$Mx$ (kNm)"), prose("$My$ (kNm)"), (curve,), (mark,), square=True)
