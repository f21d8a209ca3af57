"""The SPDX licence that a URL, an id, a name or a sentence stands for."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from urllib.parse import unquote

from fairlib.vocabularies.creative_commons import ADDRESS, read_address
from fairlib.vocabularies.keys import fold, split_urls, url_key
from fairlib.vocabularies.license_names import Mention, NameReader, index_spellings, mention_of
from fairlib.vocabularies.snapshot import Entries

_PAGE_ENDING = re.compile(r"(?:\.[a-z]{2})?\.(?:html?|txt|php|json|jsonld|md|rdf|ttl|pdf)$|/index\.\w+$")
_ARCHIVE = re.compile(r"^https?://web\.archive\.org/web/\w+/")
# Sites whose addresses end in a licence's name, and the words that they leave out of it.
_NAMING_SITES = {
    "spdx.org/licenses/": "",
    "opensource.org/licenses/": "",
    "opensource.org/license/": "",
    "choosealicense.com/licenses/": "",
    "api.github.com/licenses/": "",
    "opendefinition.org/licenses/": "",
    "publications.europa.eu/resource/authority/licence/": "",
    "dcat-ap.de/def/licenses/": "",
    "purl.org/net/rdflicense/": "",
    "gnu.org/licenses/old-licenses/": "",
    "gnu.org/licenses/": "",
    "gnu.org/copyleft/": "",
    "govdata.de/": "",
    "nationalarchives.gov.uk/doc/": "",
    "opendatacommons.org/licenses/": "ODC ",
    "apache.org/licenses/": "Apache ",
    "data.norge.no/nlod/en/": "NLOD ",
    "data.norge.no/nlod/no/": "NLOD ",
    "mozilla.org/mpl/": "MPL ",
    "mozilla.org/en-us/mpl/": "MPL ",
    "eclipse.org/legal/": "",
    "joinup.ec.europa.eu/collection/eupl/": "",
    "eupl.eu/": "EUPL ",
    "etalab.gouv.fr/": "",
    "cdla.dev/": "CDLA ",
    "cdla.io/": "CDLA ",
}
# These two are compiled, and then cached by `re`, only when a text names no licence.
_TERMS_OF_USE = (
    r"li[cs]en[csz]|lizenz|creative ?commons|public.?domain|gemeinfrei|domaine public|dominio publico"
    r"|(?:terms|conditions)[ _-](?:of|for|and|&)[ _-](?:use|usage|reuse|service|conditions)|/terms\b(?!/\w)"
    r"|\b(?:use|usage|transfer) (?:agreement|policy|terms|conditions)|data.?policy|usa\.gov/government-works"
    r"|nutzungsbeding|nutzungsbestimm|nutzungsrecht|conditions d.utilisation|(?:condiciones|terminos|termos) de uso"
    r"|condizioni d.uso|gebruiksvoorwaarden|rightsstatements\.org/(?:vocab|page)/(?!cne|und)"
    r"|\b(?:may|can|must|shall) (?:not |only |freely )?be (?:freely )?(?:re-?)?(?:used|distributed|copied|reproduced)"
    r"|\bfree (?:to|for) (?:re-?)?use|\b(?:non-?commercial|academic|research|educational) (?:use|purposes)"
    r"|\b(?:for|fur(?: die)?) (?:academic |akademische )?(?:research and teaching|forschung und lehre)"
    r"|\bpermission (?:is (?:hereby )?granted|to (?:re-?)?use)|\brestrictions? on (?:re-?)?use|\bunrestricted use"
)
_NO_LICENSE = (
    r"\b(?:no|without|unknown|unspecified|keine|ohne|sans|sin|pas de) (?:\w+ )?(?:licen[cs]e|lizenz|licencia)\b"
    r"(?! (?:is )?(?:required|needed|fee))"
    r"|\blicen[cs]e\W{1,3}(?:is )?(?:not (?:specified|stated|provided|given|known)|unknown|unspecified|none)"
    r"|\bunlicen[cs]ed\b|\bnot licen[cs]ed\b|^\W*licen[cs]e\W*$|licen[cs]es?/(?:not-?specified|unknown|none)\b"
)


def license_url_key(url: str) -> str:
    address = re.split(r"[?#]", _ARCHIVE.sub("", unquote(url)))[0]
    return _PAGE_ENDING.sub("", url_key(address))


def license_entries(names: Mapping[str, str], urls: Mapping[str, Iterable[str]]) -> Entries:
    return Entries(dict(names), index_spellings(names), index_license_urls(urls))


def index_license_urls(urls: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """From each licence's addresses, those that stand for it alone and cannot come to mean another version."""
    versions = Counter(mention_of(spdx_id).family for spdx_id in urls)
    claims: defaultdict[str, set[str]] = defaultdict(set)
    for spdx_id, addresses in urls.items():
        for address in addresses:
            key = license_url_key(address)
            pinned = versions[mention_of(spdx_id).family] == 1 or any(map(str.isdigit, key))
            if pinned and "/" in key and "?" not in address and "#" not in address:
                claims[key].add(spdx_id)
    return {key: ids.pop() for key, ids in sorted(claims.items()) if len(ids) == 1 and not ADDRESS.match(key)}


class LicenseIndex:
    def __init__(self, sections: Sequence[Entries]) -> None:
        self.names = {spdx_id: name for entries in sections for spdx_id, name in entries.licenses.items()}
        self._urls = {key: spdx_id for entries in reversed(sections) for key, spdx_id in entries.license_urls.items()}
        spellings = {key: spdx_id for entries in sections for key, spdx_id in entries.license_spellings.items()}
        self._reader = NameReader(self.names, spellings)

    def find(self, text: str) -> str | None:
        mentions = self._mentions(text)
        ids = sorted({mention.id for mention in mentions if mention.id}, key=len)
        if not ids or len({mention.family for mention in mentions}) > 1:
            return None
        # "CC BY 3.0" beside the address of its German port is one licence; beside 4.0 it is a contradiction.
        return ids[-1] if all(ids[-1].startswith(other.removesuffix("-only")) for other in ids) else None

    def reads_as_license(self, text: str) -> bool:
        folded = fold(text)
        return bool(self._mentions(text) or (re.search(_TERMS_OF_USE, folded) and not re.search(_NO_LICENSE, folded)))

    def _mentions(self, text: str) -> list[Mention]:
        urls, prose = split_urls(text)
        return [*(mention for url in urls for mention in self._read_url(url)), *self._reader.mentions(prose)]

    def _read_url(self, url: str) -> list[Mention]:
        key = license_url_key(url)
        if deed := read_address(key):
            return [self._reader.mention_of_deed(deed)]
        site = next((site for site in _NAMING_SITES if key.startswith(site)), None)
        if site and (named := self._reader.mentions(_NAMING_SITES[site] + key.removeprefix(site))):
            return named
        listed = self._reader.spdx_id(self._urls.get(key, ""))
        return [mention_of(listed)] if listed else []
