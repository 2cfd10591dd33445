from django.contrib.auth.views import LogoutView
from django.urls import path
from rest_framework.routers import SimpleRouter

from labcal.core.api import resources
from labcal.core.views import accounts, audit, files, home, jobs, laboratory, second_factors, sign_in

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
    path("sign-in/", sign_in.SignInView.as_view(), name="sign_in"),
    path("sign-in/code/", sign_in.second_step, name="second_step"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("password/", accounts.change_password, name="change_password"),
    path("password/forgotten/", sign_in.forgotten_password, name="forgotten_password"),
    path("password/<int:pk>/<token>/", sign_in.choose_password, name="choose_password"),
    path("two-step/on/", second_factors.turn_on, name="two_step_on"),
    path("two-step/off/", second_factors.turn_off, name="two_step_off"),
    path("accounts/", accounts.account_list, name="user_list"),
    path("accounts/new/", accounts.account_edit, name="user_new"),
    path("accounts/<int:pk>/", accounts.account_detail, name="user"),
    path("accounts/<int:pk>/edit/", accounts.account_edit, name="user_edit"),
    path("accounts/<int:pk>/password-link/", accounts.password_link, name="password_link"),
    path("accounts/<int:pk>/confirm/", accounts.account_confirm, name="user_confirm"),
    path("accounts/<int:pk>/two-step/off/", second_factors.reset, name="user_two_step_off"),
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
