"""The templates and the logo that pages are made from: ours, with a course's own in their place."""

import base64
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from grader.errors import GraderError
from grader.rubric.exam import ReportStyle

BUILT_IN = Path(__file__).parent.parent / "templates"
MAX_BYTES = 20_000_000
_PICTURES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}


@dataclass(frozen=True)
class Theme:
    """Read once, so that a whole class gets the same even if a file is edited meanwhile."""

    files: Mapping[str, bytes]  # by name, with `/`; each of ours is also there as `built-in/NAME`
    own: Mapping[str, Path]  # where those of the course came from
    logo: str  # its name among the files, if there is one

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(repr(sorted(self.files.items())).encode()).hexdigest()

    @cached_property
    def logo_url(self) -> str:
        if not self.logo:
            return ""
        return f"data:{_PICTURES[Path(self.logo).suffix]};base64,{base64.b64encode(self.files[self.logo]).decode()}"


def load_theme(style: ReportStyle) -> Theme:
    ours = {path.name: path.read_bytes() for path in BUILT_IN.iterdir() if path.is_file()}
    own = {}
    if style.templates:
        for path in sorted(style.templates.rglob("*")):
            name = path.relative_to(style.templates).as_posix()
            if path.is_file() and not any(piece.startswith(".") for piece in name.split("/")):
                own[name] = path
    logo = f"logo{style.logo.suffix.lower()}" if style.logo else ""
    own |= {logo: style.logo} if style.logo else {}
    try:
        if sum(path.stat().st_size for path in own.values()) > MAX_BYTES:
            raise GraderError(
                f"{style.templates or style.logo}: templates and logo may hold at most {MAX_BYTES:,} bytes. "
                "Give the templates a folder of their own, and use a smaller picture."
            )
        theirs = {name: path.read_bytes() for name, path in own.items()}
    except OSError as error:
        raise GraderError(f"{error.filename}: this cannot be read ({error.strerror}). Check the path.") from None
    return Theme(ours | {f"built-in/{name}": data for name, data in ours.items()} | theirs, own, logo)
