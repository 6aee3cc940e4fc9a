import pytest

import grader
from grader.rubric.draws import Draw

SOUND = """\
format: 1
title: Wall
questions:
  - id: wall
    given:
      T_wall: 60 degC
      T_air: 20 degC
      R: 0.5 K/W
    steps:
      rise: T_wall - T_air
      Q: rise/R
    parts:
      - id: a
        value: Q
        unit: W
        marks: 2
      - id: b
        choice: a
        options: {a: Hot, b: Cold}
        marks: 1
"""


def test_the_rubric_that_the_faults_are_put_into_is_sound(write):
    checked = grader.check(write("exam.yaml", SOUND))
    assert (checked.faults, checked.warnings, checked.max) == ((), (), 3)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("format: 1", "format: 2", 1, "upgrade"),
        ("format: 1\n", "\n", 2, "`format: 1`"),
        ("title: Wall", "titel: Wall", 2, "Did you mean title?"),
        ("title: Wall", "title: Wall: part one", 2, "colon in quotes"),
        ("title: Wall", "title: Wall #2", 2, "drops `#2` as a comment"),
        ("title: Wall", "total: 4", 2, "add up to 3"),
        ("title: Wall", "tolerance: 0.02", 2, "relative or absolute"),
        ("title: Wall", "follow_through: half", 2, "`50%`"),
        ("title: Wall", "report: {show: all}", 2, "'solutions'"),
        ("title: Wall", "deductions: {units: {each: 1, capp: 2}}", 2, "Did you mean cap?"),
        ("      T_air: 20", "\tT_air: 20", 7, "tabs"),
        ("T_air: 20 degC", "T_air: 20 degC\n      T_air: 25 degC", 8, "already set on line 7"),
        ("T_air: 20", "T_air = 20", 7, "Write `T_air: 20 degC`"),
        ("T_wall: 60", "T_wall:60", 6, "space after the colon"),
        ("steps:", "steps", 9, "Add a colon"),
        ("steps:", "Steps:", 9, "Did you mean steps?"),
        ("given:", "givens:", 5, "Did you mean given?"),
        ("unit: W", "units: W", 15, "Did you mean unit?"),
        ("marks: 2", "points: 2", 16, "Did you mean marks?"),
        ("title: Wall", "printed: {Q: 80 W}", 2, "belongs to a question"),
        ("- id: b", "  id: b", 17, "Start each new entry"),
        ("value: Q", "value:", 14, "`value` is empty"),
        ("value: Q", "value: 80 W", 14, "takes the name of one"),
        ("20 degC", "20 C", 10, "`T_air` on line 7"),
        ("20 degC", "20", 10, "`T_air` on line 7 has no unit"),
        ("0.5 K/W", "2*T_air", 8, "under `steps`"),
        ("rise/R", "ln R", 11, "`ln(R)`"),
        ("rise/R", "2*W", 11, "`W` is not a given or step"),
        ("rise/R", "80 W", 11, "under `given`"),
        ("rise/R", "rise/R = 80 W", 11, "under `printed`"),
        ("20 degC", "-300 degC", 7, "absolute zero"),
        ("20 degC", "", 7, "`value`"),
        ("0.5 K/W", "0.5 K/Wat", 8, "Wat"),
        ("0.5 K/W", "{from: 1 K/W, to: 2 K/W}", 8, "`step`"),
        ("rise: T_wall", "rise: T_wal", 10, "Did you mean T_wall?"),
        ("- T_air", "- R", 10, "a value in K and a value in K/W"),
        ("- T_air", "- 273.15", 10, "in kelvin already"),
        ("T_wall - T_air", "Q*R", 10, "rise -> Q -> rise"),
        ("T_wall - T_air", "{solve: rise = T_wall - T_air, between: [1 K, 9 K]}", 10, "no root in its bracket"),
        ("T_wall - T_air", "{solve: rise = T_wall - T_air}", 10, "between"),
        ("rise/R", "rise/(R - R)", 11, "divides by zero"),
        ("rise/R", "rise/R*sqrt(-1)", 11, "no real value"),
        ("rise/R", "rise/R*9^9^9", 11, "too large"),
        ("rise/R", "sqr(rise)", 11, "Did you mean sqrt?"),
        ("rise/R", "ln(rise)", 11, "needs a pure number"),
        ("rise/R", "rise/R\n      R: 2", 12, "already defined on line 8"),
        ("value: Q", "valeu: Q", 14, "Did you mean value?"),
        ("value: Q", "value: q", 14, "Did you mean Q?"),
        ("unit: W", "unit: J", 15, "write `unit: W`"),
        ("value: Q\n        unit: W", "value: rise\n        unit: degC", 15, "delta_degC"),
        ("marks: 2", "marks: two", 16, "plain number"),
        ("marks: 2", "marks: -2", 16, "greater than or equal to 0"),
        ("marks: 2", "marks: 2\n        tolerance: 1 K", 17, "the part's unit"),
        ("marks: 2", "marks: 2\n        needs: z", 17, "not another part"),
        ("        marks: 2\n", "", 13, "no `marks`"),
        ("id: b", "id: a", 17, "already used on line 13"),
        ("id: b", "id: name", 17, "Choose another id"),
        ("choice: a", "choice: c", 18, "option"),
        ("b: Cold}", "b: Cold, or cool}", 19, "a comma ends a value"),
        ("b: Cold}", "b: Cold", 19, "Close the bracket"),
        ("marks: 1", "marks: 1\n    printed: {Q: 80 J}", 21, "Check its unit"),
        ("marks: 1", "marks: 1\n    valid: Q < R", 21, "dimensions"),
        ("marks: 1", "marks: 1\n    prompt: It is {{T_ari}}", 21, "Did you mean T_air?"),
        ("marks: 1", "marks: 1\n    mistakes: [{id: m, instead: {rise: Q*R}, deduct: 1}]", 21, "depends on itself"),
        ("marks: 1", "marks: 1\n    mistakes: [{id: m, answers: {a: 3 W}, deduct: 1}]", 21, "use `instead`"),
    ],
)
def test_a_fault_is_reported_once_with_its_line_and_cure(write, old, new, line, words):
    assert old in SOUND
    path = write("exam.yaml", "")
    path.write_text(SOUND.replace(old, new, 1), encoding="utf-8")
    faults = grader.check(path).faults
    assert {fault.line for fault in faults} == {line}
    assert any(words in str(fault) and str(fault).startswith(f"{path}:{line}: ") for fault in faults), faults


