"""A beam of a special or intermediate moment frame."""

from calcdoc.codes.combinations import gravity_with_earthquake
from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import confinement, flexure, frames, shear
from calcdoc.codes.sni2847.development import bar_area
from calcdoc.members.beam.body import Body, Steelwork
from calcdoc.members.beam.detailing import bar_spacing
from calcdoc.members.beam.flexure import strength
from calcdoc.members.beam.forces import Forces
from calcdoc.members.beam.imported import GRAVITY_SHEAR, Imported
from calcdoc.members.beam.layout import FACES, Beam
from calcdoc.members.beam.loading import Uniform
from calcdoc.members.span.statics import SIGNS
from calcdoc.members.zones import hoop_zones
from calcdoc.sheet import SCRATCH, ZERO, Leaf, Section, Sheet, Term, constant, magnitude, maximum, minimum, prose, total
from calcdoc.sheet.units import kN, kNm, m, mm, mm2, percent

Checked = list[tuple[Steelwork, Forces]]


def check_frame(
    sheet: Sheet, beam: Beam, body: Body, checked: Checked, uniform: Uniform | None, imported: Imported | None
) -> None:
    system, special = beam.system, beam.system == "SRPMK"
    section = sheet.section(f"Pendetailan {system}", "frame")
    ref = cite("18.6.3.1" if special else "18.4.2.2")
    steels = [steel for steel, _ in checked]
    if special:
        frames.check_special_materials(section, body.concrete, body.steel)
        least = section.step("b_min", "Lebar minimum", minimum(0.3 * body.profile.h, 250), mm, cite("18.6.2.1"))
        section.at_least("width", "Lebar balok SRPMK", body.profile.b, least, cite("18.6.2.1"), detailing=True)
    if any(len(steel.faces) < 2 for steel in steels):
        section.require("bars", "Tulangan menerus", False, "Sisi atas dan sisi bawah harus bertulangan.", ref)
        return
    missing = [f"sections.{key}" for key in FACES if any(steel.faces[key].db is None for steel in steels)]
    missing += ["sections.stirrups"] * any(steel.cut.input.stirrups is None for steel in steels)
    missing += ["sections"] * (
        not all(any(s.cut.stands_for(place) for s in steels) for place in ("support", "midspan"))
    )
    missing += ["span"] * (body.spans is None and imported is None)
    if missing:
        reason = "Perlu bentang bersih, serta penampang tumpuan dan lapangan dengan batang dan sengkangnya."
        section.unchecked("", f"Pendetailan {system}", missing, reason, ref)
        return

    ln = _clear_span(section, body, imported)
    if special:
        d = max((face.d for steel in steels for face in steel.faces.values()), key=lambda depth: depth.value)
        shortest = section.step("ln_min", "Bentang bersih minimum", 4 * d, m, cite("18.6.2.1"))
        section.at_least("span", "Bentang bersih SRPMK", ln, shortest, cite("18.6.2.1"), detailing=True)
    moments = _check_moments(section, body, steels, special)
    for steel in steels:
        _check_layout(section.under(steel.cut.name, f"Penampang {steel.cut.name}"), body, steel, special)
    ends, middle = (
        next(s for s in steels if s.cut.stands_for(place)).cut.input.stirrups for place in ("support", "midspan")
    )
    assert ends and middle
    zone = min(max(2 * body.profile.h.value, ln.value / 4), ln.value / 2)
    caption = "Daerah sengkang (mm); sengkang pertama paling jauh 50 mm dari muka kolom"
    section.figure(caption, hoop_zones(ln.value, body.profile.h.value, zone, ends, middle, 50), height=40)

    section = sheet.section(f"Geser {system}", "frame.shear")
    _check_shear(section, beam, body, checked, moments, ln, _gravity_shear(section, beam, body, uniform, imported))
    sheet.assumptions.append(
        prose(
            "Sengkang tumpuan dipasang sepanjang paling sedikit 2 $h$ dan seperempat bentang, berkait gempa 135°. "
            "Sendi plastis terbentuk di muka kolom."
            + " Tidak ada lewatan di dalam joint atau sejauh 2 $h$ darinya."
            * special
        )
    )


def _clear_span(section: Section, body: Body, imported: Imported | None) -> Leaf:
    """The shortest, which gives the largest shear."""
    lengths = [length.value for length in body.spans.lengths] if body.spans else []
    modelled = [float(imported.picked.lengths.min())] if imported else []
    note = "dari model" if min(lengths + modelled) not in lengths else ""
    return section.given("ln", "Bentang bersih terpendek", min(lengths + modelled), m, note=note)


