"""Finds the texts to translate: in the C++ sources, the lessons and the help pages."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Text:
    context: str
    source: str
    file: str
    note: str = ""


@dataclass
class Token:
    """A word, a sign, a literal's value, or a pair of brackets with what they hold."""

    kind: str
    value: str
    inner: list["Token"] = field(default_factory=list)
    note: str = ""


TOKEN = re.compile(
    r"""//:(?P<note>[^\n]*) | //[^\n]* | /\*.*?\*/ | ^\#[^\n]* | R"(?P<mark>\w*)\((?P<raw>.*?)\)(?P=mark)"
    | (?:u8|u|L)?"(?P<string>(?:\\.|[^"\\])*)"(?:sv\b)? | u?'(?P<char>\\.|[^'\\])'
    | (?P<word>\d[\w'.]*|\w+) | (?P<sign>::|\+\+|[+=!<>]=|<<|&&|\|\||\S)""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
SEPARATORS = {",", ";", "?", ":", "=", "+=", "==", "!=", "<<", "&&", "||", "return", "throw", "else"}
TRANSLATING_CALLS = {"tr", "QT_TR_NOOP"}
STRING_TYPES = {"string", "QString", "QStringLiteral"}
KEY_SEQUENCE = re.compile(r"((Ctrl|Shift|Alt)\+)+\w+")


def unescaped(literal: str) -> str:
    def character(match: re.Match[str]) -> str:
        code = match[1]
        return chr(int(code[1:], 16)) if len(code) > 1 else {"n": "\n", "t": "\t", "r": "\r"}.get(code, code)

    return re.sub(r"\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)", character, literal)


def parse(code: str) -> list[Token]:
    """Tokens nested by their brackets, with neighbouring literals joined."""
    levels: list[list[Token]] = [[]]
    note = ""
    for match in TOKEN.finditer(code):
        kind, tokens = match.lastgroup, levels[-1]
        if kind == "note":
            note = match[kind].strip()
        elif kind in ("string", "char"):
            if not tokens or tokens[-1].kind != "literal":
                tokens.append(Token("literal", "", note=note))
                note = ""
            tokens[-1].value += unescaped(match[kind])
        elif match[0] in ("(", "[", "{"):
            tokens.append(Token("brackets", match[0]))
            levels.append(tokens[-1].inner)
        elif match[0] in (")", "]", "}"):
            levels.pop()
        elif kind:
            tokens.append(Token(kind, match[kind]))
    return levels[0]


def split(tokens: list[Token], separators: set[str]) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind != "literal" and token.value in separators:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def literal_in(operand: list[Token]) -> Token | None:
    if len(operand) >= 2 and operand[-2].value in STRING_TYPES and operand[-1].kind == "brackets":
        operand = operand[-1].inner
    return operand[0] if len(operand) == 1 and operand[0].kind == "literal" else None


def pattern_of(operands: list[list[Token]]) -> str:
    """`"particle " + name + " is at rest"` as "particle %1 is at rest"."""
    gap = "\0"
    text = "".join(literal.value if (literal := literal_in(operand)) else gap for operand in operands)
    # A piece that begins or ends in the middle of a sentence is joined to another elsewhere.
    text = re.sub(r"^(?=[ ,;:.])|(?<= )\Z", gap, text)
    first, *rest = re.split(gap + "+", text)
    return first + "".join(f"%{number}{part}" for number, part in enumerate(rest, 1))


def has_words(text: str) -> bool:
    return re.search(r"[A-Za-z]{2}", text) is not None and not KEY_SEQUENCE.fullmatch(text)


def is_prose(text: str) -> bool:
    """As opposed to a key, a file name or markup."""
    if re.search(r'<[a-z/?!]|="', text):
        return False
    if " " not in text:
        return re.fullmatch(r"[A-Z][a-z]{2,}", text) is not None
    return re.search(r"(?<![\w-])[A-Za-z][a-z]{2,}\b|\b(is|or|of|to|in|as|at) ", text) is not None


def texts_in_code(tokens: list[Token], file: str) -> Iterator[Text]:
    for expression in split(tokens, SEPARATORS):
        operands = split(expression, {"+"})
        literals = [literal.value for operand in operands if (literal := literal_in(operand))]
        is_format = any(re.search(r"%[\ds]", literal) for literal in literals)
        if literals and not is_format:
            yield Text("Messages", pattern_of(operands), file)
        for operand in operands:
            if not literal_in(operand):
                yield from texts_in_brackets(operand, file)


def texts_in_brackets(operand: list[Token], file: str) -> Iterator[Text]:
    for callee, token in zip([Token("", ""), *operand], operand):
        literal = token.inner[0] if token.inner and token.inner[0].kind in ("literal", "raw") else None
        if callee.kind == "word" and callee.value in TRANSLATING_CALLS and literal:
            if has_words(literal.value):
                yield Text("Window", literal.value, file, literal.note)
        elif token.inner:
            yield from texts_in_code(token.inner, file)


def texts_in_lesson(content: str, file: str) -> Iterator[Text]:
    lesson = json.loads(content)
    yield from (Text("Lessons", lesson[key], file) for key in ("title", "notes", "try") if key in lesson)


def texts_in_page(content: str, file: str) -> Iterator[Text]:
    """The same blocks as translatedPage() looks up."""
    for _, block in re.findall(r"<(h\d|p|li|td|th)\b[^>]*>(.*?)</\1>", content, re.DOTALL):
        if re.search(r"[A-Za-z]{2}", re.sub(r"<.*?>|&\w+;|\b(cos|sin|tan)h?\b|Ctrl", " ", block)):
            yield Text("Help", re.sub(r"[ \n]+", " ", block).strip(), file)


def exceptions(root: Path, sign: str) -> re.Pattern[str]:
    lines = (root / "resources/languages/exceptions.txt").read_text("utf-8").splitlines()
    return re.compile("|".join(line[2:] for line in lines if line.startswith(sign)), re.DOTALL)


def all_texts(root: Path) -> list[Text]:
    """Each text once."""
    ruled_out, ruled_in = exceptions(root, "-"), exceptions(root, "+")

    def is_message(text: Text) -> bool:
        if ruled_out.fullmatch(text.file) or ruled_out.fullmatch(text.source):
            return False
        return is_prose(text.source) or ruled_in.fullmatch(text.source) is not None

    texts: dict[str, Text] = {}
    for files in ("ui/**/*", "app/*", "core/**/*", "resources/lessons/*", "resources/help/*"):
        for path in sorted(root.glob(files)):
            file = path.relative_to(root).as_posix()
            if path.suffix in (".cpp", ".h"):
                found = texts_in_code(parse(path.read_text("utf-8")), file)
            elif path.suffix == ".json":
                found = texts_in_lesson(path.read_text("utf-8"), file)
            elif path.suffix == ".html":
                found = texts_in_page(path.read_text("utf-8"), file)
            else:
                continue
            for text in found:
                if text.context == "Messages" and not is_message(text):
                    continue
                # Only the texts of Messages serve as patterns, so one that is also used elsewhere goes there.
                if text.source not in texts or text.context == "Messages":
                    texts[text.source] = text
    return sorted(texts.values(), key=lambda text: (text.context, text.file))
