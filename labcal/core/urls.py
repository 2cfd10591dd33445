from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from rest_framework.routers import SimpleRouter

from labcal.core.api import resources
from labcal.core.views import accounts, audit, files, home, jobs, laboratory

urlpatterns = [
    path("", home.home, name="home"),
    path("healthz", home.healthz, name="healthz"),
    path("search/", home.search, name="search"),
    path("setup/", laboratory.first_run, name="first_run"),
    path("laboratory/", laboratory.laboratory_detail, name="laboratory"),
    path("laboratory/edit/", laboratory.laboratory_edit, name="laboratory_edit"),
    path("laboratory/scope/", laboratory.scope_edit, name="scope_edit"),
    path("laboratory/logo/", laboratory.logo_edit, name="logo_edit"),
    path("laboratory/logo/remove/", laboratory.logo_remove, name="logo_remove"),
    path("sign-in/", LoginView.as_view(template_name="core/sign_in.html"), name="sign_in"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("password/", accounts.change_password, name="change_password"),
    path("password/<int:pk>/<token>/", accounts.choose_password, name="choose_password"),
    path("accounts/", accounts.account_list, name="user_list"),
    path("accounts/new/", accounts.account_edit, name="user_new"),
    path("accounts/<int:pk>/", accounts.account_detail, name="user"),
    path("accounts/<int:pk>/edit/", accounts.account_edit, name="user_edit"),
    path("accounts/<int:pk>/password-link/", accounts.password_link, name="password_link"),
    path("tokens/new/", accounts.token_new, name="token_new"),
    path("tokens/<int:pk>/revoke/", accounts.token_revoke, name="token_revoke"),
    path("audit/", audit.audit_trail, name="audit_trail"),
    path("audit/<slug:record_type>/<int:record_id>/", audit.audit_trail, name="record_history"),
    path("files/<int:pk>/", files.file_content, name="storedfile"),
    path("jobs/", jobs.job_list, name="job_list"),
    path("jobs/<int:pk>/retry/", jobs.job_retry, name="job_retry"),
]

router = SimpleRouter()
router.register("laboratories", resources.LaboratoryViewSet)
router.register("accounts", resources.AccountViewSet)
router.register("tokens", resources.TokenViewSet)
router.register("audit-entries", resources.AuditEntryViewSet)
router.register("files", resources.StoredFileViewSet)
router.register("jobs", resources.JobViewSet)
