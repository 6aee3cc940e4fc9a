"""Whose each submission is, joined to the roster where there is one."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from grader.sheets.people import Directory, Person, listed, person_in, strangers
from grader.sheets.responses import Responses, Submission


@dataclass
class Register:
    """Gives each row its student, and keeps what the user should hear about that."""

    roster: Directory | None
    _joined: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    _unknown: dict[Person, None] = field(default_factory=dict)
    _renamed: dict[str, None] = field(default_factory=dict)
    _nameless: list[str] = field(default_factory=list)
    _ids_of_email: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _rounded: dict[str, None] = field(default_factory=dict)

    def people(self, responses: Responses, worksheet: str) -> Iterator[tuple[Submission, Person, Person]]:
        """Each submission, with its student as the row has them and as the results will."""
        rows = []
        for submission in responses.submissions:
            cells = submission.row.cells
            person = person_in(
                cells, responses.fields, "" if responses.lms_id is None else cells[responses.lms_id].strip()
            )
            if not person.id:
                if not any(submission.cells.values()):
                    continue
                person = Person(f"{worksheet} row {submission.row.number}".strip())
                self._nameless.append(person.id)
            elif person.email and person.id != person.email.lower():
                self._ids_of_email[person.email.lower()].add(person.id)
            if re.fullmatch(r"\d[.,]\d+E\+\d+", person.id):
                self._rounded[person.id] = None
            rows.append((submission, person))
        for submission, person in rows:
            if len(ids := self._ids_of_email.get(person.id, ())) == 1:  # they gave their id in another attempt
                person = replace(person, id=next(iter(ids)))
            yield submission, person, self._in_roster(person)

    def _in_roster(self, person: Person) -> Person:
        if self.roster is None:
            return person
        match = self.roster.find(person)
        if match is None:
            self._unknown[person] = None
            return person
        known = self.roster.people[match.position]
        self._joined[match.by][known.id] = None
        if strangers(person, known):
            self._renamed[f"{known.id} is {person.name} in the sheet and {known.name} in the roster"] = None
        # A roster with only names or emails does not take away an id.
        id_ = person.id if known.id in (known.name, known.email.lower()) and person.id != person.name else known.id
        return Person(id_, known.name or person.name, known.email or person.email)

    def absent(self) -> Sequence[Person]:
        present = {id_ for ids in self._joined.values() for id_ in ids}
        return [person for person in self.roster.people if person.id not in present] if self.roster else []

    def notes(self) -> Iterator[str]:
        if self._joined:
            yield f"Found in the roster: {', '.join(f'{len(ids)} by {by}' for by, ids in self._joined.items())}."
        if self._unknown:
            yield f"Unknown to the roster, and marked all the same: {listed(self._unknown, 100)}."

    def warnings(self) -> Iterator[str]:
        if self._nameless:
            yield f"some rows have answers but no student, and are marked as {listed(self._nameless)}. Fill in the ids."
        if self._renamed:
            yield f"check these ids: {listed(self._renamed)}."
        if self._rounded:
            yield f"Excel has rounded long ids, such as {listed(self._rounded, 3)}. Use the download as it came."
        if shared := [
            f"{email} ({listed(sorted(ids), 3)})" for email, ids in self._ids_of_email.items() if len(ids) > 1
        ]:
            yield f"one email has several ids, each marked as a student of its own: {listed(shared)}."
