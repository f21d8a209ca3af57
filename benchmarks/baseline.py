"""The yardstick: a plain sequential harvester on requests, extruct and rdflib. It scores nothing.

It fetches the landing page, linked and negotiated metadata, the DataCite record and the start of five data files.
Plain, it uses each library's defaults. Tuned, it keeps its connections and skips microformats.
"""

import json
import logging
import sys
import warnings
from contextlib import suppress
from typing import Any
from urllib.parse import urljoin

import extruct
import lxml.etree
import lxml.html
import rdflib
import requests

_RDF = {"application/ld+json": "json-ld", "text/turtle": "turtle", "application/rdf+xml": "xml"}
_SYNTAXES = ["json-ld", "microdata", "rdfa", "opengraph", "dublincore"]


def harvest(url: str, session: requests.Session | None = None) -> int:
    """Tuned when it is given a session. Returns the number of triples."""
    get, options = (session.get, {"syntaxes": _SYNTAXES}) if session else (requests.get, {})
    graph = rdflib.Graph()

    def read(address: str, accept: str) -> None:
        with suppress(Exception):
            reply = get(address, headers={"Accept": accept}, timeout=10)
            _parse(graph, reply) if reply.ok else None

    page = get(url, headers={"Accept": "text/html"}, timeout=10)
    links = requests.utils.parse_header_links(page.headers.get("link", ""))
    with suppress(Exception):
        links += [
            {"url": urljoin(page.url, tag.get("href")), **tag.attrib}
            for tag in lxml.html.fromstring(page.content).iter("link")
        ]
        found = extruct.extract(page.content, base_url=page.url, errors="ignore", **options)
        _add_json_ld(graph, found.get("json-ld", []) + found.get("rdfa", []))
    for address, kind in {
        link["url"]: link.get("type", "*/*") for link in links if link.get("rel") == "describedby"
    }.items():
        read(address, kind)
    for accept in (", ".join(_RDF), "application/vnd.datacite.datacite+xml, application/xml"):
        read(url, accept)
    if "doi.org/" in url:
        read(f"https://api.datacite.org/dois/{url.partition('doi.org/')[2]}", "application/json")
    files = [
        *graph.objects(None, rdflib.URIRef("http://schema.org/contentUrl")),
        *(link["url"] for link in links if link.get("rel") == "item"),
    ]
    for address in list(dict.fromkeys(map(str, files)))[:5]:
        with suppress(requests.RequestException), get(address, stream=True, timeout=10) as reply:
            next(reply.iter_content(65_536), None)
    return len(graph)


def _parse(graph: rdflib.Graph, reply: requests.Response) -> None:
    kind = reply.headers.get("content-type", "").partition(";")[0]
    if kind.endswith("ld+json"):
        _add_json_ld(graph, reply.json())
    elif kind in _RDF:
        graph.parse(data=reply.content, format=_RDF[kind])
    elif kind.endswith("json"):
        reply.json()
    elif kind.endswith("xml"):
        lxml.etree.fromstring(reply.content)


def _add_json_ld(graph: rdflib.Graph, document: Any) -> None:
    """Every context is taken for schema.org's, so that rdflib fetches none: that favours the baseline."""

    def localised(node: dict[str, Any]) -> dict[str, Any]:
        return node | {"@context": {"@vocab": "http://schema.org/"}} if "@context" in node else node

    graph.parse(data=json.dumps(json.loads(json.dumps(document), object_hook=localised)), format="json-ld")


logging.getLogger("rdflib").setLevel(logging.CRITICAL)
warnings.filterwarnings("ignore", module="rdflib|mf2py")

if __name__ == "__main__":
    print(harvest(sys.argv[1]))
