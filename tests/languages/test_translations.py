"""Every language is complete, and the check that says so finds each kind of fault."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LANGUAGES = Path(__file__).resolve().parents[2] / "resources" / "languages"


def check(folder: Path) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-B", "-X", "utf8", str(LANGUAGES / "refresh.py"), "--check", "--folder"]
    return subprocess.run([*command, str(folder)], capture_output=True, encoding="utf-8", check=False)


class TranslationsTest(unittest.TestCase):
    def test_nothing_is_missing_or_stale(self) -> None:
        result = check(LANGUAGES)
        self.assertEqual(result.returncode, 0, f"see docs/languages.md\n{result.stdout}{result.stderr}")

    def test_each_fault_is_found(self) -> None:
        german = (LANGUAGES / "de.ts").read_text("utf-8")
        damaged = german.replace("<source>Grid<", "<source>Lattice<").replace("Warnung: %1", "Warnung")
        with tempfile.TemporaryDirectory() as folder:
            (Path(folder) / "de.ts").write_text(damaged, "utf-8")
            result = check(Path(folder))
        self.assertEqual(result.returncode, 1)
        for fault in ("missing: 'Grid'", "stale: 'Lattice'", "placeholders differ: 'Warning: %1'"):
            self.assertIn(fault, result.stdout)


if __name__ == "__main__":
    unittest.main()
