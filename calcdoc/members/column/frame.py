"""A column of a special or intermediate moment frame."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import frames, materials, shear
from calcdoc.codes.sni2847.development import bar_area
from calcdoc.mechanics.roots import Array
from calcdoc.mechanics.ultimate import Surface
from calcdoc.members.column import shear as column_shear
from calcdoc.members.column.alternatives import core_diameter, least_side
from calcdoc.members.column.body import Body, across, facing
from calcdoc.members.column.demands import Demands
from calcdoc.members.column.layout import held_bars, tied_bars
from calcdoc.members.zones import hoop_zones
from calcdoc.sheet import ZERO, Leaf, Section, Sheet, Term, constant, maximum, minimum, prose
from calcdoc.sheet.figures import Drawing
from calcdoc.sheet.units import MPa, kN, kNm, m, mm, mm2, percent


def moments_between(surface: Surface, axis: str, least: float, most: float) -> tuple[Array, Array]:
    """Axial loads across a range, and the nominal moment at each, for both senses of bending."""
    tension, compression = surface.poles[0]
    loads = np.tile(np.clip(np.linspace(least, most, 41), tension * (1 - 1e-9), compression * (1 - 1e-9)), 2)
    angles = np.repeat([facing(axis, 1), facing(axis, -1)], 41)
    stages = surface.stage_at_force(angles, loads)
    return loads, np.repeat([1, -1], 41) * surface.at(angles, stages).forces[1 if axis == "x" else 2]


def check_frame(sheet: Sheet, body: Body, demands: Demands) -> None:
    column, special = body.column, body.column.system == "SRPMK"
    section = sheet.section(f"Pendetailan {column.system}", "frame")
    if special:
        _check_limits(section, body)
    hoop = column.at_ends.hoop
    ends = replace(
        body,
        column=column.at_ends,
        ds=section.given("ds_hoop", "Diameter pengekang", hoop.diameter, mm, note=str(hoop)),
        s=section.given("s_hoop", "Spasi pengekang", hoop.spacing or 0, mm),
    )
    if column.input.hoops and not column.spiral:
        materials.check_deformed_ties(section, hoop.deformed)
    given, shear_title = column.input.slenderness, f"Geser {column.system}"
    if given is None or not demands:
        missing = ["slenderness"] * (given is None) + ["loads"] * (not demands)
        reason = "Tinggi bersih atau beban terfaktor belum diberikan."
        section.unchecked("", f"Pengekangan dan geser {column.system}", missing, reason, cite("18.7.5.1"))
        return
    heights = {axis: getattr(given, f"lu_{axis}") or given.lu for axis in "xy"}
    lu = section.given("lu", "Panjang bersih kolom", max(heights.values()), m)
    lo = frames.confined_length(
        section, body.b if body.shape.round else maximum(body.b, body.h), lu.to(mm), special=special
    )
    section.publish("lo", lo.value)
    P = demands.every.axial().value
    least = section.found("Pu_min", "Gaya aksial terfaktor terkecil", P.min(), kN, demands.names[P.argmin()])
    most = section.found("Pu_max", "Gaya aksial terfaktor terbesar", P.max(), kN, demands.names[P.argmax()])
    if special:
        _check_confinement(section.under("hoops", "Pengekang"), ends, most)
        outside = section.step("s_max", "Spasi maksimum", minimum(6 * body.diameters[0], 150), mm, cite("18.7.5.5"))
        section.at_most("ties", "Spasi di luar daerah pengekangan", body.s, outside, cite("18.7.5.5"), detailing=True)
    else:
        limit = minimum(8 * body.diameters[0], 24 * ends.ds, least_side(body) / 2, 300)
        widest = section.step("s_max", "Spasi maksimum", limit, mm, cite("18.4.3.3"))
        section.at_most("hoops.spacing", "Spasi pengekang", ends.s, widest, cite("18.4.3.3"), detailing=True)
    section.figure(
        "Daerah pengekangan (mm); kolom digambar mendatar", _zones(body, ends, lu.value, lo.value), height=42
    )

    section = sheet.section(shear_title, "frame")
    for directions in column_shear.directions_of(body):
        # The shortest frame of a type takes the largest shear.
        modelled = [float(column.picked.lengths.min())] if column.picked else []
        height = min([heights[across(direction)] for direction in directions] + modelled)
        part = section.under(f"shear_{directions}".replace("_xy", ""), "" if directions[1:] else f"Arah {directions}")
        _check_shear(part, body, ends, demands, directions, height, (least, most))
    if special and not column.joints:
        reason = "Kolom kuat dan geser joint belum diperiksa, karena tidak ada joint yang menyebut kolom ini."
        section.unchecked("joint", "Hubungan balok-kolom", ["joints"], reason, cite("18.7.3.2"))
    sheet.assumptions.append(
        "Geser gempa memakai kuat lentur kolom di kedua ujung, tanpa pembatasan oleh kekuatan balok. Pengekang berkait "
        "gempa 135° dan diteruskan di dalam joint."
        + " Sambungan lewatan hanya di setengah tinggi bagian tengah, dan dikekang seperti di ujung."
        * special
    )


def _check_limits(section: Section, body: Body) -> None:
    frames.check_special_materials(section, body.concrete, body.steel)
    ref = cite("18.7.2.1")
    least = section.step("b_min", "Sisi terkecil", least_side(body), mm)
    section.at_least("size", "Ukuran kolom SRPMK", least, constant(300, mm), ref, detailing=True)
    if not body.shape.round:
        ratio = section.step("r_b", "Rasio sisi", least / maximum(body.b, body.h))
        section.at_least("shape", "Rasio sisi kolom SRPMK", ratio, constant(0.4), ref, detailing=True)
    rho = section.step("rho_g", "Rasio tulangan longitudinal", body.Ast / body.Ag, percent)
    section.at_most("steel", "Rasio tulangan SRPMK", rho, constant(6, percent), cite("18.7.4.1"), detailing=True)
    if body.column.ring:
        count = section.found("n_total", "Jumlah seluruh batang", len(body.shape.bars))
        section.at_least("count", "Jumlah batang SRPMK", count, constant(6), cite("18.7.4.2"), detailing=True)


def _check_confinement(section: Section, body: Body, Pu: Leaf) -> None:
    """`body` has the hoops for its ties."""
    column, fc, ref = body.column, body.concrete.fc, cite("18.7.5.4")
    bound = section.step("P_03", "Batas gaya aksial tinggi", 0.3 * body.Ag * fc, kN, cite("18.7.5.2"))
    high = Pu.value > bound.value or fc.value > 70
    section.note(
        prose(
            "Berlaku syarat untuk gaya aksial atau mutu beton tinggi."
            if high
            else "$Pu_max$ ≤ $P_03$ dan $fc$ ≤ 70 MPa."
        )
    )
    hx = None if column.ring else _check_legs(section, body, high)
    widest = frames.special_hoop_spacing(section, least_side(body), body.diameters[0], hx)
    section.at_most("spacing", "Spasi pengekang", body.s, widest, cite("18.7.5.3"), detailing=True)
    fyt = body.fyt if body.fyt.value <= 700 else minimum(body.fyt, constant(700, MPa))
    if column.ring:
        Dc = core_diameter(section, body)
        Ach = section.step("Ach", "Luas inti hingga sisi luar lilitan", bar_area(Dc), mm2)
        least = frames.confinement_ratio(section, frames.Core(fc, fyt, body.A_outline, Ach, Pu if high else None), None)
        rho = section.step("rho_s", "Rasio volume spiral", 4 * bar_area(body.ds) * (Dc - body.ds) / (Dc**2 * body.s))
        section.at_least("area", "Rasio pengekang", rho, least, ref, detailing=True, remedy="Rapatkan pengekang.")
        return
    cores = {
        a: section.step(f"bc{a}", f"Sisi inti arah {a}", side - 2 * body.cover, mm)
        for a, side in (("x", body.b), ("y", body.h))
    }
    Ach = section.step("Ach", "Luas inti hingga sisi luar lilitan", cores["x"] * cores["y"], mm2)
    count = max(sum(2 * len(tied_bars(column, direction)[1]) for direction in "xy") - 4, 3)
    held = section.found("nl", "Jumlah batang yang ditahan", count) if high else constant(count)
    least = frames.confinement_ratio(section, frames.Core(fc, fyt, body.A_outline, Ach, Pu if high else None), held)
    for direction in "xy":
        part = section.under(f"area_{direction}")
        needed = part.step("Ash_req", "Luas pengekang perlu", least * body.s * cores[across(direction)], mm2, ref)
        area = part.step("Ash", "Luas pengekang terpasang", column.legs(direction) * bar_area(body.ds), mm2)
        part.at_least("", f"Luas pengekang searah {direction}", area, needed, ref, detailing=True,
                      remedy="Rapatkan pengekang atau tambah kakinya.")  # fmt: skip


def _check_legs(section: Section, body: Body, high: bool) -> Leaf:
    ref, gaps, loose = cite("18.7.5.2"), [0.0], False
    for direction in "xy":
        places, tied = tied_bars(body.column, direction)
        gaps += [places[second] - places[first] for first, second in pairwise(tied)]
        loose |= len(tied) < (len(places) if high else len(held_bars(body.column, direction)[1]))
    hx = section.found("hx", "Jarak terbesar antarbatang yang ditahan", round(max(gaps), 6), mm)
    section.at_most("hx", "Jarak kaki pengekang", hx, constant(200 if high else 350, mm), ref, detailing=True,
                    remedy="Tambah ikat silang.")  # fmt: skip
    which = "Semua batang" if high else "Batang sudut dan batang berselang"
    statement = f"{which} {'harus' if loose else 'sudah'} ditahan."
    section.require("held", "Batang yang ditahan pengekang", not loose, statement, ref, detailing=True)
    return hx


def _check_shear(
    section: Section, body: Body, ends: Body, demands: Demands, directions: str, height: float, axial: tuple[Leaf, Leaf]
) -> None:
    special = body.column.system == "SRPMK"
    ref, laws = cite("18.7.6.1.1" if special else "18.4.3.1"), body.surface.laws
    surface = Surface(body.shape, replace(laws, fy=laws.fy * frames.OVERSTRENGTH) if special else laws)
    found = [moments_between(surface, across(direction), axial[0].value, axial[1].value) for direction in directions]
    loads, moments = (np.concatenate(part) for part in zip(*found, strict=True))
    name, title = ("Mpr", "Kuat lentur mungkin terbesar") if special else ("Mn_max", "Kuat lentur nominal terbesar")
    note = prose("keserasian regangan" + ", 1,25 $fy$" * special + ", pada {P} kN", P=loads[moments.argmax()] / 1e3)
    M = section.found(name, title, moments.max(), kNm, note)
    lu = section.given("lu_min", "Panjang bersih terpendek", height, m)
    analysed = np.linalg.norm([demands.every.shear(direction).value for direction in directions], axis=0).max()
    Vu = section.found("Vu_max", "Gaya geser terbesar dari analisis", analysed, kN)
    Ve = section.step("Ve", "Gaya geser desain gempa", maximum(2 * M / lu, Vu), kN, ref)
    section.publish("Ve", Ve.value, kN)

    where = "" if directions[1:] else f", arah {directions}"
    zones = (
        {"ends": (ends, "ujung kolom"), "middle": (body, "tengah kolom")}
        if body.column.input.hoops
        else {"ends": (ends, "kolom")}
    )
    for key, (zone, words) in zones.items():
        part = section.under(key)
        resistance = column_shear.resistance_of(part, zone, directions)
        Vc: Term = ZERO
        if special and key == "ends" and axial[0].value < body.Ag.value * body.concrete.fc.value / 20:
            part.note(prose("$Pu_min$ < $Ag$ $fc$/20, sehingga $Vc$ = 0."), cite("18.7.6.2.1"))
        else:
            Vc = shear.concrete_shear_with_axial(
                part, body.concrete, resistance.web.bw, resistance.web.d, axial[0], body.Ag
            )
        phiVn = shear.design_shear(part, resistance.phi, Vc, resistance.Vs, resistance.Vs_max)
        part.at_most("", f"Geser gempa {words}{where}", Ve, phiVn, ref, remedy="Rapatkan sengkang atau tambah kakinya.")


def _zones(body: Body, ends: Body, length: float, lo: float) -> Drawing:
    lo = min(10 * np.ceil(lo / 10 - 1e-9), length / 2)
    return hoop_zones(length, body.shape.h, lo, ends.column.hoop, body.column.hoop, ends.s.value / 2)
