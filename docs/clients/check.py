"""Usage: python check.py FILE RULESET

Exit status: 0 if every connection passes, 1 if any does not, 2 if the request is refused.
"""

import json
import os
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

URL = os.environ.get("FAYING_URL", "http://127.0.0.1:8000")


def check(documents: bytes, ruleset: str) -> list[dict]:
    """`documents` is JSON: one connection, or a list."""
    headers = {"Content-Type": "application/json", "Authorization": f"Bearer {os.environ.get('FAYING_TOKEN', 'none')}"}
    query = urlencode({"ruleset": ruleset, "detail": "summary"})
    with urlopen(Request(f"{URL}/v1/check?{query}", documents, headers)) as response:
        return json.load(response)["results"]


def main(file: str, ruleset: str) -> int:
    try:
        results = check(Path(file).read_bytes(), ruleset)
    except HTTPError as refusal:
        for error in json.load(refusal)["errors"]:
            print(error["path"], error["message"], file=sys.stderr)
        return 2
    for result in results:
        if "errors" in result:  # a bad item of a list, which has no verdict
            print(result["id"], "error", *(f"{error['path']}: {error['message']}" for error in result["errors"]))
        else:
            print(result["id"], result["verdict"], result["utilization"], result["governing"])
    return 0 if all(result.get("verdict") == "pass" for result in results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
