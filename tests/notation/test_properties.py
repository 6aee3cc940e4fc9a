import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.formula import parse_formula
from grader.notation.measure import DecimalMark
from grader.notation.quantity import read_quantity
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit

PREFIXES = {"": 0, "k": 3, "K": 3, "M": 6, "G": 9, "m": -3, "µ": -6, "μ": -6, "u": -6}
UNITS = ["{}W/m2K", "{}W/(m^2*K)", "{}W m-2 K-1", "{}W/m²·°C", "{}W/m^2/K", r"\frac{{\text{{{}W}}}}{{m^2 K}}"]
NUMBERS = ["{}e{}", "{} x 10^{}", "{}*10^({})", r"{} \times 10^{{{}}}", "{}E{:+03d}"]
SENTENCES = ["{}", "h = {}", "≈ {}", "${}$", "So h is about {}.", "h = Nu*k/L = {} (rounded)"]


@given(st.integers(-99999, 99999), st.data())
def test_prefix_and_spelling_never_change_the_value(hundredths, data):
    prefix, unit, number, sentence, mark = (
        data.draw(st.sampled_from(list(options))) for options in (PREFIXES, UNITS, NUMBERS, SENTENCES, ".,")
    )
    digits = f"{hundredths / 100:.2f}".replace(".", mark)
    answer = sentence.format(f"{number.format(digits, -PREFIXES[prefix])} {unit.format(prefix)}")
    expected = parse_unit("W/(m^2*K)")
    reading = read_quantity(answer, expected, data.draw(st.sampled_from(DecimalMark)))
    assert reading.unit.dimension == expected.dimension
    assert reading.unit.to_si(reading.number) == pytest.approx(hundredths / 100)


@given(
    st.integers(1, 999), st.integers(1, 999), st.sampled_from([" or ", ", ", "; ", " and ", " to ", " - ", " ", "\n"])
)
def test_two_values_are_never_read_as_one(first, gap, joint):
    with pytest.raises(Unreadable):
        read_quantity(f"{first} W{joint}{first + gap + 20} W", parse_unit("W"))


PIECES = [*"0129 .,()[]{}^_*/+-=<>\\$%²⁻½°€eWmKCs", "1e300", "sqrt", " or ", " min ", r"\frac", r"\sqrt[", "\n"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=16).map("".join) | st.text(max_size=30)


@given(TEXTS, st.sampled_from(["", "W", "degC", "s", "EUR"]))
def test_any_text_is_a_finite_number_or_unreadable(text, unit):
    with suppress(Unreadable):
        parse_formula(text)
    with suppress(Unreadable):
        assert math.isfinite(read_quantity(text, parse_unit(unit)).number)
