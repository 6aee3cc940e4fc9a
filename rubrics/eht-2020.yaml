# An exam in energy and heat transfer, 2020. Its scheme gives one total for each lettered part. The split inside a part
# is our choice, and a right final answer implies the steps that were left blank.
# The scheme has no key to the multiple choice, so those letters follow from the physics.
# `printed` keeps the scheme's figures as they stand, errors included, so `grader check` warns of some.
format: 1
title: Energy and heat transfer, 2020
total: 100

deductions:
  units: {each: 0.5, cap: 3}
  assumptions: {each: 0.5, cap: 3}
  conclusion: {each: 0.5, cap: 3}
  description: {each: 0.5, cap: 3}

questions:
  - id: mc1
    title: Beside a fire
    parts:
      - id: m1
        prompt: How does most of the heat of a large bonfire reach someone who stands beside it?
        marks: 2
        choice: c
        options: [Conduction, Convection, Radiation]

  - id: mc2
    title: Dimensionless numbers
    parts:
      # The limit in II is that of a flat plate only. The question names no flow, so a is accepted too.
      - id: m2
        prompt: >-
          Which are true? (I) Dimensionless numbers describe a system with fewer variables. (II) A flow is laminar
          when its Reynolds number is below 500,000.
        marks: 2
        choice: b
        accept: [a]
        options: [Both, Only I, Only II, Neither]

  - id: mc3
    title: A fluid at rest
    parts:
      - id: m3
        prompt: What is the Nusselt number of a fluid that does not move?
        marks: 2
        choice: b
        options:
          - Zero, since there is no convection
          - One, since the heat flow is that of conduction alone
          - Infinite, since only solids conduct

  - id: mc4
    title: A small and a large plate
    prompt: Wind at {{V}} and {{T_inf}} blows along two plates at {{T_s}}, {{L_small}} and {{L_large}} long.
    given: {V: 10 m/s, T_inf: 5 degC, T_s: 25 degC, L_small: 1 m, L_large: 10 m}
    steps:
      Tf: {formula: (T_s + T_inf)/2, unit: degC}
      h_small: Nu_flat_plate_mixed(V*L_small/air_nu(Tf), air_Pr(Tf))*air_k(Tf)/L_small
      h_large: Nu_flat_plate_mixed(V*L_large/air_nu(Tf), air_Pr(Tf))*air_k(Tf)/L_large
    valid: [1/3 < h_large/h_small < 3]  # what makes b the answer
    parts:
      - id: m4
        prompt: Compared with the short plate, how large is $h$ on the long one?
        marks: 2
        choice: b
        options: [About a tenth, Of the same order, About tenfold, About a hundredfold]

  - id: mc5
    title: Lumped systems
    parts:
      - id: m5
        prompt: What does it mean to treat a body as lumped?
        marks: 2
        choice: d
        options:
          - It is dense and has no regular shape
          - Conduction, convection and radiation matter equally
          - It is an ideal shape in an ideal flow
          - Its temperature is nearly the same throughout

  - id: open1
    title: Frost on a window
    total: 25
    prompt: >-
      A glass door, {{H}} high and {{W}} wide, is at {{T_s}} and has an emissivity of {{eps}}. The room's air and walls
      are at {{T_inf}}. (a) Why does frost form at its foot first? (b) Find the heat that it takes from the room by free
      convection and radiation, and what that costs in {{t_day}} of electric heating at {{price}}.
    given:
      H: 1.8 m
      W: 1.0 m
      T_s: 0 degC
      T_inf: 15 degC
      eps: 0.94
      t_day: 24 h
      price: 0.18 EUR/kWh
    steps:
      A: H*W
      Tf: (T_s + T_inf)/2
      beta: 1/Tf
      Lc: H
      # The film temperature lies midway between two rows of the table.
      T_air:
        methods:
          interpolated: Tf
          row-5C: {value: 5 degC}
          row-10C: {value: 10 degC}
      Gr: grashof(beta, T_inf - T_s, Lc, air_nu(T_air))
      Ra: Gr*air_Pr(T_air)
      Nu:
        methods:
          churchill-chu: Nu_churchill_chu(Ra, air_Pr(T_air))
          simple-nusselt: Nu_vertical_plate_turbulent(Ra)
      h: Nu*air_k(T_air)/Lc
      Q_conv: h*A*(T_inf - T_s)
      Q_rad: eps*sigma*A*(T_inf^4 - T_s^4)
      Q_loss: Q_conv + Q_rad
      cost_day: Q_loss*t_day*price
    units: {T_air: degC}
    aliases:
      Lc: [L]
      Q_loss: [Q_total, Q_tot, Q]
      cost_day: [costs, cost]
    parts:
      # (a) 4 points. The scheme has the thick and the thin end of the boundary layer the wrong way round.
      - id: 1a
        prompt: Explain why the frost is at the foot of the glass.
        marks: 4
        text: >-
          Cooled air sinks along the glass, so the boundary layer is thicker at the bottom. Less heat reaches the glass
          there, and it is colder. The room's air is also colder near the floor.
        ideas:
          - idea: Cooled air sinks, or lies near the floor
            phrases: [air sinks, air falls, air flows down, air descends, colder near the floor, stratified,
                      warm air rises]
          - idea: The boundary layer is thickest at the foot, so less heat reaches the glass there
            phrases: [boundary layer is thicker at the bottom, boundary layer is thicker at the base,
                      boundary layer is thinner at the top, less heat reaches the glass, lower h at the bottom]
      # (b) 21 points
      - {id: 1b1, prompt: Film temperature at the glass, value: Tf, unit: degC, marks: 2}
      - {id: 1b2, prompt: Expansion coefficient of the air, value: beta, unit: 1/K, marks: 2}
      - {id: 1b3, prompt: Characteristic length of the glass, value: Lc, unit: m, marks: 2}
      - {id: 1b4, prompt: Rayleigh number on the glass, value: Ra, marks: 3}
      - {id: 1b5, prompt: Nusselt number on the glass, value: Nu, marks: 2}
      - {id: 1b6, prompt: Convection coefficient on the glass, value: h, unit: W/(m^2*K), marks: 2}
      - id: 1b7
        prompt: Heat lost by convection
        value: Q_conv
        unit: W
        marks: 2
        implies: [1b1, 1b2, 1b3, 1b4, 1b5, 1b6]
      - {id: 1b8, prompt: Heat lost by radiation, value: Q_rad, unit: W, marks: 3}
      - {id: 1b9, prompt: Total heat loss through the glass, value: Q_loss, unit: W, marks: 1, implies: [1b8]}
      - {id: 1b10, prompt: Cost for one day, value: cost_day, unit: EUR, marks: 2, implies: [1b9]}
      - id: 1-assumptions
        prompt: State your assumptions about the glass.
        text: Steady state, with the glass an isothermal surface in a large room.
        deduct: assumptions
        ideas:
          - steady-state
          - {use: isothermal-surface, phrases: [uniform temperature]}
      - id: 1-conclusion
        prompt: Are your results for the glass realistic?
        text: They are realistic. Radiation takes more heat than convection does.
        deduct: conclusion
        ideas:
          - idea: The result is weighed up
            phrases: [realistic, reasonable, plausible, as expected, makes sense, radiation dominates]
      - id: 1-description
        prompt: Describe the problem of the glass and your method.
        deduct: description
        manual: ["Names free convection and radiation, and the correlation used"]
    # The scheme's four specific deductions. Where one takes a form that is not listed here, a person charges it.
    mistakes:
      - id: no-film-temperature
        instead: {Tf: T_inf}
        deduct: 8
        feedback: The air's properties belong at the film temperature, midway between the glass and the room.
      - id: properties-at-the-glass
        instead: {Tf: T_s}
        deduct: 8
        feedback: The air's properties belong at the film temperature, midway between the glass and the room.
      - id: wrong-beta
        instead: {beta: 1/(Tf - 273.15)}
        deduct: 5
        feedback: The expansion coefficient is one over the film temperature in kelvin.
      - id: wrong-length
        instead: {Lc: W}
        deduct: 5
        feedback: The air runs down the glass, so the characteristic length is its height.
      - id: area-over-perimeter
        instead: {Lc: A/(2*H + 2*W)}
        deduct: 5
        feedback: Area over perimeter is for a horizontal plate. For a vertical one the length is its height.
      - id: negative-number
        instead: {Gr: -Gr}
        deduct: 3
        feedback: The Grashof and Rayleigh numbers use the size of the temperature difference, and are never negative.
    printed:
      Tf: 7.5 degC
      beta: 0.00356 1/K
      Lc: 1.8 m
      Gr: {row-5C: 1.6018e10, row-10C: 1.504e10}
      Ra: {row-5C: 1.1773e10, row-10C: 1.10374e10}
      Q_rad: 127.2 W
      # Every Churchill-Chu figure is an error: the scheme squares only the fraction, and adds 0.825 afterwards.
      Nu:
        churchill-chu+row-5C: 241.5
        churchill-chu+row-10C: 236.3
        simple-nusselt+row-5C: 227.5
        simple-nusselt+row-10C: 222.6
      h:
        churchill-chu+row-5C: 3.23 W/(m^2*K)
        churchill-chu+row-10C: 3.20 W/(m^2*K)
        simple-nusselt+row-5C: 3.038 W/(m^2*K)
        simple-nusselt+row-10C: 3.017 W/(m^2*K)
      Q_conv:
        churchill-chu+row-5C: 87.083 W
        churchill-chu+row-10C: 86.45 W
        simple-nusselt+row-5C: 82.0347 W
        simple-nusselt+row-10C: 81.45 W
      Q_loss:
        churchill-chu+row-5C: 214.212 W
        churchill-chu+row-10C: 213.5 W
        simple-nusselt+row-5C: 209.163 W
        simple-nusselt+row-10C: 208.58 W
      cost_day:
        churchill-chu+row-5C: 0.925 EUR
        churchill-chu+row-10C: 0.922 EUR
        simple-nusselt+row-5C: 0.903 EUR
        simple-nusselt+row-10C: 0.901 EUR

  - id: open2
    title: Roof of a refrigerated truck
    total: 40
    prompt: >-
      A truck's roof, {{L}} long and {{W}} wide, is {{t_foam}} of foam ({{k_foam}}) between two aluminium sheets
      ({{t_al}} each, {{k_al}}). Its inner face is at {{T_si}}. The truck drives at {{V}} through air at {{T_inf}}, in
      {{G}} of sunshine. The flow is turbulent throughout, and the sky radiates nothing. You may replace $Ts^4$ by
      $Ts^2*T_inf^2$. Find the outer temperature and the heat load (a) with a solar absorptivity of {{alpha_a}} and an
      emissivity of {{eps_a}}, (b) with a finish that makes them {{alpha_b}} and {{eps_b}}, and (c) as in (a), without
      the foam.
    given:
      L: 10 m
      W: 3.5 m
      t_foam: 50 mm
      k_foam: 0.026 W/(m*K)
      t_al: 5 mm
      k_al: 180 W/(m*K)
      T_si: -10 degC
      T_inf: 32 degC
      V: 105 km/h
      G: 750 W/m^2
      alpha_a: 0.5
      eps_a: 0.5
      alpha_b: 0.15
      eps_b: 0.8
    steps:
      A: L*W
      R_tot_a: 2*t_al/k_al + t_foam/k_foam
      Ts_a:
        solve: alpha_a*G + h*(T_inf - Ts_a) - E_a = (Ts_a - T_si)/R_tot_a
        between: [-20 degC, 80 degC]
      Tf_a: (Ts_a + T_inf)/2
      # The scheme takes its air at 300 K from a textbook, not from the exam's table. Both were allowed.
      nu: {methods: {interpolated: air_nu(Tf_a), row-300K: {value: 15.89e-6 m^2/s}}}
      Pr: {like: nu, methods: {interpolated: air_Pr(Tf_a), row-300K: {value: 0.707}}}
      k_air: {like: nu, methods: {interpolated: air_k(Tf_a), row-300K: {value: 0.0263 W/(m*K)}}}
      Re: V*L/nu
      Nu: Nu_flat_plate_turbulent(Re, Pr)
      h: Nu*k_air/L
      E_a: {methods: {full: eps_a*sigma*Ts_a^4, hint: eps_a*sigma*Ts_a^2*T_inf^2}}
      Q_a: A*(Ts_a - T_si)/R_tot_a

      Ts_b:
        solve: alpha_b*G + h_b*(T_inf - Ts_b) - E_b = (Ts_b - T_si)/R_tot_a
        between: [-20 degC, 80 degC]
      Tf_b: (Ts_b + T_inf)/2
      h_b:
        methods:
          new-h: Nu_flat_plate_turbulent(V*L/air_nu(Tf_b), air_Pr(Tf_b))*air_k(Tf_b)/L
          same-h: h
      E_b: {like: E_a, methods: {full: eps_b*sigma*Ts_b^4, hint: eps_b*sigma*Ts_b^2*T_inf^2}}
      Q_b: A*(Ts_b - T_si)/R_tot_a

      R_tot_c: 2*t_al/k_al
      Ts_c:
        solve: alpha_a*G + h_c*(T_inf - Ts_c) - E_c = (Ts_c - T_si)/R_tot_c
        between: [-20 degC, 80 degC]
      Tf_c: (Ts_c + T_inf)/2
      h_c:
        like: h_b
        methods:
          new-h: Nu_flat_plate_turbulent(V*L/air_nu(Tf_c), air_Pr(Tf_c))*air_k(Tf_c)/L
          same-h: h
      E_c: {like: E_a, methods: {full: eps_a*sigma*Ts_c^4, hint: eps_a*sigma*Ts_c^2*T_inf^2}}
      Q_c: A*(Ts_c - T_si)/R_tot_c
    units: {Tf_a: degC, Tf_b: degC, Tf_c: degC}
    aliases:
      R_tot_a: [R_tot, R_tot'']
      R_tot_c: [R_tot, R_tot'']
      Ts_a: [T_s, T_so]
      Ts_b: [T_s, T_so]
      Ts_c: [T_s, T_so]
      Q_a: [Q_loss, Q_load, Q]
      Q_b: [Q_loss, Q_load, Q]
      Q_c: [Q_loss, Q_load, Q]
    parts:
      # (a) 26 points. The scheme lists no standard deductions for this question, so its assumptions carry marks.
      - id: 2a1
        prompt: State your assumptions about the truck's roof.
        marks: 2
        text: Steady state, turbulent flow over the whole roof, constant properties, and no radiation from the sky.
        ideas:
          - steady-state
          - turbulent
          - constant-properties
          - {idea: The sky radiates nothing, phrases: [no radiation from the sky, sky negligible, ignore sky]}
      - id: 2a2
        prompt: Write the energy balance of the outer face for unit area, with alpha, G, h, eps, sigma and R.
        marks: 5
        expression: alpha*G + h*(T_inf - Ts) - eps*sigma*Ts^4 = (Ts - T_si)/R
        accept: [alpha*G + h*(T_inf - Ts) - eps*sigma*Ts^2*T_inf^2 = (Ts - T_si)/R]
        aliases: {alpha: [alpha_s], G: [G_s], eps: [epsilon], Ts: [T_so], R: [R_tot]}
      - {id: 2a3, prompt: Resistance of the insulated roof for unit area, value: R_tot_a, unit: m^2*K/W, marks: 3}
      # The film temperature is unknown at this point. The rows on either side of it move Re and Nu by up to 1.7%.
      - {id: 2a4, prompt: Reynolds number over the roof, value: Re, marks: 3, tolerance: 2%}
      - {id: 2a5, prompt: Nusselt number over the roof, value: Nu, marks: 3, tolerance: 2%}
      - {id: 2a6, prompt: Coefficient over the roof, value: h, unit: W/(m^2*K), marks: 2, implies: [2a4, 2a5]}
      - {id: 2a7, prompt: Outer temperature of the plain roof, value: Ts_a, unit: degC, marks: 5}
      - {id: 2a8, prompt: Heat load with the plain roof, value: Q_a, unit: W, marks: 3, implies: [2a3]}
      # (b) 8 points
      - {id: 2b1, prompt: Outer temperature with the finish, value: Ts_b, unit: degC, marks: 5}
      - {id: 2b2, prompt: Heat load with the finish, value: Q_b, unit: W, marks: 3}
      # (c) 6 points
      - {id: 2c1, prompt: Resistance without the foam for unit area, value: R_tot_c, unit: m^2*K/W, marks: 1}
      # It is only 0.14 K above the inner face, and the load rests on that difference.
      - id: 2c2
        prompt: Outer temperature without the foam (to 0.01 K)
        value: Ts_c
        unit: degC
        marks: 2
        tolerance: 0.015 K
        bands: [{within: 0.05 K, marks: 1}]
      - {id: 2c3, prompt: Heat load without the foam, value: Q_c, unit: W, marks: 2, implies: [2c1]}
      - id: 2c4
        prompt: Compare the three roofs.
        marks: 1
        text: The finish lowers the load by about a sixth. The bare roof's load is a hundred times larger.
        ideas:
          - idea: The finish lowers the temperature and the load
            phrases: [finish lowers, finish reduces, finish decreases, coating lowers, coating reduces]
          - idea: The insulation matters far more
            phrases: [times larger, times higher, much larger, much higher, insulation is essential]
    printed:
      R_tot_a: 1.923 m^2*K/W
      Re: {row-300K+hint: 1.84e7}
      Nu: {row-300K+hint: 2.1373e4}
      h: {row-300K+hint: 56.2 W/(m^2*K)}
      Ts_a: {row-300K+hint: 33.9 degC}
      Q_a: {row-300K+hint: 799 W}
      Ts_b: {row-300K+hint+same-h: 26.9 degC}
      Q_b: {row-300K+hint+same-h: 675 W}  # an error: it comes from 27.1 degC, the temperature without the hint
      R_tot_c: 5.56e-5 m^2*K/W
      Ts_c: {row-300K+hint+same-h: -9.86 degC}
      Q_c: {row-300K+hint+same-h: 8.81e4 W}

  - id: open3
    title: Baking cereal flakes
    total: 25
    prompt: >-
      Flakes {{s_a}} thick (density {{rho}}, specific heat {{c_p}}, conductivity {{k}}) ride a belt through an oven
      {{L}} long. Air at {{T_inf}} heats their top face, with a coefficient of {{h}}, from {{T_i}} to {{T_end}}.
      (a) How fast must the belt run? (b) An engineer expects more output from flakes of {{s_b}}. Find the new speed and
      its change, and say whether the engineer is right.
    given:
      s_a: 0.6 mm
      s_b: 0.4 mm
      rho: 700 kg/m^3
      c_p: 2400 J/(kg*K)
      k: 0.34 W/(m*K)
      L: 3 m
      h: 55 W/(m^2*K)
      T_i: 20 degC
      T_end: 220 degC
      T_inf: 300 degC
    steps:
      Lc_a: s_a
      Bi_a: h*Lc_a/k
      t_a: rho*c_p*Lc_a/h*ln((T_i - T_inf)/(T_end - T_inf))
      V_a: L/t_a
      Lc_b: s_b
      Bi_b: h*Lc_b/k
      t_b: rho*c_p*Lc_b/h*ln((T_i - T_inf)/(T_end - T_inf))
      V_b: L/t_b
      productivity_gain: (V_b - V_a)/V_a
    valid: [Bi_a < 0.1, Bi_b < 0.1]
    aliases:
      Bi_a: [Bi]
      Bi_b: [Bi]
      t_a: [t]
      t_b: [t]
      V_a: [V]
      V_b: [V]
      productivity_gain: [eta, gain, increase]
    parts:
      - {id: 3a1, prompt: Biot number of the thick flakes, value: Bi_a, marks: 3}
      - {id: 3a2, prompt: Is the lumped model valid for the thick flakes?, condition: Bi_a < 0.1, marks: 2}
      - {id: 3a3, prompt: Baking time of the thick flakes, value: t_a, unit: s, marks: 5}
      - {id: 3a4, prompt: Belt speed for the thick flakes, value: V_a, unit: m/s, marks: 3, implies: [3a3]}
      - {id: 3b1, prompt: Biot number of the thin flakes, value: Bi_b, marks: 1}
      - {id: 3b2, prompt: Is the lumped model valid for the thin flakes?, condition: Bi_b < 0.1, marks: 1}
      - {id: 3b3, prompt: Baking time of the thin flakes, value: t_b, unit: s, marks: 3}
      - {id: 3b4, prompt: Belt speed for the thin flakes, value: V_b, unit: m/s, marks: 2, implies: [3b3]}
      - {id: 3b5, prompt: Gain in belt speed, value: productivity_gain, unit: percent, marks: 3}
      # By mass the output does not change. A student who argues that goes to a person, and is not marked wrong.
      - id: 3b6
        prompt: Is the engineer right?
        marks: 2
        text: Yes, the engineer is right if output means belt speed, which rises by half.
        ideas:
          - idea: A verdict that the speeds support
            phrases: ["yes", engineer is right, engineer is correct, productivity increases]
      - id: 3-assumptions
        prompt: State your assumptions about the flakes.
        text: Each flake is a lumped system, heated on its top face only.
        deduct: assumptions
        ideas:
          - {use: lumped, phrases: [uniform temperature]}
          - {idea: Only the top face is heated, phrases: [top face, top surface, one side, bottom adiabatic]}
      - id: 3-description
        prompt: Describe the problem of the flakes and your method.
        deduct: description
        manual: ["Names transient heating, the lumped model and its check"]
    mistakes:
      - id: both-faces-heated
        instead: {Lc_a: s_a/2, Lc_b: s_b/2}
        deduct: 3
        feedback: Only the top face meets the air, so the characteristic length is the whole thickness.
    printed:
      Bi_a: 0.097
      t_a: 22.96 s
      V_a: 0.13 m/s
      Bi_b: 0.065
      t_b: 15.31 s
      V_b: 0.20 m/s
      productivity_gain: 54 percent  # from the two rounded speeds; it is exactly 50%
