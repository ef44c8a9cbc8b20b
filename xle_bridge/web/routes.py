"""Version 1 of the JSON API. Each route hands one job to a worker."""

# FastAPI reads the annotations at run time, so this module leaves them evaluated.
import asyncio
from collections.abc import Callable, Coroutine
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Request, Response
from pydantic import BaseModel

from xle_bridge import __version__
from xle_bridge.errors import did_you_mean
from xle_bridge.web import limits
from xle_bridge.web.builds import Build
from xle_bridge.web.guards import require_own_page
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs import analysing, building, generating, parsing, rules, suites
from xle_bridge.web.jobs import banking as banking_jobs
from xle_bridge.web.jobs import tag_table as tag_table_jobs
from xle_bridge.web.jobs.context import JobContext, Tool, as_json
from xle_bridge.web.languages import CHANGES, Language
from xle_bridge.web.pool import DOWNLOADS, PARSES, SUITES, WORDS, Lane, Pool
from xle_bridge.web.schemas import banking, grammar, service, words

# Long enough for a short job to finish, which saves loading its tools into a new worker.
_SECONDS_AFTER_HANGING_UP = 1.0
_JSON, _ZIP = "application/json", "application/zip"
_LIMITS = service.Limits(**{name: getattr(limits, name.upper()) for name in service.Limits.model_fields})

router = APIRouter(
    prefix="/api/v1/languages",
    responses={
        "4XX": {"model": service.Refusal, "description": "An error in the request"},
        "5XX": {"model": service.Refusal, "description": "A fault in xle-bridge"},
    },
)


class _Call:
    """A request, with the language that it names."""

    def __init__(self, request: Request, language: Annotated[str, Path(description="A `code`.")]) -> None:
        served: dict[str, Language] = request.app.state.languages
        if language not in served:
            raise HttpError("not-found", f"There is no such language; the codes are {', '.join(served)}.")
        self.language = served[language]
        self.pool: Pool = request.app.state.pool
        self._request = request

    async def ask(
        self,
        job: Callable[[JobContext], BaseModel],
        needs: Tool = "analyser",
        seconds: float = limits.WORD_SECONDS,
    ) -> Response:
        build, _ = await self.language.morphology()
        work = self.pool.run(WORDS, build, partial(as_json, job), seconds, needs=needs)
        return Response(await self.while_wanted(work), media_type=_JSON)

    async def parse(
        self, job: Callable[[JobContext], BaseModel], seconds: float, parses: int = 1, needs: Tool = "parser"
    ) -> Response:
        """`parses` is how often the job may have to use its `seconds`."""

        async def work() -> bytes:
            build, grace = await self.language.grammar(), limits.PARSE_GRACE_SECONDS + seconds * (parses - 1)
            return await self.pool.run(
                PARSES, build, partial(as_json, job), seconds, needs=needs, grace=grace
            )

        return Response(await self.while_wanted(work()), media_type=_JSON)

    async def once(
        self, lane: Lane, build: Build, name: str, job: Callable[[JobContext], bytes], seconds: float
    ) -> bytes:
        """The answer is remembered under `name` until the sources change."""
        edits = self.language.status().edits
        data = self.language.remembered.get((build, name))
        if not data:
            data = await self.while_wanted(self.pool.run(lane, build, job, seconds))
            if edits == self.language.status().edits:
                self.language.remembered[build, name] = data
        return data

    async def while_wanted(self, work: Coroutine[Any, Any, bytes]) -> bytes:
        """Give the work up, and so kill its worker, if the client hangs up."""

        async def hanging_up() -> None:
            while (await self._request.receive())["type"] != "http.disconnect":
                pass
            await asyncio.sleep(_SECONDS_AFTER_HANGING_UP)

        working, watching = asyncio.create_task(work), asyncio.create_task(hanging_up())
        try:
            await asyncio.wait((working, watching), return_when=asyncio.FIRST_COMPLETED)
            return working.result() if working.done() else b""
        finally:
            working.cancel()
            watching.cancel()


