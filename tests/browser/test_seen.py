"""The words that the site adds to its committed pages: widgets, legends, and answers of scripts."""

import re
from pathlib import Path

import pytest
from lxml import html

from generator import __version__
from generator.publish import contents
from generator.publish.presentation.legends import WITH_LEGEND, legend
from generator.publish.presentation.widgets import WIDGETS
from tests.snapshots import colour_name, line_style, sections

WORDS_OF = Path(__file__).with_name("words.js").read_text(encoding="utf-8")
READ = f"(part) => {{ {WORDS_OF}; return wordsOf(part); }}"
READ_MARKUP = f"""(markup) => {{ {WORDS_OF};
  return wordsOf(new DOMParser().parseFromString(`<body>${{markup}}`, "text/html").body);
}}"""
#: Sets a legend into the page, and gives each entry's words and the style of its sample.
READ_LEGEND = f"""(markup) => {{ {WORDS_OF};
  const article = document.querySelector("article");
  article.innerHTML = markup;
  return [...article.querySelectorAll("li")].map(({{ children: [sample, words], className }}) => {{
    const style = getComputedStyle(sample);
    return {{
      when: className, sample: wordsOf(sample), words: wordsOf(words),
      ink: style.color, fill: style.backgroundColor, border: style.borderTopColor,
      line: sample.matches(".arrow") && ["--width", "--dash", "--period"].map(
        (name) => Number.parseFloat(style.getPropertyValue(name))),
    }};
  }});
}}"""

#: For each form: its page, the part that answers, and the addresses that ask.
QUESTIONS = {
    "locate": (
        "locate.html",
        "#answer",
        [
            *("p=53214", "p=213&to=(1 3)", "p=12", "p=(2 3)(4 5)&n=13", "p=(1 2)&n=36"),
            *("p=257", "p=355&n=9&to=21"),
            *(
                "p=(1 2)(1 3)",
                "p=Permutation(1, 2)",
                "p=(3, 2, 1)",
                "p=1",
                "p=1 1",
                "p=21&n=x",
                "p=21&to=321",
            ),
        ],
    ),
    "large-n": (
        "large-n.html",
        "#computed",
        ["n=4", "n=20&weight=20", "n=4&weight=9", "n=x", "n=1001", "n=4&weight=x"],
    ),
    "route-form": (
        "network.html",
        "#route-answer",
        [
            *("start=1234&goal=2143&failed=(2, 1, 3, 4)", "start=(1 9)&goal=()&failed=(2 3)"),
            "start=123&goal=312&failed=213, 321",
            *(f"start=123&goal=213&cut={text}" for text in ("213 123", "123 132", "123")),
            *(
                f"start=4321&goal=2143&failed={text}"
                for text in [
                    *("2134; 3214", "(1 2)(1 3)", "(1 2),(3)", "4321", "213", "2134, 7", "down"),
                    *("0,1,2,3%0A2134", "[[2, 1, 3, 4], [3, 2, 1, 4]]", "(1 101)"),
                ]
            ),
        ],
    ),
    "route-map": (
        "network.html",
        "#failure-map .outcome",
        [
            "from=1234&to=2143&avoid=2134&links=1234-3214",
            "from=1234&to=2143&avoid=2134 3214 4231",
            "from=x",
        ],
    ),
    "vertex": ("n06/gamma.html", ".panel", ["v-35", "v-255"]),
}
#: Notes each change within a live region of the atlas, which a screen reader would speak.
LISTEN = """() => {
  window.heard = [];
  const note = (changes) => heard.push(...changes.map((change) => change.target.textContent));
  for (const region of document.querySelectorAll("[role=status], article [aria-live]")) {
    new MutationObserver(note).observe(region, { childList: true, subtree: true });
  }
}"""
GO_TO = """(address) => new Promise((done) => {
  addEventListener("hashchange", () => setTimeout(done), { once: true });
  location.hash = address;
})"""


@pytest.mark.parametrize("name", WIDGETS)
def test_widget(name, visit, seen):
    markup = WIDGETS[name]()
    seen(f"widgets/{name}", visit("about:blank").evaluate(READ_MARKUP, markup) + "\n")


def hexadecimal(rgb):
    *channels, opacity = [*map(int, re.findall(r"\d+", rgb)), 1][:4]
    return "#{:02x}{:02x}{:02x}".format(*channels) if opacity else "none"


def legend_entry(when, sample, words, ink, fill, border, line):
    if line:
        width, dash, period = line
        look = line_style(hexadecimal(ink), width, (dash, period - dash) if period > dash else ())
    else:
        look = "box in {}, framed in {}".format(*map(colour_name, map(hexadecimal, (fill, border))))
    return f"{words}\n    {'; '.join(filter(None, [look, sample, when]))}"


def test_legends(visit, seen):
    """An entry is listed under the first drawing that has it."""
    page, known, texts = visit("n03/lambda.html"), set(), {}
    for name, n in [*((name, 6) for name in WITH_LEGEND), ("gamma", 8)]:
        entries = [legend_entry(**each) for each in page.evaluate(READ_LEGEND, legend(name, n))]
        new = [entry for entry in entries if entry not in known]
        texts[f"{name} {n}: {len(entries)} entries"] = "\n".join(new)
        known.update(new)
    seen("figures/legends", sections(texts))


