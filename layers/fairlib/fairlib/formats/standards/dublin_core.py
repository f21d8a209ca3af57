"""Dublin Core in XML: oai_dc, qualified, CSW's records and DSpace's DIM."""

from fairlib.formats.table import Agents, Fallback, Joined, Links, Relations, Split, Table
from fairlib.formats.xml import Element

_EU = "starts-with(normalize-space(), 'info:eu-repo/{}')".format
_DATE = f"date[not({_EU('date')})]"
_EMBARGOED = "self::*[(rights|accessRights)[contains(., 'mbargo')]]"
_RELATIONS = (
    "isPartOf | hasPart | isVersionOf | hasVersion | isFormatOf | hasFormat | references | isReferencedBy | replaces"
    " | isReplacedBy | requires | isRequiredBy | source[not(parent::Record)]"
)
_IDENTIFIER = "@id | @identifier | @orcid | @resource"
_DIM_TERMS = ("issued", "created", "available", "abstract", "provenance", "spatial", "temporal", "extent", "license")
_DIM_NAMES = {"author": "creator", "alternative": "alternative", "accessioned": "dateAccepted", "citation": "cited"}


def _name_dim_fields(root: Element) -> None:
    """DSpace writes <field element="date" qualifier="issued"> for <issued>."""
    for field in root.findall("field[@element]"):
        qualifier = field.get("qualifier", "")
        name = qualifier if qualifier in _DIM_TERMS else _DIM_NAMES.get(qualifier, field.get("element", ""))
        if name.isascii() and name.isalpha():
            field.tag = name


TABLE = Table(
    {
        "title": "title | alternative",
        "identifiers": (
            "identifier",
            f"substring-after(substring-after(relation[{_EU('semantics/altIdentifier')}], 'altIdentifier/'), '/')",
        ),
        "creators": Agents("creator | author", identifier=_IDENTIFIER),
        "contributors": (Agents("contributor", identifier=_IDENTIFIER), Agents("rightsHolder", role="'RightsHolder'")),
        "publisher": "publisher",
        # DSpace lists the moments of deposit first, and the date of issue after them.
        "publication_date": f"issued | {_DATE}[not(contains(., 'T'))] | {_DATE} | available",
        "created": "created",
        "modified": "modified",
        "summary": "abstract | description",
        "keywords": Split("subject"),
        "resource_type": f"type[not({_EU('semantics/other')} or contains(., 'Version'))] | type",
        "language": "language",
        "licenses": "license/@resource | license | license_ref",
        "access": "accessRights/@resource | accessRights",
        "rights": "rights/@resource | rights[not(normalize-space()='otherRestrictions')]",
        "embargo_end": f"date[{_EU('date/embargoEnd')}] | {_EMBARGOED}/available",
        "data_links": (
            Links("URI", name="@name", protocol="@protocol", purpose=""),
            Links("references[@scheme]", protocol="@scheme", purpose=""),
            Links("identifier | relation", purpose=""),
        ),
        "formats": "format[not(contains(., ' bytes'))] | medium",
        "sizes": "extent | format[contains(., ' bytes')]",
        "related": (
            Relations(_RELATIONS, target="@resource | self::*[not(@scheme)]"),
            Relations(f"relation[not({_EU('semantics/altIdentifier')})]", target="@resource | ."),
        ),
        "lineage": "provenance | self::Record/source",
        "spatial": Fallback(
            ("spatial", Joined("BoundingBox | WGS84BoundingBox", ("LowerCorner", "UpperCorner"))), "coverage"
        ),
        "temporal": "temporal",
        "terms": "subject/@resource | subject/@valueURI | subject/@scheme | subject | type",
    },
    prepare=_name_dim_fields,
)
