"""Serves a page that wraps text in fonts which it never gets. The page asks for their metrics."""

import argparse
import json
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import fontwire

TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css",
    ".js": "text/javascript",
    ".wasm": "application/wasm",
}
POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:"
LONGEST_REQUEST = 1 << 20


def message_for(font: fontwire.Font, text: str, statement: bytes) -> bytes:
    # The page says what it holds each time. So the server remembers nothing, and a lost message or
    # a restart needs no repair.
    sender = fontwire.Sender(font, widths_only=True, statement=statement)
    return sender.message_for(text)


class Server(ThreadingHTTPServer):
    def __init__(self, port: int, fonts: list[Path], package: Path) -> None:
        super().__init__(("127.0.0.1", port), Handler)
        self.fonts: dict[str, fontwire.Font] = {}
        for file in fonts:
            try:
                font = fontwire.load(file)
            except fontwire.Error as error:
                raise SystemExit(f"{file}: {error}") from None
            name = font.description.typeface or file.name
            self.fonts[f"{name} ({file})" if name in self.fonts else name] = font
        here = Path(__file__).parent
        self.files = {"/": here / "index.html"}
        for prefix, folder in (("/", here), ("/fontwire/", package)):
            self.files |= {prefix + f.name: f for f in folder.iterdir() if f.suffix in TYPES}


class Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        if self.path == "/fonts":
            self.reply(json.dumps(list(self.server.fonts)).encode(), "application/json")
        elif file := self.server.files.get(self.path):
            self.reply(file.read_bytes(), TYPES[file.suffix])
        else:
            self.refuse(HTTPStatus.NOT_FOUND, "there is no such page")

    def do_POST(self) -> None:
        try:
            size = int(self.headers["Content-Length"])
            if self.path != "/metrics" or not 0 <= size <= LONGEST_REQUEST:
                raise ValueError("it is too long, or is not for /metrics")
            request = json.loads(self.rfile.read(size))
            font = self.server.fonts[request["font"]]
            message = message_for(font, request["text"], bytes(list(request["statement"])))
        except fontwire.Error as error:
            has_changed = error.code == "different_fonts"
            self.refuse(HTTPStatus.CONFLICT if has_changed else HTTPStatus.BAD_REQUEST, str(error))
        except KeyError as error:
            self.refuse(HTTPStatus.BAD_REQUEST, f"there is no {error}")
        except (ValueError, TypeError, RecursionError) as error:
            self.refuse(HTTPStatus.BAD_REQUEST, f"the request is wrong: {error}")
        else:
            self.reply(message, "application/octet-stream")

    def refuse(self, status: HTTPStatus, reason: str) -> None:
        self.reply(reason.encode(errors="replace"), "text/plain; charset=utf-8", status)

    def reply(self, body: bytes, content_type: str, status: HTTPStatus = HTTPStatus.OK) -> None:
        self.send_response(status)
        self.send_header("Content-Type", content_type)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Content-Security-Policy", POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.end_headers()
        self.wfile.write(body)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fonts", nargs="+", type=Path, help="font files, in any format")
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free port")
    parser.add_argument(
        "--package",
        type=Path,
        default=Path("node_modules/fontwire"),
        help="the folder of the npm package (default: %(default)s)",
    )
    options = parser.parse_args()
    if not (options.package / "fontwire.wasm").exists():
        parser.error(f"the npm package is not in {options.package}; install it, or give --package")
    try:
        server = Server(options.port, options.fonts, options.package)
    except OSError as error:
        raise SystemExit(f"cannot use port {options.port}: {error.strerror}") from None
    print(f"http://127.0.0.1:{server.server_port}/", flush=True)
    try:
        server.serve_forever()
    except KeyboardInterrupt:
        pass


if __name__ == "__main__":
    main()
