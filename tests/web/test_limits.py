"""HTTP errors, and work that has to be stopped."""

import asyncio
import importlib.util
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from xle_bridge.web import limits
from xle_bridge.web.builds import build_in
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.pool import Lane, Pool
from xle_bridge.web.sources import Source

ANALYSE = "/api/v1/languages/xx/analyse"
JSON = {"Content-Type": "application/json"}
ENDLESS = "PILE:" + " dog" * 120
needs_proc = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs /proc")


def refusal(response):
    return response.status_code, response.json()["code"]


def test_sizes(server):
    assert server.post("analyse", text="dog " * (limits.TEXT_CHARACTERS // 4)).status_code == 200
    response = server.post("analyse", text="a" * (limits.TEXT_CHARACTERS + 1))
    assert refusal(response) == (413, "too-large")
    assert response.json()["message"] == "The text has 20,001 characters; the limit is 20,000."
    assert refusal(server.post("parse", sentence="dog " * 200)) == (413, "too-large")
    assert refusal(server.post("parse", sentence="dog", seconds=61)) == (422, "bad-request")
    body = b" " * (limits.BODY_BYTES + 1)
    for content in (body, iter([body[:9], body[9:]]), body * 100):
        assert refusal(server.client.post(ANALYSE, content=content, headers=JSON)) == (413, "too-large")


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[]",
        b'{"text": 1}',
        b'{"text": "a", "gues": true}',
        b'{"text": "\\ud800"}',
        b'{"\\ud800": 1}',
        b'{"text": "\xe9"}',
    ],
)
def test_a_malformed_body(server, body):
    assert refusal(server.client.post(ANALYSE, content=body, headers=JSON)) == (422, "bad-request")


def test_a_body_must_say_that_it_is_json(server):
    assert "Content-Type" in server.client.post(ANALYSE, data={"text": "a"}).json()["message"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org"},
        {"Host": "127.0.0.1.example.org"},
        {"Origin": "http://example.org"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_other_sites_are_refused(server, headers):
    assert refusal(server.client.get("/api/v1/languages", headers=headers)) == (403, "forbidden")


def test_the_page_may_be_opened_through_a_tunnel_or_a_link(server):
    response = server.client.get("/", headers={"Host": "localhost:9000", "Sec-Fetch-Site": "cross-site"})
    assert response.status_code == 200
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_no_route_takes_a_path(server):
    pack = str(server.project / "fst" / "xx").replace("/", "%2F")
    assert refusal(server.get(pack)) == (404, "not-found")
    assert refusal(server.post("suites/..%2Fxx%2Fclauses.lfg")) == (404, "not-found")
    assert refusal(server.post("suites/clauses.lfg")) == (404, "not-found")
    assert refusal(server.client.get("/static/..%2Fapp.py")) == (404, "not-found")


def test_a_slow_parse_is_refused(server):
    response = server.post("parse", sentence=ENDLESS, seconds=0.2)
    assert refusal(response) == (422, "time-limit")
    assert "0.2 s" in response.json()["message"]


@needs_proc
def test_other_requests_pass_a_slow_parse_and_hanging_up_ends_it(server, helpers):
    server.ask("parse", sentence="dogs barked")
    helpers.wait_for(lambda: "R" not in server.workers().values())
    body = f'{{"sentence": "{ENDLESS}", "seconds": 60}}'
    head = "POST /api/v1/languages/xx/parse HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json"
    with socket.create_connection(("127.0.0.1", httpx.URL(server.url).port)) as connection:
        connection.sendall(f"{head}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode())
        slow = helpers.wait_for(lambda: [pid for pid, state in server.workers().items() if state == "R"])[0]
        assert server.ask("analyse", text="dogs")["tokens"]
        assert server.ask("parse", sentence="cats barked")["optimal"] == 1
        assert server.workers()[slow] == "R"
    helpers.wait_for(lambda: slow not in server.workers())


def test_the_pool_kills_a_job_that_overruns_and_refuses_when_full(project, monkeypatch):
    (project / "odd_jobs.py").write_text(
        "import os\ndef pid(context): return os.getpid()\ndef die(context): os._exit(1)\n"
        "def spin(context):\n    while True: pass\n"
    )
    monkeypatch.syspath_prepend(project)
    monkeypatch.setenv("PYTHONPATH", str(project), prepend=os.pathsep)
    jobs = importlib.import_module("odd_jobs")
    build = build_in(Source.of_pack(str(project / "fst" / "xx")), project / "scratch")
    lane = Lane("tests", workers=1, kept=1, niceness=0, patience=0.05)

    async def scenario():
        pool = Pool()
        first = await pool.run(lane, build, jobs.pid, 120)
        both = (pool.run(lane, build, job, 0.5) for job in (jobs.spin, jobs.pid))
        errors = await asyncio.gather(*both, return_exceptions=True)
        with pytest.raises(HttpError, match="died"):
            await pool.run(lane, build, jobs.die, 120)
        await pool.close()
        return first, [error.body.code for error in errors]

    # Playwright may have its own event loop running in this thread.
    with ThreadPoolExecutor() as thread:
        first, codes = thread.submit(asyncio.run, scenario()).result()
    assert codes == ["time-limit", "busy"]
    with pytest.raises(ProcessLookupError):
        os.kill(first, 0)


def test_serve_explains_a_taken_port_a_wrong_folder_and_a_missing_extra(cli, tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--port", taken.getsockname()[1])
    assert result.status == 2
    assert "is taken; choose another with --port" in result.err
    assert "no pack" in cli("serve", "-l", tmp_path).err
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    assert "install the 'web' extra" in cli("serve").err
