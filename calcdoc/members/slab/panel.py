"""A two-way panel on beams."""

from calcdoc.codes.register import cite
from calcdoc.mechanics.plate import plate_moments
from calcdoc.members.slab import stiffness, strip
from calcdoc.members.slab.model import Edges, SlabInput
from calcdoc.members.slab.preparation import AreaLoads
from calcdoc.members.slab.strip import Strip
from calcdoc.sheet import Leaf, Section, Sheet, Term, magnitude, prose
from calcdoc.sheet.units import kN, kNm, kPa

POISSON = 0.2
PLACES = {"lx": "lapangan arah x", "ly": "lapangan arah y", "tx": "tumpuan arah x", "ty": "tumpuan arah y"}
_KEYS = {"lx": "span_x", "ly": "span_y", "tx": "support_x", "ty": "support_y"}


def stated_moments(section: Section, slab: SlabInput) -> dict[str, Leaf]:
    return {
        key: section.given(f"M{key}", f"Momen {where}", magnitude(value), kNm, note="ditetapkan")
        for key, where in PLACES.items()
        if (value := getattr(slab.moments, f"M{key}"))
    }


def stated_shear(section: Section, slab: SlabInput) -> Leaf | None:
    if slab.moments is None or (Vu := slab.moments.Vu) is None:
        return None
    return section.given("Vu", "Gaya geser terfaktor", magnitude(Vu), kN, note="ditetapkan")


def check_strips(sheet: Sheet, slab: SlabInput, body: Strip, moments: dict[str, Leaf]) -> dict[str, tuple[Leaf, Leaf]]:
    """As and d, for each place that has a moment and bars."""
    found = {}
    for key, Mu in moments.items():
        face, axis = "bottom" if key[0] == "l" else "top", key[1]
        mat, where = getattr(slab, face), PLACES[key] if body.two_way else PLACES[key].split()[0]
        section = sheet.section(f"Lentur {where}", _KEYS[key])
        steel = strip.check_flexure(
            section, body, where, Mu, getattr(mat, axis), f"{face}.{axis}", mat.x if axis == "y" else None
        )
        if steel:
            found[key] = steel
    return found


def check_panel(sheet: Sheet, slab: SlabInput, body: Strip, lx: Leaf, ly: Leaf, loads: AreaLoads | None) -> None:
    assert slab.edges
    section = sheet.section("Momen pelat", "moments")
    moments = (
        stated_moments(section, slab) if slab.moments else _moments(section, slab, body, lx, ly, loads) if loads else {}
    )
    if not (slab.moments or loads):
        section.unchecked("", "Lentur", ["occupancy"], "Beban hidup belum diberikan.", cite("22.2.2.4.1"))
    steels = check_strips(sheet, slab, body, moments)

    section = sheet.section("Geser", "shear")
    Vu = stated_shear(section, slab)
    if Vu is None and loads:
        note = "seluruh beban dianggap menuju sisi panjang"
        Vu = section.step("Vu", "Gaya geser terfaktor", 1.15 * loads.qu * body.profile.b * lx / 2, kN, note=note)
    strip.check_shear(section, body, Vu, [d for _, d in steels.values()], "occupancy")

    section = sheet.section("Tebal pelat", "thickness")
    if slab.beams:
        found = stiffness.supports(section, body.profile.h, lx, ly, slab.edges, slab.beams)
        stiffness.check_thickness(section, body, lx, ly, found)
    else:
        section.unchecked("", "Tebal minimum", ["beams"], "Ukuran balok pemikul belum diberikan.", cite("8.3.1.2"))
    if "simple" in slab.edges.long + slab.edges.short:
        section.note(
            "Tepi tak menerus tetap memerlukan tulangan atas. Di sudut luar, pasang tulangan atas dan bawah sebesar "
            "tulangan lapangan terbesar, sejauh seperlima bentang panjang.",
            cite("8.7.3.1"),
            important=True,
        )
    sheet.assumptions.append(
        "Balok tidak melendut. Tepi menerus terjepit penuh, yaitu pelat di sebelahnya berbentang dan berbeban serupa."
    )


def _elastic(ratio: float, edges: Edges | None) -> dict[str, float]:
    """Without `edges`, all four are free to rotate."""
    pairs = (edges.long, edges.short) if edges else (["simple"] * 2,) * 2
    long, short = ((first == "continuous", second == "continuous") for first, second in pairs)
    found = plate_moments(ratio, long, short, POISSON)
    return {"lx": found.span_x, "ly": found.span_y, "tx": found.edge_x, "ty": found.edge_y}


def _moments(section: Section, slab: SlabInput, body: Strip, lx: Leaf, ly: Leaf, loads: AreaLoads) -> dict[str, Leaf]:
    ratio = section.step("r_yx", "Rasio bentang panjang terhadap pendek", ly / lx)
    b, qu = body.profile.b, loads.qu
    if slab.coefficients:
        coefficients = {
            key: section.given(f"C{key}", f"Koefisien momen {where}", value, note="ditetapkan")
            for key, where in PLACES.items()
            if (value := getattr(slab.coefficients, f"C{key}"))
        }
    else:
        section.note(
            prose(
                "Koefisien dihitung dari teori pelat tipis elastis dengan metode Ritz dan rasio Poisson $nu$ = {nu}, "
                "sebagai momen terbesar di seluruh panel. Bentuknya seperti tabel PBI 1971; nilainya dapat berbeda.",
                nu=POISSON,
            ),
            cite("plate-theory"),
        )
        coefficients = {
            key: section.found(f"C{key}", f"Koefisien momen {PLACES[key]}", 1000 * value)
            for key, value in _elastic(ratio.value, slab.edges).items()
            if value
        }
    weighted: dict[str, Term] = {key: C * qu for key, C in coefficients.items()}
    if not slab.coefficients and len(coefficients) > 2 and loads.live.value > 0.75 * loads.dead.value:
        section.note(
            prose(
                "Karena $qL$ > 0,75 $qD$, beban hidup berpola papan catur ditinjau: separuhnya bekerja pada panel yang "
                "semua tepinya bebas berputar."
            ),
            cite("6.4.3.2"),
        )
        half = section.step("q_a", "Separuh beban hidup terfaktor", 1.6 * loads.live / 2, kPa)
        for key, value in list(_elastic(ratio.value, None).items())[:2]:
            free = section.found(f"C{key}_0", f"Koefisien {PLACES[key]}, tepi bebas berputar", 1000 * value)
            # Freeing the edges of a long panel can lower its moment along y.
            if free.value > coefficients[key].value:
                weighted[key] = coefficients[key] * (qu - half) + free * half
    for key, C in coefficients.items():
        section.publish(f"C{key}", C.value)
    return {
        key: section.step(f"M{key}", f"Momen {PLACES[key]}", 0.001 * term * b * lx**2, kNm)
        for key, term in weighted.items()
    }
