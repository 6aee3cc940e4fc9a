"""The step graph."""

Route = tuple[tuple[str, str], ...]
