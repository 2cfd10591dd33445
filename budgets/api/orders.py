from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.api.results import PointResultSerializer, RemarkSerializer, ResultsActions
from budgets.filters import OrderFilter
from budgets.models import Order
from budgets.services import evaluations, orders
from budgets.views.orders import order_list
from budgets.views.results import STALE, of_order
from labcal.core.api.base import ReasonSerializer, RecordSerializer, UpdateViewSet
from labcal.core.api.exports import export_action
from labcal.core.api.fields import ValueField
from labcal.core.errors import ConflictError
from labcal.metrology.results import Curve, Results


class OrderSerializer(RecordSerializer[Order]):
    results_url = serializers.HyperlinkedIdentityField("order-results")

    renamed = {"reference": "order_reference", "rejection": "rejection_reason"}

    class Meta:
        model = Order
        fields = [
            *("instrument", "customer", "status", "sessions", "reference", "received_on", "condition", "remarks"),
            *(
                "rejection",
                "is_amending",
                "language",
                "prints_budgets",
                "unit",
                "tolerance",
                "decision_rule",
                "results_url",
            ),
        ]
        read_only_fields = ["instrument", "status", "sessions", "rejection", "is_amending"]


class OrderResultsSerializer(serializers.Serializer[Any]):
    state = serializers.ChoiceField(
        ["calculating", "stale", "blocked", "ready", *(each for each in Order.Status.values if each != "open")],
        help_text="The order's status once it is not open. While it is stale, ask its session to `calculate/`.",
    )
    problems = RemarkSerializer(many=True)
    warnings = RemarkSerializer(many=True)
    points = PointResultSerializer(many=True)
    curves = ValueField(tuple[Curve, ...])


class OrderViewSet(ResultsActions, UpdateViewSet[Order]):
    """One instrument's visit. It is made when the instrument joins a session."""

    queryset = Order.objects.prefetch_related("sessions")
    serializer_class = OrderSerializer
    filterset_class = OrderFilter
    export = export_action(order_list)

    def save(self, record: Order, reason: str) -> Order:
        return orders.save_order(actor=self.actor, order=record, reason=reason)

    def results(self) -> Results:
        order = self.get_object()
        if evaluations.standing(order).is_stale:
            raise ConflictError(STALE)
        return of_order(order.pk)[1]

    @extend_schema(responses=OrderResultsSerializer)
    @action(detail=True, url_path="results", url_name="results")
    def standing(self, request: Request, pk: int) -> Response:
        """Poll until `state` is no longer `calculating`. Stale results are not shown."""
        standing = evaluations.standing(self.get_object())
        results = None if standing.is_stale else standing.results
        shown = {name: getattr(results, name, ()) for name in ("problems", "warnings", "points", "curves")}
        return Response(OrderResultsSerializer(shown | {"state": standing.state}, context={"request": request}).data)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def reject(self, request: Request, pk: int) -> Response:
        """The instrument ends as rejected, not calibrated."""
        return self.show(orders.reject(actor=self.actor, order=self.get_object(), **ReasonSerializer.read(request)))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def reopen(self, request: Request, pk: int) -> Response:
        """Takes a rejection back."""
        return self.show(orders.reopen(actor=self.actor, order=self.get_object(), **ReasonSerializer.read(request)))
