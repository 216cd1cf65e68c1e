"""That the pictures and the texts can be read, on a phone and on a laptop."""

import json
import re
from pathlib import Path
from typing import Any

from browser import act_as_phone
from student import KAONS, Student, invmass, main

LESSONS = Path(__file__).parents[2] / "resources" / "lessons"
# For each stop of the slider, the texts of one picture.
TEXTS_AT_EACH_STOP = """
const slider = document.querySelector("[type=range]"), stops = [];
for (let place = 0; place <= slider.max; ++place) {
    slider.value = place;
    slider.dispatchEvent(new Event("input"));
    const picture = document.querySelector(arguments[0]), scale = picture.getScreenCTM().a;
    stops.push([...picture.querySelectorAll("text")].map(text => ({
        words: text.textContent, color: text.getAttribute("fill"), box: text.getBoundingClientRect().toJSON(),
        size: scale * Math.max(...[...text.children].map(span => span.getAttribute("font-size")))})));
}
return stops;
"""


def contrast_on_white(color: str) -> float:
    """As WCAG 2 defines it."""
    shares = [int(color[start:start + 2], 16) / 255 for start in [1, 3, 5]]
    red, green, blue = (one / 12.92 if one <= 0.04045 else ((one + 0.055) / 1.055)**2.4 for one in shares)
    return float(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05))


