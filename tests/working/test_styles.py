"""However a right working is written, it earns its marks."""

import pytest

WHOLE = [
    "A = pi*0.5*1.2 = 1.885 m2\nQconv = 8*1.885*40 = 603 W\nQrad = 475 W\nQ = 1078 W\nmdot = 0.03 kg/s\nTout = 61.4 C",
    "A=1.885m2,Qconv=603W,Qrad=475W,Qtot=1078W,m=0.03kg/s,To=61.4C",
    "A = 1.885 m2 Qc = 603 W Qr = 475 W Qt = 1078 W m = 0.03 kg/s T = 61.4 C",
    "A = 1,885 m2; Q_conv = 0,603 kW; Q_rad = 0,475 kW; Q = 1,08 kW; m_dot = 0,03 kg/s; T_out = 61,4 °C",
    "a) 1.885 m2 b) 603 W c) 475 W d) 1078 W e) 0.03 kg/s f) 61.4 C",
    "1a: 1.885 m2\n1b: 603 W\n1c: 475 W\n1d: 1078 W\n1e: 0.03 kg/s\n1f: 61.4 C",
    "Assume 1-D flow.\n1f) 61.4 C\n1e) 0.03 kg/s\n1d) 1078 W\n1c) 475 W\n1b) 603 W\n1a) 1.885 m2",
    "1.885 m2, 603 W, 475 W, 1078 W, 0.03 kg/s, 61.4 C",
    "1. area: 1.885 m^2\n2. convection: 603 W\n3. radiation: 475 W\n4. total loss: 1078 W\n"
    "5. mass flow rate: 0.03 kg/s\n6. return temperature: 61.4 degC",
    "The tank has 1.885 m² of wall. It loses 603 W by convection and 475 W by radiation, 1.08 kW in all. "
    "Water passes at 30 g/s, so it comes back at 61.4 °C.",
    "A = 1.885 m2\nConvection\nQ = 603 W\nRadiation\nQ = 475 W\nTotal\nQ = 1078 W\nm dot = 0.03 kg/s\nT out = 61.4 C",
    "A = 1.885 m2\nQ = 8*1.885*40 = 603 W\nQ = 0.9*1.885*279.7 = 475 W\nQ = 603 + 475 = 1078 W\n"
    "m = 0.03 kg/s\nT_2 = 61.4 C",
    "| A | 1.885 m2 |\n| Q_conv | 603 W |\n| Q_rad | 475 W |\n| Q | 1078 W |\n"
    "| m_dot | 0.03 kg/s |\n| T_out | 61.4 C |",
    "A (m2) = 1.885\nQ_conv [W] = 603\nQ_rad [W] = 475\nQ [kW] = 1.078\nm [kg/s] = 0.03\nT_out [°C] = 61.4",
    "Aₛ = 1.885 m²\nQ̇conv = 603 W\nQ̇rad = 475 W\nQ̇ = 1.078×10³ W\nṁ = 0.03 kg/s\nT₂ = 61.4 ℃",
    r"""$$\begin{aligned} A_s &= \pi D H = 1.885\,\text{m}^2 \\ \dot{Q}_{\text{conv}} &= 8 \times 1.885 \times 40 \\
    &= 603\,\text{W} \quad (1.2) \end{aligned}$$ $\dot Q_{rad} = \boxed{475 \text{ W}}$,
    \(\dot{Q}_{tot} \approx 1078~W\)
    \[\dot{m} = 0.03 \frac{\text{kg}}{\text{s}} \Rightarrow T_{o} = 61.4\,^\circ\text{C}\]""",
    "<p>A = 1.885 m<sup>2</sup></p><ul><li>Q<sub>conv</sub> = 603&nbsp;W</li>"
    "<li>Q<sub>rad</sub> = <b>475</b> W</li></ul>"
    "<p>Q = 1078 W<br/>m = 0.03 kg s<sup>-1</sup><br>T<sub>out</sub> = 61.4&deg;C</p>",
    "Given: D = 0.5 m, h = 8 W/m2K, T_in = 70 C\r\nA = 1.885 m2 (1 mark)\r\nQ_conv = 603 W [2 marks]\r\n"
    "Q_rad = 475 W ✓\r\n**Q = 1078 W**\r\nm_dot = 0.03 kg/s\r\nT_out = 61.4 C (3 s.f.)",
]


