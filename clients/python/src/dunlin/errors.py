from typing import Any

import httpx


class DunlinError(Exception):
    """A refusal or a failure. `status` is 0 where Dunlin gave no answer. Branch on `reason`."""

    def __init__(
        self,
        status: int,
        code: str,
        reason: str,
        message: str,
        details: dict[str, Any] | None = None,
        retry_after_seconds: int = 0,
    ) -> None:
        # With all of them in `args`, the error can be pickled, as task queues do.
        super().__init__(status, code, reason, message)
        self.status = status
        self.code = code
        self.reason = reason
        self.message = message
        self.details = details or {}
        self.retry_after_seconds = retry_after_seconds

    def __str__(self) -> str:
        return f"{self.reason}: {self.message} {self.details or ''}".rstrip()

    @property
    def is_temporary(self) -> bool:
        return self.reason == "connection_failed" or self.status in (429, 502, 503, 504)


def error_from(response: httpx.Response) -> DunlinError:
    try:
        body = dict(response.json())
    except (ValueError, TypeError):
        body = {}  # A proxy in front of Dunlin answers in its own way.
    error = body.get("error")
    if not isinstance(error, dict):
        # The routes for registering and signing in answer with one word.
        error = {"reason": error, "message": body.get("message")}
    retry_after = response.headers.get("Retry-After", "")
    return DunlinError(
        response.status_code,
        error.get("code") or "HTTP_ERROR",
        error.get("reason") or "unexpected_reply",
        error.get("message") or f"The reply has the status {response.status_code}.",
        error.get("details"),
        int(retry_after) if retry_after.isdecimal() else 0,
    )
