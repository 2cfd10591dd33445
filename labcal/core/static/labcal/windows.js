// Draws each row of the windows table on its log's plot. Dragging a window or an edge writes the rows back.

const EDGE = 8;

function element(name, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  return made;
}

const field = (row, name) => row.querySelector(`[name$="-${name}"]`);
const geometry = (plot) => Object.fromEntries(["rows", "left", "top", "width", "height"].map((name) => [name, Number(plot.dataset[name])]));

function draw() {
  for (const plot of document.querySelectorAll("svg[data-log]")) {
    const { rows, left, top, width, height } = geometry(plot);
    const x = (row) => left + (width * row) / Math.max(1, rows - 1);
    plot.querySelectorAll(".window").forEach((drawn) => drawn.remove());
    document.querySelectorAll(".windows tr[data-row]").forEach((row, index) => {
      const [first, last] = ["first_row", "last_row"].map((name) => Number.parseInt(field(row, name).value));
      if (field(row, "file").value !== plot.dataset.log || !(first <= last)) return;
      const isUsed = field(row, "point")?.value || field(row, "nominal").value;
      const group = element("g", { class: `window${isUsed ? "" : " unused"}`, "data-index": index });
      const span = Math.max(2, x(last) - x(first));
      const label = element("text", { x: x(first) + span / 2, y: top + 14, "text-anchor": "middle" });
      label.textContent = index + 1;
      group.append(
        element("rect", { x: x(first), y: top, width: span, height, "data-moves": "both" }),
        element("rect", { x: x(first) - EDGE, y: top, width: EDGE, height, "data-moves": "first" }),
        element("rect", { x: x(first) + span, y: top, width: EDGE, height, "data-moves": "last" }),
        label,
      );
      plot.append(group);
    });
  }
}

document.addEventListener("pointerdown", (start) => {
  const moves = start.target.dataset?.moves;
  if (!moves) return;
  const plot = start.target.closest("svg");
  const index = Number(start.target.parentNode.dataset.index);
  const row = document.querySelectorAll(".windows tr[data-row]")[index];
  const { rows, width } = geometry(plot);
  const [first, last] = ["first_row", "last_row"].map((name) => Number(field(row, name).value));
  const follow = (event) => {
    const asked = Math.round((((event.clientX - start.clientX) / plot.getScreenCTM().a) * (rows - 1)) / width);
    const least = moves === "last" ? first - last : -first;
    const most = moves === "first" ? last - first : rows - 1 - last;
    const step = Math.min(most, Math.max(least, asked));
    if (moves !== "last") field(row, "first_row").value = first + step;
    if (moves !== "first") field(row, "last_row").value = last + step;
    document.querySelectorAll(".windows .notes li")[index]?.replaceChildren("Moved. Update to see its figures.");
    draw();
  };
  start.preventDefault();
  document.addEventListener("pointermove", follow);
  document.addEventListener("pointerup", () => document.removeEventListener("pointermove", follow), { once: true });
});

document.addEventListener("click", (event) => {
  if (!event.target.matches("[data-remove-row]")) return;
  document.querySelector(".windows .notes")?.remove();
  draw();
});
for (const name of ["input", "htmx:afterSettle"]) document.addEventListener(name, draw);
draw();
