"""The English words that say how a number in a working is meant."""

import re


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Between a label and its value, these change nothing.
FILLERS = _words(
    "is are was were be equals equal becomes comes come out to of about approx approximately around roughly circa ca "
    "nearly almost exactly just only then thus therefore hence now will would must should found as gives get the a an"
)
# Short words that are not symbols, and that start no unit.
SHORT = _words(
    "am an as at be by do go he if in is it me my no of oh ok on or so to up us we and air all are but can for gas "
    "get got has hot its not now old one our out see sum the two use was"
)
# These end the words that describe the number before them.
JOINS = _words("and so but while whereas then thus hence therefore or giving gives plus")
ALTERNATIVES = _words("or either maybe perhaps possibly alternatively oder ou versus vs")
# A value after one of these is supposed, not found.
SUPPOSING = _words(
    "if would guess guessing try trying trial assume assuming assumed suppose check checking say initial initially "
    "without otherwise unless compare compared ignoring neglecting"
)
# A value after one of these replaces the one before it.
CORRECTING = _words("actually sorry oops wait correction corrected recalculating redo meant mean rather")
CONCLUDING = _words("answer ans final finally result")
WITHDRAWING = _words("wrong incorrect ignore disregard")
# These take back the value before them.
RETRACTION = re.compile(
    r"\b(?:wrong|incorrect|mistake|oops|(?:crossed|struck) out|not (?:right|correct)|no wait|wait no"
    r"|(?:ignore|disregard|scratch|forget|cancel)"
    r"(?: (?:this|that|it|the above|above|the last|the previous)\b|(?! \w)))",
    re.IGNORECASE,
)
NEGATIONS = _words("not never cannot isn't isnt can't nor")
CHANGING_BEFORE = _words("minus negative half twice double triple times third quarter")
CHANGING_AFTER = _words("thousand million billion hundred times per each squared cubed")
# A value before one of these is a difference from something else.
COMPARATIVES = _words("lower higher cooler colder warmer hotter less more below above larger smaller under over")
REFERENCES = _words(
    "table figure fig eq eqn equation question problem part step page chapter section lecture slide example "
    "iteration surface case rule"
)

BOUNDS = [
    (re.compile(rf"\b(?:{words})(?= -?[0-9.])", re.IGNORECASE), sign)
    for words, sign in (
        ("at most|no more than", "<="),
        ("at least|no less than", ">="),
        ("(?:less|lower|smaller) than|below|under", "<"),
        ("(?:more|greater|higher|larger) than|above|exceeds", ">"),
    )
]
ANNOTATIONS = re.compile(
    r"[(\[][^()\[\]\n=]{0,20}?\d ?(?:marks?|points?|pts?)\b[^()\[\]\n=]{0,80}[)\]]"
    r"|(?<![\w.,])[-+]?\d{1,3}(?:[.,]\d)? ?(?:marks?|points?|pts?)\b"
    r"|[(\[]?(?:(?:rounded )?to )?(?<![\w.,])[1-9] ?(?:s\.? ?f|d\.?p|sig\w*\.? ?(?:fig|dig)\w*|decimals?(?: places?)?)"
    r"\b\.?[)\]]?|[(\[]-[)\]]|\b(?:[1-3]-?D|\d(?:st|nd|rd|th))(?=,? [a-z]{3})|(?<=\d)\.{3}",
    re.IGNORECASE,
)
UNSEEN = "[picture or file]"
