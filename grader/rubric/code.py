"""A lecturer's own Python functions. The file runs only when the user has asked for that."""

import inspect
import runpy
import traceback
from collections.abc import Callable
from pathlib import Path

from grader.errors import GraderError
from grader.notation.tree import Unreadable
from grader.notation.units import parse_unit
from grader.solver.function import Function, Impossible
from grader.text_files import read_text

MAX_BYTES = 2_000_000


def formula_function(unit: str = "", /, **arguments: str) -> Callable[[Callable[..., float]], Function]:
    """Make a function callable from formulas: `@formula_function("W", k="W/(m K)", dT="K")`.

    It declares the unit of the result and of each argument ("" for none). The function gets and returns numbers in
    those units, and raises ValueError for input that has no meaning.
    """

    def declare(function: Callable[..., float]) -> Function:
        names = list(inspect.signature(function).parameters)
        if set(names) != set(arguments):
            raise ValueError(f"declare a unit for each argument of {function.__name__}: {', '.join(names)}")
        result, units = parse_unit(unit), [parse_unit(arguments[name]) for name in names]

        def call(*values: float) -> float:
            try:
                return result.to_si(float(function(*(u.from_si(x) for u, x in zip(units, values, strict=True)))))
            except Exception as error:  # One student's odd value must not stop the class.
                raise Impossible(f"{function.__name__} refused its input ({error})") from None

        return Function(function.__name__, call, {n: arguments[n] for n in names}, unit, inspect.getdoc(function) or "")

    return declare


def read_functions(path: Path) -> tuple[list[Function], str]:
    """The file's declared functions and, for the rubric's fingerprint, its text. Raises Unreadable."""
    try:
        text = read_text(path, "file of functions", MAX_BYTES)
    except GraderError as error:
        raise Unreadable(str(error)) from None
    try:
        found = runpy.run_path(str(path))
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)]
        line = error.lineno if isinstance(error, SyntaxError) else lines[-1] if lines else 1
        raise Unreadable(f"{path}:{line}: {type(error).__name__}: {error}. Mend that line.") from None
    functions = [value for value in found.values() if isinstance(value, Function)]
    if not functions:
        raise Unreadable(f"{path} declares no function. Put `@grader.formula_function(...)` above each one.")
    return functions, text