def _check_moments(section: Section, body: Body, steels: list[Steelwork], special: bool) -> dict[str, Leaf]:
    """Returns the largest nominal moment of each sign at a support."""
    ref, (at_face, anywhere) = cite("18.6.3.2" if special else "18.4.2.2"), (2, 4) if special else (3, 5)
    found: dict[tuple[str, str], Leaf] = {}
    for steel in steels:
        for sign, word in SIGNS.items():
            Mn = strength(SCRATCH, body, steel, sign).Mn.value
            found[steel.cut.name, sign] = section.under(steel.cut.name).found(
                f"Mn_{sign}", f"Kuat lentur nominal {word}", Mn, kNm, steel.cut.name
            )
    supports = [steel.cut.name for steel in steels if steel.cut.stands_for("support")]
    for name in supports:
        least = section.under(name).step(
            "Mn_pos_min", "Kuat lentur positif minimum", found[name, "neg"] / at_face, kNm, ref
        )
        section.at_least(f"{name}.reversal", f"Momen balik di muka kolom, {name}", found[name, "pos"], least, ref,
                         detailing=True, remedy="Tambah tulangan bawah.")  # fmt: skip
    largest = {sign: max((found[name, sign] for name in supports), key=lambda Mn: Mn.value) for sign in SIGNS}
    least = section.step(
        "Mn_min", "Kuat lentur minimum di sepanjang bentang", maximum(*largest.values()) / anywhere, kNm, ref
    )
    section.at_least(
        "moments",
        "Kuat lentur di sepanjang bentang",
        min(found.values(), key=lambda Mn: Mn.value),
        least,
        ref,
        detailing=True,
    )
    return largest


def _check_layout(section: Section, body: Body, steel: Steelwork, special: bool) -> None:
    name, hoop, b = steel.cut.name, steel.cut.input.stirrups, body.profile.b
    assert hoop
    ref = cite("18.6.3.1" if special else "18.4.2.2")
    count = section.found(
        "n_min", "Jumlah batang tersedikit pada satu sisi", min(len(f.rows[0].diameters) for f in steel.faces.values())
    )
    section.at_least("count", f"Batang menerus, {name}", count, constant(2), ref, detailing=True)
    if special:
        light, heavy = sorted(steel.faces.values(), key=lambda face: face.As.value / face.d.value)
        least = flexure.beam_minimum_steel(section, body.concrete, body.steel, b, light.d)
        section.at_least("minimum", f"Tulangan minimum SRPMK, {name}", light.As, least, ref, detailing=True)
        rho = section.step("rho", "Rasio tulangan", heavy.As / (b * heavy.d), percent)
        section.at_most("maximum", f"Tulangan maksimum SRPMK, {name}", rho, constant(2.5, percent), ref, detailing=True)
    d = min((face.d for face in steel.faces.values()), key=lambda depth: depth.value)
    s = section.given("s", "Spasi sengkang", hoop.spacing or 0, mm)
    if steel.cut.stands_for("support"):
        sizes = (size for face in steel.faces.values() for row in face.rows for size in row.diameters)
        db = section.given("db_l", "Diameter batang lentur terkecil", min(sizes), mm)
        widest, ref = (
            frames.beam_hoop_spacing(section, d, db, steel.ds, special=special),
            cite("18.6.4.4" if special else "18.4.2.4"),
        )
    else:
        ref = cite("18.6.4.6" if special else "18.4.2.5")
        widest = section.step("s_max", "Spasi maksimum", d / 2, mm, ref)
    section.at_most("spacing", f"Spasi sengkang gempa, {name}", s, widest, ref, detailing=True)
    if special and steel.cut.stands_for("support"):
        needed = section.found("n_s_min", "Jumlah kaki perlu", max(_legs_needed(body, steel, key) for key in FACES),
                               note="batang sudut dan berselang; jarak ≤ 350 mm")  # fmt: skip
        legs = section.given("n_s", "Jumlah kaki sengkang", hoop.count or 2)
        section.at_least(
            "legs",
            f"Kaki pengekang, {name}",
            legs,
            needed,
            cite("18.6.4.2"),
            detailing=True,
            remedy="Tambah ikat silang.",
        )


def _legs_needed(body: Body, steel: Steelwork, key: str) -> int:
    sizes, gap = steel.faces[key].rows[0].diameters, bar_spacing(SCRATCH, body, steel, steel.faces[key]).value
    if 2 * gap > 350:
        return len(sizes)
    return len(confinement.bars_to_hold([gap * at for at in range(len(sizes))], sizes))


