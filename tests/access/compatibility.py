"""What in a new OpenAPI description would break a program written against an old one."""

_LOWER_BOUNDS, _UPPER_BOUNDS = ("minimum", "minLength", "minItems"), ("maximum", "maxLength", "maxItems")


def breaking_changes(old, new):
    return sorted(set(Comparison(old, new).of_routes()))


class Comparison:
    def __init__(self, old, new):
        self.old, self.new, self.compared = old, new, {}

    def of_routes(self):
        for path, operations in self.old["paths"].items():
            for method, old in operations.items():
                place, new = f"{method.upper()} {path}", self.new["paths"].get(path, {}).get(method)
                if new is None:
                    yield f"{place}: the route was removed"
                else:
                    yield from self.of_schemas(_parameters(old), _parameters(new), f"{place} parameters", is_input=True)
                    yield from self.of_requests(old.get("requestBody", {}), new.get("requestBody", {}), place)
                    yield from self.of_replies(old["responses"], new["responses"], place)

    def of_requests(self, old, new, place):
        if new.get("required") and not old.get("required"):
            yield f"{place}: a body is now required"
        yield from self.of_contents(old, new, f"{place} body", is_input=True)

    def of_replies(self, old, new, place):
        for status, reply in old.items():
            if status in new:
                replies = _resolved(self.old, reply), _resolved(self.new, new[status])
                yield from self.of_contents(*replies, f"{place} {status}", is_input=False)
            elif status.startswith("2"):
                yield f"{place}: the reply {status} was removed"

    def of_contents(self, old, new, place, *, is_input):
        for media_type, content in old.get("content", {}).items():
            if counterpart := new.get("content", {}).get(media_type):
                yield from self.of_schemas(content["schema"], counterpart["schema"], place, is_input=is_input)
            else:
                yield f"{place}: {media_type} was removed"

    def of_schemas(self, old, new, place, *, is_input):
        """An input may take further types, and a reply may not have them."""
        olds, news = _alternatives(self.old, old), _alternatives(self.new, new)
        for kind in olds.keys() - news.keys():
            if is_input or kind != "null":
                yield f"{place}: it can no longer be {kind}"
        for kind in news.keys() - olds.keys():
            if not is_input and not (kind.startswith("object ") and any(each.startswith("object ") for each in olds)):
                yield f"{place}: it can now be {kind}"
        for kind in olds.keys() & news.keys():
            yield from self.of_one_type(olds[kind], news[kind], place, is_input=is_input)

    def of_one_type(self, old, new, place, *, is_input):
        for value in old.get("enum", ()) if "enum" in new else ():
            if value not in new["enum"]:
                yield f"{place}: the value {value!r} was removed"
        if is_input:
            yield from (f"{place}: its {limit} is stricter" for limit in _stricter_limits(old, new))
        elif old.get("format") != new.get("format") and "format" in old:
            yield f"{place}: its format changed"
        if "properties" in old:
            yield from self.of_fields(old, new, place, is_input=is_input)
        for old_member, new_member in zip(_members(old), _members(new), strict=False):
            yield from self.of_schemas(old_member, new_member, f"{place}[]", is_input=is_input)

    def of_fields(self, old, new, place, *, is_input):
        # A type may contain itself, and is reported once.
        if (pair := (id(old["properties"]), id(new.get("properties")), is_input)) in self.compared:
            return
        self.compared[pair] = old, new  # kept alive, so that their ids stay theirs
        for name, field in old["properties"].items():
            if name in new.get("properties", {}):
                yield from self.of_schemas(field, new["properties"][name], f"{place}.{name}", is_input=is_input)
            else:
                yield f"{place}.{name}: the field was removed"
        for name in set(new.get("required", ())) - set(old.get("required", ())) if is_input else ():
            yield f"{place}.{name}: it is now required"


def _parameters(operation):
    parameters = operation.get("parameters", ())
    return {
        "type": "object",
        "properties": {each["name"]: each["schema"] for each in parameters},
        "required": [each["name"] for each in parameters if each.get("required")],
    }


def _resolved(document, part):
    if "$ref" not in part:
        return part
    _, _, kind, name = part["$ref"].split("/")
    return document["components"][kind][name]


def _alternatives(document, schema):
    """The schema's plain forms by their type. Objects of a union are told apart by their tag."""
    schema = _resolved(document, schema)
    if members := schema.get("anyOf") or schema.get("oneOf") or schema.get("allOf"):
        return {kind: form for member in members for kind, form in _alternatives(document, member).items()}
    kinds = schema.get("type", "a listed value" if "enum" in schema else "anything")
    tag = schema.get("properties", {}).get("kind", {})
    if kinds == "object" and len(tag.get("enum", ())) == 1 and "type" not in tag:
        return {f"object {tag['enum'][0]}": schema}
    return dict.fromkeys([kinds] if isinstance(kinds, str) else kinds, schema)


def _members(schema):
    members = [schema.get("items"), schema.get("additionalProperties")]
    return [member for member in members if isinstance(member, dict)]


def _stricter_limits(old, new):
    yield from (name for name in _LOWER_BOUNDS if name in new and (name not in old or new[name] > old[name]))
    yield from (name for name in _UPPER_BOUNDS if name in new and (name not in old or new[name] < old[name]))
    if "enum" in new and "enum" not in old:
        yield "choice of values"
