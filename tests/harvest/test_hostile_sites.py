"""Each fault ends within the limits, with its cause named, in a process whose memory and CPU time are capped."""

import json
import subprocess
import sys
import time
import zlib

import pytest

from tests.support.records import dataset, landing_page

MEMORY, CPU_SECONDS = 1_000_000_000, 30
CAPPED = f"""
import os, resource, threading
resource.setrlimit(resource.RLIMIT_DATA, ({MEMORY}, {MEMORY}))
resource.setrlimit(resource.RLIMIT_CPU, ({CPU_SECONDS}, {CPU_SECONDS}))
from fairlib.cli.main import main
main()
"""
HEAD = b"HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n"


def drip(handler):
    handler.wfile.write(HEAD + b"\r\n")
    while True:
        handler.wfile.write(b" ")
        time.sleep(0.05)


def endless(handler):
    handler.wfile.write(HEAD + b"\r\n")
    while True:
        handler.wfile.write(b"<p>" * 20_000)


def reset(handler):
    handler.wfile.write(HEAD + b"Content-Length: 5000\r\n\r\n<html>")


def bomb(handler):
    packer = zlib.compressobj(wbits=31)
    handler.wfile.write(
        HEAD + b"Content-Encoding: gzip\r\n\r\n" + packer.compress(b"<") + packer.flush(zlib.Z_FULL_FLUSH)
    )
    handler.wfile.write((packer.compress(b" " * 10**6) + packer.flush(zlib.Z_FULL_FLUSH)) * 3000)


def entities(site):
    levels = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
    title = '<title xmlns="http://purl.org/dc/elements/1.1/">&e11;</title>'
    return site.serve("/", f'<!DOCTYPE dc [<!ENTITY e0 "lake">{levels}]><dc>{title}</dc>', "application/xml")


def cyclic_contexts(site):
    for name, other in ("ab", "ba"):
        site.serve(f"/{name}", {"@context": [site.url(f"/{other}")]}, "application/ld+json")
    return site.serve("/", landing_page(dataset(**{"@context": [site.url("/a"), "https://schema.org/"]})))


def many_links(site):
    links = "".join(
        f'<link rel="describedby" type="text/turtle" href="/{n}"><a href="/{n}">x</a>' for n in range(100_000)
    )
    return site.serve("/", landing_page(dataset()).replace("</head>", links + "</head>"))


FAULTS = {
    "slow drip": (lambda site: site.handle_with("/", drip), "no complete reply within 2 s"),
    "endless body": (lambda site: site.handle_with("/", endless), "limit of 10,000,000 bytes"),
    "reset": (lambda site: site.handle_with("/", reset), "closed mid-reply"),
    "compression bomb": (lambda site: site.handle_with("/", bomb), "limit of 10,000,000 bytes"),
    "entity expansion": (entities, "entit"),
    "deep json": (
        lambda site: site.serve("/", '{"a":' * 100_000 + "1" + "}" * 100_000, "application/ld+json"),
        "200 levels",
    ),
    "deep xml": (lambda site: site.serve("/", "<set>" * 100_000 + "</set>" * 100_000, "application/xml"), "200 levels"),
    "deep html": (
        lambda site: site.serve("/", "<!doctype html>" + "<div itemscope itemprop=a>" * 100_000),
        "200 levels",
    ),
    "deep turtle": (
        lambda site: site.serve("/", "<http://a.test/> <http://a.test/p> " + "(" * 100_000, "text/turtle"),
        "200 levels",
    ),
    "cyclic contexts": (cyclic_contexts, "context"),
    "many links": (many_links, "links"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_ends_with_its_cause(site, name):
    publish, cause = FAULTS[name]
    arguments = [
        "assess",
        publish(site),
        "--allow-private",
        "--format",
        "json",
        "--limit",
        f"reply_seconds={2 if name == 'slow drip' else 10}",
    ]
    done = subprocess.run([sys.executable, "-c", CAPPED, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode in (0, 3), done.stderr
    warnings = json.loads(done.stdout)["warnings"]
    assert any(cause in notice["message"] for notice in warnings), warnings[:3]
    assert "internal-error" not in {notice["code"] for notice in warnings}
    assert len(site.requests) <= 80
