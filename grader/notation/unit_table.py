"""The units that are known without loading pint, whose registry takes most of a second to build.

The first long name of each is pint's, and a test holds every size here against pint's.
"""

from math import pi
from typing import NamedTuple

from grader.notation.measure import DIMENSIONLESS, TEMPERATURE, Dimension

LENGTH, MASS, TIME, CURRENT, AMOUNT = (Dimension.of(**{base: 1}) for base in ("m", "kg", "s", "A", "mol"))
FORCE = MASS * LENGTH / TIME**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
PRESSURE = FORCE / LENGTH**2
VOLTAGE = POWER / CURRENT
_LIGHT = Dimension.of(cd=1)

_FOOT, _POUND, _GRAVITY, _BTU, _GALLON = 0.3048, 0.45359237, 9.80665, 1055.056, 3.785411784e-3
_PSI = _POUND * _GRAVITY / 0.0254**2


class Entry(NamedTuple):
    symbols: str  # matched as written; the first is shown
    names: str  # matched in any case, and in the plural
    scale: float
    dimension: Dimension
    offset: float = 0.0


PREFIXED = (
    Entry("m", "meter metre", 1, LENGTH),
    Entry("g", "gram gramme", 1e-3, MASS),
    Entry("s", "second sec", 1, TIME),
    Entry("A", "ampere amp", 1, CURRENT),
    Entry("K", "kelvin", 1, TEMPERATURE),
    Entry("mol", "mole mol", 1, AMOUNT),
    Entry("cd", "candela", 1, _LIGHT),
    Entry("N", "newton", 1, FORCE),
    Entry("J", "joule", 1, ENERGY),
    Entry("W", "watt", 1, POWER),
    Entry("Pa", "pascal", 1, PRESSURE),
    Entry("Hz", "hertz", 1, TIME**-1),
    Entry("C", "coulomb", 1, CURRENT * TIME),
    Entry("V", "volt", 1, VOLTAGE),
    Entry("Ω ohm Ohm ohms Ohms", "ohm", 1, VOLTAGE / CURRENT),
    Entry("S", "siemens", 1, CURRENT / VOLTAGE),
    Entry("F", "farad", 1, CURRENT * TIME / VOLTAGE),
    Entry("H", "henry henries", 1, VOLTAGE * TIME / CURRENT),
    Entry("Wb", "weber", 1, VOLTAGE * TIME),
    Entry("T", "tesla", 1, VOLTAGE * TIME / LENGTH**2),
    Entry("lm", "lumen", 1, _LIGHT),
    Entry("lx", "lux", 1, _LIGHT / LENGTH**2),
    Entry("Bq", "becquerel", 1, TIME**-1),
    Entry("Gy", "gray", 1, ENERGY / MASS),
    Entry("Sv", "sievert", 1, ENERGY / MASS),
    Entry("kat", "katal", 1, AMOUNT / TIME),
    Entry("rad", "radian rad", 1, DIMENSIONLESS),
    Entry("L l", "liter litre ltr", 1e-3, LENGTH**3),
    Entry("M", "molar", 1e3, AMOUNT / LENGTH**3),
    Entry("Wh", "watt_hour watthour", 3600, ENERGY),
    Entry("Ah", "ampere_hour", 3600, CURRENT * TIME),
    Entry("VA", "volt_ampere", 1, POWER),
    Entry("eV", "electron_volt electronvolt", 1.602176634e-19, ENERGY),
    Entry("cal", "calorie", 4.184, ENERGY),
    Entry("bar", "bar", 1e5, PRESSURE),
    Entry("Torr", "torr", 101325 / 760, PRESSURE),
    Entry("Da", "dalton", 1.66053906892e-27, MASS),
    Entry("pc", "parsec", 3.0856775814913673e16, LENGTH),
    Entry("Ci", "curie", 3.7e10, TIME**-1),
)

