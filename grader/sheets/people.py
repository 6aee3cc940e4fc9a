"""Who a row is about, and whether two rows are about one person."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.sheets.headers import Field, unaccented


@dataclass(frozen=True, slots=True)
class Person:
    id: str  # the school's id; failing that the email, a login, or the name
    name: str = ""
    email: str = ""
    logins: tuple[str, ...] = ()  # what else an LMS knows them by

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name and self.name != self.id else self.id


def person_in(cells: Sequence[str], fields: Mapping[Field, int], lms_id: str = "") -> Person:
    """The id is empty where the row names nobody."""
    found = {field: str(cells[column]).strip() for field, column in fields.items()}
    id_, login, email = found.get(Field.STUDENT, ""), found.get(Field.LOGIN, ""), found.get(Field.EMAIL, "")
    split = " ".join(filter(None, (found.get(Field.FIRST_NAME), found.get(Field.LAST_NAME))))
    name = split if Field.FIRST_NAME in found and Field.LAST_NAME in found else found.get(Field.NAME) or split
    name = unicodedata.normalize("NFC", name)
    email = "" if email.lower() in ("anonymous", "-") else email
    email = email or next((text for text in (login, id_) if re.fullmatch(r"\S+@\S+\.\w+", text)), "")
    logins = tuple(filter(None, (login, lms_id)))
    return Person(id_ or email.lower() or login or lms_id or name, name, email, logins)


def _words(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+", re.sub("['’]", "", unaccented(name).casefold())))


def strangers(one: Person, other: Person) -> bool:
    """Both have names, without a word in common."""
    return bool(one.name and other.name) and _words(one.name).isdisjoint(_words(other.name))


def differ(one: Person, other: Person) -> bool:
    """Whether two rows with one id look like two people."""
    if one.logins and other.logins and one.logins != other.logins:
        return True
    if one.email and one.email.lower() == other.email.lower():
        return strangers(one, other)
    if one.name and other.name:
        first, second = _words(one.name), _words(other.name)
        return not (first <= second or second <= first)
    return bool(one.email and other.email)


class Match(NamedTuple):
    position: int  # in the directory
    by: str


def _school_id(person: Person) -> str:
    return "" if person.id.lower() in (person.email.lower(), person.name.lower(), *person.logins) else person.id


class Directory:
    """Finds people in a class list by the surest thing that is known of them, and only where one person fits."""

    def __init__(self, people: Sequence[Person]) -> None:
        self.people = people
        self._ids = self._index(lambda person: [person.id])
        self._emails = self._index(lambda person: [person.email.lower()])
        self._logins = self._index(lambda person: [text.lower() for text in (person.id, *person.logins)])
        self._numbers = self._index(lambda person: [_number(person.id)])
        self._names = self._index(lambda person: [_words(person.name)])

    def _index(self, keys: Callable[[Person], Iterable[object]]) -> dict[object, set[int]]:
        index = defaultdict(set)
        for position, person in enumerate(self.people):
            for key in filter(None, keys(person)):
                index[key].add(position)
        return dict(index)

    def find(self, person: Person) -> Match | None:
        steps = [
            ("id", self._ids.get(person.id)),
            ("email", self._emails.get(person.email.lower())),
            *(("login", self._logins.get(text.lower())) for text in (person.id, *person.logins)),
            ("id without leading zeros", self._numbers.get(_number(person.id))),
            ("name", self._names.get(_words(person.name))),
        ]
        for by, positions in steps:
            if positions and len(positions) == 1:
                [position] = positions
                if self._plausible(person, self.people[position], by):
                    return Match(position, by)
        return None

    @staticmethod
    def _plausible(person: Person, listed: Person, by: str) -> bool:
        if by == "name":  # only where there is nothing better to compare
            return not (_school_id(person) and _school_id(listed)) and not (person.email and listed.email)
        if by == "email" or (by == "id" and _school_id(person) and _school_id(listed)):
            return True
        # A school's id can equal the number that an LMS gave someone else.
        return not strangers(person, listed)


def _number(id_: str) -> str:
    return id_.removesuffix(".0").lstrip("0") if re.fullmatch(r"\d+(?:\.0)?", id_) else ""


def listed(people: Iterable[object], most: int = 20) -> str:
    names = [str(person) for person in people]
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