def test_all_faults_are_reported_at_once(write):
    faulty = SOUND.replace("title", "titel").replace("rise/R", "rise/r").replace("marks: 1", "marks: one")
    faults = grader.check(write("exam.yaml", faulty.replace("    given", "    promt: x\n    given"))).faults
    assert [fault.line for fault in faults] == [2, 5, 12, 21]


def test_yaml_reads_nothing_into_no_or_numbers(exam_of):
    exam = exam_of("""
        format: 1
        questions:
          - id: 1.10
            given: {on: 1e3, y: 010}
            parts:
              - {id: 1.1, choice: a, options: {a: no, b: yes}, marks: 1}
              - {id: 1.10, value: on, marks: 1}
    """)
    assert (list(exam.parts), exam.parts["1.1"].options["a"]) == (["1.1", "1.10"], "no")
    assert [exam.questions[0].graph.value(name) for name in ("on", "y")] == [1000, 10]


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(9)
)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not a rubric"),
        (b"student,a\n1,2\n", "not a rubric"),
        (b"PK\x03\x04", "Office file"),
        (b"format: 1\ntitle: caf\xe9", ":2: this line is not UTF-8"),
        (b"title: \x00", "character"),
        (b"#" * 2_000_001, "at most"),
        (b"[" * 5000, "nested too deeply"),
        (b"a: &a [*a]", "too large"),
        (BOMB.encode(), "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_no_rubric_is_refused(tmp_path, content, words):
    (tmp_path / "exam.yaml").write_bytes(content)
    with pytest.raises(grader.GraderError, match=words):
        grader.solve(tmp_path / "exam.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_fingerprint_follows_the_content_and_not_how_it_is_saved(exam_of, tmp_path, encoding):
    from grader.rubric.load import load_exam

    (tmp_path / "saved.yaml").write_bytes(f"# A note\n{SOUND}".replace("\n", "\r\n").encode(encoding))
    assert load_exam(tmp_path / "saved.yaml").fingerprint == exam_of(SOUND).fingerprint
    assert exam_of(SOUND.replace("60", "61")).fingerprint != exam_of(SOUND).fingerprint


def test_the_draw_never_changes():
    # printf '["spring", "007", "q1", "L"]' | sha256sum, as a number, modulo 1000.
    assert Draw(None, tuple(range(1000))).drawn("spring", "007", "q1", "L") == 409
