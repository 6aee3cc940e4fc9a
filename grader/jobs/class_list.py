"""Students before they have answered: who they are, and which numbers are theirs."""

from collections.abc import Mapping
from pathlib import Path

from grader.errors import GraderError, did_you_mean
from grader.marking.givens import givens_of
from grader.notation.tree import Unreadable
from grader.rubric.exam import Exam, Question
from grader.rubric.steps import failures
from grader.sheets.answers import read_answers
from grader.sheets.headers import id_key
from grader.sheets.options import SheetOptions
from grader.sheets.people import listed
from grader.sheets.roster import read_roster
from grader.sheets.script import Script
from grader.sheets.table import read_tables
from grader.sheets.units import split_unit


def read_class(exam: Exam, roster: Path, warnings: list[str]) -> list[Script]:
    """Everyone on the roster, with the cells of any columns there that the rubric takes givens from."""
    people = read_roster(roster, warnings=warnings)
    own = {script.id: script.givens for script in _with_givens(exam, roster)}
    by_name = [person.id for person in people if person.id in (person.name, person.email.lower())]
    if by_name and any(draw.values for question in exam.questions for draw in question.draws.values()):
        warnings.append(
            f"{roster} has no student id for {listed(by_name, 3)}, so their numbers are drawn by that text. If the "
            "answer sheet knows them by an id, they will be marked against other numbers. Add a column `student`."
        )
    return [Script(person.id, person.name, person.email, givens=own.get(person.id, {})) for person in people]


def _with_givens(exam: Exam, roster: Path) -> tuple[Script, ...]:
    if not exam.columns:
        return ()
    tables = read_tables(roster, "roster")
    cells = (cell for table in tables for n in table.header_rows for cell in table.rows[n].cells)
    if {id_key(split_unit(cell)[0]) for cell in cells}.isdisjoint(map(id_key, exam.columns)):
        return ()
    # Read as `grade` will read them, so that a unit in the header or a decimal comma means the same.
    return read_answers(roster, exam, SheetOptions(), lambda _: 0.0).scripts


def find_student(exam: Exam, student: str | None, roster: Path | None) -> Script | None:
    """None stands for the model solution's numbers."""
    if student is None:
        return None
    student = student.strip()
    if not student:
        raise GraderError("The student's id is empty. Give it as the answer sheet has it.")
    if roster is None:
        return Script(student)
    scripts = {script.id: script for script in read_class(exam, roster, [])}
    if student not in scripts:
        cure = did_you_mean(student, scripts, "Give the id as that file has it.")
        raise GraderError(f"{roster}: there is no student {student}. {cure}")
    return scripts[student]


def own_givens(exam: Exam, question: Question, student: Script | None) -> Mapping[str, float]:
    """In SI. Raises GraderError where they are not known, or leave the question without a solution."""
    if student is None:
        return {}
    try:
        givens = givens_of(exam, question, student)
    except Unreadable:
        columns = listed(draw.column for draw in question.draws.values() if draw.column)
        raise GraderError(
            f"Question {question.id} takes each student's numbers from the column {columns}, and none that can be used "
            f"was found for {student.id}. Name a sheet with --roster that holds them."
        ) from None
    for step, fault in failures(question.graph.with_givens(givens)) if givens else ():
        raise GraderError(str(question.places[step].finding(f"With the numbers of student {student.id}, {fault}")))
    return givens
