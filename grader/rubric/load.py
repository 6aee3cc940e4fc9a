"""A rubric file to an exam, with all its faults reported at once."""

import hashlib
import json
from pathlib import Path

from grader.rubric.code import read_functions
from grader.rubric.exam import DeductionRule, Exam, ReportStyle, Show
from grader.rubric.questions import Defaults, check_total, check_unique, read_question
from grader.rubric.schema import ExamKeys, ReportKeys
from grader.rubric.source import Place, read_source
from grader.rubric.tables import read_table
from grader.rubric.tolerance import read_share, read_tolerance
from grader.rubric.validate import keys_at, respelt, validated
from grader.solver.function import Function
from grader.solver.physics import library

STANDARD_DEDUCTIONS = {"units": DeductionRule(0.5, 3), "figures": DeductionRule(0.5, 1)}
_IDENTITY_COLUMNS = ("student", "name", "email")


def load_exam(path: Path, *, allow_code: bool = False) -> Exam:
    """Raises RubricError with every fault, or GraderError if the file cannot be read."""
    data, place = read_source(path)
    keys = None
    if not isinstance(data, dict):
        place.fault("This is not a rubric, which starts with `format: 1`. `grader new` writes one to start from.")
    elif data.get("format") not in (None, "1"):
        (place / "format").fault("This release reads `format: 1` only. Mend the number, or upgrade grader.")
    else:
        keys = validated(ExamKeys, respelt(data, keys_at(ExamKeys), place), place)
    if keys is None:
        place.source.raise_faults()
    assert keys is not None

    functions, beside = _functions(keys, place, allow_code)
    defaults = Defaults(
        tolerance=read_tolerance(keys.tolerance, place / "tolerance"),
        follow_through=read_share(keys.follow_through, place / "follow_through", 1.0),
        deductions=STANDARD_DEDUCTIONS | {kind: DeductionRule(d.each, d.cap) for kind, d in keys.deductions.items()},
        functions=functions,
    )
    read = [read_question(question, place / "questions" / n, defaults) for n, question in enumerate(keys.questions)]
    questions = tuple(question for question in read if question)
    _check_ids(keys, place)
    parts = [part for question in questions for part in question.parts]
    if len(questions) == len(read) and len(parts) == sum(len(q.get("parts", ())) for q in keys.questions):
        check_total(keys.total, sum(part.marks for part in parts), place / "total")
    report = _report_style(keys.report, place / "report")
    place.source.raise_faults()
    # Of the content, so that a comment or a line ending does not change it.
    fingerprint = hashlib.sha256(json.dumps([data, beside]).encode()).hexdigest()[:12]
    title = keys.title.strip() or path.stem
    named = [name for name in (*(table.file for table in keys.tables.values()), keys.functions) if name]
    files = (path, *(path.parent / name for name in named))
    runs_code = keys.functions is not None
    return Exam(path, title, questions, defaults.deductions, keys.seed, report, fingerprint, runs_code, files)


def _functions(keys: ExamKeys, place: Place, allow_code: bool) -> tuple[dict[str, Function], list[str]]:
    """All that formulas can call, and the texts of the files that it came from."""
    before = len(place.source.faults)
    found: list[tuple[list[Function], str]] = []
    for name, table in keys.tables.items():
        with (at := place / "tables" / name).reading():
            found.append(read_table(name, table, at))
    if keys.functions is not None and not allow_code:
        (place / "functions").fault(
            f"This rubric runs the Python code in {keys.functions}. If you trust that file, add --allow-code."
        )
    elif keys.functions is not None:
        with (place / "functions").reading():
            found.append(read_functions(place.source.path.parent / keys.functions))
    if len(place.source.faults) > before:
        place.source.raise_faults()  # Otherwise every call of a missing function would be a fault too.
    return {**library(), **{f.name: f for functions, _ in found for f in functions}}, [text for _, text in found]


def _check_ids(keys: ExamKeys, place: Place) -> None:
    questions, parts = [], []
    for n, question in enumerate(keys.questions):
        at = place / "questions" / n
        if isinstance(question.get("id"), str):
            questions.append((question["id"], at))
        for m, part in enumerate(question["parts"] if isinstance(question.get("parts"), list) else ()):
            if isinstance(part, dict) and isinstance(part.get("id"), str):
                parts.append((part["id"], at / "parts" / m))
    check_unique(questions, "question")
    check_unique(parts, "part")
    for name, at in questions + parts:
        if name.lower() in _IDENTITY_COLUMNS or not name or name != name.strip():
            (at / "id").fault(f"`{name}` cannot head a column of answers. Choose another id, such as 1a.")


def _report_style(keys: ReportKeys, place: Place) -> ReportStyle:
    logo, templates = (
        None if name is None else place.source.path.parent / name for name in (keys.logo, keys.templates)
    )
    if logo and not (logo.is_file() and logo.suffix.lower() in (".png", ".jpg", ".jpeg", ".svg")):
        (place / "logo").fault(f"{logo} is not a PNG, JPEG or SVG file. Give its path from the rubric's folder.")
    if templates and not templates.is_dir():
        (place / "templates").fault(f"{templates} is not a folder. Give its path from the rubric's folder.")
    return ReportStyle(Show(keys.show), keys.paper, logo, templates)
