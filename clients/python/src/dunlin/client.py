from typing import Any
from uuid import UUID, uuid4

import httpx

from .generated.api import Api
from .generated.client import AuthenticatedClient
from .generated.models import Spend, SpendAnswer
from .transport import RetryingTransport


class Dunlin:
    """A connection to Dunlin, which threads can share. `api` has every operation."""

    def __init__(
        self, url: str, api_key: str, *, retries: int = 4, timeout_seconds: float = 30
    ) -> None:
        client = AuthenticatedClient(
            base_url=url,
            token=api_key,
            timeout=httpx.Timeout(timeout_seconds),
            raise_on_unexpected_status=True,
            httpx_args={"transport": RetryingTransport(retries)},
        )
        self._http = client.get_httpx_client()
        self.api = Api(client)

    def check(self, tenant_id: UUID | str, feature: str | None = None) -> bool:
        """Whether the tenant has full access and, if one is named, that feature or flag."""
        entitlements = self.api.get_entitlements(UUID(str(tenant_id))).data
        if entitlements.access != "full":
            return False
        if feature is None:
            return True
        return any(
            feature in granted and granted[feature]
            for granted in (entitlements.features, entitlements.flags)
        )

    def spend(
        self,
        tenant_id: UUID | str,
        event: str,
        properties: dict[str, Any] | None = None,
        *,
        id: str | None = None,
        hold_seconds: int | None = None,
    ) -> SpendAnswer:
        """Counts the event if the tenant's limits allow it. A refusal is an answer, not an error."""
        spend = {
            "id": id or str(uuid4()),
            "tenant_id": str(tenant_id),
            "event": event,
            "properties": properties,
            "hold_seconds": hold_seconds,
        }
        return self.api.spend_usage(Spend.from_dict(spend)).data

    def close(self) -> None:
        """Closes the connections. Close any usage buffer first."""
        self._http.close()
