# A heat transfer midterm. The text of question 1 is lost: it is worded from the solution, and its marks are ours.
# The scheme gives one total for each part, with no split inside it.
format: 1
title: Heat transfer midterm
total: 50

# The scheme charges nothing for units, and its own answer to 3a has none.
deductions:
  units: {each: 0, cap: 0}

questions:
  - id: q1
    title: Wall that generates heat
    total: 20
    prompt: >-
      A wall of thickness $L$ and conductivity $k$ generates heat at the rate $a*x$ for each unit of volume.
      It is insulated at $x = 0$. At $x = L$ it is cooled by a fluid at $T_inf$, with a coefficient $h$.
    parts:
      # An overall energy balance and the heat equation lead to the same expression, so either earns the marks.
      - id: 1a
        prompt: Find the steady temperature of the cooled face.
        marks: 10
        expression: T_inf + a*L^2/(2*h)
        symbols: [T_inf, a, L, h, k, x]
      - id: 1b
        prompt: Find the steady temperature of the insulated face.
        marks: 10
        expression: T_inf + a*L^2/(2*h) + a*L^3/(6*k)
        symbols: [T_inf, a, L, h, k, x, T_L]
        accept: [T_L + a*L^3/(6*k)]
    mistakes:
      - id: generation-not-integrated
        answers: {1a: T_inf + a*L^2/h, 1b: T_inf + a*L^2/h + a*L^3/(6*k)}
        deduct: 4
        feedback: The generation grows from zero across the wall, so its integral is half of aL times L.

  - id: q2
    title: Redesign of a fin
    total: 20
    prompt: >-
      A very long fin has a rectangular section of width $w1$ and thickness $t1$, and is far wider than it is thick.
      A new design uses a material that conducts three times as well. It must have the same temperature profile and
      carry twice the heat, with the same coefficient and the same temperatures of base and fluid.
    parts:
      # The same profile needs the same m. With P = 2w and A_c = wt, that keeps k*t fixed.
      - id: 2a
        prompt: Find the new thickness $t2$.
        marks: 10
        expression: t1/3
        symbols: [t1, w1]
      # Twice the heat needs four times k*P*A_c, that is four times k*t*w^2.
      - id: 2b
        prompt: Find the new width $w2$.
        marks: 10
        expression: 2*w1
        symbols: [t1, w1]
    mistakes:
      - id: root-forgotten
        answers: {2b: sqrt(2)*w1}
        deduct: 4
        feedback: The heat rate goes with the square root of hPkA, so doubling it needs four times that product.

  - id: q3
    title: Short answers
    total: 10
    prompt: >-
      (a) An aluminium cube of edge {{L}} and conductivity {{k_al}} is dropped into liquid nitrogen.
      (b) A very long cylinder of diameter {{D}}, at {{T_2}}, lies with its axis {{z}} below the top of a thick concrete
      slab. The concrete has a conductivity of {{k_c}}, and its top is at {{T_1}}.
    given:
      L: 1 cm
      k_al: 200 W/(m*K)
      Bi_max: 0.1
      D: 10 cm
      z: 50 cm
      k_c: 1.0 W/(m*K)
      T_1: 50 degC
      T_2: 10 degC
    steps:
      Lc:
        methods:
          volume-over-area: L/6
          Lc=L/2: L/2
          Lc=sqrt(3)*L/2: sqrt(3)*L/2
      h_max: Bi_max*k_al/Lc
      S_per_L:
        methods:
          deep-cylinder: 2*pi/ln(4*z/D)
          any-depth: 2*pi/acosh(2*z/D)
      q_per_L: S_per_L*k_c*(T_1 - T_2)
    valid: [z > 3*D/2]
    aliases:
      h_max: [h]
      q_per_L: [q/L, Q/L, q', q]
    parts:
      - id: 3a
        prompt: For which convection coefficients can the cube be treated as lumped?
        value: h_max
        unit: W/(m^2*K)
        bound: upper
        marks: 5
      - id: 3b
        prompt: Heat flow into the cylinder, for each metre of its length
        value: q_per_L
        unit: W/m
        marks: 5
    printed: {h_max: 12000 W/(m^2*K), q_per_L: 83.9 W/m}
    examples:
      - name: Half the edge is an accepted length
        answers: {3a: h < 4000 W/m2K}
        marks: {3a: 5}
      - name: The limit must be an upper one
        answers: {3a: h > 12000 W/m2K}
        marks: {3a: 0}
