"""Prints one of the two things that `clients/generate` takes from the OpenAPI document.

Usage: prepare.py document|keyed-paths < openapi/platform.json
"""

import json
import re
import sys
from typing import Any


def without_errors(document: dict[str, Any]) -> dict[str, Any]:
    """The clients raise on an error, so it has no place in an operation's return type."""
    for methods in document["paths"].values():
        for operation in methods.values():
            replies = operation["responses"]
            operation["responses"] = {s: reply for s, reply in replies.items() if int(s) < 400}
    return document


def keyed_paths(document: dict[str, Any]) -> str:
    """A regular expression for the paths whose POST takes an Idempotency-Key."""
    paths = [
        re.sub(r"\{\w+\}", "[^/]+", path)
        for path, methods in document["paths"].items()
        for parameter in methods.get("post", {}).get("parameters", [])
        if parameter["name"] == "Idempotency-Key"
    ]
    return f"({'|'.join(paths)})$"


if __name__ == "__main__":
    extract = {"document": without_errors, "keyed-paths": keyed_paths}[sys.argv[1]]
    print(json.dumps(extract(json.load(sys.stdin))))
