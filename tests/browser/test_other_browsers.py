"""One short tour of the site in Firefox, and one in WebKit."""

import pytest

from tests.browser.other_browsers import eventually, firefox, webkit

ENTER = "\ue007"

#: The first match of a selector that has these words, and is on screen with nothing over it.
ON_SCREEN = """const [selector, words] = arguments;
return [...document.querySelectorAll(selector)].find((node) => {
  const { x, y, width, height } = node.getBoundingClientRect();
  const point = [x + Math.min(width / 2, 20), y + Math.min(height / 2, 10)];
  return node.textContent.includes(words) && node.contains(document.elementFromPoint(...point));
}) ?? null;"""

CENTRED = """const node = document.querySelector(arguments[0]);
if (!node?.closest("header")) node?.scrollIntoView({ block: "center" });
return node;"""


@pytest.mark.sweep
@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_tour(start, served, tmp_path):
    def script(text, *arguments):
        return eventually(lambda: send("ExecuteScript", script=text, args=arguments), arguments)

    def control(selector):
        (reference,) = script(CENTRED, selector).values()
        return reference

    def click(selector):
        """By its place on screen, since Firefox's driver cannot click an element of an SVG."""
        control(selector)
        box = script(
            "return document.querySelector(arguments[0]).getBoundingClientRect().toJSON()", selector
        )
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        steps = [{"type": "pointerMove", "x": x, "y": y}]
        steps += [{"type": step, "button": 0} for step in ("pointerDown", "pointerUp")]
        send("PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": steps}])

    def enter(selector, text):
        send("ElementClear", id=control(selector))
        send("ElementSendKeys", id=control(selector), text=text)

    with start(tmp_path) as send:
        send("SetWindowRect", width=1366, height=900)
        send("Navigate", url=f"{served}n06/gamma.html")
        click("#v-35")
        script(ON_SCREEN, ".panel dl", "642315")

        send("Navigate", url=f"{served}algorithms.html")
        click("[name=cut]")
        script(ON_SCREEN, ".sentence", "Cut at")

        enter(".md-search__input", "anticlockwise")
        script(ON_SCREEN, ".md-search-result__list h2", "Genus and planarity")
        enter(".md-search__input", "Theorem 8" + ENTER)
        script(ON_SCREEN, "article #theorem-8", "Theorem 8")

        for page, field, text, answer, words in [
            ("locate", "[name=p]", "53214", "#answer p", "It takes 5 swaps"),
            ("large-n", "#calculator [name=n]", "137", "#computed dd", "204"),
            ("network", "#route-form [name=goal]", "3214", "#route-answer p", "is 1234 → 3214"),
        ]:
            send("Navigate", url=f"{served}{page}.html")
            enter(field, text + ENTER)
            script(ON_SCREEN, answer, words)
