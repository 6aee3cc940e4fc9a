"""The rubrics and synthetic classes that ship with the program."""

from pathlib import Path

from grader.errors import GraderError, did_you_mean

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package; a checkout holds them beside it.
_ROOT = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent


def bundled_names() -> list[str]:
    return sorted(path.stem for path in (_ROOT / "rubrics").glob("*.yaml"))


def bundled_rubric(name: str) -> Path:
    names = bundled_names()
    if name not in names:
        raise GraderError(
            f"There is no bundled exam `{name}`. {did_you_mean(name, names, 'They are: ' + ', '.join(names) + '.')}"
        )
    return _ROOT / "rubrics" / f"{name}.yaml"


def bundled_class(name: str) -> Path:
    return _ROOT / "submissions" / f"{bundled_rubric(name).stem}-synthetic.xlsx"