def _gravity_shear(
    section: Section, beam: Beam, body: Body, uniform: Uniform | None, imported: Imported | None
) -> Leaf | None:
    factors = gravity_with_earthquake(beam.quake)
    supports = [cut.input for cut in beam.cuts if cut.stands_for("support")]
    if stated := [magnitude(cut.Vg) for cut in supports if cut.Vg is not None]:
        return section.given("Vg", GRAVITY_SHEAR, max(stated), kN)
    if imported and (Vg := imported.gravity_shear(section)) is not None:
        return Vg
    sums = [
        total(
            factors[kind] * constant(forces.V / kN.factor, kN)
            for case, kind in (("D", "D"), ("SIDL", "D"), ("L", "L"))
            if (forces := cases.present().get(case))
        )
        for cut in supports
        if (cases := cut.load_cases) and "V" in cases.D.model_fields_set
    ]
    if sums:
        return section.step(
            "Vg", GRAVITY_SHEAR, abs(max(sums, key=lambda term: abs(term.value))), kN, cite("1726 4.2.2.3")
        )
    if uniform and body.spans:
        load = total([factors["D"] * uniform.dead, uniform.floor])
        longest = max(body.spans.lengths, key=lambda length: length.value)
        return section.step("Vg", GRAVITY_SHEAR, load * longest / 2, kN, cite("1726 4.2.2.3"))
    return None


def _check_shear(
    section: Section, beam: Beam, body: Body, checked: Checked, moments: dict[str, Leaf], ln: Leaf, Vg: Leaf | None
) -> None:
    special = beam.system == "SRPMK"
    ref = cite("18.6.5.1" if special else "18.4.2.3")
    if Vg is None:
        section.unchecked("", "Geser gempa", ["sections.Vg"], "Gaya geser akibat gravitasi belum diberikan.", ref)
        return
    if special:
        supports = [steel for steel, _ in checked if steel.cut.stands_for("support")]
        moments = {sign: _largest_probable_moment(section, body, supports, sign) for sign in SIGNS}
    sway = section.step("V_E", "Gaya geser akibat sendi plastis", (moments["neg"] + moments["pos"]) / ln, kN, ref)
    Ve = section.step("Ve", "Gaya geser desain gempa", sway + Vg, kN, ref)
    section.publish("Ve", Ve.value, kN)
    phi = shear.shear_phi(section)
    for steel, forces in checked:
        name, hoop = steel.cut.name, steel.cut.input.stirrups
        assert hoop
        part = section.under(name, f"Penampang {name}")
        demand = part.step(
            "Vu_E", "Gaya geser yang menentukan", Ve if forces.Vu is None else maximum(Ve, forces.Vu), kN
        )
        web = shear.Web(body.profile.b, min((face.d for face in steel.faces.values()), key=lambda d: d.value))
        Vc: Term = ZERO
        # Of the two shears the smaller is the more likely to be half earthquake, so Ve decides.
        if special and steel.cut.stands_for("support") and sway.value >= 0.5 * Ve.value:
            part.note(prose("$V_E$ ≥ 0,5 $Ve$ dan gaya aksial kecil, sehingga $Vc$ = 0."), cite("18.6.5.2"))
        else:
            Vc = shear.concrete_shear(part, body.concrete, web.bw, web.d)
        s = part.given("s", "Spasi sengkang", hoop.spacing or 0, mm)
        Av: Term = (hoop.count or 2) * bar_area(steel.ds)
        if forces.At_s is not None:
            Av = (hoop.count or 2) * maximum(bar_area(steel.ds) - forces.At_s * s, 0)
        Av = part.step(
            "Av", "Luas kaki sengkang", Av, mm2, note="" if forces.At_s is None else "setelah dikurangi torsi"
        )
        Vs, limit = shear.stirrup_shear(part, web, Av, s, body.fyt), shear.stirrup_shear_limit(part, body.concrete, web)
        part.at_most("", f"Geser gempa, {name}", demand, shear.design_shear(part, phi, Vc, Vs, limit), ref,
                     remedy="Rapatkan sengkang atau tambah kakinya.")  # fmt: skip


def _largest_probable_moment(section: Section, body: Body, steels: list[Steelwork], sign: str) -> Leaf:
    strongest = max(steels, key=lambda steel: probable_moment(SCRATCH, body, steel, sign).value)
    return probable_moment(section, body, strongest, sign)


def probable_moment(section: Section, body: Body, steel: Steelwork, sign: str) -> Leaf:
    face, flange = steel.tension(sign), body.profile.flange
    assert face
    width = flange[0] if flange and sign == "pos" else body.profile.b
    return frames.probable_moment(section, sign, SIGNS[sign], body.concrete.fc, body.steel.fy, face.As, width, face.d)
