"""The files that tie a bundle together: each route's CONFIG and MORPHOLOGY, xlerc and the xfst script."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xle_bridge.errors import Place
from xle_bridge.xle.export import fragments, selftest
from xle_bridge.xle.export.categories import ANY_WORD
from xle_bridge.xle.export.handwritten import Handwritten
from xle_bridge.xle.export.overrides import COMPILED_FILE
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.config import SECTION_FIELDS, Config
from xle_bridge.xle.syntax.forms import Source
from xle_bridge.xle.syntax.writer import SectionName

ROUTES = {
    "a": "the whole morphology, as networks that xfst compiles",
    "b": "the vocabulary as a text transducer",
    "c": "the vocabulary as a full-form lexicon",
}
GENERATED_FILES = {
    "tags": "morph-tags.lfg",
    "stems": "morph-stems.lfg",
    "rules": "morph-rules.lfg",
    "templates": "morph-templates.lfg",
    "features": "morph-features.lfg",
}
ROOT_FILE = "grammar.lfg"
FULL_FORMS_FILE = "morph-fullforms.lfg"
WORDS_FILE = "words.txt"
XFST_SCRIPT = "compile.xfst"
TOKENIZER = "tokenizer"
DETOKENIZER = "detokenizer"

_DEFAULT_FIELDS = {
    "GOVERNABLERELATIONS": "SUBJ OBJ OBJ-?+ OBL OBL-?+ COMP XCOMP XCOMP-PRED PREDLINK",
    "SEMANTICFUNCTIONS": "ADJUNCT MOD TOPIC FOCUS",
    "NONDISTRIBUTIVES": "NUM PERS GEND COORD-FORM",
    "EPSILON": "e",
    "OPTIMALITYORDER": "NOGOOD",
}
_NOT_INHERITED = {"FILES", "BASECONFIGFILE", "CHARACTERENCODING", *SECTION_FIELDS.values()}
_SPECIAL_IN_FILE_NAME = re.compile(r'[\s"`]')


def root_file(route: str) -> str:
    return f"route-{route}.lfg"


def morph_config_file(route: str) -> str:
    return f"morph-config-{route}.lfg"


def prolog_file(network: str) -> str:
    return f"fst/{network}.pl"


def binary_file(network: str) -> str:
    return f"fst/{network}.fst"


@dataclass(frozen=True)
class Configuration:
    language: str
    hand: Handwritten
    marks: Sequence[str]
    networks: Sequence[str]
    has_multiwords: bool
    has_fragments: bool
    has_selftest: bool

    def section(self, version: str = "MORPH") -> SectionName:
        return SectionName(version, self.language)

    def is_function(self, attribute: str) -> bool:
        place = Place(ROOT_FILE, 1)
        config = Config({keyword: Source(text, place) for keyword, text in self._fields().items()}, place)
        keywords = ("GOVERNABLERELATIONS", "SEMANTICFUNCTIONS")
        return any(config.attributes(keyword).fullmatch(attribute) for keyword in keywords)

    def root(self, route: str) -> str:
        own = self.hand.sections
        theirs = [*self.hand.files, *self.hand.referenced]
        files = self._files(route, theirs) + [selftest.FULL_FORMS_FILE] * (route == "c" and self.has_selftest)
        # Declaring some features obliges a grammar to declare them all.
        sections = self._sections(route, own, with_features=bool(own["FEATURES"]) or not theirs)
        settings = self._fields()
        fields = {
            "ROOTCAT": settings.pop("ROOTCAT"),
            "FILES": "\n".join(_SPECIAL_IN_FILE_NAME.sub(r"`\g<0>", name) for name in files),
            **sections,
            **settings,
            "CHARACTERENCODING": "utf-8",
        }
        lines = [_field(keyword, text) for keyword, text in fields.items()]
        purpose = f"Route {route.upper()}: {ROUTES[route]}. Sections listed later have priority."
        return writer.section(self.section("MAIN"), "CONFIG", purpose, lines, "\n")

    def lines_to_paste(self, route: str) -> list[str]:
        """What another grammar's CONFIG needs in order to use the route."""
        fields = {
            "FILES": " ".join(self._files(route, [])),
            **self._sections(route, {}, with_features=True),
            **({"REPARSECAT": fragments.CATEGORY} if self.has_fragments else {}),
            "OPTIMALITYORDER": " ".join(["NOGOOD", *self._marks()]),
            "CHARACTERENCODING": "utf-8",
        }
        return [_field(keyword, text) for keyword, text in fields.items()]

    def _files(self, route: str, theirs: Sequence[str]) -> list[str]:
        analyser = FULL_FORMS_FILE if route == "c" else morph_config_file(route)
        return [*GENERATED_FILES.values(), *[fragments.FILE] * self.has_fragments, *theirs, analyser]

    def _sections(
        self, route: str, theirs: Mapping[str, list[SectionName]], *, with_features: bool
    ) -> dict[str, str]:
        kinds = ("LEXICON", "RULES", "TEMPLATES", *["FEATURES"] * with_features)
        sections = {kind: [self.section(), *theirs.get(kind, ())] for kind in kinds}
        if route == "c":
            sections["LEXICON"].append(self.section("FULLFORMS"))
        else:
            sections["MORPHOLOGY"] = [self.section(f"ROUTE-{route.upper()}")]
        return {SECTION_FIELDS[kind]: " ".join(f"({n})" for n in names) for kind, names in sections.items()}

    def _fields(self) -> dict[str, str]:
        given = {
            keyword: " ".join(source.text.split())
            for keyword, source in self.hand.config.fields.items()
            if keyword not in _NOT_INHERITED
        }
        fields = {"ROOTCAT": ANY_WORD, **_DEFAULT_FIELDS, **given}
        if self.has_fragments:
            fields["REPARSECAT"] = fragments.CATEGORY
        listed = set(re.findall(r"[\w-]+", fields["OPTIMALITYORDER"]))
        missing = " ".join(mark for mark in self._marks() if mark not in listed)
        ruled_out, nogood, ranked = fields["OPTIMALITYORDER"].rpartition("NOGOOD")
        fields["OPTIMALITYORDER"] = " ".join(f"{ruled_out}{nogood} {missing} {ranked}".split())
        return fields

    def _marks(self) -> list[str]:
        return [*(fragments.MARKS if self.has_fragments else ()), *self.marks]

    def morphology(self, route: str, *, has_overrides: bool) -> str:
        """Without overrides, their file holds a made-up word, which generation must not use."""
        if route == "a":
            items = [f"TOKENIZE:\nP!{binary_file(TOKENIZER)} G!{binary_file(DETOKENIZER)}"]
            analysers = [binary_file(name) for name in self.networks]
            purpose = f"Make the .fst files with: xfst -f {XFST_SCRIPT}"
        else:
            items, analysers = [], [WORDS_FILE, *[selftest.WORDS_FILE] * self.has_selftest]
            purpose = (
                "This assumes that XLE's default tokenizer serves a section that names none. "
                "If it does not, add TOKENIZE: and a tokenizer of yours that splits at spaces."
            )
        items.append("\n".join(["ANALYZE USEFIRST:", "P!" * (not has_overrides) + COMPILED_FILE, *analysers]))
        if self.has_multiwords:
            items.append("BuildMultiwordsFromMorphology:")
        return writer.section(self.section(f"ROUTE-{route.upper()}"), "MORPHOLOGY", purpose, items)

    def xfst_script(self) -> str:
        steps = [
            f"clear stack\nread prolog {prolog_file(name)}\nsave stack {binary_file(name)}\n"
            for name in (TOKENIZER, DETOKENIZER, *self.networks)
        ]
        heading = f"# Run this in the bundle's folder, on the system where XLE runs: xfst -f {XFST_SCRIPT}\n"
        return "\n".join([heading, *steps])

    def xlerc(self, routes: Sequence[str]) -> str:
        load = f"create-parser {ROOT_FILE}"
        if routes[0] == "a" and routes[1:]:
            load = (
                f"# Until `xfst -f {XFST_SCRIPT}` has made the networks, only the vocabulary is known.\n"
                f"if {{[file exists {binary_file(self.networks[0])}]}} {{\n    {load}\n"
                f"}} else {{\n    create-parser {root_file(max(routes))}\n}}"
            )
        return f"set-character-encoding stdio utf-8\n{load}\n"


def _field(keyword: str, text: str) -> str:
    lines = text.split("\n")
    if len(lines) == 1:
        lines = textwrap.wrap(text, writer.WIDTH - 24, break_on_hyphens=False, break_long_words=False)
    return f"  {keyword} " + f"\n{'':{len(keyword) + 3}}".join(lines) + "."
