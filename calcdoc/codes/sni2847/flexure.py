"""Flexure of a rectangular section with tension steel only (21.2.2, 22.2), and of plain concrete (14.5)."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import EPS_CU, Concrete, Steel
from calcdoc.sheet import Leaf, Section, Term, constant, holds, maximum, prose, sqrt
from calcdoc.sheet.units import MPa, kN, kNm, mm, mm2, mm3

TENSION_CONTROLLED = 0.005


@dataclass(frozen=True)
class Strength:
    phiMn: Leaf
    eps_t: Leaf


def flexure_phi(section: Section, steel: Steel, eps_t: Leaf, *, spiral: bool = False) -> Leaf:
    title, ref = "Faktor reduksi kekuatan", cite("21.2.2")
    least, rise = (0.75, 0.15) if spiral else (0.65, 0.25)
    if holds(eps_t.value >= TENSION_CONTROLLED - 1e-15):
        return section.given("phi", title, 0.9, ref=ref, note=prose("terkendali tarik, $eps_t$ ≥ 0,005"))
    if holds(eps_t.value <= steel.eps_ty.value + 1e-15):
        return section.given("phi", title, least, ref=ref, note=prose("terkendali tekan, $eps_t$ ≤ $eps_ty$"))
    between = least + rise * (eps_t - steel.eps_ty) / (TENSION_CONTROLLED - steel.eps_ty)
    return section.step("phi", title, between, ref=ref, note=prose("transisi, $eps_ty$ < $eps_t$ < 0,005"))


def singly_reinforced(section: Section, concrete: Concrete, steel: Steel, As: Term, b: Term, d: Term) -> Strength:
    block, depth, strain = cite("22.2.2.4.1"), "Kedalaman garis netral", "Regangan tarik neto tulangan"
    yielded = As * steel.fy / (0.85 * concrete.fc * b)
    stress = steel.fy
    if EPS_CU * (d.value * concrete.beta1.value / yielded.value - 1) >= steel.eps_ty.value:
        a = section.step("a", "Tinggi blok tegangan", yielded, mm, block)
        c = section.step("c", depth, a / concrete.beta1, mm, block)
        eps_t = section.step("eps_t", strain, EPS_CU * (d - c) / c, ref=cite("22.2.2.1"))
    else:
        section.note("Tulangan tarik tidak leleh; garis netral dihitung dari keserasian regangan.")
        Fs = section.step("Fs", "Gaya tulangan pada regangan 0,003", EPS_CU * steel.Es * As, kN)
        ce = section.step(
            "ce", "Kedalaman tekan yang mengimbanginya", Fs / (0.85 * concrete.fc * concrete.beta1 * b), mm
        )
        c = section.step("c", depth, (sqrt(ce**2 + 4 * ce * d) - ce) / 2, mm, block)
        a = section.step("a", "Tinggi blok tegangan", concrete.beta1 * c, mm, block)
        eps_t = section.step("eps_t", strain, EPS_CU * (d - c) / c, ref=cite("22.2.2.1"))
        stress = section.step("fs", "Tegangan tulangan tarik", steel.Es * eps_t, MPa)
    phi = flexure_phi(section, steel, eps_t)
    return Strength(section.step("phiMn", "Kuat lentur desain", phi * As * stress * (d - a / 2), kNm, block), eps_t)


def required_steel(section: Section, concrete: Concrete, steel: Steel, Mu: Term, b: Term, d: Term) -> Leaf | None:
    """The steel that a tension-controlled section needs; None if tension steel alone cannot give it."""
    Rn = section.step("Rn", "Koefisien tahanan lentur", Mu / (0.9 * b * d**2), MPa, note=prose("dengan $phi$ = 0,9"))
    block = 0.85 * concrete.fc
    a_over_d = concrete.beta1.value * EPS_CU / (EPS_CU + TENSION_CONTROLLED)
    if Rn.value > block.value * a_over_d * (1 - a_over_d / 2):
        section.note("Momen ini melampaui kemampuan penampang terkendali tarik; luas tulangan perlu tidak dihitung.")
        return None
    area = block * b * d / steel.fy * (1 - sqrt(1 - 2 * Rn / block))
    return section.step("As_req", "Luas tulangan perlu", area, mm2, cite("22.2.2.4.1"))


def slab_minimum_steel(section: Section, steel: Steel, b: Term, h: Term, clause: str) -> Leaf:
    low = steel.fy.value < 420
    ratio = constant(0.002) if low else maximum(0.0018 * constant(420) / steel.fy, 0.0014)
    note = prose("$fy$ < 420 MPa" if low else "$fy$ ≥ 420 MPa")
    return section.step("As_min", "Luas tulangan minimum", ratio * b * h, mm2, cite(clause), note)


def plain_strength(section: Section, concrete: Concrete, b: Term, h: Term) -> Leaf:
    """φMn of unreinforced concrete that was cast against soil."""
    phi = section.given("phi_plain", "Faktor reduksi beton polos", 0.6, ref=cite("21.2.1 plain"))
    Sm = section.step("Sm", "Modulus penampang beton polos", b * (h - 50) ** 2 / 6, mm3, cite("14.5.1.7"))
    strength = phi * 0.42 * concrete.lam * concrete.root_fc * Sm
    return section.step("phiMn_plain", "Kuat lentur desain beton polos", strength, kNm, cite("14.5.2.1"))
