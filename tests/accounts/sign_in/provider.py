"""A small OpenID Connect provider on loopback, which signs in whoever its `claims` describe."""

import base64
import hashlib
import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

CLIENT, SECRET = "railcst", "client secret"
KEY = rsa.generate_private_key(65537, 2048)


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.claims = {}
        self.challenge = None
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def stop(self):
        self.shutdown()
        self.server_close()

    def identity(self):
        now = int(time.time())
        return {
            "iss": self.url,
            "aud": CLIENT,
            "sub": "1",
            "iat": now,
            "exp": now + 60,
        } | self.claims


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url, provider = urlsplit(self.path), self.server
        if url.path == "/authorize":
            query = dict(parse_qsl(url.query))
            provider.challenge = query["code_challenge"]
            answer = urlencode({"code": "granted", "state": query["state"]})
            self.reply(302, {}, Location=f"{query['redirect_uri']}?{answer}")
        elif url.path == "/userinfo":
            self.reply(200, provider.identity())
        elif url.path == "/keys":
            key = jwt.algorithms.RSAAlgorithm.to_jwk(KEY.public_key(), as_dict=True)
            self.reply(200, {"keys": [key | {"kid": "1"}]})
        else:
            paths = {
                "issuer": "",
                "authorization_endpoint": "/authorize",
                "token_endpoint": "/token",
                "userinfo_endpoint": "/userinfo",
                "jwks_uri": "/keys",
            }
            self.reply(200, {name: provider.url + path for name, path in paths.items()})

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        digest = hashlib.sha256(form["code_verifier"].encode()).digest()
        challenge = base64.urlsafe_b64encode(digest).decode().rstrip("=")
        given = (form["code"], form["client_secret"], challenge)
        if given != ("granted", SECRET, self.server.challenge):
            self.reply(400, {"error": "invalid_grant"})
            return
        id_token = jwt.encode(self.server.identity(), KEY, "RS256", {"kid": "1"})
        self.reply(200, {"access_token": "access", "token_type": "Bearer", "id_token": id_token})

    def reply(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *arguments):
        pass
