"""The other end of the protocol, on Python's cryptography. Reads a job as JSON, and prints its result."""

import base64
import hashlib
import json
import sys
import time
import urllib.request
import uuid

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding

RS256 = (padding.PKCS1v15(), hashes.SHA256())


def compact(value):
    return json.dumps(value, separators=(",", ":"))


def pack(data):
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def unpack(text):
    return base64.urlsafe_b64decode(text + "=" * (-len(text) % 4))


def load(certificate):
    loaded = x509.load_pem_x509_certificate(certificate.encode())
    return loaded.public_key(), hashlib.sha1(loaded.public_bytes(serialization.Encoding.DER)).hexdigest()


def dumps(payloads):
    return [compact(payload) for payload in payloads]


def post(url, certificate, privateKey, payload):
    _, kid = load(certificate)
    body, issued = compact(payload).encode(), int(time.time())
    header = dict(alg="RS256", typ="JWT", kid=kid)
    claims = dict(iss="xima-ccaas", aud="xima-ccaas", sub=kid, jti=str(uuid.uuid4()), iat=issued,
                  exp=issued + 1800, payload_hash=hashlib.sha256(body).hexdigest())
    signed = ".".join(pack(json.dumps(part).encode()) for part in (header, claims))
    key = serialization.load_pem_private_key(privateKey.encode(), None)
    token = signed + "." + pack(key.sign(signed.encode(), *RS256))
    request = urllib.request.Request(url, body, {"Authorization": "Bearer " + token})
    without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    return json.load(without_proxy.open(request))


def verify(certificate, token, body):
    key, kid = load(certificate)
    signed, _, signature = token.rpartition(".")
    key.verify(unpack(signature), signed.encode(), *RS256)
    header, claims = (json.loads(unpack(part)) for part in signed.split("."))
    # As a server does that parses the body and writes it again before hashing.
    rewritten = compact(json.loads(body)).encode()
    return dict(kid=kid, header=header, claims=claims, hash=hashlib.sha256(rewritten).hexdigest())


job = json.load(sys.stdin.buffer)
print(json.dumps({"dumps": dumps, "post": post, "verify": verify}[sys.argv[1]](**job)))
