import subprocess
import sys

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.measure import Dimension
from grader.notation.quantity import parse_given
from grader.notation.show import show_number, show_quantity
from grader.notation.tree import Unreadable
from grader.notation.unit_names import exact_unit, pint_unit
from grader.notation.unit_table import PREFIXED, PREFIXES, UNPREFIXED
from grader.notation.units import doubt_about, parse_unit, show_unit, si_unit

BASES = {"kg": "mass", "m": "length", "s": "time", "K": "temperature", "A": "current", "mol": "substance"}
BASES |= {"cd": "luminosity"}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def assert_is(unit, name, registry):
    zero, one = (registry.Quantity(x, name).to_base_units() for x in (0.0, 1.0))
    assert unit.scale == pytest.approx(one.magnitude - zero.magnitude, rel=1e-8, abs=0), name
    assert unit.offset == pytest.approx(zero.magnitude), name
    assert {f"[{BASES[base]}]": power for base, power in unit.dimension.powers} == dict(one.dimensionality), name


def test_every_spelling_in_the_table_has_the_size_that_pint_gives(registry):
    for entry in (*PREFIXED, *UNPREFIXED):
        for spelling in f"{entry.symbols} {entry.names}".split():
            assert_is(exact_unit(spelling), entry.names.split()[0], registry)


def test_every_prefix_has_the_size_that_pint_gives(registry):
    for symbol, name, _ in PREFIXES:
        assert_is(exact_unit(f"{symbol}W"), f"{name}watt", registry)
        assert_is(exact_unit(f"{name}watts"), f"{name}watt", registry)


@pytest.mark.parametrize(
    ("text", "in_pint", "shown"),
    [
        ("1/m", "1/m", "1/m"),
        ("W/(m^2 K)", "W/(m**2*K)", "W/(m²·K)"),
        ("W/m2K", "W/(m**2*K)", "W/(m²·K)"),
        ("J/kgK", "J/(kg*K)", "J/(kg·K)"),
        ("W/(m*degC)", "W/(m*K)", "W/(m·°C)"),
        ("Btu/(h ft^2 degF)", "Btu/(hour*ft**2*degR)", "Btu/(h·ft²·°F)"),
        ("°C", "degC", "°C"),
        ("delta_degF", "degR", "°F"),
        ("percent", "percent", "%"),
        ("N/C", "N/C", "N/C"),
        ("F/m", "F/m", "F/m"),
        ("Nm", "N*m", "N·m"),
        ("mK", "mK", "mK"),
        ("MPa*m^(1/2)", "MPa*m**0.5", "MPa·m^0.5"),
        ("stone/week", "stone/week", "stone/week"),
    ],
)
def test_rubric_spellings(registry, text, in_pint, shown):
    assert_is(parse_unit(text), in_pint, registry)
    assert show_unit(parse_unit(text)) == shown


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("W/mK", "millikelvin"),
        ("kg/ms", "millisecond"),
        ("W/m^2*K", r"Write `W/\(m\^2\*K\)`"),
        ("W/(m^2 C)", "degC"),
        ("J/kgC", "degC"),
        ("1/F", "degF"),
        ("KW", "Did you mean kW"),
        ("ton", "tonne"),
        ("jule", "Did you mean joule"),
        ("dB", "not a known unit"),
        ("W/(m", "Write it like"),
        ("9**9**9", "Write it like"),
    ],
)
def test_a_doubtful_spelling_is_refused_with_a_cure(text, cure):
    with pytest.raises(Unreadable, match=cure):
        parse_unit(text)


def test_a_bare_c_is_a_coulomb_with_a_warning():
    assert parse_unit("C").dimension == Dimension.of(A=1, s=1)
    assert "degC" in doubt_about(parse_unit("C"))
    assert doubt_about(parse_unit("coulomb")) is None


def test_only_a_name_reaches_pint():
    assert pint_unit("2*stone") is None


def test_usual_units_do_not_load_pint():
    code = (
        "import sys; from grader.notation.quantity import *;"
        "read_quantity('5 W/m2K', parse_unit('Btu/(h ft^2 degF)')); sys.exit('pint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("kW", "W"),
        ("Btu/(h ft^2 degF)", "W/(m^2*K)"),
        ("degC/W", "K/W"),
        ("psi", "Pa"),
        ("EUR/kWh", "EUR/J"),
        ("%", ""),
    ],
)
def test_si_units_are_the_usual_ones(text, si):
    assert si_unit(parse_unit(text).dimension).text == si


@given(st.dictionaries(st.sampled_from([*BASES, "EUR"]), st.sampled_from([-3, -2, -1, -0.5, 1 / 3, 1, 2, 4])))
def test_the_si_unit_of_any_dimension_reads_back(powers):
    dimension = Dimension.of(**powers)
    unit = parse_unit(si_unit(dimension).text)
    assert (unit.dimension, unit.scale) == (dimension, pytest.approx(1))


@pytest.mark.parametrize(
    ("text", "si", "figures"),
    [
        ("1.10 kg/m^3", 1.1, 3),
        ("1e3", 1000, 1),
        ("50 degC", 323.15, 2),
        ("2%", 0.02, 1),
        ("3/8 in", 0.009525, None),
        ("12.4 1/m", 12.4, 3),
        ("2 eV", 3.204353268e-19, 1),
        ("5.67×10⁻⁸ W/(m²·K⁴)", 5.67e-08, 3),
        ("0,5 m", 0.5, 1),
    ],
)
def test_givens(text, si, figures):
    given = parse_given(text)
    assert (given.unit.to_si(given.number), given.figures) == (pytest.approx(si, rel=1e-9, abs=0), figures)


@pytest.mark.parametrize("text", ["1,234 m", "L", "", "2*3 m", "1/0 m", "5 or 6 m", "1e999"])
def test_a_given_is_one_plain_number(text):
    with pytest.raises(Unreadable):
        parse_given(text)


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (2970.0, "2970"),
        (0.30800001, "0.308"),
        (8861234, "8.861×10⁶"),
        (-0.0, "0"),
        (1.5e-5, "1.5×10⁻⁵"),
        (99999, "100000"),
    ],
)
def test_numbers_are_shown_as_a_lecturer_writes_them(value, shown):
    assert show_number(value) == shown


def test_quantities_are_shown_in_their_unit():
    assert show_quantity(314.15, parse_unit("degC")) == "41 °C"
    assert show_quantity(0.5, parse_unit("percent")) == "50%"
    assert show_quantity(255.3722222222222, parse_unit("degF")) == "0 °F"
