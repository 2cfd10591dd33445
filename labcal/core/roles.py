from enum import Enum

from django.db import models


class Role(models.TextChoices):
    TECHNICIAN = "technician", "Technician"
    QUALITY_MANAGER = "quality_manager", "Quality manager"
    AUDITOR = "auditor", "Auditor"
    ADMINISTRATOR = "administrator", "Administrator"


class Right(Enum):
    """What an account may do, as the roles that grant it."""

    READ = tuple(Role)
    WORK = (Role.TECHNICIAN, Role.QUALITY_MANAGER)
    APPROVE = (Role.QUALITY_MANAGER,)
    ADMINISTER = (Role.ADMINISTRATOR,)