@pytest.mark.parametrize("working", WHOLE)
def test_a_whole_right_working_earns_everything(marked, working):
    result = marked(working)
    assert ([part.verdict for part in result.parts], result.total) == (["correct"] * 6, 10)


@pytest.mark.parametrize(
    "working",
    [
        "Q_conv = h*A*dT\n  = 8*1.885*40\n  = 603 W",
        "Q_conv = 8*1.885*40 =\n603 W",
        "Q_conv = 8*1.885*40\n603 W",
        "Q_conv = 8x1.885x40=603W",
        "Q_conv = h*A*dT => 603 W",
        "Q_conv = 8 W/m2K * 1.885 m2 (60 - 20) K = 603 W",
        "603 W = Q_conv",
        "Q_conv = 603 W = 0.603 kW",
        "Q_conv = 603 W (0.603 kW)",
        "Q_conv = 603 W ≈ 0.6 kW",
        "Q_conv = 603 W. So 0.603 kW is lost.",
        "Q_conv = 603 W\nCheck: Q_conv = 8*1.88*40 = 602 W",
        "Q_conv is about 603 watts",
        "q_convection: 603 W",
        "Convection: Q = 603 W",
        "Heat lost by convection:\n603 W",
        "- Q conv 603 W",
    ],
)
def test_one_statement_answers_one_part(verdicts, working):
    assert verdicts(working) == "-C----"


@pytest.mark.parametrize(
    "working",
    [
        "T_out = 334.6 K = 61.4 °C",
        "T_out = 61.4 °C (334.6 K)",
        "T_return = 142.5 °F",
        "T_out = 61.4 C, which is 8.6 K lower than the inlet",
        "1078 = 0.0301*4180*(70 - T_out) => T_out = 61.4 C",
    ],
)
def test_temperatures(verdicts, working):
    assert verdicts(working)[5] == "C"


@pytest.mark.parametrize(
    "working",
    [
        "A = 0.942 m2; Q_conv = 301 W; Q_rad = 237 W; Q = 538 W; m_dot = 0.03 kg/s; T_out = 65.7 C",
        "With 0.942 m² the air takes 301 W and the walls 237 W, which makes 538 W. At 0.03 kg/s we end at 65.7 °C.",
    ],
)
def test_a_slip_is_carried(verdicts, working):
    assert verdicts(working) == "XFFFCF"


def test_a_named_mistake_and_unit_deductions_apply(marked):
    result = marked("A = 1.885\nQ_conv = 603 J\nQ = Q_conv = 603 W")
    assert [part.verdict for part in result.parts[:4]] == ["correct", "correct", "blank", "mistake"]
    assert result.total == 1 + 2 + 2 - 0.5 - 0.5 - 1


@pytest.mark.parametrize(
    ("working", "expected"),
    [
        (r"R = \frac{\ln 2}{2\pi \times 0.2 L} = \frac{0.552}{L} \left(\frac{K}{W}\right)", "C--"),
        ("cost = 50*0.25 = €12,50", "-C-"),
        ("It costs 12.50 euro.", "-C-"),
        ("Bi < 0.1, so h < 10 W/m2K", "--C"),
        ("h must be less than 10 W/m2K", "--C"),
        ("0 < h < 10 W/m2K", "--C"),
        ("h > 10 W/m2K", "--X"),
    ],
)
def test_results_for_a_length_prices_and_limits(verdicts, working, expected):
    assert verdicts(working, "lagging") == expected


def test_a_time_in_pieces(verdicts):
    assert verdicts("a) tau = 3 min and 20 s", "balls")[2] == "C"


@pytest.mark.parametrize(
    ("working", "shown"),
    [
        ("First the area.\nQ_conv = 8*1.885*40 = 603 W, roughly.", "Q_conv = 8*1.885*40 = 603 W"),
        (r"So $\dot{Q}_{conv} = 603\,\text{W}$.", r"\dot{Q}_{conv} = 603\,\text{W}"),
        ("<p>😀 Q<sub>conv</sub> = 603&nbsp;W</p>", "Q<sub>conv</sub> = 603&nbsp;W"),
        ("½ of it: convection takes 603 W.", "603 W"),
    ],
)
def test_the_span_indexes_the_working_as_given(marked, working, shown):
    start, end = marked(working).parts[1].span
    assert working[start:end] == shown
