"""From a pack to its networks."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator

from xle_bridge.cache import cached
from xle_bridge.memory import collector_paused
from xle_bridge.metamorph.compile import diagnostics
from xle_bridge.metamorph.compile.blocking import blocked_starts, without_starts
from xle_bridge.metamorph.compile.continuations import Continuation, continuations, spell_out
from xle_bridge.metamorph.compile.morphotactics import build_graph
from xle_bridge.metamorph.compile.spelling import compile_rule
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.syntax.symbols import Symbols
from xle_bridge.transducer import packed
from xle_bridge.transducer.cascade import compose
from xle_bridge.transducer.network import Network

_STEPS_FOR_A_NETWORK = 3


def checked_continuations(pack: Pack, *, guesser: bool) -> list[Continuation]:
    graph = build_graph(pack, guesser=guesser)
    diagnostics.require_sound_graph(pack, graph, guesser=guesser)
    return continuations(graph)


def compile_pack(
    pack: Pack, guesser_key: str, *, progress: bool = False
) -> tuple[bytes, bytes, list[Symbols]]:
    """The lexicon's network and the guesser's, packed, and the starts of the analyses that are blocked.

    A change to a word list leaves `guesser_key` alone.
    """
    diagnostics.require_sound_rules(pack)
    with _progress(pack.settings.name, progress) as begin:
        begin("spelling rules")
        rules = [compile_rule(rule) for rule in pack.spelling_rules()]

        @collector_paused()
        def network_of(name: str) -> Network:
            begin(f"{name}: morphotactics")
            classes = checked_continuations(pack, guesser=name == "guesser")
            begin(f"{name}: stems")
            network = spell_out(classes)
            begin(f"{name}: composing")
            return compose(network, rules)

        lexicon = network_of("lexicon")
        blocked = blocked_starts(pack, lexicon)
        guesser = cached("guessers", guesser_key, lambda: packed.dumps(network_of("guesser")))
        return packed.dumps(without_starts(lexicon, blocked)), guesser, blocked


@contextlib.contextmanager
def _progress(name: str, shown: bool) -> Iterator[Callable[[str], None]]:
    from tqdm import tqdm

    if shown and not sys.stderr.isatty():
        print(f"Compiling {name}; the result is cached.", file=sys.stderr, flush=True)
    layout = f"Compiling {name.replace('{', '{{').replace('}', '}}')} " + "|{bar:20}| {elapsed} {desc}"
    total = 1 + 2 * _STEPS_FOR_A_NETWORK
    with tqdm(total=total, bar_format=layout, leave=False, disable=None if shown else True) as bar:

        def begin(step: str) -> None:
            bar.update()
            bar.set_description_str(step)

        yield begin
