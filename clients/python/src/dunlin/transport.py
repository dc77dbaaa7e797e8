"""What every request goes through: idempotency keys, retries and errors."""

import re
from uuid import uuid4

import httpx
import tenacity

from .errors import DunlinError, error_from
from .generated.keyed_paths import KEYED_PATHS

# A usage event counts once by its id, and a second portal link does no harm.
REPEATABLE_PATHS = r"/platform/(usage|usage/spend|tenants/[^/]+/portal-links)$"
MAX_RETRY_AFTER_SECONDS = 60
backoff = tenacity.wait_random_exponential(multiplier=0.5, min=0.25, max=8)


class RetryingTransport(httpx.HTTPTransport):
    def __init__(self, retries: int) -> None:
        super().__init__()
        self._retries = retries

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        path = request.url.path
        keyed = request.method == "POST" and re.search(KEYED_PATHS, path)
        if keyed:
            request.headers.setdefault("Idempotency-Key", str(uuid4()))
        repeatable = bool(keyed or request.method == "GET" or re.search(REPEATABLE_PATHS, path))
        request.read()  # A file can be read only once, and may have to be sent twice.
        retrying = tenacity.Retrying(
            retry=tenacity.retry_if_exception(lambda error: should_retry(error, repeatable)),
            stop=tenacity.stop_after_attempt(self._retries + 1),
            wait=wait_seconds,
            reraise=True,
        )
        return retrying(self._send_once, request)

    def _send_once(self, request: httpx.Request) -> httpx.Response:
        try:
            response = super().handle_request(request)
            response.read()  # A connection can also be lost half-way through the body.
        except httpx.RequestError as error:
            raise DunlinError(0, "CONNECTION_ERROR", "connection_failed", str(error)) from error
        if not response.is_success:
            raise error_from(response)
        return response


def should_retry(error: BaseException, repeatable: bool) -> bool:
    if not isinstance(error, DunlinError) or error.retry_after_seconds > MAX_RETRY_AFTER_SECONDS:
        return False
    # A 429 comes before any work is done, so every request can be repeated after it.
    return error.status == 429 or (repeatable and error.is_temporary)


def wait_seconds(state: tenacity.RetryCallState) -> float:
    error = state.outcome.exception() if state.outcome else None
    return backoff(state) + (error.retry_after_seconds if isinstance(error, DunlinError) else 0)
