"""A guarded server for one page on this machine. It knows nothing of exams.

Everything lives under a secret path. A cookie would not do, as browsers share those between a host's ports.
"""

import json
import secrets
import socketserver
import sys
import threading
import traceback
from collections.abc import Callable, Mapping
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from grader.errors import GraderError

Route = Callable[[Any], object]
"""From the JSON that was posted to `api/NAME` to the JSON of the reply. Routes run one at a time."""

ASSETS = Path(__file__).parent / "assets"
MAX_BODY = 1_000_000

# Not `mimetypes`, which on Windows asks the registry and may call a script plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Outdated(GraderError):
    """The page asked for something on the strength of what is no longer so."""


class _Refused(Exception):
    def __init__(self, status: HTTPStatus, message: str) -> None:
        self.status, self.message = status, message


class LocalServer(socketserver.ThreadingTCPServer):
    """Serves the files in `page` (with its index.html), the shared ones under `base/`, and `routes`."""

    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # There it would let another program share the port.
    request_queue_size = 64

    def __init__(self, page: Path, routes: Mapping[str, Route], port: int = 0) -> None:
        self.routes = routes
        self.token = secrets.token_urlsafe(24)
        self.turn = threading.Lock()
        self.closed = False
        # A request only ever picks from this list, so no path of its making reaches the disk.
        self.files = {
            prefix + file.name: file
            for prefix, folder in (("base/", ASSETS / "base"), ("", page))
            for file in folder.iterdir()
            if file.suffix in _TYPES
        }
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            raise GraderError(
                f"Port {port} cannot be used ({error.strerror}). Choose another, or leave out --port for a free one."
            ) from None
        self.port: int = self.socket.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}/{self.token}/"

    def run(self, *, browser: bool) -> None:
        """Serve until Ctrl-C, and let a request that is under way finish."""
        if browser:
            import webbrowser

            # Some browsers' launchers return only when the browser is closed.
            threading.Thread(target=webbrowser.open, args=[self.url], daemon=True).start()
        with self, suppress(KeyboardInterrupt):
            self.serve_forever()

    def server_close(self) -> None:
        super().server_close()
        with self.turn:
            self.closed = True

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), OSError):  # A tab that is closed in mid-reply is no fault.
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: LocalServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    timeout = 30

    def do_GET(self) -> None:
        try:
            file = self.server.files.get(self._guarded_path() or "index.html")
            if file is None:
                raise _Refused(HTTPStatus.NOT_FOUND, "There is no such page.")
            self._send(HTTPStatus.OK, _TYPES[file.suffix], file.read_bytes())
        except _Refused as refusal:
            self.close_connection = True
            self._send(refusal.status, "text/plain", refusal.message.encode())

    def do_POST(self) -> None:
        try:
            # Read first: closing a socket with unread data resets it, and the refusal would be lost.
            body = self._body()
            status, reply = HTTPStatus.OK, self._call(self._guarded_path(), body)
        except _Refused as refusal:
            self.close_connection = True
            status, reply = refusal.status, {"error": refusal.message}
        self._send(status, "application/json", json.dumps(reply, separators=(",", ":")).encode())

    def _guarded_path(self) -> str:
        """What follows the token, for a request that comes from our own page."""
        ports = (f":{self.server.port}", "") if self.server.port == 80 else (f":{self.server.port}",)
        host, origin = self.headers.get("Host"), self.headers.get("Origin")
        if host not in {name + port for name in ("127.0.0.1", "localhost") for port in ports}:
            raise _Refused(HTTPStatus.FORBIDDEN, "This page is served to 127.0.0.1 only.")
        if origin != f"http://{host}" and (origin is not None or self.command == "POST"):
            raise _Refused(HTTPStatus.FORBIDDEN, "This request did not come from grader's own page.")
        token, slash, rest = self.path.partition("?")[0].removeprefix("/").partition("/")
        if not (slash and secrets.compare_digest(token.encode(), self.server.token.encode())):
            raise _Refused(HTTPStatus.FORBIDDEN, "Open the whole address that grader printed when it last started.")
        return rest

    def _body(self) -> bytes:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal():
            raise _Refused(HTTPStatus.LENGTH_REQUIRED, "The request does not state its length.")
        if len(length) > 20 or int(length) > MAX_BODY:
            raise _Refused(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"A request may hold at most {MAX_BODY:,} bytes.")
        return self.rfile.read(int(length))

    def _call(self, path: str, body: bytes) -> object:
        route = self.server.routes.get(path.removeprefix("api/")) if path.startswith("api/") else None
        if route is None:
            raise _Refused(HTTPStatus.NOT_FOUND, "There is no such request.")
        if self.headers.get_content_type() != "application/json":
            raise _Refused(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "A request is sent as application/json.")
        try:
            request = json.loads(body)
        except (ValueError, RecursionError):
            raise _Refused(HTTPStatus.BAD_REQUEST, "The request is not JSON.") from None
        with self.server.turn:
            if self.server.closed:
                raise _Refused(HTTPStatus.SERVICE_UNAVAILABLE, "grader has stopped. Start it again.")
            return _answer(route, request)

    def _send(self, status: HTTPStatus, kind: str, body: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        if self.close_connection:
            self.send_header("Connection", "close")
        self.end_headers()
        self.wfile.write(body)

    def end_headers(self) -> None:
        for name, value in _HEADERS.items():
            self.send_header(name, value)
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Paths hold the token, so they are not logged."""


def _answer(route: Route, request: object) -> object:
    try:
        return route(request)
    except ValidationError as error:
        fault = error.errors()[0]
        raise _Refused(HTTPStatus.BAD_REQUEST, f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}.") from None
    except Outdated as error:
        raise _Refused(HTTPStatus.CONFLICT, str(error)) from None
    except GraderError as error:
        raise _Refused(HTTPStatus.UNPROCESSABLE_ENTITY, str(error)) from None
    except Exception:
        traceback.print_exc()
        raise _Refused(HTTPStatus.INTERNAL_SERVER_ERROR, "A fault in grader itself: see its terminal.") from None
