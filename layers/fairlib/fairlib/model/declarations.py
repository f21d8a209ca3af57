"""What a caller states about the dataset where a harvest cannot find it out."""

from msgspec import Struct


class Declarations(Struct, frozen=True, omit_defaults=True, kw_only=True, forbid_unknown_fields=True):
    pass
