from collections.abc import Callable, Iterator
from itertools import count
from typing import Any, Protocol, TypeVar

from .generated.models import PageMeta

Item = TypeVar("Item")


class Page(Protocol[Item]):
    data: list[Item]
    meta: PageMeta


def paginate(operation: Callable[..., Page[Item]], *args: Any, **filters: Any) -> Iterator[Item]:
    """Yields every item of a list, and asks for each page only when it is reached."""
    for number in count(1):
        page = operation(*args, **filters, page=number)
        yield from page.data
        if number >= page.meta.last_page:
            return
