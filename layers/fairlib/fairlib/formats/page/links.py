"""The typed links of a page. As in FAIR Signposting, only <link> elements count."""

from collections import Counter

from fairlib.formats.page.tree import Page
from fairlib.model.source import Link, Notice, Reading

MAX_LINKS = 2000  # of one relation
MAX_RELATIONS = 100
# For the browser, not about the page.
_PRESENTATION = frozenset(
    {"stylesheet", "shortcut", "manifest", "image_src", "pingback", "preload", "modulepreload", "prefetch"}
    | {"preconnect", "dns-prefetch", "prerender", "import", "apple-touch-startup-image"}
)


def read_links(page: Page) -> Reading:
    links: dict[Link, None] = {}
    counts: Counter[str] = Counter()
    skipped = 0
    for element in page.root.iter("link"):
        for rel in _relations(element.get("rel", "")):
            if counts[rel] >= MAX_LINKS or (rel not in counts and len(counts) >= MAX_RELATIONS):
                skipped += 1
            elif href := page.address(element.get("href")):
                counts[rel] += 1
                kind, profile = element.get("type", "").strip(), element.get("profile", element.get("formats", ""))
                links[Link(rel, href, kind or None, profile.strip() or None, "html")] = None
    message = (
        f"{skipped:,} of the page's links were skipped: the limit is {MAX_LINKS:,} of each of {MAX_RELATIONS} "
        "relations. Move long lists of links to a link set."
    )
    return Reading(links=tuple(links), warnings=(Notice("too_many_links", message, page.url),) if skipped else ())


def _relations(attribute: str) -> list[str]:
    tokens = attribute.lower().split()
    if any(token in _PRESENTATION or token.endswith(("icon", "icon-precomposed")) for token in tokens):
        return []
    return [token for token in tokens if not token.startswith(("schema.", "dc.", "dcterms."))]  # Dublin Core tags
