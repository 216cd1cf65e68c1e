"""Lessons on a page that has its answers."""

import json
import math
from pathlib import Path
from typing import Any

from selenium.webdriver.common.keys import Keys
from student import KAONS, Student, invmass, main, only_in_chromium

HOSTILE = "</script><!--<script><img src=x onerror=alert(1)> \"&amp;' %1 url(#a) </title></style>"
SECOND = KAONS | {
    "title": HOSTILE, "notes": HOSTILE, "try": HOSTILE,
    "question": {"ask": HOSTILE, "choices": [HOSTILE, HOSTILE], "answer": 2, "why": HOSTILE,
                 "feedback": [HOSTILE, ""]},
    "sliders": {"E1": {"range": [2, 8], "log": True}}, "left_out": ["terms"],
    "view": {"name": "mass-eta", "plots": {"mass-eta": {"notes": [{"text": HOSTILE, "x": 0.5, "y": 0.5}]}}}}


def evaluated(energy: str) -> Any:
    return json.loads(invmass("eval", "-p", f"kaon,E={energy},eta=0.5", "-p", "kaon,E=3,phi=1", "--json"))


class LessonsTest(Student):
    page: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.page = cls.export(cls.course("week <b>3&amp;", KAONS, SECOND))

    def setUp(self) -> None:
        self.open(self.page)

    def check_numbers(self) -> str:
        """Holds the masses on show against eval, and returns the slider's energy."""
        energy: str = self.text("[data-part=value]").removesuffix(" GeV")
        expected = evaluated(energy)
        for name in ["m_exact", "m_order0", "m_order1", "m_order2"]:
            shown = float(self.find(f"[data-number={name}]").text)
            self.assertTrue(math.isclose(shown, expected[name], rel_tol=5e-6), (name, shown, expected[name]))
        self.assertIn(f"add up to {float(energy) + 3:#.4g} GeV", self.text("[data-part=notes]"))
        # Until the question is answered, the particles stand in the plot's place.
        self.assertIn("p = 1.94 GeV" if energy == "2" else f"{expected['m_exact']:.6g}",
                      self.find("svg").get_attribute("aria-label"))
        return energy

    def test_a_finger_answers_and_then_moves_the_slider(self) -> None:
        self.assertEqual(*self.run_script("return ['scrollWidth', 'clientWidth'].map("
                                          "name => document.documentElement[name])"))
        self.swipe(self.place_on("[type=range]", 0.16), 150, 0)
        self.tap(".higher")
        self.assertEqual(self.check_numbers(), "2")
        self.assertEqual(self.count("#lesson1 g[id$=exact]"), 0)
        self.assertNotIn("Because", self.text("body"))

        self.tap("fieldset label")
        self.wait_for("7.77 GeV")
        self.check_numbers()
        self.assertEqual(self.count("#lesson1 g[id$=exact]"), 1)
        shown = self.text("section")
        self.assertIn("Not quite. The answer: It rises. No energy is lost. Because", shown)
        self.assertIn(f"Because it is now {evaluated('7.77')['m_exact']:#.5g} GeV.", shown)
        self.assertIn("Try this: Slow it down.", shown)

        reason = self.text(".why")
        self.swipe(self.place_on("[type=range]", 0.92), -110, 6)
        self.assertTrue(3 < float(self.check_numbers()) < 6)
        self.touch(self.place_on("[type=range]", 0.01))
        self.wait_for("1 GeV")
        self.tap(".higher")
        self.assertEqual(self.check_numbers(), "1.2")
        self.assertEqual(self.text(".why"), reason)
        self.tap("fieldset label:last-child")
        self.assertEqual(self.text(".replies"), "That is a boost.")

    @only_in_chromium
    def test_a_scroll_from_the_slider_only_scrolls(self) -> None:
        for value in ["2 GeV", "7.77 GeV"]:
            for share, across in [(0.1, 0), (0.5, 0), (0.95, 0), (0.3, 60), (0.7, -90)]:
                self.bring("fieldset", 420)
                start = self.place_on("[type=range]", share)
                height, picture = self.run_script("return scrollY"), self.find("svg")
                self.swipe(start, across, -200)
                self.assertGreater(self.run_script("return scrollY"), height + 100)
                self.assertEqual(self.text("[data-part=value]"), value)
                self.assertEqual(self.find("svg"), picture)  # not even drawn again
            self.tap("fieldset label")
            self.wait_for("7.77 GeV")

    def test_an_answer_shows_the_verdict_and_the_picture_and_moves_no_choice(self) -> None:
        four = self.course("four", KAONS | {"view": {"name": "overview"}})
        for page, plot, asked in [
                (self.export("--lesson", "z-to-muons"), "Mass against the parent", "300 GeV"),
                (self.export("--lesson", "validity"), "Error in the mass", "0.1%"),
                (self.export(four), "Mass against η", "7.77 GeV")]:
            for height in [440, 590]:
                self.open(page)
                self.bring("fieldset label", height)
                before = self.box("fieldset label")["top"]
                self.tap("fieldset label")
                self.wait_for(asked)
                self.assertAlmostEqual(self.box("fieldset label")["top"], before, delta=1)
                self.assertTrue(self.is_in_sight(".verdict"))
                self.assertIn(plot, self.find(".main svg").get_attribute("aria-label"))
                self.assertTrue(self.is_in_sight(".main svg", 0.15, 0.98))

    def test_nothing_covers_the_verdict_of_a_choice_at_the_screens_edge(self) -> None:
        page = self.export(self.course("long", KAONS | {"notes": "A long text. " * 30}, KAONS))
        for height in [60, 645]:
            self.open(page)
            self.bring("fieldset label", height)
            self.tap("fieldset label")
            self.wait_for("7.77 GeV")
            self.assertTrue(self.is_in_sight(".verdict") and self.is_in_sight(".main svg"))
        self.assertIn(f"M = {evaluated('7.77')['m_exact']:#.4g} GeV", self.text(".slider"))

    def test_the_other_picture_can_take_the_place_of_the_first(self) -> None:
        self.open(self.export("--lesson", "antiproton"))
        self.tap(".show-me")
        self.wait_for("5.62964 GeV")
        for has_collision in [1, 0]:
            self.tap(".swap")
            self.assertEqual(self.count(".main .play"), has_collision)
            self.assertTrue(self.is_in_sight(".main svg", 0.3, 0.98))

    def test_the_collision_plays(self) -> None:
        self.open(self.export("--lesson", "fixed-target"))
        picture = "document.querySelector('.play').parentElement.querySelector('[data-part]')"
        for answers in [False, True]:
            if answers:
                self.tap(".show-me")
                self.wait_for("10 GeV")
                self.tap(".lower")
            self.run_script(f"window.seen = []; window.watch = new MutationObserver(() => seen.push("
                            f"{picture}.innerHTML)); watch.observe({picture}, {{childList: true}})")
            self.tap(".play")
            self.wait_until(lambda: self.run_script("return new Set(seen).size") > 5)
            self.run_script("watch.disconnect()")
            self.assertEqual(self.text("[data-part=value]"), "10 GeV" if answers else "0 GeV")

    def test_links_lead_on_and_back(self) -> None:
        self.tap("#lesson1 .links [href='#lesson2']")
        self.assertTrue(self.is_in_sight("#lesson2 h2"))
        self.tap("#lesson2 .links a")
        self.assertTrue(self.is_in_sight("nav a"))
        self.tap("nav a")
        self.assertAlmostEqual(self.box("#lesson1")["top"], 0, delta=1)

    def test_the_keys_do_the_same(self) -> None:
        self.find(".play").send_keys(Keys.TAB)
        self.browser.switch_to.active_element.send_keys(Keys.DOWN)
        self.assertNotIn("Because", self.text("section"))
        self.browser.switch_to.active_element.send_keys(Keys.ENTER)
        self.wait_for("7.77 GeV")
        self.assertEqual(self.browser.switch_to.active_element.text, "Right: It rises.")
        for key in [Keys.TAB, Keys.TAB, Keys.HOME, Keys.RIGHT]:  # past the folded formula
            self.browser.switch_to.active_element.send_keys(key)
        self.assertEqual(self.check_numbers(), "1.2")
        self.assertEqual(self.find("input[type=range]").get_attribute("aria-valuetext"), "1.2 GeV")

    def test_a_teachers_words_stay_text(self) -> None:
        self.tap("#lesson2 fieldset label")
        self.find("#lesson2 input[type=range]").send_keys(Keys.END)
        self.assertEqual(self.browser.title, "week <b>3&amp;")
        for selector in ["h2", "[data-part=notes]", "legend", "label span", ".wrong", ".replies", ".why",
                         ".task"]:
            self.assertIn(HOSTILE, self.text("#lesson2 " + selector))
        self.assertIn("</script><!--<script>", self.find("#lesson2 svg").get_attribute("textContent"))
        self.assertEqual([self.count(tag) for tag in ["section", "script", "img", "style"]], [2, 3, 0, 1])
        ids = self.run_script("return [...document.querySelectorAll('[id]')].map(one => one.id)")
        self.assertEqual(len(ids), len(set(ids)))

    @only_in_chromium
    def test_without_scripts_it_shows_the_first_pictures(self) -> None:
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.setScriptExecutionDisabled",
                        {"value": False})
        self.open(self.page)
        self.assertEqual(self.check_numbers(), "2")
        self.assertTrue(self.find("#lesson2 svg").size["width"] > 300)
        self.assertFalse(self.find("input[type=range]").is_displayed())
        self.assertIn("B: It rises.", self.find("#answers").text)

    @only_in_chromium
    def test_printed_it_is_a_worksheet(self) -> None:
        self.tap("fieldset label")
        self.wait_for("7.77 GeV")
        pages = self.printed_sheets()
        self.assertEqual(len(pages), 3)
        for words in ["Two kaons", "add up to 5.000 GeV", "It stays.", "Give your reason"]:
            self.assertIn(words, pages[0])
        for words in ["Because", "The answer", "No energy", "←"]:
            self.assertNotIn(words, pages[0])
        self.assertRegex(pages[2], r"(?s)Answers.*B: It rises\..*Because")


if __name__ == "__main__":
    main()
