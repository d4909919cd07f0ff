"""The report's fonts, which matplotlib ships, cut down to the characters in use and embedded."""

import base64
import io
from functools import lru_cache
from pathlib import Path

import matplotlib
from fontTools import subset
from fontTools.ttLib import TTFont
from markupsafe import Markup

_FACES = (
    ("Report Serif", "normal", "normal", "STIXGeneral"),
    ("Report Serif", "italic", "normal", "STIXGeneralItalic"),
    ("Report Serif", "normal", "bold", "STIXGeneralBol"),
    ("Report Serif", "italic", "bold", "STIXGeneralBolIta"),
    ("Report Sans", "normal", "normal", "DejaVuSans"),
    ("Report Sans", "normal", "bold", "DejaVuSans-Bold"),
)
_ALWAYS = frozenset(map(chr, range(0x20, 0x7F))) | frozenset("•–…")
"""Page numbers, bullets and leaders come from the style sheet, not from the text."""


def font_faces(text: str, *, paged: bool) -> Markup:
    """@font-face rules that cover `text`."""
    # WeasyPrint stamps the time into a font when it unpacks a WOFF.
    return _rules(_ALWAYS | frozenset(text) | frozenset(text.upper()), "ttf" if paged else "woff")


@lru_cache(maxsize=4)
def _rules(characters: frozenset[str], kind: str) -> Markup:
    rules = [
        f'@font-face{{font-family:"{family}";font-style:{style};font-weight:{weight};'
        f"src:url(data:font/{kind};base64,{base64.b64encode(_subset(file, characters, kind)).decode()})}}"
        for family, style, weight, file in _FACES
    ]
    return Markup("\n".join(rules))


def _subset(name: str, characters: frozenset[str], kind: str) -> bytes:
    options = subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["FFTM", "MATH", "GSUB"]
    with TTFont(Path(matplotlib.get_data_path(), "fonts", "ttf", f"{name}.ttf"), recalcTimestamp=False) as font:
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=sorted(map(ord, characters)))
        subsetter.subset(font)
        font.flavor = "woff" if kind == "woff" else None
        buffer = io.BytesIO()
        font.save(buffer)
    return buffer.getvalue()
