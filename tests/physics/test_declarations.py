"""What holds for every function: its units, its range, its refusals and its entry in the manual."""

import math
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.formula import parse_formula, parse_relation
from grader.notation.tree import names_in
from grader.notation.units import parse_unit
from grader.solver import physics
from grader.solver.definitions import Fixed, Formula
from grader.solver.dimensions import Dimensions, Temperature
from grader.solver.function import Impossible
from grader.solver.physics import library

CLOSED = [name for name, function in library().items() if function.formula]


@pytest.mark.parametrize("name", CLOSED)
def test_the_declared_units_fit_the_formula_and_its_range(name):
    function = library()[name]
    definitions = {argument: Fixed(300, parse_unit(unit)) for argument, unit in function.arguments.items()}
    tree = parse_formula(function.formula)
    dimensions = Dimensions({**definitions, "result": Formula(tree)}, {})
    assert dimensions.faults == {}
    assert dimensions.types["result"].dimension == parse_unit(function.unit).dimension
    assert (dimensions.types["result"].temperature is Temperature.DIFFERENCE) == (function.unit == "delta_degC")
    assert set(names_in(tree)) - {"pi", "g", "sigma"} == set(function.arguments)
    for condition in map(parse_relation, function.valid):
        assert set(names_in(condition)) <= set(function.arguments)
        assert dimensions.fault_in(condition) is None


def test_every_topic_is_registered_and_no_name_is_used_twice():
    modules = {path.stem for path in Path(physics.__file__).parent.glob("*.py")}
    assert modules - {"__init__", "declare", "quantities"} == set(physics.TOPICS)
    assert len(library()) == sum(len(getattr(physics, topic).FUNCTIONS) for topic in physics.TOPICS)


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("wall_resistance", (0.1, -2, 1), r"in wall_resistance\(t, k, A\), k must be above zero, but is -2 W/\(m\*K\)"),
        ("cylinder_resistance", (0.03, 0.01, 1, 1), "only where r_o >= r_i"),
        ("S_horizontal_cylinder", (1, 0.1, 0.04), "only where z > D/2"),
        ("radiation_heat", (1.2, 1, 300, 280), "eps must be from 0 to 1"),
        ("emissive_power", (-5,), "at or above absolute zero"),
        ("Nu_churchill_chu", (-1e10, 0.7), "Ra must be zero or more"),
        ("Nu_flat_plate_mixed", (1e4, 0.7), "must be zero or more, but this input makes it -"),
        ("absorptivity", (0.7, 0.5), "must be from 0 to 1, but this input makes it -0.2"),
        ("reciprocal_view_factor", (0.9, 2, 1), "only where"),
        ("lumped_time", (290, 400, 300, 10), "only where"),
        ("lumped_time", (410, 400, 300, 10), "only where"),
        ("lumped_time", (300, 400, 300, 10), "has no value"),
        ("blackbody_band", (2e-6, 1e-6, 300), "only where shortest <= longest"),
        ("biot", (math.nan, 1, 1), "h must be above zero"),
        ("air_k", (700,), "the table air runs from"),
    ],
)
def test_meaningless_input_is_refused(name, arguments, message):
    with pytest.raises(Impossible, match=message):
        library()[name].call(*arguments)


def test_input_outside_the_valid_range_is_not():
    assert library()["Nu_vertical_plate_turbulent"].call(1000) == pytest.approx(1)


@given(st.lists(st.floats() | st.floats(0, 1) | st.floats(1, 1000), min_size=7, max_size=7))
def test_any_input_gives_a_finite_number_or_is_refused(numbers):
    for function in library().values():
        try:
            value = function.call(*numbers[: len(function.arguments)])
        except Impossible:
            continue
        assert math.isfinite(value), function.name


def test_loading_imports_nothing_heavy():
    code = "import sys; from grader.solver.physics import library; library(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"scipy", "numpy", "sympy", "pint", "ht"}.isdisjoint(loaded)


def test_the_manual_lists_every_function_as_it_is_declared():
    page = (Path(__file__).parents[2] / "docs" / "library.md").read_text("utf-8")
    rows = {line.split("(")[0].removeprefix("| `"): line for line in page.splitlines() if line.startswith("| `")}
    assert rows.keys() == library().keys()
    for name, function in library().items():
        facts = [f"`{name}({', '.join(function.arguments)})`", function.formula, function.unit, *function.valid]
        assert [fact for fact in facts if fact not in rows[name]] == [], name
