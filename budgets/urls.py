from django.urls import path
from django.views.generic import TemplateView
from rest_framework.routers import SimpleRouter

from budgets.api.log_imports import LogImportViewSet
from budgets.api.orders import OrderViewSet
from budgets.api.points import PointViewSet, ReadingViewSet
from budgets.api.procedures import ProcedureViewSet, ToleranceClassViewSet
from budgets.api.sessions import ObservationViewSet, SessionViewSet
from budgets.api.tools import ToolViewSet
from budgets.models import Procedure
from budgets.views import log_imports, observations, orders, planning, points, procedures, results, sessions, tools
from labcal.core.views.approvals import approval_routes

urlpatterns = [
    path("procedures/", procedures.procedure_list, name="procedure_list"),
    path("procedures/new/", procedures.procedure_new, name="procedure_new"),
    path("procedures/<int:pk>/", procedures.procedure_detail, name="procedure"),
    path("procedures/<int:pk>/edit/", procedures.procedure_edit, name="procedure_edit"),
    path("procedures/<int:pk>/technicians/", procedures.procedure_roster, name="procedure_roster"),
    *approval_routes("procedures", Procedure),
    path("sessions/", sessions.session_list, name="session_list"),
    path("sessions/new/", sessions.session_new, name="session_new"),
    path("sessions/instrument-choices/", sessions.search_instruments, name="instrument_choices"),
    path("sessions/<int:pk>/", sessions.session_detail, name="session"),
    path("sessions/<int:pk>/edit/", sessions.session_edit, name="session_edit"),
    path("sessions/<int:pk>/cancel/", sessions.session_cancel, name="session_cancel"),
    path("sessions/<int:pk>/calculate/", sessions.session_calculate, name="session_calculate"),
    path("sessions/<int:pk>/instruments/add/", sessions.add_instruments, name="session_add_instruments"),
    path("sessions/<int:pk>/orders/<int:order_pk>/remove/", sessions.remove_instrument, name="session_remove"),
    path("sessions/<int:pk>/blank/", points.blank_sheets, name="blank_sheets"),
    path("sessions/<int:pk>/points/new/", points.point_new, name="point_new"),
    path("sessions/<int:pk>/tests/new/", observations.observation_new, name="observation_new"),
    path("sessions/<int:pk>/imports/new/", log_imports.import_new, {"into": "session"}, name="session_import"),
    path("sessions/again/<int:pk>/", sessions.calibrate_again, name="calibrate_again"),
    path("characterisations/<int:pk>/imports/new/", log_imports.import_new, {"into": "study"}, name="study_import"),
    path("imports/<int:pk>/", log_imports.import_detail, name="logimport"),
    path("points/<int:pk>/", points.run_sheet, name="point"),
    path("points/<int:pk>/edit/", points.point_edit, name="point_edit"),
    path("points/<int:pk>/instruments/", points.point_instruments, name="point_instruments"),
    path("points/<int:pk>/discard/", points.point_discard, name="point_discard"),
    path("observations/<int:pk>/", observations.observation_detail, name="observation"),
    path("observations/<int:pk>/edit/", observations.observation_edit, name="observation_edit"),
    path("observations/<int:pk>/remove/", observations.observation_remove, name="observation_remove"),
    path("orders/", orders.order_list, name="order_list"),
    path("orders/<int:pk>/", orders.order_detail, name="order"),
    path("orders/<int:pk>/edit/", orders.order_edit, name="order_edit"),
    path("orders/<int:pk>/reject/", orders.order_reject, name="order_reject"),
    path("orders/<int:pk>/reopen/", orders.order_reopen, name="order_reopen"),
    *results.results_routes("orders", "order", results.of_order),
    path("tools/", TemplateView.as_view(template_name="budgets/tools/index.html"), name="tools"),
    path("tools/planning/", planning.planning, name="planning"),
    path("tools/budget/", tools.budget, name="tool_budget"),
    path("tools/convert/", tools.convert, name="tool_convert"),
    path("tools/table/", tools.table, name="tool_table"),
    path("tools/paste/", tools.paste, name="paste"),
    path("tools/fit/", tools.fit_curve, name="tool_fit"),
    path("tools/decision/", tools.decision, name="tool_decision"),
]

router = SimpleRouter()
router.register("procedures", ProcedureViewSet)
router.register("tolerance-classes", ToleranceClassViewSet, basename="toleranceclass")
router.register("sessions", SessionViewSet)
router.register("points", PointViewSet)
router.register("readings", ReadingViewSet)
router.register("observations", ObservationViewSet)
router.register("log-imports", LogImportViewSet)
router.register("orders", OrderViewSet)
router.register("tools", ToolViewSet, basename="tool")
