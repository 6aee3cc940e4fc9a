"""Thermal resistances and their networks."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

FUNCTIONS = (
    closed_form(
        "wall_resistance",
        "t/(k*A)",
        q.RESISTANCE,
        "Conduction across a plane wall.",
        t=q.DISTANCE,
        k=q.CONDUCTIVITY,
        A=q.AREA,
    ),
    closed_form(
        "cylinder_resistance",
        "ln(r_o/r_i)/(2*pi*k*L)",
        q.RESISTANCE,
        "Conduction across the wall of a tube.",
        r_i=q.LENGTH,
        r_o=q.LENGTH,
        k=q.CONDUCTIVITY,
        L=q.LENGTH,
        requires=("r_o >= r_i",),
    ),
    closed_form(
        "sphere_resistance",
        "(1/r_i - 1/r_o)/(4*pi*k)",
        q.RESISTANCE,
        "Conduction across a spherical shell.",
        r_i=q.LENGTH,
        r_o=q.LENGTH,
        k=q.CONDUCTIVITY,
        requires=("r_o >= r_i",),
    ),
    closed_form(
        "convection_resistance", "1/(h*A)", q.RESISTANCE, "Convection at a surface.", h=q.COEFFICIENT, A=q.AREA
    ),
    closed_form(
        "contact_resistance",
        "R_c/A",
        q.RESISTANCE,
        "A joint whose resistance for unit area is R_c.",
        R_c=q.not_negative("m^2*K/W"),
        A=q.AREA,
    ),
    closed_form(
        "series_resistance", "R_1 + R_2", q.RESISTANCE, "Two resistances in series.", R_1=q.RESISTANCE, R_2=q.RESISTANCE
    ),
    closed_form(
        "parallel_resistance",
        "R_1*R_2/(R_1 + R_2)",
        q.RESISTANCE,
        "Two resistances side by side.",
        R_1=q.RESISTANCE,
        R_2=q.RESISTANCE,
    ),
    closed_form(
        "interface_temperature",
        "T_1 - Q*R",
        q.TEMPERATURE,
        "The temperature after Q has flowed from T_1 through R.",
        T_1=q.TEMPERATURE,
        Q=q.HEAT_RATE,
        R=q.RESISTANCE,
    ),
    closed_form(
        "effective_conductivity",
        "t/(R*A)",
        q.CONDUCTIVITY,
        "The conductivity of a uniform wall with the same resistance R.",
        t=q.LENGTH,
        R=q.positive("K/W"),
        A=q.AREA,
    ),
    closed_form(
        "critical_radius_cylinder",
        "k/h",
        q.LENGTH,
        "The outer radius of insulation at which a cylinder loses most heat.",
        k=q.CONDUCTIVITY,
        h=q.COEFFICIENT,
    ),
    closed_form(
        "critical_radius_sphere",
        "2*k/h",
        q.LENGTH,
        "The outer radius of insulation at which a sphere loses most heat.",
        k=q.CONDUCTIVITY,
        h=q.COEFFICIENT,
    ),
)
