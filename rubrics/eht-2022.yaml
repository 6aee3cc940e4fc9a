# An exam in energy and heat transfer, 2022. Its scheme gives one total for each lettered part. The split inside a part
# is our choice, and a right final answer implies the steps that were left blank.
format: 1
title: Energy and heat transfer, 2022
total: 100

deductions:
  units: {each: 0.5, cap: 3}
  assumptions: {each: 0.5, cap: 3}
  conclusion: {each: 0.5, cap: 3}
  description: {each: 0.5, cap: 3}

questions:
  - id: mc1
    title: Natural convection
    parts:
      - id: m1
        prompt: >-
          In which of these does natural convection act? (1) A boiled egg cools in still air. (2) A cold can warms up.
          (3) A train's air conditioning runs. (4) A steam turbine runs. (5) A fan cools a room. (6) An iceberg melts.
        marks: 2
        choice: c
        options: ["1, 2", "1, 3, 5", "1, 2, 6", "2, 4, 6", "3, 5, 6",
                  "1, 2, 3", "1, 2, 4, 6", "2, 4", "3, 4, 6", "3, 6"]

  - id: mc2
    title: Wall of three layers
    parts:
      # The figure is lost, so the letter is the scheme's and could not be checked.
      - id: m2
        prompt: The figure shows the temperature through a wall of three layers. Order their conductivities.
        marks: 2
        choice: e
        options: [k1 < k2 < k3, k2 < k1 < k3, k3 < k1 < k2, k1 < k3 < k2, k2 < k3 < k1, k3 < k2 < k1]

  - id: mc3
    title: Three bodies warming up
    parts:
      # The figure is lost and the scheme names no letter, so a person marks this.
      - id: m3
        prompt: >-
          Three bodies differ only in size, and are heated alike. Which curve in the figure belongs to the one with the
          smallest Biot number?
        marks: 2
        manual: [Picks the curve that rises fastest]

  - id: mc4
    title: Spectral absorptivity
    parts:
      # The figure and the options are lost and the scheme names no letter, so a person marks this.
      - id: m4
        prompt: The figure shows what a glass transmits and reflects, by wavelength. Which curve is its absorptivity?
        marks: 2
        manual: [Picks the curve that equals one minus transmissivity minus reflectivity]

  - id: mc5
    title: What drives natural convection
    parts:
      # The scheme names no letter; this one follows from the physics.
      - id: m5
        prompt: >-
          Which are true of natural convection? (1) Differences in the fluid's density drive it. (2) A forced flow
          drives it. (3) Temperature differences inside a solid drive it. (4) It can occur in a slow flow over a plate.
        marks: 2
        choice: h
        options: ["1", "1, 2", "2, 4", "2", "1, 3", "3, 4", "3", "1, 4", "4", "2, 3"]

  - id: open1
    title: Roof of a food truck
    total: 45
    prompt: >-
      A truck's roof of {{L}} by {{W}} receives {{G}} of sunshine, in still air at {{T_inf}}, and radiates next to
      nothing. From the top down it is steel ({{t1}}, {{k1}}, reflectivity {{refl_a}}), insulation ({{t2}}, {{k2}}) and
      plastic ({{t3}}, {{k3}}), whose underside is at {{T_in}}. (a) Find the temperatures in this roof. (b) Do so again
      with grass ({{t4}}, {{k4}}, reflectivity {{refl_b}}) on a base layer ({{t5}}, {{k5}}) laid over the steel.
      (c) Cooking adds {{Q_cook}}. The heat is removed for {{t_day}} at {{price}}, and only the roof lets heat in.
      What does the grass save?
    given:
      L: 3 m
      W: 2 m
      G: 1100 W/m^2
      T_inf: 35 degC
      T_in: 22 degC
      t1: 4 mm
      k1: 130 W/(m*K)
      t2: 60 mm
      k2: 0.036 W/(m*K)
      t3: 5 mm
      k3: 0.26 W/(m*K)
      t4: 10 mm
      k4: 0.038 W/(m*K)
      t5: 15 mm
      k5: 0.36 W/(m*K)
      refl_a: 0.9
      refl_b: 0.95
      Q_cook: 45 kJ/min
      t_day: 8 h
      price: 0.7 EUR/kWh
    steps:
      A: L*W
      Lc: A/(2*L + 2*W)
      R1: t1/(k1*A)
      R2: t2/(k2*A)
      R3: t3/(k3*A)
      R4: t4/(k4*A)
      R5: t5/(k5*A)

      Q_irr_a: (1 - refl_a)*G*A
      R_total_a: R1 + R2 + R3
      Ts_a: {solve: Q_irr_a = Q_conv_a + Q_cond_a, between: [36 degC, 120 degC]}
      Tf_a: (Ts_a + T_inf)/2
      T_air_a: {methods: {interpolated: Tf_a, nearest-row: air_row(Tf_a)}}
      Ra_a: rayleigh(1/Tf_a, Ts_a - T_inf, Lc, air_nu(T_air_a), air_Pr(T_air_a))
      Nu_a: Nu_horizontal_plate_turbulent(Ra_a)
      h_a: Nu_a*air_k(T_air_a)/Lc
      Q_conv_a: h_a*A*(Ts_a - T_inf)
      Q_cond_a: (Ts_a - T_in)/R_total_a
      T_plastic_insulation_a: T_in + Q_cond_a*R3
      T_insulation_steel_a: T_in + Q_cond_a*(R2 + R3)

      Q_irr_b: (1 - refl_b)*G*A
      R_total_b: R_total_a + R4 + R5
      Ts_b: {solve: Q_irr_b = Q_conv_b + Q_cond_b, between: [36 degC, 120 degC]}
      Tf_b: (Ts_b + T_inf)/2
      T_air_b: {like: T_air_a, methods: {interpolated: Tf_b, nearest-row: air_row(Tf_b)}}
      Ra_b: rayleigh(1/Tf_b, Ts_b - T_inf, Lc, air_nu(T_air_b), air_Pr(T_air_b))
      Nu_b: Nu_horizontal_plate_turbulent(Ra_b)
      h_b: Nu_b*air_k(T_air_b)/Lc
      Q_conv_b: h_b*A*(Ts_b - T_inf)
      Q_cond_b: (Ts_b - T_in)/R_total_b
      T_plastic_insulation_b: T_in + Q_cond_b*R3
      T_insulation_steel_b: T_in + Q_cond_b*(R2 + R3)
      T_steel_base_b: T_in + Q_cond_b*(R1 + R2 + R3)
      T_base_grass_b: T_in + Q_cond_b*(R1 + R2 + R3 + R5)

      # As in the scheme, each unit of heat removed costs one unit of electricity.
      E_a: (Q_cond_a + Q_cook)*t_day
      E_b: (Q_cond_b + Q_cook)*t_day
      cost_a: E_a*price
      cost_b: E_b*price
      savings: cost_a - cost_b
    units: {Tf_a: degC, T_air_a: degC, Tf_b: degC, T_air_b: degC}
    aliases:
      Q_irr_a: [Q_irr, Q_solar]
      Q_irr_b: [Q_irr, Q_solar]
      R_total_a: [R_total, R_tot]
      R_total_b: [R_total, R_tot]
      Ts_a: [T_s, T_roof]
      Ts_b: [T_s, T_roof]
      Ra_a: [Ra]
      Ra_b: [Ra]
      Nu_a: [Nu]
      Nu_b: [Nu]
      h_a: [h]
      h_b: [h]
      Q_conv_a: [Q_conv]
      Q_conv_b: [Q_conv]
      Q_cond_a: [Q_cond, Q_cond1]
      Q_cond_b: [Q_cond, Q_cond2]
      T_plastic_insulation_a: [T_plas-insul, T_23]
      T_plastic_insulation_b: [T_plas-insul, T_23]
      T_insulation_steel_a: [T_insul-steel, T_12]
      T_insulation_steel_b: [T_insul-steel, T_12]
      T_steel_base_b: [T_steel-base]
      T_base_grass_b: [T_base-grass]
      E_a: [E_1]
      E_b: [E_2]
      cost_a: [price_1, cost_1]
      cost_b: [price_2, cost_2]
      savings: [saving]
    parts:
      # (a) 20 points
      - {id: 1a1, prompt: Sunlight absorbed by the steel roof, value: Q_irr_a, unit: W, marks: 2}
      - {id: 1a2, prompt: Characteristic length of the roof, value: Lc, unit: m, marks: 1}
      - {id: 1a3, prompt: Resistance of the steel roof, value: R_total_a, unit: K/W, marks: 2}
      # The scheme accepts a trial temperature that leaves 2.1% of the balance open. That is 0.35 K here and 0.22 K
      # in (b), and it moves Ra and the convection by up to 2.5%.
      - id: 1a4
        prompt: Surface temperature of the steel roof
        value: Ts_a
        unit: degC
        marks: 4
        tolerance: 0.35 K
        bands: [{within: 1 K, marks: 2}]
        implies: [1a1, 1a2, 1a3, 1a5, 1a6, 1a7, 1a8]
      - {id: 1a5, prompt: Rayleigh number over the steel roof, value: Ra_a, marks: 2, tolerance: 2.5%}
      - {id: 1a6, prompt: Convection coefficient over the steel roof, value: h_a, unit: W/(m^2*K), marks: 2}
      - {id: 1a7, prompt: Convection from the steel roof, value: Q_conv_a, unit: W, marks: 1, tolerance: 2.5%}
      - {id: 1a8, prompt: Conduction through the steel roof, value: Q_cond_a, unit: W, marks: 1}
      # The plastic adds under 0.4 K to the inside temperature, so the default of 1% would be too loose.
      - id: 1a9
        prompt: Temperature between plastic and insulation in the steel roof (to 0.1 K)
        value: T_plastic_insulation_a
        unit: degC
        marks: 1
        tolerance: 0.06 K
      - id: 1a10
        prompt: Temperature between insulation and steel in the steel roof
        value: T_insulation_steel_a
        unit: degC
        marks: 1
      - id: 1a11
        prompt: Sketch the temperature through the steel roof and the air above it.
        marks: 3
        manual:
          - {idea: Level far out in the air, marks: 0.5}
          - {idea: Curved in the air near the roof, marks: 0.5}
          - {idea: Straight within each solid layer, marks: 0.5}
          - {idea: Steepest in the insulation and flattest in the steel, marks: 1}
          - {idea: The right temperatures are shown, marks: 0.5}
      # (b) 15 points
      - {id: 1b1, prompt: Sunlight absorbed by the green roof, value: Q_irr_b, unit: W, marks: 1}
      - {id: 1b2, prompt: Resistance of the green roof, value: R_total_b, unit: K/W, marks: 2}
      - id: 1b3
        prompt: Surface temperature of the green roof
        value: Ts_b
        unit: degC
        marks: 3
        tolerance: 0.22 K
        bands: [{within: 1 K, marks: 1.5}]
        implies: [1b1, 1b2, 1b4, 1b5, 1b6, 1b7]
      - {id: 1b4, prompt: Rayleigh number over the green roof, value: Ra_b, marks: 1, tolerance: 2.5%}
      - {id: 1b5, prompt: Convection coefficient over the green roof, value: h_b, unit: W/(m^2*K), marks: 1}
      - {id: 1b6, prompt: Convection from the green roof, value: Q_conv_b, unit: W, marks: 1, tolerance: 2.5%}
      - {id: 1b7, prompt: Conduction through the green roof, value: Q_cond_b, unit: W, marks: 1}
      - id: 1b8
        prompt: Temperature between plastic and insulation in the green roof (to 0.1 K)
        value: T_plastic_insulation_b
        unit: degC
        marks: 0.5
        tolerance: 0.06 K
      - id: 1b9
        prompt: Temperature between insulation and steel in the green roof
        value: T_insulation_steel_b
        unit: degC
        marks: 0.5
      - {id: 1b10, prompt: Temperature between steel and base layer, value: T_steel_base_b, unit: degC, marks: 0.5}
      - {id: 1b11, prompt: Temperature between base layer and grass, value: T_base_grass_b, unit: degC, marks: 0.5}
      - id: 1b12
        prompt: Sketch the temperature through the green roof and the air above it.
        marks: 3
        manual:
          - {idea: Level far out in the air, marks: 0.5}
          - {idea: Curved in the air near the roof, marks: 0.5}
          - {idea: Straight within each solid layer, marks: 0.5}
          - {idea: "From steepest to flattest: insulation, grass, plastic, base layer, steel", marks: 1}
          - {idea: The right temperatures are shown, marks: 0.5}
      # (c) 10 points
      - {id: 1c1, prompt: Heat to remove under the steel roof, value: E_a, unit: kWh, marks: 2}
      - {id: 1c2, prompt: Heat to remove under the green roof, value: E_b, unit: kWh, marks: 2}
      - {id: 1c3, prompt: Cost under the steel roof, value: cost_a, unit: EUR, marks: 1}
      - {id: 1c4, prompt: Cost under the green roof, value: cost_b, unit: EUR, marks: 1}
      - {id: 1c5, prompt: Money saved that day, value: savings, unit: EUR, marks: 4, implies: [1c1, 1c2, 1c3, 1c4]}
      - id: 1-assumptions
        prompt: State your assumptions about the roof.
        text: Steady state, one-dimensional conduction through the layers, and no radiation from the roof.
        deduct: assumptions
        ideas: [steady-state, one-dimensional, negligible-radiation]
      - id: 1-conclusion
        prompt: What do you conclude about the green roof?
        text: The green roof stays cooler and lets in less heat, but the saving is small.
        deduct: conclusion
        ideas:
          - idea: The green roof lets in less heat, or costs less to cool
            phrases: [less heat, cooler, saves, saving, cheaper, lower cost, lower temperature]
      - id: 1-description
        prompt: Describe the roof problem and your method.
        deduct: description
        manual: ["Names the balance of sunlight, convection and conduction, and the correlation used"]
    mistakes:
      - id: reflectivity-for-absorptivity
        instead: {Q_irr_a: refl_a*G*A, Q_irr_b: refl_b*G*A}
        deduct: 2
        feedback: The roof absorbs what it does not reflect, so its absorptivity is one minus the reflectivity.
    # The scheme stops at the trial temperatures of 55 and 46 degC, and reads the nearest row of the table.
    printed:
      Q_irr_a: 660 W
      Lc: 0.6 m
      R1: 5.13e-6 K/W
      R2: 2.78e-1 K/W
      R3: 3.21e-3 K/W
      R4: 4.39e-2 K/W
      R5: 6.94e-3 K/W
      R_total_a: 0.281 K/W
      Ts_a: {nearest-row: 55 degC}
      Ra_a: {nearest-row: 3.1495e8}
      Nu_a: {nearest-row: 102.06}
      h_a: {nearest-row: 4.59 W/(m^2*K)}
      Q_conv_a: {nearest-row: 550.9 W}
      Q_cond_a: {nearest-row: 117.4 W}
      T_plastic_insulation_a: {nearest-row: 22.38 degC}
      T_insulation_steel_a: {nearest-row: 54.99 degC}
      Q_irr_b: 330 W
      R_total_b: 0.332 K/W
      Ts_b: {nearest-row: 46 degC}
      Ra_b: {nearest-row: 1.8612e8}
      Nu_b: {nearest-row: 85.64}
      h_b: {nearest-row: 3.80 W/(m^2*K)}
      Q_conv_b: {nearest-row: 250.8 W}
      Q_cond_b: {nearest-row: 72.3 W}
      T_plastic_insulation_b: {nearest-row: 22.23 degC}
      T_insulation_steel_b: {nearest-row: 42.32 degC}
      T_steel_base_b: {nearest-row: 42.32 degC}
      T_base_grass_b: {nearest-row: 42.82 degC}
      E_a: {nearest-row: 6.94 kWh}
      E_b: {nearest-row: 6.58 kWh}
      cost_a: {nearest-row: 4.86 EUR}
      cost_b: {nearest-row: 4.61 EUR}
      savings: {nearest-row: 0.25 EUR}

  - id: open2
    title: Plastic discs on a belt
    total: 45
    prompt: >-
      Moulded discs, {{t}} thick and {{D}} across, land flat on a belt at {{T_i}}. The plastic has a conductivity of
      {{k}}, a density of {{rho}} and a specific heat of {{c_p}}. No heat flows into the belt, which runs at {{V}} to a
      packing station {{L_belt}} away. The air is at {{T_inf}}, with a coefficient of {{h_conv}}. (a) How warm do the
      discs arrive? (b) Repeat this with black-body radiation added, taking its coefficient at {{T_avg}}.
      (c) A fan raises the coefficient to {{h_fan}}. Without radiation, how long a belt cools the discs to {{T_end}}?
    given:
      t: 2.0 mm
      D: 5 cm
      k: 0.35 W/(m*K)
      rho: 1100 kg/m^3
      c_p: 1900 J/(kg*K)
      V: 1 m/min
      L_belt: 15 m
      T_i: 180 degC
      T_inf: 20 degC
      h_conv: 10 W/(m^2*K)
      T_avg: 50 degC
      eps: 1
      h_fan: 20 W/(m^2*K)
      T_end: 30 degC
    steps:
      Lc: t  # volume over the top face; the rim is neglected
      t_belt: L_belt/V
      Bi_a: h_conv*Lc/k
      b_a: h_conv/(rho*c_p*Lc)
      T_max_a: T_inf + (T_i - T_inf)*exp(-b_a*t_belt)

      h_rad: radiation_coefficient(eps, T_avg, T_inf)
      h_avg: h_conv + h_rad
      Bi_b: h_avg*Lc/k
      b_b: h_avg/(rho*c_p*Lc)
      T_max_b: T_inf + (T_i - T_inf)*exp(-b_b*t_belt)

      Bi_c: h_fan*Lc/k
      b_c: h_fan/(rho*c_p*Lc)
      L_belt_c: V/b_c*ln((T_i - T_inf)/(T_end - T_inf))
    valid: [Bi_a < 0.1, Bi_b < 0.1]
    aliases:
      t_belt: [n, time]
      Bi_a: [Bi]
      Bi_b: [Bi]
      Bi_c: [Bi]
      b_a: [b]
      b_b: [b]
      b_c: [b]
      T_max_a: [T_max, T(900)]
      T_max_b: [T_max, T(900)]
      L_belt_c: [L_required, L]
    parts:
      # (a) 20 points
      - {id: 2a1, prompt: Characteristic length of a disc, value: Lc, unit: m, marks: 2}
      - {id: 2a2, prompt: Biot number with convection alone, value: Bi_a, marks: 3, implies: [2a1]}
      - {id: 2a3, prompt: Is the lumped model valid with convection alone?, condition: Bi_a < 0.1, marks: 2}
      - {id: 2a4, prompt: Rate constant $b$ with convection alone, value: b_a, unit: 1/s, marks: 4}
      - {id: 2a5, prompt: Time on the belt, value: t_belt, unit: s, marks: 3}
      - id: 2a6
        prompt: Temperature on arrival with convection alone
        value: T_max_a
        unit: degC
        marks: 6
        implies: [2a1, 2a4, 2a5]
      # (b) 20 points
      - {id: 2b1, prompt: Radiation coefficient, value: h_rad, unit: W/(m^2*K), marks: 6}
      - {id: 2b2, prompt: Biot number with radiation, value: Bi_b, marks: 3}
      - {id: 2b3, prompt: Is the lumped model valid with radiation?, condition: Bi_b < 0.1, marks: 2}
      - {id: 2b4, prompt: Rate constant $b$ with radiation, value: b_b, unit: 1/s, marks: 3}
      - id: 2b5
        prompt: Temperature on arrival with radiation
        value: T_max_b
        unit: degC
        marks: 6
        implies: [2b1, 2b4]
      # (c) 5 points. The model fails here: a student may say so and stop, or go on with it as an approximation.
      - {id: 2c1, prompt: Biot number with the fan, value: Bi_c, marks: 1}
      - {id: 2c2, prompt: Is the lumped model valid with the fan?, condition: Bi_c < 0.1, marks: 2, stop: [2c3]}
      - {id: 2c3, prompt: Length of the belt with the fan (if you go on), value: L_belt_c, unit: m, marks: 2}
      - id: 2-assumptions
        prompt: State your assumptions about the discs.
        text: Each disc is a lumped system with constant properties, and loses heat from its top face only.
        deduct: assumptions
        ideas:
          - {use: lumped, phrases: [uniform temperature]}
          - constant-properties
      - id: 2-conclusion
        prompt: What do you conclude about cooling the discs?
        text: Radiation matters, since the discs arrive much cooler with it. The fan allows a shorter belt.
        deduct: conclusion
        ideas:
          - idea: Radiation or the fan speeds up the cooling
            phrases: [cooler, cools faster, lower temperature, shorter belt, radiation matters]
      - id: 2-description
        prompt: Describe the disc problem and your method.
        deduct: description
        manual: ["Names transient cooling, the lumped model and its check"]
    mistakes:
      - id: both-faces-cooled
        instead: {Lc: t/2}
        deduct: 3
        feedback: The face on the belt is adiabatic, so only one face counts and the length is the whole thickness.
    printed:
      Lc: 0.002 m
      Bi_a: 0.0571
      b_a: 0.0024 1/s
      t_belt: 900 s
      T_max_a: 38.58 degC
      h_rad: 6.6521 W/(m^2*K)
      h_avg: 16.6521 W/(m^2*K)
      Bi_b: 0.0952
      b_b: 0.0040 1/s
      T_max_b: 24.44 degC
      Bi_c: 0.1143
      b_c: 0.0048 1/s
      L_belt_c: 9.6579 m
    examples:
      - name: Finding that the model fails, and stopping
        answers: {2c1: 0.114, 2c2: "No, Bi is above 0.1"}
        marks: {2c1: 1, 2c2: 2, 2c3: 2}
      - name: Going on with it as an approximation
        answers: {2c1: 0.114, 2c2: "Not valid, but I use it as an approximation", 2c3: 9.66 m}
        marks: {2c1: 1, 2c2: 2, 2c3: 2}
