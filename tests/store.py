"""A store that checks notices as docs/marketplace.md describes, and prints the orders it accepts.

Usage: python3 store.py SECRET
"""

import hashlib
import hmac
import json
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer


class Store(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        expected = hmac.new(sys.argv[1].encode(), body, hashlib.sha256).hexdigest()
        is_signed = hmac.compare_digest(expected, self.headers.get("X-Payments-Signature", ""))
        is_accepted = is_signed and self.path == "/payments/events/"
        if is_accepted:
            notice = json.loads(body)
            print(notice["orderId"], notice["status"], flush=True)
        self.send_response(200 if is_accepted else 400)
        self.end_headers()


server = HTTPServer(("127.0.0.1", 0), Store)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
