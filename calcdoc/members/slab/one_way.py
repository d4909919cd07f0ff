"""A one-way or cantilever slab."""

from calcdoc.codes.register import cite
from calcdoc.members.slab import strip
from calcdoc.members.slab.model import SlabInput
from calcdoc.members.slab.panel import check_strips, stated_moments, stated_shear
from calcdoc.members.slab.preparation import AreaLoads
from calcdoc.members.slab.strip import Strip
from calcdoc.members.span import deflection
from calcdoc.members.span.elastic import Steels
from calcdoc.members.span.statics import Spans, uniform_forces
from calcdoc.sheet import Leaf, Sheet
from calcdoc.sheet.units import kN_m


def check_one_way(sheet: Sheet, slab: SlabInput, body: Strip, spans: Spans, loads: AreaLoads | None) -> None:
    section, b = sheet.section("Gaya dalam", "moments"), body.profile.b
    moments: dict[str, Leaf] = {}
    Vu = stated_shear(section, slab)
    if slab.moments:
        moments = stated_moments(section, slab)
        for key, sign in ("Mlx", "pos"), ("Mtx", "neg"):
            occurs = spans.support != ("cantilever" if sign == "pos" else "simple")
            if occurs and key not in slab.moments.model_fields_set:
                section.unchecked(sign, "Lentur", [f"moments.{key}"], "Salah satu momen belum diberikan.")
    elif loads:
        wu = section.step("wu", "Beban merata terfaktor", loads.qu * b, kN_m)
        envelope = uniform_forces(section, spans, wu, loads.dead, loads.live)
        moments = {{"pos": "lx", "neg": "tx"}[sign]: Mu for sign, Mu in envelope.moments.items()}
        Vu = envelope.Vu
    else:
        section.unchecked("", "Lentur", ["occupancy"], "Beban hidup belum diberikan.", cite("22.2.2.4.1"))
    steels = check_strips(sheet, slab, body, moments)
    strip.check_shrinkage(sheet.section("Tulangan susut", "shrinkage"), body, slab.bottom.y or slab.top.y, "bottom.y")
    source = "moments.Vu" if slab.moments else "occupancy"
    strip.check_shear(sheet.section("Geser", "shear"), body, Vu, [d for _, d in steels.values()], source)

    section = sheet.section("Tebal dan lendutan", "deflection")
    if deflection.spared(section, body, deflection.least_depth(section, body, spans), slab=True):
        return
    sagging = spans.support != "cantilever"
    steel = steels.get("lx" if sagging else "tx")
    if loads and steel and not slab.moments:
        roof = slab.occupancy == "roof"
        deflection.check_spans(section, body, spans, Steels(sagging, *steel), loads.dead * b, loads.live * b, roof)
    else:
        reason = "Lendutan hanya dihitung dari beban merata, dengan tulangan yang lengkap."
        section.unchecked("", deflection.TITLE, [], reason, cite("24.2.2"))
