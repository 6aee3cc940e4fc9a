"""Expression parts, from the rubric to the verdict. Each expected verdict follows from algebra done by hand."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import RubricError
from grader.marking.expression import mark_expression, same_expression
from grader.notation.measure import DecimalMark
from grader.notation.tree import Unreadable
from grader.rubric.load import load_exam

# A line `KEY @ SYMBOLS` starts a part, with `real` among the symbols where they may be negative.
CASES = r"""
T_inf + q*R^2/(4*k) @ T_inf q R k h
correct: T∞ + qR²/(4k) ¦ Tinf+q*R**2/4/k ¦ T_{\infty} + \frac{qR^2}{4k} ¦ T_infty + 0.25qR^2/k ¦ T_∞ + 0,25·q·R·R/k
correct: T(0) = T_inf + qR^2/(4k) ¦ T_max = (4kT_inf + qR^2)/(4k) ¦ $T_c=T_\infty+\dfrac{R^{2}q}{4k}$ ¦ qR^2/[4k] + T_oo
correct: The answer is T_inf + 1/4 qR^2/k. ¦ T(r=0) = T_s + dT = T_inf + ¼qR²/k ¦ T: T_inf + qR^2 k^-1/4
wrong: T_inf + qR^2/(2k) ¦ T_inf - qR^2/(4k) ¦ qR^2/(4k) ¦ T_inf + qR^2/(4h) ¦ T_inf + qR^2/4*k ¦ T_inf + qR/2k ¦ 0
review: T_inf + qR^2/4k ¦ T_s + qR^2/(4k) ¦ T_inf + qr^2/(4k) ¦ T_inf + qR2/(4k) ¦ T_inf + qR^2/(4k ¦ see paper
review: T_inf + qR^2/(4k) or T_inf ¦ T_inf + qR^2/(4k), T_inf ¦ T_inf ± qR^2/(4k) ¦ 9**9**9
review: T = T_inf + qR^2/(4k) = T_inf
t_1/3 + t_2 @ t_1 t_2
correct: t1/3 + t2 ¦ t₁/3 + t₂ ¦ \frac{t_1}{3}+t_{2} ¦ (t_1 + 3t_2)/3 ¦ ⅓t₁ + t₂ ¦ \frac13 t_1 + t_2
wrong: t2/3 + t1 ¦ 0.3*t1 + t2
review: 0.333*t1 + t2 ¦ t/3 + t2 ¦ t_3 ¦ 1/3t1 + t2
E*I*beta/(lambda*N*S*Q) @ E I beta lambda N S Q
correct: EIβ/(λNSQ) ¦ \frac{EI\beta}{\lambda N S Q} ¦ E I beta/(lambda N S Q) ¦ EIbeta/(NSQlambda)
m_dot*c_p*dT @ m_dot c_p dT
correct: ṁ cp ΔT ¦ \dot{m} c_p \Delta T ¦ mdot*cp*deltaT ¦ ṁcₚ∆T ¦ Q = m_dot c_p Delta T ¦ m_dotc_pdT
eps*sigma*(T_s^4 - T_sur^4) @ eps sigma T_s T_sur
correct: εσ(Ts⁴ − Tsur⁴) ¦ \varepsilon\sigma\left(T_s^4-T_{\text{sur}}^4\right)
correct: epsilon sigma (Ts^2+Tsur^2)(Ts+Tsur)(Ts-Tsur)
wrong: εσ(Ts − Tsur)⁴
tanh(m*L)/(m*L) @ m L
correct: tanh(mL)/(mL) ¦ \frac{\tanh mL}{mL} ¦ sinh(mL)/(mLcosh(mL)) ¦ (1-e^(-2mL))/(mL(1+e^(-2mL))) ¦ Tanh(Lm)/L/m
wrong: tan(mL)/(mL) ¦ 1/(mL) ¦ 1
review: tanh(mL)/mL
theta_b*exp(-m*x) @ theta_b m x
correct: θ_b e^(-mx) ¦ \theta_b e^{-mx} ¦ θb/exp(mx) ¦ θ_b·e⁻ᵐˣ ¦ theta_b*(cosh(mx) - sinh(mx))
review: θ_b e^-mx
ln(r2/r1)/(2*pi*k*L) @ r1 r2 k L
correct: (ln r2 - ln r1)/(2πkL) ¦ \frac{\ln(r_2/r_1)}{2\pi kL} ¦ log(r2/r1)/(2pi k L) ¦ -ln(r1/r2)/(2*pi*L*k)
wrong: ln(r1/r2)/(2πkL) ¦ log10(r2/r1)/(2πkL) ¦ (r2-r1)/(2πkL)
review: ln(r2/r1)/(6.28kL) ¦ ln(r2/r1)/2πkL
20*log10(x) @ x
correct: 20 log_10(x) ¦ 20\log_{10} x ¦ 20ln(x)/ln(10) ¦ 10 lg(x^2)
review: 20 log(x)
sqrt(h*P/(k*A)) @ h P k A
correct: √(hP/(kA)) ¦ \sqrt{\frac{hP}{kA}} ¦ (hP/(kA))^0.5 ¦ (hP)^(1/2)/sqrt(kA) ¦ (hP/k/A)^½
wrong: hP/(kA)
T_so - T_si @ T_so T_si a
correct: T_s,o - T_s,i ¦ T_{s,o} - T_{s,i} ¦ a/(2a) 2(Tso - Tsi)
m*v^2/2 @ m v
correct: 1/2 mv^2 ¦ ½mv² ¦ 0.5mv^2 ¦ (1/2)mv^2 ¦ 1/2*m*v^2
a*sin(x) @ a x
correct: a sin x ¦ sin(x)a
review: asin(x)
asin(x/a) @ a x
correct: asin(x/a) ¦ arcsin(x/a) ¦ sin^-1(x/a) ¦ \sin^{-1}(x/a) ¦ sin⁻¹(x/a) ¦ pi/2 - acos(x/a)
x @ x real
correct: cbrt(x^3) ¦ \sqrt[3]{x^3} ¦ x + 1e20 - 1e20 ¦ (x^2+x)/(x+1) ¦ ln(e^x) ¦ asinh(sinh(x)) ¦ atanh(tanh(x))
wrong: |x| ¦ sqrt(x^2) ¦ x + 1e-30 ¦ x(1 + 1e-15) ¦ min(x, 1e9) ¦ max(x, -5000) ¦ asin(sin(x)) ¦ 1/0 ¦ x > 0
exp(x) @ x real
correct: cosh(x) + sinh(x) ¦ e^x ¦ exp(x/2)^2
wrong: 1 + x + x^2/2 + x^3/6
6.6e-34*f @ f
correct: 66f/10^35 ¦ 6.6×10⁻³⁴ f ¦ 6.6 x 10^-34 f
wrong: 0 ¦ 6.6e-33 f
1/2^200 @
correct: 4^-100
wrong: 1/2^199 ¦ 0
0 @ x real
correct: sin(pi) ¦ sin(x)^2 + cos(x)^2 - 1 ¦ (x+1)^2 - x^2 - 2x - 1 ¦ 0.1 + 0.2 - 0.3
wrong: 1e-40 ¦ exp(-1000 - x^2)
(x - a)^4000 @ x a real
correct: (a - x)^4000
wrong: (a - x)^3999 ¦ 0
ln(x^2) @ x real
correct: 2ln|x|
review: 2ln(x)
sqrt(x - 2)*sqrt(x - 7) @ x real
review: sqrt((x-2)(x-7))
sqrt(x - 500) @ x
correct: (x - 500)^0.5
wrong: sqrt(500 - x) ¦ sqrt(x - 501)
abs(a + b*abs(x)) @ a b x real
correct: |a + b|x|| ¦ \left|a+b\left|x\right|\right|
wrong: |a| + |bx|
5/2 @
correct: 2\frac{1}{2} ¦ 2½ ¦ 2,5 ¦ 250% ¦ 5 sin(30°) ¦ max(1,2.5)
review: 2 5 ¦ 2,500
q = k*A*(T1 - T2)/L @ q k A T1 T2 L
correct: qL = kA(T1 - T2) ¦ q/A = -k(T2 - T1)/L ¦ T2 = T1 - qL/(kA) ¦ k = qL/(A(T1 - T2)) ¦ (T1-T2)/q = L/(kA)
correct: 0 = kA(T_1 - T_2)/L - q ¦ q(x) = kA(T₁ − T₂)/L ¦ Q_cond = q = kA(T1-T2)/L ¦ qL/(kA) + T2 == T1
wrong: q = kA(T2 - T1)/L ¦ q = k(T1 - T2)/L ¦ q < kA(T1 - T2)/L ¦ q = q ¦ 0 = 0 ¦ q = 1.001*k*A*(T1-T2)/L + 1 ¦ q
review: kA(T1 - T2)/L ¦ q^2 = (kA(T1 - T2)/L)^2
theta = exp(-t/tau) @ theta t tau
correct: t = -τ ln θ ¦ ln(θ) = -t/τ ¦ θe^(t/τ) = 1 ¦ τ = t/ln(1/θ)
wrong: t = τ ln θ ¦ θ = 1 - t/τ
1/u + 1/v = 1/f @ u v f real
correct: f = uv/(u + v) ¦ v = uf/(u - f) ¦ f(u + v) = uv
wrong: f = u + v
x^2 = 9 @ x real
correct: (x - 3)(x + 3) = 0 ¦ |x| = 3 ¦ x = 3 or x = -3
wrong: x = 3 ¦ x^3 = 9x ¦ x^2 = -9
x = 2 @ x real
correct: 2 = x ¦ 3x - 6 = 0 ¦ x^3 = 8
wrong: x^2 = 4 ¦ x = 2.0000001e3 ¦ x >= 2 ¦ x(x - 2) = 0
review: 2 ¦ (x - 2)^2 = 0 ¦ x = 2 or x = 5
x = 1e-40 @ x
correct: 10^40 x = 1
wrong: x = 2e-40 ¦ x = 0
Fo <= 1/6 @ Fo
correct: 6Fo ≤ 1 ¦ 1 - 6Fo >= 0 ¦ 1/Fo ≥ 6 ¦ \frac16 \geq Fo ¦ 0 < Fo <= 1/6 ¦ Fo =< 1/6
wrong: Fo < 1/6 ¦ Fo >= 1/6 ¦ Fo <= 1/4 ¦ Fo = 1/6 ¦ 1/6 ¦ Fo >= 0.167
review: Fo <= 0.167
h*L/k < 0.1 @ h L k
correct: h < 0.1k/L ¦ k > 10hL ¦ k/(hL) > 10 ¦ Bi = hL/k < 0.1
wrong: hL/k > 0.1 ¦ hL/k < 1 ¦ hk/L < 0.1 ¦ hL/k <= 0.1
Re < 5e5 @ Re
correct: Re < 500000 ¦ Re < 5×10⁵ ¦ 500 000 > Re
wrong: Re < 5e6 ¦ Re < 500001
0 <= eta <= 1 @ eta
correct: [0, 1] ¦ η ∈ [0;1] ¦ 1 ≥ η ≥ 0 ¦ η >= 0 and η <= 1 ¦ η(1 - η) >= 0 ¦ |η - 0.5| <= 0.5
wrong: (0,1) ¦ η <= 1 ¦ 0 < η < 1 ¦ 0 <= η < 1 ¦ 0 <= η <= 2
0 <= eps < inf @ eps
correct: ε ≥ 0 ¦ 0 ≤ ε < ∞ ¦ \infty > \epsilon \ge 0
wrong: ε > 1 ¦ 0 ≤ ε ≤ 1
a*x > b @ a b x real
correct: b - ax < 0
wrong: x > b/a
x^2 > 4 @ x real
correct: |x| > 2 ¦ x < -2 or x > 2
wrong: x > 2 ¦ x^2 >= 4
x/(x - 1) > 0 @ x real
correct: x(x - 1) > 0 ¦ x < 0 or x > 1
wrong: x/(x - 1.2) > 0 ¦ x/(x - 1) >= 0 ¦ x/(x - 1 - 1/500) > 0
1/(x - 2) >= 0 @ x real
correct: x > 2 ¦ x ∈ (2, ∞)
wrong: x >= 2 ¦ x => 2
10^120 @
correct: 1000^40
wrong: 10^120 + 1
3^1500 @
correct: 9^750
wrong: 3^1501
1 @
wrong: 1 + 1e-150
ln(x)/ln(5) @ x
correct: log_5(x) ¦ \log_5 x ¦ log(x, 5)
2*E + 1 @ E
correct: 2E + 1
review: 2E+1
x^2 > 0 @ x real
wrong: x^2 >= 0 ¦ x > 0
x^2 = 25 @ x real
correct: x = ±5 ¦ x = \pm 5 ¦ x = 5, x = -5
review: x = ±4
x^2 >= 16 @ x real
correct: (-∞, -4] ∪ [4, ∞)
(n + 1)! @ n
correct: (n + 1)n! ¦ factorial(n + 1)
wrong: n! + 1 ¦ n!
n*(n - 1)/2 @ n
correct: \binom{n}{2} ¦ binomial(n, 2)
review: n(n - 1)/2! ¦ binomial(n) ¦ n != 2 ¦ binomial(binomial(n, 2), 2)
24 @
correct: 4! ¦ {48 \over 2} ¦ 48 \over 2
wrong: 5!
(-1)^n*x^n @ n x real
correct: (-x)^n ¦ x^n cos(nπ) ¦ (-1)^(n + 2) x^n
wrong: x^n ¦ -x^n ¦ (-1)^(n + 1) x^n
1/(j*omega*C) @ omega C
correct: -j/(ωC) ¦ -i/(ωC) ¦ e^(-jπ/2)/(ωC)
wrong: j/(ωC) ¦ 1/(ωC)
(1 + i)^2/3 @
correct: 2i/3
wrong: 2/3
review: 0.667i
i^2*R @ i R
wrong: -R
y = x^3 @ x y real
correct: x = y^(1/3) ¦ x = ∛y
wrong: x = y^(1/2)
x^(1/3) @ x real
correct: \sqrt[3]{x} ¦ ∛x
y'*a*b @ y' a b
correct: y^{\prime}ab ¦ a\cdot{}b y' ¦ a x b x y' ¦ the net force is aby' ¦ max force = aby'
review: twice the force = aby' ¦ log force = aby' ¦ a b = aby'
"""


def cases():
    head = ""
    for line in CASES.strip().split("\n"):
        verdict, _, answers = line.partition(": ")
        if verdict in ("correct", "wrong", "review"):
            yield from ((head, answer, verdict) for answer in answers.split(" ¦ "))
        else:
            head = line


def rubric(*parts):
    parts = [{"id": f"p{n}", "marks": 2} | part for n, part in enumerate(parts)]
    return json.dumps({"format": 1, "questions": [{"id": "q", "parts": parts}]}, indent=1)


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    keys = {}
    for head, _, _ in cases():
        key, _, names = head.partition(" @")
        symbols = [name for name in names.split() if name != "real"]
        keys[head] = {"expression": key, "symbols": symbols, "positive": "real" not in names.split()}
    path = tmp_path_factory.mktemp("expressions") / "exam.json"
    path.write_text(rubric(*keys.values()), encoding="utf-8")
    return dict(zip(keys, load_exam(path).parts.values(), strict=True))


@pytest.fixture
def part_of(exam_of):
    return lambda **keys: exam_of(rubric(keys)).parts["p0"]


@pytest.mark.parametrize(("head", "answer", "verdict"), list(cases()))
def test_verdict(parts, head, answer, verdict):
    result = mark_expression(parts[head], answer)
    assert (result.verdict, result.marks) == (verdict, 2 if verdict == "correct" else 0), result


@pytest.mark.parametrize(
    "answer",
    [
        "x" * 100_000,
        "(" * 5000,
        "(" * 900 + "x" + ")" * 900,
        "x " * 495 + "/2x",
        "x^" * 99 + "x",
        "9^9^9^9",
        "sin(e^9999)",
    ],
)
def test_text_past_the_limits_goes_to_review(parts, answer):
    assert mark_expression(parts["x @ x real"], answer).verdict == "review"


def test_the_longest_product_is_still_judged(parts):
    assert mark_expression(parts["x @ x real"], "x " * 198 + "/2x").verdict == "wrong"


def test_says_how_it_was_read(part_of):
    part = part_of(expression="T_inf + q*R^2/(4*k)")
    assert mark_expression(part, "T∞ + qR²/(4k)").read_as == "T_inf + q·R²/(4·k)"
    assert "T_inf + (q·R²/4)·k or T_inf + q·R²/(4·k)" in mark_expression(part, "T∞ + qR²/4k").reason


def test_aliases_and_other_right_answers(part_of):
    part = part_of(expression="h*D/k", accept="2*h*r/k", aliases={"k": ["k_f", "λ"], "D": "d"})
    assert [mark_expression(part, a).marks for a in ("hd/λ", r"hD/k_{f}", "2rh/kf/1", "hr/k")] == [2, 2, 2, 0]


def test_a_required_form(part_of):
    part = part_of(
        expression="u*(1 - 2*Fo) + Fo*(a + b)",
        symbols=["u", "u_new", "Fo", "a", "b"],
        solved_for="u_new",
        collected="u",
        form_marks=0.5,
    )
    for answer in ("u_new = Fo a + Fo b + (1 - 2Fo)u", "(1 - 2Fo)u + Fo(a + b)", "(1 - 2Fo)u + Fo(a + b) = unew"):
        assert mark_expression(part, answer).marks == 2
    uncollected = mark_expression(part, "u_new = u + Fo(a - 2u + b)")
    assert (uncollected.verdict, uncollected.marks) == ("partial", 0.5)
    assert "terms in u are not collected" in uncollected.reason
    assert "not solved for u_new" in mark_expression(part, "(u_new - u)/Fo = a - 2u + b").reason
    assert mark_expression(part, "u_new = u + Fo(a + b)").marks == 0


def test_a_required_symbol(part_of):
    part = part_of(expression="x*y/y", uses="y")
    assert "in terms of y" in mark_expression(part, "x").reason


def test_repeating_the_question_is_refused_in_any_order(part_of):
    part = part_of(expression="x^2 - y^2", reject="(x + y)*(x - y)")
    assert [mark_expression(part, a).marks for a in ("(x+y)(x-y)", "(-y+x)(y+x)", "-y^2 + x^2")] == [0, 0, 2]


def test_an_unspecified_function(part_of):
    part = part_of(expression="f(3*T) - f(T) = 0.2", functions="f")
    answers = ("f(3T) = f(T) + 0.2", "f(T) - f(3T) = 0.2", "f(2T) = 0.2", "2f(T) = 0.2")
    assert [mark_expression(part, answer).verdict for answer in answers] == ["correct", "wrong", "wrong", "wrong"]


@pytest.mark.parametrize(
    ("answer", "verdict", "charges"),
    [
        ("h < 9000 W/m2K", "correct", ()),
        ("9.02 kW/(m²·K) ≥ h", "correct", ()),
        ("0 < h < 9000 W/m2K", "correct", ()),
        ("h < 9000", "correct", ("units",)),
        ("h < 9000 W/mK", "correct", ("units",)),
        ("h > 9000 W/m2K", "wrong", ()),
        ("h < 900 W/m2K", "wrong", ()),
        ("9000 W/m2K", "review", ()),
        ("h < 9,000 W/m2K", "review", ()),
    ],
)
def test_a_bound_with_units(part_of, answer, verdict, charges):
    result = mark_expression(part_of(expression="h < 9000 W/(m^2*K)"), answer)
    assert (result.verdict, result.charges) == (verdict, charges)


def test_a_bound_follows_the_students_habit(part_of):
    part = part_of(expression="h < 9000 W/m2K", symbols=["h"], tolerance="5%")
    assert mark_expression(part, "h < 9,400 W/m2K", DecimalMark.POINT).verdict == "correct"


def test_a_known_wrong_answer_is_recognised_by_value(part_of):
    part = part_of(expression="pi*D^2/4")
    assert same_expression(part, "D²π", "pi*D^2")
    assert not same_expression(part, "πD", "pi*D^2")
    assert not same_expression(part, "((", "pi*D^2")
    with pytest.raises(Unreadable):
        same_expression(part, "D", "pi*r^2")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"expression": "h*Lc/k", "symbols": ["h", "L_char", "k"]}, "`Lc` is not a symbol"),
        ({"expression": "a/2b", "symbols": ["a", "b"]}, "Add brackets"),
        ({"expression": "sqrt(-x)"}, "positive: false"),
        ({"expression": "x + (1"}, "never closed"),
        ({"expression": "x", "symbols": ["x", "2y"]}, "`2y` cannot be a symbol"),
        ({"expression": "x*y", "aliases": {"x": "y"}}, "two symbols"),
        ({"expression": "x*y", "collected": "z"}, "`z` is not a symbol"),
        ({"expression": "x + x*y", "collected": "x"}, "not in the form"),
        ({"expression": "x*y", "reject": "y*x"}, "rejects the key"),
        ({"expression": "x", "tolerance": "1%"}, "expressions are exact"),
        ({"expression": "x", "form_marks": 3}, "more than the part's marks"),
        ({"expression": "k < 5 W/mK"}, "millikelvin"),
    ],
)
def test_faults_in_the_rubric(part_of, keys, message):
    with pytest.raises(RubricError, match=message):
        part_of(**keys)


@given(st.lists(st.integers(-9, 9), min_size=4, max_size=4), st.integers(-3, 3))
def test_a_product_equals_its_expansion_and_nothing_near_it(parts, numbers, slip):
    a, b, c, d = numbers
    answer = f"({a}x + {b})({c}x + {d}) - ({a * c}x^2 + {a * d + b * c}x + {b * d + slip}) + x"
    assert mark_expression(parts["x @ x real"], answer).verdict == ("wrong" if slip else "correct")


PIECES = [*"xqkLT12 .,()[]{}|^_*/+-=<>\\$²∞π", "sin", "ln", "sqrt", "exp", "e", r"\frac", " or ", " and ", "99"]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=20))
def test_no_text_raises(parts, text):
    for head in ("x @ x real", "x^2 > 4 @ x real", "q = k*A*(T1 - T2)/L @ q k A T1 T2 L"):
        assert mark_expression(parts[head], text).reason.endswith(".")
