"""What is known of the repository that holds the dataset."""

from msgspec import Struct


class Service(Struct, frozen=True, omit_defaults=True):
    """A metadata service of the repository."""

    kind: str  # oai-pmh, csw or sparql
    url: str
    working: bool
    namespaces: tuple[str, ...] = ()  # of the formats that it offers, with their schema locations


class Repository(Struct, frozen=True, omit_defaults=True):
    name: str | None = None
    re3data: str | None = None  # the address of its re3data record
    standards: tuple[str, ...] = ()  # names and addresses, as re3data lists them
    policies: tuple[str, ...] = ()  # addresses
    certificates: tuple[str, ...] = ()
    services: tuple[Service, ...] = ()
