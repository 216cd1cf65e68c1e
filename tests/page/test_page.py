"""Opens exported pages in Chromium, as a student would. Usage: test_page.py PROGRAM"""

import base64
import json
import math
import subprocess
import sys
import tempfile
import time
import unittest
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from browser import act_as_phone, chromium, requests_made
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

PROGRAM = Path(sys.argv[1]).resolve()
HOSTILE = "</script><!--<script><img src=x onerror=alert(1)> \"&amp;' %1 url(#a) </title></style>"
FIRST = {
    "format": "invmass-scene", "version": 3, "title": "Two kaons",
    "notes": "Their energies add up to {energy_sum:4} GeV.", "try": "Slow it down.",
    "particles": [{"species": "kaon", "E": 2, "eta": 0.5}, {"species": "kaon", "E": 3, "phi": 1}],
    "question": {"ask": "What does M do?", "choices": ["It falls.", "It rises.", "It stays."], "answer": 2,
                 "why": "Because it is now {m_exact:5} GeV.", "move": {"slider": "E1", "to": 7.77}},
    "controls": ["E1"], "sliders": {"E1": {"range": [1, 8]}}, "view": {"name": "mass-eta"}}
SECOND = FIRST | {
    "title": HOSTILE, "notes": HOSTILE, "try": HOSTILE,
    "question": {"ask": HOSTILE, "choices": [HOSTILE, "no"], "answer": 1, "why": HOSTILE},
    "sliders": {"E1": {"range": [2, 8], "log": True}}, "left_out": ["terms"],
    "view": {"name": "mass-eta", "plots": {"mass-eta": {"notes": [{"text": HOSTILE, "x": 0.5, "y": 0.5}]}}}}


def invmass(*arguments: str | Path) -> str:
    return subprocess.check_output([PROGRAM, *arguments], text=True)


def evaluated(energy: str) -> Any:
    return json.loads(invmass("eval", "-p", f"kaon,E={energy},eta=0.5", "-p", "kaon,E=3,phi=1", "--json"))


