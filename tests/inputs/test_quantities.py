import pytest

from calcdoc.inputs.bars import Bars, Notation
from calcdoc.inputs.quantities import Range
from calcdoc.sheet import units as u

FORCE, THICKNESS, PLAN = Range(u.kN, -200_000, 200_000), Range(u.mm, 100, 5000), Range(u.m, 0.3, 25)


def read(field, text):
    warnings = []
    return field.read(text, lambda message, _: warnings.append(message)) / field.unit.factor, warnings


@pytest.mark.parametrize(
    ("unit", "text", "expected"),
    [
        (u.kN, "31,5 ton", 308.909475), (u.kN, "1000 kg", 9.80665), (u.kN, "1.439,37", 1439.37), (u.kN, "−5", -5),
        (u.kN, "1,439.37 KN", 1439.37), (u.kN, "1.250.000 N", 1250), (u.kN, "1e3", 1000), (u.kN, "0.125", 0.125),
        (u.mm, "35 cm", 350), (u.mm, "0,4m", 400), (u.m, "150 cm", 1.5), (u.kNm, "2 t.m", 19.6133),
        (u.kNm, "500 kgf-m", 4.903325), (u.kNm, "12 kN·m", 12), (u.kPa, "8.3 kg/cm2", 813.95195),
        (u.kPa, "10 t/m²", 98.0665), (u.kPa, "250 kg/m2", 2.4516625), (u.MPa, "25 N/mm^2", 25),
        (u.kN_m3, "1,6 t/m3", 15.69064), (u.kN_m3, "1600 kg/m3", 15.69064), (u.kN_m, "1 kg/cm", 0.980665),
        (u.kg_cm2, "1 MPa", 10.1971621), (u.cm2, "1000 mm2", 10),
    ],
)  # fmt: skip
def test_units_and_decimal_marks(unit, text, expected):
    assert read(Range(unit, -1e7, 1e7), text) == (pytest.approx(expected), [])


@pytest.mark.parametrize("text", ["K-250", "K250", "k 250"])
def test_a_cube_grade(text):
    assert read(Range(u.MPa, 5, 120, grade=True), text)[0] == pytest.approx(0.83 * 250 * 0.0980665)


@pytest.mark.parametrize("text", ["1.250", "1.250 kN", "-12.500", "31.500 kg"])
def test_a_point_before_three_digits_ending_in_zero_is_refused(text):
    with pytest.raises(ValueError, match="could be"):
        read(FORCE, text)


@pytest.mark.parametrize(
    ("field", "text", "value", "warns"),
    [(FORCE, "1.255", 1.255, True), (FORCE, "1,250", 1.25, True), (FORCE, "511.545", 511.545, False),
     (PLAN, "1.500", 1.5, False), (THICKNESS, "1.200", 1200, True)],
)  # fmt: skip
def test_otherwise_the_range_decides(field, text, value, warns):
    found, warnings = read(field, text)
    assert (found, bool(warnings)) == (pytest.approx(value), warns)


@pytest.mark.parametrize(
    ("text", "words"),
    [("0.4", "write '0.4 m'"), ("40", "write '40 cm'"), ("400 kN", "does not fit"), ("tebal", "not a number"),
     (".nan", "not a number"), (".inf", "not a number"), ("1e999", "not a number"), ("4,0,0", "not a number"),
     ("K-250", "not a number"), ("9 m", "100 to 5000 mm"), ("", "not a number"), ("4 00", "does not fit")],
)  # fmt: skip
def test_what_cannot_be_a_thickness(text, words):
    with pytest.raises(ValueError, match=words):
        read(THICKNESS, text)


@pytest.mark.parametrize(
    ("text", "bars", "printed"),
    [
        ("8D19", Bars(19, True, 8), "8D19"), ("16 D19", Bars(19, True, 16), "16D19"), ("4Ø8", Bars(8, False, 4), "4Ø8"),
        ("12-D25", Bars(25, True, 12), "12D25"), ("4P8", Bars(8, False, 4), "4Ø8"),
        ("d10-150", Bars(10, True, None, 150), "D10-150"), ("3D10-100", Bars(10, True, 3, 100), "3D10-100"),
        ("D9.5 - 15 cm", Bars(9.5, True, None, 150), "D9,5-150"),
    ],
)  # fmt: skip
def test_bar_notation(text, bars, printed):
    assert Notation("counted", "spaced", "legs").read(text, print) == bars
    assert str(bars) == printed


@pytest.mark.parametrize(
    ("text", "words"),
    [("D16", "does not fit"), ("0D16", "does not fit"), ("8D16-200", "does not fit"), ("D16-20", "not cm"),
     ("D160-200", "diameter"), ("16@200", "not bar notation")],
)  # fmt: skip
def test_bad_bar_notation(text, words):
    with pytest.raises(ValueError, match=words):
        Notation("counted", "spaced").read(text, print)
