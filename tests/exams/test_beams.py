import pytest

from grader.marking.result import Verdict
from tests.exams.bundled import mark, marker

SECTIONS = {200: (1943, 194, 22.4), 220: (2772, 252, 26.2), 240: (3892, 324, 30.7), 270: (5790, 429, 36.1)}


def test_the_model_solution():
    values = marker("beams").exam.questions[0].graph.values()
    # By hand: q = 8257 N/m, on 5 m of a 220 mm section.
    assert [values[step] for step in ("M", "stress", "deflection")] == pytest.approx([25803, 102.4e6, 0.01154], 1e-3)


def test_each_student_is_marked_on_their_own_beam():
    beams = set()
    for student in map(str, range(12)):
        own = mark("beams", {}, student=student).questions[0].givens
        inertia, modulus, mass = SECTIONS[round(own["depth"] * 1000)]
        load, span = own["q_load"] + 9.81 * mass, own["L"]
        sag = 5 * load * span**4 / (384 * 210e9 * inertia * 1e-8)
        answers = {
            "1d": f"{load * span**2 / 8 / modulus:.4g} MPa",
            "1f": f"{sag * 1000:.3g} mm",
            "1g": "yes" if sag <= span / 300 else "no",
        }
        results = mark("beams", answers, student=student).parts
        assert {results[part].verdict for part in answers} == {Verdict.CORRECT}
        beams.add((load, span))
    assert len(beams) > 6
