"""Small builders of Evidence, for tests that need no harvest.

evidence(source(title="Lakes"))      a DOI that resolves to a page with this JSON-LD
evidence(gaps=[gap(Area.LANDING)])   any field of Evidence can be given
exemplary()                          full marks in the fsf sets
assessment(exemplary(), "fsf-0.5")   scored, without fixes
"""

from datetime import UTC, datetime, timedelta

from msgspec import structs

from fairlib.model.data_file import Content, DataFile
from fairlib.model.evidence import Circumstances, Evidence, Pid
from fairlib.model.identifier import Identifier
from fairlib.model.record import Agent, DataLink, Record, Relation
from fairlib.model.source import Method, Source, Syntax
from fairlib.model.visit import Area, Gap, Reach, Visit

NOW = datetime(2026, 3, 1, 12, tzinfo=UTC)
PAGE = "https://data.example.org/set/1"
DOI = Identifier("10.5072/lake.1", "https://doi.org/10.5072/lake.1", "doi", True, "https://doi.org/10.5072/lake.1")
URL = Identifier(PAGE, PAGE, "url", False, PAGE)
CSV = DataLink("https://data.example.org/files/lake.csv", "lake.csv", "text/csv", 2048)
CC_BY = "https://creativecommons.org/licenses/by/4.0/"
OPEN_ACCESS = "http://purl.org/coar/access_right/c_abf2"

FULL_RECORD = Record(
    title="Lake temperature profiles 2021",
    identifiers=(DOI.normalized,),
    creators=(Agent("Josiah Carberry", "https://orcid.org/0000-0002-1825-0097"),),
    publisher="Example Data Centre",
    publication_date="2022-03-01",
    summary="Hourly water temperature at six depths.",
    keywords=("limnology", "temperature"),
    resource_type="Dataset",
    licenses=(CC_BY,),
    access=(OPEN_ACCESS,),
    data_links=(CSV,),
    variables=("depth", "temperature"),
    related=(Relation("IsDerivedFrom", "https://doi.org/10.5555/loggers.7"),),
    terms=("http://purl.obolibrary.org/obo/ENVO_00000020",),
)

_STATUS = {Reach.OK: 200, Reach.MISSING: 404, Reach.DENIED: 403, Reach.UNREACHABLE: 503, Reach.INSECURE: None}


def visit(url=PAGE, reach=Reach.OK, *, final_url=None, media_type=None):
    status = _STATUS[reach]
    cause = None if reach is Reach.OK else f"HTTP {status}" if status else "the certificate has expired"
    return Visit(url, reach, final_url or url, status, media_type, int(final_url not in (None, url)), cause=cause)


def gap(area=Area.LANDING, url=PAGE, cause="HTTP 503"):
    return Gap(area, url, cause)


def source(
    method=Method.JSON_LD,
    *,
    standard="schema-org",
    syntax=Syntax.JSON_LD,
    url=PAGE,
    namespaces=(),
    record=None,
    **fields,
):
    """A source whose record has these fields, over those of `record` if that is given."""
    return Source(method, url, standard, syntax, structs.replace(record or Record(), **fields), tuple(namespaces))


def registry_source(**fields):
    url = "https://api.datacite.org/dois/10.5072/lake.1"
    return source(Method.REGISTRY, standard="datacite", syntax=Syntax.JSON, url=url, **fields)


def data_file(link=CSV, reach=Reach.OK, *, size=2048, media_type="text/csv", **content):
    """A sampled file; `media_type` and `content` are what its bytes show."""
    if reach is not Reach.OK:
        return DataFile(link, visit(link.url, reach))
    return DataFile(link, visit(link.url, media_type=media_type), size, Content(media_type, **content))


def evidence(*sources, identifier=DOI, **fields):
    landing = visit(identifier.url, final_url=PAGE, media_type="text/html") if identifier.url else None
    landing = fields.pop("landing", landing)
    values = {
        "started_at": NOW,
        "finished_at": NOW + timedelta(seconds=2),
        "sources": sources,
        "pids": (Pid(identifier, landing, True),) if identifier.persistent else (),
    } | {name: tuple(value) if isinstance(value, list) else value for name, value in fields.items()}
    return Evidence(identifier=identifier, landing=landing, **values)


def draft(**fields):
    """A local JSON-LD file whose record has these fields."""
    identifier = Identifier("draft.json", "draft.json", "file", False)
    record = source(Method.FILE, url="draft.json", **fields)
    return evidence(record, identifier=identifier, circumstances=Circumstances(draft=True))


def exemplary(**fields):
    eml = "https://eml.ecoinformatics.org/eml-2.2.0"
    sources = (
        source(record=FULL_RECORD, namespaces=("http://schema.org/", "http://www.w3.org/ns/prov#")),
        source(Method.DESCRIBED_BY, standard="eml", syntax=Syntax.XML, url=f"{PAGE}.xml", namespaces=(eml,)),
        source(Method.NEGOTIATION, title=FULL_RECORD.title),
        registry_source(title=FULL_RECORD.title),
    )
    return evidence(*sources, **{"files": [data_file(variables=("depth", "temperature"))], **fields})


def assessment(of=None, metric_set="fsf-0.8"):
    """`metric_set` is a bundled id or a MetricSet."""
    from fairlib import scoring, vocabularies

    of, words = of or exemplary(), vocabularies.bundled()
    chosen = scoring.load_metric_set(metric_set) if isinstance(metric_set, str) else metric_set
    return scoring.assemble(of, chosen, words, scoring.score_metrics(of, chosen, words))


def results(of, metric_set="fsf-0.8"):
    """The result of each test, by its id."""
    return {test.id: test for metric in assessment(of, metric_set).metrics for test in metric.tests}
