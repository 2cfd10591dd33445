import copy
import json
import re

import msgspec
import pytest
import yaml
from django.urls import path
from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.generators import SchemaGenerator
from rest_framework import generics, serializers

from labcal.core.api.fields import ValueField
from tests.access.compatibility import breaking_changes
from tests.installed import ROOT, Installation

REFRESH = "labcal spectacular --file docs/openapi.yaml"
PUBLISHED = yaml.load((ROOT / "docs" / "openapi.yaml").read_text(), yaml.CSafeLoader)


@pytest.fixture(scope="module")
def current(tmp_path_factory):
    """The command fails on any warning, and on a schema that is not valid OpenAPI."""
    installation = Installation(tmp_path_factory.mktemp("schema"))
    return json.loads(
        installation.run("spectacular", "--fail-on-warn", "--validate", "--format", "openapi-json").stdout
    )


def test_the_api_keeps_what_the_published_schema_promises(current):
    assert breaking_changes(PUBLISHED, current) == [], f"If this break is meant, run `{REFRESH}`."


def test_a_value_type_and_a_record_of_one_name_are_described_apart(current):
    schemas = current["components"]["schemas"]
    facts = schemas["FactsValue"]["properties"]
    assert all(name.endswith("Value") for name in re.findall(r"schemas/(\w+)", json.dumps(facts)))
    assert "url" in schemas["Instrument"]["properties"]


def test_two_value_types_of_one_name_cause_a_warning():
    class Both(serializers.Serializer):
        one = ValueField(msgspec.defstruct("Twin", [("a", int)]))
        other = ValueField(msgspec.defstruct("Twin", [("b", int)]))

    GENERATOR_STATS.reset()
    view = generics.RetrieveAPIView.as_view(serializer_class=Both)
    SchemaGenerator(patterns=[path("x/", view)]).get_schema(public=True)
    warnings = list(GENERATOR_STATS._warn_cache)
    GENERATOR_STATS.reset()
    assert any("both called TwinValue" in warning for warning in warnings)


def changed(change):
    new = copy.deepcopy(PUBLISHED)
    change(new["paths"], new["components"]["schemas"])
    return breaking_changes(PUBLISHED, new)


@pytest.mark.parametrize(
    ("change", "finding"),
    [
        (lambda paths, _: paths.pop("/api/v1/customers/"), "GET /api/v1/customers/: the route was removed"),
        (lambda paths, _: paths["/api/v1/jobs/"]["get"]["parameters"].pop(), "status: the field was removed"),
        (lambda _, types: types["PointResult"]["properties"].pop("error"), "error: the field was removed"),
        (
            lambda _, types: types["InstrumentRequest"]["properties"]["kind"]["enum"].remove("bath"),
            "'bath' was removed",
        ),
        (lambda _, types: types["CustomerRequest"]["required"].append("email"), "email: it is now required"),
        (lambda _, types: types["Reading"]["properties"]["value"].update(type="string"), "can no longer be number"),
        (lambda _, types: types["Job"]["properties"]["id"].update(type=["integer", "null"]), "can now be null"),
        (lambda _, types: types["CustomerRequest"]["properties"]["name"].update(maxLength=5), "maxLength is stricter"),
        (lambda _, types: types["Its90Value"]["properties"].pop("r_tpw"), "r_tpw: the field was removed"),
    ],
)
def test_a_breaking_change_is_found(change, finding):
    assert any(finding in each for each in changed(change))


def test_additions_break_nothing():
    def add(paths, types):
        paths["/api/v1/more/"] = paths["/api/v1/jobs/"]
        paths["/api/v1/jobs/"]["get"]["parameters"].append({"name": "more", "in": "query", "schema": {}})
        types["Customer"]["properties"]["more"] = types["CustomerRequest"]["properties"]["more"] = {"type": "string"}
        types["Customer"]["required"].append("more")
        types["InstrumentRequest"]["properties"]["kind"]["enum"].append("more")

    assert changed(add) == []
