"""The value of a phrase without prose: `227 W`, `€0.25`, `12 min 20 s`, `15/pi kN/mm^2`, `600 N / (3 mm^2)`."""

import math
import re
from itertools import pairwise

from grader.notation.grammar import FUNCTION, NAME, NUMBER, Parser, Reach, Token
from grader.notation.limits import MAX_UNIT_LENGTH, OUT_OF_RANGE, check_tokens, in_range, quoted
from grader.notation.maths import CONSTANTS, FUNCTIONS, takes
from grader.notation.measure import DIMENSIONLESS, TEMPERATURE, DecimalMark, Dimension, Reading, Unit
from grader.notation.numerals import DIGITS, NUMERAL, plain_digits, read_numeral
from grader.notation.show import show_number, with_unit
from grader.notation.spellings import FUNCTION_SPELLINGS
from grader.notation.tree import Binary, Call, Name, Negative, Node, Number, Relation, Unreadable
from grader.notation.typed_units import read_unit, unit_if_any
from grader.notation.unit_table import LENGTH, MASS, MONEY, TIME

CURRENCY = "|".join(["US\\$", *(re.escape(symbol) for entry in MONEY for symbol in entry.symbols.split())])

_NUMBER_AND_UNIT = re.compile(rf"(?>{NUMERAL})[ *·]*(?P<unit>.*)")
_PRICE = re.compile(rf"([-+]?) ?({CURRENCY}) ?([-+]?{DIGITS}(?:[eE][-+]?[0-9]+)?)(?:[,.]-+)? ?([kM]\b)?(.*)")
_PIECE = rf"({DIGITS}) ?([A-Za-z]+|['\"])\.? ?"
_PIECES = re.compile(rf"(?:{_PIECE}){{2,4}}")
_MIXED = re.compile(r"^(-?)([0-9]+) ([0-9]{1,2}/[0-9]{1,3})(?![0-9.,])")
_RANGE = re.compile(rf"-?{DIGITS}( ?[^\W\d][\w/^]*| ?°[CF]?| ?%|) ?-+ ?{DIGITS}(?![0-9.,]| ?[-+*/^(])")
_TOKEN = re.compile(
    rf"(?P<digits>{DIGITS})(?P<power>[eE][-+]?[0-9]+)?|\*\*|(?P<times>(?<=[0-9) ])[xX](?= ?[0-9(]))"
    r"|(?P<word>log_?(?:10|2)(?= ?\()|[^\W\d_]+)|\S"
)
# 1/2x10^3, 8.10^6, 8*10e6, and 8 x 106 whose superscript was lost in pasting.
_DOUBTFUL_POWER = re.compile(
    r"/ ?[0-9.,]+ ?[*xX·] ?10 ?\^|[0-9]\.10\^|[*xX·] ?10 ?[eE][-+]?[0-9]"
    r"|^[-0-9.,]+ ?[*xX·] ?10 ?-?[1-9][0-9]?(?![0-9.,]| ?[*/+^x])"
)
_SIGNS = {sign: sign for sign in "+-*/^()[]"} | {"**": "^", "·": "*"}
_UNIT_START = re.compile(r"[(\[]? ?(?:[^\W\d]|[°%€$£])|(?<= )1/[^\W\d]")
_UNIT_END = re.compile(r"(?<=[^\s(*/^·-])(?=[ */·)+]|-[^0-9]|$)")
_MOST_UNITS = 12


def simple_reading(text: str, expected: Unit, mark: DecimalMark) -> Reading | None:
    """One number, with or without a unit. Nearly every answer is read here."""
    match = _NUMBER_AND_UNIT.fullmatch(text)
    if not match:
        return None
    unit = None
    if written := match["unit"]:
        unit = unit_if_any(written, expected)
        if unit is None:
            return None
        if written[:2] == "1/" and text[match.start("unit") - 1] not in " *·":
            return None
        if unit.text == "°" and expected.dimension == TEMPERATURE:  # "41 degrees" names no scale
            unit = None
    number, shown, figures, fewest, other, settled = read_numeral(match, mark)
    return Reading(number, unit, figures, with_unit(shown, unit), None, other, settled, fewest)


