"""What the page's tests share: a student with a phone. Usage of each: test_NAME.py PROGRAM chromium|webkit"""

import base64
import json
import subprocess
import sys
import tempfile
import time
import unittest
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from browser import act_as_phone, chromium, requests_made, webkit
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

PROGRAM = Path(sys.argv[1]).resolve()
IS_CHROMIUM = sys.argv[2] == "chromium"
# WebKit's driver turns a finger into a mouse, and can neither print nor switch scripts off.
only_in_chromium = unittest.skipUnless(IS_CHROMIUM, "needs Chromium's own protocol")

KAONS = {
    "format": "invmass-scene", "version": 4, "title": "Two kaons",
    "notes": "Their energies add up to {energy_sum:4} GeV.", "try": "Slow it down.",
    "particles": [{"species": "kaon", "E": 2, "eta": 0.5}, {"species": "kaon", "E": 3, "phi": 1}],
    "question": {"ask": "What does M do?", "choices": ["It falls.", "It rises.", "It stays."], "answer": 2,
                 "feedback": ["No energy is lost.", "", "That is a boost."],
                 "why": "Because it is now {m_exact:5} GeV.", "move": {"slider": "E1", "to": 7.77}},
    "controls": ["E1"], "sliders": {"E1": {"range": [1, 8]}}, "view": {"name": "mass-eta"}}

# Whether a finger on a share of the element's height, in the middle of its width, would meet it.
IS_UNCOVERED = """
const [element, share] = arguments, box = element.getBoundingClientRect();
return element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + share * box.height));
"""

Point = tuple[float, float]


def invmass(*arguments: str | Path) -> str:
    return subprocess.check_output([PROGRAM, *arguments], text=True)


def main() -> None:
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])


class Student(unittest.TestCase):
    """One browser serves all the tests of a class, since it takes seconds to start."""

    browser: Any
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        held = ExitStack()
        cls.addClassCleanup(held.close)
        cls.folder = Path(held.enter_context(tempfile.TemporaryDirectory()))
        cls.browser = held.enter_context(chromium() if IS_CHROMIUM else webkit())
        if IS_CHROMIUM:
            act_as_phone(cls.browser)

    @classmethod
    def export(cls, *arguments: str | Path, language: str = "en") -> Path:
        page = cls.folder / f"page{len(list(cls.folder.iterdir()))}.html"
        invmass("page", *arguments, "--lang", language, "-o", page)
        return page

    @classmethod
    def course(cls, name: str, *scenes: Any) -> Path:
        folder = cls.folder / name
        folder.mkdir()
        for number, scene in enumerate(scenes, 1):
            (folder / f"{number}.json").write_text(json.dumps(scene))
        return folder

    def tearDown(self) -> None:
        if IS_CHROMIUM:
            self.assertEqual(requests_made(self.browser), [])
            self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, page: Path) -> None:
        self.browser.get("about:blank")
        if IS_CHROMIUM:
            requests_made(self.browser)
        self.browser.get(page.as_uri())
        if IS_CHROMIUM:
            self.assertEqual(requests_made(self.browser), [page.as_uri()])

    def find(self, selector: str) -> Any:
        return self.browser.find_element("css selector", selector)

    def count(self, selector: str) -> int:
        return len(self.browser.find_elements("css selector", selector))

    def text(self, selector: str) -> str:
        """As it is laid out, without what is hidden."""
        return " ".join(self.run_script("return arguments[0].innerText", self.find(selector)).split())

    def run_script(self, script: str, *arguments: Any) -> Any:
        return self.browser.execute_script(script, *arguments)

    def box(self, selector: str) -> Any:
        return self.run_script("return arguments[0].getBoundingClientRect().toJSON()", self.find(selector))

    def is_in_sight(self, selector: str, *shares: float) -> bool:
        element = self.find(selector)
        return all(self.run_script(IS_UNCOVERED, element, share) for share in shares or (0.1, 0.9))

    def wait_until(self, condition: Callable[[], Any]) -> None:
        WebDriverWait(self.browser, 30, 0.02).until(lambda _: condition())

    def wait_for(self, value: str) -> None:
        self.wait_until(lambda: self.text("[data-part=value]") == value)

    def touch(self, *path: Point) -> None:
        """Puts a finger down, moves it through the places, and lifts it."""
        if IS_CHROMIUM:
            kinds = ["touchStart"] + ["touchMove"] * (len(path) - 1) + ["touchEnd"]
            # With times of its own the gesture is the same on a busy machine: a short tap, or a drag too slow
            # to be a fling, which the next tap would only stop.
            pause = 0.5 if len(path) > 1 else 0.02
            began = time.time() - pause * len(kinds)
            for step, kind in enumerate(kinds):
                points = [{"x": x, "y": y} for x, y in path[step:step + 1]]
                self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {
                    "type": kind, "touchPoints": points, "timestamp": began + step * pause})
        else:
            moves = [{"type": "pointerMove", "x": round(x), "y": round(y), "duration": 0} for x, y in path]
            down, up = ({"type": kind, "button": 0} for kind in ["pointerDown", "pointerUp"])
            self.browser.execute("actions", {"actions": [
                {"type": "pointer", "id": "hand", "actions": [moves[0], down, *moves[1:], up]}]})
        self.browser.execute_async_script(
            "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(arguments[0])))")

    def swipe(self, start: Point, across: float, down: float) -> None:
        self.touch(*[(start[0] + across * step / 6, start[1] + down * step / 6) for step in range(7)])

    def scroll(self, distance: float) -> None:
        """With a thumb, which starts near the foot of the screen and so often on the slider."""
        if IS_CHROMIUM:
            slop = 15  # px that a finger moves before the page follows
            self.swipe((250, 690 if distance > 0 else 60), 0, -distance - (slop if distance > 0 else -slop))
        else:
            self.run_script("scrollBy(0, arguments[0])", distance)

    def bring(self, selector: str, height: float = 480) -> None:
        """Scrolls until the element's top is at about that height, or the page ends."""
        while abs(distance := self.box(selector)["top"] - height) > 30:
            before = self.run_script("return scrollY")
            self.scroll(max(-600, min(600, distance)))
            if self.run_script("return scrollY") == before:
                return

    def place_on(self, selector: str, share: float = 0.5) -> Point:
        if not self.is_in_sight(selector):
            self.bring(selector)
        self.assertTrue(self.is_in_sight(selector, 0.5), selector)
        box = self.box(selector)
        self.assertGreaterEqual(box["height"], 44, selector)
        return box["x"] + share * box["width"], box["y"] + box["height"] / 2

    def tap(self, selector: str) -> None:
        self.touch(self.place_on(selector))

    def type(self, selector: str, text: str) -> None:
        """Over what the field holds."""
        self.tap(selector)
        self.assertEqual(self.browser.switch_to.active_element, self.find(selector))
        self.run_script("document.activeElement.select()")
        if IS_CHROMIUM:
            self.browser.execute_cdp_cmd("Input.insertText", {"text": text})
        else:
            self.browser.switch_to.active_element.send_keys(text.replace("\n", Keys.ENTER))

    def printed_sheets(self) -> list[str]:
        sheets = self.folder / "sheets.pdf"
        sheets.write_bytes(base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {})["data"]))
        return subprocess.check_output(["pdftotext", "-layout", sheets, "-"], text=True).split("\f")[:-1]
