"""Runs every `invmass` command in the README, the docs and the manual page, and follows the docs' links.

The tasks of `./run`, such as `./run test`, build or install things, so they are only checked to exist.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
EXAMPLE = ROOT / "resources/example"
TABLE = EXAMPLE / "simulated-muon-pairs.csv"
COMMANDS = {"eval", "sweep", "plot", "page", "lessons", "problems", "species", "events"}
TASKS = set(re.findall(r"^(\w+)\)$", (ROOT / "run").read_text("utf-8"), re.MULTILINE))
PROGRAM = str(Path(sys.argv.pop(1)).resolve())


def command_lines() -> Iterator[str]:
    for page in PAGES.values():
        yield from re.findall(r"^ {4,}((?:invmass|\./run)(?: .*)?)$", page, re.MULTILINE)
        yield from re.findall(r"`((?:invmass|\./run)\s[^`]*)`", page)
        for rows in re.findall(r"`invmass eval` with \|\n((?:\|.*\n)+)", page):
            yield from (f"invmass eval {options}" for options in re.findall(r"\| `(.*)` \|", rows))
    examples = (ROOT / "resources/invmass.1").read_text("utf-8").partition(".SH EXAMPLES")[2]
    yield from re.findall(r"^invmass .*", examples.replace("\\-", "-"), re.MULTILINE)


def is_synopsis(line: str) -> bool:
    return re.search(r" \[[A-Z-]", line) is not None


def furnish(folder: Path) -> None:
    """Makes the files that the examples take to be the reader's own."""
    shutil.copytree(EXAMPLE, folder / "week3")
    shutil.copytree(EXAMPLE, folder / "resources/example")
    shutil.copy(EXAMPLE / "2-a-decay.json", folder / "scene.json")
    shutil.copy(TABLE, folder / "dimuon.csv")
    (folder / "lambda.csv").write_text("prot_mom_x,py1,pz1,pt2,eta2,Winkel\n1.2,0.1,0.4,0.3,0.2,15\n")


def anchors(page: str) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page, re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


class Manual(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        furnish(self.folder)
        self.surroundings = os.environ | {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": str(self.folder)}

    def run_command(self, arguments: list[str]) -> str:
        result = subprocess.run([PROGRAM, *arguments], cwd=self.folder, env=self.surroundings,
                                capture_output=True, encoding="utf-8", timeout=600)
        self.assertEqual(result.returncode, 0, result.stderr)
        if "-o" in arguments:
            self.assertGreater((self.folder / arguments[arguments.index("-o") + 1]).stat().st_size, 0)
        else:
            self.assertTrue(result.stdout)
        return result.stdout

    def open_window(self, arguments: list[str]) -> None:
        """The scene is written once the arguments have been accepted, just before the window opens."""
        saved = self.folder / "accepted.json"
        saved.unlink(missing_ok=True)
        with subprocess.Popen([PROGRAM, *arguments, "--save-scene", saved], cwd=self.folder,
                              env=self.surroundings, stderr=subprocess.PIPE, encoding="utf-8") as window:
            while window.poll() is None and not saved.exists():
                time.sleep(0.02)
            window.terminate()
            complaint = window.communicate()[1]
        self.assertTrue(saved.exists(), complaint)

    def test_commands(self) -> None:
        lines = sorted(set(command_lines()))
        self.assertGreater(len(lines), 30)
        for line in lines:
            with self.subTest(line):
                program, *arguments = shlex.split(line, comments=True)
                command = [word for word in arguments[:1] if word in COMMANDS]
                if program == "./run" and TASKS.intersection(arguments[:1]):
                    continue
                # These commands need arguments, so a text that gives none only names them.
                if is_synopsis(line) or arguments in (["sweep"], ["plot"], ["page"], ["events"]):
                    usage = self.run_command([*command, "--help"])
                    for option in re.findall(r"--[a-z-]+", line):
                        self.assertIn(option, usage)
                elif command:
                    self.run_command(arguments)
                else:
                    self.open_window(arguments)

    def test_links(self) -> None:
        for path, page in PAGES.items():
            for name, anchor in re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)', page):
                with self.subTest(f"{path.name}: {name}#{anchor}"):
                    target = (path.parent / name).resolve() if name else path
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(PAGES[target]))

    def test_every_picture_is_shown_and_can_be_remade(self) -> None:
        script = (ROOT / "resources/pictures.py").read_text("utf-8")
        for picture in ROOT.glob("docs/images/*"):
            self.assertIn(f'"{picture.name}"', script)
            self.assertTrue(any(f"images/{picture.name}" in page for page in PAGES.values()), picture.name)


if __name__ == "__main__":
    unittest.main()
