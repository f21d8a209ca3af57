import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fairlib.vocabularies import bundled
from fairlib.vocabularies.license_names import index_spellings
from fairlib.vocabularies.licenses import index_license_urls

SPDX = bundled().snapshot.sections["spdx"].entries
EU = "http://publications.europa.eu/resource/authority/licence/"

SPELLINGS = {
    "CC-BY-4.0": [
        "CC BY 4.0",
        "cc-by-4.0",
        "CCBY4.0",
        "CC_BY_4_0",
        "CC‑BY 4.0",
        "CC BY v4",
        "Creative Commons Attribution License, v. 4.0",
        "https://creativecommons.org/licenses/CC-BY-4.0",
        "https://web.archive.org/web/2020/https://creativecommons.org/licenses/by/4.0/",
        "Attribution 4.0 International",
        "Creative Comons Atribution 4.0 Internatonal Licence",
        "Creative Commons Attribution (CC-BY) 4.0 License.",
        "Creative Commons Namensnennung 4.0 International",
        "Licensed under CC BY 4.0 by the University. No commercial entity was involved.",
        "Free for the general public as Apache Parquet, in an open database under CC BY 4.0",
        "If not stated otherwise, licensed under CC BY 4.0",
        "CC BY (see https://creativecommons.org/licenses/by/4.0/).",
        '<a href="https://creativecommons.org/licenses/by/4.0/">some rights reserved</a>',
        "HTTP://WWW.CreativeCommons.org/licenses/by/4.0",
        "creativecommons.org/licenses/by/4.0/deed.de",
        "https://creativecommons.org/licenses/by/4.0/legalcode.fi?ref=chooser-v1#s3",
        "https://i.creativecommons.org/l/by/4.0/88x31.png",
        "https://spdx.org/licenses/CC-BY-4.0.html",
        "http://dcat-ap.de/def/licenses/cc-by/4.0",
        "http://purl.org/NET/rdflicense/cc-by4.0",
        EU + "CC_BY_4_0",
    ],
    "CC-BY-3.0": ["CC BY 3.0 at the archive", "https://creativecommons.org/licenses/by/3.0/es/deed.ca"],
    "CC-BY-3.0-DE": [
        "Creative Commons Namensnennung 3.0 Deutschland",
        "CC BY 3.0 https://creativecommons.org/licenses/by/3.0/de/legalcode",
        "http://dcat-ap.de/def/licenses/cc-by-de/3.0",
    ],
    "CC-BY-NC-4.0": ["Creative Commons Attribution Noncomercial 4.0", "Creative Commons 4.0 BY-NC"],
    "CC-BY-NC-SA-4.0": [EU + "CC_BYNCSA_4_0", "Atribución-NoComercial-CompartirIgual 4.0 Internacional"],
    "CC-BY-NC-ND-4.0": ["Attribution - Pas d’Utilisation Commerciale - Pas de Modification 4.0"],
    "CC-BY-NC-ND-1.0": ["http://creativecommons.org/licenses/by-nd-nc/1.0/"],
    "CC0-1.0": [
        "CC0",
        "cc-zero",
        "https://creativecommons.org/share-your-work/public-domain/cc0/",
        "CC0 Waiver",
        "CC0 1.0, attribution appreciated",
        "https://creativecommons.org/publicdomain/zero/1.0/legalcode.lv",
        "http://www.opendefinition.org/licenses/cc-zero",
        EU + "CC0",
    ],
    "CC-PDM-1.0": ["Public Domain Mark", "http://creativecommons.org/publicdomain/mark/1.0/"],
    "ODbL-1.0": ["ODbL", "Open Database License", "https://opendatacommons.org/licenses/odbl/1-0/", EU + "ODC_BL"],
    "ODC-By-1.0": ["Open Data Commons Attribution License 1.0", "https://opendatacommons.org/licenses/by/summary/"],
    "PDDL-1.0": ["http://www.opendefinition.org/licenses/odc-pddl", "http://dcat-ap.de/def/licenses/odcpddl"],
    "OGL-UK-3.0": [
        "Contains public sector information licensed under the Open Government Licence v3.0.",
        "http://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/",
    ],
    "OGL-UK-2.0": ["https://www.nationalarchives.gov.uk/doc/open-government-licence/version/2/"],
    "OGL-Canada-2.0": ["Open Government Licence - Canada 2.0"],
    "DL-DE-BY-2.0": [
        "Datenlizenz Deutschland – Namensnennung – Version 2.0",
        "https://www.govdata.de/dl-de/by-2-0",
        "http://dcat-ap.de/def/licenses/dl-by-de/2.0",
    ],
    "DL-DE-ZERO-2.0": ["https://www.govdata.de/dl-de/zero-2-0"],
    "etalab-2.0": ["Licence Ouverte / Open Licence version 2.0", "etalab 2.0"],
    "NLOD-2.0": ["https://data.norge.no/nlod/en/2.0"],
    "GPL-3.0-only": [
        "GPLv3",
        "GPL-3.0",
        "GNU General Public License, version 3",
        "https://gnu.org/licenses/gpl-3.0.en.html",
    ],
    "GPL-2.0-or-later": ["GPL-2.0+", "GPL v2 or later", "https://spdx.org/licenses/GPL-2.0-or-later"],
    "LGPL-3.0-only": ["LGPLv3", "Lesser GPL 3", "Released under the GNU Leser General Public License v3"],
    "AGPL-3.0-only": ["Affero GPL v3"],
    "Apache-2.0": ["Licensed under the Apache License, Version 2.0", "http://www.apache.org/licenses/LICENSE-2.0.txt"],
    "MIT": ["The MIT Licence", "MIT-Lizenz", "Code is under the MIT license.", "https://opensource.org/license/mit/"],
    "MIT-0": ["Released under the MIT No Attribution license"],
    "BSD-3-Clause": ["The 3-Clause BSD License", "New BSD", EU + "BSD_3_CLAUSE"],
    "BSD-3-Clause-Clear": ["Distributed under the BSD 3-Clause Clear License"],
    "MPL-2.0": ["https://www.mozilla.org/MPL/2.0/", "Mozila Public License 2.0"],
    "EUPL-1.2": ["European Union Public Licence v. 1.2", EU + "EUPL_1_2"],
}


