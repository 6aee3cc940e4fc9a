"""Students as the page knows them. An id may give a student away as well as a name does, so both are hidden."""

import hashlib
import hmac
import re
import secrets
import unicodedata
from collections.abc import Sequence

from grader.review.server import Outdated
from grader.sheets.script import Script

_SECRET = secrets.token_bytes(16)


class People:
    def __init__(self, scripts: Sequence[Script]) -> None:
        self._scripts = {script.id: script for script in scripts}
        # Not the sheet's order, which is usually that of the names; but the same from one sitting to the next.
        shuffled = sorted(self._scripts, key=lambda student: hashlib.sha256(ascii(student).encode()).digest())
        self.numbers = {student: number for number, student in enumerate(shuffled, 1)}
        # Unlike its number, a script's handle outlasts a late submission.
        self.handles = {s: hmac.digest(_SECRET, ascii(s).encode(), "sha256").hex()[:16] for s in shuffled}
        self._students = {handle: student for student, handle in self.handles.items()}

    def student(self, handle: str) -> str:
        if handle not in self._students:
            raise Outdated("That student is no longer in the answer sheet.")
        return self._students[handle]

    def label(self, student: str, *, names: bool) -> str:
        if not names:
            return f"Script {self.numbers[student]}"
        name = self._scripts[student].name
        return f"{name} ({student})" if name and name != student else student

    def named_in(self, text: str) -> bool:
        words = set(_words(text))
        return any(
            known and words.issuperset(_words(known)) for s in self._scripts.values() for known in (s.id, s.name)
        )

    def find(self, query: str, *, names: bool) -> list[str]:
        """While names are hidden only whole words match, as the TA cannot see that Kim has found Kimberly."""
        typed, wanted = query.strip().casefold(), _words(query)
        exact = [s.id for s in self._scripts.values() if typed in (s.id.casefold(), s.email.casefold())]
        if not wanted or exact:
            return exact if typed else []
        found = []
        for script in self._scripts.values():
            words = _words(f"{script.name} {script.id}")
            if all(any(word.startswith(w) if names else word == w for word in words) for w in wanted):
                found.append(script.id)
        return found


def _words(text: str) -> list[str]:
    bare = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return re.findall(r"\w+", bare)
