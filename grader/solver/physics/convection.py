"""Convection and its dimensionless groups."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

_EXPANSION = q.positive("1/K")

FUNCTIONS = (
    closed_form(
        "convection_heat",
        "h*A*(T_s - T_inf)",
        q.HEAT_RATE,
        "Heat flow from a surface to a fluid.",
        h=q.not_negative("W/(m^2*K)"),
        A=q.AREA,
        T_s=q.TEMPERATURE,
        T_inf=q.TEMPERATURE,
    ),
    closed_form(
        "convection_coefficient",
        "Nu*k/L",
        q.not_negative("W/(m^2*K)"),
        "The coefficient h from a Nusselt number, with the fluid's conductivity.",
        Nu=q.NUMBER,
        k=q.CONDUCTIVITY,
        L=q.LENGTH,
    ),
    closed_form(
        "film_temperature",
        "(T_s + T_inf)/2",
        q.TEMPERATURE,
        "The temperature at which to take a fluid's properties.",
        T_s=q.TEMPERATURE,
        T_inf=q.TEMPERATURE,
    ),
    closed_form(
        "gas_expansion_coefficient",
        "1/T",
        _EXPANSION,
        "The expansion coefficient beta of an ideal gas.",
        T=q.TEMPERATURE,
    ),
    closed_form(
        "plate_length",
        "A/P",
        q.LENGTH,
        "The characteristic length of a horizontal plate: area over perimeter.",
        A=q.AREA,
        P=q.LENGTH,
    ),
    closed_form(
        "grashof",
        "g*beta*abs(dT)*L^3/nu^2",
        q.NUMBER,
        "The Grashof number.",
        beta=_EXPANSION,
        dT=q.DIFFERENCE,
        L=q.LENGTH,
        nu=q.DIFFUSIVITY,
    ),
    closed_form(
        "rayleigh",
        "g*beta*abs(dT)*L^3/nu^2*Pr",
        q.NUMBER,
        "The Rayleigh number, Gr times Pr.",
        beta=_EXPANSION,
        dT=q.DIFFERENCE,
        L=q.LENGTH,
        nu=q.DIFFUSIVITY,
        Pr=q.PRANDTL,
    ),
    closed_form("reynolds", "V*L/nu", q.NUMBER, "The Reynolds number.", V=q.SPEED, L=q.LENGTH, nu=q.DIFFUSIVITY),
    closed_form("prandtl", "nu/alpha", q.PRANDTL, "The Prandtl number.", nu=q.DIFFUSIVITY, alpha=q.DIFFUSIVITY),
)
