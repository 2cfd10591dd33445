from django.urls import URLPattern, path
from rest_framework.routers import SimpleRouter

from instruments.api.records import CalibrationRecordViewSet, CharacterisationViewSet
from instruments.api.register import CustomerViewSet, InstrumentViewSet
from instruments.models import CalibrationRecord, Characterisation
from instruments.models.dated import DatedRecord
from instruments.views import customers, instruments, records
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
    path("calibration-records/<int:pk>/", records.calibration_record_detail, name="calibrationrecord"),
    *_record_routes("standards", "calibration-records", CalibrationRecord),
    path("characterisations/<int:pk>/", records.characterisation_detail, name="characterisation"),
    *_record_routes("sources", "characterisations", Characterisation),
]

router = SimpleRouter()
router.register("customers", CustomerViewSet)
router.register("instruments", InstrumentViewSet)
router.register("calibration-records", CalibrationRecordViewSet)
router.register("characterisations", CharacterisationViewSet)
