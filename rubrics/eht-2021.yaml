# An exam in energy and heat transfer, 2021. Its scheme gives one total for each lettered part. The split inside a part
# is our choice, and a right final answer implies the steps that were left blank.
# `printed` keeps the scheme's figures as they stand, errors included, so `grader check` warns of some.
format: 1
title: Energy and heat transfer, 2021
total: 100

deductions:
  units: {each: 0.5, cap: 3}
  assumptions: {each: 0.5, cap: 3}
  conclusion: {each: 0.5, cap: 3}
  description: {each: 0.5, cap: 3}

questions:
  - id: mc1
    title: Lowering a thermal resistance
    parts:
      # The scheme says g, but a lower emissivity raises the resistance to radiation.
      - id: m1
        prompt: What lowers a thermal resistance?
        marks: 2
        choice: d
        options:
          a: For conduction, a thinner layer that conducts better
          b: For convection, a stirred fluid and a clean surface
          c: For radiation, a higher temperature and a lower emissivity
          d: The first two only
          e: The first and the third only
          f: The second and the third only
          g: All three
    mistakes:
      - id: emissivity-reversed
        answers: {m1: g}
        deduct: 2
        feedback: A surface with a lower emissivity radiates less, so its resistance to radiation is higher.

  - id: mc2
    title: Two layers of lagging
    parts:
      - id: m2
        prompt: Two different insulators go round a steam pipe, with hardly any change of area. Which order loses least?
        marks: 2
        choice: c
        options:
          - The better insulator inside
          - The better insulator outside
          - The order makes no difference
          - It depends on how hot the steam is

  - id: mc3
    title: Damp insulation
    parts:
      - id: m3
        prompt: How well does a wall's insulation work once it is damp?
        marks: 2
        choice: b
        options: [Better, Worse, Just as well, It depends on temperature and thickness]

  - id: mc4
    title: Thermal conductivity
    parts:
      # No option says "in unit time", which is what makes e the answer.
      - id: m4
        prompt: Which is a definition of thermal conductivity?
        marks: 2
        choice: e
        options:
          - The heat that crosses a cube whose opposite faces differ by 1 K
          - The heat that crosses a slab of 1 m² and 1 m thick whose faces differ by 1 K
          - The heat that crosses unit area and unit thickness under unit temperature difference
          - All of these
          - None of these

  - id: mc5
    title: Wind along windows
    parts:
      - id: m5
        prompt: Wind is laminar at one window and turbulent at the next. Which has the higher coefficient?
        marks: 2
        choice: b
        options:
          - The first, since smooth flow carries heat better
          - The second, since chaotic flow carries heat better
          - The first, since its boundary layers are thin
          - The second, since its boundary layers are thick

  - id: open1
    title: Wall of a house
    total: 45
    prompt: >-
      A wall {{B}} wide has a leaf of brick on each side ({{t_a}} thick, {{k_brick}}; resistances 1 and 4). The {{t_b}}
      between them holds rock wool over a height of {{h_b}} ({{k_wool}}; resistance 2) and wood over a height of {{h_a}}
      ({{k_wood}}; resistance 3). Its inner face is at {{T_i}}, and the still air outside at {{T_inf}}.
      (a) Find its resistance. (b) Find its heat loss, to 5%, and its outer temperature. (c) Find the temperatures
      in it. (d) The house has {{L_house}} of such wall. What does {{t_dec}} of this weather cost, with gas that gives
      {{H_gas}} at {{price}}?
    given:
      B: 2 m
      h_a: 1.5 m
      h_b: 1 m
      t_a: 30 mm
      t_b: 50 mm
      k_brick: 0.72 W/(m*K)
      k_wool: 0.035 W/(m*K)
      k_wood: 0.055 W/(m*K)
      T_i: 20 degC
      T_inf: -5 degC
      L_house: 40 m
      t_dec: 31 day
      H_gas: 32 MJ/m^3
      price: 0.79 EUR/m^3
    steps:
      Lc: h_a + h_b
      A: Lc*B
      R1: t_a/(k_brick*A)
      R2: t_b/(k_wool*h_b*B)
      R3: t_b/(k_wood*h_a*B)
      R23: R2*R3/(R2 + R3)
      R_tot: 2*R1 + R23  # R4 equals R1

      Ts: {solve: Q_cond = Q_conv, between: [-4 degC, 20 degC]}
      Tf: (Ts + T_inf)/2
      T_air: {methods: {interpolated: Tf, nearest-row: air_row(Tf)}}
      Ra: rayleigh(1/Tf, Ts - T_inf, Lc, air_nu(T_air), air_Pr(T_air))
      Nu:
        methods:
          simple-nusselt: Nu_vertical_plate_turbulent(Ra)
          churchill-chu: Nu_churchill_chu(Ra, air_Pr(T_air))
      h: Nu*air_k(T_air)/Lc
      Q_conv: h*A*(Ts - T_inf)
      Q_cond: (T_i - Ts)/R_tot
      Q_loss: Q_cond

      T_a: T_i - Q_loss*R1
      T_b: T_i - Q_loss*(R1 + R23)

      E_dec: Q_loss*L_house/B*t_dec
      cost_dec: E_dec/H_gas*price
    units: {Tf: degC, T_air: degC}
    aliases:
      R1: [R4]
      R_tot: [R_total]
      Ts: [T_surface]
      Q_loss: [Q]
      E_dec: [E_tot, E]
      cost_dec: [costs, cost]
    parts:
      # (a) 7 points
      - id: 1a1
        prompt: Sketch how the four resistances are connected.
        marks: 3
        manual: [R2 and R3 are in parallel, R1 and R4 are in series with that pair]
      - id: 1a2
        prompt: Write the total resistance in terms of R1, R2, R3 and R4.
        marks: 4
        expression: R1 + R2*R3/(R2 + R3) + R4
        accept: [2*R1 + R2*R3/(R2 + R3)]
      # (b) 26 points
      - {id: 1b1, prompt: Resistance of one leaf of brick, value: R1, unit: K/W, marks: 1}
      - {id: 1b2, prompt: Resistance of the rock wool, value: R2, unit: K/W, marks: 1}
      - {id: 1b3, prompt: Resistance of the wood, value: R3, unit: K/W, marks: 1}
      - {id: 1b4, prompt: Resistance of the middle layer, value: R23, unit: K/W, marks: 2}
      - {id: 1b5, prompt: Resistance of the wall, value: R_tot, unit: K/W, marks: 2, implies: [1b1, 1b2, 1b3, 1b4]}
      # The question allows 5% on the heat loss. On the convection side, that is 0.25 K on the surface temperature,
      # 4% on Ra, and 1.4% on Nu and h.
      - {id: 1b6, prompt: Temperature of the outer face, value: Ts, unit: degC, marks: 5, tolerance: 0.25 K}
      - {id: 1b7, prompt: Rayleigh number on the wall, value: Ra, marks: 4, tolerance: 4%}
      - {id: 1b8, prompt: Nusselt number on the wall, value: Nu, marks: 3, tolerance: 1.4%}
      - id: 1b9
        prompt: Convection coefficient on the wall
        value: h
        unit: W/(m^2*K)
        marks: 2
        tolerance: 1.4%
        implies: [1b7, 1b8]
      - {id: 1b10, prompt: Heat loss through the wall, value: Q_loss, unit: W, marks: 5, tolerance: 5%}
      # (c) 7 points
      - {id: 1c1, prompt: Temperature behind the inner brick, value: T_a, unit: degC, marks: 2}
      # It lies a fixed 0.7 K above the outer face, so it has the same play.
      - {id: 1c2, prompt: Temperature behind the middle layer, value: T_b, unit: degC, marks: 2, tolerance: 0.25 K}
      # The scheme's sketch is lost, so this checklist is ours.
      - id: 1c3
        prompt: Sketch the temperature through the wall and the air outside.
        marks: 3
        manual:
          - Straight within each layer
          - Steepest in the middle layer
          - Curved in the outside air, and levelling off at its temperature
      # (d) 5 points
      - {id: 1d1, prompt: Energy that the house loses in December, value: E_dec, unit: GJ, marks: 3}
      - {id: 1d2, prompt: Cost of the gas, value: cost_dec, unit: EUR, marks: 2, implies: [1d1]}
      - id: 1-assumptions
        prompt: State your assumptions about the wall.
        text: Steady state, one-dimensional conduction, and negligible radiation.
        deduct: assumptions
        ideas: [steady-state, one-dimensional, negligible-radiation]
      - id: 1-conclusion
        prompt: Are your results for the wall realistic?
        text: They are realistic. The outer face lies between the two temperatures, and the two heat flows agree.
        deduct: conclusion
        ideas:
          - idea: The result is weighed up
            phrases: [realistic, reasonable, plausible, as expected, heat flows agree, makes sense]
      - id: 1-description
        prompt: Describe the wall problem and your method.
        deduct: description
        manual: ["Sets conduction equal to natural convection, and names the correlation used"]
    mistakes:
      - id: middle-layer-in-series
        instead: {R23: R2 + R3}
        deduct: 3
        feedback: Rock wool and wood lie side by side across the heat flow, so they are in parallel.
      - id: inner-brick-left-out
        instead: {T_b: T_i - Q_loss*R23}
        deduct: 1
        feedback: The heat has crossed the inner brick too before it reaches this point.
      - id: hours-left-out
        instead: {t_dec: 31 h}
        deduct: 1.5
        feedback: Each of the 31 days has 24 hours.
    # The scheme iterates by hand, with the air of the 0 degC row.
    printed:
      R1: 0.00833 K/W
      R2: 0.7143 K/W
      R3: 0.3030 K/W
      R23: 0.2182 K/W  # an error: two digits of 0.2128 are swapped
      R_tot: 0.2294 K/W
      Ts: {simple-nusselt+nearest-row: 1.75 degC, churchill-chu+nearest-row: 1.0 degC}
      # 1.576e10 is an error, for 1.567e10.
      Ra: {simple-nusselt+nearest-row: 1.576e10, churchill-chu+nearest-row: 1.3948e10}
      # 287.1 is an error, for 281.7. Its h and Q_conv inherit it.
      Nu: {simple-nusselt+nearest-row: 250.239, churchill-chu+nearest-row: 287.1}
      h: {simple-nusselt+nearest-row: 2.3663 W/(m^2*K), churchill-chu+nearest-row: 2.7148 W/(m^2*K)}
      Q_conv: {simple-nusselt+nearest-row: 79.861 W, churchill-chu+nearest-row: 81.44 W}
      # Both are errors: they take the temperature difference across the air, not that across the wall.
      Q_cond: {simple-nusselt+nearest-row: 29.544 W, churchill-chu+nearest-row: 27.148 W}
      Q_loss: {simple-nusselt+nearest-row: 80 W, churchill-chu+nearest-row: 82 W}
      T_a: {simple-nusselt+nearest-row: 19.33 degC, churchill-chu+nearest-row: 19.30 degC}
      T_b: {simple-nusselt+nearest-row: 2.42 degC, churchill-chu+nearest-row: 1.69 degC}
      E_dec: {simple-nusselt+nearest-row: 4.26 GJ, churchill-chu+nearest-row: 4.43 GJ}
      cost_dec: {simple-nusselt+nearest-row: 105.19 EUR, churchill-chu+nearest-row: 109.51 EUR}

  - id: open2
    title: Thermocouple in an oven
    total: 45
    prompt: >-
      A thermocouple's bead is a black sphere {{D}} across, with a conductivity of {{k_bead}}, a density of {{rho}} and
      a specific heat of {{c_p}}. (a) At {{T_room}}, it is put into an oven whose air and black walls are at {{T_oven}}.
      How fast does it take up heat? (b) Later it cools from the oven's temperature in still air at {{T_room}}.
      Without radiation, when does it reach {{T_safe}}? (c) What changes if a fan blows at {{V}}?
    given:
      D: 10 mm
      k_bead: 2 W/(m*K)
      rho: 8500 kg/m^3
      c_p: 400 J/(kg*K)
      T_room: 25 degC
      T_oven: 200 degC
      T_safe: 40 degC
      V: 50 km/h
    steps:
      A: pi*D^2
      Tf: (T_oven + T_room)/2
      T_air: {methods: {interpolated: Tf, nearest-row: air_row(Tf)}}
      Ra: rayleigh(1/Tf, T_oven - T_room, D, air_nu(T_air), air_Pr(T_air))
      Nu_a: Nu_sphere_free(Ra, air_Pr(T_air))
      h_a: Nu_a*air_k(T_air)/D
      Q_conv: h_a*A*(T_oven - T_room)
      Q_rad: sigma*A*(T_oven^4 - T_room^4)
      Q_total: Q_conv + Q_rad

      # Cooling starts from the same two temperatures, so h is that of (a).
      Lc_lumped: D/6
      Bi_b: h_a*Lc_lumped/k_bead
      b_b: h_a/(rho*c_p*Lc_lumped)
      t_b: ln((T_oven - T_room)/(T_safe - T_room))/b_b

      Re: V*D/air_nu(T_air)
      Nu_c: Nu_sphere_forced(Re, air_Pr(T_air))
      h_c: Nu_c*air_k(T_air)/D
      Bi_c: h_c*Lc_lumped/k_bead
      b_c: h_c/(rho*c_p*Lc_lumped)
      t_c: ln((T_oven - T_room)/(T_safe - T_room))/b_c
    valid: [Bi_b < 0.1]
    units: {T_air: degC}
    aliases:
      Nu_a: [Nu]
      Nu_c: [Nu]
      h_a: [h]
      h_c: [h]
      Q_total: [Q_tot]
      Lc_lumped: [Lc]
      Bi_b: [Bi]
      Bi_c: [Bi]
      b_b: [b]
      b_c: [b]
      t_b: [t]
      t_c: [t]
    parts:
      # (a) 20 points
      - {id: 2a1, prompt: Film temperature at the bead, value: Tf, unit: degC, marks: 2}
      - {id: 2a2, prompt: Rayleigh number at the bead, value: Ra, marks: 4}
      - {id: 2a3, prompt: Nusselt number in still air, value: Nu_a, marks: 3}
      - {id: 2a4, prompt: Convection coefficient in still air, value: h_a, unit: W/(m^2*K), marks: 2}
      - {id: 2a5, prompt: Convection to the bead, value: Q_conv, unit: W, marks: 2}
      - {id: 2a6, prompt: Radiation to the bead, value: Q_rad, unit: W, marks: 4}
      - id: 2a7
        prompt: Total heat flow to the bead
        value: Q_total
        unit: W
        marks: 3
        implies: [2a1, 2a2, 2a3, 2a4, 2a5, 2a6]
      # (b) 12 points
      - {id: 2b1, prompt: Characteristic length for the lumped model, value: Lc_lumped, unit: m, marks: 2}
      - {id: 2b2, prompt: Biot number in still air, value: Bi_b, marks: 2}
      - {id: 2b3, prompt: Is the lumped model valid in still air?, condition: Bi_b < 0.1, marks: 2}
      - {id: 2b4, prompt: Rate constant $b$ in still air, value: b_b, unit: 1/s, marks: 2}
      - {id: 2b5, prompt: Cooling time in still air, value: t_b, unit: s, marks: 4, implies: [2b1, 2b4]}
      # (c) 13 points. The scheme also calls the flow turbulent, which it is not, so that is left out.
      - id: 2c1
        prompt: Explain what the fan changes.
        marks: 2
        text: The cooling is now by forced convection, so the heat transfer coefficient is higher, and so is Bi.
        ideas:
          - {idea: The convection becomes forced, phrases: [forced]}
          - idea: The coefficient rises
            phrases: [higher heat transfer coefficient, heat transfer coefficient increases, h increases, higher h,
                      larger h, cools faster]
      - {id: 2c2, prompt: Reynolds number at the bead, value: Re, marks: 2}
      - {id: 2c3, prompt: Nusselt number with the fan, value: Nu_c, marks: 2}
      - {id: 2c4, prompt: Coefficient with the fan, value: h_c, unit: W/(m^2*K), marks: 1, implies: [2c2, 2c3]}
      - {id: 2c5, prompt: Biot number with the fan, value: Bi_c, marks: 2}
      # The model fails here: a student may say so and stop, or go on with it as an approximation.
      - {id: 2c6, prompt: Is the lumped model valid with the fan?, condition: Bi_c < 0.1, marks: 2, stop: [2c7]}
      - {id: 2c7, prompt: Cooling time with the fan (if you go on), value: t_c, unit: s, marks: 2}
      - id: 2-assumptions
        prompt: State your assumptions about the bead.
        text: The bead is a sphere, the temperatures are constant, and only natural convection and radiation act.
        deduct: assumptions
        ideas:
          - {idea: The bead is a sphere, phrases: [sphere, spherical, ball]}
          - {idea: The given temperatures are constant, phrases: [constant temperature, temperatures do not change]}
          - idea: Only natural convection and radiation act
            phrases: [natural convection and radiation, free convection and radiation, no conduction, ignore conduction]
      - id: 2-conclusion
        prompt: What do you conclude about the fan?
        text: The fan cools the bead much faster, but the lumped model then gives only an approximation.
        deduct: conclusion
        ideas:
          - idea: The fan shortens the cooling, or takes it beyond the lumped model
            phrases: [faster, quicker, shorter, less time, approximation, not valid]
      - id: 2-description
        prompt: Sketch the bead in the oven.
        deduct: description
        manual: ["A sketch shows the bead, the two temperatures, and convection and radiation towards it"]
    mistakes:
      - id: diameter-as-lumped-length
        instead: {Lc_lumped: D}
        deduct: 3
        feedback: The lumped model uses volume over area, which is D/6 for a sphere. The diameter is for Ra and Nu.
      # No value shows this one, so only a person can charge it.
      - id: approximation-not-stated
        deduct: 0.5
        feedback: You may go on with a model that has failed its check, but say that the result is an approximation.
    # The scheme reads the air of the 120 degC row.
    printed:
      Tf: 112.5 degC
      Ra: {nearest-row: 4.950e3}
      Nu_a: {nearest-row: 5.8107}
      h_a: {nearest-row: 18.7975 W/(m^2*K)}
      Q_conv: {nearest-row: 1.0301 W}  # an error: its own inputs give 1.0334 W
      Q_rad: 0.7520 W
      Q_total: {nearest-row: 1.7854 W}
      Lc_lumped: 0.0017 m
      Bi_b: {nearest-row: 0.0157}
      b_b: {nearest-row: 0.0033 1/s}
      t_b: {nearest-row: 740 s}
      Re: {nearest-row: 5507.1}
      Nu_c: {nearest-row: 44.1349}
      h_c: {nearest-row: 142.7765 W/(m^2*K)}
      Bi_c: {nearest-row: 0.1190}
      b_c: {nearest-row: 0.0252 1/s}
      t_c: {nearest-row: 97.5056 s}
