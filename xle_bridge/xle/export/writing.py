"""Writing the files of a bundle."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.normalising import composed
from xle_bridge.transducer.formats import prolog
from xle_bridge.xle.export import config, fragments, lexicon, readme, selftest, tables, vocabulary
from xle_bridge.xle.export.config import GENERATED_FILES, ROOT_FILE, Configuration
from xle_bridge.xle.export.declarations import declarations
from xle_bridge.xle.export.examples import of_categories
from xle_bridge.xle.export.fullforms import FullForms
from xle_bridge.xle.export.handwritten import OVERRIDES_FILE, Handwritten
from xle_bridge.xle.export.manifest import BundleFolder
from xle_bridge.xle.export.morphology import XleMorphology
from xle_bridge.xle.export.overrides import COMPILED_FILE, Overrides, compiled_overrides
from xle_bridge.xle.export.sublexical import sublexical_rules
from xle_bridge.xle.export.tokenizer import detokenizer, tokenizer
from xle_bridge.xle.export.vocabulary import UNKNOWN_WORDS_FILE, Vocabulary, WordCounts, WordFinder
from xle_bridge.xle.rewriting import Symbols
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.tag_orders import remember_orders

_GENERATED = "Generated from the tag table; to change it, change the table and export again."

_Readings = Mapping[str, Sequence[Symbols]]


class BundleWriter:
    def __init__(
        self,
        bundle: BundleFolder,
        code: str,
        morphology: XleMorphology,
        hand: Handwritten,
        routes: Sequence[str],
        pieces: Sequence[str] | None,
        counter: selftest.Counter | None,
    ) -> None:
        self.warnings: list[str] = []
        self._bundle = bundle
        self._morphology = morphology
        self._hand = hand
        self._routes = routes
        self._counter = counter
        if pieces is not None and (own := hand.config.value("REPARSECAT")):
            self.warnings.append(f"--fragments is passed over, since the grammar has the REPARSECAT {own}")
            pieces = None
        root = hand.config.value("ROOTCAT") or ""
        words = morphology.shapes.words
        self._pieces = [] if pieces is None else fragments.pieces(pieces, root, hand.categories, words)
        self._config = Configuration(
            language=re.sub(r"[^A-Z0-9]+", "-", code.upper()).strip("-") or "LANGUAGE",
            hand=hand,
            marks=lexicon.marks(morphology.rows, morphology.retagger, morphology.stems),
            networks=[network.name for network in morphology.networks],
            has_multiwords=any(" " in each.network.alphabet for each in morphology.networks),
            has_fragments=bool(self._pieces),
            has_selftest=bool(counter),
        )
        self._tagged_networks = morphology.tagged_networks if counter or "a" in routes else []

    def write(
        self, finder: WordFinder, lines: set[vocabulary.Line], overrides: Overrides, analyser: Analyser
    ) -> WordCounts | None:
        """Write every file, and count the vocabulary if a route has one."""
        bundle = self._bundle
        self._write_grammar(has_overrides=bool(overrides.analyses))
        bundle.write(OVERRIDES_FILE, self._hand.overrides or overrides.example_file())
        corrected = overrides.retagged(self._morphology.retagger)
        if self._routes != ["c"]:
            bundle.write(COMPILED_FILE, compiled_overrides(bundle.folder / OVERRIDES_FILE, corrected))
        if "a" in self._routes:
            self._write_networks(analyser)

        def analyse(word: str) -> Sequence[Symbols]:
            return corrected.get(word) or self._tagged(finder.look_up({(word,)})).get(word, [])

        examples = [each.examples for each in self._tagged_networks]
        tested = selftest.choose_words(examples, analyse) if self._counter else {}
        # Like the vocabulary, whatever the network's own spelling.
        tested = {composed(word): found for word, found in tested.items()}
        counts = None
        if self._routes != ["a"]:
            words = finder.look_up(lines).without(corrected)
            counts = words.counts
            if words.unknown:
                bundle.write(UNKNOWN_WORDS_FILE, "".join(f"{word}\n" for word in words.unknown))
            analysed = self._tagged(words)
            further = self._tagged(finder.look_up({(word,) for word in tested}).without(corrected | analysed))
            self._write_words(analysed, further, corrected, has_overrides=bool(overrides.analyses))
        if bundle.kept.get(config.WORDS_FILE):
            self.warnings.append(
                f"your {config.WORDS_FILE} may lack tags that the export now adds, and so their features; "
                f"move your corrections to {OVERRIDES_FILE}, delete it, and export again"
            )
        if self._counter:
            # Route B reads the least, but an edited MORPHOLOGY section may lack the test's words.
            preferred = "cba" if config.morph_config_file("b") in bundle.kept else "bca"
            root = bundle.folder / config.root_file(min(self._routes, key=preferred.index))
            solutions = self._counter(root, list(map(selftest.sentence, tested)))
            bundle.write(selftest.FILE, selftest.testfile(tested, solutions))
        return counts

    def _tagged(self, words: Vocabulary) -> dict[str, list[Symbols]]:
        return {
            word: list(
                dict.fromkeys(
                    tagged
                    for spelling, analysis, guessed in readings
                    for tagged in self._morphology.tagged(spelling, analysis, guessed=guessed)
                )
            )
            for word, readings in words.readings.items()
        }

    def _write_grammar(self, *, has_overrides: bool) -> None:
        write, routes, morphology = self._bundle.write, self._routes, self._morphology
        found = of_categories(each.examples for each in self._tagged_networks if self._counter)
        examples = {name: example.shown(morphology.retagger) for name, example in found.items()}
        others = [*(fragments.FEATURES if self._pieces else ())]
        others += (row.embedding.path[0] for row in morphology.rows if row.embedding and not row.line)
        features = declarations(morphology.table, self._config.is_function, others)
        for name, text in self._generated_sections(examples, features).items():
            write(GENERATED_FILES[name], text)
        if self._pieces:
            write(fragments.FILE, fragments.fragment_sections(self._config.section(), self._pieces))
        for name, content in self._hand.files.items():
            write(name, content)
        write(ROOT_FILE, self._config.root(routes[0]))
        write("xlerc", self._config.xlerc(routes))
        for route in routes:
            write(config.root_file(route), self._config.root(route))
            if route != "c":
                write(
                    config.morph_config_file(route),
                    self._config.morphology(route, has_overrides=has_overrides),
                )
        write("tags.tsv", morphology.table.dumps(plus_signs=True))
        write("tags.json", tables.as_json(morphology.table))
        if self._counter:
            write(readme.FILE, readme.readme(morphology, self._config, routes, examples, features))

    def _generated_sections(self, examples: Mapping[str, str], features: list[str]) -> dict[str, str]:
        morphology, name = self._morphology, self._config.section()
        rows, stems, categories = morphology.rows, morphology.stems, morphology.categories

        def section(kind: str, purpose: str, items: list[str]) -> str:
            return writer.section(name, kind, f"{purpose} {_GENERATED}", items, "\n")

        tags = lexicon.tag_entries(rows, morphology.retagger, categories)
        # Beside the tags, so that they stay in step with a morph-templates.lfg that the user has edited.
        called = writer.section(
            name,
            "TEMPLATES",
            "What the sublexical rules call.",
            lexicon.rule_templates(rows, categories),
            "\n",
        )
        rules = [
            *sublexical_rules(morphology.shapes, examples),
            lexicon.word_rule(morphology.shapes.words, stems),
        ]
        return {
            "tags": section("LEXICON", "An entry for each tag.", tags) + "\n" + called,
            "stems": section("LEXICON", "For any stem that has no entry.", lexicon.unknown_entries(stems)),
            "rules": section(
                "RULES",
                "Where a word takes a category, and where a part of it is embedded. The analyser sees to the "
                f"order of the suffixes. The templates are at the end of {GENERATED_FILES['tags']}.",
                rules,
            ),
            "templates": section(
                "TEMPLATES",
                "What a stem without an entry contributes. A later section can redefine these.",
                lexicon.stem_templates(stems),
            ),
            "features": section("FEATURES", "The morphology's features.", features),
        }

    def _write_networks(self, analyser: Analyser) -> None:
        alphabets = (each.network.alphabet for each in self._morphology.networks)
        spellings = analyser.respellings | analyser.normalise.spellings_of(
            {symbol for each in alphabets for symbol in each if len(symbol) == 1}
        )
        self._write_network(
            config.TOKENIZER, prolog.dumps(tokenizer(spellings, analyser.small_letters), config.TOKENIZER)
        )
        self._write_network(config.DETOKENIZER, prolog.dumps(detokenizer(), config.DETOKENIZER))
        for network in self._tagged_networks:
            self._write_network(network.name, network.prolog)
            remember_orders([network.prolog], lambda: network.orders)  # noqa: B023
        self._bundle.write(config.XFST_SCRIPT, self._config.xfst_script())

    def _write_network(self, name: str, text: bytes) -> None:
        source, binary = (
            self._bundle.folder / file(name) for file in (config.prolog_file, config.binary_file)
        )
        self._bundle.write(config.prolog_file(name), text)
        if binary.is_file() and binary.stat().st_mtime < source.stat().st_mtime:
            self.warnings.append(f"{binary} is out of date; run xfst -f {config.XFST_SCRIPT} again")

    def _write_words(
        self, analysed: _Readings, tested: _Readings, corrected: _Readings, *, has_overrides: bool
    ) -> None:
        """`tested` are the words of the self-test that the vocabulary lacks."""
        write, for_test = self._bundle.write, f"The words of {selftest.FILE} that the vocabulary lacks."
        if "b" in self._routes:
            purpose = f"The analyses of the vocabulary. Corrections belong in {OVERRIDES_FILE}."
            write(config.WORDS_FILE, vocabulary.text_transducer(purpose, analysed or corrected))
            if self._counter:
                # Whether XLE loads an empty text transducer is not known.
                write(selftest.WORDS_FILE, vocabulary.text_transducer(for_test, tested or corrected))
        if "c" in self._routes:
            files = {
                self._bundle.folder / name for name in (config.FULL_FORMS_FILE, selftest.FULL_FORMS_FILE)
            }
            grammar = Grammar(self._bundle.folder / config.root_file("c"), skips=files.__contains__)
            forms, name = FullForms(self._morphology.categories, grammar), self._config.section("FULLFORMS")
            purpose = "Each word of the vocabulary. Export again after any change to a stem, tag or template."
            entries = forms.entries({**analysed, **corrected} if has_overrides else analysed or corrected)
            write(config.FULL_FORMS_FILE, writer.section(name, "LEXICON", purpose, entries, "\n"))
            if self._counter:
                entries = forms.entries(tested)
                write(selftest.FULL_FORMS_FILE, writer.section(name, "LEXICON", for_test, entries, "\n"))