UNPREFIXED = (
    Entry("°C degC", "degree_Celsius celsius celcius centigrade degreeC", 1, TEMPERATURE, 273.15),
    Entry("°F degF", "degree_Fahrenheit fahrenheit farenheit degreeF", 5 / 9, TEMPERATURE, 459.67 * 5 / 9),
    Entry("°R degR", "degree_Rankine rankine", 5 / 9, TEMPERATURE),
    Entry("%", "percent pct percentage", 1e-2, DIMENSIONLESS),
    Entry("‰", "permille", 1e-3, DIMENSIONLESS),
    Entry("ppm", "ppm", 1e-6, DIMENSIONLESS),
    Entry("°", "degree deg", pi / 180, DIMENSIONLESS),
    Entry("rev", "revolution rev turn", 2 * pi, DIMENSIONLESS),
    Entry("sr", "steradian", 1, DIMENSIONLESS),
    Entry("rpm", "revolutions_per_minute rpm", pi / 30, TIME**-1),
    Entry("rps", "revolutions_per_second", 2 * pi, TIME**-1),
    Entry("min", "minute min", 60, TIME),
    Entry("h", "hour hr", 3600, TIME),
    Entry("d", "day", 86400, TIME),
    Entry("week", "week wk", 604800, TIME),
    Entry("fortnight", "fortnight", 1209600, TIME),
    Entry("month", "month", 2629800, TIME),
    Entry("yr", "year yr annum", 31557600, TIME),
    Entry("μm", "micron", 1e-6, LENGTH),
    Entry("Å", "angstrom ångström", 1e-10, LENGTH),
    Entry("in", "inch inches", 0.0254, LENGTH),
    Entry("ft", "foot feet", _FOOT, LENGTH),
    Entry("yd", "yard", 3 * _FOOT, LENGTH),
    Entry("furlong", "furlong", 660 * 1200 / 3937, LENGTH),
    Entry("mi", "mile", 5280 * _FOOT, LENGTH),
    Entry("nmi", "nautical_mile", 1852, LENGTH),
    Entry("au AU", "astronomical_unit", 149597870700, LENGTH),
    Entry("ly lyr", "light_year lightyear", 9460730472580800, LENGTH),
    Entry("ha", "hectare", 1e4, LENGTH**2),
    Entry("acre", "acre", 43560 * (1200 / 3937) ** 2, LENGTH**2),
    Entry("cc", "cubic_centimeter", 1e-6, LENGTH**3),
    Entry("gal", "gallon", _GALLON, LENGTH**3),
    Entry("qt", "quart", _GALLON / 4, LENGTH**3),
    Entry("pint", "pint", _GALLON / 8, LENGTH**3),
    Entry("cup", "cup", _GALLON / 16, LENGTH**3),
    Entry("cfm", "cubic_foot/minute", _FOOT**3 / 60, LENGTH**3 / TIME),
    Entry("cfs", "cubic_foot/second", _FOOT**3, LENGTH**3 / TIME),
    Entry("gpm", "gallon/minute", _GALLON / 60, LENGTH**3 / TIME),
    Entry("lpm", "liter/minute", 1e-3 / 60, LENGTH**3 / TIME),
    Entry("lps", "liter/second", 1e-3, LENGTH**3 / TIME),
    Entry("mph", "mile_per_hour", 0.44704, LENGTH / TIME),
    Entry("kph kmph", "kilometer_per_hour", 1 / 3.6, LENGTH / TIME),
    Entry("c", "speed_of_light", 299792458, LENGTH / TIME),
    Entry("knot", "knot", 1852 / 3600, LENGTH / TIME),
    Entry("t", "metric_ton tonne", 1e3, MASS),
    Entry("lb lbm lbs", "pound", _POUND, MASS),
    Entry("oz", "ounce", _POUND / 16, MASS),
    Entry("slug", "slug", _POUND * _GRAVITY / _FOOT, MASS),
    Entry("u amu", "unified_atomic_mass_unit", 1.66053906892e-27, MASS),
    Entry("lbf", "force_pound pound_force", _POUND * _GRAVITY, FORCE),
    Entry("kip", "kip", 1e3 * _POUND * _GRAVITY, FORCE),
    Entry("kgf", "force_kilogram", _GRAVITY, FORCE),
    Entry("dyn", "dyne", 1e-5, FORCE),
    Entry("erg", "erg", 1e-7, ENERGY),
    Entry("Btu", "british_thermal_unit btu", _BTU, ENERGY),
    Entry("kBtu", "kilobritish_thermal_unit", 1e3 * _BTU, ENERGY),
    Entry("therm", "therm", 1e5 * _BTU, ENERGY),
    Entry("hp", "horsepower", 550 * _FOOT * _POUND * _GRAVITY, POWER),
    Entry("atm", "standard_atmosphere atmosphere", 101325, PRESSURE),
    Entry("psi psia", "pound_force_per_square_inch", _PSI, PRESSURE),
    Entry("ksi", "kip_per_square_inch", 1e3 * _PSI, PRESSURE),
    Entry("mmHg", "millimeter_Hg", 133.322387415, PRESSURE),
    Entry("inHg", "inch_Hg", 25.4 * 133.322387415, PRESSURE),
    Entry("cmH2O", "centimeter_H2O", 10 * _GRAVITY, PRESSURE),
    Entry("mmH2O", "millimeter_H2O", _GRAVITY, PRESSURE),
    Entry("P", "poise", 0.1, PRESSURE * TIME),
    Entry("cP", "centipoise", 1e-3, PRESSURE * TIME),
    Entry("St", "stokes", 1e-4, LENGTH**2 / TIME),
    Entry("cSt", "centistokes", 1e-6, LENGTH**2 / TIME),
)

# pint keeps the gauss in Gaussian units, which do not convert to the tesla.
GAUSS = Entry("G", "gauss", 1e-4, VOLTAGE * TIME / LENGTH**2)

_CODES = "CHF CAD AUD NZD SGD HKD SEK NOK DKK PLN CZK HUF RON TRY CNY KRW BRL MXN ZAR ILS AED SAR MYR IDR NGN EGP PKR"
MONEY = (
    Entry("€ EUR", "euro eur", 1, Dimension.of(EUR=1)),
    Entry("$ USD", "dollar usd", 1, Dimension.of(USD=1)),
    Entry("£ GBP", "gbp", 1, Dimension.of(GBP=1)),
    Entry("¥ JPY", "yen", 1, Dimension.of(JPY=1)),
    Entry("₹ INR", "rupee", 1, Dimension.of(INR=1)),
    *(Entry(code, "", 1, Dimension.of(**{code: 1})) for code in _CODES.split()),
)

PREFIXES = (
    ("Y", "yotta", 1e24),
    ("Z", "zetta", 1e21),
    ("E", "exa", 1e18),
    ("P", "peta", 1e15),
    ("T", "tera", 1e12),
    ("G", "giga", 1e9),
    ("M", "mega", 1e6),
    ("k", "kilo", 1e3),
    ("h", "hecto", 1e2),
    ("da", "deca", 1e1),
    ("d", "deci", 1e-1),
    ("c", "centi", 1e-2),
    ("m", "milli", 1e-3),
    ("μ", "micro", 1e-6),
    ("n", "nano", 1e-9),
    ("p", "pico", 1e-12),
    ("f", "femto", 1e-15),
    ("a", "atto", 1e-18),
    ("z", "zepto", 1e-21),
    ("y", "yocto", 1e-24),
)
