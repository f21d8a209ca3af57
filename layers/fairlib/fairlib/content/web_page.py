"""Telling a web page, and a login page in particular, from data."""

import re

HTML_START = re.compile(r"<(!doctype\s+html|html|head|body|title|meta|script|div|form|h1|p|br|link|style)[\s>/]", re.I)
PROLOGUE = re.compile(r"(?:\s|<\?[^>]*+>|<!--.*?-->)*+", re.DOTALL)
PASSWORD_FIELD = re.compile(r"""\btype\s?=\s?["']?password\b|\bname=["']?SAMLRequest\b""", re.I)
HEADING = re.compile(r"<(?:title|h1)\b[^<>]{0,200}>([^<]{1,200})", re.I)
LOGIN_WORDS = re.compile(
    r"\b(log[ -]?[io]n|sign[ -]?[io]n|authenticat\w+|anmeld\w+|connexion|iniciar sesi[oó]n|inloggen|accedi)\b", re.I
)
LOGIN_ADDRESS = re.compile(r"[/.](log-?in|sign[-_]?in|logon|sso|idp|oauth2?|authorize|wayf)(page)?([/.?;]|$)", re.I)
SHORT_PAGE = 1500
MARKUP = re.compile(r"<(script|style)\b[^<]*+|<[^<>]*+>|\s+", re.I)


def is_html(text: str) -> bool:
    prologue = PROLOGUE.match(text)
    start = HTML_START.match(text, prologue.end() if prologue else 0)
    return start is not None and (start[1].lower().endswith("html") or not text.lstrip().startswith("<?xml"))


def is_login_page(html: str, url: str) -> bool:
    """A password field alone is not enough: many sites have one in the menu of every page."""
    if LOGIN_ADDRESS.search(url.partition("?")[0]) or any(map(LOGIN_WORDS.search, HEADING.findall(html))):
        return True
    return PASSWORD_FIELD.search(html) is not None and len(MARKUP.sub("", html)) < SHORT_PAGE
