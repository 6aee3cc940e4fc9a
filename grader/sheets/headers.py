"""What a column's header means, however it is worded."""

import re
import unicodedata
from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache


class Field(StrEnum):
    """A column that is not an answer. The values are what `--column HEADER=...` takes."""

    STUDENT = "student"
    LOGIN = "login"
    NAME = "name"
    FIRST_NAME = "first-name"
    LAST_NAME = "last-name"
    EMAIL = "email"
    ATTEMPT = "attempt"
    TIME = "time"
    IGNORE = "ignore"


IDENTITY = frozenset({Field.STUDENT, Field.LOGIN, Field.NAME, Field.FIRST_NAME, Field.LAST_NAME, Field.EMAIL})

_WHOSE = "(?:whatis|(?:please)?(?:enter|type))?(?:your)?"
_PERSON = "(?:student|candidate|learner|pupil|participant)s?"
_NUMBER = "(?:id|idnumber|idno|number|num|no|nr|code|identifier)"
# Best first: with both `Student ID` and `ID`, the first is the student's.
_WORDINGS = [
    (field, re.compile(_WHOSE + f"(?:{pattern})"))
    for field, pattern in (
        (
            Field.STUDENT,
            f"(?:{_PERSON}|roll|matric|matriculation|reg|registration|enrol+ment|exam|university){_NUMBER}",
        ),
        (
            Field.STUDENT,
            "idnumber|idno|sid|sis(?:user)?id|orgdefinedid|matrikel(?:nummer|nr)|studentnummer|matricul[ae]",
        ),
        (Field.STUDENT, "student|candidate"),
        (Field.STUDENT, "id|uid|userid"),
        (Field.LOGIN, "username|user|login(?:id)?|sisloginid|netid"),
        (Field.NAME, f"(?:{_PERSON})?(?:full)?name|nameofstudent|nombre|naam|nome"),
        (Field.FIRST_NAME, "(?:first|given|fore)names?|vorname|prenom"),
        (Field.LAST_NAME, "(?:last|family|sur)name|nachname|nom|apellidos?"),
        (Field.EMAIL, f"(?:{_PERSON}|university|school)?e?mail(?:address?e?|id)?"),
        (Field.ATTEMPT, "attempt(?:number|no)?"),
        (Field.TIME, "timestamp|(?:date|time)?submitted(?:at|on)?|submission(?:time|date)|completed|completiontime"),
        (Field.TIME, "datetime|date"),
    )
]
_LEAD_WORDS = {"q", "qn", "question", "part", "problem", "exercise", "task", "answer", "ans", "response", "no"}


def unaccented(text: str) -> str:
    return re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Only the letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", unaccented(text).casefold())


def id_key(text: str) -> tuple[str, ...]:
    """The same for `1a`, `Q1 (a)` and `Question 1, part A`, but not for `1.1` and `11`."""
    tokens = [token.lstrip("0") or "0" for token in re.findall(r"\d+|[^\W\d_]+", unaccented(text).casefold())]
    kept = [token for token in tokens if token not in _LEAD_WORDS]
    # In `Q_conv` the Q is a symbol, and in `1q` it is the part.
    if "q" in tokens and not (
        tokens.count("q") == 1 and any(t.isdecimal() for t in tokens[tokens.index("q") + 1 :][:1])
    ):
        return tuple(tokens)
    return tuple(kept or tokens)


def find_fields(headers: Sequence[str]) -> dict[Field, int]:
    """The column of each field that the headers name."""
    keys = [folded(re.sub(r"\(.*\)\W*$", "", header[:100])) for header in headers]
    found: dict[Field, int] = {}
    for field, wording in _WORDINGS:
        for column, key in enumerate(keys):
            if wording.fullmatch(key):
                if field is Field.STUDENT and field in found and key == "student":
                    found.setdefault(Field.NAME, column)  # beside `Student ID`, it is the name
                found.setdefault(field, column)
    if Field.NAME in found and Field.FIRST_NAME in found and keys[found[Field.NAME]] == "name":
        found.setdefault(Field.LAST_NAME, found[Field.NAME])
    return found


def is_field(header: str) -> bool:
    return bool(find_fields([header]))


def is_admin(header: str) -> bool:
    """A column that sheets often have, and that nobody would expect to be marked."""
    return is_score(header) or is_field(header) or folded(header) in _ADMIN


def is_score(header: str) -> bool:
    return (
        re.fullmatch(r"(?:total|final)?(?:total|score|grade|marks?|points|sum|percent)\d*", folded(header)) is not None
    )


_ADMIN = {"section", "group", "class", "course", "seat", "room", "notes", "note", "comments", "comment", "no", "nr"}
