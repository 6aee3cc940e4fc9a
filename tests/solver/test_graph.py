import math

import pytest

import grader


@pytest.fixture
def solved(write):
    """The key of a one-question rubric, by step and method."""

    def solved(question, exam="", **options):
        text = f"{{format: 1, {exam} questions: [{{id: q, parts: [{{id: p, choice: a, marks: 1}}], {question}}}]}}"
        rows = grader.solve(write("exam.yaml", text), **options)
        return {(row.step, row.method) if row.method else row.step: (row.value, row.unit) for row in rows}

    return solved


def close(value, unit=""):
    return pytest.approx(value, rel=1e-6), unit


def test_steps_come_in_any_order_and_in_si_unless_a_unit_is_named(solved):
    key = solved("given: {L: 2 km, t: 4 min}, steps: {x: v*t/2, v: L/t, far: 2*L}, units: {far: km}")
    assert (key["v"], key["x"], key["far"]) == (close(2000 / 240, "m/s"), close(1000, "m"), close(4, "km"))


def test_constants_logarithms_and_powers(solved):
    key = solved(
        "given: {e: 3, T: 26.85 degC}, steps: {a: e**2^2, b: log(100)/log10(100), c: sigma*T^4, d: g, f: -2^2}"
    )
    assert [key[step][0] for step in "abcdf"] == pytest.approx([81, math.log(10), 459.3003, 9.81, -4])


def test_an_implicit_step_may_use_what_depends_on_it(solved):
    assert solved("steps: {x: {solve: y = x, between: [0, 1]}, y: cos(x)}")["x"] == close(0.7390851)


def test_implicit_steps_within_each_other(solved):
    key = solved("steps: {x: {solve: x + y = 5, between: [0, 5]}, y: {solve: y^3 = 4*x - 4, between: [-9, 9]}}")
    assert (key["x"], key["y"]) == (close(3), close(2))


def test_a_root_is_found_where_an_end_of_the_bracket_has_no_value(solved):
    assert solved("steps: {x: {solve: ln(x) = 1, between: [0, 9]}}")["x"] == close(math.e)


def test_a_system_with_units(solved):
    # Three equal resistors across 90 V.
    key = solved("""given: {V: 90 V, R: 5 kohm}, steps: {
        "V1, V2": {solve: [(V - V1)/R = (V1 - V2)/R, (V1 - V2)/R = V2/R], between: [0, V]}}""")
    assert (key["V1"], key["V2"]) == (close(60, "V"), close(30, "V"))


def test_a_system_that_is_not_linear_has_the_root_in_its_brackets(solved):
    key = solved('steps: {"x, y": {solve: [x^2 + y^2 = 25, x*y = 12], between: {x: [3.6, 9], y: [0, 3.4]}}, z: x - y}')
    assert (key["x"], key["y"], key["z"]) == (close(4), close(3), close(1))


def test_every_step_is_listed_under_each_choice_of_methods(solved):
    key = solved("given: {c: 1}, steps: {a: {methods: {p: 1, q: 2}}, b: {methods: {r: 10, s: {value: 20}}}, y: a + b}")
    assert {method: value for (step, method), (value, _) in key.items() if step == "y"} == {
        "p+r": 11,
        "p+s": 21,
        "q+r": 12,
        "q+s": 22,
    }
    assert key["c", "q+s"] == (1, "")


def test_steps_can_share_one_choice_of_method(solved):
    key = solved("steps: {a: {methods: {p: 1, q: 2}}, b: {methods: {p: 10, q: 20}, like: a}, y: a + b}")
    assert {method: value for (step, method), (value, _) in key.items() if step == "y"} == {"p": 11, "q": 22}
    with pytest.raises(grader.RubricError, match="the methods p, r"):
        solved("steps: {a: {methods: {p: 1, q: 2}}, b: {methods: {p: 10, r: 20}, like: a}}")


LOOK_UP = "given: {T: 14 degC}, steps: {k: {methods: {line: oil_k(T), row: oil_k(oil_row(T))}}}"


@pytest.mark.parametrize(
    "file",
    [
        None,
        "Light oil,\n\nT [degC],k [mW/(m K)]\n20,300\n10,200\n",
        "\ufeff;T (degC);k (W/(m K))\r\n\r\n;10;0,2\r\n;20;0,3\r\n",
    ],
)
def test_a_table_is_interpolated_or_read_by_row(solved, tmp_path, file):
    (tmp_path / "oil.csv").write_bytes((file or "").encode())
    table = "{file: oil.csv}" if file else "{columns: {T: degC, k: W/(m K)}, rows: [[10, 0.2], [20, 0.3]]}"
    key = solved(LOOK_UP, f"tables: {{oil: {table}}},")
    assert [key["k", "line"][0], key["k", "row"][0]] == pytest.approx([0.24, 0.2])


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("T [degC],k [W/(m K)]\n20,1\n30,2\n", "runs from 20 °C to 30 °C, and has no values at 14 °C"),
        ("T [degC],k [W/(m K)]\n10,1\n30,two\n", "oil.csv, line 3, holds `two`"),
        ("T [degC],k [W/(m K)]\n10,1\n10,2\n", "same T"),
    ],
)
def test_a_faulty_table_is_refused(solved, write, file, words):
    write("oil.csv", file)
    with pytest.raises(grader.RubricError, match=words):
        solved(LOOK_UP, "tables: {oil: {file: oil.csv}},")


def test_a_lecturers_code_runs_only_when_allowed(solved, write, tmp_path):
    write(
        "mine.py",
        """
        import pathlib, grader
        pathlib.Path(__file__).with_suffix(".ran").touch()

        @grader.formula_function("EUR", energy="kWh")
        def bill(energy):
            return 0.3 * energy if energy < 10 else 3 + 0.2 * (energy - 10)
        """,
    )
    rubric = ("given: {E: 72 MJ}, steps: {cost: bill(E)}", "functions: mine.py,")
    with pytest.raises(grader.RubricError, match="--allow-code"):
        solved(*rubric)
    assert not (tmp_path / "mine.ran").exists()
    assert solved(*rubric, allow_code=True)["cost"] == close(5, "EUR")
    write("mine.py", "x = 1\ny = z\n")
    with pytest.raises(grader.RubricError, match=r"mine.py:2: NameError"):
        solved(*rubric, allow_code=True)
