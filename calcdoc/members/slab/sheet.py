"""The sheet of a slab."""

from calcdoc.members.slab import drawings, strip
from calcdoc.members.slab.model import SlabInput
from calcdoc.members.slab.one_way import check_one_way
from calcdoc.members.slab.panel import check_panel
from calcdoc.members.slab.preparation import area_loads
from calcdoc.members.span.statics import describe_spans
from calcdoc.sheet import Sheet
from calcdoc.sheet.units import kPa, m


def calculate(slab: SlabInput) -> Sheet:
    kind = "dua arah" if slab.lx else "kantilever" if slab.support == "cantilever" else "satu arah"
    sheet = Sheet(slab.id, "slab", f"Pelat {kind}", slab.description or "")
    front, data = sheet.section("Gambar dan tulangan"), sheet.section("Data perencanaan")
    spans = describe_spans(data, slab, slab=True)
    sides = [data.given(f"l{a}", f"Bentang arah {a}", span, m) for a, span in (("x", slab.lx), ("y", slab.ly)) if span]
    body = strip.describe(data, slab, slab.h, slab.cover, two_way=spans is None)
    section = sheet.section("Beban")
    if loads := area_loads(section, slab, body.profile.h):
        section.publish("qu", loads.qu.value, kPa)
    if spans:
        caption = "Potongan pelat (mm); tebal tidak berskala" + (", tiga bentang pertama" if slab.spans[3:] else "")
        front.figure(caption, drawings.strip(slab), height=36)
        check_one_way(sheet, slab, body, spans, loads)
    else:
        front.figure("Denah panel (mm); tepi berarsir menerus", drawings.panel(slab), height=62)
        check_panel(sheet, slab, body, sides[0], sides[1], loads)
    bars = [bars for mat in (slab.top, slab.bottom) for _, bars in mat if bars]
    strip.check_limits(sheet.section("Persyaratan bahan dan selimut"), body, bars)
    strip.summarise(front, body)
    sheet.assumptions += [
        "Beban merata di seluruh pelat. Gaya dan luas tulangan berlaku untuk lajur selebar 1 m.",
        "Tulangan arah x terletak di lapis luar. Tulangan tekan tidak diperhitungkan, dan tidak ada tulangan geser.",
        *(["Jaring kawat dilas, dengan kuat leleh yang sama dengan data perencanaan."] * any(b.mesh for b in bars)),
        *(["Pelat terlindung dari cuaca dan tanah."] if slab.exposure in (None, "dry") else []),
    ]
    sheet.exclusions.append(
        "Beban terpusat dan beban garis seperti dinding atau sandaran, bukaan, getaran, aksi diafragma, serta "
        "penyaluran dan pemutusan tulangan."
    )
    return sheet
