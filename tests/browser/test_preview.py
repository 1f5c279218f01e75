"""A page that is open while `serve --watch` runs."""

import pytest
from playwright.sync_api import expect

from tests.publish.preview.watching import watching
from tests.stand_in import append


@pytest.mark.sweep
def test_it_reloads_in_place_and_says_when_it_is_out_of_date(browser, tiny_project, tmp_path):
    guide = "templates/guide.md.jinja"
    append(tiny_project, guide, "\n## Part\n" + "\nA line.\n" * 200)
    with browser.new_context() as context:
        page = context.new_page()
        banner = page.locator("#preview-state")
        with watching(tiny_project, tmp_path / "scratch") as preview:
            page.goto(preview.address + "guide.html#part")
            expect(banner).to_have_text("Preview, not audited")
            page.evaluate("scrollTo(0, 2345)")
            append(tiny_project, guide, "Zebra")
            expect(page.locator("article")).to_contain_text("Zebra")
            page.wait_for_function("scrollY === 2345")
            append(tiny_project, "templates/assets/atlas.css", "article p { color: red }")
            expect(page.locator("article p").last).to_have_css("color", "rgb(255, 0, 0)")
            place = append(tiny_project, guide, "{{ nothing }}")
            expect(banner).to_contain_text(place)
            assert page.evaluate("scrollY") == 2345
        expect(banner).to_contain_text("has stopped")
