"""Concrete and reinforcement: properties and limits (chapters 19 and 20)."""

from dataclasses import dataclass

from calcdoc.codes.register import cite
from calcdoc.sheet import Leaf, Quantity, Section, Term, constant, minimum, prose, sqrt
from calcdoc.sheet.units import MPa, kN_m3, mm

EPS_CU = 0.003
CONCRETE_WEIGHT = 24 * kN_m3.factor
_ROOT_FC_LIMIT = 8.3


@dataclass(frozen=True)
class Concrete:
    fc: Leaf
    lam: Leaf
    beta1: Leaf

    @property
    def root_fc(self) -> Term:
        """√fc for shear and development, where it counts for at most 8.3 MPa."""
        root = sqrt(self.fc)
        return root if root.value <= _ROOT_FC_LIMIT else minimum(root, _ROOT_FC_LIMIT)


@dataclass(frozen=True)
class Steel:
    fy: Leaf
    Es: Leaf
    eps_ty: Leaf


def concrete(section: Section, strength: float) -> Concrete:
    fc = section.given("fc", "Kuat tekan beton", strength, MPa)
    lam = section.given("lambda", "Faktor beton ringan", 1, note="beton normal")
    if fc.value > _ROOT_FC_LIMIT**2:
        section.note(prose("Untuk geser dan penyaluran, akar $fc$ dibatasi 8,3 MPa."), cite("22.5.3.1"))
    if section.sheet:
        origin = f" (dari {strength.typed})" if isinstance(strength, Quantity) and strength.typed else ""
        section.sheet.materials.append(("Beton", prose("$fc$ = {fc}{origin}", fc=fc, origin=origin)))
    return Concrete(fc, lam, stress_block_factor(section, fc))


def stress_block_factor(section: Section, fc: Leaf) -> Leaf:
    title, ref = "Faktor tinggi blok tegangan", cite("22.2.2.4.3")
    if fc.value <= 28:
        return section.given("beta1", title, 0.85, ref=ref, note=prose("$fc$ ≤ 28 MPa"))
    if fc.value >= 55:
        return section.given("beta1", title, 0.65, ref=ref, note=prose("$fc$ ≥ 55 MPa"))
    return section.step("beta1", title, 0.85 - 0.05 * (fc - 28) / 7, ref=ref, note=prose("28 < $fc$ < 55 MPa"))


def steel(section: Section, strength: float) -> Steel:
    fy = section.given("fy", "Kuat leleh tulangan", strength, MPa)
    Es = section.given("Es", "Modulus elastisitas tulangan", 200_000, MPa, cite("20.2.2.2"))
    if section.sheet:
        section.sheet.materials.append(("Baja tulangan", prose("$fy$ = {fy}; $Es$ = {Es}", fy=fy, Es=Es)))
    return Steel(fy, Es, section.step("eps_ty", "Regangan leleh tulangan", fy / Es, ref=cite("21.2.2")))


def concrete_weight(section: Section) -> Leaf:
    return section.given("gamma_c", "Berat jenis beton bertulang", CONCRETE_WEIGHT, kN_m3)


def concrete_modulus(section: Section, concrete: Concrete, stated: float | None = None) -> Leaf:
    title = "Modulus elastisitas beton"
    if stated is not None:
        return section.given("Ec", title, stated, MPa, note="ditetapkan")
    return section.step("Ec", title, 4700 * sqrt(concrete.fc), MPa, cite("19.2.2.1"))


def transverse_steel(section: Section, strength: float) -> Leaf:
    fyt = section.given("fyt", "Kuat leleh tulangan transversal", strength, MPa)
    if section.sheet:
        section.sheet.materials.append(("Baja sengkang", prose("$fyt$ = {fyt}", fyt=fyt)))
    return fyt


def check_deformed_ties(section: Section, deformed: bool) -> None:
    statement = "Sengkang berupa batang ulir." if deformed else "Batang polos hanya diizinkan untuk spiral."
    section.require("deformed_ties", "Jenis sengkang", deformed, statement, cite("20.2.1.1"), detailing=True)


def check_grades(section: Section, concrete: Concrete, steel: Steel) -> None:
    section.at_least("fc_min", "Mutu beton minimum", concrete.fc, constant(17, MPa), cite("19.2.1.1"), detailing=True)
    section.at_most("fy_max", "Batas kuat leleh", steel.fy, constant(550, MPa), cite("20.2.2.4a"), detailing=True)


def check_deformed(section: Section, deformed: bool) -> None:
    statement = "Tulangan utama berupa batang ulir." if deformed else "Batang polos tidak boleh menjadi tulangan utama."
    section.require("deformed", "Jenis tulangan", deformed, statement, cite("20.2.1.1"), detailing=True)


def check_cover(section: Section, cover: Leaf, exposure: str, db: float) -> None:
    """`exposure` is cast_on_soil, weather, interior (beams and columns) or interior_slab."""
    least, note = {
        "cast_on_soil": (75, "dicor langsung pada tanah"),
        "weather": (50 if db > 16 else 40, "terpapar cuaca atau tanah"),
        "interior": (40, "terlindung dari cuaca"),
        "interior_slab": (40 if db > 36 else 20, "terlindung dari cuaca"),
    }[exposure]
    required = section.given("cc_min", "Selimut beton minimum", least, mm, cite("20.6.1.3.1"), note)
    section.at_least("cover", "Selimut beton", cover, required, cite("20.6.1.3.1"), detailing=True)
