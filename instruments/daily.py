from instruments.services import notices
from labcal.core.services import mail


def tasks() -> dict[str, str]:
    return {notices.DIGEST_TASK: "Mailing what is due"} if mail.is_configured() else {}
