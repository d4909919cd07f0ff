"""Torsion of a solid section without axial force (22.7), with θ = 45°."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import Concrete
from calcdoc.codes.sni2847.shear import Web
from calcdoc.sheet import Leaf, Section, Term, maximum, prose, sqrt
from calcdoc.sheet.units import MPa, kNm, mm2, mm2_mm


@dataclass(frozen=True)
class Tube:
    Acp: Leaf
    Aoh: Leaf
    ph: Leaf


def threshold(section: Section, concrete: Concrete, phi: Term, Acp: Term, pcp: Term) -> Leaf:
    torque = phi * 0.083 * concrete.lam * concrete.root_fc * Acp**2 / pcp
    return section.step("phiTth", "Ambang batas torsi desain", torque, kNm, cite("22.7.4.1"))


def cracking_torque(section: Section, concrete: Concrete, phi: Term, Acp: Term, pcp: Term) -> Leaf:
    torque = phi * 0.33 * concrete.lam * sqrt(concrete.fc) * Acp**2 / pcp
    return section.step("phiTcr", "Torsi retak desain", torque, kNm, cite("22.7.3.2"))


def combined_stress(
    section: Section, concrete: Concrete, phi: Term, web: Web, tube: Tube, Vu: Term, Vc: Term, Tu: Term
) -> tuple[Leaf, Leaf]:
    """The stress from shear and torsion together, and its limit."""
    ref = cite("22.7.7.1")
    v = section.step("v", "Tegangan akibat geser", Vu / (web.bw * web.d), MPa)
    vt = section.step("vt", "Tegangan akibat torsi", Tu * tube.ph / (1.7 * tube.Aoh**2), MPa, ref)
    limit = phi * (Vc / (web.bw * web.d) + 0.66 * sqrt(concrete.fc))
    return (
        section.step("vu", "Tegangan gabungan", sqrt(v**2 + vt**2), MPa, ref),
        section.step("v_max", "Batas tegangan gabungan", limit, MPa, ref),
    )


def required_steel(section: Section, phi: Term, tube: Tube, Tu: Term, fyt: Term, fy: Term) -> tuple[Leaf, Leaf]:
    """At/s of one leg, and Al."""
    ref = cite("22.7.6.1")
    Ao = section.step("Ao", "Luas di dalam aliran geser", 0.85 * tube.Aoh, mm2, ref)
    At_s = section.step(
        "at",
        "Luas satu kaki torsi perlu per spasi",
        Tu / (2 * phi * Ao * fyt),
        mm2_mm,
        ref,
        prose("$At$/$s$; $theta$ = 45°"),
    )
    return At_s, section.step("Al", "Luas tulangan longitudinal torsi", At_s * tube.ph * fyt / fy, mm2, ref)


def least_longitudinal(
    section: Section, concrete: Concrete, tube: Tube, bw: Term, At_s: Term, fyt: Term, fy: Term
) -> Leaf:
    area = 0.42 * sqrt(concrete.fc) * tube.Acp / fy - maximum(At_s, 0.175 * bw / fyt) * tube.ph * fyt / fy
    return section.step("Al_min", "Luas longitudinal torsi minimum", area, mm2, cite("9.6.4.3"))
