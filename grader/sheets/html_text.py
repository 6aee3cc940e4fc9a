"""An LMS's HTML as plain text that means the same: lines stay lines, and powers stay powers."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from grader.sheets.cells import Cell, Doubtful
from grader.sheets.raised import Level, flatten

_BLOCKS = {
    *[
        "p",
        "div",
        "li",
        "ul",
        "ol",
        "tr",
        "table",
        "blockquote",
        "pre",
        "hr",
        "br",
        "dl",
        "dt",
        "dd",
        "h1",
        "h2",
        "h3",
        "h4",
        "h5",
        "h6",
        "figure",
        "section",
    ]
}
_UNSEEN = {"script", "style", "head", "title", "annotation", "annotation-xml"}
_EMPTY = {"br", "hr", "img", "meta", "link", "col", "wbr", "source", "embed"}
_MEDIA = {"img", "svg", "video", "audio", "iframe", "object", "embed"}
_STRUCK = {"s", "del", "strike"}
_INLINE = """a b i u em strong span font sup sub code small big mark ins tt var td th tbody thead tfoot colgroup caption
html body center math mi mn mo mrow ms mtext mspace mstyle msup msub msubsup mfrac msqrt mroot mfenced mover munder
mtable mtr mtd mpadded semantics"""
_NAMES = "|".join(sorted({*_BLOCKS, *_UNSEEN, *_EMPTY, *_MEDIA, *_STRUCK, *_INLINE.split()}))
_ATTRIBUTE = r"""([\w:-]++)\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s"'<>]++)"""
# Only a well-formed tag of a known name is markup. Short answers are not escaped, and `a<b and c>d` is not a tag.
_TAG = re.compile(
    rf"<!--[^<]*?-->|<(?P<end>/?)(?P<name>{_NAMES}|[a-z]:\w+)"
    rf"(?P<attributes>(?:\s++{_ATTRIBUTE}(?:\s*+(?:{_ATTRIBUTE}|[\w-]++))*+)?)\s*+(?P<empty>/?)>",
    re.IGNORECASE,
)
_DEEPEST = 60
_MATHS = {
    "mfrac": "(({0})/({1}))",
    "msqrt": "sqrt({all})",
    "mroot": "({0})^(1/({1}))",
    "mfenced": "({all})",
    "mover": "{0}",
}


@dataclass
class _Element:
    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: "list[_Element | str]" = field(default_factory=list)


def html_to_text(source: str) -> str:
    """A `Doubtful` cell where the text alone is not the whole answer."""
    if isinstance(source, Cell) or ("<" not in source and "&" not in source):
        return source if isinstance(source, Cell) else source.replace("\xa0", " ").strip()
    doubts: list[str] = []
    lines = (" ".join(line.split()) for line in flatten(_runs(_parsed(source), doubts)).split("\n"))
    text = "\n".join(line for line in lines if line)
    return Doubtful(text, doubts[0]) if doubts else text


def _parsed(source: str) -> _Element:
    stack = [_Element("")]
    position = 0
    for tag in _TAG.finditer(source):
        stack[-1].children.append(html.unescape(source[position : tag.start()]))
        position = tag.end()
        name = (tag["name"] or "").lower()
        if tag["end"]:
            depth = max((n for n, element in enumerate(stack) if element.name == name), default=len(stack))
            del stack[depth:]
        elif name:
            pairs = re.findall(_ATTRIBUTE, tag["attributes"])
            element = _Element(name, {k.lower(): html.unescape(v[1:-1] if v[0] in "'\"" else v) for k, v in pairs})
            if len(stack) > _DEEPEST:  # tags that are never closed
                del stack[1:]
            stack[-1].children.append(element)
            if name not in _EMPTY and not tag["empty"]:
                stack.append(element)
    stack[-1].children.append(html.unescape(source[position:]))
    return stack[0]


def _runs(node: _Element | str, doubts: list[str]) -> Iterator[tuple[str, Level]]:
    if isinstance(node, str):
        yield node, Level.LINE
        return
    name, style = node.name, node.attributes.get("style", "").replace(" ", "").lower()
    if name in _UNSEEN:
        return
    if latex := _latex(node):
        yield latex, Level.LINE
        return
    if name in _MEDIA or "instructure_file_link" in node.attributes.get("class", ""):
        doubts.append("The answer holds a picture or a file, which is only in the LMS.")
        yield " [picture or file] ", Level.LINE
        return
    if name in _MATHS or name in ("msup", "msub", "msubsup"):
        yield from _maths(node, doubts)
        return
    inner = [run for child in node.children for run in _runs(child, doubts)]
    if (name in _STRUCK or "line-through" in style) and (struck := flatten(inner).strip()):
        doubts.append("Some of the answer is struck out.")
        yield f"[struck out: {struck}]", Level.LINE
    elif name == "sup" or "vertical-align:super" in style:
        yield flatten(inner), Level.RAISED
    elif name == "sub" or "vertical-align:sub" in style:
        yield flatten(inner), Level.LOWERED
    else:
        edge = "\n" if name in _BLOCKS or name == "mtr" else " " if name in ("td", "th", "mtd", "mspace") else ""
        yield from [(edge, Level.LINE), *inner, (edge, Level.LINE)]


def _latex(node: _Element) -> str:
    """The source that an equation editor keeps beside its picture or its MathML."""
    attributes = node.attributes
    source = attributes.get("data-equation-content") or attributes.get("data-latex", "")
    if not source and node.name == "img":
        described = attributes.get("alt") or attributes.get("title", "")
        if described.startswith("LaTeX:") or "equation_image" in attributes.get("class", ""):
            source = described.removeprefix("LaTeX:")
    if node.name == "semantics":
        for child in node.children:
            if isinstance(child, _Element) and "tex" in child.attributes.get("encoding", "").lower().split("-")[-1:]:
                source = "".join(text for text in child.children if isinstance(text, str))
    return rf"\({source.strip()}\)" if source.strip() else ""


def _maths(node: _Element, doubts: list[str]) -> Iterator[tuple[str, Level]]:
    terms = [flatten(_runs(child, doubts)).strip() for child in node.children if isinstance(child, _Element)]
    if node.name in _MATHS:
        yield _MATHS[node.name].format(*terms, "", "", all="".join(terms)), Level.LINE
    elif terms:
        base = f"({terms[0]})" if re.search(r"[-+−*/·×^]", terms[0]) else terms[0]
        levels = [Level.RAISED] if node.name == "msup" else [Level.LOWERED, Level.RAISED]
        yield from [(base, Level.LINE), *zip(terms[1:], levels, strict=False)]
