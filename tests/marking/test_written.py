"""Which ideas the rules award. The answers and their readings are model-labelled."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.marking.result import Verdict
from grader.marking.written.ideas import MAX_LENGTH
from grader.marking.written.mark import mark_manual, mark_text, ticked
from grader.rubric.kinds.bundled_ideas import BUNDLED
from grader.rubric.load import load_exam

RUBRIC = """
format: 1
deductions:
  assumptions: {each: 0.5, cap: 2}
questions:
  - id: q
    parts:
      - id: assume
        text: The wall is steady, with constant properties and one temperature.
        deduct: assumptions
        ideas:
          - {idea: S, phrases: [steady]}
          - {idea: K, phrases: [constant properties, constant conductivity, constant k]}
          - {idea: T, phrases: [isothermal, uniform temperature]}
      - id: trend
        prompt: Say whether efficiency decreases or effectiveness increases in a longer exchanger.
        text: One falls as the other rises.
        marks: 3
        ideas:
          - {idea: D, phrases: [efficiency decreases, efficiency drops], marks: 1}
          - {idea: U, phrases: [effectiveness increases, effectiveness rises]}
      - id: why
        prompt: Explain what the ribs are for.
        text: They add surface area, so convection carries more heat away.
        marks: 2
        ideas:
          - {idea: A, phrases: [surface area]}
          - {idea: C, phrases: [convection]}
      - {id: essay, text: Anything sensible., marks: 2}
      - {id: thirds, manual: [a, b, c], marks: 1}
      - {id: paper, manual: [Concludes, Describes], deduct: assumptions}
