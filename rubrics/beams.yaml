# A quiz in mechanics of materials. Each student draws their own span, load and section, by their id and the seed.
format: 1
title: Mechanics of materials, beams
total: 20
seed: beams-1

tables:
  section: {file: beams-sections.csv}  # nominal properties of IPE sections, about the strong axis

questions:
  - id: q1
    title: Simply supported beam
    total: 14
    prompt: >-
      A steel I-beam of depth {{depth}} rests on two supports {{L}} apart. It carries {{q_load}} along its whole length,
      besides its own weight. Young's modulus is {{E}} and the yield stress {{f_y}}. Take the section from the table.
    given:
      L: {value: 5 m, from: 4 m, to: 6 m, step: 0.25 m}
      q_load: {value: 8 kN/m, from: 5 kN/m, to: 9 kN/m, step: 0.5 kN/m}
      depth: {value: 220 mm, choose: [200 mm, 220 mm, 240 mm, 270 mm]}
      E: 210 GPa
      f_y: 235 MPa
    steps:
      q: q_load + section_mass(depth)*g
      R: q*L/2
      M: q*L^2/8
      stress: M/section_W(depth)
      safety: f_y/stress
      deflection: 5*q*L^4/(384*E*section_I(depth))
    aliases:
      q: [w]
      R: [R_A, R_B]
      M: [M_max]
      stress: [sigma, sigma_max]
      safety: [n, FS]
      deflection: [delta, delta_max, w_max]
    parts:
      - {id: 1a, prompt: Load with the beam's own weight, value: q, unit: kN/m, marks: 2}
      - {id: 1b, prompt: Reaction at each support, value: R, unit: kN, marks: 1}
      - {id: 1c, prompt: Largest bending moment, value: M, unit: kN*m, marks: 3}
      - {id: 1d, prompt: Largest bending stress, value: stress, unit: MPa, marks: 2}
      - {id: 1e, prompt: Factor of safety against yield, value: safety, marks: 1}
      - {id: 1f, prompt: Deflection at midspan, value: deflection, unit: mm, marks: 3}
      - {id: 1g, prompt: Is the deflection within 1/300 of the span?, condition: deflection <= L/300, marks: 2}
    mistakes:
      - id: own-weight-left-out
        instead: {q: q_load}
        deduct: 1
        feedback: The beam carries its own weight too.
      - id: load-at-midspan
        instead: {M: q*L^2/4}
        deduct: 2
        feedback: That is the moment under a point load at midspan. A spread load gives half as much.

  - id: q2
    title: Cantilever
    total: 6
    prompt: A cantilever of length $L$ and bending stiffness $E*I$ carries a load $F$ at its free end.
    parts:
      - {id: 2a, prompt: Deflection of the free end, expression: F*L^3/(3*E*I), marks: 4}
      - id: 2b
        prompt: Where is the bending stress largest?
        marks: 2
        choice: a
        options: [At the wall, At midspan, At the free end]
