"""Printing for people. Everything is plain text, so a student's `[bold]` is never markup."""

import io
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import typer


def survive_any_code_page() -> None:
    """A legacy Windows console cannot show every name or unit; it shows an escape in its place."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _printable(text: str) -> str:
    # A cell may hold terminal escape codes.
    return "".join(c if c in "\n\t" or not (c < " " or "\x7f" <= c <= "\x9f") else repr(c)[1:-1] for c in text)


def say(text: str = "", *, bold: bool = False) -> None:
    typer.secho(_printable(text), bold=bold)


def warn(warnings: Iterable[object], *, err: bool = True) -> None:
    for warning in warnings:
        typer.echo(typer.style("warning: ", fg="yellow") + _printable(str(warning)), err=err)


def complain(error: object, *, err: bool = True) -> None:
    typer.echo(typer.style("error: ", fg="red") + _printable(str(error)), err=err)


def plural(count: float, noun: str) -> str:
    return f"{count:g} {noun}{'' if count == 1 else 's'}"


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    """A callback of (stage, done, total): bars on a terminal, and a line per finished stage in a log."""
    if not sys.stderr.isatty():

        def log(stage: str, done: int, total: int) -> None:
            if done == total:
                typer.echo(f"{stage}: {done}/{total}", err=True)

        yield log
        return

    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID

    tasks: dict[str, TaskID] = {}
    with Progress("{task.description}", BarColumn(), MofNCompleteColumn(), console=Console(stderr=True)) as bars:

        def advance(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = bars.add_task(stage, total=total)
            bars.update(tasks[stage], completed=done)

        yield advance