"""


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    path = tmp_path_factory.mktemp("written") / "exam.yaml"
    path.write_text(RUBRIC, encoding="utf-8")
    return load_exam(path).parts


def cases(part, table):
    """Each line holds the ideas to award (- for none), then the answer."""
    rows = (line.strip().split(None, 1) for line in table.strip().splitlines())
    return [(part, ideas.strip("-"), answer.replace("\\n", "\n")) for ideas, answer in rows]


ASSUMPTIONS = r"""
SKT steady, constant k, isothermal
SKT STEADY STATE. CONSTANT PROPERTIES. ISOTHERMAL.
SKT steady state constant properties isothermal wall
SKT - steady state\n- k = const.\n- uniform wall temperature
SKT 1. Steady state 2. Constant k 3. Isothermal
SKT 1) steady-state; 2) the conductivity of the brick is constant; 3) the temperature is uniform
SKT steady, const. k, iso-thermal
SKT steady, constant k, uniform temp
SKT steady, so nothing changes with time and the time constant is irrelevant; constant k; isothermal
SKT steady / constant k / isothermal
SKT steadystate, constant thermal conductivity, uniformly distributed temperature
SKT staedy, constent properites, isothermall
SKT We may assume steady conditions. The conductivity (k) is taken as constant. The wall can be treated as isothermal.
SKT Can assume steady state, properties are assumed to be constant, isothermal
SKT No radiation, steady state, no heat generation, constant k and an isothermal wall
SKT Steady state with no heat generation, constant k, isothermal
SKT Steady conduction with radiation neglected; constant k; isothermal
SKT steady (not transient), k is constant and does not depend on T, isothermal
SKT steady not transient, constant and uniform conductivity, isothermal
SKT steady state (nothing changes with time), k and h are constant, isothermal
SKT not only steady but also isothermal, with constant density and conductivity
SKT steady, k is more or less constant, isothermal. Radiation is not considered.
SKT steady, 1D, constant k, isothermal, no radiation, no contact resistance, homogeneous brick, infinite medium
SKT Assumptions: steady; k: constant; isothermal; we assume no radiation or convection
SKT steady, $k_{wall} = \text{const}$, isothermal
SKT Is it steady? I say it is steady. Constant k. Isothermal.
KT  unsteady, constant k, isothermal
KT  non-steady, constant k, isothermal
KT  non steady, constant k, isothermal
KT  un-steady, constant k, isothermal
KT  unstedy, constant k, isothermal
KT  not steady, constant k, isothermal
KT  We drop the steady state assumption. Constant k, isothermal.
KT  It isn’t steady, but k is constant and the wall is isothermal
KT  Steady state is not reached. Constant k. Isothermal.
KT  steady state no longer holds. Constant k. Isothermal.
KT  Constant k. Isothermal. It is not, in general, steady.
KT  Constant k. Isothermal. The flow is not\nsteady.
KT  Constant k. Isothermal. It is far from steady.
KT  Constant k. Isothermal. It cannot be modelled as steady.
KT  Constant k. Isothermal. Transient rather than steady.
KT  Constant k. Isothermal. The steady assumption is invalid.
KT  Constant k. Isothermal. Steady: no
KT  Constant k. Isothermal. Steady?
KT  Constant k. Isothermal. Steady, I guess.
KT  Constant k. Isothermal. Steady or not.
KT  Constant k. Isothermal. If the system is steady we are done.
KT  Constant k. Isothermal. It will take hours until it is steady.
KT  steady or unsteady, constant k, isothermal
KT  steady/transient, constant k, isothermal
KT  steady, constant k, isothermal, transient
KT  the wall warms steadily, constant k, isothermal
KT  a steady increase, constant k, isothermal
KT  study state, constant k, isothermal
KT  steamy, constant k, isothermal
KT  T_steady = 5, constant k, isothermal
KT  steady, although it changes with time, constant k, isothermal
KT  before steady state is reached, constant k, isothermal
KT  niet steady, constant k, isothermal
ST  steady, k is not constant, isothermal
ST  steady, non-constant k, isothermal
ST  steady, k ≠ const, isothermal
ST  steady, k != constant, isothermal
ST  steady, variable k, isothermal
ST  steady, constant k, isothermal, k varies with T
ST  steady, constant pressure and variable k, isothermal
ST  steady, k is high and h is constant, isothermal
ST  steady, constant h and k is 5, isothermal
ST  steady, constant flux, k = 3, isothermal
ST  steady, constant convection, isothermal
ST  steady, constant conduction, isothermal
ST  steady, the 300 K is constant, isothermal
ST  steady, the Stefan-Boltzmann constant and k, isothermal
ST  steady, isothermal, constant k or constant h
SK  steady, constant k, non-isothermal
SK  steady, constant k, anisothermal
SK  steady, constant k, isentropic
SK  steady, constant k, nonuniform temperature
SK  steady, constant k, uniform temperature gradient
SK  steady, constant k, the temperature is never uniform
SK  steady, constant k, isothermal or adiabatic
K   Neither steady nor isothermal. Constant k.
K   Constant k. It is not steady or isothermal.
K   Constant k. It is not steady and isothermal.
-   We cannot assume steady state, constant k and an isothermal wall
-   I did not assume:\n- steady state\n- constant k\n- isothermal
-   It is wrong to assume steady state, constant k, isothermal
-   steady state, constant k and an isothermal wall cannot be assumed
-   steady state, constant k, isothermal: none of these hold
-   Steady state. Constant k. Isothermal. All of the above are wrong.
-   not steady, constant k or isothermal
-   maybe steady, constant k, isothermal
-   steady, constant k, isothermal?
-   steady, constant k, isothermal (not sure)
-   steady, constant k, isothermal. I don't know.
-   what does steady, constant k, isothermal mean
-   steady isothermal constant conductivity uniform temperature steady constant properties constant k
-   is it steady, constant k, isothermal
-   steady laminar adiabatic isothermal radiation convection lumped constant k entropy flux
-   steady, laminar, adiabatic, isothermal, radiation, convection, entropy, flux
"""

TRENDS = r"""
DU efficiency decreases effectiveness increases
DU decreasing efficiency increasing effectiveness
DU A decrease in efficiency and an increase in effectiveness.
DU More passes decrease the efficiency and increase the effectiveness.
DU The efficiency of the exchanger dropped; its effectiveness, however, rose sharply.
DU Efficiency: decreases\nEffectiveness: increases
DU efficiency -> drops, effectiveness -> rises
DU efficiency decreses and efectiveness incrases
DU As the length increases, efficiency decreases and effectiveness increases
DU As the length increases efficiency decreases but effectiveness increases
DU If it gets longer the efficiency decreases and the effectiveness increases
DU Efficiency decreases with increasing length. Effectiveness increases as the area increases.
DU Efficiency decreases because the tip is not as hot, while effectiveness increases
DU Efficiency does not increase, efficiency decreases; effectiveness increases
DU I think the efficiency will decrease and the effectiveness would increase
DU efficiency keeps decreasing, effectiveness continues to increase
DU With increasing length efficiency drops and effectiveness rises
DU Increasing the length decreases the efficiency and increases the effectiveness
-  When the length decreases efficiency decreases
-  With decreasing length, efficiency drops and effectiveness rises
DU No, efficiency drops and effectiveness rises
D  efficiency decreases and effectiveness decreases
D  efficiency and effectiveness both decrease
D  More passes decrease efficiency and effectiveness
D  Efficiency decreases, effectiveness does not increase
D  Efficiency decreases but effectiveness doesnt increase
D  Efficiency decreases. Not sure about effectiveness.
D  Efficiency decreases and maybe effectiveness increases
D  Efficiency decreases. Effectiveness increases?
D  Efficiency decreases and ineffectiveness increases
U  Effectiveness increases, efficiency stays the same
U  inefficiency decreases, effectiveness increases
U  deficiency decreases, effectiveness increases
U  efficiency loss decreases, effectiveness increases
U  efficiency decreases and then increases. effectiveness increases
U  Efficiency decreases for thin ones and increases for thick ones. Effectiveness increases.
U  Efficiency decreases. Actually it increases. Effectiveness increases.
U  Efficiency decreases. Efficiency increases. Effectiveness increases.
U  Efficiency fails to decrease. Effectiveness increases.
U  Efficiency stops decreasing. Effectiveness increases.
U  There is no decrease in efficiency. Effectiveness increases.
U  Effectiveness increases without a decrease in efficiency
U  Effectiveness increases with efficiency
-  efficiency increases effectiveness decreases
-  increasing efficiency decreasing effectiveness
-  efficiency increases, effectiveness decreases
-  An increase in efficiency and a decrease in effectiveness
-  it increases efficiency and decreases effectiveness
-  the effectiveness decreases the efficiency increases
-  efficiency increases effectiveness
-  the effectiveness decreases the efficiency too
-  efficiency increases as the length decreases
-  decreasing the length changes the efficiency
-  efficiency increases with decreasing length
-  efficiency and effectiveness increase and decrease respectively
-  efficiency decreases and effectiveness increases, or vice versa
-  efficiency decreases or effectiveness increases
-  efficiency decreases or increases, effectiveness increases or decreases
-  efficiency increases/decreases, effectiveness increases/decreases
-  increase/decrease in efficiency
-  efficiency effectiveness increases decreases
-  efficiency decreases increases effectiveness
-  efficiency decreases increases effectiveness increases decreases
-  efficiency, decreases, effectiveness, increases
-  It is not true that efficiency decreases and effectiveness increases
-  I don't think efficiency decreases, or that effectiveness increases
-  Efficiency decreases and effectiveness increases, which is false
-  There is no evidence that efficiency decreases and effectiveness increases
-  It does not follow that efficiency decreases and effectiveness increases
-  One expects efficiency to decrease and effectiveness to increase, but the opposite happens
-  Rather than efficiency decreasing and effectiveness increasing, both stay put
-  the cost of efficiency decreases
-  In a shorter one efficiency decreases and effectiveness increases
-  Efficiency might decrease and effectiveness could increase
-  Does efficiency decrease and effectiveness increase
-  I am not sure whether efficiency decreases and effectiveness increases
-  Say whether efficiency decreases or effectiveness increases in a longer exchanger.
"""

EXPLANATIONS = """
AC They give more surface area for convection
AC The area of the surface is larger, which helps convective transfer
AC more surface area, more convection
A  They add surface area for conduction
A  They add surface area for convuction
A  They add surface area by convention
-  surface area convection
-  convection, conduction, radiation
"""


@pytest.mark.parametrize(
    ("part", "ideas", "answer"), cases("assume", ASSUMPTIONS) + cases("trend", TRENDS) + cases("why", EXPLANATIONS)
)
def test_only_ideas_that_are_asserted_are_awarded(parts, part, ideas, answer):
    result = mark_text(parts[part], answer)
    assert "".join(result.ideas) == ideas
    assert result.verdict is (Verdict.CORRECT if len(ideas) == len(parts[part].ideas) else Verdict.REVIEW)
    assert result.charges == ()


def one_idea(exam_of, idea):
    part = {"id": "p", "text": "Model.", "marks": 1, "ideas": [idea]}
    return exam_of(json.dumps({"format": 1, "questions": [{"id": "q", "parts": [part]}]})).parts["p"]


@pytest.mark.parametrize(
    ("idea", "right", "wrong"),
    [
        ("steady-state", "nothing, no change with time", "there is change with time"),
        ("steady-state", "time-independent", "time-dependent"),
        ("steady-state", "the process is stationary", "the air is stationary"),
        ("one-dimensional", "1-D conduction", "2-D conduction"),
        ("one-dimensional", "heat flow is one dimensional", "one-dimensional or two-dimensional"),
        ("constant-properties", "the properties don't change", "the properties do change"),
        ("negligible-radiation", "radiation can be neglected", "radiation cannot be neglected"),
        ("negligible-radiation", "radiation heat transfer is negligible", "radiation is non-negligible"),
        ("negligible-radiation", "ignoring convection and radiation", "ignoring convection but not radiation"),
        ("negligible-radiation", "radiation is not considered", "radiation is not negligible"),
        ("negligible-radiation", "without radiation", "without neglecting radiation"),
        ("negligible-radiation", "no convection or radiation", "no convection, only radiation"),
        ("negligible-radiation", "radiative losses are ignored", "no radiation shield"),
        ("negligible-radiation", "no radiation, convection dominates", "no radiation. Radiation dominates."),
        ("negligible-radiation", "radiation may be neglected", "radiation is significant convection negligible"),
        ("negligible-convection", "convection is neglected", "conduction is neglected"),
        ("no-heat-generation", "no internal heat generation", "uniform heat generation"),
        ("negligible-contact-resistance", "perfect thermal contact", "imperfect contact"),
        ("lumped", "Bi = 0.003 < 0.1", "Bi = 0.3 > 0.1"),
        ("lumped", "so the lumped model is valid", "so the lumped model does not hold"),
        ("semi-infinite", "a semi infinite solid", "an infinite solid"),
        ("black-body", "a blackbody", "a black box"),
        ("ideal-gas", "the gas is ideal", "a non-ideal gas"),
        ("incompressible", "incompresible flow", "compressible flow"),
        ("negligible-kinetic-energy", "kinetic and potential energy are negligible", "potential energy is negligible"),
        ({"idea": "x", "phrases": ["compressible"]}, "it is compressible", "it is incompressible"),
        (
            {"idea": "x", "phrases": ["copper better than steel"]},
            "copper is better than steel",
            "steel is better than copper",
        ),
        ({"idea": "x", "phrases": ["from hot to cold"]}, "from the hot side to the cold", "from cold to hot"),
        ({"idea": "x", "phrases": ["foam reduces loss"]}, "the foam reduces the losses", "the loss reduces the foam"),
        ({"idea": "x", "phrases": ["A increases"]}, "so A will increase", "so h will increase"),
        ({"idea": "x", "phrases": ["falls"]}, "It falls, as the gap grows", "The flux grows, as the gap falls"),
        (
            {"idea": "x", "phrases": ["falls"]},
            "It falls, since the area is the same",
            "The gap falls so the flux grows",
        ),
        ({"idea": "x", "phrases": ["larger"]}, "Without foam the loss is larger", "No sign the loss is larger"),
        ({"idea": "x", "phrases": ["not steady"]}, "it isn't steady", "it is steady"),
        ({"idea": "x", "phrases": ["température uniforme"]}, "Temperature uniforme", "pas de température uniforme"),
    ],
)
def test_phrases_are_told_from_their_near_misses(exam_of, idea, right, wrong):
    part = one_idea(exam_of, idea)
    assert mark_text(part, right).marks == 1
    assert mark_text(part, wrong).marks == 0


@pytest.mark.parametrize("name", BUNDLED)
def test_every_bundled_phrase_earns_its_idea_unless_denied(exam_of, name):
    part = one_idea(exam_of, name)
    for phrase in part.ideas[0].phrases:
        assert mark_text(part, f"We assume {phrase}.").marks == 1, phrase
        assert mark_text(part, f"We cannot assume {phrase}.").marks == 0, phrase
        assert mark_text(part, f"{phrase}?").marks == 0, phrase


def test_ideas_are_found_in_a_working_full_of_maths(parts):
    sums = r"$$R_{wall} = \frac{L}{k A} = \frac{0.2}{0.7 \cdot 12} = 0.0238 \text{ K/W}$$ so Q = 25/0.0238 = 1050 W"
    working = f"Assume steady state and constant k.\n{sums}\n" + f"Radiation does not matter.\n{sums}\n" * 30
    assert mark_text(parts["assume"], working + "The face is isothermal.").verdict is Verdict.CORRECT


def test_a_review_holds_the_certain_marks_and_keeps_the_key_to_itself(parts):
    result = mark_text(parts["trend"], "effectiveness rises")
    assert (result.verdict, result.marks, result.max) == (Verdict.REVIEW, 2, 3)
    assert "efficiency" not in result.reason.lower()


def test_a_blank_costs_one_deduction_per_idea(parts):
    result = mark_text(parts["assume"], " \n")
    assert (result.verdict, result.charges) == (Verdict.BLANK, ("assumptions",) * 3)
    assert mark_text(parts["trend"], "").charges == ()


def test_without_ideas_even_the_model_answer_goes_to_a_person(parts):
    result = mark_text(parts["essay"], "Anything sensible.")
    assert (result.verdict, result.marks) == (Verdict.REVIEW, 0)


@pytest.mark.parametrize("answer", ["", "see my sheet"])
def test_a_manual_part_always_goes_to_a_person(parts, answer):
    result = mark_manual(parts["paper"], answer)
    assert (result.verdict, result.marks, result.charges) == (Verdict.REVIEW, 0, ())


def test_ticked_ideas_come_to_marks_or_charges(parts):
    assert ticked(parts["trend"], ["U", "no longer listed"]) == (2, ())
    assert ticked(parts["thirds"], ["a", "b", "c"]) == (1, ())
    assert ticked(parts["paper"], ["Describes"]) == (0, ("assumptions",))


@pytest.mark.parametrize("unit", ["steady ", "not ", "or ", "maybe, ", "constant k not, ", "is it as if ", "x", "( "])
def test_repetition_up_to_the_limit_is_never_correct(parts, unit):
    assert mark_text(parts["assume"], "isothermal " + unit * (MAX_LENGTH // len(unit) - 20)).verdict is Verdict.REVIEW


def test_an_answer_past_the_limit_goes_to_a_person(parts):
    result = mark_text(parts["assume"], "steady, constant k, isothermal. " + "x" * MAX_LENGTH)
    assert (result.verdict, result.ideas) == (Verdict.REVIEW, ())
    assert "too long" in result.reason


WORDS = "efficiency effectiveness decreases increases not no or and as if is the of with maybe false ( ) , . : ? / \n"


@given(st.lists(st.sampled_from(WORDS.split(" ")) | st.text(max_size=4), min_size=1, max_size=14))
def test_no_answer_is_an_unread_zero(parts, words):
    result = mark_text(parts["trend"], " ".join(words) + " x")
    assert result.verdict in (Verdict.CORRECT, Verdict.REVIEW)
    assert result.marks == ticked(parts["trend"], result.ideas)[0]
