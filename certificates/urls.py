from django.urls import path
from rest_framework.routers import SimpleRouter

from budgets.views.results import results_routes
from certificates.api.certificates import CertificateViewSet
from certificates.views import certificates, submitting

urlpatterns = [
    path("orders/<int:pk>/submit/", submitting.submit_order, name="order_submit"),
    path("sessions/<int:pk>/submit/", submitting.submit_session, name="session_submit"),
    path("certificates/", certificates.certificate_list, name="certificate_list"),
    path("certificates/<int:pk>/", certificates.certificate_detail, name="certificate"),
    path("certificates/<int:pk>/pdf/", certificates.certificate_pdf, name="certificate_pdf"),
    *results_routes("certificates", "certificate", certificates.of_certificate),
]

router = SimpleRouter()
router.register("certificates", CertificateViewSet)
