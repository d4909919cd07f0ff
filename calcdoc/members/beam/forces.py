"""The forces on one section of a beam: given, combined from its cases, or from the uniform loads."""

from dataclasses import dataclass, field

from calcdoc.codes.register import cite
from calcdoc.loads import Loading, gather
from calcdoc.members.beam.body import Body, Steelwork
from calcdoc.members.beam.imported import KINDS, Imported
from calcdoc.members.beam.layout import Beam
from calcdoc.members.beam.loading import Uniform
from calcdoc.members.span.statics import SIGNS, Envelope
from calcdoc.sheet import Caution, Leaf, Section, Term, magnitude
from calcdoc.sheet.units import Unit, kN, kNm


@dataclass
class Forces:
    """Magnitudes. A sign or force that does not occur is left out or None."""

    moments: dict[str, Leaf] = field(default_factory=dict)
    service: dict[str, Leaf] = field(default_factory=dict)
    Vu: Leaf | None = None
    Tu: Leaf | None = None
    At_s: Leaf | None = None
    """What torsion takes of each leg, once it is known."""
    closed: set[str] = field(default_factory=set)
    """The signs that the service combinations are known not to reach."""
    has_moment: bool = False
    """Whether the moment is known at all; it may be known to be zero."""


def _largest(
    section: Section,
    name: str,
    title: str,
    unit: Unit,
    given: list[float],
    combined: list[Loading],
    key: str,
    sign: int,
) -> Leaf | None:
    """In the sense of `sign`, or of either if that is 0."""

    def size(value: float) -> float:
        return sign * value if sign else abs(value)

    best = max(given, key=size, default=None)
    loading = max(combined, key=lambda each: size(each.value(key)), default=None)
    if loading and size(loading.value(key)) > (0 if best is None else max(size(best), 0)):
        if not isinstance(loading.components[key], Term):
            return section.given(name, title, abs(loading.value(key)), unit, note=loading.name)
        return section.step(name, title, abs(loading.state(section.under(name), key)), unit, note=loading.name)
    if best is None or size(best) < 0 or (sign and not best):
        return None
    return section.given(name, title, magnitude(best), unit)


def section_forces(
    section: Section, beam: Beam, body: Body, steel: Steelwork, uniform: tuple[Uniform, Envelope] | None,
    imported: Imported | None,
) -> Forces:  # fmt: skip
    given = steel.cut.input
    service: list[Loading] = []
    factored: list[Loading] = []
    if given.load_cases:
        service, factored = gather(section.under("cases"), [], [], given.load_cases, KINDS, beam.quake)
    for loading in imported.governing(section, given.place) if imported else ():
        (factored if loading.factored else service).append(loading)
    service = [loading for loading in service if not loading.lateral]
    stated = {
        key
        for forces in (given.load_cases.present().values() if given.load_cases else ())
        for key in forces.model_fields_set
    }
    stated |= {"M", "V"} if imported and imported.factored else set()
    found = Forces(has_moment=bool(given.Mu) or "M" in stated)
    for (sign, word), sense in zip(SIGNS.items(), (1, -1), strict=True):
        for target, symbol, state, values, loadings in (
            (found.moments, "Mu", "terfaktor", given.Mu, factored),
            (found.service, "Ms", "layan", given.Ms, service),
        ):
            leaf = _largest(section, f"{symbol}_{sign}", f"Momen {word} {state}", kNm, values, loadings, "M", sense)
            if leaf is not None:
                target[sign] = leaf
    if service and not given.Mu and ("M" in stated or imported):
        found.closed = set(SIGNS) - set(found.service)
    shears = given.Vu or ([0.0] if "V" in stated else [])
    found.Vu = _largest(section, "Vu", "Gaya geser terfaktor", kN, shears, factored, "V", 0)
    found.Tu = _largest(section, "Tu", "Torsi terfaktor", kNm, given.Tu, factored, "T", 0)
    if uniform:
        _from_uniform(section, body, steel, found, *uniform)
    return found


def _from_uniform(
    section: Section, body: Body, steel: Steelwork, found: Forces, loads: Uniform, envelope: Envelope
) -> None:
    assert body.spans
    place, cantilever = steel.cut.input.place, body.spans.support == "cantilever"
    if found.has_moment:
        _warn_of_other_loads(section, steel, found, envelope)
    else:
        found.has_moment = True
        # A cantilever hogs all along, so its outer part takes the support's moment too.
        signs = {"support": ["neg"], "midspan": ["neg" if cantilever else "pos"]}.get(place, list(SIGNS))
        for sign in signs:
            if (at := body.spans.worst(sign)) and envelope.moments[sign].value:
                found.moments[sign] = section.found(
                    f"Mu_{sign}",
                    f"Momen {SIGNS[sign]} terfaktor",
                    envelope.moments[sign].value,
                    kNm,
                    "dari beban merata",
                )
                if sign not in found.service:
                    moment = at.moment(loads.dead + loads.live)
                    found.service[sign] = section.step(f"Ms_{sign}", f"Momen {SIGNS[sign]} layan", moment, kNm)
    if found.Vu is None:
        shear: Term = envelope.Vu
        note, ref = "di tumpuan", None
        if place == "midspan":
            shear, note = shear - envelope.wu * envelope.length / 4, "pada seperempat bentang"
        elif body.given.shear_at_d:
            d = min((face.d for face in steel.faces.values()), key=lambda depth: depth.value)
            shear, note, ref = shear - envelope.wu * d, "sejauh tinggi efektif dari tumpuan", cite("9.4.3.2")
        found.Vu = section.step("Vu", "Gaya geser terfaktor", shear, kN, ref, note)


def _warn_of_other_loads(section: Section, steel: Steelwork, found: Forces, envelope: Envelope) -> None:
    name = steel.cut.name
    given, derived = (
        moments["pos"].value if "pos" in moments else None for moments in (found.moments, envelope.moments)
    )
    if given and derived and not 0.8 <= given / derived <= 1.25:
        section.warn(
            Caution(
                f"section {name} gives Mu = {given / 1e6:.4g} kNm, but line_loads give {derived / 1e6:.4g}; strength "
                "uses the first and deflection the second, so check both",
                f"Momen yang diberikan untuk penampang {name} berbeda jauh dari momen akibat beban merata. Kekuatan "
                "memakai momen yang diberikan; lendutan memakai beban merata.",
                ("line_loads",),
            )
        )
