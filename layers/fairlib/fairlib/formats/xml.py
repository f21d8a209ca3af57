"""XML parsed safely and forgivingly. The parser never sees a DTD, so it has nothing to load or expand."""

import re
from functools import cache
from html.entities import html5
from typing import TypeAlias

from lxml import etree

from fairlib.formats.text import decode
from fairlib.model.limits import Limits
from fairlib.model.source import Notice

Element: TypeAlias = etree._Element

MAX_ENTITY_LENGTH = 1000
_PARSER_DEPTH = 2000  # libxml2 gives up a little past this
_PREDEFINED = frozenset({"amp", "lt", "gt", "quot", "apos"})
_DECLARATION = re.compile(r"<\?xml\s[^<>]{0,200}>")
_MARKUP = re.compile(r"<[A-Za-z_!?]")
_PROLOG = re.compile(r"(?:\s++|<!--.*?-->|<\?.*?\?>)*+", re.S)
_DOCTYPE = re.compile(
    r"""<!DOCTYPE(?:[^\[>"']++|"[^"]*+"|'[^']*+')*+
        (?:\[(?:<!--.*?(?:-->|\Z)|[^\]"'<]++|"[^"]*+"|'[^']*+'|<)*+\]\s*+)?>""",
    re.S | re.I | re.X,
)
_ENTITY = re.compile(r"""<!ENTITY\s++([\w.-]++)\s++(?:"([^"]*+)"|'([^']*+)'|SYSTEM|PUBLIC)""")
_VERBATIM = r"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)"
_REFERENCE = re.compile(rf"{_VERBATIM}|&([\w.-]{{1,64}});", re.S)
_UNESCAPED = re.compile(rf"{_VERBATIM}|&(#?\w{{1,32}};)?|<(?=[\s\d=.<>-])", re.S)
_NUMBER = re.compile(r"#(?:([0-9]+)|x([0-9A-Fa-f]+));")
FORBIDDEN_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def parse_xml(
    body: bytes, content_type: str | None = None, limits: Limits = Limits()
) -> tuple[Element | None, tuple[Notice, ...]]:
    """The root element, if there is one, and what had to be repaired or refused. The notices carry no URL."""
    if len(body) > limits.document_bytes:
        return None, (too_large(limits),)
    decoded = decode(body, content_type)
    root, notices = parse_xml_text(decoded.text, limits)
    return root, decoded.notices(None) + notices


def parse_xml_text(text: str, limits: Limits = Limits()) -> tuple[Element | None, tuple[Notice, ...]]:
    notices: list[Notice] = []
    text = _without_doctype(_without_preamble(text, notices), limits, notices)
    root, fault = _parse(text, recover=False)
    if root is None and not _is_too_deep(fault):
        root, fault = _parse(_mended(text, notices), recover=True)
        if fault and not _is_too_deep(fault):
            notices.append(_malformed(fault, recovered=root is not None))
    if _is_too_deep(fault) or (root is not None and _deeper_than(min(limits.document_depth, _PARSER_DEPTH))(root)):
        message = f"The XML was skipped: its nesting depth is over the limit of {limits.document_depth} levels."
        return None, (Notice("document_too_deep", message),)
    return root, tuple(notices)


def too_large(limits: Limits) -> Notice:
    size = limits.document_bytes
    limit = f"{size // 1_000_000} MB" if size and size % 1_000_000 == 0 else f"{size:,} bytes"
    return Notice("document_too_large", f"The document was skipped: its size is over the limit of {limit}.")


