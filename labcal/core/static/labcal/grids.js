// Tables of inputs: adding and removing rows, pasting a block from a spreadsheet, and moving with Enter.

const CELLS = "input:not([type=hidden]), select";

export const rowsOf = (grid) => [...grid.querySelectorAll("tr[data-row]")];
export const cellsOf = (row) => [...row.querySelectorAll(CELLS)].filter((cell) => cell.offsetParent);
const isWritable = (cell) => cell && !cell.readOnly && !cell.disabled;

export function addRow(grid) {
  const count = grid.querySelector("[data-row-count]");
  const number = Number(count.value);
  const markup = grid.querySelector("template").innerHTML;
  grid.querySelector("tbody").insertAdjacentHTML("beforeend", markup.replaceAll("__row__", number).replaceAll("__number__", number + 1));
  count.value = number + 1;
  return rowsOf(grid).at(-1);
}

export function inOrder(grid) {
  const rows = rowsOf(grid).map(cellsOf);
  const cells = grid.dataset.grid === "by-column" ? rows[0].flatMap((_, column) => rows.map((row) => row[column])) : rows.flat();
  return cells.filter(isWritable);
}

// Read afresh each time: signing in again changes it.
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";

function say(grid, text) {
  grid.querySelector("[data-paste-message]")?.remove();
  if (!text) return;
  const message = Object.assign(document.createElement("p"), { className: "notice bad", textContent: text, role: "alert" });
  message.dataset.pasteMessage = "";
  grid.prepend(message);
}

// The server's reader knows every dialect. Without a connection, a spreadsheet's tabs still work.
async function blockOf(text) {
  try {
    const body = new URLSearchParams({ text, csrfmiddlewaretoken: csrfToken() });
    return await (await fetch(document.body.dataset.pasteUrl, { method: "POST", body })).json();
  } catch {
    return { rows: text.trimEnd().split(/\r\n|\r|\n/).map((line) => line.split("\t").map((cell) => cell.trim())) };
  }
}

function paste(grid, start, block) {
  const firstRow = rowsOf(grid).indexOf(start.closest("tr"));
  const columns = cellsOf(start.closest("tr"));
  const firstColumn = columns.indexOf(start);
  const width = block.reduce((widest, line) => Math.max(widest, line.findLastIndex(Boolean) + 1), 0);
  const targets = columns.slice(firstColumn, firstColumn + width);
  if (targets.length < width || !targets.every((cell) => isWritable(cell) && cell.tagName === "INPUT")) {
    return `the block has ${width} columns, and they do not fit from this cell onwards.`;
  }
  const rows = rowsOf(grid);
  block.forEach((line, offset) => {
    const cells = [...(rows[firstRow + offset] ?? addRow(grid)).querySelectorAll(CELLS)];
    const places = [...start.closest("tr").querySelectorAll(CELLS)];
    targets.forEach((target, column) => (cells[places.indexOf(target)].value = line[column] ?? ""));
  });
  for (const name of ["input", "change"]) start.dispatchEvent(new Event(name, { bubbles: true }));
  return "";
}

document.addEventListener("paste", async (event) => {
  const start = event.target;
  const grid = start.closest?.("[data-grid]");
  const text = event.clipboardData.getData("text/plain");
  // Spaces alone never make a block: "9 631.7" is one mistyped number, not two good ones.
  if (!grid || !start.matches("input") || !/[\t;\r\n]/.test(text.trim())) return;
  event.preventDefault();
  grid.ariaBusy = "true";
  const { rows, detail } = await blockOf(text);
  const refusal = detail ?? paste(grid, start, rows);
  say(grid, refusal && `Nothing was pasted: ${refusal}`);
  grid.ariaBusy = null;
});

document.addEventListener("click", (event) => {
  const grid = event.target.closest("[data-grid]");
  if (event.target.matches("[data-add-row]")) cellsOf(addRow(grid)).find(isWritable)?.focus();
  if (event.target.matches("[data-open-columns]")) grid.classList.add("open");
  if (event.target.matches("[data-remove-row]")) {
    const row = event.target.closest("tr");
    if (row.nextElementSibling?.matches("[data-row-errors]")) row.nextElementSibling.remove();
    row.remove();
  }
});

document.addEventListener("keydown", (event) => {
  const grid = event.target.closest?.("[data-grid]");
  if (!grid || !event.target.matches("input") || !["Enter", "ArrowDown", "ArrowUp"].includes(event.key)) return;
  event.preventDefault();
  const row = event.target.closest("tr");
  if (event.key !== "Enter") {
    const next = rowsOf(grid)[rowsOf(grid).indexOf(row) + (event.key === "ArrowUp" ? -1 : 1)];
    const reached = next ?? (event.key === "ArrowDown" && addRow(grid));
    if (reached) cellsOf(reached)[cellsOf(row).indexOf(event.target)]?.focus();
    return;
  }
  const next = inOrder(grid).indexOf(event.target) + 1;
  const atEnd = next === inOrder(grid).length && grid.dataset.endsAt && document.querySelector(grid.dataset.endsAt);
  if (!atEnd && next === inOrder(grid).length) addRow(grid);
  (atEnd || inOrder(grid)[next])?.focus();
});
