import html

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.sheets.cells import Doubtful
from grader.sheets.html_text import html_to_text


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("<p>2&nbsp;&times;&nbsp;10<sup>6</sup> W</p>", "2 × 10^6 W"),
        ("10<sup>-</sup><sup><b>3</b></sup>", "10^-3"),
        ('10<span style="vertical-align: super;">6</span>', "10^6"),
        ("e<sup>-m x</sup>", "e^(-m x)"),
        ("20 <sup>o</sup>C", "20 °C"),
        ("T<sub>s</sub>A<sub>in,1</sub>", "T_s A_{in,1}"),
        ("<p>a = 1</p><p>b = 2<br/>c = 3</p><ul><li>d</li></ul>", "a = 1\nb = 2\nc = 3\nd"),
        ("<table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table>", "1 2\n3"),
        ("Bi<0.1 and a<b and c>d", "Bi<0.1 and a<b and c>d"),
        ("<p>x &lt;b&gt; 5</p>", "x <b> 5"),
        ('<img class="equation_image" src="x" data-equation-content="\\frac{a}{b}">', r"\(\frac{a}{b}\)"),
        ('<img alt="LaTeX: x&lt;10^6" src="x">', r"\(x<10^6\)"),
        ("<math><mfrac><mn>1</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></math>", "((1)/(x^2))"),
        ("<math><msup><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></msup></math>", "(a+b)^2"),
        (
            '<math><semantics><mi>x</mi><annotation encoding="application/x-tex">x</annotation></semantics></math>',
            r"\(x\)",
        ),
        ("<style>p {color: red}</style><!-- note --><p>5<o:p></o:p></p>", "5"),
        ("<p>&nbsp;</p>", ""),
        ("<b>" * 5000 + "5", "5"),
    ],
    ids=lambda text: text[:30],
)
def test_html_keeps_its_meaning(source, text):
    converted = html_to_text(source)
    assert converted == text
    assert not isinstance(converted, Doubtful)


@pytest.mark.parametrize("source", ['<p><img src="scan.png" alt="5 W"></p>', "<s>4 W</s> 5 W"])
def test_what_text_cannot_show_needs_a_person(source):
    assert isinstance(html_to_text(source), Doubtful)


@given(st.text("<>&/=\"' bpsu5;", max_size=30))
def test_escaped_text_comes_back(text):
    assert html_to_text(f"<p>{html.escape(text)}</p>") == " ".join(text.split())
