"""The variables of NetCDF-4 and other HDF5 files. Importing this module loads NumPy.

pyfive trusts the counts in a file, so its object reader is used directly, with two of them bounded.
"""

import warnings
from collections import deque
from typing import Any

import numpy
from pyfive.dataobjects import DataObjects
from pyfive.misc_low_level import SuperBlock

from fairlib.content.excerpt import BeyondReachError, Excerpt
from fairlib.content.listing import MAX_NAMES, Listing
from fairlib.content.netcdf import LABEL_ATTRIBUTES

MAX_OBJECTS = 500
MAX_TREE_DEPTH = 16
BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable"

warnings.filterwarnings("ignore", module="pyfive")  # they would print text from the file


def hdf5_variables(file: Excerpt) -> Listing:
    reader = _Reader(file)
    try:
        queue = deque(_Object(reader, SuperBlock(reader, 0).offset_to_dataobjects).get_links().items())
    except BeyondReachError:
        raise
    except Exception as error:  # pyfive meets a damaged or unusual file with any exception at all
        raise ValueError("its HDF5 structure is not one that can be read") from error
    names: list[str] = []
    labels: list[str] = []
    unread: list[str] = []
    seen = set()
    while queue:
        name, address = queue.popleft()
        if address in seen or isinstance(address, str):  # a second link to the same object
            continue
        seen.add(address)
        if len(seen) > MAX_OBJECTS:
            unread.append(name)
            continue
        try:
            item = _Object(reader, address)
            if not item.is_dataset:
                queue.extend(item.get_links().items() if len(queue) < MAX_NAMES else ())
            elif not (texts := item.texts()).get("NAME", "").startswith(BARE_DIMENSION):
                names.append(name)
                labels += [texts.get(attribute, "") for attribute in LABEL_ATTRIBUTES]
        except Exception:  # its group has named it, even if its own header is out of reach
            unread.append(name)
    note = "some HDF5 objects are listed by name only" if unread else None
    return Listing(tuple(map(str, names + unread)), tuple(labels), note)


class _Object(DataObjects):  # type: ignore[misc]
    def texts(self) -> dict[str, str]:
        with numpy.errstate(all="ignore"):
            values = self.get_attributes().items()
        return {name: value.decode(errors="replace") for name, value in values if isinstance(value, bytes)}

    def _attr_value(self, ptype: Any, buffer: bytes, count: int, offset: int) -> Any:
        """Only single values: an array would be allocated at whatever length the file claims."""
        return super()._attr_value(ptype, buffer, count, offset) if count == 1 else [None]


class _Reader:
    def __init__(self, file: Excerpt) -> None:
        self._file = file
        self.seek, self.tell = file.seek, file.tell

    def read(self, size: int = -1) -> bytes:
        data = self._file.read(size)
        if data.startswith(b"BTHD") and int.from_bytes(data[12:14], "little") > MAX_TREE_DEPTH:
            raise ValueError("a B-tree is impossibly deep")
        return data
