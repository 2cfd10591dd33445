"""Two people with the same form open."""

from instruments.models import Characterisation
from instruments.services.studies import put_run
from labcal.core.services import approvals, writing
from labcal.metrology.studies import Stability
from tests.core.steps import visit


def test_a_form_that_was_overtaken_names_the_change_and_keeps_what_was_typed(lab):
    item = lab.thermometer()
    mine, theirs = (visit(lab, "instrument_edit", item, user=user) for user in (lab.technician, lab.manager))
    theirs.save(location="Shelf 2")

    refused = mine.send(notes="Bent stem")
    assert "Quality manager (manager) changed T-1" in refused.text
    assert "Location: “Shelf 2”" in refused.text
    assert (writing.stored(item).location, writing.stored(item).notes) == ("Shelf 2", "")

    refused.save(location="Shelf 2")
    assert (writing.stored(item).location, writing.stored(item).notes) == ("Shelf 2", "Bent stem")


def test_a_mistake_in_the_form_does_not_count_as_having_seen_the_change(lab):
    item = lab.thermometer()
    mine = visit(lab, "instrument_edit", item)
    visit(lab, "instrument_edit", item, user=lab.manager).save(location="Shelf 2")
    assert "after you opened this page" in mine.send(resolution="fine").send(resolution="0.1").text


def test_removing_a_run_twice_does_not_remove_the_next_one(lab):
    draft = Characterisation(instrument=lab.bath, basis="Study", measured_on=lab.today, range_lower=0, range_upper=50)
    study = approvals.save_draft(actor=lab.technician, record=draft)
    for set_point in (0.0, 50.0):
        run = Stability(set_point=set_point, minutes=30, readings=(set_point, set_point + 0.01) * 10)
        study = put_run(actor=lab.technician, study=study, run=run)
    page = visit(lab, "characterisation", study)
    removal = next(form for form in page.forms if "seen" in form)
    for _ in range(2):
        page.client.post(f"{page.path}runs/1/remove/", removal)
    assert [run.set_point for run in writing.stored(study).runs] == [50]
