"""The sheet of a stair: a flight and its landings as one simply supported slab."""

from dataclasses import dataclass

from calcdoc.building.gravity import floors
from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import materials, serviceability
from calcdoc.inputs.context import Context
from calcdoc.members.slab import strip
from calcdoc.members.slab.preparation import refuse_thin
from calcdoc.members.span import deflection
from calcdoc.members.span.elastic import Steels
from calcdoc.members.stair.drawing import section_of
from calcdoc.members.stair.model import StairInput
from calcdoc.sheet import Leaf, Section, Sheet, Term, constant, maximum, sqrt, total
from calcdoc.sheet.units import kN, kN_m, kNm, kPa, m, mm

_PARTS = {"flight": "tangga", "landing": "bordes"}


@dataclass(frozen=True)
class _Beam:
    pieces: list[tuple[str, Leaf]]
    """From the lower support: flight or landing, and its length in plan."""
    length: Leaf

    def solve(self, section: Section, loads: dict[str, Leaf], name: str, title: str) -> tuple[Leaf, Leaf, Leaf]:
        """The two reactions and the largest moment."""
        pieces = [(loads[kind], length) for kind, length in self.pieces]

        def arm(index: int, last: int) -> Term:
            return total([pieces[index][1] / 2, *(length for _, length in pieces[index + 1 : last])])

        turning = total(w * length * arm(index, len(pieces)) for index, (w, length) in enumerate(pieces))
        RA = section.step("RA", "Reaksi tumpuan bawah", turning / self.length, kN)
        RB = section.step("RB", "Reaksi tumpuan atas", total(w * length for w, length in pieces) - RA, kN)
        passed, shear = 0, RA
        while shear.value > (weight := pieces[passed][0] * pieces[passed][1]).value and passed < len(pieces) - 1:
            passed += 1
            shear = section.step(f"V{passed}", f"Gaya geser di awal bagian {passed + 1}", shear - weight, kN)
        # The moment at the start of the piece where the shear changes sign, and the area of the shear from there.
        before = [RA * total(length for _, length in pieces[:passed])] if passed else []
        before += [-(w * length * arm(index, passed)) for index, (w, length) in enumerate(pieces[:passed])]
        return RA, RB, section.step(name, title, total([*before, shear**2 / (2 * pieces[passed][0])]), kNm)


def prepare(stair: StairInput, context: Context) -> StairInput:
    refuse_thin(
        stair.h,
        stair.cover,
        [[bars for bars in face if bars] for face in ([stair.top], [stair.bottom, stair.shrinkage])],
    )
    return stair


