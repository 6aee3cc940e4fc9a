import pytest

from grader.marking.script import ExamMarker
from grader.rubric.load import load_exam
from grader.sheets.script import Script

# By hand. heater: A = 1.885 m², Q_conv = 603.2 W, Q_rad = 474.6 W, Q = 1077.8 W, m_dot = 0.03 kg/s, T_out = 61.4 °C.
# balls: Bi = 0.01 and 0.2, tau = 200 s and 10 s. lagging: R = 0.552 K·m/W. cell: U = 12 V, I_2 = 2 A.
RUBRIC = """
format: 1
title: Workings
deductions:
  assumptions: {each: 0.5, cap: 1}
questions:
  - id: heater
    tolerance: 1%
    given: {D: 0.5 m, H: 1.2 m, h: 8 W/(m^2*K), eps: 0.9, T_wall: 60 degC, T_room: 20 degC, T_in: 70 degC,
            rho: 1000 kg/m^3, V: 0.02 m/s, w: 50 mm, d: 30 mm, c_p: 4180 J/(kg*K)}
    steps:
      A: pi*D*H
      Q_conv: h*A*(T_wall - T_room)
      Q_rad: eps*sigma*A*(T_wall^4 - T_room^4)
      Q: Q_conv + Q_rad
      m_dot: rho*V*w*d
      T_out: T_in - Q/(m_dot*c_p)
    aliases: {T_out: [T_return, return temperature]}
    parts:
      - {id: 1a, value: A, unit: m^2, marks: 1}
      - {id: 1b, value: Q_conv, unit: W, marks: 2}
      - {id: 1c, value: Q_rad, unit: W, marks: 2}
      - {id: 1d, value: Q, unit: W, marks: 2}
      - {id: 1e, value: m_dot, unit: kg/s, marks: 1}
      - {id: 1f, value: T_out, unit: degC, marks: 2}
    mistakes:
      - {id: no-radiation, instead: {Q: Q_conv}, deduct: 1}
  - id: balls
    given: {h_a: 50 W/(m^2*K), h_b: 1000 W/(m^2*K), Lc: 4 mm, k: 20 W/(m*K), C: 2.5e6 J/(m^3*K)}
    steps: {Bi_a: h_a*Lc/k, Bi_b: h_b*Lc/k, tau_a: C*Lc/h_a, tau_b: C*Lc/h_b}
    parts:
      - {id: 2a1, value: Bi_a, marks: 1}
      - {id: 2a2, prompt: Is the lumped model valid in air?, condition: Bi_a < 0.1, marks: 1}
      - {id: 2a3, value: tau_a, unit: s, marks: 1}
      - {id: 2b1, value: Bi_b, marks: 1}
      - {id: 2b2, prompt: Is the lumped model valid in oil?, condition: Bi_b < 0.1, marks: 1}
      - {id: 2b3, value: tau_b, unit: s, marks: 1}
  - id: lagging
    given: {k: 0.2 W/(m*K), r_1: 10 mm, r_2: 20 mm, price: 0.25 EUR/kWh, E: 50 kWh, Lc: 2 mm}
    steps: {R: ln(r_2/r_1)/(2*pi*k), cost: price*E, h_max: 0.1*k/Lc}
    parts:
      - {id: 3a, value: R, unit: K*m/W, marks: 1}
      - {id: 3b, value: cost, unit: EUR, marks: 1}
      - {id: 3c, value: h_max, unit: W/(m^2*K), bound: upper, marks: 1}
  - id: cell
    given: {I_1: 2 A, R_1: 6 ohm, R_2: 6 ohm}
    steps: {U: I_1*R_1, I_2: U/R_2}
    parts:
      - {id: 4a, value: U, unit: V, marks: 1}
      - {id: 4b, value: I_2, unit: A, marks: 1}
  - id: slab
    given: {T_in: 30 degC, T_air: 0 degC, R: 0.5 K/W, C: 1 W/K}
    steps:
      T_s: {solve: Q = C*(T_s - T_air), between: [0 degC, 30 degC]}
      Q: (T_in - T_s)/R
    parts:
      - {id: 5a, value: T_s, unit: degC, marks: 1}
      - {id: 5b, value: Q, unit: W, marks: 1}
      - id: 5c
        text: Steady state.
        deduct: assumptions
        ideas: [{idea: Steady state, phrases: [steady]}]
  - id: theory
    parts:
      - {id: 6a, prompt: The critical radius of a cylinder, expression: k/h, symbols: [k, h], marks: 1}
      - {id: 6b, prompt: The critical radius of a sphere, expression: 2*k/h, symbols: [k, h], marks: 1}
      - {id: 6c, expression: Fo <= 1/4, symbols: [Fo], marks: 1}
      - {id: 6d, choice: b, options: {a: Laminar, b: Turbulent}, marks: 1}
"""
SIGNS = {
    "correct": "C",
    "follow-through": "F",
    "mistake": "M",
    "partial": "P",
    "wrong": "X",
    "review": "?",
    "blank": "-",
}


@pytest.fixture(scope="session")
def marker(tmp_path_factory):
    path = tmp_path_factory.mktemp("working") / "exam.yaml"
    path.write_text(RUBRIC, encoding="utf-8")
    return ExamMarker(load_exam(path))


@pytest.fixture(scope="session")
def marked(marker):
    """One question's result for a working."""

    def marked(working, question="heater", answers=None, decisions=None):
        result = marker.mark(Script("1", answers=answers or {}, workings={question: working}), decisions)
        return next(own for own in result.questions if own.id == question)

    return marked


@pytest.fixture(scope="session")
def verdicts(marked):
    """One sign for each part, in the rubric's order."""
    return lambda *arguments, **options: "".join(SIGNS[part.verdict] for part in marked(*arguments, **options).parts)
