"""The laboratory's electronic seal: its key and certificate."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta

from asn1crypto import pkcs12 as pkcs12_structure  # type: ignore[import-untyped]
from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12 as pkcs12_files
from cryptography.x509.oid import NameOID

from certificates.documents.text import cleaned

LARGEST_FILE = 1_000_000
LEAST_RSA_BITS = 2048
GENERATED_LIFE = timedelta(days=20 * 365)

_CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)
_LONGEST_NAME_IN_BYTES = 64
_SUITABLE = f"Use an RSA key of at least {LEAST_RSA_BITS} bits, or an elliptic-curve key on P-256, P-384 or P-521."


class SealError(ValueError):
    pass


@dataclass(frozen=True)
class Seal:
    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey = field(repr=False)
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()

    @property
    def subject(self) -> str:
        name = self.certificate.subject
        known = (name.get_attributes_for_oid(oid) for oid in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME))
        return ", ".join(dict.fromkeys(str(part.value) for parts in known for part in parts)) or name.rfc4514_string()

    @property
    def is_self_signed(self) -> bool:
        try:
            self.certificate.verify_directly_issued_by(self.certificate)
        except (ValueError, TypeError, InvalidSignature):
            return False
        return True

    @property
    def valid_until(self) -> date:
        return self.certificate.not_valid_after_utc.date()

    @property
    def fingerprint(self) -> str:
        """The certificate's SHA-256, as PDF readers show it."""
        return self.certificate.fingerprint(hashes.SHA256()).hex(":").upper()

    def as_pkcs12(self) -> bytes:
        """Without a password: whoever has these bytes can seal."""
        return pkcs12_files.serialize_key_and_certificates(
            b"seal", self.key, self.certificate, self.chain, serialization.NoEncryption()
        )

    def require_valid(self) -> None:
        start, end = self.certificate.not_valid_before_utc, self.certificate.not_valid_after_utc
        if not start <= datetime.now(UTC) <= end:
            raise SealError(
                f"The seal of {self.subject} is valid from {start.date()} to {end.date()}, so not now. "
                "Replace it with a current one."
            )


def generate_seal(laboratory_name: str) -> Seal:
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    fitting = " ".join(cleaned(laboratory_name).split()).encode()[:_LONGEST_NAME_IN_BYTES].decode(errors="ignore")
    name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, fitting.strip() or "Calibration laboratory")])
    other_uses = ("key_encipherment", "data_encipherment", "key_agreement", "key_cert_sign", "crl_sign")
    refused = dict.fromkeys((*other_uses, "encipher_only", "decipher_only"), False)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # for readers whose clock is behind
        .not_valid_after(now + GENERATED_LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(digital_signature=True, content_commitment=True, **refused), critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    return Seal(key, certificate)


def load_seal(pkcs12: bytes, password: str = "") -> Seal:
    """An expired seal still loads, so that it can be shown. `require_valid` refuses it."""
    _require_pkcs12(pkcs12)
    try:
        key, certificate, chain = pkcs12_files.load_key_and_certificates(pkcs12, password.encode() or None)
    except UnsupportedAlgorithm as error:
        raise SealError(f"The file uses an algorithm that LabCal cannot read. {_SUITABLE}") from error
    except ValueError as error:
        cause = "The password is wrong, or the file is damaged." if password else "The file needs its password."
        raise SealError(f"{cause} Enter the password that it was exported with.") from error
    if key is None:
        raise SealError("The file holds no private key. Export the certificate again, together with its key.")
    if certificate is None:
        raise SealError("The file holds no certificate for its key. Export the key together with its certificate.")
    _require_signing_use(certificate)
    return Seal(_suitable(key), certificate, tuple(chain))


def _require_pkcs12(content: bytes) -> None:
    """cryptography gives one error for a wrong password and for a wrong file, so the structure is read first."""
    try:
        is_pkcs12 = len(content) <= LARGEST_FILE and pkcs12_structure.Pfx.load(content)["version"].native == "v3"
    except (ValueError, TypeError):
        is_pkcs12 = False
    if not is_pkcs12:
        raise SealError("This is not a PKCS#12 file. Export the key and its certificate as one .p12 or .pfx file.")


def _suitable(key: object) -> rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey:
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size >= LEAST_RSA_BITS:
        return key
    if isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, _CURVES):
        return key
    raise SealError(f"The key is unsuitable: too short, or of a kind that PDF readers do not check. {_SUITABLE}")


def _require_signing_use(certificate: x509.Certificate) -> None:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return
    except ValueError as error:
        raise SealError("The certificate is damaged. Export it again.") from error
    if not (usage.digital_signature or usage.content_commitment):
        raise SealError("The key is unsuitable: its certificate does not allow signing. Use one issued for sealing.")
