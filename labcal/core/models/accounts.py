from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import models
from django.urls import reverse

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

    objects = BaseUserManager()

    USERNAME_FIELD = "username"
    unaudited_fields = ("password", "last_login")

    class Meta:
        ordering = ["username"]
        verbose_name = "account"

    def __str__(self) -> str:
        return self.full_name

    def clean(self) -> None:
        super().clean()
        if not set(self.roles) <= set(Role.values):
            raise ValidationError({"roles": f"Choose from {', '.join(Role.values)}."})

    def may(self, right: Right) -> bool:
        return self.is_active and any(role in self.roles for role in right.value)

    def require(self, right: Right) -> None:
        if not self.may(right):
            roles = " or ".join(role.label.lower() for role in right.value)
            raise PermissionDenied(f"This needs the role of {roles}. An administrator can give it to {self.username}.")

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
