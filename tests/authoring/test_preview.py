"""The preview, in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from grader.errors import GraderError
from grader.jobs.check import check
from grader.review.preview.routes import Preview

expect.set_options(timeout=20_000)


@pytest.fixture
def show(page, serve):
    def show(rubric, **options):
        server = serve(Preview(rubric, **options).server())
        page.goto(server.url)
        return server

    return show


def edit(path, old, new):
    """As editors save: beside the file, and then over it."""
    text = path.read_text("utf-8")
    assert old in text
    path.with_suffix(".tmp").write_text(text.replace(old, new), "utf-8")
    path.with_suffix(".tmp").replace(path)


def test_a_save_shows_at_once_and_loses_nothing_that_was_typed(page, show, wall):
    show(wall)
    expect(page.locator(".solution")).to_contain_text("720")
    field = page.get_by_label("Answer to 1b")
    field.fill("1200 W")
    field.press("Home")
    expect(page.locator("[data-part='1b'] .verdict")).to_contain_text("Not right")
    edit(wall, "T_in: 18", "T_in: 28")
    expect(page.locator(".solution")).to_contain_text("1200")
    expect(page.locator("#total")).to_have_text("3 / 5")
    expect(page.locator(".node .part[data-verdict=correct]")).to_have_text("1b")
    edit(wall, "      - {id: 1a,", "      - {id: 1z, value: A, unit: m^2, marks: 1}\n      - {id: 1a,")
    expect(page.locator("#total")).to_have_text("3 / 6")
    page.keyboard.type("Q = ")
    page.reload()
    expect(field).to_have_value("Q = 1200 W")
    page.get_by_role("button", name="idea").click()
    page.get_by_label("Answer to 2a").fill("conduction")
    expect(page.locator("#total")).to_have_text("1 / 1")
    page.get_by_role("button", name="A brick wall").click()
    expect(field).to_have_value("Q = 1200 W")
    page.get_by_role("button", name="Clear").click()
    expect(field).to_have_value("")
    expect(page.locator("#total")).to_be_empty()


def test_faults_stand_over_the_last_good_solution(page, show, wall):
    show(wall)
    expect(page.locator("#health")).to_have_text("No faults")
    edit(wall, "(T_in - T_out)/R", "(T_inn - T_out)/R")
    expect(page.locator(".faults")).to_contain_text(re.compile(r"Line 19.*Did you mean T_in\?.*Q: \(T_inn - T_out\)/R"))
    expect(page.locator("#stale")).to_be_visible()
    expect(page.locator(".solution")).to_contain_text("720")
    edit(wall, "(T_inn - T_out)/R", "(T_in - T_out)/R\n    printed: {Q: 800 W}")
    expect(page.locator(".warnings")).to_contain_text(re.compile("Line 20.*printed as 800 W"))
    expect(page.locator("#stale")).to_be_hidden()
    expect(page.locator(".faults")).to_have_count(0)
    wall.unlink()
    expect(page.locator(".faults")).to_contain_text("cannot be opened")


def test_a_rubric_that_starts_broken_appears_once_its_table_is_mended(page, show, write):
    table = write("oil.csv", "T [degC],k [W/(m K)]\n20,0.2\n40,oops\n")
    rubric = """
        format: 1
        tables: {oil: {file: oil.csv}}
        questions:
          - {id: q, given: {T: 30 degC}, steps: {k: oil_k(T)}, parts: [{id: a, value: k, unit: W/(m K), marks: 1}]}
    """
    show(write("exam.yaml", rubric))
    expect(page.locator(".faults")).to_contain_text("oops")
    expect(page.locator("#nothing")).to_be_visible()
    edit(table, "oops", "0.3")
    expect(page.locator(".solution")).to_contain_text("0.25")


def test_the_graph_traces_a_step_and_switches_methods(page, show, wall):
    show(wall)
    expect(page.locator(".drawing .marked .part")).to_have_text(["1a", "1b"])
    page.locator("[data-name=k]").hover()
    assert [node.get_attribute("data-name") for node in page.locator(".node.traced").all()] == ["k", "R", "Q"]
    page.get_by_role("button", name="with-film").click()
    expect(page.locator("[data-name=Q] .value")).to_have_text("514.3 W")
    expect(page.locator(".solution")).to_contain_text("514.3")
    page.locator("#sheet").evaluate("sheet => sheet.scrollTop = 150")
    edit(wall, "h: 10", "h: 4")
    expect(page.locator("[data-name=Q] .value")).to_have_text("360 W")
    assert page.locator("#sheet").evaluate("sheet => sheet.scrollTop") == pytest.approx(150, abs=20)


def test_follow_through_is_explained_and_can_be_kept_as_a_test(page, show, wall):
    show(wall)
    page.get_by_text("Or type a whole working").click()
    page.get_by_label("The whole working").fill("R = 0.05 K/W\nQ = 300 W")
    expect(page.locator("[data-part='1b'] .verdict")).to_contain_text(re.compile("Follow-through.*Q = 300 W"))
    edit(wall, "    mistakes:", page.locator("#example").text_content() + "\n    mistakes:")
    assert (check(wall).faults, check(wall).examples) == ((), 1)


def test_one_students_numbers(page, show, own):
    rubric, roster = own
    show(rubric, roster=roster)
    expect(page.locator("[data-name=F] .value")).to_have_text("10 N")
    page.get_by_label("Numbers of student").fill("nobody")
    expect(page.locator("#trouble")).to_contain_text("there is no student nobody")
    expect(page.locator("#question")).to_be_hidden()
    page.get_by_label("Numbers of student").fill("77")
    expect(page.locator("[data-name=F] .value")).to_have_text("30 N")
    length = int(page.locator("[data-name=L] .value").text_content().removesuffix(" m"))
    page.get_by_label("Answer to a").fill(f"{30 * length} J")
    expect(page.locator("#total")).to_have_text("1 / 1")
    expect(page.locator("#trouble")).to_be_hidden()


def test_markup_stays_text_and_a_stopped_server_is_told(page, show, wall):
    edit(wall, "A wall of", "A <img src=x> wall of")
    server = show(wall)
    page.get_by_label("Answer to 1a").fill("<img src=y>")
    expect(page.locator("#example")).to_contain_text("<img src=y>")
    expect(page.locator(".prompt")).to_contain_text("<img src=x>")
    expect(page.locator("img")).to_have_count(0)
    server.shutdown()
    server.server_close()
    expect(page.locator("#trouble")).to_contain_text("Start it again")


def test_code_runs_only_when_allowed(write, tmp_path, wall):
    write("code.py", f"open({str(tmp_path / 'ran')!r}, 'w').close()")
    edit(wall, "title: Walls", "functions: code.py")
    [fault] = Preview(wall).status({})["faults"]
    assert "--allow-code" in fault["message"]
    assert not (tmp_path / "ran").exists()


def test_a_missing_file_is_refused_at_the_start(tmp_path):
    with pytest.raises(GraderError, match="grader new"):
        Preview(tmp_path / "exam.yaml")
