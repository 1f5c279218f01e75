import json
import random
from math import factorial

import pytest
from playwright.sync_api import expect

import generator
from tests import brute
from tests.locate_cases import CASES, assert_answer, options_of
from tests.pages.expected_tables import compact

ASK = """(cases) => cases.map(({ text, n = "", to, zero_based, one_based, ...others }) => {
  const question = { ...others, p: text, n: String(n), to, zero: zero_based, one: one_based };
  const found = atlas.reader.attempt(() => atlas.locate(question), (message) => message);
  return JSON.stringify(found, (_, value) => (typeof value === "bigint" ? `${value}` : value));
})"""


def assert_as_in_python(case, answer):
    """The same answer, or a refusal in its own words."""
    try:
        found = vars(generator.locate(case["text"], **options_of(case)))
    except ValueError:
        assert isinstance(answer, str), case
        return
    counts = {key: str(found[key]) for key in ("cardinality", "shortest_paths", "routes")}
    extra = "cycle_of_1", "closed_cycles", "zero_based"
    fields = {key: value for key, value in (found | counts).items() if key not in extra}
    assert answer == json.loads(json.dumps(fields)), case


def test_the_table_of_cases(visit):
    answers = map(json.loads, visit("locate.html").evaluate(ASK, CASES))
    for case, answer in zip(CASES, answers, strict=True):
        assert_answer(case, answer)
        assert_as_in_python(case, answer)


def test_page_and_library_agree_on_random_input(visit):
    dice = random.Random(5)
    pieces = [*"01234a-.,; '()[]{}", "(1 2)", "[2,1]", "(3,4)", "12", ", size=4"]
    calls = "", "", "Permutation", "Cycles"
    cases = [
        {"text": dice.choice(calls) + "".join(dice.choices(pieces, k=dice.randint(1, 6)))}
        for _ in range(5000)
    ]
    splinters = [*pieces, *"\n\\&*=b", "\\,", "\\\\", ""]
    choices = {}, {}, {"zero_based": True}, {"one_based": True}, {"compose": "right-to-left"}
    choices += {"brackets": "cycles"}, {"brackets": "images"}, {"n": 6}, {"to": "(1,3,2)"}
    for case in dice.choices(CASES, k=5000):
        cut, text = dice.randint(0, len(case["text"])), case["text"]
        changed = text[:cut] + dice.choice(splinters) + text[cut + dice.randint(0, 2) :]
        cases.append({"text": changed, **dice.choice(choices)})
    for n in range(2, 200, 7):
        cases.append({key: str(dice.sample(range(1, n + 1), n)) for key in ("text", "to")})
    for case, answer in zip(cases, visit("locate.html").evaluate(ASK, cases), strict=True):
        assert_as_in_python(case, json.loads(answer))


def ask(page, text):
    page.get_by_role("textbox", name="Permutation").fill(text)
    page.keyboard.press("Enter")
    return page.locator("#answer")


def test_the_form_leads_to_the_vertex(visit):
    page = visit("locate.html")
    expect(ask(page, "(154.32)").locator("li").last).to_contain_text("1 2 3 4 5")
    shared = visit(page.url)
    shared.get_by_role("link", name="See the vertex 24").click()
    expect(shared.locator("#v-24.chosen")).to_be_in_viewport()


def test_an_index_string_leads_to_its_class(visit, run):
    page = visit("locate.html")
    for text, box, n in ("257", "257", 8), ("3 5 7", "257", 8), ("2468AA", "2468aa", 11):
        words, member, weight, least = ask(page, text).locator("dd").all_text_contents()
        entries = tuple(map(int, member.split()))
        assert (compact(brute.index_of(entries)), int(least)) == (box, n)
        assert int(weight) == generator.locate(entries).weight
        assert f"{words} One member is {member}." in run("locate", text).stderr
        assert page.locator("#answer p a").get_attribute("href") == f"n{n:02}/lambda.html#v-{box}"
    expect(ask(page, "2345").get_by_role("alert")).to_be_visible()
    page = visit("locate.html#p=257")
    page.locator("#answer p a").click()
    expect(page.locator("#v-257.chosen")).to_be_in_viewport()


def test_two_lines_are_typed_shown_and_shared(visit):
    page = visit("locate.html")
    field = page.get_by_role("textbox", name="Permutation")
    field.fill("3 1 2")
    page.keyboard.press("Shift+Enter")
    page.keyboard.type("1 2 3")
    expect(page.locator("#answer")).to_be_empty()
    assert field.evaluate("field => field.scrollHeight <= field.clientHeight + 1")
    page.keyboard.press("Enter")
    expect(visit(page.url).locator("#answer")).to_contain_text("2 3 1")


def test_the_choices(visit):
    page = visit("locate.html")
    answer = ask(page, "(1 2)(1 3)(1 4)")
    expect(answer.locator("dd")).to_have_text(["2 3 4 1 = (1 2 3 4)", "4 1 2 3 = (1 4 3 2)"])
    expect(answer.get_by_role("alert")).to_have_count(0)
    answer.get_by_role("link", name="2 3 4 1").click()
    expect(answer).to_contain_text("It takes 3 swaps")
    page.get_by_label("Cycles that overlap").select_option("right-to-left")
    expect(answer).to_contain_text("4 1 2 3")
    expect(ask(page, "foo")).to_contain_text("from a = 10, which gives 15 24 24")
    expect(ask(page, "Permutation(1, 3)")).to_contain_text("Read counted from 0")
    page.get_by_label("Entries count from 0").check()
    page.get_by_label("Entries count from 1").check()
    expect(page.get_by_label("Entries count from 0")).not_to_be_checked()
    shared = visit(page.url)
    expect(shared.locator("#answer")).to_contain_text("3 2 1")
    expect(shared.get_by_label("Cycles that overlap")).to_have_value("right-to-left")


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("(3, 2, 1)", ["3 1 2", "3 2 1"]),
        ("[[2],[3],[1]]", ["1 2 3", "2 3 1"]),
        ("(4)(1 2)", ["1 3 2 4 5", "2 1 3 4"]),
        ("[[1, 2, 3], [2, 3, 1]]", ["2 3 1", "3 1 2", "3 1 2"]),
        ("(a b)", ["2 1", "1 2 3 4 5 6 7 8 9 11 10"]),
        ("1", ["1 2", "2 1"]),
    ],
)
def test_each_reading_is_offered_as_a_link(text, readings, visit):
    page = visit("locate.html", width=375, height=600)
    for number, images in enumerate(readings):
        links = ask(page, text).locator("dd a")
        expect(links).to_have_count(len(readings))
        expect(links.last).to_be_in_viewport()
        expect(links.nth(number)).to_contain_text(f"{images} = ")
        links.nth(number).click()
        expect(page.locator("#answer")).to_contain_text(f"List of images{images}Cycles")
        page.go_back()
        expect(page.get_by_role("heading", name="More than one reading")).to_be_visible()


def test_two_permutations_are_called_that(visit):
    alert = ask(visit("locate.html"), "53214, 21345").get_by_role("alert")
    expect(alert).to_contain_text("two permutations")


def test_beyond_the_built_range(visit):
    answer = ask(visit("locate.html"), str([*range(2, 1001), 1]))
    expect(answer).to_contain_text(str(factorial(999)))
    expect(answer).to_contain_text("no pages for n = 1000")


def test_markup_stays_text(visit):
    answer = ask(visit("locate.html"), "<b>21</b>")
    expect(answer).to_contain_text("'<b>21</b>'")
    expect(answer.locator("b")).to_have_count(0)
