"""Puts a seal on a PDF."""

import io
import warnings

from asn1crypto import x509  # type: ignore[import-untyped]
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.utils import CryptographyDeprecationWarning

from certificates.documents.seal import Seal

with warnings.catch_warnings():
    # pyHanko imports DSA, which no seal may use.
    warnings.filterwarnings("ignore", "DSA is deprecated", CryptographyDeprecationWarning)
    from pyhanko.pdf_utils.extensions import DeveloperExtension
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

_ROOM_BESIDE_CERTIFICATES = 4096


def sealed(pdf: bytes, seal: Seal) -> bytes:
    """With an invisible PAdES B-B signature over the whole file. Nothing is fetched, so it has no time stamp."""
    seal.require_valid()
    signer, output = _Signer(seal), io.BytesIO()
    signers.sign_pdf(
        _Writer(io.BytesIO(pdf)),
        signers.PdfSignatureMetadata(field_name="Seal", md_algorithm="sha256", subfilter=fields.SigSeedSubFilter.PADES),
        signer,
        bytes_reserved=2 * (signer.certificate_bytes + _ROOM_BESIDE_CERTIFICATES),  # it is written in hexadecimal
        output=output,
    )
    return output.getvalue()


class _Signer(signers.Signer):
    """pyHanko's own would parse and test the key again for each signature."""

    def __init__(self, seal: Seal) -> None:
        encoded = [each.public_bytes(serialization.Encoding.DER) for each in (seal.certificate, *seal.chain)]
        own, *chain = map(x509.Certificate.load, encoded)
        store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
        store.register_multiple(chain)
        super().__init__(signing_cert=own, cert_registry=store)
        self.key, self.certificate_bytes = seal.key, sum(map(len, encoded))

    async def async_sign_raw(self, data: bytes, digest_algorithm: str, dry_run: bool = False) -> bytes:
        if isinstance(self.key, rsa.RSAPrivateKey):
            return self.key.sign(data, padding.PKCS1v15(), hashes.SHA256())
        return self.key.sign(data, ec.ECDSA(hashes.SHA256()))


class _Writer(IncrementalPdfFileWriter):
    """For an elliptic-curve key pyHanko would declare PDF 2.0, but PDF/A-3 is PDF 1.7 with PAdES's own extension."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        pass

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.prefix_name == "/ESIC":
            super().register_extension(ext)

    def _update_meta(self) -> None:
        """It would name different producers in the two places for metadata, which PDF/A wants to agree."""
