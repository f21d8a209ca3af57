"""Results of the optional probes, which only some metric sets need."""

from msgspec import Struct

from fairlib.model.visit import Visit


class Probes(Struct, frozen=True, omit_defaults=True):
    run: tuple[str, ...] = ()
    visits: tuple[Visit, ...] = ()
