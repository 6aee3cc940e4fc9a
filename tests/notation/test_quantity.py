"""Students' numbers and units. Each expected value is worked out by hand, in the part's unit."""

from dataclasses import replace

import pytest

from grader.notation.measure import DecimalMark
from grader.notation.quantity import parse_given, read_quantity
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit


def rows(table):
    """`KEY :: ANSWER ¦ ANSWER`, one key a line."""
    lines = (line.partition(" :: ") for line in table.strip().split("\n"))
    return [(key.strip(), answer.strip()) for key, _, answers in lines for answer in answers.split(" ¦ ")]


SAME = r"""
318 W :: 318W ¦ 318 w ¦ 318. W ¦ 318 W. ¦ +318 W ¦ 318 (W) ¦ 318[W] ¦ 318 Watts ¦ 318 WATTS ¦ 318 J/s ¦ 318 Js-1
318 W :: 0.318kw ¦ .318 Kw ¦ 0,318 kW ¦ 3.18e2 W ¦ 3.18E+02 W ¦ 3,18·10² W ¦ 3.18x10^2W ¦ 3.18 X 10^(2) W ¦ 318000 mW
318 W :: 318 joules per second ¦ 0.318 kilowatts ¦ 0.318 kilo watt ¦ 318 N m/s ¦ 318 Nm/s ¦ ３１８ Ｗ ¦ 318 V·A
318 W :: Q=318W ¦ Q_loss = 318 W ¦ Q̇ = 318 W ¦ Qdot: 318 W ¦ q'' A = 318 W ¦ = 318 W ¦ Q ≈ 318 W ¦ Q ~= 318 W
318 W :: Q(total) = 318 W ¦ Q1 = 318 W ¦ Q_(1-2) = 318 W ¦ Q 318 W ¦ 318 W = Q ¦ Answer: 318 W ¦ b) 318 W ¦ **318 W**
318 W :: Q = hAΔT = 5.3*2*30 = 318 W ¦ 5.3 x 2 x 30 = 318 W ¦ Q = 5.3(2)(50-20) = 318 W ¦ 318 W = 0.318 kW
318 W :: 5.3*2*30 W ¦ 5.3 × 2 × (50 − 20) W ¦ 636/2 W ¦ (636/2) W ¦ 5.3 W/m2K * 2 m2 * 30 K ¦ 300 W + 18 W ¦ 636 J / 2 s
318 W :: The heat loss is 318 W. ¦ about 318 W ¦ ca. 318 W ¦ roughly 318 watts ¦ I get 318 W ¦ I think it is 318 W
318 W :: heat loss 318 W ¦ the pipe loses 318 W to the room ¦ 318 W of heat ¦ 318 W in total ¦ 318 W is lost ¦ 318 W?
318 W :: 318 W (approx.) ¦ 318 W approx ¦ 318 W (3 s.f.) ¦ 318 W to 3 sig figs ¦ 318 W (0.318 kW) ¦ 318 W (heat loss)
318 W :: 318 W or 0.318 kW ¦ 318 W, i.e. 0.318 kW ¦ 318 W at 50 °C ¦ 318 W (with h = 5.3) ¦ 318.0 W (≈ 318 W)
318 W :: A = 2 m2, Q = 318 W ¦ A = 2 m2 so Q = 318 W ¦ A = 2 m² → Q = 318 W
318 W :: With h = 5.3, Q = 318 W ¦ Re = 5000; Q = 318 W ¦ The loss after 10 min is 318 W ¦ Het verlies is 318 W
318 W :: $318\,\mathrm{W}$ ¦ \(318~\text{W}\) ¦ \boxed{318 \text{ W}} ¦ \SI{318}{\watt} ¦ \qty{0.318}{\kilo\watt}
318 W :: $\dot{Q}_{loss} \approx 318\;W$ ¦ $$Q = \frac{636}{2}\,\text{W}$$ ¦ 3{,}18\cdot10^{2}\,\mathrm{W} ¦ \[318 W\]
318 W :: 1085.06 Btu/h ¦ 1085.06 btu/hr ¦ 1085.06 BTU per hour ¦ 0.426445 hp ¦ 273.614 kcal/h
7.2 W/(m^2*K) :: 7.2 W/m²K ¦ 7.2 W/m2 K ¦ 7.2 W/m2.K ¦ 7.2 W/m2*K ¦ 7.2 W/(m^2*K) ¦ 7.2 w/m2k ¦ 7.2 W/M2K ¦ 7.2 W/Km2
7.2 W/(m^2*K) :: 7.2 Wm-2K-1 ¦ 7.2 W·m⁻²·K⁻¹ ¦ 7.2 Wm⁻²K⁻¹ ¦ 7.2 W/m²°C ¦ 7.2 W/m2C ¦ 7.2 W/m2 oC ¦ 7.2 W/m^2 deg C
7.2 W/(m^2*K) :: 7.2 W/(m**2 K) ¦ 7.2 [W/m2K] ¦ 7.2 (W/m2K) ¦ 7.2 W / (m^2 K) ¦ 7.2 W/m²/°C ¦ 7.2 W (m2 K)^-1
7.2 W/(m^2*K) :: 7.2 watts per square metre per kelvin ¦ 7.2 W per m2 K ¦ 7.2 W/m^{2}K ¦ 7.2 W/m2°K ¦ 7.2 W/m2ºC
7.2 W/(m^2*K) :: 7.2\ \mathrm{W\,m^{-2}\,K^{-1}} ¦ 7.2 \frac{W}{m^2 K} ¦ 7.2\,\text{W/m}^2\text{K} ¦ 0.72 mW/cm2K
7.2 W/(m^2*K) :: 1.26799 Btu/hr-ft2-F ¦ 1.26799 Btu/(h·ft²·°R) ¦ 1.26799 Btu/h ft2 R
7.2 W/(m^2*K) :: \SI{7.2}{\watt\per\meter\squared\per\kelvin}
43 W/(m*K) :: 43 W/mK ¦ 43 W/m K ¦ 43 W/m-K ¦ 43 W/m.K ¦ 43 W/m°C ¦ 43 W/mC ¦ 43 w/mk ¦ 43 W/Km ¦ 43 Wm-1K-1 ¦ 43 W/m/K
1005 J/(kg*K) :: 1.005 kJ/kg K ¦ 1.005 KJ/KgK ¦ 1.005 kj/kgk ¦ 1005 J/kg°C ¦ 1005 J/kgC ¦ 1005 J/Kkg ¦ 1 005 J/kg-K
5.67e-8 W/(m^2*K^4) :: 5.67e-8 W/m2K4 ¦ 5.67×10⁻⁸ W/m²K⁴ ¦ 5,67*10^-8 W m^-2 K^-4 ¦ 5.67 x 10^(-8) W/(m2K4)
0.0018 Pa*s :: 1.8e-3 kg/ms ¦ 1.8 mPas ¦ 1.8 mPa.s ¦ 1.8 cP ¦ 0.0018 Ns/m2 ¦ 0.0018 kg/m s ¦ 0.0018 kg m-1 s-1
4 m/s :: 4 ms-1 ¦ 4 ms^-1 ¦ 4 m/sec ¦ 14.4 km/hr ¦ 14.4 kph ¦ 14.4 kmh ¦ 4 meters per second ¦ 4 m s⁻¹ ¦ 4m/s
30 N*m :: 30 Nm ¦ 30 N-m ¦ 30 N.m ¦ 0.03 kNm ¦ 30 newton metres ¦ 30000 Nmm ¦ 22.1269 ft lb ¦ 22.1269 lbf·ft
2898 um*K :: 2898 μmK ¦ 2898 µm·K ¦ 2.898e-3 mK ¦ 2898 \mu m K
8.5 1/m :: 8.5 /m ¦ 8.5m-1 ¦ 8.5 per metre ¦ 8.5 (1/m) ¦ 8.5 [1/m] ¦ 8.5\,\text{m}^{-1} ¦ 8.5 \frac{1}{m} ¦ 17/2 1/m
63 degC :: 63C ¦ 63 c ¦ 63°C ¦ 63° C ¦ 63 ° C ¦ 63℃ ¦ 63 degC ¦ 63 degrees C ¦ 63 Celsius ¦ 63 centigrade ¦ 63 C°
63 degC :: 63 ˚C
63 degC :: 336.15 kelvin ¦ 336.15 °K ¦ 336.15 k ¦ 336.15 K ¦ 145.4 F ¦ 145.4 degF ¦ 145.4 degrees Fahrenheit ¦ 605.07 R
63 degC :: 63^{\circ}C ¦ $63\,^\circ\mathrm{C}$ ¦ 63^oC ¦ 63 \degree C ¦ T(0) = 63 °C ¦ T∞ = 63 °C ¦ T_{s,1} = 63°C
63 degC :: 336 K = 63 °C ¦ 63 °C (336 K) ¦ 63°C(336K) ¦ 63 °C / 336 K ¦ 63 °C, or 336 K ¦ T = 20 + 43 = 63 °C
63 degC :: 20 + 43 °C
-7.5 degC :: -7.5 C ¦ - 7.5 °C ¦ minus 7.5 °C ¦ T = −7,5°C ¦ it is -7.5 °C ¦ negative 7.5 degrees Celsius ¦ (-7.5) °C
2 C :: 2 C ¦ 2 coulombs ¦ 2000 mC ¦ 2 A s ¦ 2 As
33 ohm :: 33 Ω ¦ 33 Ω ¦ 33 Ohms ¦ 0.033 kΩ ¦ 0.033 kohm ¦ 33\,\Omega ¦ 33 V/A
4.2 um :: 4.2 µm ¦ 4.2 μm ¦ 4.2um ¦ 4.2 microns ¦ 4.2 micrometres ¦ 4200 nm ¦ 4.2\,\mu\text{m} ¦ 4.2 \mu m ¦ 42000 Å
2.5 MPa :: 2.5 Mpa ¦ 2500 kpa ¦ 2500 KPA ¦ 25 bar ¦ 2.5 N/mm2 ¦ 362.594 psi ¦ 2.5 million Pa ¦ 2,500,000 Pa
2.5 MPa :: 2 500 000 Pa ¦ 2.500.000 Pa ¦ 2'500'000 Pa ¦ 25,00,000 Pa ¦ 2\,500\,000\ \text{Pa} ¦ 2.500.000,0 Pa
3930 s :: 1 h 5 min 30 s ¦ 1h5min30s ¦ 65 min 30 sec ¦ 65 minutes and 30 seconds ¦ 65.5 min ¦ 65 1/2 min ¦ 65½ min
3930 s :: 1.091667 hrs ¦ t = 3930 seconds ¦ it takes 3930 s ¦ 3930 s (65.5 min) ¦ 65m 30s ¦ after 3930 s ¦ 65' 30"
63 in :: 5 ft 3 in ¦ 5' 3" ¦ 63 inches ¦ 1.6002 m ¦ 1.6002 M ¦ 160.02 CM ¦ 63 in.
6 m^2 :: 6 m2 ¦ 6m² ¦ 6 square meters ¦ 6 sq m ¦ 6 metres squared ¦ 60000 cm^2 ¦ 2 m x 3 m ¦ 2 m * 3 m
1.75 EUR :: €1.75 ¦ € 1,75 ¦ 1.75€ ¦ 1.75 Euros ¦ EUR1.75 ¦ 175 cents ¦ 175 ct ¦ 1.75 eur ¦ cost = €1.75 ¦ €1.75 EUR
1.75 USD :: $1.75 ¦ $ 1.75 ¦ 1.75$ ¦ 1.75 dollars ¦ US$1.75 ¦ \$1.75 ¦ 7*$0.25 = $1.75 ¦ $\$1.75$
0.2 EUR/kWh :: €0.20/kWh ¦ 0,20 €/kWh ¦ 20 cents per kWh ¦ 200 EUR/MWh ¦ €0.20 per kWh
12000 EUR :: €12k ¦ 12 k€ ¦ 12 thousand euros ¦ € 12 000 ¦ €12.000,00
0.375 :: 3/8 ¦ ⅜ ¦ \frac{3}{8} ¦ 37.5% ¦ 37,5 % ¦ 37.5 per cent ¦ 37.5\% ¦ 0.375 (37.5%) ¦ 0.375 = 37.5% ¦ 0.375 [-]
0.375 :: 0.375 (-) ¦ 0.375 (dimensionless) ¦ ε = .375 ¦ 375e-3 ¦ 3.75*10**-1 ¦ sqrt(9)/8 ¦ √9/8 ¦ 37.5% faster ¦ 0.375 -
0.375 :: Bi = 0.375 > 0.1 ¦ 0.375 or 37.5% ¦ an efficiency of 37.5% ¦ 0.375 no units
1000 :: 10^3 ¦ 10³ ¦ 1e3 ¦ 1 E 3 ¦ 1,000.0 ¦ 2*500 ¦ 10**3
6.283185 :: 2pi ¦ 2π ¦ 2*pi ¦ 2\pi ¦ 2 pi ¦ 360° ¦ 6.283185 rad
3 kg :: 3 kgs ¦ 3 KG ¦ 3 Kg ¦ 3 kilograms ¦ 3 kilos ¦ 3000 grams ¦ 0.003 t ¦ 6.61387 lbs
318 W :: 3.18 10^2 W ¦ 3,18.10^2 W ¦ 3.18*100 W
0.002 T :: 20 G ¦ 20 gauss ¦ 2000 microT ¦ 2 mT
2000 W :: 2 k W
7.2 W/(m^2*K) :: 7.2 W/m2 x K ¦ h [W/m2K] = 7.2
2 stone :: 2 stones ¦ 28 lb
318 W :: it dissipates 318 W ¦ it draws 318 W ¦ ans. 318 W ¦ Q = 318 W (eq. 4) ¦ 318 W ✓ ¦ 2b = 318 W ¦ 0.32 kW ≈ 318 W
60 L/min :: 60 lpm ¦ 1 lps ¦ 15.8503 gpm ¦ 2.11888 cfm
120 rpm :: 2 rps ¦ 120 r/min
2 bar :: 2 bara ¦ 200 kPa (abs)
110 V :: 110 VAC
2e6 ohm :: 2 megohms
8 mm :: ⌀8 mm
75 EUR :: 75,- €
"""

