# A rubric is your worked solution, with marks on some of its steps. Replace this example with your own question.
# Keep the indentation, and make it with spaces. Text after a # is a comment.
format: 1
title: Example exam

questions:
  - id: q1
    title: Heat loss through a wall
    # {{A}} shows the given A, and $...$ is maths. Under `>-` a text may hold any character, and run over lines.
    prompt: >-
      A wall of area {{A}} and thickness {{L}} has a conductivity of {{k}}.
      Its faces are at {{T_in}} and {{T_out}}.

    given:  # name: number and unit
      A: 12 m^2
      L: 200 mm
      k: 0.8 W/(m*K)
      T_in: 18 degC
      T_out: 3 degC

    steps:  # name: formula. Use names and plain numbers, never units, and write every *
      R: L/(k*A)
      Q: (T_in - T_out)/R

    parts:  # Each id heads a column of the answer sheet.
      - id: 1a
        prompt: Thermal resistance of the wall
        value: R  # the name of the step that is asked for
        unit: K/W
        marks: 2
      - id: 1b
        prompt: Heat loss through the wall
        value: Q
        unit: W
        marks: 2
      - id: 1c
        prompt: What does a wall twice as thick lose?
        options: {a: Half as much, b: The same, c: Twice as much}
        choice: a
        marks: 1

    printed:  # Optional: the figures on your own solution sheet. `grader check` holds them against the steps.
      R: 0.0208 K/W
      Q: 720 W
