from django.urls import path
from rest_framework.routers import SimpleRouter

from budgets.views.results import results_routes
from certificates.api.certificates import CertificateViewSet
from certificates.api.dcc_records import DccImportViewSet
from certificates.api.impacts import ImpactReviewViewSet, ImpactViewSet
from certificates.api.seals import SealViewSet
from certificates.api.traceability import TraceabilityViewSet
from certificates.api.validation import ValidationViewSet
from certificates.views import (
    batches,
    certificates,
    corrections,
    dcc_records,
    impacts,
    public,
    seals,
    submitting,
    traceability,
    validation,
)

urlpatterns = [
    path("orders/<int:pk>/submit/", submitting.submit_order, name="order_submit"),
    path("sessions/<int:pk>/submit/", submitting.submit_session, name="session_submit"),
    path("sessions/<int:pk>/sign/", batches.sign_session, name="session_sign"),
    path("certificates/", certificates.certificate_list, name="certificate_list"),
    path("certificates/archive/", batches.certificate_archive, name="certificate_archive"),
    path("certificates/labels/", batches.certificate_labels, name="certificate_labels"),
    path("certificates/<int:pk>/", certificates.certificate_detail, name="certificate"),
    path("certificates/<int:pk>/pdf/", certificates.certificate_file, {"which": "pdf"}, name="certificate_pdf"),
    path("certificates/<int:pk>/dcc/", certificates.certificate_file, {"which": "dcc"}, name="certificate_dcc"),
    path("certificates/<int:pk>/preview/", certificates.certificate_preview, name="certificate_preview"),
    path("certificates/<int:pk>/dossier/", certificates.certificate_dossier, name="certificate_dossier"),
    path("certificates/<int:pk>/amend/", corrections.amend, name="certificate_amend"),
    path("certificates/<int:pk>/abandon/", corrections.abandon, name="certificate_abandon"),
    path("certificates/<int:pk>/withdraw/", corrections.withdraw, name="certificate_withdraw"),
    *results_routes("certificates", "certificate", certificates.of_certificate),
    path("verify/<slug:token>/", public.verify, name="verify"),
    path("standards/<int:pk>/dcc/", dcc_records.dcc_import, name="dcc_import"),
    path("laboratory/seal/", seals.seal_install, name="seal_install"),
    path("laboratory/seal/generate/", seals.seal_generate, name="seal_generate"),
    path("instruments/<int:pk>/errors.svg", traceability.instrument_errors, name="instrument_errors"),
    path("characterisations/<int:pk>/report/", traceability.characterisation_report, name="characterisation_report"),
    path("traceability/", traceability.overview, name="traceability"),
    path("traceability/certificates/<int:pk>/", traceability.certificate_chain, name="certificate_chain"),
    path("traceability/instruments/<int:pk>/", traceability.instrument_chain, name="instrument_chain"),
    path("traceability/dependents/<slug:subject_type>/<int:pk>/", traceability.dependents, name="dependents"),
    path("impact-reviews/", impacts.review_list, name="impactreview_list"),
    path("impact-reviews/new/<slug:subject_type>/<int:pk>/", impacts.review_new, name="impactreview_new"),
    path("impact-reviews/<int:pk>/", impacts.review_detail, name="impactreview"),
    path("impact-reviews/<int:pk>/decide/", impacts.review_decide, name="impactreview_decide"),
    path("impact-reviews/<int:pk>/report/", impacts.review_report, name="impactreview_report"),
    path("impact-reviews/<int:pk>/letters/<int:customer_pk>/", impacts.review_letter, name="impactreview_letter"),
    path("validation/", validation.validation_page, name="validation"),
    path("validation/report/", validation.validation_report, name="validation_report"),
]

router = SimpleRouter()
router.register("certificates", CertificateViewSet)
router.register("dcc-imports", DccImportViewSet, basename="dccimport")
router.register("seals", SealViewSet)
router.register("traceability", TraceabilityViewSet, basename="traceability")
router.register("impact-reviews", ImpactReviewViewSet)
router.register("impacts", ImpactViewSet)
router.register("validation", ValidationViewSet, basename="validation")