REVIEW = r"""
W :: 318 or 636 W ¦ 318 W or 636 W ¦ 318 W, 636 W ¦ 318 W; 636 W ¦ 318 W and 636 W ¦ 318 W (636 W) ¦ 318 636.5.1 W
W :: 318 W (or 636 W) ¦ 318 W or 320 W ¦ 318 W 636 W ¦ 318 W / 636 W ¦ 318, 636 W ¦ Q1 = 318 W, Q2 = 636 W
W :: 318 W or more
W :: 300-350 W ¦ 300 – 350 W ¦ 300 to 350 W ¦ from 300 to 350 W ¦ 300..350 W ¦ 300 W - 350 W ¦ 300 < Q < 350 W
W :: 318 ± 50 W
W :: not 318 W ¦ it isn't 318 W ¦ Q ≠ 318 W ¦ Q != 318 W ¦ twice 318 W ¦ half of 636 W ¦ 318 W times two
W :: 318 W is wrong
W :: 318 W if laminar ¦ 318 W for laminar flow 636 W for turbulent ¦ 318 W of heat per metre ¦ 318 W lost each hour
W :: min 318 W ¦ max 318 W ¦ log 318 W ¦ the square root of 318 W ¦ three hundred W ¦ 318 W less ¦ 318 hundred W
W :: 318 W max
W :: 318 mw ¦ 318 wibbles ¦ 0.3k ¦ W ¦ see my paper ¦ 318 + W ¦ 318 W) ¦ 3.1.8 W ¦ 3,18,0 W ¦ 1/0 W ¦ sqrt(-1) W
W :: 318 W 2
W :: 636/2x10^3 W ¦ 3e^2 W ¦ nan ¦ inf W ¦ 1e999 W ¦ 1e-999 W ¦ 9**9**9 ¦ 10^400 W ¦ 318 km^20/mm^20*Ym^9 ¦ 318 W^99
s :: 12:20 ¦ 20 s 12 min ¦ 1 min 90 s ¦ 5 min 3 kg
degC :: 20 °C + 43 K ¦ 63 °C (363 K) ¦ 5 °C below zero ¦ T = 63, Tair = 20 °C ¦ T = 63 because the air is 20 °C
percent :: it decreases by 40% ¦ 40% slower ¦ 0.\overline{3} ¦ 0.54 (46%) ¦ 1/2pi
C :: 50 °C
m :: r = 35 mm, so the layer is 10 mm
W/m^2 :: 5 mw/m2 ¦ 10 mw / 2 m2
Pa :: .2,5,0000 Pa ¦ 1.5,2,3 Pa
W :: Q/2 = 318 W ¦ 2Q = 318 W ¦ Q^2 = 318 W ¦ -Q = 318 W ¦ 318 kW = 318 W ¦ Q = 0.318 kW = 3180 W
degC :: 63 °C higher ¦ a 63 degrees Celsius rise
m^3/s :: 5 scfm
Hz :: 3000 rpm ¦ 314 rad/s
W :: 3.18 x 102 W ¦ 3180 x 10-1 W ¦ 3.18*10e2 W ¦ 3.10^2 W
"""

