"""The usual assumptions, ready for `ideas: [steady-state, ...]`: each name's text and its phrases."""


def _negligible(*things: str) -> str:
    forms = ("no {}", "negligible {}", "ignore {}", "disregard {}", "zero {}", "{} not considered", "{} not included")
    return ", ".join(form.format(thing) for thing in things for form in forms)


BUNDLED: dict[str, tuple[str, str]] = {
    "steady-state": (
        "Steady state",
        "steady, stationary state, stationary conditions, stationary process, stationary problem, time independent, "
        "time invariant, independent of time, no change with time, no change in time, no change over time",
    ),
    "one-dimensional": ("One-dimensional", "1D, unidimensional, one direction only, only one direction"),
    "constant-properties": (
        "Constant properties",
        "constant properties, constant conductivity, constant k, properties do not change, properties do not vary, "
        "properties independent of temperature, conductivity independent of temperature, k independent of temperature",
    ),
    "negligible-radiation": ("Negligible radiation", _negligible("radiation")),
    "negligible-convection": ("Negligible convection", _negligible("convection")),
    "no-heat-generation": ("No heat generation", _negligible("generation", "heat generation", "heat sources")),
    "negligible-contact-resistance": (
        "Negligible contact resistance",
        _negligible("contact resistance") + ", perfect contact, ideal contact",
    ),
    "negligible-wall-resistance": (
        "Negligible wall resistance",
        _negligible("wall resistance") + ", thin wall, thin tube",
    ),
    "negligible-fouling": ("Negligible fouling", _negligible("fouling")),
    "no-heat-loss": (
        "No heat loss to the surroundings",
        _negligible("heat loss") + ", no losses, well insulated, perfectly insulated",
    ),
    "uniform-h": (
        "Uniform heat transfer coefficient",
        "uniform h, constant h, uniform heat transfer coefficient, constant heat transfer coefficient, "
        "uniform convection coefficient, constant convection coefficient",
    ),
    "isothermal-surface": (
        "Isothermal surface",
        "isothermal, uniform surface temperature, constant surface temperature, uniform wall temperature, "
        "constant wall temperature",
    ),
    "uniform-heat-flux": ("Uniform heat flux", "uniform flux, constant flux"),
    "adiabatic-tip": ("Adiabatic tip", "adiabatic tip, insulated tip, " + _negligible("heat loss from tip")),
    "lumped": ("Lumped system", "lumped, Bi < 0.1, Biot number < 0.1, " + _negligible("internal resistance")),
    "semi-infinite": ("Semi-infinite medium", "semi-infinite"),
    "black-body": ("Black surfaces", "black body, black surface"),
    "grey-surface": ("Grey surfaces", "grey surface, grey body, diffuse grey, grey diffuse"),
    "large-surroundings": ("Large surroundings", "large surroundings, large enclosure, large room"),
    "ideal-gas": ("Ideal gas", "ideal gas, perfect gas"),
    "atmospheric-pressure": ("Atmospheric pressure", "atmospheric pressure, 1 atm"),
    "incompressible": ("Incompressible flow", "incompressible, constant density"),
    "fully-developed": ("Fully developed flow", "fully developed, " + _negligible("entrance effects")),
    "laminar": ("Laminar flow", "laminar"),
    "turbulent": ("Turbulent flow", "turbulent"),
    "negligible-friction": ("Negligible friction", "frictionless, inviscid, " + _negligible("friction")),
    "negligible-kinetic-energy": (
        "Negligible change in kinetic energy",
        _negligible("kinetic energy", "kinetic and potential energy", "change in kinetic energy"),
    ),
    "negligible-potential-energy": (
        "Negligible change in potential energy",
        _negligible("potential energy", "kinetic and potential energy", "change in potential energy"),
    ),
}
