"""The variables in the header of a classic NetCDF file (CDF-1, CDF-2 and CDF-5)."""

from fairlib.content.excerpt import Excerpt
from fairlib.content.listing import Listing

DIMENSIONS, VARIABLES, ATTRIBUTES = 10, 11, 12
CHAR = 2
TYPE_SIZES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8, 7: 1, 8: 2, 9: 4, 10: 8, 11: 8}
LABEL_ATTRIBUTES = ("long_name", "standard_name")
MAX_TEXT = 1024


def netcdf_variables(file: Excerpt) -> Listing:
    header = _Header(file)
    header.skip(header.count_size)  # the number of records
    for _ in range(header.list_length(DIMENSIONS)):
        header.name()
        header.skip(header.count_size)
    header.labels()
    names: list[str] = []
    labels: list[str] = []
    for _ in range(header.list_length(VARIABLES)):
        names.append(header.name())
        header.skip(header.count() * header.count_size)  # its dimensions
        labels += header.labels()
        header.skip(4 + header.count_size + header.offset_size)  # its type, size and place
    return Listing(tuple(names), tuple(labels))


class _Header:
    def __init__(self, file: Excerpt) -> None:
        self._file = file
        self._data = file.head
        self._position = 4
        self.count_size = 8 if file.head[3] == 5 else 4
        self.offset_size = 4 if file.head[3] == 1 else 8

    def skip(self, length: int) -> None:
        self._position += length + -length % 4

    def take(self, length: int) -> bytes:
        start, end = self._position, self._position + length
        if end > len(self._data):
            self._data += self._file.read_at(len(self._data), end + 65_536 - len(self._data))
            if end > len(self._data):
                raise ValueError("the header ends early")
        self.skip(length)
        return self._data[start:end]

    def count(self) -> int:
        return int.from_bytes(self.take(self.count_size))

    def list_length(self, expected_tag: int) -> int:
        tag, length = int.from_bytes(self.take(4)), self.count()
        if tag != expected_tag and (tag or length):
            raise ValueError("a list in the header has the wrong tag")
        return length

    def name(self) -> str:
        length = self.count()
        if not 0 < length <= MAX_TEXT:
            raise ValueError("a name in the header has an impossible length")
        return self.take(length).decode(errors="replace")

    def labels(self) -> list[str]:
        """Read a list of attributes, and keep those that name their variable."""
        labels = []
        for _ in range(self.list_length(ATTRIBUTES)):
            name, kind, count = self.name(), int.from_bytes(self.take(4)), self.count()
            if kind not in TYPE_SIZES:
                raise ValueError("an attribute has an unknown type")
            if name in LABEL_ATTRIBUTES and kind == CHAR and count <= MAX_TEXT:
                labels.append(self.take(count).decode(errors="replace"))
            else:
                self.skip(count * TYPE_SIZES[kind])
        return labels