OTHER_DIMENSION = """
W :: 318 J ¦ 318 W/m ¦ 318 kWh ¦ 318 kw/m2 ¦ 318 W per metre ¦ 318 C
W/K :: 5 W/mK
m^2 :: 6 mm ¦ 6 m
N*m :: 30 nm
m :: 30 Nm
s :: 5 S
Pa :: 5 pA
EUR :: $5
"""


@pytest.mark.parametrize(("key", "answer"), rows(SAME))
def test_is_read_as_the_key(key, answer):
    given = parse_given(key)
    reading = read_quantity(answer, given.unit, DecimalMark.POINT)
    unit = reading.unit or parse_unit("")
    assert unit.dimension == given.unit.dimension
    assert given.unit.from_si(unit.to_si(reading.number)) == pytest.approx(given.number, rel=1e-5)
    assert reading.bound is None


@pytest.mark.parametrize(("unit", "answer"), rows(REVIEW))
def test_goes_to_a_person(unit, answer):
    with pytest.raises(Unreadable, match=r"\.$"):
        read_quantity(answer, parse_unit(unit))


@pytest.mark.parametrize(("unit", "answer"), rows(OTHER_DIMENSION))
def test_a_unit_of_another_dimension_is_not_bent_to_fit(unit, answer):
    assert read_quantity(answer, parse_unit(unit)).unit.dimension != parse_unit(unit).dimension


