"""What the rules know of English. Every set holds words as `words.Reader` gives them."""

from functools import cache

from grader.marking.written.spelling import stem


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _stems(words: str) -> frozenset[str]:
    return frozenset(map(stem, words.split()))


# Small words, each under the one that stands for its group. Those of other languages only ever block an award.
_GROUPS = {
    "not": "not,nt,nto,never,cannot,cant,dont,doesnt,dosent,dosnt,doesent,isnt,arent,wont,wasnt,didnt,couldnt,wouldnt,"
    "shouldnt,hardly,barely,scarcely,rarely,seldom,nowhere,no longer,no way,by no means,≠,!=,=/=,/=,neq,\\ne,¬,"
    "niet,nicht,pas,inte,ikke,nao",
    "no": "no,none,nothing,without,w/o,nope,non,geen,kein,keine,sans",
    "except": "except,instead of,rather than,far from,anything but,other than,as opposed to,unlike,opposite of",
    "neither": "neither,nor",
    "maybe": "maybe,mabye,perhaps,possibly,probably,probaly,presumably,supposedly,allegedly,might,guess,guessing,"
    "unsure,uncertain,unclear,doubt,doubtful,questionable,debatable,wonder,idk,dunno,whether,either,sometimes,"
    "hopefully,respectively,vice versa,other way round,other way around,who knows,possible,not necessarily",
    "may": "may,could",
    "if": "if,unless,until,till",
    "false": "false,untrue,wrong,wrongly,incorrect,incorrectly,invalid,impossible,unlikely,unrealistic,unreasonable,"
    "unjustified,inappropriate,inapplicable,violated,fail,fails,failed,myth,misconception,nonsense,mistake,kidding,"
    "we drop,i drop,is dropped,abandon,abandoned,discard,discarded,give up,we relax,"
    "deny,reject,rejected,disagree,breaks down,scratch that,✗,❌,👎",
    "is": "is,was,=,≈,approx,it's,that's,stays,remains,becomes,gets",
    "are": "are,were,be,been,being,stay,remain,remaining,become,get,getting,kept",
    "does": "do,does,did,will,would,shall,should,must,can,has,have,had,having",
    "the": "the,an,its,their,this,these,those,any,all,both,each,our,my",
    "it": "it,they,we,i,you,there,i'm,we're,them",
    "what": "what,why,how",
    "also": "also,very,much,always,only,just,still,too,well,quite,almost,nearly,about,roughly,approximately,really,"
    "actually,basically,essentially,practically,generally,typically,usually,slightly,somewhat,clearly,definitely,"
    "certainly,obviously,significantly,greatly,strongly,sharply,rapidly,slowly,quickly,gradually,steadily,indeed,"
    "completely,entirely,totally,here,everywhere,throughout,now,again,overall,however,itself,tend,tends,go,goes,"
    "keep,keeps,continue,continues,"
    "going,not only,no doubt,without doubt,without a doubt,more or less,of course,on the other hand,in contrast,"
    "e.g.,i.e.,etc,yes,wait,sorry,\\text,\\mathrm,\\left,\\right",
    "of": "of",
    "in": "in,for,at,on,inside,within,along,across,through",
    "with": "with,by,under,during,due to",
    "or": "or,and/or",
    "and": "and,&,+,as well as,plus",
    "but": "but,yet,although,though,whereas,while,whilst",
    "so": "so,therefore,thus,hence,then,which,where,meaning",
    "because": "because,since",
    "as": "as,when,once",
    ",": ",;,•,·,|,*",
    ":": ":,-,–,—,->,=>,→,⇒,\\rightarrow,\\to",
    ".": ".,!",
    "<": "<,<<,<=,≤,≪,\\le,\\leq,\\ll,\\lt",
    ">": ">,>>,>=,≥,≫,\\ge,\\geq,\\gg,\\gt",
}
SMALL_WORDS = {word: group for group, words in _GROUPS.items() for word in words.split(",") if word}
SMALL_WORDS |= {word: word for word in ("a", "to", "that", "than", "from", "into", ",", "?", "(", ")", "/", "\n")}
# These are fillers in an answer, but in `well insulated` or `one direction only` they are the point.
for _word in ("well", "only"):
    SMALL_WORDS[_word] = _word