@pytest.mark.parametrize(("text", "spdx_id"), [(text, key) for key, texts in SPELLINGS.items() for text in texts])
def test_spellings(text, spdx_id):
    assert bundled().license(text) == spdx_id


@pytest.mark.parametrize(
    "text",
    [
        "CC BY",
        "CC BY, 2 files",
        "Creative Commons Attribution-NonCommercial",
        "Creative Commons 4.0",
        "CC BY 5.0",
        "https://creativecommons.org/licenses/by/",
        "http://www.opendefinition.org/licenses/cc-by",
        "https://www.gnu.org/licenses/gpl.html",
        "GPL",
        "GPL 2 or 3",
        "MIT OR Apache-2.0",
        "Apache License",
        "Open Government Licence",
        "Open Government Licence - British Columbia 2.0",
        "CC BY 3.0 or 4.0",
        "CC BY 4.0 or BY-NC 4.0",
        "CC BY 4.0, no commercial limits",
        "CC BY-NC https://creativecommons.org/licenses/by/4.0/",
        "CC BY 3.0 https://creativecommons.org/licenses/by/4.0/",
        "Data: CC BY 4.0. Code: MIT License.",
        "Public domain",
        "https://repository.example/licence",
        "Use is governed by the FAIR licence of the consortium",
    ],
)
def test_terms_that_name_no_single_licence_get_no_guess(text):
    assert bundled().license(text) is None
    assert bundled().reads_as_license(text)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "All rights reserved",
        "© 2020 MIT Libraries",
        "Open Access",
        "info:eu-repo/semantics/openAccess",
        "This is an open database for the general public",
        "This file has no associated licence.",
        "License not specified",
        "Not licensed under CC BY 4.0",
        "http://purl.org/dc/terms/rights",
    ],
)
def test_other_rights_statements_are_not_licences(text):
    assert not bundled().reads_as_license(text)


@pytest.mark.parametrize(
    "text", ["May be used for teaching only", "Siehe Nutzungsbedingungen", "https://a.example/terms"]
)
def test_terms_of_use_read_as_a_licence(text):
    assert bundled().reads_as_license(text)


def test_every_spdx_id_name_and_page_means_its_own_licence():
    def kin(spdx_id):
        """SPDX gives one name to a deprecated id and to its successor."""
        return SPDX.licenses[spdx_id].removesuffix(" only") if spdx_id else None

    wrong = [
        (text, bundled().license(text))
        for spdx_id, name in SPDX.licenses.items()
        for text in (spdx_id.lower(), name, f"https://spdx.org/licenses/{spdx_id}.html")
        if kin(bundled().license(text)) != kin(spdx_id)
    ]
    assert wrong == []


@given(st.sampled_from([key for key in SPDX.licenses if re.match("CC-BY|[AL]?GPL.*(only|later)", key)]), st.data())
def test_a_slip_in_a_word_never_gives_another_family(spdx_id, data):
    name = SPDX.licenses[spdx_id]
    place = data.draw(st.sampled_from([i for i, char in enumerate(name) if char.islower()]))
    found = bundled().license(name[:place] + name[place + 1 :])
    assert found is None or found.startswith(re.match(r"\D+\d\.\d", spdx_id)[0])


@given(st.text())
def test_any_text_gives_an_spdx_id_or_nothing(text):
    assert bundled().license(text) in (None, *SPDX.licenses)


def test_the_snapshot_was_built_with_todays_word_splitting():
    assert SPDX.license_spellings == index_spellings(SPDX.licenses)


def test_addresses_that_are_shared_or_float_between_versions_are_not_indexed():
    urls = {
        "X-1.0": ["https://x.example/1.0/licence.html", "https://x.example/all-2"],
        "X-2.0": ["https://x.example/licence", "https://x.example/all-2"],
        "Y": ["https://www.y.example/licence/", "https://y.example/"],
    }
    assert index_license_urls(urls) == {"x.example/1.0/licence": "X-1.0", "y.example/licence": "Y"}
