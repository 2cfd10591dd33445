"""A chain as a traceability chart: the SI on top, the item at the bottom, and an arrow for each comparison."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from textwrap import wrap

from certificates.services.chains import Link

WIDTH, HEIGHT, GAP_ACROSS, GAP_DOWN = 250, 92, 18, 46
LINES, CHARACTERS = 3, 40
USES = {
    "reference": "Reference",
    "readout": "Readout",
    "resistor": "Standard resistor",
    "source": "Source",
    "probe": "Probe of the study",
}


@dataclass
class Box:
    title: str
    lines: list[str]
    url: str = ""
    tone: str = ""
    row: int = 0
    x: int = 0
    y: int = 0
    above: list["Box"] = field(default_factory=list)

    def __post_init__(self) -> None:
        """Long texts take the lines that are to spare, and are cut only then."""
        texts = [text for text in self.lines if text]
        spare = LINES - len(texts)
        self.title_lines = wrap(self.title, CHARACTERS - 8, max_lines=1 + spare, placeholder="…")
        spare -= len(self.title_lines) - 1
        self.lines = []
        for text in texts:
            wrapped = wrap(text, CHARACTERS, max_lines=1 + spare, placeholder="…")
            self.lines += wrapped
            spare -= len(wrapped) - 1


class Diagram:
    def __init__(self, links: Sequence[Link], item: Box | None = None) -> None:
        self._boxes: dict[object, Box] = {}
        self._si = Box("The SI", ["The kelvin, as ITS-90 realises it;", "the ohm and the volt"], tone="si")
        firsts = [self._box(link) for link in links]
        if item:
            item.above = firsts
        for box in [item] if item else firsts:
            self._raise(box, 0)
        self.boxes = [*([item] if item else []), *self._boxes.values()]
        if any(self._si is above for box in self.boxes for above in box.above):
            self._si.row = max(box.row for box in self.boxes) + 1
            self.boxes.append(self._si)
        self._lay_out()

    @property
    def arrows(self) -> list[str]:
        """SVG paths, from the bottom of the upper box to the top of the lower."""
        paths = []
        for box in self.boxes:
            next_above = sorted((above for above in box.above if above.row == box.row + 1), key=lambda each: each.x)
            for index, above in enumerate(next_above):
                x1, y1 = above.x + WIDTH // 2, above.y + HEIGHT
                x2, y2 = box.x + WIDTH * (index + 1) // (len(next_above) + 1), box.y - 2
                paths.append(f"M{x1} {y1} C{x1} {y1 + GAP_DOWN // 2} {x2} {y2 - GAP_DOWN // 2} {x2} {y2}")
            paths += [_around(above, box) for above in box.above if above.row > box.row + 1]
        return paths

    def _box(self, link: Link) -> Box:
        record = link.record
        key = record.origin if record else link.instrument.origin
        if key not in self._boxes:
            self._boxes[key] = Box(
                f"{link.instrument} · {USES[link.use].lower()}",
                _lines(link),
                (record or link.instrument).get_absolute_url(),
            )
        box = self._boxes[key]
        box.tone = "gap" if link.gaps else box.tone
        # A record that was reached by several ways is drawn once, and never above itself.
        for above in map(self._box, link.above):
            if not any(above is each for each in box.above) and not _leads_to(above, box):
                box.above.append(above)
        if link.reaches_si and not box.above:
            box.above = [self._institute(link.calibration.traceable_to if link.calibration else "")]
        return box

    def _institute(self, name: str) -> Box:
        return self._boxes.setdefault(name, Box(name, ["National standards"], above=[self._si])) if name else self._si

    def _raise(self, box: Box, row: int) -> None:
        box.row = max(box.row, row)
        for above in box.above:
            if above.row <= box.row:
                self._raise(above, box.row + 1)

    def _lay_out(self) -> None:
        rows = defaultdict(list)
        for box in self.boxes:
            rows[box.row].append(box)
        self.width = max(map(len, rows.values()), default=1) * (WIDTH + GAP_ACROSS) - GAP_ACROSS + 2
        self.height = (max(rows, default=0) + 1) * (HEIGHT + GAP_DOWN) - GAP_DOWN + 2
        for row, boxes in rows.items():
            left = (self.width - len(boxes) * (WIDTH + GAP_ACROSS) + GAP_ACROSS) // 2
            for index, box in enumerate(boxes):
                box.x, box.y = left + index * (WIDTH + GAP_ACROSS), self.height - 1 - HEIGHT - row * (HEIGHT + GAP_DOWN)


def _around(above: Box, box: Box) -> str:
    """Past the rows in between: down the outer side, and into the lower box's edge."""
    side = 1 if above.x >= box.x else -1
    start = above.x + WIDTH // 2 + side * (WIDTH // 2 - 12)
    edge = box.x + WIDTH // 2 + side * (WIDTH // 2 + 2)
    outside = side * max(side * start, side * edge + 14)
    return f"M{start} {above.y + HEIGHT} L{outside} {above.y + HEIGHT + 14} V{box.y + HEIGHT // 2} H{edge}"


def _leads_to(start: Box, goal: Box) -> bool:
    return start is goal or any(_leads_to(above, goal) for above in start.above)


def _lines(link: Link) -> list[str]:
    record, calibration = link.record, link.calibration
    if not record:
        return [link.instrument.kind_name, "No record"]
    dates = f"{record.measured_on} to {record.valid_until}"
    if not calibration:
        return [link.instrument.kind_name, "Characterisation", dates]
    return [calibration.issuer, f"{calibration.number}, {record.measured_on}", link.uncertainty]
