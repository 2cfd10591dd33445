from django.urls import URLPattern, path
from rest_framework.routers import SimpleRouter

from instruments.api.moving_in import SheetImportViewSet
from instruments.api.records import CalibrationRecordViewSet, CharacterisationViewSet
from instruments.api.register import CustomerViewSet, InstrumentViewSet
from instruments.api.upkeep import DoubtViewSet, EventViewSet, IntermediateCheckViewSet
from instruments.models import CalibrationRecord, Characterisation
from instruments.models.dated import DatedRecord
from instruments.views import customers, instruments, moving_in, record_list, records, studies, upkeep
from labcal.core.views.approvals import approval_routes


def _role_routes(role: str) -> list[URLPattern]:
    return [
        path(f"{role}s/new/", instruments.instrument_new, {"role": role}, name=f"{role}_new"),
        path(f"{role}s/<int:pk>/", instruments.instrument_detail, name=role),
    ]


def _record_routes(owner: str, prefix: str, model: type[DatedRecord]) -> list[URLPattern]:
    name = model._meta.model_name
    return [
        path(f"{owner}/<int:pk>/{prefix}/new/", records.record_new, {"model": model}, name=f"{name}_new"),
        path(f"{prefix}/<int:pk>/edit/", records.record_edit, {"model": model}, name=f"{name}_edit"),
        *approval_routes(prefix, model),
    ]


urlpatterns = [
    path("customers/", customers.customer_list, name="customer_list"),
    path("customers/new/", customers.customer_edit, name="customer_new"),
    path("customers/<int:pk>/", customers.customer_detail, name="customer"),
    path("customers/<int:pk>/edit/", customers.customer_edit, name="customer_edit"),
    path("instruments/", instruments.instrument_list, name="instrument_list"),
    path("standards/", instruments.standard_list, name="standard_list"),
    path("sources/", instruments.source_list, name="source_list"),
    *(route for role in instruments.NEW for route in _role_routes(role)),
    path("instruments/<int:pk>/edit/", instruments.instrument_edit, name="instrument_edit"),
    *(
        path(
            f"instruments/<int:pk>/{status}/", instruments.instrument_status, {"status": status}, name=f"make_{status}"
        )
        for status in instruments.STATUS_CHANGES
    ),
    path("instruments/<int:pk>/events/new/", upkeep.event_new, name="event_new"),
    path("standards/<int:pk>/drift/<int:number>.svg", upkeep.drift_plot, name="drift_plot"),
    path("standards/<int:pk>/checks.svg", upkeep.control_chart, name="control_chart"),
    path("standards/<int:pk>/checks/new/", upkeep.check_new, name="check_new"),
    path("checks/<int:pk>/void/", upkeep.check_void, name="check_void"),
    path("doubts/<int:pk>/", upkeep.doubt_detail, name="doubt"),
    path("doubts/<int:pk>/decide/", upkeep.doubt_decide, name="doubt_decide"),
    path("calibration-records/", record_list.calibration_record_list, name="calibrationrecord_list"),
    path("calibration-records/<int:pk>/", records.calibration_record_detail, name="calibrationrecord"),
    path("calibration-records/<int:pk>/scan/", records.record_scan, name="calibrationrecord_scan"),
    path("calibration-records/<int:pk>/comparison.svg", records.record_comparison, name="calibrationrecord_comparison"),
    *_record_routes("standards", "calibration-records", CalibrationRecord),
    path("characterisations/<int:pk>/", studies.characterisation_detail, name="characterisation"),
    path("characterisations/<int:pk>/figures.svg", studies.study_plot, name="study_plot"),
    path("characterisations/<int:pk>/runs/new/<slug:kind>/", studies.run_new, name="run_new"),
    path("characterisations/<int:pk>/runs/<int:number>/edit/", studies.run_edit, name="run_edit"),
    path("characterisations/<int:pk>/runs/<int:number>/remove/", studies.run_remove, name="run_remove"),
    path("characterisations/<int:pk>/runs/<int:number>/readings.svg", studies.study_plot, name="run_plot"),
    *_record_routes("sources", "characterisations", Characterisation),
    path("moving-in/", moving_in.import_list, name="sheetimport_list"),
    path("moving-in/new/", moving_in.import_new, name="sheetimport_new"),
    path("moving-in/<int:pk>/", moving_in.import_detail, name="sheetimport"),
    path("moving-in/<int:pk>/approve/", moving_in.import_approve, name="sheetimport_approve"),
]

router = SimpleRouter()
router.register("customers", CustomerViewSet)
router.register("instruments", InstrumentViewSet)
router.register("calibration-records", CalibrationRecordViewSet)
router.register("characterisations", CharacterisationViewSet)
router.register("events", EventViewSet)
router.register("intermediate-checks", IntermediateCheckViewSet)
router.register("doubts", DoubtViewSet)
router.register("sheet-imports", SheetImportViewSet)
