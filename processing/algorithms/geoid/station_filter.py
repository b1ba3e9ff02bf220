"""Choosing the stations of a geoid fit with the QGIS expression in FILTER."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsField, QgsFields

from ....geodesy.messages import excerpt, listing, refusal
from ...base.compat import is_null
from ...base.main_thread import on_main_thread
from ...inputs.batch import Batch
from ...inputs.schema import Schema
from ...outputs.fields import kept_names
from ...outputs.sinks import geometry_of
from ...tool.job import Job

_MAX_PROBLEM_LENGTH = 200  # characters


def _expression_fields(schema: Schema) -> QgsFields:
    """Return copies of a table's fields under distinct names, since its headers may repeat."""
    fields = QgsFields()
    for original, name in zip(schema.fields, kept_names(schema.headers, ())):
        field = QgsField(original)
        field.setName(name)
        fields.append(field)
    return fields


def _matching_rows(batch: Batch, expression_text: str, context: QgsExpressionContext) -> list[int]:
    """Return the rows for which an expression is true. Raises if it cannot be parsed or evaluated."""
    fields = _expression_fields(batch.schema)
    context.setFields(fields)
    expression = QgsExpression(expression_text)
    expression.prepare(context)
    feature = QgsFeature(fields)
    rows = []
    for row, (feature_id, shape, *cells) in enumerate(zip(batch.ids, batch.blobs, *batch.columns)):
        feature.setId(feature_id)
        feature.setAttributes(cells)
        feature.setGeometry(geometry_of(shape))
        context.setFeature(feature)
        result = expression.evaluate(context)
        if expression.hasParserError() or expression.hasEvalError():
            problem = expression.parserErrorString() or expression.evalErrorString()
            raise refusal(
                "FILTER cannot be used: {problem}. The columns are: {columns}.",
                problem=excerpt(problem, _MAX_PROBLEM_LENGTH),
                columns=listing(batch.schema.headers, most=30),
            )
        if not is_null(result) and result:
            rows.append(row)
    return rows


def apply_filter(job: Job, batch: Batch) -> Batch:
    """Return the rows for which FILTER is true, or all the rows if FILTER is empty.

    Raises `GeodesyError` if the expression is faulty or keeps no row.
    """
    expression_text = job.text("FILTER")
    if not expression_text:
        return batch
    # An expression may name a CRS or a layer, which only the main thread may touch.
    rows = on_main_thread(lambda: _matching_rows(batch, expression_text, job.expression_context()), job.context)
    title = batch.schema.title
    if batch and not rows:
        raise refusal("FILTER keeps no row of {table}. It must be true for the stations to use.", table=title)
    job.log.info(
        "FILTER {text} keeps {kept} of {total} rows of {table}.",
        text=expression_text,
        kept=len(rows),
        total=len(batch),
        table=title,
    )
    return batch.subset(rows)
