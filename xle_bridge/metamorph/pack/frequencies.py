"""How common each entry of a pack is, as a hash table that is used in place."""

from __future__ import annotations

import functools
import zlib
from array import array
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate

from xle_bridge.files.sections import Bytes, join_sections, split_sections

DEFAULT_FREQUENCY = 5
HIGHEST_FREQUENCY = 9
# Neither is part of any text in UTF-8.
_BEFORE_LEMMA, _AFTER_LEMMA = b"\xfe", b"\xff"
_LEMMAS_IN_A_BUCKET = 3
_REMEMBERED_LISTINGS = 4096


def pack_frequencies(entries: Iterable[tuple[str, str, int]]) -> bytes:
    """Each entry is a lemma, its own tags joined, and its band."""
    listings: dict[str, str] = {}
    for lemma, tags, band in entries:
        listings[lemma] = f"{listings.get(lemma, '')} {tags} {band}"
    buckets = [b""] * (len(listings) // _LEMMAS_IN_A_BUCKET + 1)
    for lemma, listing in listings.items():
        key = lemma.encode()
        buckets[zlib.crc32(key) % len(buckets)] += b"".join(
            (_BEFORE_LEMMA, key, _AFTER_LEMMA, listing.encode())
        )
    return join_sections([bytes(array("i", accumulate(map(len, buckets), initial=0))), b"".join(buckets)])


@functools.lru_cache(_REMEMBERED_LISTINGS)
def _bands_in(listing: bytes) -> Mapping[str, int]:
    fields = listing.decode().split(" ")
    bands: dict[str, int] = {}
    for tags, band in zip(fields[1::2], fields[2::2], strict=True):
        bands[tags] = max(int(band), bands.get(tags, 0))
    return bands


class Frequencies(Mapping[str, int]):
    """As a mapping, it gives the band of a lemma joined to its own tags, as in `மரம்+noun`."""

    def __init__(self, data: Bytes) -> None:
        offsets, self._buckets = split_sections(data)
        self._offsets = offsets.cast("i")
        self._count = len(self._offsets) - 1

    def bands(self, lemma: str) -> Mapping[str, int]:
        """The band of each of a lemma's entries, by the entry's own tags."""
        key = lemma.encode("utf-8", "surrogatepass")
        index = zlib.crc32(key) % self._count
        bucket = self._buckets[self._offsets[index] : self._offsets[index + 1]].tobytes()
        return _bands_in(bucket.partition(_BEFORE_LEMMA + key + _AFTER_LEMMA)[2].partition(_BEFORE_LEMMA)[0])

    def listings(self) -> Iterator[tuple[str, Mapping[str, int]]]:
        """Each lemma with its `bands`, in no order."""
        for record in self._buckets.tobytes().split(_BEFORE_LEMMA)[1:]:
            lemma, listing = record.split(_AFTER_LEMMA)
            yield lemma.decode(), _bands_in(listing)

    def __getitem__(self, name: str) -> int:
        end = -1
        while end < len(name):
            # A lemma may hold a plus sign too.
            end = (name + "+").index("+", end + 1)
            if (band := self.bands(name[:end]).get(name[end:])) is not None:
                return band
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    @functools.cached_property
    def _names(self) -> list[str]:
        return sorted({lemma + tags for lemma, bands in self.listings() for tags in bands})
