# A tutorial on fins and shape factors. Only its scheme survives, so the questions are worded from the working.
# Where the scheme shows no marks (5d, 5i, 6a, 6e and question 7), they are our choice.
format: 1
title: Tutorial on fins and shape factors
total: 41

questions:
  - id: q1
    title: Poker in a fire
    total: 6
    prompt: >-
      A steel poker, {{L}} long and {{D}} in diameter, has {{L_fire}} of its length in a fire, where it is at {{T_b}}.
      Its conductivity is {{k}}. The room is at {{T_inf}}, with a convection coefficient of {{h}}.
      Treat it as an infinitely long fin, and find where it has cooled to {{T_safe}} and can be held.
    given:
      L: 600 mm
      L_fire: 100 mm
      D: 10 mm
      k: 52 W/(m*K)
      h: 20 W/(m^2*K)
      T_b: 600 degC
      T_inf: 28 degC
      T_safe: 40 degC
    steps:
      P: pi*D
      A_c: pi*D^2/4
      m: sqrt(h*P/(k*A_c))
      theta_0: T_b - T_inf
      theta: T_safe - T_inf
      x_safe: -ln(theta/theta_0)/m
      L_safe: L - L_fire - x_safe
      x_grip:
        methods:
          from-top: L_safe
          from-hot-end: L_fire + x_safe
    units: {L_safe: mm}
    aliases:
      theta_0: [theta_b]
      x_safe: [x]
    parts:
      - {id: 1a, prompt: Fin parameter $m$ of the poker, value: m, unit: 1/m, marks: 2}
      - {id: 1b, prompt: Excess temperature at the fire, value: theta_0, unit: delta_degC, marks: 1}
      - {id: 1c, prompt: Excess temperature that is safe to hold, value: theta, unit: delta_degC, marks: 1}
      - {id: 1d, prompt: Distance from the fire at which it is safe, value: x_safe, unit: m, marks: 1}
      - {id: 1e, prompt: Distance of that point from either end of the poker, value: x_grip, unit: mm, marks: 1}
    mistakes:
      - id: fire-forgotten
        instead: {L_safe: L - x_safe}
        deduct: 0.5
        feedback: The fin starts where the poker leaves the fire, not at its hot end.
    printed:
      m: 12.4 1/m
      theta_0: 572 K
      theta: 12 K
      x_safe: 0.31 m
      L_safe: 190 mm
      x_grip: {from-top: 190 mm, from-hot-end: 410 mm}

  - id: q2
    title: Effectiveness and efficiency
    total: 6
    parts:
      - id: 2a
        prompt: Define the effectiveness of a fin.
        marks: 1
        text: The heat that flows with the fin, divided by what the same base area would lose without it.
        ideas:
          - idea: Compares the heat flow with that without the fin
            phrases: [without the fin, without it, no fin, bare surface, bare base, unfinned]
      - id: 2b
        prompt: Which values can the effectiveness take?
        marks: 1
        expression: 0 <= epsilon < inf
        accept: [epsilon >= 0, epsilon > 0]
        aliases: {epsilon: [eps, effectiveness]}
        positive: false
      - id: 2c
        prompt: Define the efficiency of a fin.
        marks: 1
        text: The heat that the fin loses, divided by what an ideal fin would lose.
        ideas:
          - idea: Compares the heat flow with that of an ideal fin
            phrases: [ideal fin, maximum possible, perfect fin, whole fin at base temperature, isothermal fin]
      - id: 2d
        prompt: Which values can the efficiency take?
        marks: 1
        expression: 0 <= eta <= 1
        accept: [0 < eta < 1, 0 < eta <= 1, 0 <= eta < 1]
        aliases: {eta: [efficiency]}
        positive: false
      - id: 2e
        prompt: What is an ideal fin?
        marks: 2
        text: One whose whole surface is at the temperature of its base.
        ideas:
          - idea: The fin has one temperature throughout
            phrases: [whole surface, whole fin, entire fin, entire surface, everywhere, uniform temperature, isothermal,
                      same temperature]
          - idea: That temperature is the base's
            phrases: [base temperature, temperature of its base, same as the base, root temperature]

  - id: q3
    title: Buried drum
    total: 4
    prompt: >-
      A drum {{L}} tall and {{D}} across stands in the ground, with its top level with the surface. It is kept at
      {{T_1}}. The soil has a conductivity of {{k}}, and its surface is at {{T_2}}.
    given: {L: 1.5 m, D: 0.5 m, k: 1.2 W/(m*K), T_1: 60 degC, T_2: 10 degC}
    steps:
      S: S_vertical_cylinder(L, D)
      Q: k*S*(T_1 - T_2)
    aliases: {Q: [q]}
    parts:
      - {id: 3a, prompt: Shape factor of the drum, value: S, unit: m, marks: 2}
      - {id: 3b, prompt: Heating power that keeps the drum warm, value: Q, unit: W, marks: 2}
    printed: {S: 3.79 m, Q: 227 W}

  - id: q4
    title: Battery in a casing
    total: 4
    prompt: >-
      A battery, {{L}} long and {{D}} in diameter, lies along the centre of a square casing of side {{w}} and
      conductivity {{k}}. The battery is at {{T_1}} and the outside of the casing at {{T_2}}.
    given: {L: 70 mm, D: 10 mm, w: 40 mm, k: 0.32 W/(m*K), T_1: 45 degC, T_2: 20 degC}
    steps:
      S: S_cylinder_in_square(L, D, w)
      Q: k*S*(T_1 - T_2)
    aliases: {Q: [q]}
    parts:
      - {id: 4a, prompt: Shape factor of the casing, value: S, unit: m, marks: 2}
      - {id: 4b, prompt: Heat flow from the battery, value: Q, unit: W, marks: 2}
    printed: {S: 0.30 m, Q: 2.4 W}

  - id: q5
    title: Pin-fin heat sink
    total: 12
    prompt: >-
      A plate of area {{A_plate}} carries {{N}} aluminium pins, each {{L}} long and {{D}} in diameter, of conductivity
      {{k}}. The plate is {{dT}} warmer than the air, and the convection coefficient is {{h}}.
    given:
      A_plate: 0.0025 m^2
      N: 100
      L: 30 mm
      D: 2.5 mm
      k: 237 W/(m*K)
      h: 35 W/(m^2*K)
      dT: 70 K
    steps:
      P: pi*D
      A_c: pi*D^2/4
      m: sqrt(h*P/(k*A_c))
      L_fin:
        methods:
          adiabatic-tip: L
          tip-corrected: L + D/2  # as the scheme accepts
          pin-corrected: L + D/4  # the usual correction for a pin
      eta: tanh(m*L_fin)/(m*L_fin)
      A_if: A_plate - N*A_c
      Q_base: h*A_if*dT
      Q_fin: eta*h*P*L_fin*dT
      Q_total: Q_base + N*Q_fin
      effectiveness: Q_total/(h*A_plate*dT)
    aliases:
      A_c: [A]
      eta: [efficiency]
      Q_base: [q_base]
      Q_fin: [q_fin]
      Q_total: [q_total, q]
      effectiveness: [epsilon]
    parts:
      - {id: 5a, prompt: Perimeter of a pin, value: P, unit: m, marks: 1}
      - {id: 5b, prompt: Cross-section of a pin, value: A_c, unit: m^2, marks: 1}
      # The scheme itself shows the perimeter and the section only inside the formula for m.
      - {id: 5c, prompt: Fin parameter $m$ of a pin, value: m, unit: 1/m, marks: 3, unit_marks: 1, implies: [5a, 5b]}
      - {id: 5d, prompt: Efficiency of a pin, value: eta, marks: 1}
      - {id: 5e, prompt: Area of the plate between the pins, value: A_if, unit: m^2, marks: 0}
      - {id: 5f, prompt: Heat loss from the plate between the pins, value: Q_base, unit: W, marks: 2}
      - {id: 5g, prompt: Heat loss from one pin, value: Q_fin, unit: W, marks: 2}
      - {id: 5h, prompt: Heat loss from the whole heat sink, value: Q_total, unit: W, marks: 1}
      - {id: 5i, prompt: Effectiveness of the heat sink, value: effectiveness, marks: 1}
    mistakes:
      - id: pins-not-subtracted
        instead: {A_if: A_plate}
        deduct: 1
        feedback: The pins cover part of the plate, and that part does not touch the air.
    printed:
      m: 15.37 1/m
      eta: 0.935
      A_if: 2.01e-3 m^2
      Q_base: 4.925 W
      Q_fin: 0.5397 W
      Q_total: 58.895 W
      effectiveness: 9.6

  - id: q6
    title: Finite differences
    total: 5
    prompt: >-
      Node 2 lies between nodes 1 and 3 in a wall with no heat generation. Write T2_0 for its temperature now and T2_1
      for that one time step later. Its energy balance uses the present temperatures of its neighbours.
    parts:
      - id: 6a
        prompt: Is this scheme explicit or implicit, and why?
        marks: 1
        text: Explicit, because the new temperature is found from those of the previous time step alone.
        ideas:
          - {idea: The scheme is explicit, phrases: [explicit]}
          - idea: It uses only temperatures that are already known
            phrases: [previous time step, old time step, initial step, known temperatures, present temperatures,
                      current time step]
      - id: 6b
        prompt: Derive the equation of node 2 from its energy balance.
        marks: 1
        manual:
          - Clear steps, from conduction in from both neighbours equalling the heat stored
      - id: 6c
        prompt: Write the equation with the Fourier number Fo.
        marks: 1
        expression: T2_1 = T2_0 + Fo*(T1_0 - T2_0) + Fo*(T3_0 - T2_0)
        symbols: [T1_0, T2_0, T3_0, T2_1, Fo]
        uses: [Fo]
      - id: 6d
        prompt: Solve it for T2_1, with the terms in each temperature collected.
        marks: 1
        expression: T2_1 = T2_0*(1 - 2*Fo) + Fo*T1_0 + Fo*T3_0
        symbols: [T1_0, T2_0, T3_0, T2_1, Fo]
        solved_for: T2_1
        collected: [T1_0, T2_0, T3_0]
        implies: [6c]
      - {id: 6e, prompt: When is the scheme stable?, marks: 1, expression: Fo <= 1/2, accept: [Fo < 1/2]}

  - id: q7
    title: Biot and Nusselt numbers
    total: 4
    prompt: A solid of conductivity k_solid and size L is cooled by air of conductivity k_air, with a coefficient h.
    parts:
      - id: 7a
        prompt: Write the Biot number.
        marks: 1
        expression: h*L/k_solid
        symbols: [h, L, k_solid, k_air]
        aliases: {L: [dx, Lc], k_solid: [k_s], k_air: [k_f, k_fluid]}
      - id: 7b
        prompt: Write the Nusselt number.
        marks: 1
        expression: h*L/k_air
        symbols: [h, L, k_solid, k_air]
        aliases: {L: [dx, Lc], k_solid: [k_s], k_air: [k_f, k_fluid]}
      - id: 7c
        prompt: What does each number compare?
        marks: 2
        text: >-
          The Biot number compares the resistance inside the solid with that at its surface. The Nusselt number compares
          convection with conduction alone through the fluid.
        ideas:
          - idea: Bi compares the solid's internal resistance with that of its surface
            phrases: [resistance inside the solid, internal resistance, resistance through the solid,
                      conduction resistance of the solid]
          - idea: Nu compares convection with conduction through the fluid
            phrases: [conduction alone, pure conduction, only conduction, conduction through the fluid,
                      conduction in the air]
