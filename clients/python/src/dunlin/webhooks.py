from collections.abc import Mapping

from standardwebhooks import Webhook, WebhookVerificationError

from .errors import DunlinError
from .generated.models import WebhookEvent


def verify_webhook(secret: str, body: bytes | str, headers: Mapping[str, str]) -> WebhookEvent:
    """Returns the event if Dunlin signed this very body within the last five minutes."""
    webhook = Webhook(secret)
    try:
        event = webhook.verify(body, dict(headers))
    except (WebhookVerificationError, ValueError) as error:  # ValueError is a malformed header.
        raise DunlinError(0, "WEBHOOK_ERROR", "signature_invalid", str(error)) from error
    return WebhookEvent.from_dict(event)
