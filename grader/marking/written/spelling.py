"""Word forms and typos. Both are narrow on purpose: a word that is missed goes to a person, a wrong one does not."""

import re
from functools import lru_cache

_FORMS = {
    "neglect": "negligible negligibly negligable neglectable neglectible",
    "constant": "const cst constants",
    "vary": "variable variation variations",
    "fall": "fell fallen",
    "ris": "rose risen",
    "grow": "grew grown",
    "gas": "gases gasses",
    "grey": "gray",
    "los": "loss losses lost",
    "reduc": "reduction",
    "temperatur": "temp temps",
    "1": "one",
    "2": "two",
    "3": "three",
}
_IRREGULAR = {form: root for root, forms in _FORMS.items() for form in forms.split()}

# Not forms of the word that they seem to be built on.
_NOT_FORMS = (
    "steadily constantly largely highly ideally hardly effective effectively relative station stationary "
    "fraction friction function direction position positive negative"
)
_WHOLE = frozenset(_NOT_FORMS.split())

# Terms that lie within a typo or two of each other. A slip must be nearer to the wanted word than to any of these.
_TERMS = (
    "convection conduction conductivity conductance conductor convector efficiency effectiveness effective "
    "coefficient isothermal isotherm isentropic isotropic isobaric isochoric isenthalpic entropy enthalpy exothermic "
    "endothermic absorption adsorption absorb adsorb absorptivity absorptance emissivity emission reflection "
    "refraction reflect refract diffraction diffusion diffusivity radiation radiator radiosity increase decrease "
    "friction fraction insulation insolation internal external resistance resistivity reluctance transmission "
    "transition translation transient compression compressive larger longer slower lower thinner thicker heating "
    "cooling boiling fouling adiabatic diabatic infinite finite precision precession change charge expand expend"
)
# Everyday words that look like a slip for a term, and are not one.
_EVERYDAY = (
    "convention connection conviction correction condition contraction construction convexity connectivity affective "
    "sufficient deficiency steadily steamy stead study contact content consent consonant constraint uninformed "
    "unicorn lumber limped lamped lumpy properly poverty decease degrease decree fiction isolation interval eternal "
    "service resilience transit comprehension stale grater lager linger loner shower thinker healing hearing "
    "coiling founding farce destiny vicious chance chase converse converge"
)


@lru_cache(maxsize=65_536)
def stem(word: str) -> str:
    """The same for `decrease`, `decreases` and `decreasing`, but not for `conduction` and `conductivity`."""
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    if len(word) < 4 or word in _WHOLE:
        return word
    if word.endswith(("ies", "ied")) and len(word) > 4:
        word = word[:-3] + "y"
    elif word.endswith("s") and not word.endswith(("ss", "us", "is")):
        word = word[:-1]
    if word in _WHOLE:
        return word
    if found := re.fullmatch(r"(.{4,}[ae]n)c[ey]|(.{4,}t)(?:ion|ive)|(.{5,})ly", word):
        return found[1] + "t" if found[1] else found[2] or found[3].removesuffix("e")
    if found := re.fullmatch(r"(.{2,}[^e])ed|(.{3,})ing", word):
        return re.sub(r"([bgmnpt])\1$", r"\1", found[1] or found[2])
    return word.removesuffix("e") if len(word) > 3 else word


TERMS = {spelling: stem(word) for word in _TERMS.split() for spelling in (word, stem(word))}
REAL_WORDS = frozenset(map(stem, f"{_TERMS} {_EVERYDAY}".split()))


def typos(typed: str, meant: str) -> int | None:
    """How many slips turn `meant` into `typed`; None if that is more than a word of its length may have."""
    allowed = 2 if len(meant) >= 10 and typed[:3] == meant[:3] else 1
    if len(meant) < 5 or typed[0] != meant[0] or abs(len(typed) - len(meant)) > allowed:
        return None
    if len(meant) == 5 and set(typed) != set(meant):
        return None  # short words have too many real neighbours: only swapped and doubled letters pass
    if len(meant) < 8 and len(typed) == len(meant):
        differing = [a + b for a, b in zip(typed, meant, strict=True) if a != b]
        if len(differing) == 1 and not set(differing[0]) <= set("aeiouy"):
            return None
    return next((slips for slips in range(allowed + 1) if _within(typed, meant, slips)), None)


def _within(a: str, b: str, slips: int) -> bool:
    """Whether so many dropped, added, changed or swapped letters are enough."""
    if a == b or not slips:
        return a == b
    same = next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[same:], b[same:]
    rests = [(a[1:], b), (a, b[1:]), (a[1:], b[1:])]
    if a[:2] == b[1::-1]:
        rests.append((a[2:], b[2:]))
    return any(_within(x, y, slips - 1) for x, y in rests)