class LegibilityTest(Student):
    def texts_at_each_stop(self, page: Path, picture: str = ".main svg") -> Any:
        self.open(page)
        if self.count(".show-me"):
            self.tap(".show-me")
        stops = self.run_script(TEXTS_AT_EACH_STOP, picture)
        for color in {text["color"] for texts in stops for text in texts} - {"#ffffff"}:
            self.assertGreaterEqual(contrast_on_white(color), 4.5, color)
        return stops

    def check_apart(self, texts: Any) -> None:
        """A text's box is higher than its letters by some 3 pixels on either side."""
        for index, one in enumerate(texts):
            for other in texts[:index]:
                a, b = one["box"], other["box"]
                self.assertTrue(min(a["right"], b["right"]) <= max(a["left"], b["left"]) or
                                min(a["bottom"], b["bottom"]) <= max(a["top"], b["top"]) + 6, (one, other))

    def plotted(self, *options: str) -> Path:
        scene = self.folder / "scene.json"
        invmass("plot", *options, "-o", self.folder / "plot.csv", "--save-scene", scene)
        return scene

    def test_a_long_legend_leaves_the_histogram_its_height(self) -> None:
        scene = json.loads((LESSONS / "280-measure-a-peak.json").read_text())
        scene["view"] |= {"name": "events", "corrections": True}
        self.open(self.export(self.course("fit", scene | {"left_out": []})))
        self.assertEqual(self.find(".main svg").get_attribute("textContent").count("σ"), 4)
        self.assertGreater(self.box("g[id$=-exact]")["height"], 200)

    def test_each_compared_species_keeps_its_number(self) -> None:
        scene = self.plotted("-p", "pion,pt=2,eta=0.5", "-p", "pion,pt=3,phi=1", "--view", "error-pt",
                             "--compare", "electron,muon,kaon,proton")
        for texts in self.texts_at_each_stop(self.export("--scene", scene, language="de")):
            numbers = [text for text in texts if re.fullmatch(r"\d+,\d+|\d{3,4}", text["words"])]
            self.assertEqual(len({text["color"] for text in numbers}), 5, texts)
            self.check_apart(numbers)
            self.assertNotRegex(" ".join(text["words"] for text in texts), r"\d\.\d")

    def test_no_label_that_matters_is_dropped(self) -> None:
        for lesson, pattern, count in [("collider-coordinates", r"(pT|p|θ|η) = .*[^0]|θ = 0°", 3),
                                       ("higgs-to-four-leptons", r"[\d.]+2|0", 7)]:
            for texts in self.texts_at_each_stop(self.export("--lesson", lesson)):
                labels = [text for text in texts if re.fullmatch(pattern, text["words"])]
                self.assertGreaterEqual(len(labels), count, [text["words"] for text in texts])
                self.check_apart(labels)

    def test_long_labels_wrap_and_a_laptop_has_its_own_picture(self) -> None:
        label = "The invariant mass of the two particles, as our class worked it out on Tuesday (GeV)"
        scene = self.plotted("--view", "mass-eta", "--x-label", label, "--y-label", label)
        page = self.export("--scene", scene)
        self.addCleanup(act_as_phone, self.browser)
        for width, least in [(390, 380), (1280, 760)]:
            act_as_phone(self.browser, width)
            texts = self.texts_at_each_stop(page)[0]
            self.assertGreaterEqual(self.box("svg")["width"], least)
            self.assertEqual(" ".join(" ".join(text["words"] for text in texts).split()).count(label), 2)
            self.assertTrue(all(11 <= text["size"] <= 17 for text in texts), texts)

    def test_a_wide_table_keeps_every_digit_on_the_screen(self) -> None:
        particles = [f"--particle=pion,pt={3 * n},eta={n / 9},phi={n / 2}" for n in range(1, 13)]
        self.open(self.export("--scene", self.plotted(*particles, "--view", "working"), language="de"))
        cells = self.run_script("""return [...document.querySelectorAll(".more > div mtd mn")].map(one => {
            const words = new Range();
            words.selectNodeContents(one);
            return [words.getClientRects().length, words.getBoundingClientRect().right]; })""")
        self.assertGreater(len(cells), 60)
        self.assertEqual({lines for lines, _ in cells}, {1})
        self.assertLessEqual(max(right for _, right in cells), 378)

    def test_a_formulas_remarks_stay_on_the_screen(self) -> None:
        for lesson in ["slopes", "five-particles"]:
            self.open(self.export("--lesson", lesson, language="de"))
            self.tap("summary")
            ends = self.run_script("return [...document.querySelectorAll('details math')].map("
                                   "one => one.getBoundingClientRect().right)")
            self.assertTrue(300 < max(ends) <= 380, max(ends))

    def test_a_collision_is_as_high_as_its_particles_fly(self) -> None:
        for lesson, heights in [("two-in-line", range(150, 260)), ("at-an-angle", range(380, 400))]:
            for texts in self.texts_at_each_stop(self.export("--lesson", lesson)):
                self.assertEqual(len([text for text in texts if re.search("^v|at rest", text["words"])]), 2)
            self.assertIn(round(self.box("svg")["height"]), heights)

    def test_no_id_is_there_twice(self) -> None:
        self.texts_at_each_stop(self.export("--lesson", "dalitz"))
        ids = self.run_script("return [...document.querySelectorAll('[id]')].map(one => one.id)")
        self.assertEqual(len(ids), len(set(ids)))

    def test_arabic_runs_from_right_to_left_and_its_formulas_do_not(self) -> None:
        words = "M هي الكتلة عندما m/E = 0.5 فقط 3 GeV؟"
        question = {"ask": words, "choices": [words, words], "answer": 1, "why": words,
                    "feedback": ["", words]}
        self.open(self.export(self.course("arabic", KAONS | {
            "title": words, "notes": words, "try": words, "question": question})))
        self.tap("fieldset label:last-child")
        for selector in ["h1", "[data-part=notes]", "legend", "label span", ".wrong bdi", ".replies p",
                         ".why", ".task span"]:
            self.assertEqual(self.find(selector).get_attribute("dir"), "auto")
            self.assertEqual(self.find(selector).value_of_css_property("direction"), "rtl", selector)
        self.assertEqual(self.find(".wrong").value_of_css_property("direction"), "ltr")
        self.assertEqual(self.text(".why .formula:last-of-type"), "3 GeV")
        formula = self.box(".why .formula")
        self.assertLess(formula["right"], self.box(".why > i")["left"])
        self.assertAlmostEqual(self.box(".why .formula i")["left"], formula["left"], delta=1)


if __name__ == "__main__":
    main()
