"""Frictionless Data Package, versions 1 and 2 and the drafts before them."""

from fairlib.formats.table import Agents, Fallback, Links, Relations, Split, Table, one_of, period, under

_AUTHOR = one_of("(role|roles)", "author creator")
_PUBLISHER = one_of("(role|roles)", "publisher")
_PERSON = {
    "name": "title | name | text()",
    "family": "familyName",
    "given": "givenName",
    "organization": "organization",
    "identifier": "orcid | path",
}
_LICENSE = "name | id | type | path | url | self::*[not(name or id)]/title | text()"
_FIELD = "resources/schema/fields"

TABLE = Table(
    {
        "title": "title | name",
        "identifiers": "id | homepage/text()",
        "creators": Fallback(
            Agents(f"contributors[{_AUTHOR}] | author | authors", **_PERSON),
            Agents("contributors[not(role or roles)]", **_PERSON),
        ),
        "contributors": Agents(
            f"contributors[role or roles][not({_AUTHOR})] | maintainers", role="role | roles", **_PERSON
        ),
        "publisher": under(f"contributors[{_PUBLISHER}] | publisher | publishers", "title | name | text()"),
        "publication_date": "created",
        "created": "created",
        "modified": "last_updated | lastUpdated | modified",
        "version": "version",
        "summary": "description",
        "keywords": Split("keywords"),
        "resource_type": "'Dataset'",
        "language": "languages | language",
        "licenses": Fallback(under("licenses | license", _LICENSE), under("resources/licenses", _LICENSE)),
        "data_links": (
            Links(
                "resources",
                "path | url",
                name="name | title",
                media_type="mediatype | format",
                size="self::*[not(path[2])]/bytes",
            ),
            Links("resources/path[position() > 1]"),
        ),
        "formats": "resources/mediatype | resources/format",
        "variables": f"{_FIELD}/name",
        "related": (
            Relations("sources | resources/sources", "'IsDerivedFrom'", "path | web | url | title | name"),
            Relations("relatedIdentifiers", "relationType", "relatedIdentifier"),
        ),
        "temporal": period("temporal", "start", "end"),
        "terms": f"{_FIELD}/rdfType",
    }
)
