"""gradebook.xlsx: the class's marks, with the answers and reasons behind them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from grader.marking.result import PartResult, StudentResult, Verdict
from grader.reports.workbook import Cell, Style, Worksheet, write_workbook
from grader.rubric.exam import Exam, Part
from grader.rubric.kinds.text import TextPart

_VERDICTS = {
    Verdict.CORRECT: ("D5EFD5", "Right."),
    Verdict.FOLLOW_THROUGH: ("D3E6F8", "Follows from the student's own earlier answer."),
    Verdict.MISTAKE: ("FBDDBF", "Shows a mistake that the rubric names."),
    Verdict.PARTIAL: ("E5DCF3", "Earns some of the marks."),
    Verdict.WRONG: ("F6C9C9", "Wrong."),
    Verdict.BLANK: ("EDEDED", "Not answered."),
    Verdict.REVIEW: ("FFE866", "Awaits a person, and holds only the marks that are certain."),
}
_MARK = {verdict: Style(fill, centred=True) for verdict, (fill, _) in _VERDICTS.items()}
_WORDS = {verdict: Style(fill, wrap=True, text=True) for verdict, (fill, _) in _VERDICTS.items()}
_HEADER = Style("D9DFE8", bold=True, text=True)
_TEXT = Style(text=True)
_PROSE = Style(wrap=True, text=True)
_NUMBER = Style(centred=True)
_TOTAL = Style(bold=True, centred=True)
_TO_FILL = "FFF9DB"
_FIGURES = 7.5  # the width of a column of numbers


def write_gradebook(path: Path, exam: Exam, students: Sequence[StudentResult]) -> None:
    who = [("student", _width(s.id for s in students)), ("name", _width(s.name for s in students))]
    sheets = [
        _marks(exam, students, who),
        _by_part("Answers", exam, students, who, 22, lambda part: part.answer),
        _by_part("Reasons", exam, students, who, 40, lambda part: f"{part.reason} {part.comment}".strip()),
        _deductions(students, who),
        _open_reviews(exam, students, who),
        _legend(exam),
    ]
    write_workbook(path, sheets)


_Columns = Sequence[tuple[str, float]]  # headers, each with the width that its cells need


def _width(texts: Iterable[str]) -> float:
    return min(max(map(len, texts), default=0) + 2, 34)


def _sheet(
    name: str,
    columns: _Columns,
    rows: Iterable[Sequence[Cell]],
    bounded: tuple[int, int] | None = None,
) -> Worksheet:
    widths = [max(width, _width([header]) + 2) for header, width in columns]  # with room for the filter's button
    headers = [(header, _HEADER._replace(centred=width == _FIGURES)) for header, width in columns]
    return Worksheet(name, headers, widths, rows, frozen=2, bounded=bounded)


def _who(student: StudentResult) -> list[Cell]:
    return [(student.id, _TEXT), (student.name, _TEXT)]


def _marks(exam: Exam, students: Sequence[StudentResult], who: _Columns) -> Worksheet:
    # A subtotal would only repeat the total of a single question.
    subtotals = len(exam.questions) > 1
    headers = ["total", "max", "percent", "to review"]
    for question in exam.questions:
        headers += [part.id for part in question.parts]
        headers += [f"{question.id} deductions", f"{question.id} total"] if subtotals else ["deductions"]

    def row(student: StudentResult) -> list[Cell]:
        waiting = sum(1 for _ in student.open_reviews())
        cells: list[Cell] = [
            *_who(student),
            (student.total, _TOTAL),
            (student.max, _NUMBER),
            (round(100 * student.total / student.max, 1) if student.max else None, _NUMBER),
            (waiting, _MARK[Verdict.REVIEW] if waiting else _NUMBER),
        ]
        for question in student.questions:
            cells += [(part.marks, _MARK[part.verdict]) for part in question.parts]
            cells.append((-sum(deduction.marks for deduction in question.deductions) or None, _NUMBER))
            if subtotals:
                cells.append((question.total, _TOTAL))
        return [*cells, (student.email, _TEXT)]

    columns = [*who, *((header, _FIGURES) for header in headers), ("email", _width(s.email for s in students))]
    return _sheet("Marks", columns, map(row, students))


def _by_part(
    name: str,
    exam: Exam,
    students: Sequence[StudentResult],
    who: _Columns,
    width: float,
    text: Callable[[PartResult], str],
) -> Worksheet:
    rows = (
        _who(student)
        + [(text(part), _WORDS[part.verdict]) for question in student.questions for part in question.parts]
        for student in students
    )
    return _sheet(name, [*who, *((id_, width) for id_ in exam.parts)], rows)


def _deductions(students: Sequence[StudentResult], who: _Columns) -> Worksheet:
    rows: Iterator[list[Cell]] = (
        [
            *_who(student),
            (deduction.question, _TEXT),
            (deduction.kind, _TEXT),
            (deduction.marks, _NUMBER),
            (", ".join(dict.fromkeys(deduction.parts)), _PROSE),
            (deduction.reason, _PROSE),
        ]
        for student in students
        for deduction in student.deductions
    )
    columns = [*who, ("question", 14), ("kind", 30), ("deducted", _FIGURES), ("parts", 18), ("reason", 70)]
    return _sheet("Deductions", columns, rows)


def _open_reviews(exam: Exam, students: Sequence[StudentResult], who: _Columns) -> Worksheet:
    """Part by part with equal answers together, which is the quickest and fairest order to mark in."""
    waiting: dict[str, list[tuple[StudentResult, PartResult]]] = {id_: [] for id_ in exam.parts}
    for student in students:
        for part in student.open_reviews():
            waiting[part.part].append((student, part))
    rows: Iterator[list[Cell]] = (
        [
            (student.id, _TEXT),
            (part.part, _TEXT),
            (None, Style(_TO_FILL, centred=True)),
            (None, Style(_TO_FILL, wrap=True, text=True)),
            (None, Style(_TO_FILL, wrap=True, text=True)),
            (part.max, _NUMBER),
            (part.seen or part.answer, _PROSE),
            (part.reason, _PROSE),
            (_suggestion(exam.parts[part.part], part), _NUMBER),
            (None if part.confidence is None else round(part.confidence, 2), _NUMBER),
            (student.name, _TEXT),
        ]
        for reviews in waiting.values()
        for student, part in sorted(reviews, key=lambda review: review[1].answer.casefold())
    )
    to_fill = [who[0], ("part", _width(exam.parts)), ("marks", _FIGURES), ("comment", 28), ("deductions", 12)]
    beside = [
        ("max", _FIGURES),
        ("answer", 50),
        ("reason", 50),
        ("suggested", _FIGURES),
        ("confidence", _FIGURES),
        who[1],
    ]
    return _sheet("Open reviews", [*to_fill, *beside], rows, bounded=(2, 5))


def _suggestion(part: Part, result: PartResult) -> str | float | None:
    if result.suggested is not None and isinstance(part, TextPart) and part.deduct:  # it counts the ideas found
        return f"{len(part.ideas) - result.suggested:g} missing"
    return result.suggested


def _legend(exam: Exam) -> Worksheet:
    rows: list[list[Cell]] = [[(v.value, _WORDS[v]), (meaning, _PROSE)] for v, (_, meaning) in _VERDICTS.items()]
    advice = (
        "Fill in marks and comment there, save, and run: grader decide RUBRIC ANSWERS --from gradebook.xlsx. "
        "Where a part has no marks of its own (max 0), put the number of missing ideas under deductions. "
        "Changes on the other sheets do not change anyone's marks."
    )
    rows += [[(None, _TEXT)] * 2, [("Open reviews", _HEADER), (advice, _PROSE)]]
    rows += [[(None, _TEXT)] * 2, [("Exam", _HEADER), (exam.title, _HEADER)]]
    rows += [
        [(id_, _TEXT), (f"Out of {part.max:g}. {part.prompt}".strip(), _PROSE)] for id_, part in exam.parts.items()
    ]
    return Worksheet("Legend", [("colour", _HEADER), ("meaning", _HEADER)], [18, 100], rows, filtered=False)
