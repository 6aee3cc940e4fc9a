"""A small synthetic class, served, with the requests that the page would make."""

import csv
import json

from grader.jobs.grade import grade
from grader.jobs.settings import Settings
from grader.review.desk import Desk
from grader.review.outputs import Outputs
from grader.review.routes import Review

# By hand: A = 2 × 3 = 6 m², Q = 10 × 6 × 20 = 1200 W.
RUBRIC = """\
format: 1
title: Panel quiz
deductions:
  assumptions: {each: 0.5, cap: 1}
  layout: {each: 1, cap: 1.5}
questions:
  - id: panel
    given: {w: 2 m, b: 3 m, h: 10 W/(m^2 K), dT: 20 delta_degC}
    steps:
      A: w*b
      Q: h*A*dT
    parts:
      - {id: 1a, prompt: 'Find the area $A = w b$.', value: A, unit: m^2, marks: 2}
      - {id: 1b, value: Q, unit: W, marks: 4}
      - id: 1c
        text: Steady state, with little radiation.
        deduct: assumptions
        ideas:
          - {idea: Steady, phrases: [steady]}
          - {idea: Little radiation, phrases: [negligible radiation]}
      - {id: 1d, text: It exceeds 1 kW and so needs a guard., marks: 1}
    mistakes:
      - {id: one-side, instead: {A: w*b/2}, deduct: 1, feedback: Count the whole panel.}
  - id: fan
    parts:
      - id: 2a
        prompt: Why does a fan cool the panel?
        text: The boundary layer gets thinner, so the coefficient rises.
        ideas:
          - {idea: Thinner layer, phrases: [thinner boundary layer], marks: 1}
          - {idea: Higher coefficient, phrases: [coefficient rises], marks: 2}
      - id: 2b
        manual: [{idea: Axes are labelled, marks: 1}, {idea: The curve falls, marks: 1}]
"""
COLUMNS = ("student", "name", "1a", "1b", "1c", "1d", "2a", "2b", "panel")
RIGHT = {"1a": "6 m^2", "1b": "1200 W", "1c": "steady, negligible radiation"}
CLASS = {
    "s100": {"name": "Kim Aalto", **RIGHT, "2a": "The air moves faster"},
    "s101": {"name": "Kimberly Brandt", **RIGHT, "1c": "steady", "2a": "the air  moves faster"},
    "s102": {
        "name": "Noël Castell",
        **RIGHT,
        "1a": "five or 7 m^2",
        "1b": "1000 W",
        "2a": "The air moves much faster",
    },
    "s103": {"name": "Dov Ekwueme", **RIGHT, "2a": "A thinner boundary layer forms"},
}
# The last Q counts, but it is the first that answers 1b. The emoji is two letters to a browser and one to Python.
SWAPPED = "Here goes 🙂\nA = 2*3 = 6 m^2\nQ = 10*6*20 = 1200 W\nIn the night\nQ = 50 W"


class Classroom:
    def __init__(self, folder, students=CLASS, rubric=RUBRIC):
        self.rubric, self.answers, self.out = folder / "exam.yaml", folder / "class.csv", folder / "out"
        self.log = folder / "class.decisions.jsonl"
        self.rubric.write_text(rubric, encoding="utf-8")
        self.hand_in(students)
        self.open()

    def open(self):
        self.desk = Desk(self.rubric, self.answers, Settings(), "ta")
        self.outputs = Outputs(self.desk, self.out, reports=False)
        with Review(self.desk, self.outputs).server() as server:
            self.routes = server.routes

    def server(self):
        return Review(self.desk, self.outputs).server()

    def hand_in(self, students):
        with self.answers.open("w", newline="", encoding="utf-8") as file:
            rows = [{"student": student, **cells} for student, cells in students.items()]
            writer = csv.DictWriter(file, [column for column in COLUMNS if any(column in row for row in rows)])
            writer.writeheader()
            writer.writerows(rows)

    def ask(self, route, **request):
        return json.loads(json.dumps(self.routes[route](request)))

    def place(self, part, student):
        return {"part": part, "student": self.desk.people.handles[student]}

    def answer(self, part, student):
        return self.ask("answer", **self.place(part, student))

    def target(self, part, student):
        return {**self.place(part, student), "key": self.answer(part, student)["key"]}

    def decide(self, part, student, alone=False, **draft):
        return self.ask("decide", **self.target(part, student), alone=alone, draft=draft)["saved"]

    def rows(self, part, **request):
        return self.ask("part", part=part, **request)["rows"]

    def graded(self):
        """What a separate `grader grade` makes of the files."""
        students = grade(self.rubric, self.answers, self.out.with_name("check"), reports=False).students
        return {student.id: student for student in students}

    def marks(self, part):
        """None for an answer that is still in review."""
        results = {student: result.parts[part] for student, result in self.graded().items()}
        return {student: None if part.verdict == "review" else part.marks for student, part in results.items()}


def explanations(count):
    """Answers to 2a that no phrase matches: the even ones deserve 3 and the odd ones 0."""
    good, bad = "moving air thins the film so h goes up", "the fan makes cold and pushes it inside"
    endings = ["", "a lot", "I think", "there", "quickly", "overall", "here", "somewhat", "clearly", "indeed", "too"]
    return {f"t{n:02}": {**RIGHT, "2a": f"{(good, bad)[n % 2]} {endings[n // 2]}".strip()} for n in range(count)}
