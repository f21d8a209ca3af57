"""An OAI-ORE resource map as an Atom entry. Its RDF forms are read as graphs."""

from fairlib.formats.table import Agents, Links, Relations, Table, one_of
from fairlib.formats.tree import elements
from fairlib.formats.xml import Element

_ORE = "http://www.openarchives.org/ore/terms/"
_SIDE_FILES = one_of("description", "LICENSE CC-LICENSE THUMBNAIL TEXT")


def _mark_side_files(root: Element) -> None:
    """DSpace aggregates licences and thumbnails too, and says so among the triples."""
    side = {node.get("about") for node in elements(root, f"triples/Description[{_SIDE_FILES}]")}
    for link in root.iterfind("link"):
        if link.get("href") in side:
            link.set("rel", "side")


TABLE = Table(
    {
        "title": "title",
        "identifiers": f"link[@rel='alternate']/@href | link[@rel='{_ORE}describes']/@href | id",
        "creators": Agents("author", "name", identifier="uri"),
        "contributors": Agents("contributor", "name", identifier="uri"),
        "publisher": "source/author/name | source/generator",
        "publication_date": "published",
        "created": "triples/Description/created",
        "modified": "updated",
        "summary": "summary | triples/Description/abstract",
        "keywords": "category[not(contains(@scheme, '/ore/') or contains(@term, '/ore/'))]/@term",
        "resource_type": f"category[@term='{_ORE}Aggregation']/@term",
        "licenses": "link[@rel='license']/@href",
        "rights": "rights",
        "data_links": Links(
            f"link[@rel='{_ORE}aggregates']", "@href", name="@title", media_type="@type", size="@length"
        ),
        "related": Relations("link[@rel='related']", "'Related'", "@href"),
    },
    prepare=_mark_side_files,
)