def _parse(text: str, *, recover: bool) -> tuple[Element | None, etree._LogEntry | None]:
    parser = etree.XMLParser(
        encoding="utf-8",
        recover=recover,
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        huge_tree=True,  # our own limits apply
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    try:
        root = etree.fromstring(text.encode(errors="replace") or b" ", parser)
    except etree.XMLSyntaxError:
        root = None
    return root, next(iter(parser.error_log.filter_from_errors()), None)


def _is_too_deep(fault: etree._LogEntry | None) -> bool:
    return fault is not None and "Excessive depth" in fault.message


@cache
def _deeper_than(levels: int) -> etree.XPath:
    return etree.XPath(f"boolean({'/*' * (levels + 1)})")


def _blank(text: str) -> str:
    """Nothing but the line ends, so that messages still name the right line."""
    return "\n" * text.count("\n")


def _without_preamble(text: str, notices: list[Notice]) -> str:
    """Drop the declaration, whose encoding no longer holds, and whatever a server printed before the markup."""
    declaration = _DECLARATION.search(text, 0, 4096)
    first = _MARKUP.search(text)
    if declaration and first and text.startswith("<![CDATA[", max(text.rfind("<!", 0, declaration.start()), 0)):
        declaration = None  # it belongs to a quoted document
    start = declaration or first
    if not start:
        return text
    junk = text[: start.start()].lstrip("\ufeff")
    if junk.strip() or (junk and declaration):
        what = "text" if junk.strip() else "white space"
        notices.append(Notice("xml_repaired", f"The XML has {what} before its start, which was skipped. Remove it."))
    end = declaration.end() if declaration else start.start()
    return _blank(text[:end]) + text[end:]


def _without_doctype(text: str, limits: Limits, notices: list[Notice]) -> str:
    """Drop the DOCTYPE. Short internal entities, as RDF/XML uses for namespaces, are written out first."""
    prolog = _PROLOG.match(text)
    start = prolog.end() if prolog else 0
    if doctype := _DOCTYPE.match(text, start):
        text = _blank(text[: doctype.end()]) + text[doctype.end() :]
        if "<!ENTITY" in doctype[0]:
            text = _with_entities(text, doctype[0], limits, notices)
    return text.replace("<!DOCTYPE", "&lt;!DOCTYPE").replace("<!ENTITY", "&lt;!ENTITY")


def _with_entities(text: str, doctype: str, limits: Limits, notices: list[Notice]) -> str:
    entities: dict[str, str] = {}
    room = limits.document_bytes - len(text)
    refused = False

    def expand(reference: re.Match[str]) -> str:
        nonlocal room, refused
        value = entities.get(reference[1])
        if value is None:
            return reference[0]
        room -= len(value)
        refused |= room < 0
        return value if room >= 0 else ""

    for declaration in _ENTITY.finditer(doctype):
        literal = declaration[2] if declaration[2] is not None else declaration[3]
        value = _REFERENCE.sub(expand, literal or "")
        allowed = literal is not None and len(value) <= MAX_ENTITY_LENGTH
        refused |= not allowed
        if declaration[1] not in _PREDEFINED:
            entities.setdefault(declaration[1], value if allowed else "")
    text = _REFERENCE.sub(expand, text)
    if refused:
        message = (
            "Some XML entities were left out: external entities are never loaded, and entity expansion has a limit "
            f"of {MAX_ENTITY_LENGTH:,} characters each and {limits.document_bytes:,} in all. Write the text in place."
        )
        notices.append(Notice("xml_entities", message))
    return text


def _mended(text: str, notices: list[Notice]) -> str:
    text, controls = FORBIDDEN_CHARACTERS.subn(" ", text)
    if controls:
        message = f"The XML has {controls} control character(s) that XML forbids, which were skipped. Remove them."
        notices.append(Notice("xml_repaired", message))
    faults: dict[str, None] = {}

    def mend(match: re.Match[str]) -> str:
        mended = _escaped(match[0], match[1])
        if mended != match[0]:
            faults[match[0]] = None
        return mended

    text = _UNESCAPED.sub(mend, text)
    if faults:
        message = (
            f"The XML has unescaped characters or undefined entities ({' '.join(list(faults)[:5])}), which were "
            "repaired. Write &amp; for & and &lt; for <, and other characters as themselves."
        )
        notices.append(Notice("xml_repaired", message))
    return text


def _escaped(found: str, reference: str | None) -> str:
    if found.startswith("<"):
        return "&lt;" if found == "<" else found
    if reference and reference[:-1] in _PREDEFINED:
        return found
    if reference and (number := _NUMBER.fullmatch(reference)):
        code = int(number[1]) if number[1] else int(number[2], 16)
        return " " if code > 0x10FFFF or FORBIDDEN_CHARACTERS.match(chr(code)) else found
    if reference in html5:
        return "".join(f"&#{ord(character)};" for character in html5[reference])
    return "&amp;" + (reference or "")


def _malformed(fault: etree._LogEntry, *, recovered: bool) -> Notice:
    detail = f"line {fault.line}: {fault.message.strip()[:160]}"
    if not recovered:
        return Notice("xml_unreadable", f"The XML is not well-formed and could not be read ({detail}).")
    if fault.type_name in ("ERR_TAG_NOT_FINISHED", "ERR_CDATA_NOT_FINISHED"):
        message = f"The XML is truncated ({detail}), so only its start was read. Serve the whole document."
    else:
        message = f"The XML is not well-formed ({detail}), so values may be missing. Correct that line."
    return Notice("xml_repaired", message)
