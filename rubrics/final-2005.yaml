# A final exam in thermodynamics and heat transfer, 2005, with the marks of its scheme.
# Where one mark covers several values, the last of them carries it and `needs` the others.
format: 1
title: Heat transfer final exam, 2005
total: 60

# The scheme charges nothing for units. It also writes a resistance as 0.2667/L K/W, which must not cost anything.
deductions:
  units: {each: 0, cap: 0}

questions:
  - id: q1
    title: Lagged steam pipe
    total: 12
    prompt: >-
      The bore of a steel pipe (conductivity {{k_ss}}, radii {{r_1}} and {{r_2}}) is at {{T_1}}. A rubber sleeve
      (conductivity {{k_rub}}) covers it out to {{r_3}}, in imperfect contact. One thermocouple reads {{T_m}} midway
      through the rubber, and another {{T_3}} on its outside, where the heat transfer coefficient is {{h}}.
      Multiply each resistance by the pipe's length.
    given:
      r_1: 25 mm
      r_2: 35 mm
      r_3: 55 mm
      k_ss: 15 W/(m*K)
      k_rub: 0.15 W/(m*K)
      h: 12 W/(m^2*K)
      T_1: 100 degC
      T_m: 65 degC
      T_3: 40 degC
    steps:
      r_m: (r_2 + r_3)/2
      R_ss: ln(r_2/r_1)/(2*pi*k_ss)
      R_rub1: ln(r_m/r_2)/(2*pi*k_rub)
      R_rub2: ln(r_3/r_m)/(2*pi*k_rub)
      R_conv: 1/(2*pi*r_3*h)
      Q_per_L: (T_m - T_3)/R_rub2
      T_inf: T_3 - Q_per_L*R_conv
      R_1m: (T_1 - T_m)/Q_per_L
      R_contact: R_1m - R_ss - R_rub1
      R_contact_specific: R_contact*2*pi*r_2
    aliases:
      Q_per_L: [Q', Q/L, Q]
      R_contact: [R_c]
      R_contact_specific: [R_c'']
    parts:
      - {id: 1a, prompt: Resistance of the steel, value: R_ss, unit: K*m/W, marks: 1}
      - {id: 1b, prompt: Resistance of the inner half of the rubber, value: R_rub1, unit: K*m/W, marks: 1}
      - {id: 1c, prompt: Resistance of the outer half of the rubber, value: R_rub2, unit: K*m/W, marks: 1}
      - {id: 1d, prompt: Resistance of the outer surface, value: R_conv, unit: K*m/W, marks: 1}
      - {id: 1e, prompt: Heat loss for each metre of pipe, value: Q_per_L, unit: W/m, marks: 1}
      - id: 1f
        prompt: Write the equation that links the heat loss per metre, q, to the temperature of the surroundings.
        marks: 1
        expression: q = 2*pi*r_3*h*(T_3 - T_inf)
        symbols: [q, r_3, h, T_3, T_inf, R_conv]
        accept: [q = (T_3 - T_inf)/R_conv]
        aliases: {q: [Q, Q']}
      - {id: 1g, prompt: Temperature of the surroundings, value: T_inf, unit: degC, marks: 2}
      - {id: 1h, prompt: Resistance from the bore to the middle of the rubber, value: R_1m, unit: K*m/W, marks: 1}
      - {id: 1i, prompt: Resistance of the contact, value: R_contact, unit: K*m/W, marks: 1}
      - {id: 1j, prompt: Contact resistance for unit area, value: R_contact_specific, unit: K*m^2/W, marks: 2}
    printed:
      R_ss: 0.00357 K*m/W
      R_rub1: 0.2667 K*m/W
      R_rub2: 0.2129 K*m/W
      R_conv: 0.2411 K*m/W
      Q_per_L: 117.426 W/m
      T_inf: 11.69 degC
      R_1m: 0.2981 K*m/W
      R_contact: 0.02783 K*m/W
      R_contact_specific: 0.0061 K*m^2/W

  - id: q2
    title: Short answers
    total: 12
    given:
      lambda_1: 0.4 um
      lambda_2: 0.76 um
      f_visible: 0.1
      T_trial: 2900 K
    steps:
      f_visible_2900K: blackbody_band(lambda_1, lambda_2, T_trial)
      T_filament:
        solve: blackbody_band(lambda_1, lambda_2, T_filament) = f_visible
        between: [1000 K, 6000 K]  # A second root, near 21000 K, is too hot for any filament.
    aliases: {T_filament: [T]}
    parts:
      - id: 2a
        prompt: How does the efficiency of a fin change as the fin is made longer, and why?
        marks: 1.5
        text: The efficiency decreases with length, as tanh(mL)/(mL) and the chart both show.
        ideas:
          - idea: The efficiency falls
            marks: 0.5
            phrases: [efficiency decreases, efficiency falls, efficiency drops, lower efficiency, it decreases]
          - idea: A reason, from the formula, the chart or the cooler tip
            marks: 1
            phrases: [tanh, chart, tip is cooler, temperature drops along the fin, further from base temperature]
      - id: 2b
        prompt: How does its effectiveness change, and why?
        marks: 1.5
        text: The effectiveness increases, since the fin carries more heat from its base.
        ideas:
          - idea: The effectiveness rises
            marks: 0.5
            phrases: [effectiveness increases, effectiveness rises, higher effectiveness, it increases]
          - idea: A longer fin carries more heat
            marks: 1
            phrases: [more heat, more surface area, larger area, heat transfer increases, heat rate increases]
      - id: 2c
        prompt: >-
          Oil flows over a heated plate in laminar flow. Which property tells the relative thickness of the velocity and
          thermal boundary layers, and why? Which layer is thicker?
        marks: 3
        text: >-
          The Prandtl number, which is the ratio of momentum diffusivity to thermal diffusivity. For oil it is far
          above 1, so the velocity boundary layer is thicker.
        ideas:
          - {idea: The Prandtl number, phrases: [Prandtl, Pr]}
          - idea: It compares the diffusion of momentum with that of heat
            phrases: [momentum diffusivity, momentum diffusion, momentum diffuses, nu/alpha]
          - idea: In oil the velocity layer is the thicker
            phrases: [velocity boundary layer is thicker, hydrodynamic boundary layer is thicker,
                      thermal boundary layer is thinner]
      - id: 2d
        prompt: >-
          A lamp emits a share {{f_visible}} of its radiation between {{lambda_1}} and {{lambda_2}}. Write the equation
          for its temperature T, with f(x) the black-body fraction at a wavelength times temperature of x, in µm K.
        marks: 1
        expression: f(0.76*T) - f(0.4*T) = 0.1
        symbols: [T]
        functions: [f]
      - id: 2e
        prompt: Solve that equation by iteration.
        marks: 2
        manual:
          - Both fractions are read from the table at a trial temperature, whichever it is
          - The trial is improved until the band holds about a tenth
      - {id: 2f, prompt: Temperature of the filament, value: T_filament, unit: K, marks: 1}
      - id: 2g
        prompt: How does radiation change the critical radius of insulation, and why?
        marks: 2
        text: Radiation adds to the effective h, and the critical radius is k/h, so the radius decreases.
        ideas:
          - {idea: The critical radius falls, phrases: [radius decreases, smaller radius, lower radius, radius falls]}
          - idea: Radiation raises the effective coefficient
            phrases: [adds to h, higher h, h increases, higher heat transfer coefficient, effective h, h_rad]
    printed: {f_visible_2900K: 0.099904, T_filament: 2900 K}

  - id: q3
    title: Radiant heater
    total: 13
    prompt: >-
      A long heating element (surface 1) has a diameter of {{D}} and an emissivity of {{eps_1}}, and runs at {{T_1}}.
      Behind it is a curved reflector (surface 2) at {{T_2}}, with an emissivity of {{eps_2}}, an arc length of {{S}}
      and an opening {{W}} wide. The view factor from element to reflector is {{F12}}. The room (surface 3) is at
      {{T_3}}. Ignore convection and the back of the reflector, and multiply each resistance by the heater's length.
    given:
      D: 30 mm
      S: 0.3 m
      W: 0.15 m
      eps_1: 0.8
      eps_2: 0.1
      F12: 0.625
      T_1: 945 K
      T_2: 385 K
      T_3: 300 K
    steps:
      # The opening stands in for the room, as a black surface of width W.
      F13: 1 - F12
      F32: 1 - F13*pi*D/W
      R_surf1: (1 - eps_1)/(eps_1*pi*D)
      R_12: 1/(pi*D*F12)
      R_13: 1/(pi*D*F13)
      R_23: 1/(W*F32)
      R_surf2: (1 - eps_2)/(eps_2*S)
      Eb1: sigma*T_1^4
      Eb2: sigma*T_2^4
      Eb3: sigma*T_3^4
      J1, J2:
        solve:
          - (Eb1 - J1)/R_surf1 = (J1 - J2)/R_12 + (J1 - Eb3)/R_13
          - (Eb2 - J2)/R_surf2 = (J2 - J1)/R_12 + (J2 - Eb3)/R_23
        between: [Eb3, Eb1]
      Q1_per_L: (Eb1 - J1)/R_surf1
    aliases:
      R_surf1: [R_1]
      R_surf2: [R_2]
      Eb3: [J3]
      Q1_per_L: [Q_1/L, Q_1, Q']
    parts:
      # The scheme shows 11 of the 13 marks, which leaves 2 for the circuit.
      - id: 3a
        prompt: Draw the radiation circuit.
        marks: 2
        manual:
          - Surface resistances from Eb1 to J1 and from Eb2 to J2
          - A triangle of space resistances between J1, J2 and J3, with J3 equal to Eb3
      - {id: 3b, prompt: View factor $F13$, value: F13, marks: 0}
      - {id: 3c, prompt: View factor $F32$, value: F32, marks: 1, needs: [3b]}
      - {id: 3d, prompt: Surface resistance of the element, value: R_surf1, unit: 1/m, marks: 0}
      - {id: 3e, prompt: Surface resistance of the reflector, value: R_surf2, unit: 1/m, marks: 1, needs: [3d]}
      - {id: 3f, prompt: Space resistance from element to reflector, value: R_12, unit: 1/m, marks: 0}
      - {id: 3g, prompt: Space resistance from element to room, value: R_13, unit: 1/m, marks: 0}
      - {id: 3h, prompt: Space resistance from reflector to room, value: R_23, unit: 1/m, marks: 1, needs: [3f, 3g]}
      - {id: 3i, prompt: Emissive power $Eb1$, value: Eb1, unit: W/m^2, marks: 0}
      - {id: 3j, prompt: Emissive power $Eb2$, value: Eb2, unit: W/m^2, marks: 0}
      - {id: 3k, prompt: Emissive power $Eb3$, value: Eb3, unit: W/m^2, marks: 1, needs: [3i, 3j]}
      - id: 3l
        prompt: Write the balance at node J1, with the resistances R_surf1, R_12 and R_13.
        marks: 2
        expression: (Eb1 - J1)/R_surf1 = (J1 - J2)/R_12 + (J1 - Eb3)/R_13
        symbols: [Eb1, Eb2, Eb3, J1, J2, R_surf1, R_surf2, R_12, R_13, R_23]
        aliases: {Eb3: [J3], R_surf1: [R_1], R_surf2: [R_2], R_12: [R_21]}
      - id: 3m
        prompt: Write the balance at node J2, with the resistances R_surf2, R_12 and R_23.
        marks: 2
        expression: (Eb2 - J2)/R_surf2 = (J2 - J1)/R_12 + (J2 - Eb3)/R_23
        symbols: [Eb1, Eb2, Eb3, J1, J2, R_surf1, R_surf2, R_12, R_13, R_23]
        aliases: {Eb3: [J3], R_surf1: [R_1], R_surf2: [R_2], R_12: [R_21]}
      - {id: 3n, prompt: Radiosity $J1$, value: J1, unit: W/m^2, marks: 1}
      - {id: 3o, prompt: Radiosity $J2$, value: J2, unit: W/m^2, marks: 1}
      - {id: 3p, prompt: Electrical power for each metre of the element, value: Q1_per_L, unit: W/m, marks: 1}
    printed:
      F13: 0.375
      F32: 0.764
      R_surf1: 2.65 1/m
      R_12: 16.98 1/m
      R_13: 28.30 1/m
      R_23: 8.73 1/m
      R_surf2: 30 1/m
      Eb1: 45218 W/m^2
      Eb2: 1246 W/m^2
      Eb3: 459 W/m^2
      J1: 37600 W/m^2
      J2: 11164 W/m^2
      Q1_per_L: 2874.7 W/m

  - id: q4
    title: Steel bars in an oven
    total: 10
    prompt: >-
      A steel bar of {{a_1}} by {{b_1}} by {{L_1}} hangs in an oven at {{T_inf}}, and takes {{t_small}} to go from
      {{T_i}} to {{T_end}}. The steel has a density of {{rho}}, a specific heat of {{c_p}} and a conductivity of {{k}}.
      How long does a bar of {{a_2}} by {{b_2}} by {{L_2}} need in the same oven?
    given:
      a_1: 32 mm
      b_1: 10 mm
      L_1: 1.1 m
      a_2: 76 mm
      b_2: 35 mm
      L_2: 1.6 m
      rho: 8131 kg/m^3
      c_p: 434 J/(kg*K)
      k: 41 W/(m*K)
      T_i: 25 degC
      T_end: 140 degC
      T_inf: 175 degC
      t_small: 35 min
    steps:
      Lc_small: a_1*b_1*L_1/(2*(a_1*b_1 + a_1*L_1 + b_1*L_1))
      tau_h_small: rho*Lc_small*c_p
      h: tau_h_small/t_small*ln((T_i - T_inf)/(T_end - T_inf))
      Bi_small: h*Lc_small/k
      Lc_large: a_2*b_2*L_2/(2*(a_2*b_2 + a_2*L_2 + b_2*L_2))
      tau_large: rho*Lc_large*c_p/h
      t_large: tau_large*ln((T_i - T_inf)/(T_end - T_inf))
      Bi_large: h*Lc_large/k
    valid: [Bi_small < 0.1, Bi_large < 0.1]
    aliases:
      Lc_small: [Lc, Lc_1]
      Lc_large: [Lc, Lc_2]
      Bi_small: [Bi, Bi_1]
      Bi_large: [Bi, Bi_2]
      tau_large: [tau, tau_2]
      t_large: [t, t_2]
    parts:
      - {id: 4a, prompt: Characteristic length of the small bar, value: Lc_small, unit: m, marks: 1}
      - {id: 4b, prompt: Its time constant multiplied by $h$, value: tau_h_small, unit: J/(m^2*K), marks: 1}
      - id: 4c
        prompt: Write the lumped equation in symbols, with T, t, T_i, T_inf and the time constant tau.
        marks: 1
        expression: (T - T_inf)/(T_i - T_inf) = exp(-t/tau)
        symbols: [T, T_i, T_inf, t, tau, h, rho, c_p, Lc]
        accept:
          - (T - T_inf)/(T_i - T_inf) = exp(-h*t/(rho*c_p*Lc))
          - (140 - 175)/(25 - 175) = exp(-2100/tau)
        aliases: {T_i: [T_0]}
      - {id: 4d, prompt: Heat transfer coefficient in the oven, value: h, unit: W/(m^2*K), marks: 1}
      # Only its order of size matters, and the scheme gives one figure: 0.0009 is 5.4% above the exact value.
      - {id: 4e, prompt: Biot number of the small bar, value: Bi_small, marks: 0.5, tolerance: 6%}
      - {id: 4f, prompt: Is the lumped model valid for the small bar?, condition: Bi_small < 0.1, marks: 0.5}
      - {id: 4g, prompt: Characteristic length of the large bar, value: Lc_large, unit: m, marks: 1}
      - {id: 4h, prompt: Time constant of the large bar, value: tau_large, unit: s, marks: 1}
      - {id: 4i, prompt: Time that the large bar needs, value: t_large, unit: s, marks: 2}
      - {id: 4j, prompt: Biot number of the large bar, value: Bi_large, marks: 0.5}
      - {id: 4k, prompt: Is the lumped model valid for the large bar?, condition: Bi_large < 0.1, marks: 0.5}
    printed:
      Lc_small: 0.00378 m
      tau_h_small: 13339.1 J/(m^2*K)
      h: 9.25 W/(m^2*K)
      Bi_small: 0.0009
      Lc_large: 0.0118 m
      tau_large: 4501.7 s
      t_large: 6551.9 s
      Bi_large: 0.00266

  - id: q5
    title: Two horizontal plates
    total: 13
    prompt: >-
      Two iron plates of {{a}} by {{b}}, each {{t}} thick, lie one above the other in a room at {{T_inf}}. The top of
      the lower plate (1) is at {{T_1}}, and the underside of the upper plate (2) at {{T_2}}. First take them to be far
      apart, with room air between them. Then take a gap of {{s}}, with the plates, both convection films and the still
      air in series, the same coefficients as before, and no radiation.
    given:
      a: 0.5 m
      b: 0.7 m
      t: 0.05 m
      s: 0.1 m
      T_1: 74 degC
      T_2: 4 degC
      T_inf: 30 degC
      # Students look these up in their textbook, whose table of air differs a little from the built-in one.
      k1: 0.0279 W/(m*K)
      nu1: 1.815e-5 m^2/s
      Pr1: 0.709
      k2: 0.0253 W/(m*K)
      nu2: 1.48e-5 m^2/s
      Pr2: 0.714
      k_air: 0.02694 W/(m*K)
      k_iron: 72.7 W/(m*K)
    steps:
      Tf1: (T_1 + T_inf)/2
      Tf2: (T_2 + T_inf)/2
      beta1: 1/Tf1
      beta2: 1/Tf2
      A: a*b
      Lc: A/(2*(a + b))
      Ra1: g*beta1*(T_1 - T_inf)*Lc^3/nu1^2*Pr1
      Nu1: Nu_horizontal_plate_laminar(Ra1)
      h1: Nu1*k1/Lc
      Ra2: g*beta2*(T_inf - T_2)*Lc^3/nu2^2*Pr2
      Nu2: Nu_horizontal_plate_laminar(Ra2)
      h2: Nu2*k2/Lc
      Q_net: A*(h1*(T_1 - T_inf) - h2*(T_inf - T_2))
      R_system: 2*t/k_iron + 1/h1 + s/k_air + 1/h2
      k_eff: (s + 2*t)/R_system
    aliases:
      Lc: [delta]
      Q_net: [Q]
      R_system: [R_total, R_tot]
    parts:
      - {id: 5a, prompt: Film temperature at plate 1, value: Tf1, unit: degC, marks: 0}
      - {id: 5b, prompt: Film temperature at plate 2, value: Tf2, unit: degC, marks: 1, needs: [5a]}
      - {id: 5c1, prompt: Conductivity of the air at plate 1, value: k1, unit: W/(m*K), marks: 0}
      - {id: 5c2, prompt: Kinematic viscosity at plate 1, value: nu1, unit: m^2/s, marks: 0}
      - {id: 5c3, prompt: Prandtl number at plate 1, value: Pr1, marks: 0}
      - {id: 5c4, prompt: Expansion coefficient at plate 1, value: beta1, unit: 1/K, marks: 0}
      - {id: 5c5, prompt: Conductivity of the air at plate 2, value: k2, unit: W/(m*K), marks: 0}
      - {id: 5c6, prompt: Kinematic viscosity at plate 2, value: nu2, unit: m^2/s, marks: 0}
      - {id: 5c7, prompt: Prandtl number at plate 2, value: Pr2, marks: 0}
      - id: 5c8
        prompt: Expansion coefficient at plate 2
        value: beta2
        unit: 1/K
        marks: 1
        needs: [5c1, 5c2, 5c3, 5c4, 5c5, 5c6, 5c7]
      - {id: 5d, prompt: Characteristic length of a plate, value: Lc, unit: m, marks: 1}
      - {id: 5e, prompt: Rayleigh number at plate 1, value: Ra1, marks: 1}
      - {id: 5f, prompt: Convection coefficient at plate 1, value: h1, unit: W/(m^2*K), marks: 1}
      - {id: 5g, prompt: Rayleigh number at plate 2, value: Ra2, marks: 1}
      - {id: 5h, prompt: Convection coefficient at plate 2, value: h2, unit: W/(m^2*K), marks: 1}
      - {id: 5i, prompt: Net convection from the two inner faces, value: Q_net, unit: W, marks: 2}
      - {id: 5j, prompt: Conductivity of the air in the gap, value: k_air, unit: W/(m*K), marks: 0}
      - {id: 5k, prompt: Conductivity of the iron, value: k_iron, unit: W/(m*K), marks: 1, needs: [5j]}
      - {id: 5l, prompt: Resistance of the whole system for unit area, value: R_system, unit: m^2*K/W, marks: 2}
      - {id: 5m, prompt: Effective conductivity of the system, value: k_eff, unit: W/(m*K), marks: 1}
    mistakes:
      - id: heat-flows-added
        instead: {Q_net: A*(h1*(T_1 - T_inf) + h2*(T_inf - T_2))}
        deduct: 1
        feedback: The hot plate gives heat to the air and the cold one takes heat from it, so the two flows subtract.
    printed:
      Tf1: 52 degC
      Tf2: 17 degC
      k1: 0.0279 W/(m*K)
      nu1: 1.815e-5 m^2/s
      Pr1: 0.709
      beta1: 0.00308 1/K
      k2: 0.0253 W/(m*K)
      nu2: 1.48e-5 m^2/s
      Pr2: 0.714
      beta2: 0.00345 1/K
      Lc: 0.1458 m
      Ra1: 8.86e6
      Nu1: 29.46
      h1: 5.64 W/(m^2*K)
      Ra2: 8.88e6
      Nu2: 29.48
      h2: 5.12 W/(m^2*K)
      Q_net: 40.264 W
      k_air: 0.02694 W/(m*K)
      k_iron: 72.7 W/(m*K)
      R_system: 4.0853 m^2*K/W
      k_eff: 0.0490 W/(m*K)
