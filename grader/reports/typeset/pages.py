"""Filling templates in. Whatever a template prints is escaped for its language, and a fault names its line."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from grader.errors import GraderError
from grader.reports.typeset.boxes import Prose, Row
from grader.reports.typeset.html_markup import to_html
from grader.reports.typeset.pdf import MAIN, compile_pdf
from grader.reports.typeset.theme import Theme
from grader.reports.typeset.typst_markup import to_typst, typst_number, typst_string

_MOST_REMEMBERED = 2_000
_ORIGIN = re.compile("\x00(.*?)\x00")
_TYPST_PLACE = re.compile(r"┌─ (.+):(\d+):\d+$", re.MULTILINE)


def show_marks(marks: float) -> str:
    """2, 1.5 or 0.333."""
    return f"{round(marks, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


class Pages:
    """Besides its context, a template sees `logo`, and the filters `marks`, `display`, `string` and `number`."""

    def __init__(self, theme: Theme) -> None:
        self.theme = theme
        self._assets = {name: data for name, data in theme.files.items() if not name.endswith((".j2", ".css"))}

    def html(self, template: str, **context: object) -> str:
        return self._filled(self._html, template, context)

    def typst(self, template: str, **context: object) -> str:
        return self._filled(self._typst, template, context)

    def pdf(self, template: str, **context: object) -> bytes:
        """Raises GraderError for a fault in a course's template or logo."""
        import typst

        try:
            return compile_pdf(self.typst(template, **context), self._assets, pdf_tags=False)
        except typst.TypstError as error:
            raise self._typst_fault(error.message, error.diagnostic, template, context) or error from None

    @cached_property
    def _html(self) -> Environment:
        return self._environment(to_html, self.theme.logo_url)

    @cached_property
    def _typst(self) -> Environment:
        return self._environment(to_typst, self.theme.logo)

    def _environment(
        self, markup: Callable[..., str], logo: str, extensions: Iterable[type[Extension]] = ()
    ) -> Environment:
        inline, display = _remembering(markup), _remembering(partial(markup, display=True))

        def printed(value: object) -> str:
            # With autoescape on, what a macro returns is Markup, which is how it escapes being escaped twice.
            return value if isinstance(value, Markup) else inline(value)

        # A rubric that came from someone else runs no code without --allow-code, and neither do its templates.
        environment = (SandboxedEnvironment if self.theme.own else Environment)(
            loader=FunctionLoader(self._source),
            undefined=StrictUndefined,
            autoescape=True,
            finalize=printed,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            extensions=list(extensions),
        )
        environment.filters |= {"marks": show_marks, "display": display}
        environment.filters |= {"string": typst_string, "number": typst_number}
        environment.globals["logo"] = logo
        return environment

    def _source(self, name: str) -> tuple[str, str, None] | None:
        if name not in self.theme.files:
            return None
        try:
            return self.theme.files[name].decode("utf-8-sig"), name, None
        except UnicodeDecodeError as error:
            line = self.theme.files[name][: error.start].count(b"\n") + 1
            raise GraderError(f"{self.theme.own[name]}:{line}: this is not UTF-8. Save it as UTF-8.") from None

    def _filled(self, environment: Environment, template: str, context: Mapping[str, object]) -> str:
        try:
            return environment.get_template(template).render(context)
        except GraderError:
            raise
        except Exception as error:
            # jinja2 puts the templates' own lines into the traceback.
            places = [(frame.filename, frame.lineno or 1) for frame in traceback.extract_tb(error.__traceback__)]
            cause = error.message if isinstance(error, TemplateSyntaxError) else str(error)
            if isinstance(error, TemplateNotFound):
                cause = f"there is no template {error.name}"
            raise self._fault(reversed(places), cause or type(error).__name__) or error from None

    def _typst_fault(
        self, message: str, diagnostic: str, template: str, context: Mapping[str, object]
    ) -> GraderError | None:
        if self.theme.logo and re.search("decode image|parse SVG|image format", message) and "logo" in diagnostic:
            return GraderError(f"{self.theme.own[self.theme.logo]}: {message}. Save the logo again as a PNG.")
        marked = self._filled(self._environment(to_typst, self.theme.logo, [_Origins]), template, context)
        origins, origin = [], (template, 1)
        for line in marked.split("\n"):
            if found := _ORIGIN.findall(line):
                name, _, number = found[0].rpartition(":")
                origin = name, int(number)
            origins.append(origin)
        places = []
        for path, number in _TYPST_PLACE.findall(diagnostic):
            name = path.replace("\\", "/").rpartition("templates/")[2]
            places.append(origins[min(int(number), len(origins)) - 1] if name == MAIN else (name, int(number)))
        # A course's style.typ may lack what our template calls, and then no line of theirs is named.
        places += [(name, 1) for name in self.theme.own if name.endswith((".typ", ".typ.j2"))]
        return self._fault(places, message)

    def _fault(self, places: Iterable[tuple[str, int]], cause: str) -> GraderError | None:
        """At the first place that is the course's. With none, the fault is the program's."""
        for name, line in places:
            if name in self.theme.own:
                cure = "Mend the template, or remove it to use the built-in one."
                return GraderError(f"{self.theme.own[name]}:{line}: {cause.rstrip('.')}. {cure}")
        return None


def _remembering(markup: Callable[[object], str]) -> Callable[[object], Markup]:
    """A class's reports share most of their maths. It is known by identity, as hashing it is slow."""
    known: dict[int, tuple[object, Markup]] = {}

    def marked_up(value: object) -> Markup:
        if not isinstance(value, Prose | Row):
            return Markup(markup(value))
        if len(known) > _MOST_REMEMBERED:
            known.clear()
        if (found := known.get(id(value))) is None:
            found = known[id(value)] = value, Markup(markup(value))  # Holding the value keeps its id from reuse.
        return found[1]

    return marked_up


class _Origins(Extension):
    """Writes into each line of output which line of which template it came from."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Any]:
        for token in stream:
            if token.type == "data":
                lines = enumerate(token.value.split("\n"), token.lineno)
                marked = "\n".join(f"\x00{stream.name}:{n}\x00{line}" if line else line for n, line in lines)
                token = Token(token.lineno, token.type, marked)
            yield token
