"""Brings each language's .ts file up to date with the English texts, and lists what is left to do.

Unlike lupdate, it also finds the lessons, the help pages, and the messages that are put together with +.
"""

import argparse
import difflib
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from extraction import Text, all_texts

HERE = Path(__file__).resolve().parent
# What a translation must keep: values, a lesson's numbers, markup, options and file patterns.
PLACEHOLDER = re.compile(r"%\d|\{\w+:\d%?\}|</?[a-z][^>]*>|@\w+@|(?<![\w-])--[a-z][a-z-]*|\*\.\w+")


def read(path: Path) -> tuple[dict[str, str], dict[str, str]]:
    """The finished translations and the drafts, by their English."""
    finished: dict[str, str] = {}
    drafts: dict[str, str] = {}
    for message in ElementTree.parse(path).iter("message") if path.exists() else ():
        translation = message.findtext("translation", "")
        is_finished = translation and message.find("translation[@type]") is None
        (finished if is_finished else drafts)[message.findtext("source", "")] = translation
    return finished, drafts


def write(path: Path, texts: list[Text], finished: dict[str, str], drafts: dict[str, str]) -> None:
    """A new text gets, as a draft, the translation of a similar one that has gone."""
    sources = {text.source for text in texts}
    gone = {source: old for source, old in (drafts | finished).items() if old and source not in sources}
    root = ElementTree.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    for name in sorted({text.context for text in texts}):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text in (text for text in texts if text.context == name):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "location", filename="../../" + text.file)
            ElementTree.SubElement(message, "source").text = text.source
            if text.note:
                ElementTree.SubElement(message, "extracomment").text = text.note
            translation = ElementTree.SubElement(message, "translation")
            translation.text = finished.get(text.source)
            if not translation.text:
                translation.set("type", "unfinished")
                similar = difflib.get_close_matches(text.source, gone, 1, 0.7)
                translation.text = drafts.get(text.source) or (gone[similar[0]] if similar else None)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def faults(path: Path, texts: list[Text]) -> Iterator[str]:
    finished, drafts = read(path)
    for text in texts:
        if text.source not in finished:
            yield f"missing: {text.source!r} of {text.file}"
        elif Counter(PLACEHOLDER.findall(text.source)) != Counter(PLACEHOLDER.findall(finished[text.source])):
            yield f"placeholders differ: {text.source!r} and {finished[text.source]!r}"
    for source in sorted((finished | drafts).keys() - {text.source for text in texts}):
        yield f"stale: {source!r}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run translations", description=__doc__)
    parser.add_argument("new", nargs="*", metavar="CODE", help="start a file for this language, such as fr")
    parser.add_argument("--check", action="store_true", help="change nothing")
    parser.add_argument("--folder", type=Path, default=HERE, help="where the .ts files are")
    options = parser.parse_args()
    for code in options.new:
        if code == "en" or not re.fullmatch(r"[a-z]{2,3}(_[A-Z]{2})?", code):
            parser.error(f'"{code}" is not the code of another language, such as fr or pt_BR')
    texts = all_texts(HERE.parents[1])
    status = 0
    for path in sorted({*options.folder.glob("*.ts"), *(options.folder / f"{c}.ts" for c in options.new)}):
        try:
            if not options.check:
                write(path, texts, *read(path))
            found = list(faults(path, texts))
        except ElementTree.ParseError as error:
            found = [f"damaged: {error}"]
        for fault in found:
            print(f"{path.name}: {fault}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