class PageTest(unittest.TestCase):
    """One browser and one course serve all the tests, since each takes seconds to make."""

    browser: Any
    folder: Path
    page: Path

    @classmethod
    def setUpClass(cls) -> None:
        held = ExitStack()
        cls.addClassCleanup(held.close)
        cls.folder = Path(held.enter_context(tempfile.TemporaryDirectory()))
        course = cls.folder / "week <b>3&amp;"
        course.mkdir()
        (course / "1.json").write_text(json.dumps(FIRST))
        (course / "2.json").write_text(json.dumps(SECOND))
        cls.page = cls.folder / "course.html"
        invmass("page", course, "--lang", "en", "-o", cls.page)
        cls.browser = held.enter_context(chromium())
        act_as_phone(cls.browser)

    def setUp(self) -> None:
        self.open(self.page)

    def tearDown(self) -> None:
        self.assertEqual(requests_made(self.browser), [])
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, page: Path) -> None:
        self.browser.get("about:blank")
        requests_made(self.browser)
        self.browser.get(page.as_uri())
        self.assertEqual(requests_made(self.browser), [page.as_uri()])

    def find(self, selector: str) -> Any:
        return self.browser.find_element("css selector", selector)

    def count(self, selector: str) -> int:
        return len(self.browser.find_elements("css selector", selector))

    def place_on(self, selector: str, fraction: float) -> dict[str, float]:
        box = self.browser.execute_script(
            "arguments[0].scrollIntoView({block: 'center'}); return arguments[0].getBoundingClientRect()",
            self.find(selector))
        return {"x": box["x"] + fraction * box["width"], "y": box["y"] + box["height"] / 2}

    def touch(self, selector: str, *fractions: float) -> None:
        """Puts a finger on an element, and moves it through fractions of its width."""
        places = [[self.place_on(selector, fraction)] for fraction in fractions] + [[]]
        kinds = ["touchStart"] + ["touchMove"] * (len(fractions) - 1) + ["touchEnd"]
        # With times of its own the gesture is the same on a busy machine: a short tap, or a drag too slow
        # to be a fling, which the next tap would only stop.
        pause = 0.5 if len(fractions) > 1 else 0.02
        began = time.time() - pause * len(kinds)
        for step, (kind, points) in enumerate(zip(kinds, places)):
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {
                "type": kind, "touchPoints": points, "timestamp": began + step * pause})

    def wait_for(self, value: str) -> None:
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: self.find("[data-part=value]").text == value)

    def check_numbers(self) -> str:
        """Holds the masses on show against eval, and returns the slider's energy."""
        energy: str = self.find("[data-part=value]").text.removesuffix(" GeV")
        expected = evaluated(energy)
        for name in ["m_exact", "m_order0", "m_order1", "m_order2"]:
            shown = float(self.find(f"[data-number={name}]").text)
            self.assertTrue(math.isclose(shown, expected[name], rel_tol=5e-6), (name, shown, expected[name]))
        self.assertIn(f"add up to {float(energy) + 3:#.4g} GeV", self.find("[data-part=notes]").text)
        # Until the question is answered or the slider moves, the particles stand in the plot's place.
        self.assertIn("p = 1.94 GeV" if energy == "2" else f"{expected['m_exact']:.6g}",
                      self.find("svg").get_attribute("aria-label"))
        return energy

    def test_a_finger_moves_the_slider_and_answers(self) -> None:
        self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)
        self.assertEqual(self.check_numbers(), "2")
        self.assertEqual(self.count("#lesson1 g[id$=exact]"), 0)
        self.assertNotIn("Because", self.find("body").text)

        self.touch("input[type=range]", 0.16, 0.3, 0.5, 0.6)
        WebDriverWait(self.browser, 30, 0.05).until(
            lambda _: float(self.find("[data-part=value]").text.split()[0]) > 5)
        self.check_numbers()
        self.assertEqual(self.count("#lesson1 g[id$=exact]"), 1)

        self.touch("input[type=radio]", 0.5)
        self.wait_for("7.77 GeV")
        self.check_numbers()
        shown = self.find("section").text
        self.assertIn("Not quite. The answer: It rises.", shown)
        self.assertIn(f"Because it is now {evaluated('7.77')['m_exact']:#.5g} GeV.", shown)
        self.assertIn("Try this: Slow it down.", shown)

        reason = self.find(".why").text
        self.find("input[type=range]").send_keys(Keys.HOME)
        self.assertEqual(self.check_numbers(), "1")
        self.assertEqual(self.find(".why").text, reason)

    def test_the_keys_do_the_same(self) -> None:
        self.find("input[type=range]").send_keys(Keys.HOME, Keys.RIGHT)
        self.assertEqual(self.check_numbers(), "1.2")
        self.assertEqual(self.find("input[type=range]").get_attribute("aria-valuetext"), "1.2 GeV")
        for key in [Keys.TAB, Keys.TAB, Keys.DOWN]:  # past the folded formula
            self.browser.switch_to.active_element.send_keys(key)
        self.assertNotIn("Because", self.find("section").text)
        self.browser.switch_to.active_element.send_keys(Keys.ENTER)
        self.wait_for("7.77 GeV")
        self.assertIn("Right: It rises.", self.find("section").text)

    def test_a_teachers_words_stay_text(self) -> None:
        self.find("#lesson2 input[type=radio]").click()
        self.find("#lesson2 input[type=range]").send_keys(Keys.END)
        self.assertEqual(self.browser.title, "week <b>3&amp;")
        for selector in ["h2", "[data-part=notes]", "legend", "label span", ".right", ".why", ".task"]:
            self.assertIn(HOSTILE, self.find("#lesson2 " + selector).text)
        self.assertIn("</script><!--<script>", self.find("#lesson2 svg").get_attribute("textContent"))
        self.assertEqual([self.count(tag) for tag in ["section", "script", "img", "style"]], [2, 3, 0, 1])
        ids = self.browser.execute_script("return [...document.querySelectorAll('[id]')].map(one => one.id)")
        self.assertEqual(len(ids), len(set(ids)))

    def test_without_scripts_it_shows_the_first_pictures(self) -> None:
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.setScriptExecutionDisabled",
                        {"value": False})
        self.open(self.page)
        self.assertEqual(self.check_numbers(), "2")
        self.assertTrue(self.find("#lesson2 svg").size["width"] > 300)
        self.assertFalse(self.find("input[type=range]").is_displayed())
        self.assertIn("B: It rises.", self.find("#answers").text)

    def test_printed_it_is_a_worksheet(self) -> None:
        self.find("input[type=radio]").click()
        self.wait_for("7.77 GeV")
        sheet = self.folder / "sheet.pdf"
        sheet.write_bytes(base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {})["data"]))
        pages = subprocess.check_output(["pdftotext", "-layout", sheet, "-"], text=True).split("\f")[:-1]
        self.assertEqual(len(pages), 3)
        for words in ["Two kaons", "add up to 5.000 GeV", "It stays.", "Give your reason"]:
            self.assertIn(words, pages[0])
        for words in ["Because", "The answer"]:
            self.assertNotIn(words, pages[0])
        self.assertRegex(pages[2], r"(?s)Answers.*B: It rises\..*Because")

    def test_hidden_answers_are_not_in_the_file(self) -> None:
        scene, page = self.folder / "scene.json", self.folder / "hidden.html"
        scene.write_text(json.dumps(FIRST))
        invmass("page", "--scene", scene, "--answers", "hide", "--lang", "de", "-o", page)
        text = page.read_text()
        self.assertEqual([text.count(words) for words in ["Because", "data-answer", "It rises."]], [0, 0, 1])
        self.open(page)
        self.assertEqual(self.find("html").get_attribute("lang"), "de")
        self.find("input[type=radio]").click()
        self.wait_for("7,77 GeV")
        self.assertIn("Vergleichen Sie", self.find("section").text)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[2:])
