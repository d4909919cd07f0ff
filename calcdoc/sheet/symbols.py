"""How a symbol's name in code is typeset: `phiVc` is φV with the subscript c, `As_req` is A with s,perlu."""

import re
from dataclasses import dataclass
from functools import cache

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "theta": "θ", "xi": "ξ", "nu": "ν",
    "Omega": "Ω", "lambda": "λ", "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "Sigma": "Σ", "phi": "ϕ", "psi": "ψ",
}  # fmt: skip
_WORDS = {
    "max": "maks", "req": "perlu", "effective": "ef", "net": "neto", "col": "kol", "tie": "sloof", "avail": "ada",
    "band": "lajur", "contact": "kontak", "soil": "tanah", "hard": "keras", "top": "atas", "clear": "bersih",
    "over": "guling", "resist": "tahan", "slide": "geser", "edge": "tepi", "cut": "pot", "dowel": "stek",
    "plain": "polos", "end": "akhir", "prev": "sebelum", "slab": "pelat", "in": "dalam", "strip": "menerus",
    "bottom": "bawah", "hole": "lubang", "solid": "pejal", "lap": "lewatan", "given": "ada", "detailed": "rinci",
    "left": "kiri", "right": "kanan", "limit": "batas", "outline": "luar", "beam": "balok", "side": "samping",
    "mean": "rata", "test": "uji", "long": "panjang", "face": "sisi", "flight": "tangga", "landing": "bordes",
    "short": "pendek",
    "above": "atas", "below": "bawah", "scale": "skala", "hoop": "kekang", "out": "luar",
}  # fmt: skip
_NAME = re.compile(rf"((?:{'|'.join(_GREEK)})*)([A-Za-z]?)(.*)")


@dataclass(frozen=True)
class Glyphs:
    base: str
    subscript: str = ""
    upright: bool = False


_SPECIAL = {
    "fc": Glyphs("f′", "c"),
    "fc_col": Glyphs("f′", "c,kol"),
    "B_effective": Glyphs("B′"),
    "L_effective": Glyphs("L′"),
    "h_effective": Glyphs("h′"),
    "As_prime": Glyphs("A′", "s"),
    "As_prime_req": Glyphs("A′", "s,perlu"),
    "fs_prime": Glyphs("f′", "s"),
    "rho_prime": Glyphs("ρ′"),
    "d_prime": Glyphs("d′"),
    "fc_test": Glyphs("f′", "c,uji"),
    "SigmaXX": Glyphs("ΣX²"),
    "SigmaYY": Glyphs("ΣY²"),
    "SigmaXY": Glyphs("ΣXY"),
    "r2": Glyphs("r²"),
    "EI": Glyphs("(EI)", "ef"),
}
_ABBREVIATIONS = {"JHL": "JHL", "SF": "FK", "JK": "JK", "RJK": "RJK", "dk": "dk", "FM": "MHB"}


@cache
def glyphs(name: str) -> Glyphs:
    if name in _SPECIAL:
        return _SPECIAL[name]
    head, *words = name.split("_")
    words = [_WORDS.get(word, word) for word in words]
    if head in _ABBREVIATIONS:
        return Glyphs(_ABBREVIATIONS[head], ",".join(words), upright=True)
    match = _NAME.fullmatch(head)
    assert match
    greek, letter, rest = match.groups()
    prefix = "".join(_GREEK[word] for word in re.findall("|".join(_GREEK), greek))
    # A bare italic l reads as 1 or I.
    return Glyphs(prefix + letter.replace("l", "ℓ"), ",".join(filter(None, [rest, *words])))
