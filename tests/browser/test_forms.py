"""What holds for every form, as its reader sees it."""

from math import comb

import pytest
from playwright.sync_api import expect

from tests import truth

#: For each form: its page, its answer, a field, a text for it, and words of the answer to that.
FORMS = {
    "route": ("network.html", "#route-answer", "Goal", "3214", "route is 1234 → 3214"),
    "locate": ("locate.html", "#answer", "Permutation", "53214", "It takes 5 swaps"),
    "large n": ("large-n.html", "#computed", "n =", "1,000", "1498"),
}
PHONE = {"width": 375, "height": 600}


def submit(page, label, text):
    field = page.locator("article").get_by_role("textbox", name=label).first
    field.fill(text)
    field.press("Enter")


@pytest.mark.parametrize("form", FORMS)
def test_an_answer_has_its_own_link_and_goes_with_its_question(form, visit, served):
    address, part, label, text, words = FORMS[form]
    page = visit(served + address, permissions=["clipboard-read", "clipboard-write"])
    answer = page.locator(part)
    submit(page, label, text)
    expect(answer).to_contain_text(words)
    page.locator(".md-sidebar--secondary a.md-nav__link").last.click()
    answer.get_by_role("button", name="Copy the link").click()
    expect(answer.get_by_role("button", name="Copied")).to_be_visible()
    expect(answer.get_by_role("button", name="Copy the link")).to_be_visible()
    shared = visit(page.evaluate("navigator.clipboard.readText()"), **PHONE)
    expect(shared.locator(part).get_by_text(words)).to_be_in_viewport(ratio=1)

    field = page.locator("article").get_by_role("textbox", name=label).first
    submit(page, label, text)
    expect(answer).to_contain_text(words)
    expect(answer).to_have_css("opacity", "1")
    field.fill("12")
    expect(answer).not_to_have_css("opacity", "1")
    page.goto(served + "cite.html")
    page.go_back()
    expect(answer).to_contain_text(words)
    expect(field).to_have_value(text)

    submit(page, label, "")
    expect(answer.get_by_role("alert")).to_be_in_viewport()
    expect(answer).not_to_contain_text(words)


def test_notes_stand_above_the_answer(visit):
    for question in "p=355", "p=257&to=21":
        answer = visit(f"locate.html#{question}", **PHONE).locator("#answer")
        expect(answer.locator("> :first-child")).to_have_class("note")
        expect(answer.locator(".note").first).to_be_in_viewport(ratio=1)


def test_the_same_sentence_is_announced_again(visit):
    page, texts = visit("network.html"), []
    for goal in "3214", "4231", "2134":
        submit(page, "Goal", goal)
        texts.append(page.text_content("#announcer"))
    assert texts[0] != texts[1] != texts[2]
    assert len({text.strip() for text in texts}) == 1


def test_a_route_comes_on_screen_and_prints_with_its_question(visit):
    page = visit("network.html", **PHONE)
    submit(page, "Goal", "3214")
    answer = page.locator("#route-answer")
    expect(answer.get_by_text("route is 1234 → 3214")).to_be_in_viewport(ratio=0.99)
    page.emulate_media(media="print")
    for words in "From 1234 to 3214.", "route is 1234 → 3214":
        expect(answer.get_by_text(words)).to_be_visible()


def test_enter_that_ends_a_composition_asks_nothing(visit):
    page = visit("locate.html")
    field = page.get_by_role("textbox", name="Permutation")
    field.fill("21")
    for mark in {"isComposing": True}, {"keyCode": 229}:
        field.dispatch_event("keydown", {"key": "Enter", **mark})
    expect(page.locator("#answer")).to_be_empty()


def test_a_long_count_is_whole_and_says_how_long_it_is(visit):
    page = visit("large-n.html#n=300&weight=300", **PHONE)
    digits = len(str(truth.permutations(300)[300]))
    assert page.locator(".exact").evaluate("count => count.scrollHeight <= count.clientHeight")
    page.locator(".count").evaluate("line => line.scrollIntoView()")
    expect(page.get_by_text(f"Exact, {digits} digits")).to_be_in_viewport(ratio=1)


def test_locate_names_the_field_that_it_cannot_use(visit):
    page = visit("locate.html")
    for question, words in [
        ("p=1 1", "in “Permutation”, the entry 1 is repeated"),
        ("p=21&to=1 1", "in “Route to”, the entry 1 is repeated"),
        ("p=21&to=257", "in “Route to”, '257' is an index string"),
        ("p=21&n=x", "in “n”"),
        ("p=257&n=x", "in “n”"),
        ("p=257&n=7", "needs n = 8 or more"),
        ("p=257&to=21", "“Route to” was not used"),
        ("p=22&n=5", "Size of the class for n = 5" + str(comb(4, 2))),  # swaps that leave 1 alone
    ]:
        page.evaluate("question => location.hash = question", question)
        expect(page.locator("#answer")).to_contain_text(words)
