from certificates.services import seals


def install() -> None:
    seals.generate(actor=None)
