import re
import unicodedata

from hypothesis import given
from hypothesis import strategies as st

from grader.reports.names import file_stems


def test_plain_ids_are_unchanged():
    ids = ["007", "ada.roy+exam@example.org", "S-12_3", "Renée O'Hara"]
    assert list(file_stems(ids).values()) == ids


def test_a_name_does_not_depend_on_the_class():
    alone, together = file_stems(["a/b", "ab"]), file_stems(["A/B", "AB", "a_b", "a/b", "ab"])
    assert all(together[id_] == stem for id_, stem in alone.items())


AWKWARD = [
    "../up",
    "a/b",
    "A/B",
    "a_b",
    "ab",
    "AB",
    "Ab",
    "CON",
    "nul.x",
    "COM1",
    "x.",
    " ",
    "",
    "é",
    "e\u0301",
    "名" * 200,
]


@given(st.lists(st.sampled_from(AWKWARD) | st.text(max_size=4), max_size=20))
def test_stems_are_distinct_and_valid_on_every_disk(ids):
    stems = file_stems(ids).values()
    assert len({unicodedata.normalize("NFD", stem).casefold() for stem in stems}) == len(set(ids))
    for stem in stems:
        assert re.fullmatch(r'[^.\\/:*?"<>|\x00-\x20][^\\/:*?"<>|\x00-\x1f]*(?<![. ])', stem)
        assert stem.partition(".")[0].upper() not in ("CON", "NUL", "COM1")
        assert len(stem.encode()) < 200
