"""A small English pack, and servers and a browser that the tests share."""

import contextlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlencode

import httpx
import pytest

RULES = """
    classes=N
    rootLabels=+noun
    noun = root + number
    number = singular | plural

    classes=V
    rootLabels=+verb
    verb = root + {past | inf}
    agent = root + er -> N

    classes=P
    rootLabels=+prep
    preposition = root
"""
MORPHS = {
    "singular": {"label": "+sg", "marker": ""},
    "plural": {"label": "+pl", "marker": "s"},
    "past": {"label": "+past", "marker": "ed"},
    "inf": {"label": "+inf", "marker": ""},
    "er": {"label": "+agent", "marker": "<double>er"},
}
TABLE = [
    ("tag", "category", "lfg", "upos", "ud", "embed"),
    ("noun", "N", "(NUM=sg)", "NOUN", "", ""),
    ("verb", "V", "", "VERB", "", ""),
    ("prep", "P", "", "ADP", "", ""),
    ("sg", "", "", "", "Number=Sing", ""),
    ("pl", "", "NUM=pl", "", "Number=Plur", ""),
    ("past", "", "TENSE=past", "", "Tense=Past", ""),
    ("inf", "", "VFORM=inf", "", "VerbForm=Inf", ""),
    ("agent", "N", "PRED=pro", "NOUN", "", "REL"),
    ("guess", "", "", "", "", ""),
]
# A long PILE takes more time than anyone can wait.
GRAMMAR = """
    TOY HAND RULES (1.0)
    S --> NP: (^ SUBJ) = !; VP: (^ TENSE) =c past.
    VP --> V (NP: (^ OBJ) = !) (VP: (^ XCOMP) = !) PP*: ! $ (^ ADJUNCT).
    NP --> N PP*: ! $ (^ ADJUNCT).
    PP --> P NP: (^ OBJ) = !.
    PILE --> { N | PILE: (^ LEFT) = !; PILE+: ! $ (^ REST) }.
    ----
    TOY HAND LEXICON (1.0)
    bark  !STEM-V XLE (^ PRED) = '%stem<(^ SUBJ)>'; ETC.
    lick  !STEM-V XLE (^ PRED) = '%stem<(^ SUBJ)(^ OBJ)>'; ETC.
    help  !STEM-V XLE (^ PRED) = '%stem<(^ SUBJ)(^ XCOMP)>' (^ XCOMP SUBJ) = (^ SUBJ); ETC.
    near  !STEM-P XLE (^ PRED) = '%stem<(^ OBJ)>'; ETC.
    ----
"""
WORD_SUITE = """
    version: 1
    tests:
      Nouns:
        forms:
          dog+noun+pl: dogs
          cat+noun+pl: <b>kittens</b>
"""
BASELINE = {
    "version": 1,
    "sentences": {
        "dogs barked": {
            "solutions": "1",
            "readings": [
                {"^": {"PRED": "'bark<(^ SUBJ)>'", "TENSE": "past"}, "^ SUBJ": {"PRED": "'dog'", "NUM": "du"}}
            ],
        }
    },
}
FILES = {
    "fst/xx/pack.toml": 'version = 1\ncode = "xx"\nname = "Toy"\n',
    "fst/xx/rules.meta": RULES,
    "fst/xx/morphs.json": json.dumps(MORPHS),
    "fst/xx/lexicon/words.tsv": "dog\tN\ncat\tN\nbark\tN\nbark\tV\t\t7\nlick\tV\nhelp\tV\nnear\tP\n",
    "fst/xx/orthography.foma": 'define Doubling "<double>" -> g || g "^" _ ;\nregex Doubling;\n',
    "fst/xx/guesser.tsv": "z [a | o | g]+\tN\n",
    "fst/xx/paradigms.toml": """
        version = 1
        [[table]]
        title = "Number"
        cell = "+noun{row}"
        rows = { singular = "+sg", plural = "+pl" }
        [[table]]
        title = "Verb forms"
        cell = "+verb{row}"
        rows = ["+inf", "+past"]
    """,
    "fst/xx/examples.toml": """
        version = 1
        lang = "en"
        [analyse]
        Animals = "dogs bark"
        Strangers = "zogs qq"
        [generate]
        "an animal" = "dog"
        [parse]
        Control = "dogs helped bark"
    """,
    "sublexical_rules/xx/tags.tsv": "".join("\t".join(row) + "\n" for row in TABLE),
    "sublexical_rules/xx/toy.lfg": GRAMMAR,
    "sublexical_rules/xx/config.lfg": "TOY HAND CONFIG (1.0)\nROOTCAT S.\n----\n",
    "testsuites/xx/words/nouns.yaml": WORD_SUITE,
    "testsuites/xx/clauses.lfg": "# suite-version: 1\n\ndogs barked\n",
    "testsuites/xx/clauses.lfg.baseline.json": json.dumps(BASELINE),
}
# Generous, since nothing here is a test of speed.
PATIENCE = 240


