"""Looking a repository up: its DataCite client record, and its re3data record. Both raise OutageError."""

import re
from urllib.parse import quote

import msgspec
from lxml import etree
from msgspec import Struct

from fairlib.harvest.services import CSW, OAI_PMH, SPARQL, XML, ask, read_xml, texts
from fairlib.model.repository import Repository
from fairlib.web.client import Client

DATACITE_CLIENTS = "https://api.datacite.org/clients/"
RE3DATA = "https://www.re3data.org"
RE3DATA_DOI = re.compile(r"10\.17616/\w+", re.ASCII)
RE3DATA_ID = re.compile(r"r3d\d{9}")


class DataCiteClient(Struct, frozen=True):
    re3data: str | None = None
    url: str | None = None
    domains: str | None = None  # those its DOIs may point to, separated by commas


class Entry(Struct, frozen=True):
    """A re3data record. Its repository is None when there is no such record."""

    repository: Repository | None = None
    addresses: tuple[str, ...] = ()  # of the repository and its interfaces
    endpoints: tuple[tuple[str, str], ...] = ()  # kind and address


def read_datacite_client(client: Client, client_id: str) -> DataCiteClient:
    reply = ask(client, DATACITE_CLIENTS + quote(client_id, safe="", errors="replace"), "application/vnd.api+json")
    try:
        return msgspec.convert(msgspec.json.decode(reply.body)["data"]["attributes"], DataCiteClient)
    except (msgspec.MsgspecError, LookupError, TypeError, ValueError, RecursionError):
        return DataCiteClient()


def read_entry(client: Client, reference: str) -> Entry:
    """`reference` holds the record's DOI or its re3data id."""
    given = RE3DATA_ID.search(reference)
    record_id = given[0] if given else _search(client, reference)
    root = read_xml(ask(client, f"{RE3DATA}/api/beta/repository/{record_id}", XML)) if record_id else None
    if root is None or not (names := texts(root, "repositoryName")):
        return Entry()
    repository = Repository(
        name=names[0],
        re3data=f"{RE3DATA}/repository/{record_id}",
        standards=tuple(
            text
            for text in (*texts(root, "metadataStandardName"), *texts(root, "metadataStandardURL"))
            if text != "other"
        ),
        policies=texts(root, "policyURL"),
        certificates=texts(root, "certificate"),
    )
    endpoints = (_endpoint(api) for api in root.iter("{*}api"))
    return Entry(repository, (*texts(root, "repositoryURL"), *texts(root, "api")), tuple(filter(None, endpoints)))


def _search(client: Client, reference: str) -> str | None:
    """The search is by words, so it also finds records that only mention the DOI."""
    doi = RE3DATA_DOI.search(reference)
    hits = read_xml(ask(client, f"{RE3DATA}/api/beta/repositories?query={doi[0].upper()}", XML)) if doi else None
    if doi is None or hits is None:
        return None
    for hit in hits.iter("{*}repository"):
        matches = any(text.upper().endswith(doi[0].upper()) for text in texts(hit, "doi"))
        if matches and (found := RE3DATA_ID.search(" ".join(texts(hit, "id")))):
            return found[0]
    return None


def _endpoint(api: etree._Element) -> tuple[str, str] | None:
    """re3data has no type for CSW, so the address must show it."""
    url, api_type = (api.text or "").strip(), api.get("apiType", "").lower()
    kind = api_type if api_type in (OAI_PMH, SPARQL) else CSW if CSW in f"{api_type} {url.lower()}" else None
    return (kind, url) if kind and url.lower().startswith(("http://", "https://")) else None