def calculate(stair: StairInput) -> Sheet:
    sheet = Sheet(stair.id, "stair", "Tangga", stair.description or "")
    front, data = sheet.section("Potongan dan tulangan"), sheet.section("Data perencanaan")
    front.figure("Potongan tangga (mm)", section_of(stair), height=62)
    riser = data.given("t_o", "Tinggi anak tangga", stair.riser, mm)
    tread = data.given("t_a", "Lebar anak tangga", stair.tread, mm)
    secant = data.step("k_α", "Panjang miring per panjang datar", sqrt(1 + (riser / tread) ** 2))
    beam = _describe_span(data, stair, tread)
    body = strip.describe(data, stair, stair.h, stair.cover)
    b = body.profile.b

    section = sheet.section("Beban per luas datar", "loads")
    dead = _dead_loads(section, stair, body.profile.h, riser, tread, secant, {kind for kind, _ in beam.pieces})
    live = floors.live_load(section, "stairs", stair.live)
    wu = {}
    for kind, load in dead.items():
        qu = floors.factored(section.under(kind), load, live)
        wu[kind] = section.step(f"wu_{kind}", f"Beban merata terfaktor {_PARTS[kind]}", qu * b, kN_m)

    section = sheet.section("Gaya dalam", "forces")
    RA, RB, Mu = beam.solve(section, wu, "Mu", "Momen lapangan terfaktor")
    Vu = section.step("Vu", "Gaya geser terfaktor", maximum(RA, RB), kN)
    for name, reaction in ("RA", RA), ("RB", RB):
        section.publish(name, reaction.value, kN)
    steels = [
        strip.check_flexure(sheet.section("Lentur lapangan", "span"), body, "lapangan", Mu, stair.bottom, "bottom")
    ]
    if stair.support == "fixed":
        hogging = section.step("Mu_neg", "Momen tumpuan terfaktor", wu["flight"] * beam.length**2 / 12, kNm)
        steels.append(
            strip.check_flexure(sheet.section("Lentur tumpuan", "support"), body, "tumpuan", hogging, stair.top, "top")
        )
    strip.check_shrinkage(sheet.section("Tulangan susut", "shrinkage"), body, stair.shrinkage, "shrinkage")
    strip.check_shear(sheet.section("Geser", "shear"), body, Vu, [steel[1] for steel in steels if steel], "")

    section = sheet.section("Tebal dan lendutan", "deflection")
    sloping = beam.length.to(mm) * secant
    if not deflection.spared(
        section, body, serviceability.least_depth(section, body.steel, sloping, "simple", slab=True), slab=True
    ):
        if steels[0]:
            wD = {k: section.step(f"wD_{k}", f"Beban mati merata {_PARTS[k]}", q * b, kN_m) for k, q in dead.items()}
            MD = beam.solve(section, wD, "MD", "Momen akibat beban mati")[2]
            service = deflection.Service(beam.length, MD, live * b * beam.length**2 / 8, secant * (constant(5) / 48))
            deflection.check_deflection(section, body, Steels(True, *steels[0]), service)
        else:
            section.unchecked("", deflection.TITLE, ["bottom"], "Tulangan belum diberikan.", cite("24.2.2"))
    bars = [bars for bars in (stair.bottom, stair.top, stair.shrinkage) if bars]
    strip.check_limits(sheet.section("Persyaratan bahan dan selimut"), body, bars)
    strip.summarise(front, body)
    _state_scope(sheet)
    return sheet


def _describe_span(section: Section, stair: StairInput, tread: Leaf) -> _Beam:
    count = section.given("n", "Jumlah anak tangga", stair.steps)
    pieces = [("flight", section.step("l_flight", "Panjang datar tangga", count * tread, m))]
    if stair.lower_landing:
        pieces.insert(0, ("landing", section.given("l_bottom", "Panjang bordes bawah", stair.lower_landing, m)))
    if stair.landing:
        pieces.append(("landing", section.given("l_top", "Panjang bordes atas", stair.landing, m)))
    return _Beam(pieces, section.step("l", "Panjang bentang", total(length for _, length in pieces), m))


def _dead_loads(
    section: Section, stair: StairInput, h: Leaf, riser: Leaf, tread: Leaf, secant: Leaf, kinds: set[str]
) -> dict[str, Leaf]:
    gamma, layers = materials.concrete_weight(section), floors.finishes(section, stair.layers)
    covering = [section.step("q_f", "Beban lapisan penutup", total(layers), kPa)] if layers else []
    terms = {
        "flight": [gamma * (h.to(m) * secant + riser.to(m) / 2), *(q * (1 + riser / tread) for q in covering)],
        "landing": [gamma * h.to(m), *covering],
    }
    return {
        kind: section.step(f"qD_{kind}", f"Beban mati {word}", total(terms[kind]), kPa)
        for kind, word in _PARTS.items()
        if kind in kinds
    }


def _state_scope(sheet: Sheet) -> None:
    sheet.assumptions += [
        "Tangga dan bordes bekerja sebagai satu pelat satu arah selebar 1 m, tanpa tumpuan pada tekukannya. Reaksi "
        "tumpuan vertikal, dan gaya aksial diabaikan.",
        "Anak tangga hanya menjadi beban. Tebal minimum dan lendutan memakai kemiringan tangga untuk seluruh bentang.",
        "Pada tekukan yang cekung, tulangan tarik disilangkan dan disalurkan ke sisi seberang, tidak dibengkokkan "
        "mengikuti tekukan.",
    ]
    sheet.exclusions.append(
        "Balok bordes, beban terpusat dan sandaran, getaran, gaya akibat simpangan gempa, serta penyaluran tulangan."
    )
