# A heat transfer quiz of 2021. Only its solution survives, so the questions are worded from the working.
# It carries no marks either: those below are our choice, ten for each question.
format: 1
title: Heat transfer quiz, 2021
total: 30

questions:
  - id: q1
    title: Warm-air duct
    prompt: >-
      Warm air enters a duct {{L}} long, {{W}} wide and {{H}} high, at {{T_in}} and {{V}}. The outside of the
      duct is at {{T_s}} and has an emissivity of {{eps}}. The air and the walls around it are at {{T_inf}},
      and the convection coefficient is {{h}}. The warm air has a density of {{rho}} and a specific heat of {{c_p}}.
    given:
      L: 15 m
      W: 0.35 m
      H: 0.2 m
      h: 4 W/(m^2*K)
      eps: 0.5
      T_s: 50 degC
      T_inf: 5 degC
      T_in: 58 degC
      V: 4 m/s
      rho: 1.10 kg/m^3
      c_p: 1008 J/(kg*K)
    steps:
      A_s: L*(2*W + 2*H)
      Q_conv: h*A_s*(T_s - T_inf)
      Q_rad: eps*sigma*A_s*(T_s^4 - T_inf^4)
      Q_total: Q_conv + Q_rad
      m_dot: rho*V*W*H
      T_out: T_in - Q_total/(m_dot*c_p)
    aliases:
      A_s: [A, area]
      Q_total: [Q, Q_loss]
      T_out: [T_o, T_e, T_exit]
    parts:
      - {id: 1a, prompt: Outer area of the duct, value: A_s, unit: m^2, marks: 1}
      - {id: 1b, prompt: Heat lost by convection, value: Q_conv, unit: W, marks: 2}
      - {id: 1c, prompt: Heat lost by radiation, value: Q_rad, unit: W, marks: 2}
      - {id: 1d, prompt: Total heat loss from the duct, value: Q_total, unit: W, marks: 1}
      - {id: 1e, prompt: Mass flow rate of the air, value: m_dot, unit: kg/s, marks: 2}
      - {id: 1f, prompt: Temperature of the air at the outlet, value: T_out, unit: degC, marks: 2}
    mistakes:
      - id: two-sides-only
        instead: {A_s: L*(W + H)}
        deduct: 0.5
        feedback: The duct has four sides, so its perimeter is 2W + 2H.
      - id: air-warms-up
        instead: {T_out: T_in + Q_total/(m_dot*c_p)}
        deduct: 1
        feedback: The air loses this heat, so it leaves colder than it came in.
    printed: {A_s: 16.5 m^2, Q_conv: 2970 W, Q_rad: 2298 W, Q_total: 5268 W, m_dot: 0.308 kg/s, T_out: 41 degC}
    examples:
      - name: A wrong area costs its own mark and no other
        answers: {1a: 15 m^2, 1b: 2700 W, 1c: 2092 W, 1d: 4792 W, 1e: 0.308 kg/s, 1f: 42.6 degC}
        total: 9
        verdicts: {1a: wrong, 1b: follow-through, 1f: follow-through}

  - id: q2
    title: Insulated wire
    prompt: >-
      A wire of radius {{r_i}} is covered with insulation of conductivity {{k}} out to a radius of {{r_o}}.
      The inner face of the insulation is at {{T_i}}. The air outside is at {{T_inf}}, with a convection coefficient
      of {{h}}. Between wire and insulation there is a contact resistance of {{R_c}}. Consider a length of {{L}}.
    given:
      r_i: 1 mm
      r_o: 3 mm
      L: 1 m
      k: 0.13 W/(m*K)
      h: 10 W/(m^2*K)
      T_i: 50 degC
      T_inf: 20 degC
      R_c: 3e-4 m^2*K/W
    steps:
      R_cond: ln(r_o/r_i)/(2*pi*k*L)
      R_conv: 1/(h*2*pi*r_o*L)
      Q: (T_i - T_inf)/(R_cond + R_conv)
      R_contact: R_c/(2*pi*r_i*L)
      T_wire: T_i + Q*R_contact
    aliases:
      R_cond: [R_ins]
      T_wire: [T_w]
    parts:
      - {id: 2a, prompt: Conduction resistance of the insulation, value: R_cond, unit: K/W, marks: 2}
      - {id: 2b, prompt: Convection resistance, value: R_conv, unit: K/W, marks: 2}
      - {id: 2c, prompt: Heat loss from the wire, value: Q, unit: W, marks: 2}
      - {id: 2d, prompt: Resistance of the contact, value: R_contact, unit: K/W, marks: 2}
      # The contact adds only 0.2 K, so the default of 1% would accept 50 degC from a student who ignored it.
      - {id: 2e, prompt: Temperature of the wire (to 0.1 K), value: T_wire, unit: degC, marks: 2, tolerance: 0.06 K}
    mistakes:
      - id: convection-at-inner-radius
        instead: {R_conv: 1/(h*2*pi*r_i*L)}
        deduct: 1
        feedback: The air touches the outside of the insulation, so the convection area uses the outer radius.
    printed: {R_cond: 1.345 K/W, R_conv: 5.305 K/W, Q: 4.51 W, R_contact: 0.0477 K/W, T_wire: 50.2 degC}
    examples:
      - name: Ignoring the contact does not give the wire's temperature
        answers: {2e: 50 degC}
        verdicts: {2e: wrong}

  - id: q3
    title: Rod between two walls
    prompt: >-
      A copper rod of diameter {{D}} and conductivity {{k}} joins two walls, both at {{T_b}}. Its midpoint is
      {{L}} from each wall. Air at {{T_inf}} flows over it, with a convection coefficient of {{h}}.
      By symmetry, each half is a fin with an adiabatic tip.
    given:
      L: 0.3 m
      D: 6 mm
      k: 396 W/(m*K)
      h: 34 W/(m^2*K)
      T_b: 93 degC
      T_inf: 38 degC
    steps:
      P: pi*D
      A_c: pi*D^2/4
      m: sqrt(h*P/(k*A_c))
      T_L: T_inf + (T_b - T_inf)/cosh(m*L)
      Q_fin: sqrt(h*P*k*A_c)*(T_b - T_inf)*tanh(m*L)
      Q_total: 2*Q_fin
    aliases:
      m: [a]
      T_L: [T(L), T_tip, T_mid]
    parts:
      - {id: 3a, prompt: Fin parameter $m$, value: m, unit: 1/m, marks: 3}
      - {id: 3b, prompt: Temperature at the midpoint, value: T_L, unit: degC, marks: 3}
      - {id: 3c, prompt: Heat loss from one half of the rod, value: Q_fin, unit: W, marks: 3}
      - {id: 3d, prompt: Heat loss from the whole rod, value: Q_total, unit: W, marks: 1}
    mistakes:
      - id: whole-rod-as-one-fin
        instead: {L: 0.6 m}
        deduct: 2
        feedback: No heat crosses the midpoint, so each fin is half as long as the rod.
    printed: {m: 7.566 1/m, T_L: 49.2 degC, Q_fin: 4.56 W, Q_total: 9.12 W}