def read_phrase(text: str, expected: Unit, mark: DecimalMark) -> Reading:
    if price := _PRICE.fullmatch(text):
        sign, currency, amount, size, rest = price.groups("")
        rest = "" if unit_if_any(rest.strip(), expected) == unit_if_any(currency, expected) else rest  # $5 USD
        text = f"{sign}{amount} {size}{currency.removeprefix('US') if '$' in currency else currency}{rest}"
    if reading := simple_reading(text, expected, mark) or _in_pieces(text, expected, mark):
        return reading
    if _RANGE.match(text):
        raise Unreadable("This may be a range of values, and one value is needed.")
    if _DOUBTFUL_POWER.search(text):
        raise Unreadable("It is not clear which power of ten is meant, or what it multiplies.")
    return _calculated(_MIXED.sub(r"\1(\2+\3)", text), expected, mark)


def _in_pieces(text: str, expected: Unit, mark: DecimalMark) -> Reading | None:
    """12 min 20 s, or 5 ft 3 in: each piece is less than one of the unit before it."""
    if not _PIECES.fullmatch(text):
        return None
    marks = {"'": "min", '"': "s", "m": "min"} if expected.dimension == TIME else {"'": "ft", '"': "in"}
    pieces = []
    for digits, word in re.findall(_PIECE, text):
        piece = simple_reading(f"{digits} {marks.get(word, word)}", expected, mark)
        if not piece or not piece.unit or not piece.settled:
            return None
        pieces.append((piece.number, piece.unit))
    for (whole, larger), (number, smaller) in pairwise(pieces):
        if larger.dimension != smaller.dimension or larger.dimension not in (TIME, LENGTH, MASS) or whole % 1:
            return None
        if smaller.scale >= larger.scale or number * smaller.scale >= larger.scale:
            return None
    last = pieces[-1][1]
    return _result(sum(number * unit.scale for number, unit in pieces) / last.scale, last)


def _result(number: float, unit: Unit | None) -> Reading:
    return Reading(in_range(number), unit, None, with_unit(show_number(number, 6), unit))


def _calculated(text: str, expected: Unit, mark: DecimalMark) -> Reading:
    tokens, units = _tokens(text, expected, mark)
    if not any(token.kind == NUMBER or token.text == "pi" for token in tokens):
        raise Unreadable("No number was found in the answer.")
    if len(units) == 1 and tokens[-1].text in units and tokens[-2].kind != "/":  # the unit is that of the whole
        del tokens[-2 if tokens[-2].kind == "*" else -1 :]
        return _result(_value(_tree(tokens), {})[0], *units.values())
    value, dimension = _value(_tree(tokens), units)
    if not units:
        return _result(value, None)
    if any(unit.offset for unit in units.values()):
        raise Unreadable("Arithmetic on °C or °F can be read in two ways, so the result itself is needed.")
    unit = next((unit for unit in (*units.values(), expected) if unit.dimension == dimension), None)
    if unit is None or unit.offset or (len(units) > 1 and dimension != expected.dimension):
        raise Unreadable("The answer holds several quantities that do not combine into the one asked for.")
    return _result(value / unit.scale, unit if unit.text else None)


def _tree(tokens: list[Token]) -> Node:
    parser = Parser(tokens, Reach.DIVISOR)
    tree = parser.parse()
    if isinstance(tree, Relation) or parser.doubts & ~Reach.DIVISOR:
        raise Unreadable("The arithmetic can be read in two ways without more brackets.")
    if parser.doubts and not any(token.text.startswith("#") for token in tokens):  # 600 N / 3 mm^2 is clear
        raise Unreadable("It is not clear how much the / divides without more brackets.")
    return tree


