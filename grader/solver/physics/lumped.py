"""Bodies that heat or cool at a uniform temperature."""

from grader.solver.physics import quantities as q
from grader.solver.physics.declare import closed_form

_TIME_CONSTANT = q.positive("s")

FUNCTIONS = (
    closed_form(
        "lumped_length",
        "V/A",
        q.LENGTH,
        "The characteristic length: volume over the area that exchanges heat.",
        V=q.VOLUME,
        A=q.AREA,
    ),
    closed_form(
        "biot",
        "h*Lc/k",
        q.NUMBER,
        "The Biot number, with the solid's conductivity. A lumped model needs it below 0.1.",
        h=q.COEFFICIENT,
        Lc=q.LENGTH,
        k=q.CONDUCTIVITY,
    ),
    closed_form(
        "time_constant",
        "rho*c_p*Lc/h",
        _TIME_CONSTANT,
        "The time constant tau of a lumped body.",
        rho=q.DENSITY,
        c_p=q.SPECIFIC_HEAT,
        Lc=q.LENGTH,
        h=q.COEFFICIENT,
    ),
    closed_form(
        "lumped_temperature",
        "T_inf + (T_i - T_inf)*exp(-t/tau)",
        q.TEMPERATURE,
        "The temperature at time t of a body that starts at T_i.",
        t=q.TIME,
        T_i=q.TEMPERATURE,
        T_inf=q.TEMPERATURE,
        tau=_TIME_CONSTANT,
    ),
    closed_form(
        "lumped_time",
        "tau*ln((T_i - T_inf)/(T - T_inf))",
        q.TIME,
        "The time to go from T_i to T.",
        T=q.TEMPERATURE,
        T_i=q.TEMPERATURE,
        T_inf=q.TEMPERATURE,
        tau=_TIME_CONSTANT,
        requires=("(T_i - T)*(T - T_inf) >= 0",),
    ),
    closed_form(
        "residence_time",
        "L/V",
        q.TIME,
        "The time spent on a conveyor of length L and speed V.",
        L=q.DISTANCE,
        V=q.positive("m/s"),
    ),
)
