"""From an output folder to what the LMS takes, or to what can be handed back without one."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.errors import GraderError
from grader.marking.result import Verdict
from grader.reports.bundles import moodle_members, write_mail_merge, write_zip
from grader.reports.folder import Folder, publishing
from grader.reports.grade_columns import RULES, choose_column
from grader.reports.names import file_stems
from grader.reports.results_json import SavedResults, read_results
from grader.reports.sources import changed_sources
from grader.reports.upload import grades_for, pair_up, upload_name, write_upload
from grader.sheets.gradebooks import Lms, find_download
from grader.sheets.people import Person, listed
from grader.sheets.table import read_tables

_FOLDER = "upload"
_NO_PDFS = "Run `grader grade` without --no-reports."


@dataclass(frozen=True)
class Exported:
    files: tuple[Path, ...]
    students: int  # whose marks or reports are in them
    unmatched: tuple[Person, ...]  # marked, but not in the download; for a mail merge, those without an email
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def export(
    download: Path | str | None = None,
    out: Path | str = "reports",
    *,
    column: str | None = None,
    out_of: float | None = None,
    allow_open_reviews: bool = False,
) -> Exported:
    """Fill in an LMS's gradebook `download` with the marks in `out`; with none, pack the PDFs and a mail-merge sheet.

    The files go to `out`/upload, and the next grading removes them, so that old marks are not uploaded by mistake.
    """
    out = Path(out)
    if download is None and (column or out_of):
        raise GraderError("--column and --out-of are for filling in a gradebook. Name the LMS's download too.")
    if not (out / "results.json").is_file():
        raise GraderError(f"{out}: there are no results here. Run `grader grade` first, or name its folder with --out.")
    if changed := changed_sources(out):
        raise GraderError(f"{out}: these marks are out of date, as {changed[0]} has changed. Run `grader grade` again.")
    with publishing(out, [Path(download)] if download else [], adding=True) as folder:
        results = read_results(out / "results.json")
        warnings = _open_reviews(results, out, allow_open_reviews)
        stems = file_stems(student.id for student in results.students)
        pdfs = {id_: path for id_, stem in stems.items() if (path := out / "students" / f"{stem}.pdf").is_file()}
        if download is None:
            done = _hand_back(folder, results, pdfs)
        else:
            done = _fill_in(folder, results, pdfs, Path(download), column, out_of)
    return Exported(done.files, done.students, done.unmatched, (*done.notes, *folder.notes), warnings + done.warnings)


def _open_reviews(results: SavedResults, out: Path, allowed: bool) -> tuple[str, ...]:
    waiting = [s.id for s in results.students if any(part.verdict is Verdict.REVIEW for part in s.parts.values())]
    if waiting and not allowed:
        raise GraderError(
            f"{out}: answers of {listed(waiting, 10)} still await review, so their totals may be too low. Settle them "
            "with `grader review` or `grader decide` and grade again, or add --allow-open-reviews."
        )
    return (f"these totals count only the marks that are certain so far: {listed(waiting)}.",) if waiting else ()


def _hand_back(folder: Folder, results: SavedResults, pdfs: Mapping[str, Path]) -> Exported:
    if missing := [student.id for student in results.students if student.id not in pdfs]:
        raise GraderError(f"{folder.out}: there is no PDF for {listed(missing, 5)}. {_NO_PDFS}")
    names = (f"{_FOLDER}/feedback.zip", f"{_FOLDER}/mail-merge.csv")
    write_zip(folder.stage(names[0]), ((path.name, path) for path in pdfs.values()))
    write_mail_merge(folder.stage(names[1]), results.students, pdfs)
    no_email = tuple(Person(student.id, student.name) for student in results.students if not student.email)
    warnings = (f"there is no email for {listed(no_email)}. Grade with a --roster that has them.",) if no_email else ()
    return Exported(tuple(folder.out / name for name in names), len(pdfs), no_email, (), warnings)


def _fill_in(
    folder: Folder, results: SavedResults, pdfs: Mapping[str, Path], path: Path, named: str | None, out_of: float | None
) -> Exported:
    download = find_download(read_tables(path, "gradebook download"))
    if download is None or not download.students:
        raise GraderError(
            f"{path}: this is not a gradebook download with students in it. Export the grades from Canvas, Moodle, "
            "Brightspace or Blackboard, with English headers, and name that file as it came."
        )
    rules = RULES[download.lms]
    column = choose_column(download, named, results.title)
    pairing = pair_up(download, results.students)
    grades = grades_for(download, column, pairing, out_of)
    names = [f"{_FOLDER}/{upload_name(download)}"]
    write_upload(folder.stage(names[0]), download, column, grades)
    notes = [f"{download.lms}: filled in `{column.title}`. Upload it under {rules.upload_at}.", *grades.notes]
    if left_out := [header for header in download.headers if header in rules.left_out]:
        notes.append(f"Columns left out, as the import does not want them: {listed(left_out)}.")
    if pairing.unmarked:
        notes.append(f"Not among those marked, so left as they were: {listed(pairing.unmarked, 100)}.")
    warnings = [*download.table.warnings, *pairing.warnings]
    if pairing.unmatched:
        warnings.append(
            f"these students are not in {path.name}, so they get no grade: {listed(pairing.unmatched, 1000)}."
        )
    if download.lms is Lms.MOODLE_WORKSHEET:
        if all(student.id in pdfs for _, student in pairing.pairs):
            names.append(f"{_FOLDER}/moodle-feedback.zip")
            write_zip(folder.stage(names[1]), moodle_members(download, pairing, pdfs))
            notes.append("Upload the zip under the assignment's Upload multiple feedback files in a zip.")
        else:
            notes.append(f"There is no zip of feedback files, as PDFs are missing. {_NO_PDFS}")
    files = tuple(folder.out / name for name in names)
    return Exported(files, len(grades.by_row), tuple(pairing.unmatched), tuple(notes), tuple(warnings))