@pytest.mark.parametrize("answer", ["0 < h < 900 W/m2K", "0 W/m2K ≤ h < 0.9 kW/m2K", "900 W/m2K > h > 0"])
def test_a_range_from_zero_is_an_upper_limit(answer):
    reading = read_quantity(answer, parse_unit("W/(m^2*K)"))
    assert (reading.bound, reading.unit.to_si(reading.number)) == ("<", 900)


@pytest.mark.parametrize(("answer", "watts"), [("5 mW", 5e-3), ("5 MW", 5e6), ("5 Mw", 5e6), ("5 KW", 5e3)])
def test_the_case_of_a_prefix_is_kept_where_it_matters(answer, watts):
    reading = read_quantity(answer, parse_unit("MW"))
    assert reading.unit.to_si(reading.number) == pytest.approx(watts)


@pytest.mark.parametrize(("answer", "kelvin"), [("68 °C", 68), ("68 K", 68), ("68 delta_degC", 68), ("122.4 °F", 68)])
def test_a_difference_has_no_offset(answer, kelvin):
    for expected in (parse_unit("delta_degC"), replace(parse_unit("K"), difference=True)):
        reading = read_quantity(answer, expected)
        assert reading.unit.to_si(reading.number) == pytest.approx(kelvin)


@pytest.mark.parametrize(
    ("answer", "mark", "number", "other", "settled"),
    [
        ("1,234", DecimalMark.UNKNOWN, 1234, 1.234, False),
        ("1,234", DecimalMark.POINT, 1234, 1.234, True),
        ("-1,234", DecimalMark.COMMA, -1.234, -1234, True),
        ("2.970", DecimalMark.UNKNOWN, 2.97, None, True),
        ("2.970", DecimalMark.COMMA, 2970, 2.97, True),
        ("0,234", DecimalMark.POINT, 0.234, None, True),
        ("1234,567", DecimalMark.POINT, 1234.567, None, True),
        ("1,234e3", DecimalMark.UNKNOWN, 1234, None, True),
        ("the loss is about 1,234", DecimalMark.UNKNOWN, 1234, 1.234, False),
    ],
)
def test_the_habit_settles_a_separator_before_three_digits(answer, mark, number, other, settled):
    reading = read_quantity(f"{answer} W", parse_unit("W"), mark)
    assert (reading.number, reading.other_number, reading.settled) == (number, other, settled)