Call = Annotated[_Call, Depends()]


@router.get("", summary="List the languages")
async def languages(request: Request) -> service.Service:
    """The languages, the state of their builds with any compile errors, and the limits. It never waits."""
    statuses = [language.status() for language in request.app.state.languages.values()]
    return service.Service(version=__version__, languages=statuses, limits=_LIMITS)


@router.get("/{language}", summary="Describe a language")
async def describe(call: Call) -> service.Description:
    """Its examples and its suites."""
    build, description = await call.language.morphology()
    return description.model_copy(update={"suites": await asyncio.to_thread(suites.listed, build)})


@router.post("/{language}/analyse", summary="Analyse text", response_model=words.Analysed)
async def analyse(call: Call, question: words.AnalyseQuestion) -> Response:
    """Each token with its readings, likeliest first."""
    return await call.ask(partial(analysing.analyse, question))


@router.post("/{language}/explain", summary="Explain a reading", response_model=words.Explanation)
async def explain(call: Call, question: words.ExplainQuestion) -> Response:
    """The entry, rules and spelling changes behind a reading, its XLE tags and their features."""
    return await call.ask(partial(analysing.explain, question), "explainer")


@router.post("/{language}/tag", summary="Tag and chunk text", response_model=words.Tagged)
async def tag(call: Call, question: words.TextQuestion) -> Response:
    """Each word's part of speech, its reading in context and its chunk."""
    return await call.ask(partial(analysing.tag, question), "tagger")


@router.post("/{language}/spell", summary="Check spelling", response_model=words.Spelled)
async def spell(call: Call, question: words.TextQuestion) -> Response:
    """The misspelt words, with corrections."""
    return await call.ask(partial(analysing.spell, question), "speller")


@router.post("/{language}/entities", summary="Find names", response_model=words.Named)
async def entities(call: Call, question: words.TextQuestion) -> Response:
    """People, places and organisations."""
    return await call.ask(partial(analysing.entities, question))


@router.post("/{language}/paradigm", summary="Give a paradigm", response_model=words.Paradigms)
async def paradigm(call: Call, question: words.ParadigmQuestion) -> Response:
    """The tables of each entry with this lemma."""
    return await call.ask(partial(generating.paradigms, question), "entries", limits.PARADIGM_SECONDS)


@router.post("/{language}/generate", summary="Generate a form", response_model=words.Generated)
async def generate(call: Call, question: words.GenerateQuestion) -> Response:
    """The forms of a lemma with these tags, and the tags that may follow."""
    return await call.ask(partial(generating.generate, question), "entries")


@router.post("/{language}/parse", summary="Parse a sentence", response_model=grammar.Parsed)
async def parse(call: Call, question: grammar.ParseQuestion) -> Response:
    """Its c-structures and f-structures by the built-in parser, or why it has none."""
    return await call.parse(
        partial(parsing.parse, question), question.seconds, 1 + 2 * bool(question.choices)
    )


@router.post("/{language}/failed-trees", summary="Give the failed trees", response_model=grammar.FailedTrees)
async def failed_trees(call: Call, question: grammar.TimedSentence) -> Response:
    """The sentence's trees that have no f-structure, each with its faults at their nodes."""
    return await call.parse(partial(parsing.failed_trees, question), question.seconds, 2)


@router.post("/{language}/discriminants", summary="Tell solutions apart", response_model=banking.Narrowed)
async def discriminants(call: Call, question: grammar.SentenceQuestion) -> Response:
    """The facts that tell apart the solutions which agree with the choices."""
    return await call.parse(partial(banking_jobs.discriminants, question), question.seconds, 2)


@router.post("/{language}/bank", summary="Keep a solution", response_model=banking.Banked)
async def bank(request: Request, call: Call, question: banking.BankQuestion) -> Response:
    """Store the choices that single a solution out, beside a suite. Only the served page may ask for this."""
    require_own_page(request.headers)
    await call.language.newest()
    if question.revision != call.language.status().revision:
        raise HttpError("no-build", "The grammar has changed since this solution was shown; look again.")
    return await call.parse(partial(banking_jobs.bank, question), question.seconds, 6)


