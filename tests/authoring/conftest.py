import io

import pytest
from pypdf import PdfReader

# By hand: R = 0.2/(0.8*12) = 0.020833 K/W, Q = 15/R = 720 W; with a film, R = 0.029167 K/W and Q = 514.29 W.
WALL = """
format: 1
title: Walls
questions:
  - id: wall
    title: A brick wall
    prompt: A wall of area {{A}} is {{L}} thick.
    given:
      A: 12 m^2
      L: 200 mm
      k: 0.8 W/(m*K)
      h: 10 W/(m^2*K)
      T_in: 18 degC
      T_out: 3 degC
    steps:
      R:
        methods:
          bare: L/(k*A)
          with-film: L/(k*A) + 1/(h*A)
      Q: (T_in - T_out)/R
    parts:
      - {id: 1a, prompt: Resistance, value: R, unit: K/W, marks: 2}
      - {id: 1b, prompt: Heat loss, value: Q, unit: W, marks: 3, tolerance: 2%}
    mistakes:
      - {id: half-wall, instead: {L: L/2}, deduct: 1, feedback: Heat crosses the whole wall.}
  - id: idea
    parts:
      - {id: 2a, prompt: Which carries heat through brick?, choice: a, options: [Conduction, Radiation], marks: 1}
"""

# A bar whose length is drawn and whose force is in the class list. The work is F*L.
OWN = """
format: 1
title: Own numbers
seed: s
questions:
  - id: q
    prompt: A box is pushed {{L}} by {{F}}.
    given:
      L: {from: 11 m, to: 99 m, step: 1 m}
      F: {column: force, value: 10 N}
    steps: {work: F*L}
    parts:
      - {id: a, value: work, unit: J, marks: 1, tolerance: 0.1%}
"""


@pytest.fixture
def wall(write):
    return write("wall.yaml", WALL)


@pytest.fixture
def own(write):
    """The rubric, and its class list."""
    roster = "student,name,force\n0040712,Noël Brühl,20\n77,=Li #strong[Wei],0.03 kN\n"
    return write("own.yaml", OWN), write("roster.csv", roster)


@pytest.fixture
def pdf_text():
    def pdf_text(path):
        return " ".join(
            " ".join(leaf.extract_text() for leaf in PdfReader(io.BytesIO(path.read_bytes())).pages).split()
        )

    return pdf_text
