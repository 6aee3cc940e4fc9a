"""The page in Chromium, by keyboard. Keys are sent without waiting, as a quick TA would send them."""

import json

import pytest

from tests.review.classroom import CLASS, RIGHT, RUBRIC, SWAPPED, explanations


@pytest.fixture
def open_page(page, serve):
    def open_page(room):
        page.goto(serve(room.server()).url)
        settle(page)
        return room

    return open_page


def settle(page):
    page.wait_for_selector("body[aria-busy=false]")


def keys(page, *typed):
    """Text is typed; `<Enter>` is that key."""
    for text in typed:
        page.keyboard.press(text[1:-1]) if text.startswith("<") else page.keyboard.type(text)
    settle(page)


def in_view(page):
    return page.inner_text("#answer h2")


def test_a_class_is_marked_by_keyboard_alone(page, room, open_page):
    open_page(room)
    assert (in_view(page), page.inner_text("#text")) == ("1a", "five or 7 m^2")
    assert page.inner_text("#remaining").startswith("10 answers to review")
    assert page.locator("#answer math").first.evaluate("node => node instanceof MathMLElement")
    keys(page, "e5 m^2")
    assert page.inner_text("#read-as") == "5 m²"
    assert "0 / 4 4 / 4" in page.inner_text("#question")
    keys(page, "<Enter>", "<Enter>")  # 1c: the idea that was found is ticked, and the other is missing
    assert in_view(page) == "2a"
    keys(page, "acGood, and clear.", "<Enter>", "ar1", "<Enter>", "a", "<Enter>")
    assert in_view(page) == "2b"
    keys(page, *["12", "<Enter>"] * 4, "o")
    page.wait_for_selector("text=Outputs written to")
    assert page.inner_text("#remaining").startswith("Nothing left")
    students = json.loads((room.out / "results.json").read_text(encoding="utf-8"))["students"]
    assert [student["total"] for student in students] == [11, 10.5, 9, 11]
    assert [student.parts["2a"].comment for student in room.graded().values()].count("Good, and clear.") == 3


def test_enter_alone_gives_no_zero(page, room, open_page):
    open_page(room)
    keys(page, "<Enter>")
    assert "Give the marks" in page.inner_text("#fault")
    keys(page, "lllll", "<Enter>")
    assert "press 0 for none" in page.inner_text("#fault")
    assert not room.log.exists()


def test_an_automatic_mark_is_overridden_with_a_deduction_and_undone(page, room, open_page):
    open_page(room)
    keys(page, "l", "9", "<Enter>")
    assert "from 0 to 4" in page.inner_text("#fault") and not room.log.exists()
    keys(page, "<Backspace>", "2,5", "dlay", "<Enter>")
    assert "layout" in page.inner_text("#charges") and not room.log.exists()
    keys(page, "<Enter>")
    assert room.graded()["s102"].questions[0].total == 2.5 - 1
    keys(page, "lu")
    assert (in_view(page), page.inner_text("#text"), room.marks("1b")["s102"]) == ("1b", "1000 W", 0)
    keys(page, "<Shift+U>")
    assert room.marks("1b")["s102"] == 2.5
    keys(page, "x")
    assert room.marks("1b")["s102"] == 0


def test_paper_is_marked_by_name_while_names_stay_hidden(page, room, open_page):
    open_page(room)
    keys(page, "lllll", "/castell", "<Enter>", "1", "<Enter>", "s100", "<Enter>", "a", "<Enter>")
    assert room.marks("2b") == {"s100": 2, "s101": None, "s102": 1, "s103": None}
    assert "Aalto" not in page.content()
    keys(page, "<Escape>", "n")
    assert "Kim Aalto (s100)" in page.inner_text("#rows")
    keys(page, "n")
    assert "Aalto" not in page.content()


def test_a_name_that_fits_two_students_marks_neither(page, room_of, open_page):
    room = open_page(room_of({"a": {"name": "Kim Aalto", **RIGHT}, "b": {"name": "Jun Kim", **RIGHT}}))
    keys(page, "/kim", "<Enter>")
    assert "2 students found" in page.inner_text("#listed")
    keys(page, "1", "<Enter>")
    assert not room.log.exists()


def test_one_student_is_taken_out_of_a_group(page, room, open_page):
    open_page(room)
    keys(page, "nllll")
    assert "2 students" in page.inner_text("#save")
    keys(page, "gBrandt", "<Enter>", "2", "<Enter>")
    assert room.marks("2a") == {"s100": None, "s101": 2, "s102": None, "s103": None}


def test_near_answers_show_what_is_added_and_what_is_left_out(page, room_of, open_page):
    open_page(room_of({"a": {"2a": "the air is not moving fast"}, "b": {"2a": "The air is moving fast"}}))
    assert page.locator("#rows mark:not(.gap)").all_inner_texts() == ["not"]
    assert page.get_attribute("#rows mark.gap", "title") == "Without: not"


