"""What the tests of reports share."""

import html
import io
import re

from pypdf import PdfReader

from grader.marking.script import ExamMarker
from grader.reports.typeset import boxes as b
from grader.sheets.script import Script

PIPE = """
    format: 1
    title: Pipes
    questions:
      - id: pipe
        title: A hot pipe
        prompt: A pipe {{L}} long is at $T_s$.
        given: {L: 2 m, D: 50 mm, h: 13 W/(m^2*K), T_s: 80 degC, T_inf: 20 degC}
        steps:
          A: pi*D*L
          Q: h*A*(T_s - T_inf)
        parts:
          - {id: 1a, prompt: Area, value: A, unit: m^2, marks: 2}
          - {id: 1b, prompt: Heat loss, value: Q, unit: W, marks: 3}
        mistakes:
          - {id: no-pi, instead: {A: D*L}, deduct: 1, feedback: The perimeter is $\\pi D$.}
      - id: words
        parts:
          - {id: 2a, choice: b, options: {a: Copper, b: Aerogel}, marks: 1}
          - {id: 2b, expression: kappa/lambda_0, marks: 1}
          - id: 2c
            text: Buoyancy drives it.
            ideas: [{idea: Names the Archimedes force, phrases: [buoyancy]}]
            marks: 1
"""


def marked(exam, *answers):
    marker = ExamMarker(exam)
    return [marker.mark(a if isinstance(a, Script) else Script(f"s{n}", answers=a)) for n, a in enumerate(answers)]


def flat(box):
    """Maths on one line, with braces where the page has a layout."""
    match box:
        case str():
            return box
        case b.Prose(pieces):
            return "".join(piece if isinstance(piece, str) else f"⟦{flat(piece)}⟧" for piece in pieces)
        case b.Row(items):
            return "".join(map(flat, items))
        case b.Space(em):
            return " " if em > 0.2 else ""
        case b.Fraction(top, bottom):
            return f"{{{flat(top)}}}/{{{flat(bottom)}}}"
        case b.Scripts(base, below, above):
            return flat(base) + (f"_{{{flat(below)}}}" if below else "") + (f"^{{{flat(above)}}}" if above else "")
        case b.Root(inside, index):
            return f"{flat(index) if index else ''}√{{{flat(inside)}}}"
        case b.Fenced(inside, opening, closing):
            return opening + flat(inside) + closing
        case b.Accented(base, accent):
            return f"{accent.name.lower()}{{{flat(base)}}}"
    return box.text


def pdf_text(pdf):
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)


def html_text(page):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", page, flags=re.DOTALL))


def squeezed(text):
    return "".join(text.replace("\u200b", "").split())
