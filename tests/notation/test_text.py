"""The normaliser, the decimal habit and blank answers."""

import pytest

from grader.notation.blank import is_no_answer
from grader.notation.habit import decimal_mark_of
from grader.notation.plain import to_plain


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("3.1×10⁻⁴\u00a0m²", "3.1*10^-4 m^2"),
        (r"$\dot{Q}_{conv} = 12\,\mathrm{kW}$", "Q_dot_conv = 12 kW"),
        (r"\frac{T_{1}-T_\infty}{R}", "((T_1-T_∞)/R)"),
        (r"20\,^{\circ}\text{C}", "20°C"),
        ("ṁ₁ ≥ 2", "m_dot_1 >= 2"),
        ("$5 + $6", "$5 + $6"),
        ("a  = 1\r\n\r\n b = ٢", "a = 1\nb = 2"),
        (r"\unknown{x}", "unknown(x)"),
    ],
)
def test_to_plain(text, plain):
    assert to_plain(text) == plain


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["0,5 m", "1,234 W"], ","),
        (["1.234,5", "12"], ","),
        ([r"3{,}5\,W"], ","),
        (["0.5 m", "1,234 W"], "."),
        (["1,234,567"], "."),
        (["1.5", "2.5", "3.5", "4,5"], "."),
        (["1.5", "2,5"], ""),
        (["1,234", "2.970", "T_1,2 = 5", "1,2,3"], ""),
        ([], ""),
    ],
)
def test_a_clear_majority_decides_the_habit(texts, mark):
    assert decimal_mark_of(texts).value == mark


@pytest.mark.parametrize("text", ["-", " ?? ", "—", "...", "I don’t know.", "idk", "No idea, sorry", "ran out of time"])
def test_no_answer(text):
    assert is_no_answer(text)


@pytest.mark.parametrize("text", ["None", "NA", "0", "-1", "no", "not sure, 5 W", "x"])
def test_an_answer(text):
    assert not is_no_answer(text)
