"""Balances of mass and energy."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

_MASS_FLOW = q.not_negative("kg/s")

FUNCTIONS = (
    closed_form(
        "mass_flow",
        "rho*V*A_c",
        _MASS_FLOW,
        "The mass flow at mean speed V through the section A_c.",
        rho=q.DENSITY,
        V=q.SPEED,
        A_c=q.AREA,
    ),
    closed_form(
        "stream_heat",
        "m_dot*c_p*(T_out - T_in)",
        q.HEAT_RATE,
        "The heat that a stream takes up.",
        m_dot=_MASS_FLOW,
        c_p=q.SPECIFIC_HEAT,
        T_in=q.TEMPERATURE,
        T_out=q.TEMPERATURE,
    ),
    closed_form(
        "outlet_temperature",
        "T_in + Q/(m_dot*c_p)",
        q.TEMPERATURE,
        "The temperature of a stream that has taken up Q.",
        T_in=q.TEMPERATURE,
        Q=q.HEAT_RATE,
        m_dot=_MASS_FLOW,
        c_p=q.SPECIFIC_HEAT,
    ),
    closed_form(
        "energy", "Q*t", q.signed("J"), "The energy of a steady heat flow over the time t.", Q=q.HEAT_RATE, t=q.TIME
    ),
)
