"""Every language is complete, and the check that says so finds each kind of fault."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LANGUAGES = Path(__file__).resolve().parents[2] / "resources" / "languages"


def refresh(folder: Path, argument: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-B", "-X", "utf8", str(LANGUAGES / "refresh.py"), argument, "--folder"]
    return subprocess.run([*command, str(folder)], capture_output=True, encoding="utf-8", check=False)


class TranslationsTest(unittest.TestCase):
    def test_nothing_is_missing_or_stale(self) -> None:
        result = refresh(LANGUAGES, "--check")
        self.assertEqual(result.returncode, 0, f"see docs/languages.md\n{result.stdout}{result.stderr}")

    def test_each_fault_is_found(self) -> None:
        german = (LANGUAGES / "de.ts").read_text("utf-8")
        damaged = german.replace("<source>Grid<", "<source>Lattice<").replace("Warnung: %1", "Warnung")
        damaged = damaged.replace("%n Bilder gespeichert.", "Gespeichert.")
        damaged = damaged.replace("<translation>Myon<", '<translation type="unfinished">Myon<')
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "de.ts").write_text(damaged, "utf-8")
            result = refresh(Path(folder), "--check")
        self.assertEqual(result.returncode, 1)
        for fault in ("missing: 'Grid'", "missing: 'muon'", "stale: 'Lattice'",
                      "placeholders differ: 'Warning: %1'", "placeholders differ: 'Saved %n frame.'"):
            self.assertIn(fault, result.stdout)

    def test_a_refresh_restores_a_file_and_starts_a_new_one(self) -> None:
        german = (LANGUAGES / "de.ts").read_text("utf-8")
        stale = "<message><source>Lattice</source><translation>Gitter</translation></message></context>"
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "de.ts").write_text(german.replace("</context>", stale), "utf-8")
            result = refresh(Path(folder), "pl")
            self.assertEqual((Path(folder) / "de.ts").read_text("utf-8"), german)
            self.assertIn('language="pl"', (Path(folder) / "pl.ts").read_text("utf-8"))
        self.assertIn("pl.ts: missing: 'Grid'", result.stdout)
        self.assertNotIn("de.ts", result.stdout)


if __name__ == "__main__":
    unittest.main()