def write_project(folder):
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return found


@contextlib.contextmanager
def serving(project, *options):
    """Serves the pack fst/xx; or with options, or a project file, runs `serve` in the folder."""
    if not (options or (project / "xle-bridge.toml").exists()):
        options = ("-l", project / "fst" / "xx")
    command = [sys.executable, "-m", "xle_bridge", "serve", "--port", "0", *options]
    (scratch := project.with_name(f"{project.name}-scratch")).mkdir()
    environment = os.environ | {"TMPDIR": str(scratch)}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=environment, cwd=project
    ) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            with httpx.Client(base_url=url, timeout=PATIENCE, trust_env=False) as client:
                yield Server(url, client, process, project)
        finally:
            process.send_signal(signal.SIGINT)


class Server:
    def __init__(self, url, client, process, project):
        self.url, self.client, self.process, self.project = url, client, process, project

    def post(self, route, language="xx", **body):
        return self.client.post(f"/api/v1/languages/{language}/{route}", json=body)

    def ask(self, route, language="xx", **body):
        response = self.post(route, language, **body)
        assert response.status_code == 200, response.text
        return response.json()

    def get(self, route):
        return self.client.get(f"/api/v1/languages/{route}")

    def status(self):
        return self.client.get("/api/v1/languages").json()["languages"][0]

    def wait_until(self, condition):
        """Gives the pack's status, once the condition holds of it."""
        return wait_for(lambda: condition(status := self.status()) and status)

    def edit(self, name, old, new):
        path = self.project / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        # In one step, so that even a slow machine never builds from half a file.
        (draft := path.with_name(f".{path.name}")).write_text(text.replace(old, new), encoding="utf-8")
        draft.replace(path)

    def workers(self):
        """The state of each child process, by its id: R while it runs."""
        found = {}
        for path in Path("/proc").glob("[0-9]*/stat"):
            with contextlib.suppress(OSError):
                state, parent = path.read_text().rpartition(")")[2].split()[:2]
                if int(parent) == self.process.pid:
                    found[int(path.parent.name)] = state
        return found


@pytest.fixture
def project(tmp_path):
    return write_project(tmp_path)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """No test changes its files."""
    with serving(write_project(tmp_path_factory.mktemp("project"))) as shared:
        shared.wait_until(lambda status: status["state"] == "ready")
        yield shared


@pytest.fixture(scope="session")
def helpers():
    return SimpleNamespace(serving=serving, wait_for=wait_for)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("chromium is not on PATH")
    expect.set_options(timeout=PATIENCE * 250)
    flags = [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
    ]
    with sync_playwright() as playwright:
        yield (chromium := playwright.chromium.launch(executable_path=path, args=flags))
        chromium.close()


@pytest.fixture
def visit(browser):
    """Opens a page. A script error, a breach of the policy or a request to another host fails the test."""
    contexts, faults = [], []

    def open_page(server, *, phone=False, dark=False, **state):
        size = {"width": 360, "height": 740} if phone else {"width": 1280, "height": 800}
        contexts.append(
            browser.new_context(viewport=size, is_mobile=phone, color_scheme="dark" if dark else "light")
        )
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: server.url in request.url or faults.append(request.url))
        page.goto(f"{server.url}/#{urlencode(state)}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
