"""Brings each language's .ts file up to date with Qt's lupdate, and lists what is left to do."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from content import help_texts, lesson_texts

HERE = Path(__file__).resolve().parent
# The functions of core/text/message.h that take a literal.
ALIASES = "QT_TR_NOOP+=phrase,QT_TR_NOOP+=plural,QT_TR_NOOP+=translatable"
# These warnings are harmless, since classes are not used as contexts. Any other may mean a lost text.
ABOUT_CONTEXTS = re.compile("lacks Q_OBJECT macro|Qualifying with unknown namespace")
# What a translation must keep: values, counts, a lesson's numbers, markup, options and file patterns.
PLACEHOLDER = re.compile(r"%\d|%L?n|\{[^{}:]+:(?:\d%?|name)\}|\$[^$]+\$|</?[a-z][^>]*>|@\w+@"
                         r"|(?<![\w-])--[a-z][a-z-]*|\*\.\w+")

# The context, the English, and the English plural if there is one.
Key = tuple[str, str, str]
Messages = dict[Key, Element]


def run_qt_tool(name: str, *arguments: object) -> None:
    tool = shutil.which(name, path=os.pathsep.join(["/usr/lib/qt6/bin", *os.get_exec_path()]))
    if tool is None:
        sys.exit(f"{name} is missing; on Debian it is in qt6-l10n-tools")
    result = subprocess.run([tool, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False)
    complaints = [line for line in result.stderr.splitlines() if not ABOUT_CONTEXTS.search(line)]
    if result.returncode != 0 or complaints:
        sys.exit("\n".join([f"{name} failed:", *complaints]))


def read(path: Path) -> Messages:
    return {
        (context.findtext("name", ""), entry.findtext("source", ""), entry.findtext("comment", "")): entry
        for context in ElementTree.parse(path).iter("context")
        for entry in context.iter("message")
    }


def write(path: Path, messages: Messages) -> None:
    """In Linguist's own layout, and sorted, so that two people's changes seldom meet."""
    root = Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    for name in sorted({key[0] for key in messages}):
        context = SubElement(root, "context")
        SubElement(context, "name").text = name
        context.extend(messages[key] for key in sorted(messages) if key[0] == name)
    ElementTree.ElementTree(root).write(path, encoding="utf-8")
    run_qt_tool("lconvert", "-locations", "none", path, "-o", path)


def english_texts(root: Path, scratch: Path) -> Messages:
    found = scratch / "found.ts"
    run_qt_tool("lupdate", "-tr-function-alias", ALIASES, "-locations", "none", "-extensions", "cpp,h",
                "-I", root, root / "core", root / "ui", root / "app", "-ts", found)
    texts: Messages = {}
    for (_, source, plural), message in read(found).items():
        if re.search(r"[A-Za-z]{2}", source):
            texts.setdefault(("Program", source, plural), message)
    resources = root / "resources"
    for context, sources in (("Lessons", lesson_texts(resources)), ("Help", help_texts(resources))):
        for source in filter(None, sources):
            message = texts[context, source, ""] = Element("message")
            SubElement(message, "source").text = source
            SubElement(message, "translation", type="unfinished")
    return texts


def forms_of(message: Element) -> list[str]:
    """The translation, or each of a plural's; nothing while it is unfinished."""
    forms = [form.text or "" for form in message.findall(".//numerusform") or message.findall("translation")]
    return forms if all(forms) and message.find("translation[@type]") is None else []


def refresh(path: Path, texts: Messages, scratch: Path) -> None:
    template = scratch / path.name
    write(template, texts)
    if not path.exists():
        write(path, {})
    run_qt_tool("lupdate", "-locations", "none", template, "-ts", path)
    messages = read(path)
    # The translations of texts that have gone stay as drafts until the work is done.
    if all(forms_of(messages[key]) for key in texts):
        messages = {key: messages[key] for key in texts}
    write(path, messages)


def faults(messages: Messages, texts: Messages) -> Iterator[str]:
    for key in sorted(texts):
        _, source, plural = key
        forms = forms_of(messages[key]) if key in messages else []
        if not forms:
            yield f"missing: {source!r}"
        allowed = [Counter(PLACEHOLDER.findall(english)) for english in (source, plural or source)]
        for form in forms:
            if Counter(PLACEHOLDER.findall(form)) not in allowed:
                yield f"placeholders differ: {source!r} and {form!r}"
    for _, source, _ in sorted(messages.keys() - texts.keys()):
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
    paths = {*options.folder.glob("*.ts"), *(options.folder / f"{code}.ts" for code in options.new)}
    status = 0
    with tempfile.TemporaryDirectory() as scratch:
        texts = english_texts(HERE.parents[1], Path(scratch))
        for path in sorted(paths):
            if not options.check:
                refresh(path, texts, Path(scratch))
            try:
                found = list(faults(read(path), texts))
            except (ElementTree.ParseError, OSError) as error:
                found = [f"cannot be read: {error}"]
            for fault in found:
                print(f"{path.name}: {fault}")
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