def _tokens(text: str, expected: Unit, mark: DecimalMark) -> tuple[list[Token], dict[str, Unit]]:
    """Each run of unit text becomes one name, `#0`, `#1` and so on."""
    tokens: list[Token] = []
    units: dict[str, Unit] = {}
    at = unit_start = 0
    while match := _TOKEN.search(text, at):
        check_tokens(len(tokens))
        if len(units) > _MOST_UNITS:
            raise Unreadable("The answer holds many values, and one is needed.")
        word, spaced, at = match[0], match.start() > at, match.end()
        calls = (
            word in FUNCTION_SPELLINGS
            and re.match(r" ?[(^0-9]| pi| ?π", text[at:])
            and not (word.lower() in ("sec", "min") and tokens and tokens[-1].kind == NUMBER)
        )
        one_over = word == "1" and spaced and tokens and tokens[-1].kind in (NUMBER, ")")  # 17/2 1/m
        if match["digits"] and not (one_over and _unit_at(text, match.start(), expected)):
            if tokens and (tokens[-1].text in units or (spaced and tokens[-1].kind == ")")):
                raise Unreadable("The answer holds more than one value, and one is needed.")
            digits, _, settled = plain_digits(match["digits"], mark)
            if not settled:
                raise Unreadable(f"The comma in {quoted(word)} may mark decimals or thousands.")
            tokens.append(Token(NUMBER, digits + (match["power"] or ""), spaced))
        elif calls:
            tokens.append(Token(FUNCTION, FUNCTION_SPELLINGS[word], spaced))
        elif word in ("pi", "Pi", "PI", "π") or (word == "e" and text[at : at + 1] in ("^", "*", ")")):
            if word == "e" and tokens and tokens[-1].kind == NUMBER:
                raise Unreadable("It is not clear whether e^ is a power of ten or of the number e.")
            tokens.append(Token(NAME, "e" if word == "e" else "pi", spaced))
        elif match["times"]:
            tokens.append(Token("*", word, spaced))
        elif tokens and (found := _unit_at(text, match.start(), expected)):
            if any(token.text in units for token in tokens[-2:]) and tokens[-1].kind != NUMBER:
                read_unit(text[unit_start : found[1]], expected)  # one unit that was refused is not read as two
            unit_start = match.start()
            units[f"#{len(units)}"], at = found
            tokens.append(Token(NAME, f"#{len(units) - 1}", True))
        elif word in _SIGNS:
            tokens.append(Token(_SIGNS[word], word, spaced))
        elif match["word"]:
            read_unit(word, expected)
            raise Unreadable(f"{quoted(text)} was not recognised as a number with a unit.")
        else:
            raise Unreadable(f"The sign {quoted(word)} could not be read as part of a number or a unit.")
    return tokens, units


def _unit_at(text: str, start: int, expected: Unit) -> tuple[Unit, int] | None:
    """The longest unit that starts here, and where it ends."""
    if not _UNIT_START.match(text, start):
        return None
    limit = start + MAX_UNIT_LENGTH
    ends = [found.start() for found in _UNIT_END.finditer(text, start + 1, limit + 2) if found.start() <= limit]
    for end in reversed(ends[:12]):
        if unit := unit_if_any(text[start:end], expected):
            return unit, end
    return None


def _value(tree: Node, units: dict[str, Unit]) -> tuple[float, Dimension]:
    try:
        return _evaluate(tree, units)
    except OverflowError:
        raise Unreadable(OUT_OF_RANGE) from None
    except Unreadable:
        raise
    except (ValueError, ZeroDivisionError):
        raise Unreadable("The arithmetic has no real value.") from None


def _evaluate(node: Node, units: dict[str, Unit]) -> tuple[float, Dimension]:
    match node:
        case Number(value):
            return value, DIMENSIONLESS
        case Name(name):
            return (units[name].scale, units[name].dimension) if name in units else (CONSTANTS[name], DIMENSIONLESS)
        case Negative(operand):
            value, dimension = _evaluate(operand, units)
            return -value, dimension
        case Call(function, arguments):
            value, dimension = _evaluate(arguments[0], units) if arguments else (0.0, DIMENSIONLESS)
            if (
                function not in FUNCTIONS
                or not takes(function, len(arguments))
                or (dimension.powers and function != "sqrt")
            ):
                raise Unreadable(f"{function} needs one plain number.")
            return FUNCTIONS[function](value), dimension**0.5
        case Binary(operator, left, right):
            return _combined(operator, *_evaluate(left, units), *_evaluate(right, units))


def _combined(operator: str, a: float, first: Dimension, b: float, second: Dimension) -> tuple[float, Dimension]:
    if operator in "+-" and first == second:
        return a + b if operator == "+" else a - b, first
    if operator == "*":
        value, dimension = a * b, first * second
    elif operator == "/":
        value, dimension = a / b, first / second
    elif operator == "^" and not second.powers:
        value, dimension = math.pow(a, b), first**b
    else:
        raise Unreadable("The units in the arithmetic do not agree.")
    if a and b and not value:
        raise Unreadable(OUT_OF_RANGE)
    return in_range(value), dimension