@pytest.mark.parametrize(
    ("answer", "figures", "fewest"),
    [("2300", 4, 2), ("2.30e3", 3, 3), ("0.00120", 3, 3), ("2,30 x 10^3", 3, 3), ("2300.0", 5, 5), ("1/3", None, None)],
)
def test_typed_figures_are_kept(answer, figures, fewest):
    reading = read_quantity(answer, parse_unit(""))
    assert (reading.figures, reading.fewest_figures) == (figures, fewest)


@pytest.mark.parametrize(
    ("answer", "bound"),
    [
        ("h < 900 W/m2K", "<"),
        ("900 W/m2K > h", "<"),
        ("h ≤ 900 W/m2K", "<="),
        (r"h \geq 900 W/m2K", ">="),
        ("at least 900 W/m2K", ">="),
        ("h must be less than 900 W/m2K", "<"),
        ("no more than 900 W/m2K", "<="),
        ("h < 0.1*k/L = 900 W/m2K", "<"),
        ("Bi < 0.1 so h < 900 W/m2K", "<"),
    ],
)
def test_a_bound_is_reported(answer, bound):
    reading = read_quantity(answer, parse_unit("W/(m^2*K)"))
    assert (reading.number, reading.bound) == (900, bound)


@pytest.mark.parametrize(
    ("unit", "answer", "shown"),
    [
        ("W/(m^2*K)", "7,20 w/m2k", "7.20 W/(m²·K)"),
        ("", "3,5 x 10^-4", "3.5×10⁻⁴"),
        ("s", "2 min 5 s", "125 s"),
        ("degC", "63 oC", "63 °C"),
        ("degC", "63 degrees", "63"),
        ("", "37.5 percent", "37.5%"),
        ("W", "Q <= 5 kW", "≤ 5 kW"),
    ],
)
def test_says_how_it_was_read(unit, answer, shown):
    assert read_quantity(answer, parse_unit(unit)).shown == shown


@pytest.mark.parametrize("answer", ["1" * 100_000, "(" * 5000, "(" * 900 + "1" + ")" * 900, "{" * 900, "-" * 900 + "1"])
def test_text_past_the_limits_is_refused(answer):
    with pytest.raises(Unreadable):
        read_quantity(answer, parse_unit("W"))