def test_students_text_stays_text(page, room_of, open_page):
    text = "h rises & <b>q</b> too, so $\\frac{a}{b}$ <img src=x>"
    room = open_page(room_of({"a": {"name": "<i>Al</i>", "2a": text}}))
    script = room.desk.scripts["a"]
    keys(page, "nc", "<Escape>")
    assert page.text_content("#text") == script.answers["2a"] and "\\frac" in script.answers["2a"]
    assert page.text_content("#whose") == f"{script.name} (a)"
    assert page.locator("#text *, #whose *, #rows .typed *, img").count() == 0


def test_suggestions_are_confirmed_in_a_batch_but_for_one(page, room_of, open_page):
    room = room_of(explanations(20))
    for n in range(6):
        room.decide("2a", f"t{n:02}", marks=(3, 0)[n % 2])
    open_page(room)
    keys(page, "s", "<Enter>", "b", *["<ArrowRight>"] * 3, " ")
    assert "Confirm for 12 students" in page.inner_text("#dialog")
    keys(page, "<Enter>")
    marks = list(room.marks("2a").values())
    assert marks.count(None) == 1 and all(mark in (None, (3, 0)[n % 2]) for n, mark in enumerate(marks))


def test_a_draft_outlasts_a_look_elsewhere_and_a_new_download(page, room, open_page):
    open_page(room)
    keys(page, "1cHalf right", "<Escape>", "jlh")
    assert (page.input_value("#marks"), page.input_value("#comment")) == ("1", "Half right")
    room.hand_in(CLASS | {"s102": CLASS["s102"] | {"1a": "8 m^2 or 9 m^2"}})
    page.wait_for_selector("#text:has-text('8 m^2')")
    keys(page, "<Enter>")
    assert "nothing was saved" in page.inner_text("#fault") and not room.log.exists()
    keys(page, "<Enter>")
    part = room.graded()["s102"].parts["1a"]
    assert (part.marks, part.comment) == (1, "Half right")


def test_a_stale_decision_is_shown_and_can_be_kept(page, room_of, open_page):
    room = room_of({"a": {**RIGHT, "2a": "air"}})
    room.decide("2a", "a", marks=1.5)
    room.hand_in({"a": {**RIGHT, "2a": "more air"}})
    open_page(room)
    assert "gave 1.5" in page.inner_text("#previous")
    keys(page, "p", "<Enter>")
    assert room.marks("2a") == {"a": 1.5}


def test_a_broken_rubric_and_a_stopped_server_are_shown(page, room, serve):
    server = serve(room.server())
    page.goto(server.url)
    settle(page)
    room.rubric.write_text(RUBRIC.replace("h*A*dT", "h*Area*dT"), encoding="utf-8")
    page.wait_for_selector(".banner:has-text('exam.yaml:11')")
    server.shutdown()
    server.server_close()
    keys(page, "1", "<Enter>")
    page.wait_for_selector(".banner:has-text('Start it again')")
    assert page.input_value("#marks") == "1" and not room.log.exists()


def test_a_long_list_holds_only_the_rows_in_sight(page, room_of, open_page):
    open_page(room_of({f"s{n}": RIGHT for n in range(300)}))
    keys(page, "<End>")
    assert page.text_content("#whose") == "Script 300"
    assert "Script 300" in page.inner_text("[aria-selected=true]") and page.locator(".row").count() < 30


def test_space_scrolls_a_long_answer(page, room_of, open_page):
    open_page(room_of({"a": {"2a": "the air moves\n" * 60}}))
    keys(page, " ")
    assert page.locator("#text").evaluate("text => text.scrollTop") > 100


def marked_statements(page):
    return page.locator("#working mark").evaluate_all("marks => marks.map(m => [m.dataset.parts, m.textContent])")


def test_a_statement_of_a_working_is_reassigned_by_keyboard(page, room_of, open_page):
    room = open_page(room_of({"a": {"panel": SWAPPED}}))
    keys(page, "h")
    assert [(part, text[-5:]) for part, text in marked_statements(page)] == [("1a", "6 m^2"), ("1b", " 50 W")]
    keys(page, "w", "<ArrowUp>", "<Enter>", "<Enter>")
    assert page.inner_text("#working .current").endswith("1200 W")
    assert room.marks("1b") == {"a": 4}


def test_any_selected_text_can_be_the_statement(page, room_of, open_page):
    room = open_page(room_of({"a": {"panel": SWAPPED}}))
    page.click("#parts >> text=1b")
    settle(page)
    page.locator(".statement", has_text="1200 W").evaluate(
        "({firstChild: text}) => getSelection().setBaseAndExtent(text, text.length - 6, text, text.length)"
    )
    keys(page, "w", "<Enter>")
    assert marked_statements(page)[1] == ["1b", "1200 W"]
    assert room.marks("1b") == {"a": 4}
