"""fm-gen1 on a live site: what is declared is really looked up, and signatures are really verified."""

import base64
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, padding, rsa
from msgspec import structs

import fairlib
from fairlib.model.declarations import Certification, Declarations
from tests.support.records import publish

KEYS = {
    "rsa": (lambda: rsa.generate_private_key(65537, 2048), (padding.PKCS1v15(), hashes.SHA256()), hashes.SHA256()),
    "ecdsa": (lambda: ec.generate_private_key(ec.SECP256R1()), (ec.ECDSA(hashes.SHA256()),), hashes.SHA256()),
    "ed25519": (ed25519.Ed25519PrivateKey.generate, (), None),
}


class Authority:
    def __init__(self, kind="ed25519", days=1):
        generate, self.scheme, digest = KEYS[kind]
        self.key, now = generate(), datetime.now(UTC)
        name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Standards Board")])
        builder = x509.CertificateBuilder(
            name, name, self.key.public_key(), 1, now - timedelta(9), now + timedelta(days)
        )
        self.pem = builder.sign(self.key, digest).public_bytes(serialization.Encoding.PEM)

    def certify(self, dataset, **more):
        claim = Certification(dataset=dataset, standard="EML 2.2", signature="", **more)
        return structs.replace(claim, signature=base64.b64encode(self.key.sign(claim.statement, *self.scheme)).decode())


def result(url, check, authorities=(), **declared):
    options = fairlib.Options(allow_private=True, declarations=Declarations(**declared), authorities=authorities)
    return next(test for test in fairlib.assess(url, "fm-gen1", options).tests if test.check == check)


@pytest.mark.parametrize("kind", KEYS)
def test_a_signature_of_a_trusted_authority_passes(site, kind):
    url, board = publish(site), Authority(kind)
    assert (
        result(
            url,
            "certified",
            ((Authority().pem + board.pem).decode().encode("utf-16"),),
            certification=board.certify(url),
        ).outcome
        == "pass"
    )


def test_signatures_that_prove_nothing(site):
    url, board, lapsed = publish(site), Authority(), Authority(days=-1)
    claims = {
        "No trusted authority signed": Authority().certify(url),
        "as it stands": structs.replace(board.certify(url), standard="ISO 19115"),
        "another dataset": board.certify(url + "2"),
        "expired on 2001-01-01": board.certify(url, expires="2001-01-01"),
    }
    for reason, claim in claims.items():
        found = result(url, "certified", (board.pem,), certification=claim)
        assert (found.outcome, reason in found.reason) == ("fail", True)
    assert result(url, "certified", (lapsed.pem,), certification=lapsed.certify(url)).outcome == "indeterminate"


@pytest.mark.parametrize(
    ("page", "outcome"), [('<a href="{}">Lakes</a>', "pass"), ('<input value="{}">No hits', "fail")]
)
def test_a_search_page_must_list_the_dataset_not_echo_the_query(site, page, outcome):
    url = publish(site)
    assert result(url, "found_by_search", search_results=(site.serve("/find", page.format(url)),)).outcome == outcome


def test_results_say_whether_they_were_declared_or_inferred(site):
    url, terms = publish(site), site.serve("/terms", "Terms of access")
    assert result(url, "authorization_described").reason.startswith("Inferred from the evidence")
    declared = result(url, "authorization_described", authorization_required=True, authorization_process=terms)
    assert (declared.outcome, declared.evidence[0].source) == ("pass", "declared")


@pytest.mark.parametrize(
    ("text", "message"),
    [("metadata: lakes.xml", "line 1.*web address"), ("\npreservation_polisy: x", "line 2.*preservation_policy")],
)
def test_a_mistake_is_reported_with_its_place(text, message):
    with pytest.raises(fairlib.InputError, match=message):
        fairlib.parse_declarations(text.encode(), "ours.yaml")
