"""Starting a rubric: from the starter, a bundled exam, or the columns of an answer sheet."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.errors import GraderError
from grader.jobs.bundled import bundled_names
from grader.jobs.demo import copy_rubric
from grader.jobs.drafting.columns import Draft, read_draft
from grader.jobs.drafting.text import draft_text
from grader.jobs.new_files import claim, write_whole
from grader.rubric.json_schema import FILE_NAME, MODELINE, schema_text

STARTER = Path(__file__).parent / "drafting" / "starter.yaml"
_SHEETS = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".zip")


@dataclass(frozen=True)
class Started:
    rubric: Path
    beside: tuple[Path, ...]  # the other files that were written
    draft: Draft | None
    notes: tuple[str, ...]


def new_rubric(
    target: Path,
    *,
    example: str | None = None,
    sheet: Path | None = None,
    worksheet: str | None = None,
    encoding: str | None = None,
    force: bool = False,
) -> Started:
    if example and sheet:
        raise GraderError("A rubric starts from a bundled exam or from an answer sheet. Leave out --example or --from.")
    if target.suffix.lower() in _SHEETS:
        raise GraderError(f"{target} would be the rubric's own name. To draft from that sheet, put --from before it.")
    if not target.suffix and not target.is_dir():
        target = target.with_name(f"{target.name}.yaml")
    claim([target], (".yaml", ".yml"), force=force, inputs=[sheet])
    draft = read_draft(sheet, worksheet, encoding) if sheet else None
    files: dict[Path, bytes] = {}
    if example:
        text, files = _bundled(example, target)
        claim(files, (".csv",), force=force)
    else:
        text = draft_text(draft, target.stem) if draft else STARTER.read_text("utf-8")
    notes = []
    schema, current = target.with_name(FILE_NAME), schema_text().encode()
    if not schema.exists():
        files[schema] = current
    elif schema.read_bytes().split() != current.split():
        notes.append(f"{schema} is not this release's, and was kept. `grader schema --out FILE --force` renews it.")
    if not example and not sheet and target.stem in bundled_names():
        notes.append(f"This is the starter. For a copy of the bundled exam, add --example {target.stem}.")
    for path, data in {**files, target: (MODELINE + text).encode()}.items():
        write_whole(path, data)
    return Started(target, tuple(files), draft, tuple(notes))


def _bundled(name: str, target: Path) -> tuple[str, dict[Path, bytes]]:
    """Its text, and those of its tables that are not beside `target` already. Another table of that name is not it."""
    with TemporaryDirectory() as folder:
        copy = Path(folder) / "rubric.yaml"
        copy_rubric(name, copy)
        tables = {target.with_name(path.name): path.read_bytes() for path in Path(folder).iterdir() if path != copy}
        text = copy.read_text("utf-8")
    return text, {path: data for path, data in tables.items() if not (path.is_file() and path.read_bytes() == data)}
