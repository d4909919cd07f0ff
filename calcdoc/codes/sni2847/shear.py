"""One-way and two-way shear (22.5, 22.6) and the transfer of moment by shear (8.4)."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import Concrete
from calcdoc.sheet import Leaf, Section, Term, constant, holds, maximum, minimum, prose, sqrt, total
from calcdoc.sheet.units import MPa, kN, kNm, mm, mm2


@dataclass(frozen=True)
class Web:
    bw: Term
    d: Term


def shear_phi(section: Section) -> Leaf:
    return section.given("phi", "Faktor reduksi kekuatan", 0.75, ref=cite("21.2.1"), note="geser")


def concrete_shear(section: Section, concrete: Concrete, bw: Term, d: Term) -> Leaf:
    return section.step("Vc", "Kuat geser beton", 0.17 * concrete.lam * concrete.root_fc * bw * d, kN, cite("22.5.5.1"))


def concrete_shear_with_axial(section: Section, concrete: Concrete, bw: Term, d: Term, Nu: Term, Ag: Term) -> Leaf:
    """`Nu` is positive in compression."""
    if holds(Nu.value >= 0):
        factor, clause = 1 + Nu / (14 * Ag), "22.5.6.1"
    else:
        factor, clause = maximum(1 + Nu / (3.5 * Ag), 0), "22.5.7.1"
    strength = 0.17 * factor * concrete.lam * concrete.root_fc * bw * d
    return section.step("Vc", "Kuat geser beton", strength, kN, cite(clause))


def detailed_concrete_shear(
    section: Section, concrete: Concrete, web: Web, h: Term, As: Term, Ag: Term, Nu: Term, Vu: Term, Mu: Term
) -> Leaf:
    """Under compression. `Vu` and `Mu` are magnitudes."""
    ref, bw, d, root = cite("22.5.6.1 detailed"), web.bw, web.d, concrete.root_fc
    title = "Kuat geser beton menurut cara rinci"
    Mm = section.step("Mm", "Momen setelah dikurangi pengaruh tekan", Mu - Nu * (4 * h - d) / 8, kNm, ref)
    bound = 0.29 * concrete.lam * root * bw * d * sqrt(1 + 0.29 * Nu / Ag)
    if holds(Mm.value <= 0):
        return section.step("Vc_detailed", title, bound, kN, ref, prose("$Mm$ ≤ 0"))
    upper = section.step("Vc_max", "Batas atas kuat geser beton", bound, kN, ref)
    rho = section.step("rho_w", "Rasio tulangan tarik", As / (bw * d))
    strength = (0.16 * concrete.lam * root + 17 * rho * Vu * d / Mm) * bw * d
    return section.step("Vc_detailed", title, minimum(strength, upper), kN, ref)


def shear_yield(fyt: Leaf) -> Term:
    """The yield strength that shear and torsion may count on (Table 20.2.2.4a)."""
    return fyt if fyt.value <= 420 else minimum(fyt, constant(420, MPa))


def stirrup_shear(section: Section, web: Web, Av: Term, s: Term, fyt: Leaf) -> Leaf:
    return section.step("Vs", "Kuat geser sengkang", Av * shear_yield(fyt) * web.d / s, kN, cite("22.5.10.5.3"))


def stirrup_shear_limit(section: Section, concrete: Concrete, web: Web) -> Leaf:
    limit = 0.66 * sqrt(concrete.fc) * web.bw * web.d
    return section.step("Vs_max", "Batas kuat geser sengkang", limit, kN, cite("22.5.1.2"))


def design_shear(section: Section, phi: Term, Vc: Term, Vs: Term, Vs_max: Term) -> Leaf:
    counted = Vs if Vs.value <= Vs_max.value else minimum(Vs, Vs_max)
    return section.step("phiVn", "Kuat geser desain", phi * total([Vc, counted]), kN, cite("22.5.1.1"))


def section_shear_limit(section: Section, phi: Term, Vc: Term, Vs_max: Term) -> Leaf:
    return section.step("phiVn_max", "Batas geser penampang", phi * (Vc + Vs_max), kN, cite("22.5.1.2"))


def required_stirrup_shear(section: Section, phi: Term, Vu: Term, Vc: Term) -> Leaf:
    return section.step("Vs_req", "Geser yang harus dipikul sengkang", maximum(Vu / phi - Vc, 0), kN)


def minimum_stirrups(section: Section, concrete: Concrete, web: Web, s: Term, fyt: Leaf, clause: str) -> Leaf:
    area = maximum(0.062 * sqrt(concrete.fc), 0.35) * web.bw * s / shear_yield(fyt)
    return section.step("Av_min", "Luas sengkang minimum", area, mm2, cite(clause))


def stirrup_spacing_limit(section: Section, concrete: Concrete, web: Web, Vs_req: Term, clause: str) -> Leaf:
    ref = cite(clause)
    bound = 0.33 * sqrt(concrete.fc) * web.bw * web.d
    heavy = Vs_req.value > section.step("Vs_limit", "Batas geser untuk spasi sengkang", bound, kN, ref).value
    spacing = minimum(web.d / 4, 300) if heavy else minimum(web.d / 2, 600)
    note = prose(f"$Vs_req$ {'>' if heavy else '≤'} $Vs_limit$")
    return section.step("s_max", "Spasi maksimum", spacing, mm, ref, note)


def two_way_stress(section: Section, concrete: Concrete, beta: Term, sides: int, bo: Term, d: Term) -> Leaf:
    """vc on a critical section with 4, 3 or 2 `sides`. `beta` is the column's long side over its short side."""
    factor, place = {4: (40, "kolom dalam"), 3: (30, "kolom tepi"), 2: (20, "kolom sudut")}[sides]
    alpha_s = section.given("alpha_s", "Faktor letak kolom", factor, ref=cite("22.6.5.3"), note=place)
    least = minimum(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / bo))
    title = "Tegangan geser dua arah yang dipikul beton"
    return section.step("vc", title, least * concrete.lam * concrete.root_fc, MPa, cite("22.6.5.2"))


def transfer_shares(section: Section, axis: str, b1: Term, b2: Term) -> tuple[Leaf, Leaf]:
    """γf and γv of the moment about `axis`; `b1` is the side of the critical section in the plane of that moment."""
    gamma_f = section.step(
        f"gamma_f{axis}", f"Bagian momen sumbu {axis} yang dipikul lentur",
        1 / (1 + constant(2) / 3 * sqrt(b1 / b2)), ref=cite("8.4.2.3.2"),
    )  # fmt: skip
    gamma_v = section.step(
        f"gamma_v{axis}", f"Bagian momen sumbu {axis} yang dipikul geser",
        1 - gamma_f, ref=cite("8.4.4.2.2"),
    )  # fmt: skip
    return gamma_f, gamma_v
