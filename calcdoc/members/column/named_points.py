"""The five named points of the interaction diagram about one axis."""

from dataclasses import dataclass

import numpy as np

from calcdoc.codes.sni2847.flexure import TENSION_CONTROLLED
from calcdoc.codes.sni2847.materials import EPS_CU
from calcdoc.members.column import equilibrium
from calcdoc.members.column.body import Body, across, facing
from calcdoc.members.column.equilibrium import DEEPEST, DEPTH
from calcdoc.sheet import SCRATCH, Cell, Column, Leaf, Section, constant, prose
from calcdoc.sheet.units import ONE, kN, kNm, mm

LETTERS = "ABCDE"
_NAMES = "Tekan sentris", "Keruntuhan tekan", "Seimbang", "Keruntuhan tarik", "Lentur murni"


@dataclass(frozen=True)
class Point:
    c: float | None
    Pn: float
    Mn: float
    phi: float


def named_points(section: Section, body: Body, axis: str, sign: float, *, worked: bool) -> list[Point]:
    """On the branch of moments with this `sign`. Without `worked`, only their table is written."""
    steps = section.under(axis) if worked else SCRATCH
    angle, surface = facing(axis, sign), body.surface
    face = f"{'+' if sign > 0 else '−'}{across(axis)}"
    steps.note(
        prose("Lentur terhadap sumbu {axis}, dengan sisi {face} tertekan. Titik A adalah $P0$.", axis=axis, face=face)
    )
    steps.note(prose("Dalam tabel tulangan, {rules}", rules=equilibrium.BAR_RULES))
    dt = steps.found("dt", DEEPEST, equilibrium.state_at(body, angle, 1).depths.max(), mm)
    stage = surface.stage_at_force(np.array([angle]), np.zeros(1))
    bending = float(surface.at(np.array([angle]), stage).c[0])

    def depth(part: Section, letter: str) -> Leaf:
        match letter:
            case "B":
                return part.step("c", DEPTH, dt, mm, note="batang terjauh tanpa tegangan")
            case "C":
                return part.step("c", DEPTH, 600 * dt / (600 + body.steel.fy), mm, note="batang terjauh tepat leleh")
            case "D":
                c = EPS_CU * dt / (constant(EPS_CU) + TENSION_CONTROLLED)
                return part.step("c", DEPTH, c, mm, note="batas terkendali tarik")
        return part.found("c", DEPTH, bending, mm, prose("iterasi hingga $Pn$ = 0"))

    squash = surface.poles[1 if axis == "x" else 2, 1]
    points = [Point(None, body.P0.value, squash, body.cap.phi.value)]
    for letter, name in zip(LETTERS[1:], _NAMES[1:], strict=True):
        part = steps.under(letter, f"Titik {letter}: {name.lower()}")
        c = depth(part, letter)
        state = equilibrium.state_at(body, angle, c.value)
        found = equilibrium.work_out(part, body, state, c, dt, zero="P" if letter == "E" else "", brief=True)
        Pn, Mn = found.forces["P"], found.forces[axis]
        if letter == "C" and Pn.value > 0:
            part.step("eb", "Eksentrisitas seimbang", abs(Mn) / Pn, mm)
        points.append(Point(c.value, Pn.value, Mn.value, found.phi.value))

    rows: list[list[Cell]] = [
        [f"{letter}. {name}", p.c, p.Pn, p.Mn, p.phi, min(p.phi * p.Pn, body.cap.phiPn_max.value), p.phi * p.Mn]
        for letter, name, p in zip(LETTERS, _NAMES, points, strict=True)
    ]
    section.table(
        f"Lima titik diagram interaksi sumbu {axis}, sisi {face} tertekan",
        [
            Column("Titik"), Column(prose("$c$"), mm, 1), Column(prose("$Pn$"), kN), Column(prose(f"$Mn{axis}$"), kNm),
            Column(prose("$phi$"), ONE, 3), Column(prose("$phiPn$"), kN), Column(prose(f"$phiMn{axis}$"), kNm),
        ],
        rows,
        note=prose("$phiPn$ dibatasi $phiPn_max$. Garis netral sejajar sumbu {axis}.", axis=axis),
    )  # fmt: skip
    return points
