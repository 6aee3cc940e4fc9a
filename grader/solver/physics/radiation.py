"""Radiation between grey, diffuse surfaces."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

_NETWORK = q.not_negative("1/m^2")

FUNCTIONS = (
    closed_form("emissive_power", "sigma*T^4", q.FLUX, "What a black surface emits.", T=q.TEMPERATURE),
    closed_form(
        "radiation_heat",
        "eps*sigma*A*(T_s^4 - T_sur^4)",
        q.HEAT_RATE,
        "Net radiation from a surface to large surroundings.",
        eps=q.FRACTION,
        A=q.AREA,
        T_s=q.TEMPERATURE,
        T_sur=q.TEMPERATURE,
    ),
    closed_form(
        "radiation_coefficient",
        "eps*sigma*(T_s^2 + T_sur^2)*(T_s + T_sur)",
        q.not_negative("W/(m^2*K)"),
        "The coefficient h_rad, which adds to that of convection.",
        eps=q.FRACTION,
        T_s=q.TEMPERATURE,
        T_sur=q.TEMPERATURE,
    ),
    closed_form(
        "absorbed_heat",
        "alpha*G*A",
        q.HEAT_RATE,
        "What a surface absorbs of the irradiation G, such as sunlight.",
        alpha=q.FRACTION,
        G=q.FLUX,
        A=q.AREA,
    ),
    closed_form(
        "absorptivity",
        "1 - rho - tau",
        q.FRACTION,
        "What is neither reflected nor transmitted.",
        rho=q.FRACTION,
        tau=q.FRACTION,
    ),
    closed_form(
        "remaining_view_factor",
        "1 - F_others",
        q.FRACTION,
        "The summation rule: the view factor that the sum of the others leaves.",
        F_others=q.FRACTION,
    ),
    closed_form(
        "reciprocal_view_factor",
        "A_1*F_12/A_2",
        q.NUMBER,
        "The reciprocity rule: F_21 from F_12.",
        F_12=q.FRACTION,
        A_1=q.AREA,
        A_2=q.AREA,
        requires=("A_1*F_12/A_2 <= 1 + 1e-12",),
    ),
    closed_form(
        "surface_resistance",
        "(1 - eps)/(eps*A)",
        _NETWORK,
        "In a radiosity network, between a surface's emissive power and its radiosity.",
        eps=q.NONZERO_FRACTION,
        A=q.AREA,
    ),
    closed_form(
        "space_resistance",
        "1/(A*F)",
        _NETWORK,
        "In a radiosity network, between two radiosities.",
        A=q.AREA,
        F=q.NONZERO_FRACTION,
    ),
    closed_form(
        "two_surface_heat",
        "sigma*(T_1^4 - T_2^4)/((1 - eps_1)/(eps_1*A_1) + 1/(A_1*F_12) + (1 - eps_2)/(eps_2*A_2))",
        q.HEAT_RATE,
        "Net radiation from surface 1 to surface 2, where the two form an enclosure.",
        T_1=q.TEMPERATURE,
        T_2=q.TEMPERATURE,
        eps_1=q.NONZERO_FRACTION,
        eps_2=q.NONZERO_FRACTION,
        A_1=q.AREA,
        A_2=q.AREA,
        F_12=q.NONZERO_FRACTION,
    ),
)
