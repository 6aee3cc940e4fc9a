import http.client
import json

import pytest
from pydantic import BaseModel

from grader.errors import GraderError
from grader.review.server import MAX_BODY, LocalServer, Outdated


class Named(BaseModel):
    name: str


def raising(error):
    def route(_):
        raise error

    return route


@pytest.fixture
def calls():
    return []


@pytest.fixture
def server(serve, write, tmp_path, calls):
    write("index.html", "<!doctype html><title>Page</title>")
    write("answers.csv", "student\n1\n")
    routes = {
        "note": lambda request: calls.append(Named.model_validate(request).name) or {"noted": len(calls)},
        "bad": raising(GraderError("Mend the file.")),
        "old": raising(Outdated("Look again.")),
        "fault": raising(KeyError("inner detail")),
    }
    return serve(LocalServer(tmp_path, routes))


def ask(server, path="", body=None, *, token=None, **headers):
    own = {"Origin": f"http://127.0.0.1:{server.port}", "Content-Type": "application/json"} if body is not None else {}
    headers = own | {name.replace("_", "-"): value for name, value in headers.items()}
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=10)
    target = f"/{server.token if token is None else token}/{path}"
    connection.request("GET" if body is None else "POST", target, body, {k: v for k, v in headers.items() if v})
    response = connection.getresponse()
    response.text = response.read().decode()
    connection.close()
    return response


NOTE = json.dumps({"name": "a"})


def test_it_listens_on_loopback_and_serves_the_page_with_a_strict_policy(server):
    response = ask(server)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    assert (response.status, response.text) == (200, "<!doctype html><title>Page</title>")
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
    assert ask(server, "base/dom.js").headers["Content-Type"].startswith("text/javascript")


def test_a_route_is_called_from_the_own_page(server, calls):
    local = f"localhost:{server.port}"
    assert json.loads(ask(server, "api/note", NOTE).text) == {"noted": 1}
    assert ask(server, "api/note", NOTE, Host=local, Origin=f"http://{local}").status == 200
    assert calls == ["a", "a"]


@pytest.mark.parametrize(
    "change",
    [
        {"token": ""},
        {"token": "x" * 32},
        {"Host": "grader.invalid"},
        {"Host": "grader.invalid", "Origin": "http://grader.invalid"},
        {"Origin": "http://grader.invalid"},
        {"Origin": "null"},
    ],
)
def test_a_wrong_token_host_or_origin_is_refused(server, calls, change):
    assert ask(server, **change).status == 403
    assert ask(server, "api/note", NOTE, **change).status == 403
    assert not calls


@pytest.mark.parametrize(
    ("body", "headers", "status"),
    [
        (NOTE, {"Origin": None}, 403),
        (NOTE, {"Content_Type": "text/plain"}, 415),
        ("", {"Content_Length": str(MAX_BODY + 1)}, 413),
        ("", {"Content_Length": "-1"}, 411),
        ("{", {}, 400),
        ("[" * 100_000, {}, 400),
        ('{"name": 3}', {}, 400),
    ],
    ids=["no origin", "not json", "too long", "no length", "cut short", "too deep", "wrong type"],
)
def test_a_bad_request_reaches_no_route(server, calls, body, headers, status):
    assert ask(server, "api/note", body, **headers).status == status
    assert not calls


@pytest.mark.parametrize("path", ["answers.csv", "../index.html", "base/../../server.py", "api/note"])
def test_only_the_bundled_files_are_served(server, path):
    assert ask(server, path).status == 404


def test_errors_become_messages(server, capsys):
    replies = [ask(server, f"api/{route}", "{}") for route in ("bad", "old", "fault")]
    assert [reply.status for reply in replies] == [422, 409, 500]
    assert json.loads(replies[0].text) == {"error": "Mend the file."}
    assert "inner detail" not in replies[2].text and "inner detail" in capsys.readouterr().err


def test_a_port_in_use_is_named_with_a_cure(server, tmp_path):
    with pytest.raises(GraderError, match=f"Port {server.port} cannot be used .* leave out --port"):
        LocalServer(tmp_path, {}, server.port)


def test_each_run_has_its_own_token(server, tmp_path):
    with LocalServer(tmp_path, {}) as other:
        assert other.token != server.token and len(other.token) >= 32
