import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.evaluate import compiled, precisely
from grader.notation.form import show_expression
from grader.notation.formula import parse_formula, parse_relation
from grader.notation.maths import FUNCTIONS, takes
from grader.notation.plain import to_plain
from grader.notation.tree import Binary, Call, Name, Negative, Number, Unreadable, names_in


@pytest.mark.parametrize(
    ("text", "value"),
    [("-2^2", -4), ("2^3^2", 512), ("2**-1*4", 2), ("8/4/2", 1), ("1 - 2 - 3", -4), ("max(1,2,3)", 3), ("1e2/.5", 200)],
)
def test_precedence_is_the_usual_one(text, value):
    assert compiled(parse_formula(text))({}) == value


def test_names_are_kept_as_written():
    assert names_in(parse_formula("mL*λ_1 + lambda*pi - table(e, T2_1)")) == ("mL", "λ_1", "lambda", "pi", "e", "T2_1")


def test_relations():
    assert parse_relation("0 < Bi ≤ 0.1").comparisons == ("<", "<=")
    with pytest.raises(Unreadable, match="compares nothing"):
        parse_relation("Bi")


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("2 pi", r"`2\*pi`"),
        ("(a)(b)", "no operator"),
        ("T + 273 K", "no units"),
        ("50%", "no units"),
        ("0,5*a", "with a point"),
        ("a*[b]", "round brackets"),
        ("Q = h*A", "right side"),
        ("a*(b", "never closed"),
        ("a +", "missing"),
        ("", "nothing"),
        ("(" * 50 + "a" + ")" * 50, "nested"),
        ("a+" * 300 + "a", "more than 500"),
    ],
)
def test_faults_name_their_cure(text, cure):
    with pytest.raises(Unreadable, match=cure):
        parse_formula(text)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_agrees_with_mpmath(name):
    tree = Call(name, (Name("x"),) if takes(name, 1) else (Name("x"), Number(2, "2")))
    values = {x: compiled(tree)({"x": x}) for x in (-2.5, -0.4, 0.4, 2.5)}
    real = {x: value for x, value in values.items() if value == value}
    assert real
    assert real == pytest.approx({x: complex(precisely(tree, {"x": x})) for x in real})


TREES = st.recursive(
    st.sampled_from([Name("a"), Name("b"), Number(2.0, "2"), Number(0.5, "0.5")]),
    lambda trees: st.builds(Negative, trees) | st.builds(Binary, st.sampled_from("+-*/^"), trees, trees),
    max_leaves=8,
)


@given(TREES)
def test_what_is_shown_reads_back_with_the_same_value(tree):
    again = parse_formula(to_plain(show_expression(tree)))
    point = {"a": 1.3, "b": 0.7}
    assert compiled(again)(point) == pytest.approx(compiled(tree)(point), nan_ok=True)
