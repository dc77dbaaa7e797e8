"""Sends usage in the background. Each event is either acknowledged by Dunlin or reported."""

import atexit
import json
import logging
import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any
from uuid import UUID, uuid4

from .client import Dunlin
from .errors import DunlinError
from .generated.models import NewUsageEvent, UsageBatch

MAX_BATCH_EVENTS = 1000
MAX_BATCH_BYTES = 1_000_000  # The API takes 1 MiB, which leaves room for the commas.
MAX_EVENT_BYTES = 16_000  # Over what the API takes. It bounds the memory of a full buffer.

log = logging.getLogger("dunlin")


@dataclass(frozen=True)
class UsageFailure:
    """An event that Dunlin has not acknowledged, as `POST /usage` takes it, and the cause."""

    event: dict[str, Any]
    reason: str
    message: str


def log_failure(failure: UsageFailure) -> None:
    log.error("A usage event was not counted: %s", failure)


class UsageBuffer:
    def __init__(
        self,
        dunlin: Dunlin,
        *,
        on_failure: Callable[[UsageFailure], None] = log_failure,
        flush_seconds: float = 5,
        max_events: int = 10_000,
    ) -> None:
        self._api = dunlin.api
        self._on_failure = on_failure
        self._flush_seconds = flush_seconds
        self._max_events = max_events
        # Events as JSON. Each stays here until its batch is answered, so the bound counts it.
        self._waiting: deque[bytes] = deque()
        self._waiting_lock = threading.Lock()
        self._sending_lock = threading.RLock()
        self._wake = threading.Event()
        self._sender: threading.Thread | None = None
        self._closed = False
        atexit.register(self.close)

    def record(
        self,
        tenant_id: UUID | str,
        event: str,
        properties: dict[str, Any] | None = None,
        *,
        id: str | None = None,
        at: datetime | None = None,
    ) -> None:
        """Queues an event, and never waits for Dunlin."""
        fields = {
            "id": id or str(uuid4()),
            "tenant_id": str(tenant_id),
            "event": event,
            "properties": properties,
            # Stamped here, so that an outage cannot move it into the next period.
            "at": (at or datetime.now(UTC)).astimezone(UTC).isoformat(),
        }
        try:
            encoded = encode(fields)
        except (TypeError, ValueError) as error:
            self._report(fields, "invalid_event", str(error))
            return
        if refusal := self._enqueue(encoded):
            self._report(fields, *refusal)

    def flush(self) -> None:
        """Sends what is waiting. While Dunlin is away, events stay for the next flush."""
        with self._sending_lock:
            remaining = len(self._waiting)
            while remaining > 0 and (batch := self._next_batch()):
                try:
                    failures = self._send(batch)
                except Exception as error:  # noqa: BLE001 - Whatever the cause, it is reported.
                    known = error if isinstance(error, DunlinError) else None
                    if known and known.is_temporary:
                        if not self._closed:
                            return
                        batch = [json.loads(event) for event in self._waiting]
                    reason = known.reason if known else "unexpected_reply"
                    failures = [(event, reason, str(error)) for event in batch]
                with self._waiting_lock:
                    for _ in batch:
                        self._waiting.popleft()
                remaining -= len(batch)
                for failure in failures:
                    self._report(*failure)

    def close(self) -> None:
        """Flushes for the last time, and reports whatever is left."""
        with self._waiting_lock:
            self._closed = True
        self._wake.set()
        self.flush()
        atexit.unregister(self.close)

    def _enqueue(self, event: bytes) -> tuple[str, str] | None:
        with self._waiting_lock:
            if self._closed:
                return "buffer_closed", "The buffer is closed."
            if len(self._waiting) >= self._max_events:
                return "buffer_full", f"{self._max_events} events are already waiting."
            self._waiting.append(event)
            if len(self._waiting) == min(MAX_BATCH_EVENTS, self._max_events):
                self._wake.set()
            # Started here, since a thread does not survive the fork of a web server's worker.
            if not (self._sender and self._sender.is_alive()):
                self._sender = threading.Thread(target=self._keep_flushing, daemon=True)
                self._sender.start()
        return None

    def _keep_flushing(self) -> None:
        while not self._closed:
            self._wake.wait(self._flush_seconds)
            self._wake.clear()
            self.flush()

    def _next_batch(self) -> list[dict[str, Any]]:
        batch: list[bytes] = []
        size_bytes = 0
        with self._waiting_lock:
            for event in self._waiting:
                size_bytes += len(event)
                if len(batch) == MAX_BATCH_EVENTS or size_bytes > MAX_BATCH_BYTES:
                    break
                batch.append(event)
        return [json.loads(event) for event in batch]

    def _send(self, batch: list[dict[str, Any]]) -> list[tuple[dict[str, Any], str, str]]:
        events = [NewUsageEvent.from_dict(event) for event in batch]
        receipt = self._api.send_usage(UsageBatch(events)).data
        return [(batch[each.index], each.reason, each.message) for each in receipt.rejected]

    def _report(self, event: dict[str, Any], reason: str, message: str) -> None:
        failure = UsageFailure(event, reason, message)
        try:
            self._on_failure(failure)
        except Exception:
            log.exception("on_failure could not take %s", failure)


def encode(fields: dict[str, Any]) -> bytes:
    """Raises for an event that would spoil its batch. A Decimal goes as text, and stays exact."""
    encoded = json.dumps(fields, ensure_ascii=False, allow_nan=False, default=str).encode()
    if len(encoded) > MAX_EVENT_BYTES:
        raise ValueError(f"The event is over {MAX_EVENT_BYTES} bytes.")
    return encoded
