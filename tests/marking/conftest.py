import pytest

from grader.marking.script import ExamMarker
from grader.sheets.script import Script

# By hand: A = 0.5 m2; Q_conv = 10*0.5*60 = 300 W; Q_rad = 0.8*5.670e-8*0.5*(353.15^4 - 293.15^4) = 185.3 W;
# Q = 485.3 W; E = 485.3*7200 = 3.494 MJ; T_out = 90 - 485.3/(0.01*4000) = 77.87 degC.
PANEL = """
format: 1
{exam}
questions:
  - id: panel
    {question}
    given:
      W: 500 mm
      H: 1 m
      h: 10 W/(m^2 K)
      eps: 0.8
      T_s: 80 degC
      T_room: 20 degC
      t: 2 h
      T_in: 90 degC
      m_dot: 0.01 kg/s
      c: 4000 J/(kg K)
    steps:
      A: W*H
      Q_conv: h*A*(T_s - T_room)
      Q_rad: eps*sigma*A*(T_s^4 - T_room^4)
      Q: Q_conv + Q_rad
      E: Q*t
      T_out: T_in - Q/(m_dot*c)
    parts:
      - {{id: a, value: A, unit: m^2, marks: 1, {a}}}
      - {{id: b, value: Q_conv, unit: W, marks: 2, {b}}}
      - {{id: c, value: Q_rad, unit: W, marks: 2, {c}}}
      - {{id: d, value: Q, unit: W, marks: 2, {d}}}
      - {{id: e, value: E, unit: MJ, marks: 1, {e}}}
      - {{id: f, value: T_out, unit: degC, marks: 2, {f}}}
"""


@pytest.fixture
def marking(exam_of):
    """From a rubric's text, a function that marks one script."""

    def marking(text):
        marker = ExamMarker(exam_of(text))

        def mark(decisions=None, student="s", **answers):
            return marker.mark(Script(student, answers=answers), decisions)

        mark.marker = marker
        return mark

    return marking


@pytest.fixture
def panel(marking):
    """A heated panel, with further keys for the exam, the question or parts a to f."""
    return lambda **keys: marking(PANEL.format(**dict.fromkeys([*"abcdef", "exam", "question"], "") | keys))


@pytest.fixture
def single(marking):
    """From a given and its part's keys, a function that marks one answer."""

    def single(given, keys=""):
        part = f"{{id: p, value: x, marks: 2, {keys}}}"
        mark = marking(f"{{format: 1, questions: [{{id: q, given: {{x: {given}}}, parts: [{part}]}}]}}")
        return lambda answer: mark(p=answer).parts["p"]

    return single
