from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import models
from django.urls import reverse
from django.utils.crypto import salted_hmac

from labcal.core.models.base import Record
from labcal.core.roles import Right, Role


class User(AbstractBaseUser, Record):
    username = models.CharField(max_length=60, unique=True, validators=[UnicodeUsernameValidator()])
    full_name = models.CharField(max_length=120, help_text="As it is printed on certificates.")
    email = models.EmailField(blank=True)
    roles = models.JSONField(default=list)
    is_active = models.BooleanField(
        "active", default=True, help_text="An inactive account cannot sign in or use tokens."
    )

    # Raised to end every session.
    session_epoch = models.PositiveIntegerField(default=0)
    # The ids of other accounts that could have chosen this one's password or email address, until that is confirmed.
    assisted_by = models.JSONField(default=list, blank=True)
    email_entered_by = models.JSONField(default=list, blank=True)

    objects = BaseUserManager()

    USERNAME_FIELD = "username"
    unaudited_fields = ("password", "last_login", "session_epoch", "assisted_by", "email_entered_by")

    class Meta:
        ordering = ["username"]
        verbose_name = "account"

    def __str__(self) -> str:
        return self.full_name

    def clean(self) -> None:
        super().clean()
        if not set(self.roles) <= set(Role.values):
            raise ValidationError({"roles": f"Choose from {', '.join(Role.values)}."})

    @classmethod
    def having(cls, right: Right) -> "models.QuerySet[User]":
        return cls.objects.filter(pk__in=[user.pk for user in cls.objects.all() if user.may(right)])

    def may(self, right: Right) -> bool:
        if right is Right.APPROVE and self.awaits_confirmation:
            return False
        return self.is_active and any(role in self.roles for role in right.value)

    def require(self, right: Right) -> None:
        if right is Right.APPROVE and self.is_kept_from_signing:
            raise PermissionDenied(self.confirmation_notice)
        if not self.may(right):
            roles = " or ".join(role.label.lower() for role in right.value)
            raise PermissionDenied(f"This needs the role of {roles}. An administrator can give it to {self.username}.")

    def _get_session_auth_hash(self, secret: str | None = None) -> str:
        state = f"{self.password} {self.session_epoch}"
        return salted_hmac("labcal.session", state, secret=secret, algorithm="sha256").hexdigest()

    @property
    def credentials_fingerprint(self) -> str:
        state = f"{self.password} {self.session_epoch} {self.email}"
        return salted_hmac("labcal.credentials", state, algorithm="sha256").hexdigest()

    @property
    def controllers(self) -> list[int]:
        """The ids of all who could be acting as this account."""
        return [self.pk, *self.assisted_by]

    @property
    def awaits_confirmation(self) -> bool:
        return bool(self.assisted_by)

    @property
    def is_kept_from_signing(self) -> bool:
        return self.awaits_confirmation and Role.QUALITY_MANAGER in self.roles

    @property
    def confirmation_notice(self) -> str:
        return (
            f"The password of {self.username} was set through a link that an administrator could have opened. The "
            "account cannot approve or sign until another quality manager confirms its owner on the account's page, "
            f"or the server's operator does with `labcal confirm {self.username}`."
        )

    @property
    def confirmation_question(self) -> str:
        address = f", and that {self.email} is their own address" if self.email else ""
        return f"Has {self} told you that they can sign in as {self.username} with a password they chose{address}?"

    @property
    def role_names(self) -> str:
        return ", ".join(role.label for role in Role if role in self.roles)


class ApiToken(Record):
    """Only the token's hash is kept; the token itself is shown once."""

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=80, help_text="What will use it, such as “Bench 2 logger”.")
    prefix = models.CharField(max_length=16)
    digest = models.CharField(max_length=64, unique=True)
    may_sign = models.BooleanField(
        "it may sign certificates", default=False, help_text="For a quality manager. Guard it as you do your password."
    )
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    unaudited_fields = ("digest",)

    class Meta:
        ordering = ["-id"]
        verbose_name = "API token"

    def __str__(self) -> str:
        return f"Token “{self.name}”"

    def get_absolute_url(self) -> str:
        return reverse("user", args=[self.user_id])

    @property
    def part_of(self) -> Record:
        return self.user
