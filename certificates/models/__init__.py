from certificates.models.certificates import Certificate, Reliance
from certificates.models.impacts import Impact, ImpactReview
from certificates.models.seals import Seal

__all__ = ["Certificate", "Impact", "ImpactReview", "Reliance", "Seal"]
