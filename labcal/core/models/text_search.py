"""Finding a piece of text without reading every record."""

from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import Any, TypeVar

from django.db import models
from django.db.backends.ddl_references import Statement
from django.db.models import Q, QuerySet

M = TypeVar("M", bound=models.Model)
_TRIGRAM, _FEW = 3, 900


class TextIndex(models.Index):
    """Serves `icontains`. PostgreSQL gets trigrams; SQLite an ordinary index, which is quicker to read than the
    table."""

    def create_sql(self, model: type[models.Model], schema_editor: Any, using: str = "", **options: Any) -> Statement:
        if schema_editor.connection.vendor != "postgresql":
            return super().create_sql(model, schema_editor, using, **options)
        quote = schema_editor.quote_name
        return Statement(
            "CREATE EXTENSION IF NOT EXISTS pg_trgm; CREATE INDEX %(name)s ON %(table)s USING gin (%(columns)s)",
            name=quote(self.name),
            table=quote(model._meta.db_table),
            columns=", ".join(f"UPPER({quote(field)}::text) gin_trgm_ops" for field in self.fields),
        )


def containing(records: QuerySet[M], fields: Sequence[str], text: str) -> QuerySet[M]:
    """A rare text is looked up first, table by table, since no index serves a condition across a join. For a common
    one, reading the records in their order soon fills a page."""
    by_table = defaultdict(list)
    for field in fields:
        by_table[field.rpartition("__")[0]].append(Q(**{f"{field}__icontains": text}))
    conditions = [reduce(or_, each) for each in by_table.values()]
    if len(text) >= _TRIGRAM:
        every = records.model._default_manager.order_by().values_list("pk", flat=True)
        found = {pk for condition in conditions for pk in every.filter(condition)[: _FEW + 1]}
        if len(found) <= _FEW:
            return records.filter(pk__in=found)
    return records.filter(reduce(or_, conditions))
