"""Conduction shape factors."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

FUNCTIONS = (
    closed_form(
        "S_vertical_cylinder",
        "2*pi*L/ln(4*L/D)",
        q.LENGTH,
        "A slender cylinder that reaches down from the surface of a deep medium.",
        L=q.LENGTH,
        D=q.LENGTH,
        requires=("4*L > D",),
        valid=("L > D",),
    ),
    closed_form(
        "S_horizontal_cylinder",
        "2*pi*L/ln(4*z/D)",
        q.LENGTH,
        "A long cylinder with its axis at depth z in a deep medium.",
        L=q.LENGTH,
        D=q.LENGTH,
        z=q.LENGTH,
        requires=("z > D/2",),
        valid=("L > D", "z > 3*D/2"),
    ),
    closed_form(
        "S_shallow_cylinder",
        "2*pi*L/acosh(2*z/D)",
        q.LENGTH,
        "A long horizontal cylinder at any depth z, however near the surface.",
        L=q.LENGTH,
        D=q.LENGTH,
        z=q.LENGTH,
        requires=("z > D/2",),
        valid=("L > D",),
    ),
    closed_form(
        "S_cylinder_in_square",
        "2*pi*L/ln(1.08*w/D)",
        q.LENGTH,
        "A long cylinder along the centre of a square bar of side w.",
        L=q.LENGTH,
        D=q.LENGTH,
        w=q.LENGTH,
        requires=("w > D",),
        valid=("L > w",),
    ),
    closed_form(
        "S_buried_sphere",
        "2*pi*D/(1 - D/(4*z))",
        q.LENGTH,
        "A sphere with its centre at depth z in a deep medium.",
        D=q.LENGTH,
        z=q.LENGTH,
        requires=("z > D/2",),
    ),
    closed_form(
        "shape_factor_heat",
        "k*S*(T_1 - T_2)",
        q.HEAT_RATE,
        "Heat flow from the surface at T_1 to that at T_2.",
        k=q.CONDUCTIVITY,
        S=q.LENGTH,
        T_1=q.TEMPERATURE,
        T_2=q.TEMPERATURE,
    ),
)
