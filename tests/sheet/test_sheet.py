import math

import pytest

from calcdoc.errors import CalculationError
from calcdoc.report import markup
from calcdoc.sheet import Sheet, constant, prose
from calcdoc.sheet.numbers import fixed, show, show_ratio
from calcdoc.sheet.text import plain
from calcdoc.sheet.units import kN
from tests.support.lines import assert_adds_up


@pytest.fixture
def sheet():
    return Sheet("T", "test", "Uji")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (show(1439.37, 6), "1.439,37"), (show(302.175), "302,2"), (show(122_537.4), "122.537"), (show(-0.5), "−0,5"),
        (show(0.1 + 0.2), "0,3"), (show(-0.0), "0"), (fixed(2.675, 2), "2,68"), (fixed(-0.001, 2), "0,00"),
        (show_ratio(0.604), "0,60"), (show_ratio(1.0), "1,00"), (show_ratio(1.0004), "1,0004"),
    ],
)  # fmt: skip
def test_numbers_are_written_the_indonesian_way(text, expected):
    assert text == expected


@pytest.mark.parametrize(
    ("demand", "capacity", "status", "ratio"),
    [(5, 10, "pass", 0.5), (10, 10, "pass", 1), (0.1 + 0.2, 0.3, "pass", 1), (276.7001, 276.7, "fail", 1),
     (5, -10, "fail", None), (-5, -10, "fail", None), (5, 0, "fail", None), (0, 0, "pass", None)],
)  # fmt: skip
def test_the_verdict_compares_the_sides_and_prints_enough_digits_to_show_it(sheet, demand, capacity, status, ratio):
    section = sheet.section("Uji")
    section.at_most("c", "Uji", section.found("D", "", demand), section.found("C", "", capacity))
    assert (sheet.status, sheet.checks[0].ratio) == (status, pytest.approx(ratio))
    assert_adds_up(sheet)


@pytest.mark.parametrize("capacity", [math.nan, math.inf])
def test_a_side_that_is_not_finite_gives_no_verdict(sheet, capacity):
    with pytest.raises(CalculationError):
        sheet.section("Uji").at_most("c", "Uji", constant(1), constant(capacity))


def test_status_is_fail_before_incomplete_before_pass(sheet):
    section = sheet.section("Uji")
    section.require("a", "A", True, "")
    assert sheet.status == "pass"
    section.unchecked("b", "B", ["x"], "")
    assert sheet.status == "incomplete"
    section.require("c", "C", False, "")
    assert sheet.status == "fail"


def test_detailing_governs_only_when_it_fails(sheet):
    section = sheet.section("Uji")
    section.at_most("strength", "", constant(6), constant(10))
    section.at_least("cover", "", constant(75), constant(75), detailing=True)
    assert sheet.governing.key == "strength"
    section.at_least("spacing", "", constant(20), constant(25), detailing=True)
    assert sheet.governing.key == "spacing"


def test_a_key_cannot_be_used_twice(sheet):
    section = sheet.section("Uji", "a")
    section.given("x", "", 1)
    section.under("b").given("x", "", 1)
    with pytest.raises(KeyError, match=r"a\.x"):
        section.given("x", "", 2)


def test_values_put_into_prose_stay_literal():
    text = prose("$phiVc$ = {v} pada {name}", v=constant(1250.5, kN), name="<b>$Vu$ {v}")
    assert markup.text(text) == "<i>ϕV</i><sub>c</sub> = 1.250,5\u00a0kN pada &lt;b&gt;$Vu$ {v}"
    assert plain(text).startswith("ϕVc = ")
