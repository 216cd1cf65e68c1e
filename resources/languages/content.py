"""The texts to translate that are not in C++: those of the lessons, problems, example and help."""

import json
import re
from collections.abc import Iterator
from pathlib import Path


def lesson_texts(resources: Path) -> Iterator[str]:
    folders = ("lessons", "problems", "example")
    for path in [path for folder in folders for path in resources.glob(f"{folder}/*.json")]:
        lesson = json.loads(path.read_text("utf-8"))
        question = lesson.get("question", {})
        yield from (lesson[key] for key in ("group", "title", "notes", "try") if key in lesson)
        yield from (question[key] for key in ("ask", "why") if key in question)
        for key in ("choices", "feedback", "hints"):
            yield from question.get(key, [])
        yield from (slip["why"] for slip in question.get("slips", []))


def help_texts(resources: Path) -> Iterator[str]:
    """The same blocks as translatedPage() looks up, less those that are only a formula."""
    for path in resources.glob("help/*.html"):
        page = path.read_text("utf-8")
        for _, block in re.findall(r"<(h\d|p|li|td|th)\b[^>]*>(.*?)</\1>", page, re.DOTALL):
            if re.search(r"[A-Za-z]{2}", re.sub(r"<.*?>|&\w+;|\b(cos|sin|tan)h?\b|Ctrl", " ", block)):
                yield re.sub(r"[ \n]+", " ", block).strip()