SENTENCE_ENDS = frozenset(".?\n")
BREAKS = SENTENCE_ENDS | _set(", : ( ) / and but so because as")
VERBS = _set("is are does")
BELIEFS = _stems(
    "assume assumption think believe say said claim suppose treat true valid hold apply applicable case correct right "
    "sure certain know idea remember justified reasonable realistic mean agree expect clear "
    "evidence sign proof chance guarantee follow necessary"
)
FILLERS = VERBS | _set("the a it what also only well of in to that") | _stems("assume consider treat taken take")
NEGATORS = _set("not no neither except")
HEDGES = _set("maybe may if")
LIGHT = FILLERS | NEGATORS | HEDGES
RELATIONS = _set("than from to into with < > or")
GRAMMAR = LIGHT | BREAKS | RELATIONS | {"false"}
# Words about the answer, not about the problem: a clause of nothing else comments on the clauses around it.
REVERSALS = _stems("opposite reverse")
REMARKS = (
    GRAMMAR | BELIEFS | REVERSALS | _stems("above following below answer statement thing made make use way happen")
)

RISING = _stems("increase rise raise grow improve enhance climb")
FALLING = _stems("decrease drop fall reduce decline diminish worsen shrink")
UP = RISING | _stems("up higher greater larger bigger more better high large")
DOWN = FALLING | _stems("down lower smaller less fewer worse low small")
DIRECTIONS = UP | DOWN
COMPARISONS = DIRECTIONS | _stems("longer shorter thicker thinner hotter colder faster slower wider added doubled")
# `Shorter` is also said as `the length decreases` or `decreasing length`.
SAID_AS_A_TREND = {
    stem(word): {(trend, stem(size)) for trend in trends}
    for size, less, more in (("length", "shorter", "longer"), ("thickness", "thinner", "thicker"))
    for word, trends in ((less, FALLING), (more, RISING))
}
FIXED = _stems("constant uniform same unchanged fixed unaffected")
VARYING = _stems("vary change depend dependent fluctuate differ different")
DISMISSING = _stems("neglect ignore disregard omit exclude absent")
ABSENT = DISMISSING | {"no", "zero"}
PRESENT = _stems("significant important dominant dominate include considerable matter present")
# These negate what follows them, as `no` does.
LACKING = DISMISSING | {"no", "except"} | _stems("lack absence prevent avoid stop cease abandon discard")

# What can be said of a thing, before it or after it: `constant k`, `k is constant`.
FAMILIES = (DIRECTIONS, FIXED | VARYING, ABSENT | PRESENT)
PREDICATES = frozenset().union(*FAMILIES)
# A uniform temperature gradient is not a uniform temperature.
DERIVED = RISING | FALLING | _stems("gradient difference ratio change shield slope")

# What else a word commits the student to. These award nothing, but their opposites contradict it.
IMPLIED = dict.fromkeys(("steady", "stationary"), ("constant with time", "constant time"))

_PAIRS = (
    "steady stationary/transient; laminar/turbulent; hot hotter warm warmer/cold colder cool cooler; heating/cooling; "
    "faster fast quicker/slower slow; longer long/shorter short; thicker thick/thinner thin; before/after; "
    "above/below; top/bottom; inner internal/outer external; maximum/minimum; positive/negative; "
    "natural free/forced; series/parallel; open/closed; endothermic/exothermic; gain/loss; absorb/emit; "
    "expand/contract; tension/compression; 1d/2d 3d multid; </>; ideal/real; smooth/rough; heavier/lighter; "
    "stronger/weaker; subsonic/supersonic; viscous/inviscid; infinite/semiinfinite; isotropic/anisotropic; "
    "homogeneous/heterogeneous; upward/downward; clockwise/anticlockwise counterclockwise"
)
_OPPOSED = [(UP, DOWN), (FIXED, VARYING), (FIXED, RISING | FALLING), (ABSENT, PRESENT)]
_OPPOSED += [(_stems(pair.split("/")[0]), _stems(pair.split("/")[1])) for pair in _PAIRS.split(";")]
POLAR = frozenset().union(*(side for pair in _OPPOSED for side in pair))
_PREFIXES = ("non", "un", "in", "im", "ir", "il", "dis", "an", "a")


@cache
def opposites(word: str) -> frozenset[str]:
    """The words that turn a claim round when they stand in this one's place."""
    found: set[str] = set()
    for one, other in _OPPOSED:
        found |= other if word in one else one if word in other else set()
    if len(word) > 3:
        found |= {prefix + word for prefix in _PREFIXES}
        found |= {word[len(p) :] for p in _PREFIXES if word.startswith(p) and len(word) - len(p) > 4}
    return frozenset(found)
