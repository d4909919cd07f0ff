"""Rounding, and the Indonesian way to write a number. Tables, formulas and figures all print through here."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

DIGITS = 4
"""Significant digits of a printed result."""
ALL_DIGITS = 12
"""Enough to print any input as typed, and few enough to drop binary noise."""

_SWAP = str.maketrans({",": ".", ".": ",", "-": "−"})
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)
_PLAIN_EXPONENTS = range(-5, 6)


def exact(value: float) -> Decimal:
    return Decimal(f"{value + 0.0:.{ALL_DIGITS}g}")


def last_place(value: float, digits: int = DIGITS) -> Decimal:
    """The worth of the last digit printed. A number written out in full keeps all its whole digits."""
    exponent = exact(value).adjusted()
    place = exponent - digits + 1
    return Decimal(1).scaleb(min(place, 0) if exponent in _PLAIN_EXPONENTS else place)


@lru_cache(4096)
def rounded(value: float, digits: int = DIGITS) -> Decimal:
    return exact(value).quantize(last_place(value, digits), context=_WIDE).normalize()


def scientific(number: Decimal) -> tuple[Decimal, int]:
    """Mantissa and power of ten; the power is 0 for a number that reads well in full."""
    exponent = number.adjusted()
    if not number or exponent in _PLAIN_EXPONENTS:
        return number, 0
    return number.scaleb(-exponent).normalize(), exponent


def indonesian(number: Decimal) -> str:
    """1439.37 as 1.439,37."""
    return f"{number if number else abs(number):,f}".translate(_SWAP)


def show(value: float, digits: int = DIGITS) -> str:
    return indonesian(rounded(value, digits))


def fixed(value: float, decimals: int) -> str:
    # The nudge rounds a half upwards, even where binary holds it as 0.4999...
    text = f"{value * (1 + 1e-14):z,.{decimals}f}"
    return text.replace(",", "_").replace(".", ",").replace("_", ".").replace("-", "−")


def show_ratio(ratio: float) -> str:
    """Two decimals, or as many as it takes for a ratio above 1 not to read as 1,00."""
    decimals = 2
    while 1 + 1e-9 < ratio < 1 + 0.5 * 10**-decimals:
        decimals += 1
    return fixed(ratio, decimals)
