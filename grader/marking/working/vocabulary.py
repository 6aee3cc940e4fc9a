"""The usual words and subscripts of engineering, each tied to one meaning."""


def _table(groups: str) -> dict[str, str]:
    """From lines that each hold a meaning and then its other spellings."""
    return {word: line.split()[0] for line in groups.strip().splitlines() for word in line.split()}


# The letter that a quantity goes by, and the words for it.
QUANTITIES = _table("""
    a area areas
    q heat power loss losses load
    t temperature temperatures temp time duration
    m mass massflow
    v velocity speed volume vol
    l length height distance
    d diameter
    r resistance resistances radius
    h htc
    k conductivity
    e energy
    f force
    p pressure perimeter
    eta efficiency
    epsilon eps emissivity
    cost costs price
    saving savings saved
    re reynolds
    nu nusselt
    ra rayleigh
    gr grashof
    pr prandtl
    bi biot
    fo fourier
    rho density
    gain increase improvement
""")

# What sets one quantity apart from others of its kind.
QUALIFIERS = _table("""
    total tot net overall sum together altogether combined whole
    conv convection convective convected cv
    rad radiation radiative radiated radiates radiant
    cond conduction conductive conducted
    out outlet exit leaves leaving exits outer outside outgoing
    in inlet enters entering inner inside incoming
    surface surf wall
    inf infinity infty ambient amb surr surroundings surrounding sur room
    film
    mean avg average
    max maximum
    min minimum
    crit critical
    eff effective
    cross crosssection section sectional
    fin fins
    base
    tip
    contact
    ins insulation insul
    irr irradiation solar
    thick thicker
    thin thinner
    small smaller
    large larger big
    hot
    cold
""")

# These name one thing only, so a value under one of them is never taken for another quantity.
GROUPS = frozenset({"re", "nu", "ra", "gr", "pr", "bi", "fo"})
# Spellings that only decorate a symbol.
DECORATIONS = frozenset({"dot", "bar", "hat", "per", "rate", "flow"})
# As words in a sentence, these mean nothing of the kind.
ONLY_AS_SUBSCRIPTS = frozenset({"in", "min"})
