import re

import pytest

from grader.errors import GraderError, RubricError
from grader.jobs.bundled import bundled_names, bundled_rubric
from grader.jobs.marked import mark_class
from grader.jobs.papers import write_papers
from grader.jobs.settings import Settings
from grader.reports.handouts.paper import paper_for
from grader.reports.handouts.plain_text import to_text
from grader.rubric.kinds.value import ValuePart
from grader.rubric.load import load_exam
from grader.rubric.questions import PLACEHOLDER

LOOK_UP = """
format: 1
tables:
  oil: {columns: {T: degC, mu: Pa*s}, rows: [[20, 0.84], [40, 0.21]]}
questions:
  - id: q
    prompt: Oil at {{T}} fills a tank.
    given: {T: 30 degC, H: 3.7 m, rho: 888 kg/m^3, rho_water: 997 kg/m^3, p_low: 32111 Pa}
    steps: {p: {solve: p = rho*g*H, between: [p_low, 1 bar]}, mu: oil_mu(T)}
    parts:
      - {id: a, prompt: Look up its density, value: rho, unit: kg/m^3, marks: 1}
      - {id: b, value: p, unit: Pa, marks: 1, figures: 3}
      - {id: c, prompt: Dropped, value: mu, unit: Pa*s, marks: 1, void: drop}
    mistakes: [{id: water, instead: {rho: rho_water}, deduct: 1}]
"""


def test_students_who_work_from_their_own_paper_get_full_marks(own, tmp_path, write, pdf_text):
    rubric, roster = own
    papers = write_papers(rubric, tmp_path / "papers", roster=roster, combined=True)
    rows = ["student,force,a"]
    for path in papers.files:
        length, force = re.search(r"pushed (\d+) ?m by (\d+) ?N", pdf_text(path)).groups()
        rows.append(f"{path.stem},{force},{int(length) * int(force)} J")
        assert f"{length} m,{force} N" in papers.numbers.read_text("utf-8")
    assert [row.split(",")[:2] for row in rows[1:]] == [["0040712", "20"], ["77", "30"]]
    marked = mark_class(rubric, write("answers.csv", "\n".join(rows)), Settings())
    assert [student.total for student in marked.students] == [1, 1]
    assert re.search(r"Noël Brühl \(0040712\).*=Li #strong\[Wei\] \(77\)", pdf_text(papers.combined))


def test_a_paper_shows_what_is_needed_and_nothing_that_is_asked_for(write, tmp_path, pdf_text):
    [path] = write_papers(write("exam.yaml", LOOK_UP), tmp_path).files
    text = pdf_text(path)
    assert [needed for needed in ("30", "3.7", "9.81", "0.84", "3 significant figures") if needed not in text] == []
    assert [secret for secret in ("888", "997", "32111", "32230", "Dropped") if secret in text] == []


@pytest.mark.parametrize(
    ("sound", "faulty"),
    [("Oil at", "Oil of {{rho}} at"), ("rho: 888 kg/m^3", "rho: {choose: [888 kg/m^3, 900 kg/m^3]}")],
)
def test_a_given_that_is_an_answer_is_never_printed(sound, faulty, write, tmp_path):
    with pytest.raises(RubricError, match="rho_asked: rho"):
        write_papers(write("exam.yaml", LOOK_UP.replace(sound, faulty)), tmp_path / "papers", student="1")
    assert not (tmp_path / "papers").exists()


def test_a_prompt_that_shows_a_marked_step_is_pointed_out(write, tmp_path):
    [warning] = write_papers(write("exam.yaml", LOOK_UP.replace("a tank", "to {{p}}")), tmp_path).warnings
    assert "exam.yaml:6: The paper shows the answer to part b" in warning


@pytest.mark.parametrize("name", bundled_names())
def test_bundled_papers_hold_every_given_that_a_part_rests_on(name):
    exam = load_exam(bundled_rubric(name))
    for question, printed in zip(
        exam.questions, paper_for(exam, None, [{}] * len(exam.questions)).questions, strict=True
    ):
        asked = {part.step for part in question.parts if isinstance(part, ValuePart)}
        needed = {used for step in asked for used in question.graph.upstream(step) if used in question.graph.givens}
        shown = set(PLACEHOLDER.findall(" ".join([question.prompt, *(part.prompt for part in question.parts)])))
        listed = [to_text(given) for given in printed.data]
        for given in needed - shown - asked:
            assert any(f"= {question.units[given].from_si(question.graph.givens[given]):g}" in each for each in listed)
        assert not shown & asked


def test_numbers_that_differ_are_never_put_on_one_paper_for_all(own, tmp_path):
    with pytest.raises(GraderError, match="--roster"):
        write_papers(own[0], tmp_path)


def test_nothing_is_written_if_one_students_numbers_are_missing(own, tmp_path, write):
    with pytest.raises(GraderError, match=r"column force.* for 2\."):
        write_papers(own[0], tmp_path / "papers", roster=write("roster.csv", "student,force\n1,20\n2,\n"))
    assert not (tmp_path / "papers").exists()


def test_a_roster_without_ids_is_a_risk_to_drawn_numbers(own, tmp_path, write):
    [warning] = write_papers(own[0], tmp_path, roster=write("roster.csv", "name,force\nAnn Lee,20\n")).warnings
    assert "marked against other numbers" in warning


def test_old_papers_are_kept_unless_forced_and_leftovers_are_named(own, tmp_path, write):
    rubric, roster = own
    first = write_papers(rubric, tmp_path, roster=roster).files[0]
    first.write_bytes(b"annotated")
    smaller = write("smaller.csv", "student,force\n0040712,20\n")
    with pytest.raises(GraderError, match="--force"):
        write_papers(rubric, tmp_path, roster=smaller)
    assert first.read_bytes() == b"annotated"
    assert "77.pdf" in write_papers(rubric, tmp_path, roster=smaller, force=True).warnings[0]
    assert first.read_bytes().startswith(b"%PDF")
