import shutil
import subprocess
import sys
from datetime import UTC, date, datetime

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from certificates.documents.pades import sealed
from certificates.documents.seal import SealError, generate_seal, load_seal
from labcal.core.pdf import render_pdf
from tests.certificates.documents.contents import simple
from tests.certificates.documents.files import SEAL, released


def issued_file(key, *, password="secret", until=2999, with_key=True, may_sign=True):
    authority = generate_seal("Example Authority")
    usage = x509.KeyUsage(may_sign, False, True, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(authority.certificate.subject, x509.Name.from_rfc4514_string("CN=Example Laboratory"))
        .public_key(key.public_key())
        .serial_number(1)
        .not_valid_before(datetime(2020, 1, 1, tzinfo=UTC))
        .not_valid_after(datetime(until, 6, 30, tzinfo=UTC))
        .add_extension(usage, critical=True)
        .sign(authority.key, hashes.SHA256())
    )
    protection = serialization.BestAvailableEncryption(password.encode())
    chain = [authority.certificate]
    return pkcs12.serialize_key_and_certificates(b"", key if with_key else None, certificate, chain, protection)


def curve_key():
    return ec.generate_private_key(ec.SECP384R1())


@pytest.fixture
def pdfsig(tmp_path):
    if not shutil.which("pdfsig"):
        pytest.skip("pdfsig, from poppler-utils, is not installed")

    def report(pdf):
        (tmp_path / "sealed.pdf").write_bytes(pdf)
        command = ["pdfsig", "-nocert", tmp_path / "sealed.pdf"]
        return subprocess.run(command, capture_output=True, text=True, check=False).stdout

    return report


def test_pdfsig_accepts_the_seal(pdfsig):
    report = pdfsig(released(simple()).pdf)
    for line in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached", "Test Laboratory"):
        assert line in report


def test_pdfsig_rejects_a_changed_byte(pdfsig):
    pdf = bytearray(released(simple()).pdf)
    pdf[pdf.index(b"stream\n") + 20] ^= 1
    assert "Digest Mismatch" in pdfsig(pdf)


@pytest.mark.parametrize("make_key", [lambda: rsa.generate_private_key(65537, 2048), curve_key])
def test_a_laboratorys_own_key_seals_after_it_was_stored(pdfsig, make_key):
    seal = load_seal(load_seal(issued_file(make_key(), password="sécret"), "sécret").as_pkcs12())
    assert (seal.subject, seal.is_self_signed, seal.valid_until) == ("Example Laboratory", False, date(2999, 6, 30))
    assert len(seal.chain) == 1
    assert "Signature is Valid" in pdfsig(sealed(render_pdf("<p>Text</p>"), seal))


def test_a_generated_seal_is_self_signed_and_the_same_after_storing():
    stored = load_seal(SEAL.as_pkcs12())
    assert (stored.subject, stored.is_self_signed) == ("Test Laboratory", True)
    assert stored.fingerprint == SEAL.fingerprint != generate_seal("Test Laboratory").fingerprint


def test_a_long_name_is_cut_to_what_a_certificate_can_hold():
    assert generate_seal("温" * 160).subject == "温" * 21


@pytest.mark.parametrize(
    ("make_file", "password", "cause"),
    [
        (lambda: issued_file(curve_key()), "other", "password is wrong"),
        (lambda: issued_file(curve_key()), "", "needs its password"),
        (lambda: issued_file(curve_key(), with_key=False), "secret", "no private key"),
        (lambda: issued_file(curve_key(), may_sign=False), "secret", "does not allow signing"),
        (lambda: issued_file(rsa.generate_private_key(65537, 1024)), "secret", "unsuitable"),
        (lambda: issued_file(ed25519.Ed25519PrivateKey.generate()), "secret", "unsuitable"),
        (lambda: SEAL.certificate.public_bytes(serialization.Encoding.PEM), "", "not a PKCS#12"),
        (lambda: SEAL.certificate.public_bytes(serialization.Encoding.DER), "", "not a PKCS#12"),
        (lambda: SEAL.as_pkcs12()[:200], "", "not a PKCS#12"),
        (lambda: b"", "", "not a PKCS#12"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(make_file, password, cause):
    with pytest.raises(SealError, match=cause):
        load_seal(make_file(), password)


def test_an_expired_seal_does_not_seal():
    with pytest.raises(SealError, match="to 2021-06-30"):
        sealed(b"", load_seal(issued_file(curve_key(), until=2021), "secret"))


def test_sealing_prints_no_warning():
    program = (
        "import sys; from certificates.documents import pades, seal; "
        "pades.sealed(sys.stdin.buffer.read(), seal.generate_seal('Laboratory'))"
    )
    done = subprocess.run([sys.executable, "-c", program], input=render_pdf("<p>Text</p>"), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
