"""The main job over REST, with JMA's example: error +0.136 K, U 0.1056 K."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.installed import pdf_text

EARLIER = (datetime.now(UTC) - timedelta(days=30)).date().isoformat()
REFERENCE_READINGS, READINGS = [29.98, 30.02, 30.03, 29.97, 30.02], [30.1, "30,2", 30.2, 30.1, 30.2]


def equip(technician, manager, *, upper=50, correction=0.02, **procedure):
    """A reference, a bath and a procedure, as the fields of a point and of a session."""
    own = {"interval_months": 12}
    reference = technician.post(
        "instruments/", kind="digital", asset_number="REF", is_standard=True, resolution=0.01, **own
    )
    bath = technician.post("instruments/", kind="bath", asset_number="BATH", **own)
    dated = {"measured_on": EARLIER, "range_lower": 0, "range_upper": upper}
    drafts = [
        technician.post(
            "calibration-records/",
            instrument=reference["url"],
            issuer="Example Institute",
            number="C-1",
            characteristic={
                "kind": "correction_table",
                "holds": "corrections",
                "points": [[0, correction], [upper, correction]],
            },
            covers_interpolation=True,
            figures=[{"term": "reference_calibration", "value": 0.06, "stated_as": "expanded", "coverage_factor": 2}],
            **dated,
        ),
        technician.post(
            "characterisations/",
            instrument=bath["id"],
            basis="Data sheet",
            figures=[{"term": "source_uniformity", "value": 0.03, "stated_as": "half_width"}],
            **dated,
        ),
        technician.post(
            "procedures/",
            name="JMA",
            description="Comparison in a bath.",
            type_a="separate",
            coverage={"method": "fixed", "k": 2},
            switched_off=[
                {"term": term, "reason": "Not in JMA's example"}
                for term in ("reference_drift", "reference_immersion", "source_stability", "item_hysteresis")
            ],
            **procedure,
        ),
    ]
    for draft in drafts:
        manager.post(draft["url"] + "approve/")
    return {"source": bath["url"], "reference": reference["url"]}, {
        "procedure": drafts[2]["url"],
        "ambient_temperature": 23,
    }


def measure(technician, equipment, conditions, *serial_numbers):
    """The orders of one session at 30 °C."""
    customer = technician.post("customers/", name="Example Customer", address="2 Example Road")
    items = [
        technician.post("instruments/", kind="digital", serial_number=serial, resolution=0.1, customer=customer["url"])[
            "url"
        ]
        for serial in serial_numbers
    ]
    session = technician.post("sessions/", instruments=items, **conditions)
    point = technician.post("points/", session=session["url"], nominal=30, **equipment)
    series = [{"instrument": item, "values": READINGS} for item in items]
    technician.post(
        point["url"] + "readings/",
        series=[{"instrument": equipment["reference"], "values": REFERENCE_READINGS}, *series],
    )
    return session["orders"]


def submit(technician, order):
    technician.wait_for(order + "results/", state="ready")
    return technician.post("certificates/", order=order)


def sign(manager, certificate):
    return manager.post(certificate["url"] + "sign/", fingerprint=certificate["fingerprint"])


def do_the_main_job(installation):
    technician, manager = installation.client("technician"), installation.client("manager", "--signing")
    (order,) = measure(technician, *equip(technician, manager), "T-1")
    manager.post(submit(technician, order)["url"] + "return/", comment="State its condition.")
    assert technician.request("PATCH", order, json={"condition": "Undamaged"}).ok
    certificate = manager.wait_for(sign(manager, submit(technician, order))["url"], status="issued")

    (point,) = certificate["points"]
    assert (point["error"], point["expanded_uncertainty"]) == pytest.approx((0.136, 0.1056), abs=1e-5)
    assert certificate["number"] == f"LC-{certificate['signed_at'][:4]}-0001"
    text = pdf_text(manager.get(certificate["pdf_url"]))
    assert all(words in text for words in (certificate["number"], "Undamaged", "30 30.02 30.16 0.14 0.11 2"))
    assert technician.request("PATCH", order, json={"condition": "Other"}).status_code == 409
    return certificate
