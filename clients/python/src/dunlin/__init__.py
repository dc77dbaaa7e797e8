"""A client for Dunlin, the billing service that runs beside your app."""

from .client import Dunlin
from .errors import DunlinError
from .generated import models
from .paging import paginate
from .usage import UsageBuffer, UsageFailure
from .webhooks import verify_webhook

__all__ = [
    "Dunlin",
    "DunlinError",
    "UsageBuffer",
    "UsageFailure",
    "models",
    "paginate",
    "verify_webhook",
]
