"""Axial strength (22.4)."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import Concrete, Steel
from calcdoc.sheet import Leaf, Section, Term
from calcdoc.sheet.units import kN


@dataclass(frozen=True)
class Cap:
    Pn_max: Leaf
    phi: Leaf
    phiPn_max: Leaf


def squash_load(concrete: Concrete, steel: Steel, Ag: Term, Ast: Term) -> Term:
    return 0.85 * concrete.fc * (Ag - Ast) + steel.fy * Ast


def compression_cap(section: Section, P0: Term, *, spiral: bool) -> Cap:
    share, factor, note = (0.85, 0.75, "spiral") if spiral else (0.8, 0.65, "sengkang ikat")
    Pn_max = section.step("Pn_max", "Kuat tekan nominal maksimum", share * P0, kN, cite("22.4.2.1"), note)
    phi = section.given("phi", "Faktor reduksi kekuatan", factor, ref=cite("21.2.2"), note=note)
    return Cap(Pn_max, phi, section.step("phiPn_max", "Kuat tekan desain maksimum", phi * Pn_max, kN))


def design_tension(section: Section, steel: Steel, Ast: Term) -> Leaf:
    return section.step("phiPnt", "Kuat tarik desain", 0.9 * steel.fy * Ast, kN, cite("22.4.3.1"))
