"""A local server that answers as a model hub does."""

import hashlib
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from textsep.tools.extractlabels.readers.download import REPOSITORY, REVISION

CACHE = "/api/resolve-cache/"


@contextmanager
def serving_hub(files):
    class Handler(BaseHTTPRequestHandler):
        def do_HEAD(self):
            name = self.path.removeprefix(f"/{REPOSITORY}/resolve/{REVISION}/")
            if name.endswith(".yml") and name != self.path:  # the hub answers small files with a relative redirect
                self.send_response(307)
                self.send_header("Location", CACHE + name)
                self.send_header("Content-Length", "0")
                self.end_headers()
                return b""
            content = files.get(name.removeprefix(CACHE))
            self.send_response(404 if content is None else 200)
            self.send_header("X-Repo-Commit", REVISION)
            self.send_header("ETag", hashlib.sha256(content or b"").hexdigest())
            self.send_header("Content-Length", str(len(content or b"")))
            self.end_headers()
            return content or b""

        def do_GET(self):
            self.wfile.write(self.do_HEAD())

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
