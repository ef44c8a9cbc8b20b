"""From the networks of a user's file to those that an analyser uses, in the form that the cache keeps."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.sections import join_sections, join_texts
from xle_bridge.limits import guarded
from xle_bridge.memory import collector_paused
from xle_bridge.morphology.foreign.conventions import analysis_side, shows_morphs, stated_convention
from xle_bridge.morphology.foreign.options import ReadingOptions
from xle_bridge.morphology.foreign.recutting import always_guesses, recut
from xle_bridge.transducer import packed
from xle_bridge.transducer.combining import matches_any_symbol
from xle_bridge.transducer.formats import detection, sources
from xle_bridge.transducer.network import LOWER, UPPER, Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.transducer.weights import unweighted, writing_weights


def convert_file(path: Path, options: ReadingOptions) -> bytes:
    """Read or compile a file, and convert its networks."""
    notes: list[str] = []
    with collector_paused(), guarded(path):
        networks = sources.read_networks(path, notes.append)
    usual_side = LOWER if detection.reads_upper_side(read_bytes(path)) else UPPER
    # The cache serves a copy in another folder too, so notes name their files from the source's folder.
    relative = [note.removeprefix(f"{path.parent}{os.sep}") for note in notes]
    try:
        return convert(networks, path, options, relative, usual_side)
    except InputError as error:
        # A warning about the source may well be the cause.
        error.message = "\n    ".join([error.message, *notes])
        raise


def convert(
    networks: Sequence[Network],
    path: Path,
    options: ReadingOptions,
    notes: Sequence[str] = (),
    usual_side: int = UPPER,
) -> bytes:
    """The notes, and four sections for each network.

    They are: whether it guesses and shows morphs; the network; the same with its weights, if it has any; and
    the network before it was re-cut, if it has `?`, whose meaning depends on the symbols.
    `usual_side` is where the file's format has the analyses.
    """
    stated = stated_convention(options.patterns, options.listed_tags)
    with collector_paused(), guarded(path):
        if options.written_side:
            side = LOWER if options.written_side == "upper" else UPPER
        elif all(upper == lower for network in networks for upper, lower in network.labels):
            side = UPPER
        elif (found := analysis_side(networks, stated)) is None:
            side, written = usual_side, "lower" if usual_side == UPPER else "upper"
            notes = [
                *notes,
                f"{path.name}: neither side has tags, so the {written} is taken for the written word; "
                "--written-side and --tags say otherwise",
            ]
        elif (side := found) == LOWER:
            notes = [
                *notes,
                f"{path.name}: the written word is on the upper (left) side, so the sides were swapped; "
                "--written-side overrides this",
            ]
        parts = []
        for network in networks:
            network = network if side == UPPER else network.inverted()
            weighted = recut(network, path, stated)
            uncut = (
                packed.dumps(unweighted(network), for_lookup=False) if matches_any_symbol(network) else b""
            )
            plain = unweighted(weighted)
            weights = b""
            if plain is not weighted:
                plain, weights = minimise(plain), packed.dumps(writing_weights(weighted))
            parts += [
                bytes([always_guesses(plain), shows_morphs(plain)]),
                packed.dumps(plain),
                weights,
                uncut,
            ]
    return join_sections([join_texts(notes), *parts])
