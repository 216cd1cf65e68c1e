"""A page without its answers, done and handed in."""

from pathlib import Path
from typing import Any

from student import KAONS, Student, main, only_in_chromium

NAME = "Zoë <b>&amp;"
REASON = "More energy,\nso more M </textarea>."
PROBLEM = KAONS | {
    "title": "A sum", "notes": "", "try": "Secret task.", "view": {"name": "collision-and-working"},
    "question": {"ask": "What is $M^2$?", "number": "msq_exact", "hints": ["Secret hint."],
                 "why": "Secret reason.", "slips": [{"number": "m_exact", "why": "Secret slip."}]}}
HANDED_IN = f"""week 4
Name: {NAME}

1. Two kaons
What does M do?
Prediction: (C) It stays.
Give your reason: {REASON}

2. A sum
What is M²?
Answer: 7,5 GeV²
Your working: 25 - 17,5
"""


def with_question(scene: Any, **changes: Any) -> Any:
    return scene | {"question": scene["question"] | changes}


class HomeworkTest(Student):
    page: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.page = cls.export(cls.course("week 4", KAONS, PROBLEM), "--answers", "hide")

    def setUp(self) -> None:
        self.open(self.page)
        self.run_script("localStorage.clear()")
        self.open(self.page)

    def do_it_all(self) -> None:
        self.type("#name", NAME)
        self.tap("fieldset label:last-child")
        self.tap(".lock")
        self.type("#lesson1 textarea", REASON)
        self.tap("#lesson1 .links [href='#lesson2']")
        self.type(".number", "7,5")
        self.type("#lesson2 textarea", "25 - 17,5")
        self.tap("#lesson2 .links [href='#hand-in']")

    def gathered(self) -> str:
        return str(self.find("pre").get_attribute("textContent"))

    def test_nothing_is_uncovered_until_the_prediction_is_locked_in(self) -> None:
        self.assertIn("Hand in", self.text(".instructions"))
        self.tap(".lock")
        self.tap("fieldset label")
        self.tap("fieldset label:last-child")
        self.swipe(self.place_on("[type=range]", 0.16), 150, 0)
        self.assertEqual([self.text("[data-part=value]"), self.count("g[id$=exact]")], ["2 GeV", 0])
        self.assertIn("(C) It stays. (not locked in)", self.gathered())
        self.bring(".lock", 300)
        self.tap(".lock")
        self.assertTrue(all(map(self.is_in_sight, ["legend", ".verdict", ".main svg"])))
        for _ in ["before", "after a reload"]:
            self.tap("fieldset label")
            self.assertEqual(self.find("[type=radio]:checked").get_attribute("value"), "3")
            self.assertEqual(self.count("g[id$=exact]"), 1)
            self.tap(".higher")
            self.wait_for("2.2 GeV")
            self.open(self.page)

    def test_all_is_gathered_and_kept_until_it_is_cleared(self) -> None:
        self.assertEqual(self.count(".missing a"), 3)
        self.do_it_all()
        self.assertTrue(self.is_in_sight(".copy"))
        self.assertNotIn("Still to do", self.text("footer"))
        self.assertEqual(self.gathered(), HANDED_IN)
        self.tap(".copy")
        self.wait_until(lambda: "Copied" in self.text("footer"))
        self.open(self.page)
        self.assertEqual(self.gathered(), HANDED_IN)
        self.assertEqual(self.find("textarea").get_attribute("value"), REASON)

        self.tap(".instructions summary")
        self.tap(".clear")
        self.assertEqual(self.run_script("return localStorage.length"), 0)
        self.assertEqual([self.count(":checked"), self.count("g[id$=exact]")], [0, 0])
        self.assertEqual(self.gathered().count("(not done)"), 5)

    @only_in_chromium
    def test_it_is_saved_and_printed(self) -> None:
        self.do_it_all()
        downloads = self.folder / "downloads"
        self.browser.execute_cdp_cmd("Browser.setDownloadBehavior",
                                     {"behavior": "allow", "downloadPath": str(downloads)})
        self.tap(".save")
        self.wait_until(lambda: list(downloads.glob("week 4 Zoë*.txt")))
        self.assertEqual(next(downloads.glob("*.txt")).read_text("utf-8-sig"), HANDED_IN)

        lesson, problem = self.printed_sheets()
        for words in [NAME, "It stays. ←", "so more M </textarea>."]:
            self.assertIn(words, lesson)
        self.assertRegex(problem, r"(?s)7,5 +GeV².*25 - 17,5")
        self.run_script("window.print = () => { window.hasPrinted = true; }")
        self.tap(".print")
        self.assertTrue(self.run_script("return hasPrinted"))
        self.assertEqual([sheet.split() for sheet in self.printed_sheets()], [HANDED_IN.split()])

    def test_a_browser_that_keeps_nothing_says_so(self) -> None:
        self.run_script("Storage.prototype.setItem = () => { throw new DOMException('full'); }")
        self.do_it_all()
        self.assertIn("cannot keep what you type", self.text(".instructions"))
        self.assertEqual(self.gathered(), HANDED_IN)

    @only_in_chromium
    def test_the_file_is_the_same_whatever_the_answers_are(self) -> None:
        (self.folder / "other").mkdir()
        other = self.course(
            "other/week 4",
            with_question(KAONS, answer=1, why="No.", feedback=["", "", ""],
                          move={"slider": "E1", "to": 1.234}),
            with_question(PROBLEM, number="2*msq_exact", tolerance=0.1, hints=[], slips=[], why="",
                          move={"slider": "E1", "to": 5}))
        self.assertEqual(self.export(other, "--answers", "hide").read_text(), self.page.read_text())
        for words in ["Because", "Secret", "7.77 GeV", "data-answer=", "data-marking="]:
            self.assertNotIn(words, self.page.read_text())
        self.assertNotIn("<math", self.find("#lesson2 script").get_attribute("textContent"))
        self.assertNotIn("5.6296", self.export("--lesson", "antiproton", "--answers", "hide").read_text())

    def test_it_speaks_german(self) -> None:
        self.open(self.export(self.folder / "week 4", "--answers", "hide", language="de"))
        self.assertEqual(self.find("html").get_attribute("lang"), "de")
        self.tap("fieldset label")
        self.tap(".lock")
        self.tap(".higher")
        self.wait_for("2,2 GeV")
        self.assertIn("Ihre Vorhersage ist festgelegt", self.text("section"))
        self.assertRegex(self.find("svg").get_attribute("aria-label"), r"^[^.]*(\.(?!\d)[^.]*)*\d,\d{4}")


if __name__ == "__main__":
    main()
