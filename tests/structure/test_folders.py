"""The folders depend one way, in the order of the table in docs/architecture.md."""

import re
import unittest
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parents[2]
ARCHITECTURE = (ROOT / "docs/architecture.md").read_text("utf-8")
FORWARDER = re.compile(r'#pragma once\s+#include "[^"]+"\s*')


def section(title: str) -> str:
    return ARCHITECTURE.split(f"\n## {title}\n")[1].split("\n## ")[0]


def ranks() -> dict[str, int]:
    """The folders of one row have one rank, and may use each other."""
    rows = re.findall(r"^\| (`.*?) \|", section("Folders"), re.MULTILINE)
    return {folder: rank for rank, row in enumerate(rows) for folder in re.findall(r"`(.*?)`", row)}


def folder_of(path: str) -> str:
    return str(PurePosixPath(path).parent)


def faults(sources: dict[str, str]) -> Iterator[str]:
    rank = ranks()
    forwarders = {path for path, code in sources.items() if FORWARDER.fullmatch(code)}
    for path in sorted(sources.keys() - forwarders):
        if folder_of(path) not in rank:
            yield f"{path} is in a folder that the table does not list"
            continue
        if path.startswith("core/") and re.search(r"#include <[Qq][A-Za-z]+(?<!queue)[/.>]", sources[path]):
            yield f"{path} includes Qt"
        for header in re.findall(r'#include "(.*/.*)"', sources[path]):
            if header in forwarders:
                yield f"{path} includes {header}, which has moved"
            elif rank.get(folder_of(header), len(rank)) > rank[folder_of(path)]:
                yield f"{path} includes {header}, from further down the table"


class FoldersTest(unittest.TestCase):
    def test_the_sources_keep_the_order(self) -> None:
        paths = (path for top in ("core", "ui", "app") for path in (ROOT / top).rglob("*"))
        sources = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
                   for path in paths if path.suffix in (".h", ".cpp")}
        self.assertIn("app/main.cpp", sources)
        self.assertEqual("\n".join(faults(sources)), "")

    def test_each_fault_is_found(self) -> None:
        sources = {
            "core/kinematics/a.cpp": '#include "core/series/b.h"',
            "core/kinematics/old.h": '#pragma once\n#include "core/series/b.h"\n',
            "core/series/b.h": '#include "core/kinematics/old.h"\n#include <QString>',
            "ui/controls/c.cpp": '#include "ui/dialogs/d.h"',
            "ui/dialogs/d.h": '#include "ui/controls/c.h"',
            "ui/unheard_of/e.cpp": "",
        }
        self.assertEqual(list(faults(sources)), [
            "core/kinematics/a.cpp includes core/series/b.h, from further down the table",
            "core/series/b.h includes Qt",
            "core/series/b.h includes core/kinematics/old.h, which has moved",
            "ui/controls/c.cpp includes ui/dialogs/d.h, from further down the table",
            "ui/unheard_of/e.cpp is in a folder that the table does not list",
        ])

    def test_the_headers_of_the_interface_are_at_their_paths(self) -> None:
        items = re.findall(r"\n- In `(.*?)`: ([^.]*)\.", section("What other programs can rely on"))
        headers = [f"{folder}/{name}.h" for folder, names in items for name in re.findall(r"\w+", names)]
        self.assertIn("core/kinematics/decay.h", headers)
        self.assertEqual([header for header in headers if not (ROOT / header).exists()], [])


if __name__ == "__main__":
    unittest.main()
