"""Many records of one dataset, as one."""

from collections.abc import Iterable
from typing import Any

from msgspec import structs

from fairlib.model.record import Agent, DataLink, Record

_LISTS = frozenset(field.name for field in structs.fields(Record) if field.default == ())


def merge_records(records: Iterable[Record]) -> Record:
    """The earliest record wins a single value, and lists are united.

    People are the exception: sources spell names differently, so one source's list stands for all.
    """
    merged: dict[str, Any] = {}
    for name, *values in zip(Record.__struct_fields__, *map(structs.astuple, records), strict=True):
        stated = [value for value in values if value is not None and value != ()]
        if not stated:
            continue
        if name in ("creators", "contributors"):
            merged[name] = _agents(stated)
        elif name == "data_links":
            merged[name] = _data_links(link for links in stated for link in links)
        elif name in _LISTS:
            merged[name] = tuple(dict.fromkeys(item for items in stated for item in items))
        else:
            merged[name] = stated[0]
    return Record(**merged)


def _agents(lists: list[tuple[Agent, ...]]) -> tuple[Agent, ...]:
    """The first list with names, completed with the identifiers that other lists give for those names."""
    chosen = next((agents for agents in lists if any(agent.name for agent in agents)), lists[0])
    known = {_name_key(agent): agent.identifier for agents in lists for agent in agents if agent.identifier}
    known.pop(frozenset(), None)
    return tuple(structs.replace(agent, identifier=agent.identifier or known.get(_name_key(agent))) for agent in chosen)


def _name_key(agent: Agent) -> frozenset[str]:
    return frozenset((agent.name or "").replace(",", " ").casefold().split())


def _data_links(links: Iterable[DataLink]) -> tuple[DataLink, ...]:
    by_url: dict[str, DataLink] = {}
    for link in links:
        first = by_url.setdefault(link.url, link)
        if first is not link:
            sized = first if first.size is not None else link
            by_url[link.url] = DataLink(
                url=link.url,
                name=first.name or link.name,
                media_type=first.media_type or link.media_type,
                size=sized.size,
                size_text=sized.size_text,
                protocol=first.protocol or link.protocol,
            )
    return tuple(by_url.values())
