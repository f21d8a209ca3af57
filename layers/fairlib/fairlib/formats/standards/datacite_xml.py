"""DataCite's metadata kernel, versions 2 to 4, and OpenAIRE's profiles of it."""

from fairlib.formats.table import Agents, Fallback, Joined, Links, Relations, Split, Table, box, under

_DATE = "dates/date[@dateType='{}']".format
_PLACE = "geoLocations/geoLocation"
_PERSON = {"family": "familyName", "given": "givenName", "identifier": "nameIdentifier"}
_EMBARGO = "contains(translate(concat(., @rightsURI), 'E', 'e'), 'embargo') or contains(@rightsURI, 'c_f1cf')"
_EMBARGOED = f"self::*[(rightsList/rights|rights)[{_EMBARGO}]]"

TABLE = Table(
    {
        "title": "titles/title[not(@titleType)] | titles/title",
        "identifiers": "identifier | alternateIdentifiers/alternateIdentifier",
        "creators": Agents("creators/creator", "creatorName | text()", **_PERSON),
        "contributors": (
            Agents("contributors/contributor", "contributorName", role="@contributorType", **_PERSON),
            Agents("fundingReferences/fundingReference", "funderName", identifier="funderIdentifier", role="'Funder'"),
        ),
        "publisher": "publisher",
        "publication_date": (
            f"{_DATE('Issued')}[1][starts-with(normalize-space(), normalize-space(../../publicationYear))]",
            f"publicationYear | {_DATE('Issued')} | {_DATE('Available')}",
        ),
        "created": f"{_DATE('Created')} | {_DATE('Collected')}",
        "modified": _DATE("Updated"),
        "version": "version",
        "summary": (
            "descriptions/description[@descriptionType='Abstract']",
            "descriptions/description[not(@descriptionType='SeriesInformation')] | description",
        ),
        "keywords": ("subjects/subject[@*]", Split("subjects/subject[not(@*)]")),
        "resource_type": "resourceType/@resourceTypeGeneral | resourceType",
        "language": "language",
        "licenses": "licenseCondition/@uri | licenseCondition",
        "access": "file/@accessRightsURI",
        "rights": under("rightsList/rights | rights", "@rightsURI | @uri | @rightsIdentifier | text()"),
        "embargo_end": f"{_EMBARGOED}/{_DATE('Available')}",
        "data_links": Links("file[not(@objectType='other')]", media_type="@mimeType"),
        "formats": "formats/format | format",
        "sizes": "sizes/size",
        "related": (
            Relations("relatedIdentifiers/relatedIdentifier", "@relationType"),
            Relations("relatedItems/relatedItem", "@relationType", "relatedItemIdentifier | titles/title"),
        ),
        "lineage": "descriptions/description[@descriptionType='Methods']",
        "spatial": (
            under(_PLACE, "geoLocationPlace | geoLocationPoint[not(*)] | geoLocationBox[not(*)]"),
            Joined(f"{_PLACE}/geoLocationPoint", ("pointLatitude", "pointLongitude")),
            box(
                f"{_PLACE}/geoLocationBox",
                "westBoundLongitude",
                "southBoundLatitude",
                "eastBoundLongitude",
                "northBoundLatitude",
            ),
            f"{_PLACE}/geoLocationPolygon",
        ),
        "temporal": Fallback(_DATE("Coverage"), _DATE("Collected"), "coverage"),
        "terms": under("subjects/subject", "@valueURI | @schemeURI | @classificationCode | text()"),
    }
)
