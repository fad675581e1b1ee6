"""A local web server with faults to order. It has its own process, since GDAL can keep Python's threads waiting."""

import json
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

STALL = 120  # seconds


@contextmanager
def serving_files(folder, faults=(), ranges=False):
    """`faults` maps the end of a path to a status, or to "stall N": no answer to a request that reaches past byte N.

    A stalled request leaves the file `stalled` in the folder.
    """
    command = [sys.executable, __file__, folder, json.dumps([dict(faults), ranges])]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f"http://127.0.0.1:{int(server.stdout.readline())}"
        finally:
            server.kill()


def serve(folder, faults, ranges):
    class Handler(BaseHTTPRequestHandler):
        def do_HEAD(self):
            path = Path(folder, unquote(self.path).lstrip("/"))
            fault = next((fault for ending, fault in faults.items() if path.name.endswith(ending)), None)
            if isinstance(fault, int) or not path.is_file():
                self.send_error(fault if isinstance(fault, int) else 404)
                return b""
            content, asked = (
                path.read_bytes(),
                ranges and re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers["Range"] or ""),
            )
            start, stop = (int(asked[1]), min(len(content), int(asked[2]) + 1)) if asked else (0, len(content))
            if fault and self.command == "GET" and stop > int(fault.split()[1]):
                Path(folder, "stalled").touch()
                time.sleep(STALL)
            self.send_response(206 if asked else 200)
            self.send_header("Content-Length", str(stop - start))
            if asked:
                self.send_header("Content-Range", f"bytes {start}-{stop - 1}/{len(content)}")
            self.end_headers()
            return content[start:stop]

        def do_GET(self):
            self.wfile.write(self.do_HEAD())

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        print(server.server_port, flush=True)
        server.serve_forever()


if __name__ == "__main__":
    serve(sys.argv[1], *json.loads(sys.argv[2]))
