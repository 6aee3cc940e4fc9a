"""The words around a value. A word that could change the value is either understood or refused, never dropped."""

import re
from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from grader.notation.arithmetic import CURRENCY
from grader.notation.limits import quoted
from grader.notation.numerals import DIGITS
from grader.notation.spellings import FUNCTION_SPELLINGS
from grader.notation.tree import Comparison, Unreadable
from grader.notation.unit_names import exact_unit


def _any_of(words: str) -> str:
    return rf"(?<![\w'])(?:{'|'.join(words.split()).replace('~', ' ')})(?![\w'])"


def _finder(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


_CHANGES_THE_VALUE = _finder(
    _any_of(
        r"not no never neither nor cannot \w+n't dont isnt cant wrong incorrect false except unless instead rather "
        "but otherwise if depending either between range ranges versus vs niet geen nicht kein pas "
        "twice thrice double doubled triple half halved quarter third times plus minus negative divided "
        "multiplied root inverse reciprocal order fold less lower fewer smaller slower below under than beyond exceeds "
        "zero two three four five six seven eight nine ten dozen hundreds? thousands? millions? billions?"
    )
    + r"|±|\+/?-|≠|!=|=/=|<>|\.\. ?[0-9]"
)
_APPROXIMATELY = (
    r"about approx\.? approximately appr\.? around roughly circa ca\.? nearly almost exactly just only some "
    "probably maybe perhaps ongeveer etwa environ"
)
# The last word before a value must be one of these, or a symbol.
_LEADS_TO_VALUE = _finder(
    _any_of(
        f"{_APPROXIMATELY} of by to be a an the it it's its that's i me answer ans\\.? result total net final value so "
        "get got gets gives? giving found find yields? takes? took costs? needs? requires? loses? lost gains? saves? "
        "suppl(?:y|ies) dissipates? delivers? produces? generates? consumes? absorbs? transfers? removes? weighs? "
        "draws? carries provides? releases? obtain(?:ed)? calculated? "
        "conductivity density stress strain torque moment work current voltage frequency "
        "reach(?:es)? uses? emits? think guess say estimate have has loss rate flux flow power energy heat time "
        "temperature temp length area volume mass speed velocity thickness diameter radius efficiency effectiveness "
        "resistance coefficient number pressure force wavelength price rise drop increase difference "
        "factor ratio"
    )
)
# Words after a value start with one of these, which is never the next word of a unit.
_AFTER_VALUE = _finder(
    " "
    + _any_of(
        f"{_APPROXIMATELY} of to from into out through on by is are was will would should i total overall net lost "
        "loss gained gain needed required rounded long thick wide high deep heat faster more higher increase rise drop "
        "difference efficient efficiency absolute outwards? inwards? laminar turbulent ok thanks? "
        "in~(?:total|all|the|an?|this|that|air|water|steady|magnitude|length|diameter)"
    )
)
_JOINT = _finder(
    f"(?P<alternative>{_any_of('or oder ou')})"
    f"|(?P<condition>{_any_of('at for with after when where using assuming because since as given')})"
    r"|→|=>|(?<!-)-+>|[;\n&]|,(?![0-9])|(?<![0-9]),"
    r"|(?<!approx)(?<!appr)(?<!\bca)(?<!deg)(?<!\bsq)(?<!\bcu)\.(?= (?-i:[A-Z][a-z]* ))|"
    + _any_of(r"and which i\.e\.? so thus hence therefore then dus donc finally")
)
_LINK = _finder(r"(?<![<>])[=≈~]+|(?<![0-9]):|:(?![0-9])|" + _any_of("is are was equals? becomes ist est"))
_TIME = "(?:h|hrs?|hours?|min|mins|minutes?|days?|ft|feet|foot)"
_DEGREES = " ?(?:°?[CF]|K)"
_REWRITES = [
    (_finder(pattern), plain)
    for pattern, plain in (
        (r"^(?:\(?[a-h]\)|[0-9]{1,2}[a-h][):]|[•#]+) ", ""),
        (r"^(\*\*|__|[\"`])(.*)\1$", r"\2"),
        (
            r"[(\[]?(?:(?:rounded )?to )?\b[1-9] ?"
            r"(?:s\.? ?f|d\.?p|sig\w*\.? ?(?:fig|dig)\w*|decimals?(?: places?)?)\b\.?[)\]]?",
            "",
        ),
        (r" ?(?:[(\[] ?(?:-|1(?=\])) ?[)\]]|[(\[]?\b(?:dimensionless|unitless|no units?)\b[)\]]?)", ""),
        (rf"(?<=[0-9])( ?{_TIME})(?:,| and|, and) (?={DIGITS} ?(?:s|sec|seconds?|in|inch|inches|{_TIME})\b)", r"\1 "),
        (r"(?<=[0-9]) thousand\b", "e3"),
        (r"(?<=[0-9]) million\b", "e6"),
        (r"(?<=[0-9]) billion\b", "e9"),
        (r"(^|[=≈:] ?|\b(?:is|about|of) )(?:minus|negative) (?=[0-9.])", r"\1-"),
        (r"(^|[=≈:] ?|\bis )zero\b", r"\g<1>0"),
        (r"\b(?:at most|(?:no|not) (?:more|greater|higher) than|up to|(?:less|smaller) than or equal to)\b|=<", "<="),
        (r"\b(?:at least|(?:no|not) (?:less|lower) than|(?:greater|more) than or equal to)\b", ">="),
        (r"\b(?:(?:less|lower|smaller) than|below|under)(?= -?[0-9.])", "<"),
        (r"\b(?:(?:more|greater|higher|larger) than|above|over)(?= -?[0-9.])", ">"),
        (r"\b(?:is |be )(?=[<>])", ""),
        (r"(?<=[0-9]) -$", ""),
        (rf"(?<=[0-9])({_DEGREES}) ?/ ?(?=-?{DIGITS}{_DEGREES}$)", r"\1 or "),
        (r"\n(?=[=≈])", " "),
        (r"(?<=,[0-9])([0-9]*)\.(?=10\^)", r"\1*"),
        (r"^(\w+) ?\[([^\[\]]+)\] ?= ?([-+.,0-9e]+)$", r"\1 = \3 \2"),  # Q [W] = 318
        (r"<<", "<"),
        (r">>", ">"),
        # A size is positive anyway, so 0 < h < 900 states one limit.
        (r"(^|[,:;] |\b(?:so|for|when) )0(?: [^\s<>=]+)? ?<=? ?(?=[^\W\d][\w']* ?<=? ?[.0-9])", r"\1"),
        (r"^([.0-9][^<>=]*>=? ?[^\W\d][\w']*) ?>=? ?0$", r"\1"),
        (r" ?[✓✔]|[⌀Ø] ?(?=[0-9])", ""),
        (r" \((?:abs\.?|(?:see |from )?(?:eqn?|equation|table|fig|figure)\.? ?[A-Z]?[-.0-9]+)\)", ""),
        (r"(?<=[0-9])[,.]-+ ?(?=€|EUR|CHF)", " "),
    )
]
_ASIDE = re.compile(r"(?<=[^-+*/^·=≈<>( ])( ?)[(\[]((?:[^()\[\]]|\([^()]*\))*+)[)\]](?=$|[.,;]| [A-Za-z]{2})")
_COMPARISON = re.compile(r"([<>]=?)")
_SIGNS: dict[str, Comparison] = {"<": "<", "<=": "<=", ">": ">", ">=": ">="}
_COMPARED = "This is a range or a comparison of values, and one value is needed."
_VALUE_START = re.compile(
    rf"(?<![\w^.,)/*'])(?<![\w^]\()(?<!\^-)[-+(\[ ]{{0,12}}(?:(?:{CURRENCY}) ?-?)?"
    rf"(?:[.,]?[0-9]|(?:pi|π|e(?=\^))(?!\w)|(?:{'|'.join(FUNCTION_SPELLINGS)}) ?\(|sqrt\b)"
)
# 2Q, Q/2 and -Q are not Q. A part's id, such as 2b, is no product.
_SCALED = re.compile(r"-[^\W\d]\w*|[0-9.]+(?: ?[*·] ?[^\W\d]|[A-Z])\w*|[^\W\d]\w* ?[*/^] ?[0-9.]+")
_SYMBOL = re.compile(r"(?:[^\W\d]{1,2}|[^\W\d]\w*[_0-9]\w*|[A-ZΑ-ω]\w{0,5})['∞]*")
_NAME_IN_WORDS = re.compile(r"((?:[A-Za-z]+ ){1,6}?[A-Za-z]+) ?(?:=(?![=<>])|:| is ) ?")
_APPLIED = " ".join(spelt for spelt, function in FUNCTION_SPELLINGS.items() if function not in ("min", "max"))
_OPERATION = _finder(_any_of(f"{_APPLIED} logarithm sine cosine tangent squared? cubed? over per or and"))


class Role(Enum):
    STATEMENT = auto()
    ALTERNATIVE = auto()  # after "or"
    CONDITION = auto()  # after "at" or "because", or in brackets


class Clause(NamedTuple):
    role: Role
    label: str
    value: str  # a phrase for `read_phrase`
    bound: Comparison | None
    previous: str = ""  # the step of its chain that comes before the value


def clauses_in(text: str) -> list[Clause]:
    """The clauses of plain text that hold a value, each with the last value of its chain."""
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    if found := _CHANGES_THE_VALUE.search(text):
        raise Unreadable(f"{quoted(found[0])} may change what the answer means, or offer more than one value.")
    if "%" in text and (found := re.search(r"\b(?:decreas|reduc|drop|fall)\w*", text, re.IGNORECASE)):
        raise Unreadable(f"{quoted(found[0])} may stand for a minus sign.")
    asides: list[str] = []

    def set_aside(bracket: re.Match[str]) -> str:
        if not _is_aside(bracket):
            return bracket[0]
        asides.append(bracket[2])
        return ""

    pieces = _split(_ASIDE.sub(set_aside, text), Role.STATEMENT)
    for aside in asides:
        pieces += [
            (role if role is Role.ALTERNATIVE else Role.CONDITION, p) for role, p in _split(aside, Role.CONDITION)
        ]
    return [clause for role, piece in pieces if (clause := _clause(role, piece.strip().rstrip(".?!,").strip()))]


def without_name_in_words(text: str, is_maths: Callable[[str], bool]) -> str:
    """The formula of `the critical radius is k/h`."""
    found = _NAME_IN_WORDS.match(text)
    if not found or _CHANGES_THE_VALUE.search(found[1]) or _OPERATION.search(found[1]) or is_maths(found[1]):
        return text
    return text[found.end() :]


def _is_aside(bracket: re.Match[str]) -> bool:
    """Whether a bracket is a remark, as in `41 °C (314 K)`, and not a factor, an argument or a unit."""
    before, inside = bracket.string[: bracket.start()], bracket[2].strip()
    if before.rpartition(" ")[2] in (*FUNCTION_SPELLINGS, "x", "per") or not re.search("[0-9]", before):
        return False
    if not bracket[1]:
        return before[-1] != ")" and bool(re.fullmatch(rf"{DIGITS}[^-+*/]*", inside)) and not before[-1].islower()
    words = re.findall(r"[^\W\d]+", inside)
    unit = words and not re.search(r"[=≈]|(?<![\w^(-])[0-9](?!/)", inside)
    return not unit or any(len(word) > 3 and word.islower() and not exact_unit(word) for word in words)


def _split(text: str, role: Role) -> list[tuple[Role, str]]:
    pieces, at = [], 0
    for joint in _JOINT.finditer(text):
        piece = text[at : joint.start()]
        pieces.append((role, piece))
        if joint.lastgroup:
            keeps = role is Role.ALTERNATIVE and not _VALUE_START.search(piece)
            role = role if keeps else Role[joint.lastgroup.upper()]
        elif _VALUE_START.search(piece) or role is Role.CONDITION:
            role = Role.STATEMENT
        at = joint.end()
    return [*pieces, (role, text[at:])]


def _clause(role: Role, text: str) -> Clause | None:
    links = [link.strip() for link in _LINK.split(text)]
    last = next((n for n in reversed(range(len(links))) if _VALUE_START.search(links[n])), None)
    if last is None:
        if role is Role.ALTERNATIVE and text.lower() not in ("", "so"):
            raise Unreadable("The answer offers an alternative, and one value is needed.")
        _refuse_units(text if role is not Role.STATEMENT else "")
        return None
    for link in links[last + 1 :]:
        _refuse_units(link)
    sides = _COMPARISON.split(links[last])
    label = links[0] if last else ""
    earlier = [sign for link in links[:last] for sign in _COMPARISON.findall(link)]
    if earlier and (len(earlier) > 1 or len(sides) > 1 or _VALUE_START.match(links[0])):
        raise Unreadable(_COMPARED)
    if earlier:  # h < 0.1 k/L = 900 W/m2K
        return Clause(role, _COMPARISON.split(label)[0].strip(), _without_words(sides[0]), _SIGNS[earlier[0]])
    if len(sides) == 1:
        if len(links) == 2 and role is not Role.CONDITION and _SCALED.fullmatch(label) and label != "R^2":
            raise Unreadable(f"This gives {quoted(label)}, which may not be the quantity asked for.")
        return Clause(role, label, _without_words(sides[0]), None, links[last - 1] if last else "")
    valued = [n for n in range(0, len(sides), 2) if _VALUE_START.search(sides[n])]
    if last and label and valued[:1] == [0]:  # Bi = 0.03 < 0.1 states Bi
        return Clause(role, label, _without_words(sides[0]), None)
    if len(sides) > 3 or len(valued) != 1:
        raise Unreadable(_COMPARED)
    bound = _SIGNS[sides[1] if valued[0] else sides[1].translate(str.maketrans("<>", "><"))]
    return Clause(role, sides[2 - valued[0]].strip(), _without_words(sides[valued[0]]), bound)


def _without_words(text: str) -> str:
    start = _VALUE_START.search(text)
    assert start
    before, value = text[: start.start()].split(), text[start.start() :].strip()
    if before:
        word = before[-1].rstrip(",")
        symbol = len(before) == 1 and _SYMBOL.fullmatch(word) and word.lower() not in FUNCTION_SPELLINGS
        if not (symbol or _LEADS_TO_VALUE.fullmatch(word)) or (value[0] in "-+" and (symbol or value[1] == " ")):
            raise Unreadable(f"It is not clear what {quoted(word)} does to the number after it.")
    if after := _AFTER_VALUE.search(value):
        value, rest = value[: after.start()], value[after.start() :]
        if _VALUE_START.search(rest):
            raise Unreadable("The answer holds more than one value, and one is needed.")
        _refuse_units(rest)
    return value


def _refuse_units(words: str) -> None:
    """Words that are passed over must not belong to the unit, as in `5 W of heat per metre`."""
    for word in re.findall(r"[^\W\d]+", words):
        long_unit = len(word) > 3 and exact_unit(word) and word.lower() not in ("turn", "turns", "second")
        if long_unit or word.lower() in ("per", "each", "every", "hourly", "daily", "yearly", "annually"):
            raise Unreadable(f"{quoted(word)} may be part of the unit, but stands apart from it.")
