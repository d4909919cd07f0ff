"""Bresler's and Whitney's formulas beside the exact strength, where they apply."""

import numpy as np

from calcdoc.codes.literature import column_formulas
from calcdoc.members.column.body import Body, across, facing, offset
from calcdoc.members.column.strength import Governing
from calcdoc.sheet import Leaf, Section, prose
from calcdoc.sheet.units import kN, kNm, mm, mm2


def compare(section: Section, body: Body, governing: Governing, yields: bool) -> None:
    """`yields`: the deepest bar has yielded at the exact strength, so that tension governs."""
    load, nominal = governing.forces, governing.nominal
    axes = [axis for axis in "xy" if load[axis].value]
    if nominal is None or not axes:
        return
    section.note(f"Rumus pendekatan untuk beban {governing.name}. Hasilnya tidak menentukan aman atau tidaknya kolom.")
    if axes[1:]:
        _reciprocal(section.under("reciprocal", "Metode beban berlawanan"), body, load, nominal.forces["P"])
        _contour(section.under("contour", "Metode kontur beban"), body, load, nominal.phi)
    else:
        _whitney(section.under("whitney", "Rumus Whitney"), body, load, axes[0], nominal.forces["P"], yields)


def _against_exact(section: Section, estimate: Leaf, Pn: Leaf) -> None:
    section.step("r_P", "Rasio terhadap hasil keserasian regangan", estimate / Pn)


def _reciprocal(section: Section, body: Body, load: dict[str, Leaf], Pn: Leaf) -> None:
    if Pn.value < 0.1 * body.concrete.fc.value * body.Ag.value:
        section.note(prose("Tidak berlaku, karena $Pn$ < 0,1 $fc$ $Ag$."))
        return
    P, Mx, My = (load[key].value for key in "Pxy")
    strengths = body.surface.along(np.array([[P, P], [Mx, 0], [0, My]])).forces[0]
    Pnx, Pny = (
        section.found(f"Pn{axis}", f"Kuat aksial dengan momen sumbu {axis} saja", value, kN, "keserasian regangan")
        for axis, value in zip("xy", strengths, strict=True)
    )
    _against_exact(section, column_formulas.reciprocal_load(section, Pnx, Pny, body.P0), Pn)


def _contour(section: Section, body: Body, load: dict[str, Leaf], phi: Leaf) -> None:
    if not body.shape.symmetric:
        section.note("Tidak berlaku, karena penampang tidak simetris terhadap kedua sumbu.")
        return
    surface, angles = body.surface, np.array([facing("x", 1), facing("y", 1)])
    Pn = section.step("Pn_req", "Kuat aksial nominal perlu", load["P"] / phi, kN)
    if not 0 <= Pn.value < min(body.cap.Pn_max.value, surface.poles[0, 1]):
        section.note(prose("Tidak berlaku, karena $Pn_req$ di luar rentang 0 hingga $Pn_max$."))
        return
    stages = surface.stage_at_force(angles, np.full(2, Pn.value))
    shares = []
    for axis, moment in zip("xy", np.diag(surface.at(angles, stages).forces[1:]), strict=True):
        Mo = section.found(f"Mo{axis}", f"Kuat lentur nominal sumbu {axis} saja", moment, kNm, prose("pada $Pn_req$"))
        shares.append(section.step(f"m{axis}", f"Momen relatif sumbu {axis}", abs(load[axis]) / (phi * Mo)))
    column_formulas.load_contour(section, *shares)


def _whitney(section: Section, body: Body, load: dict[str, Leaf], axis: str, Pn: Leaf, yields: bool) -> None:
    shape = body.shape
    levels = {round(abs(offset(bar, axis)), 6) for bar in shape.bars}
    if shape.round or shape.holes or not shape.symmetric or len(levels) > 1 or not max(levels) or load["P"].value <= 0:
        section.note(
            f"Tidak berlaku: rumus ini untuk kolom persegi pejal yang tertekan, dengan tulangan simetris di sisi "
            f"+{across(axis)} dan −{across(axis)} saja."
        )
        return
    width, depth = body.sides(axis)
    d_prime = section.found("d_prime", "Kedalaman tulangan tekan", depth.value / 2 - max(levels), mm)
    d = section.step("d", "Tinggi efektif", depth - d_prime, mm)
    As = section.step("As", "Luas tulangan pada satu sisi", body.Ast / 2, mm2)
    e = section.step("e", "Eksentrisitas beban", abs(load[axis]) / load["P"], mm)
    faces = column_formulas.TwoFaces(width, depth, d, d_prime, As, body.concrete.fc, body.steel.fy)
    _against_exact(section, column_formulas.whitney(section, faces, e, compression=not yields), Pn)