@pytest.mark.parametrize("name", QUESTIONS)
def test_answers(name, visit, seen):
    address, selector, questions = QUESTIONS[name]
    page, answers = visit(address), {}
    answer = page.locator(selector).first
    page.evaluate(LISTEN)
    for question in questions:
        page.evaluate("heard.length = 0")
        page.evaluate(GO_TO, question)
        answer.get_by_text("Computing").wait_for(state="detached")
        if question == "n=4":
            answer.locator("summary").click()
            answer.locator("ol").wait_for()
        drawn = " | ".join(answer.locator("svg text").all_text_contents())
        heard = page.evaluate("heard")
        assert len(heard) + answer.get_by_role("alert").count() == 1, "one sentence is announced"
        lines = answer.evaluate(READ), drawn, *(f"‹{sentence.strip()}›" for sentence in heard)
        answers[question] = "\n".join(filter(None, lines))
        if "4321" in question:  # these are about the reading, and all have the same routes
            answers[question] = re.sub(r"(?s)\nRoutes that share.*", "", answers[question])
    seen(f"scripts/{name}", sections(answers))


def test_the_tools_of_a_tree(visit, seen):
    page = visit("n07/gamma.html", width=375)
    parts = {part: page.locator(part).first for part in (".size-bar", ".tools", ".overview")}
    shown = {part: re.sub(r"\d+ ?%", "… %", each.evaluate(READ)) for part, each in parts.items()}
    field = page.get_by_role("textbox", name="Find a box")
    for text in "355", "(2 3 1)", "27", "752":
        field.fill(text)
        field.press("Enter")
        shown[f"find {text}"] = page.locator(".finder p").evaluate(READ)
    seen("scripts/tree", sections(shown))


def test_the_nodes_of_the_map(visit, seen):
    page = visit("network.html")
    page.get_by_role("button", name="1234, start").click()
    names = page.locator(".live [data-node]").evaluate_all("all => all.map((x) => x.ariaLabel)")
    shown = {"names": "\n".join(name for name in names if "," in name)}
    shown["the start is chosen"] = page.locator("#failure-map .note").evaluate(READ)
    page.get_by_label("their link").check()
    page.get_by_role("button", name="1234, start").click()
    shown["one end of a link is chosen"] = page.locator("#failure-map .note").evaluate(READ)
    seen("scripts/route-map-nodes", sections(shown))


def test_the_lessons(visit, seen):
    page = visit("index.html", reduced_motion="reduce")
    reading, best = page.locator(".reading"), page.get_by_role("button", name="Best move")
    shown = {
        "tiles": page.locator(".puzzle .tiles").evaluate(READ),
        "start": reading.evaluate(READ),
    }
    for title, clicks in [
        ("a good swap", [best]),
        ("a bad swap", [page.locator(".puzzle .tile").nth(3)]),
        ("one to go", [best] * 3),
        ("sorted", [best]),
        ("back to the start, and sorted at best", [page.locator("[name=undo]")] * 6 + [best] * 4),
    ]:
        for button in clicks:
            button.dispatch_event("click")
        shown[title] = f"{reading.evaluate(READ)}\n‹{page.text_content('#announcer')}›"
    seen("scripts/lessons", sections(shown))


def test_the_steps_of_the_stepper(visit, seen):
    page = visit("algorithms.html#n=6&step=x", reduced_motion="reduce")
    shown = {"a wrong address": page.locator(".notice").evaluate(READ)}
    for step, moment in enumerate(page.locator(".moment").all()):
        shown[f"step {step}"] = moment.evaluate(READ).replace("\n", " | ")
    seen("scripts/stepper", sections(shown))


def letters(text):
    return re.sub(r"[^a-z]", "", text.lower())


def added_words(site, name):
    """The tooltips of a built page, and the words that neither its Markdown nor a widget has."""
    stored = letters((site / f"pages/{name}.md").read_text(encoding="utf-8"))
    (article,) = html.parse(site / f"html/{name}.html").xpath("//article")
    elsewhere = (
        ".//svg | .//pre | .//math | .//style | .//noscript | .//form | .//*[@class='legend'] | "
    )
    elsewhere += " | ".join(f".//*[@id='{widget}']" for widget in WIDGETS)
    for part in article.xpath(elsewhere):
        part.drop_tree()
    texts = article.xpath(".//text() | .//@aria-label | .//a/@title")
    added = [text for text in texts if letters(text) not in stored]
    added += [f"{term.text_content()} ‹{term.get('title')}›" for term in article.iter("abbr")]
    return [" ".join(text.replace(__version__, "VERSION").split()) for text in added]


def test_what_the_presentation_adds(default_site, seen):
    names = [page.name for page in contents.PAGES]
    names += [f"n06/{page.name}" for page in contents.SIZE_PAGES]
    added = {text for name in names for text in added_words(default_site, name)}
    seen("widgets/presentation", "".join(f"{text}\n" for text in sorted(added)))
