"""A rubric's YAML as plain text values with their lines.

Every scalar stays text, so `no`, `1.10` and `1e3` mean what the lecturer typed.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from grader.errors import Finding, GraderError, RubricError
from grader.notation.tree import Unreadable
from grader.rubric.syntax import syntax_fault
from grader.text_files import read_text

MAX_BYTES = 2_000_000
MAX_VALUES = 200_000
MAX_DEPTH = 30

Keys = tuple[str | int, ...]
Value = str | list["Value"] | dict[str, "Value"] | None


@dataclass(eq=False)
class Source:
    """One rubric file, and the faults found in it so far."""

    path: Path
    lines: list[str]
    line_of: dict[Keys, int] = field(default_factory=dict)
    faults: list[Finding] = field(default_factory=list)

    def finding(self, line: int, message: str) -> Finding:
        return Finding(str(self.path), line, message, self.lines[line - 1] if 0 < line <= len(self.lines) else "")

    def raise_faults(self) -> None:
        if self.faults:
            raise RubricError(sorted(dict.fromkeys(self.faults), key=lambda fault: fault.line))


@dataclass(frozen=True)
class Place:
    """A key of the rubric. `place / "steps" / "Q"` is a key further in."""

    source: Source = field(repr=False)
    keys: Keys = ()

    def __truediv__(self, key: str | int) -> "Place":
        return Place(self.source, (*self.keys, key))

    @property
    def line(self) -> int:
        """The key's line or, for a key that is absent, that of the nearest one around it."""
        keys = self.keys
        while keys and keys not in self.source.line_of:
            keys = keys[:-1]
        return self.source.line_of.get(keys, 1)

    def finding(self, message: str) -> Finding:
        return self.source.finding(self.line, message.strip())

    def fault(self, message: str) -> None:
        """Note a fault and carry on, so that all are reported at once."""
        self.source.faults.append(self.finding(message))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Turn text that cannot be read into a fault at this place."""
        try:
            yield
        except Unreadable as error:
            self.fault(str(error))


def read_source(path: Path) -> tuple[Value, Place]:
    text = read_text(path, "rubric", MAX_BYTES)
    source = Source(path, text.split("\n"))
    try:
        root = YAML(typ="base", pure=True).compose(_join_surrogates(text))
    except YAMLError as error:
        raise RubricError([source.finding(*syntax_fault(source.lines, error))]) from None
    except RecursionError:
        raise GraderError(f"{path}: brackets are nested too deeply. Check that this is the rubric.") from None
    return (None if root is None else _value(root, Place(source))), Place(source)


def _join_surrogates(text: str) -> str:
    """JSON writes an emoji as two escapes, which YAML would read as two broken characters."""

    def joined(pair: re.Match[str]) -> str:
        return bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be")

    return re.sub(r"\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", joined, text, flags=re.IGNORECASE)


def _value(node: Node, place: Place) -> Value:
    source = place.source
    source.line_of.setdefault(place.keys, node.start_mark.line + 1)
    if len(source.line_of) > MAX_VALUES or len(place.keys) > MAX_DEPTH:
        raise RubricError([place.finding("The rubric is too large once its anchors are expanded. Remove the anchors.")])
    if isinstance(node, SequenceNode):
        return [_value(item, place / n) for n, item in enumerate(node.value)]
    if isinstance(node, MappingNode):
        return _mapping(node, place)
    if getattr(node, "style", None):  # quoted, or a block
        return str(node.value)
    rest = source.lines[node.end_mark.line][node.end_mark.column :] if node.value else ""
    if re.match(r" +#\w", rest):
        place.fault(f"YAML drops `{rest.strip()[:30]}` as a comment. Put the text in quotes, or a space after the #.")
    return None if node.value in ("", "~", "null") else str(node.value)


def _mapping(node: MappingNode, place: Place) -> dict[str, Value]:
    merged: dict[str, Value] = {}
    own: dict[str, Value] = {}
    for key_node, value_node in node.value:
        key, line = key_node.value, key_node.start_mark.line + 1
        if not isinstance(key, str):
            message = "A text that starts with { or [ is read as a list. Put the text in quotes."
            place.source.faults.append(place.source.finding(line, message))
        elif key == "<<" and isinstance(value_node, MappingNode):
            shared = _value(value_node, place / key)
            merged |= shared if isinstance(shared, dict) else {}
        elif key in own:
            cure = "Start each new entry with `- `." if key == "id" else "Remove or rename one of the two."
            place.source.faults.append(
                place.source.finding(line, f"`{key}` is already set on line {(place / key).line}. {cure}")
            )
            if key == "id":
                break  # The rest belongs to that entry.
        else:
            place.source.line_of[(place / key).keys] = line
            own[key] = _value(value_node, place / key)
            if node.flow_style and own[key] is None and not _has_colon(place.source, key_node):
                (place / key).fault(
                    f"`{key}` stands alone: inside {{...}} a comma ends a value. Put the whole value in quotes."
                )
                del own[key]
    return merged | own


def _has_colon(source: Source, key: Node) -> bool:
    return str(source.lines[key.end_mark.line][key.end_mark.column :]).lstrip().startswith(":")
