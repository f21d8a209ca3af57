"""R1 and R1.3: whether the files are what the metadata says, and in a recommended format."""

from collections.abc import Iterator
from typing import Literal

from fairlib.checks.addresses import matches
from fairlib.checks.comparisons import found_variables, size_agrees, type_agrees
from fairlib.checks.registry import DATA, check
from fairlib.checks.retrieval import delivered, without_content
from fairlib.checks.verdict import Verdict, counted, failed, inapplicable, listing, passed
from fairlib.checks.view import View
from fairlib.model.assessment import Fact
from fairlib.model.data_file import DataFile
from fairlib.vocabularies import FileFormat

Quality = Literal["open", "long_term", "scientific"]

_PAGES = ("text/html", "application/xhtml+xml")
_PACKAGING = ("readme", "licen", "manifest", "changelog", ".")  # in an archive, but not the data
_EXAMPLES = {"open": "CSV or JSON", "long_term": "CSV, plain text or TIFF", "scientific": "NetCDF, HDF5 or FITS"}


@check(
    reads=("data_links", "formats"),
    hidden_by=DATA,
    advice="State each file's true media type and size beside its link, and update them when the file changes.",
)
def content_matches(view: View) -> Verdict:
    """A sampled file has the type and size that the metadata states, or a stated service answers. Sizes may be
    rounded, in units of 1000 or 1024."""
    if obstacle := without_content(view):
        return obstacle
    compared = [(file, *_compare(view, file)) for file in delivered(view)]
    facts = [Fact(finding, "data_file", file.link.url) for file, _, finding in compared]
    if agreeing := sum(agrees is True for _, agrees, _ in compared):
        return passed(f"The metadata is right about {agreeing} of {counted(len(compared), 'sampled file')}.", facts)
    if faults := [finding for _, agrees, finding in compared if agrees is False]:
        return failed(f"No sampled file matches a stated type and size: {listing(faults, limit=2)}.", facts)
    return inapplicable("The server does not tell the size of any sampled file, so sizes cannot be compared.", facts)


def _compare(view: View, file: DataFile) -> tuple[bool | None, str]:
    """Whether the file is as stated, or None when that cannot be seen, and the finding in words."""
    link, record = file.link, view.record
    if link.protocol:
        return True, f"the {link.protocol} service answers"
    types = (link.media_type,) if link.media_type else record.formats
    if not types or link.size is None:
        return False, f"its {'size' if types else 'type' if link.size is not None else 'type or size'} is not stated"
    stated_type = next((each for each in types if type_agrees(each, file, view.vocabularies)), None)
    if stated_type is None:
        actual = (file.content and file.content.media_type) or file.visit.media_type or "of no known type"
        return False, f"stated as {listing(types, 'or')}, but it is {actual}"
    if file.size is None:
        return None, f"{stated_type} as stated; size unknown"
    if not size_agrees(link.size, link.size_text, file.size):
        return False, f"stated as {link.size_text or f'{link.size:,} bytes'}, but it has {file.size:,} bytes"
    return True, f"{stated_type} of {file.size:,} bytes, as stated"


@check(
    reads=("variables", "data_links"),
    hidden_by=DATA,
    advice="List the variables in the metadata under the names that the files' columns or variables have.",
)
def variables_match(view: View) -> Verdict:
    """At least half of the stated variables are in the sampled files, or half of a file's variables are stated.
    Case, punctuation and units do not matter."""
    stated = view.record.variables
    if not stated and view.access_level in (None, "public"):
        return failed("The metadata lists no variables to look for in the data.")
    if obstacle := without_content(view):
        return obstacle
    contents = {file.link.url: file.content for file in delivered(view) if file.content}
    tables = {url: content.variables for url, content in contents.items() if content.variables}
    if not tables:
        notes = listing(content.note for content in contents.values() if content.note)
        return inapplicable(f"The sampled files' variables cannot be listed: {notes or 'their format has none'}.")
    names = (name for content in contents.values() for name in (*(content.variables or ()), *content.labels))
    found = found_variables(stated, names)
    facts = (Fact(", ".join(columns[:50]), "data_file", url) for url, columns in tables.items())
    tally = f"The sampled files hold {len(found):,} of {counted(len(stated), 'stated variable')}"
    covered = any(2 * len(found_variables(columns, stated)) >= len(columns) for columns in tables.values())
    if covered or 2 * len(found) >= len(stated):
        return passed(f"{tally}: {listing(found)}.", facts)
    return failed(f"{tally}; they lack {listing(name for name in stated if name not in found)}.", facts)


@check(
    reads=("data_links", "formats"),
    hidden_by=DATA,
    advice="Offer the data in an open, long-term or scientific format, and state its media type in the metadata.",
)
def file_format(
    view: View, *, qualities: tuple[Quality, ...] = ("open", "long_term", "scientific"), formats: tuple[str, ...] = ()
) -> Verdict:
    """A file's format, as stated or as found, has one of `qualities`, or is one of `formats` (media types). The
    members of a sampled archive count."""
    required = [known.media_type if (known := view.vocabularies.file_format(each)) else each for each in formats]
    seen: dict[str, Fact] = {}
    for fact, known in _formats(view):
        if formats:
            fits = matches(known.media_type if known else fact.value, required)
        else:
            fits = any(getattr(known, quality) for quality in qualities) if known else False
        if fits:
            has = [quality.replace("_", "-") for quality in qualities if not formats and getattr(known, quality)]
            name = known.name if known else fact.value
            return passed(f"The data is offered as {name}, a format that is {listing(has) or 'required'}.", [fact])
        seen.setdefault(known.name if known else fact.value, fact)
    wanted = listing(formats or (quality.replace("_", "-") for quality in qualities), "or", 10)
    offer = wanted if formats else f"a format that is {wanted}, such as {_EXAMPLES[qualities[0]]}"
    advice = f"Offer the data as {offer}, and state its media type in the metadata."
    if seen:
        return failed(f"The data's format ({listing(seen)}) is not {wanted}.", seen.values(), advice)
    return failed("Neither the metadata nor a sampled file shows the data's format.", view.facts("data_links"), advice)


def _formats(view: View) -> Iterator[tuple[Fact, FileFormat | None]]:
    """Each sign of a format. A web page is where data is offered, not a format of it."""
    for fact, media_type, name in _signs(view):
        known = view.vocabularies.file_format(media_type, name)
        if (known or media_type) and (known.media_type if known else media_type) not in _PAGES:
            yield fact, known


def _signs(view: View) -> Iterator[tuple[Fact, str | None, str | None]]:
    for source in view.sources:
        for link in source.record.data_links:
            name = link.name if link.name and "." in link.name else link.url
            if not link.protocol:
                yield Fact(link.media_type or name, source.method.value, source.url), link.media_type, name
    yield from ((fact, fact.value, None) for fact in view.facts("formats"))
    for file in delivered(view):
        sniffed = file.content.media_type if file.content else None
        if not file.link.protocol and (media_type := sniffed or file.visit.media_type):
            yield Fact(media_type, "data_file", file.link.url), media_type, None
        for member in file.content.members if file.content else ():
            if not member.rpartition("/")[2].lower().startswith(_PACKAGING):
                yield Fact(member, "data_file", file.link.url), None, member
