"""Problems on a page that has its answers."""

import json
import math
import re

from student import KAONS, Student, invmass, main, only_in_chromium

# The numbers of along-a-line as it is saved.
MASSES, MOMENTA = (0.9, 0.5), (2.4, -0.8)
ENERGY = sum(map(math.hypot, MASSES, MOMENTA))
MASS = math.sqrt(ENERGY**2 - sum(MOMENTA)**2)


class ProblemsTest(Student):
    def reply_to(self, typed: str, lesson: str = "#lesson1") -> str:
        self.type(f"{lesson} .number", typed)
        self.tap(f"{lesson} .check")
        return self.text(f"{lesson} .verdict") + self.text(f"{lesson} .replies")

    def test_slips_get_replies_and_misses_get_hints_and_then_the_working(self) -> None:
        self.open(self.export("--problem", "along-a-line"))
        self.assertEqual(self.count("section .board"), 0)
        self.assertNotIn("GeV", self.find("svg").get_attribute("textContent"))
        self.assertIn("Type a number", self.reply_to("about three"))
        self.assertEqual(self.reply_to("1.4"), "That is the sum of the masses. Motion counts towards M too.")
        self.assertNotIn("Hint 1", self.reply_to("1.4"))
        self.assertRegex(self.reply_to(f"{ENERGY:.3f}"), "That is the total energy.* Hint 1: Find")
        self.assertTrue(self.is_in_sight("[data-reply]:not([hidden])"))
        self.assertRegex(self.reply_to(f"{1000 * MASS:.0f}"), "but not the unit.* Hint 2")
        self.tap(".next-hint")
        self.assertIn("After one more wrong number", self.text(".replies"))
        self.assertEqual(self.reply_to("77"), f"Not quite. The answer: {MASS:.3g} GeV")
        self.assertGreater(self.count(".more .board msqrt"), 0)
        self.assertIn(f"{MASS:.3g}", self.text(".more"))

    @only_in_chromium
    def test_it_reads_a_number_as_the_window_does(self) -> None:
        page = self.export("--problem", "along-a-line")
        for typed, reply in [(f"M = {MASS:.3f} GeV/c²", "Right"), (f"{MASS:.2f}".replace(".", ","), "Right"),
                             (f"{1000 * MASS:.0f}mev", "Right"), (f"{MASS:.2f}×10³ MeV", "Right"),
                             (f"{10 * MASS:.1f} * 10^(-1)", "Right"), (f"{MASS:.3f} GeV²", "The digits"),
                             (f"{MASS:.3f} (GeV/c)^2", "The digits"), (f"{1.025 * MASS}", "That is close"),
                             (f"−{MASS:.3f}", "Not quite"), ("3 1", "Type a"), ("1e999", "Type a"),
                             ("3constructor", "Type a")]:
            self.open(page)
            self.assertTrue(self.reply_to(typed).startswith(reply), typed)

    def test_an_angle_is_in_degrees_and_may_need_more_digits(self) -> None:
        question = {"ask": "What is φ?", "number": "phi2", "tolerance": 0.001}
        self.open(self.export(self.course("angle", KAONS | {"question": question})))
        self.assertIn("Give more digits", self.reply_to("57°"))
        self.assertIn("but not the unit", self.reply_to("1"))
        self.assertEqual(self.reply_to("1 rad"), "Right: 57.30°")

    def test_each_version_has_the_numbers_of_its_seed(self) -> None:
        self.open(self.export("--problem", "any-angle", "--problems", "3", "--draw", "40"))
        asks = [self.text(f"#lesson{number} .ask") for number in [1, 2, 3]]
        self.assertEqual(len(set(asks)), 3)
        for number, ask in enumerate(asks, 1):
            m1, p1, m2, p2, angle = map(float, re.findall(r"(?:=|is) ([\d.]*\d)", ask))
            energy = math.hypot(m1, p1) + math.hypot(m2, p2)
            mass = math.sqrt(energy**2 - p1**2 - p2**2 - 2 * p1 * p2 * math.cos(math.radians(angle)))
            drawn = invmass("eval", "--problem", "any-angle", "--draw", str(39 + number), "--json")
            self.assertAlmostEqual(json.loads(drawn)["question"]["answer"], mass)
            self.assertIn("Right", self.reply_to(f"{mass:.4g}", f"#lesson{number}"))
            self.assertIn(f"(version {number})", self.text(f"#lesson{number} h2"))


if __name__ == "__main__":
    main()