@router.post("/{language}/write", summary="Write a solution out", response_model=grammar.Written)
async def write(call: Call, question: grammar.WritingQuestion) -> Response:
    """One solution as `parse --format` prints it. No file is written."""
    return await call.parse(partial(parsing.write, question), question.seconds, 3)


@router.post("/{language}/regenerate", summary="Regenerate a sentence", response_model=grammar.Regenerated)
async def regenerate(call: Call, question: grammar.RegenerationQuestion) -> Response:
    """The sentences that have the f-structure of one solution."""
    return await call.parse(partial(parsing.regenerate, question), question.seconds, 6)


@router.post(
    "/{language}/parse-changes",
    summary="Say what an edit did to a sentence",
    response_model=grammar.ParseChanges,
)
async def parse_changes(call: Call, question: grammar.TimedSentence) -> Response:
    """The readings that the sentence has lost and gained since the grammar before this one."""
    return await call.parse(partial(parsing.changes, question), question.seconds, 3, "parsers")


@router.get("/{language}/changes", summary="Say what an edit changed", response_model=service.Changes)
async def changes(call: Call) -> Response:
    """The analyses lost and gained by the last change to the morphology."""
    build, _ = await call.language.morphology()
    job = partial(as_json, building.changes)
    return Response(await call.once(SUITES, build, CHANGES, job, limits.SUITE_SECONDS), media_type=_JSON)


@router.get("/{language}/morphotactics", summary="Give the rules", response_model=grammar.Morphotactics)
async def morphotactics(call: Call) -> Response:
    """The pack's classes, meta-morph rules and morph slots."""
    return await call.ask(rules.morphotactics, "entries")


@router.get("/{language}/tag-table", summary="Give the tag table", response_model=grammar.TagTable)
async def tag_table(call: Call) -> Response:
    """What each tag means in LFG, Universal Dependencies and UniMorph, with an example for each row."""
    build, _ = await call.language.morphology()
    job = partial(as_json, tag_table_jobs.tag_table)
    return Response(await call.once(WORDS, build, "/tag-table", job, limits.SUITE_SECONDS), media_type=_JSON)


@router.get(
    "/{language}/bundle",
    summary="Download the XLE bundle",
    response_class=Response,
    responses={200: {"content": {_ZIP: {"schema": {"type": "string", "format": "binary"}}}}},
)
async def bundle(call: Call) -> Response:
    """What `export` writes, as a ZIP file. It is refused while the newest sources have an error."""
    build = await call.language.newest()
    status = call.language.status()
    if status.check_errors:
        raise HttpError("no-build", f"The grammar of {status.name} fails its check.", status.check_errors)
    data = await call.once(DOWNLOADS, build, "", building.zipped_bundle, limits.BUILD_SECONDS)
    name = f"{status.code}-bundle.zip"
    return Response(data, media_type=_ZIP, headers={"Content-Disposition": f'attachment; filename="{name}"'})


@router.post("/{language}/suites/{suite}", summary="Run a suite", response_model=grammar.SuiteRun)
async def run_suite(
    call: Call, suite: Annotated[str, Path(description="A suite's `id`.")], again: bool = False
) -> Response:
    """Each case, with the readings gained and lost. It changes no baseline.

    The result is kept until a source changes, or a request with `?again=true`.
    """
    build = await call.language.newest_morphology()
    if suite not in (known := await asyncio.to_thread(suites.found, build)):
        raise HttpError("not-found", f"There is no such suite{did_you_mean(suite[:100], known) or '.'}")
    job = partial(as_json, partial(suites.run, suite))
    if again:
        call.language.remembered.pop((build, suite), None)
    return Response(await call.once(SUITES, build, suite, job, limits.SUITE_SECONDS), media_type=_JSON)
