"""The variables of NetCDF-4 and other HDF5 files."""

from collections import deque
from typing import Any

from fairlib.content.excerpt import BeyondReachError, Excerpt
from fairlib.content.listing import Listing
from fairlib.content.netcdf import LABEL_ATTRIBUTES

MAX_OBJECTS = 500
BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable"


def hdf5_variables(file: Excerpt) -> Listing:
    import pyfive

    try:
        root = pyfive.File(file)
    except BeyondReachError:
        raise
    except Exception as error:  # pyfive meets a damaged or unusual file with any exception at all
        raise ValueError("its HDF5 structure is not one that can be read") from error
    names: list[str] = []
    labels: list[str] = []
    unread = 0
    queue = deque((root, name) for name in root)
    for _ in range(MAX_OBJECTS):
        if not queue:
            break
        group, name = queue.popleft()
        try:
            item = group.get_lazy_view(name)
            if isinstance(item, pyfive.Group):
                queue.extend((item, child) for child in item)
            elif isinstance(item, pyfive.Dataset) and not _attribute(item, "NAME").startswith(BARE_DIMENSION):
                labels += [_attribute(item, attribute) for attribute in LABEL_ATTRIBUTES]
                names.append(name)
        except Exception:  # its group has named it, even if its own header is out of reach
            names.append(name)
            unread += 1
    names += [name for _, name in queue]
    note = "some HDF5 objects are listed by name only" if unread or queue else None
    return Listing(tuple(map(str, names)), tuple(labels), note)


def _attribute(item: Any, name: str) -> str:
    value = item.attrs.get(name)
    return value.decode(errors="replace") if isinstance(value, bytes) else value if isinstance(value, str) else ""
