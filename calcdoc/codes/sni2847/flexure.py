"""Flexure by the closed formulas (21.2.2, 22.2), minimum steel, and plain concrete (14.5)."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847.materials import EPS_CU, Concrete, Steel
from calcdoc.sheet import SCRATCH, Leaf, Section, Term, constant, holds, maximum, minimum, prose, sqrt
from calcdoc.sheet.units import MPa, kN, kNm, mm, mm2, mm3

TENSION_CONTROLLED = 0.005


@dataclass(frozen=True)
class Strength:
    Mn: Leaf
    phiMn: Leaf
    eps_t: Leaf


@dataclass(frozen=True)
class Overhang:
    """The part of a compressed flange beside the web."""

    force: Leaf
    thickness: Term


def overhang(section: Section, concrete: Concrete, bf: Term, bw: Term, hf: Term) -> Overhang:
    force = 0.85 * concrete.fc * (bf - bw) * hf
    return Overhang(section.step("Cf", "Gaya tekan sayap di luar badan", force, kN, cite("22.2.2.4.1")), hf)


def design_moment(section: Section, steel: Steel, moment: Term, eps_t: Leaf) -> Strength:
    Mn = section.step("Mn", "Kuat lentur nominal", moment, kNm, cite("22.2.2.4.1"))
    phi = flexure_phi(section, steel, eps_t)
    return Strength(Mn, section.step("phiMn", "Kuat lentur desain", phi * Mn, kNm), eps_t)


def net_strain(section: Section, dt: Term, c: Term) -> Leaf:
    return section.step("eps_t", "Regangan tarik neto tulangan", EPS_CU * (dt - c) / c, ref=cite("22.2.2.1"))


def yielding_steel(
    section: Section, concrete: Concrete, steel: Steel, As: Term, b: Term, d: Term, dt: Term, flange: Overhang | None
) -> Strength:
    """Tension steel only, all of it yielded. `dt` is the depth of its outer layer."""
    block, pull = cite("22.2.2.4.1"), As * steel.fy
    web = pull - flange.force if flange else pull
    a = section.step("a", "Tinggi blok tegangan", web / (0.85 * concrete.fc * b), mm, block)
    c = section.step("c", "Kedalaman garis netral", a / concrete.beta1, mm, block)
    moment = web * (d - a / 2) + flange.force * (d - flange.thickness / 2) if flange else web * (d - a / 2)
    return design_moment(section, steel, moment, net_strain(section, dt, c))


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
    """A rectangle with one layer of tension steel."""
    if (strength := yielding_steel(SCRATCH, concrete, steel, As, b, d, d, None)).eps_t.value >= steel.eps_ty.value:
        return yielding_steel(section, concrete, steel, As, b, d, d, None) if section.sheet else strength
    block = cite("22.2.2.4.1")
    section.note("Tulangan tarik tidak leleh; garis netral dihitung dari keserasian regangan.")
    Fs = section.step("Fs", "Gaya tulangan pada regangan 0,003", EPS_CU * steel.Es * As, kN)
    ce = section.step("ce", "Kedalaman tekan yang mengimbanginya", Fs / (0.85 * concrete.fc * concrete.beta1 * b), mm)
    c = section.step("c", "Kedalaman garis netral", (sqrt(ce**2 + 4 * ce * d) - ce) / 2, mm, block)
    a = section.step("a", "Tinggi blok tegangan", concrete.beta1 * c, mm, block)
    eps_t = net_strain(section, d, c)
    stress = section.step("fs", "Tegangan tulangan tarik", steel.Es * eps_t, MPa)
    return design_moment(section, steel, As * stress * (d - a / 2), eps_t)


def deepest_block(concrete: Concrete, d: Term) -> Term:
    """That of a tension-controlled section, whose c is 0.375 d."""
    return 0.375 * concrete.beta1 * d


def tension_controlled(concrete: Concrete, Mu: Term, b: Term, d: Term) -> bool:
    """Whether tension steel alone can carry Mu with φ = 0.9."""
    a = deepest_block(concrete, d)
    return bool(Mu.value <= (0.9 * 0.85 * concrete.fc * a * b * (d - a / 2)).value)


def required_steel(
    section: Section, concrete: Concrete, steel: Steel, Mu: Term, b: Term, d: Term, flange: Overhang | None = None
) -> Leaf | None:
    """None if tension steel alone cannot give a tension-controlled section. With `flange`, Mu is the web's part."""
    Rn = section.step("Rn", "Koefisien tahanan lentur", Mu / (0.9 * b * d**2), MPa, note=prose("dengan $phi$ = 0,9"))
    if not tension_controlled(concrete, Mu, b, d):
        section.note("Momen ini melampaui kemampuan penampang terkendali tarik; luas tulangan perlu tidak dihitung.")
        return None
    block = 0.85 * concrete.fc
    area = block * b * d / steel.fy * (1 - sqrt(1 - 2 * Rn / block))
    area = area + flange.force / steel.fy if flange else area
    return section.step("As_req", "Luas tulangan perlu", area, mm2, cite("22.2.2.4.1"))


def required_double_steel(
    section: Section, concrete: Concrete, steel: Steel, Mu: Term, b: Term, d: Term, d_prime: Term,
    flange: Overhang | None,
) -> tuple[Leaf, Leaf] | None:  # fmt: skip
    """Tension and compression steel at the limit of tension control; None if the latter would barely be stressed."""
    ref = cite("22.2.2.4.1")
    a = section.step("a_max", "Tinggi blok pada batas terkendali tarik", deepest_block(concrete, d), mm, cite("21.2.2"))
    Cc = section.step("Cc_max", "Gaya tekan beton pada batas itu", 0.85 * concrete.fc * a * b, kN, ref)
    Mn = section.step("Mn_max", "Kuat lentur pada batas itu", Cc * (d - a / 2), kNm)
    stress = minimum(600 * (1 - concrete.beta1 * d_prime / a), steel.fy)
    if stress.value <= 2 * concrete.fc.value:
        section.note("Tulangan tekan terlalu dekat ke garis netral; luas tulangan perlu tidak dihitung.")
        return None
    fs = section.step("fs_prime", "Tegangan tulangan tekan", stress, MPa)
    Cs = section.step("Cs", "Gaya tulangan tekan perlu", (Mu / 0.9 - Mn) / (d - d_prime), kN)
    net = fs - 0.85 * concrete.fc if d_prime.value < a.value else fs
    compression = section.step("As_prime_req", "Luas tulangan tekan perlu", Cs / net, mm2)
    pull = Cc + Cs + flange.force if flange else Cc + Cs
    return section.step("As_req", "Luas tulangan perlu", pull / steel.fy, mm2, ref), compression


def beam_minimum_steel(section: Section, concrete: Concrete, steel: Steel, bw: Term, d: Term) -> Leaf:
    area = maximum(0.25 * sqrt(concrete.fc), 1.4) * bw * d / steel.fy
    return section.step("As_min", "Luas tulangan minimum", area, mm2, cite("9.6.1.2"))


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
