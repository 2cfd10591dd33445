// Tables of inputs: adding and removing rows, pasting a block from a spreadsheet, and moving with Enter.

const CELLS = "input:not([type=hidden]), select";

const rowsOf = (grid) => [...grid.querySelectorAll("tr[data-row]")];
const cellsOf = (row) => [...row.querySelectorAll(CELLS)].filter((cell) => cell.offsetParent);
const isWritable = (cell) => !cell.readOnly && !cell.disabled;

function addRow(grid) {
  const count = grid.querySelector("[data-row-count]");
  const number = Number(count.value);
  const markup = grid.querySelector("template").innerHTML;
  grid.querySelector("tbody").insertAdjacentHTML("beforeend", markup.replaceAll("__row__", number).replaceAll("__number__", number + 1));
  count.value = number + 1;
  return rowsOf(grid).at(-1);
}

function say(grid, text) {
  grid.querySelector("[data-paste-message]")?.remove();
  if (!text) return;
  const message = Object.assign(document.createElement("p"), { className: "notice bad", textContent: text, role: "alert" });
  message.dataset.pasteMessage = "";
  grid.prepend(message);
}

// Tabs part the columns; failing those, semicolons or spaces. A comma is always a decimal sign.
function blockOf(text) {
  const lines = text.replace(/(\r\n|\r|\n)+$/, "").split(/\r\n|\r|\n/);
  const separator = ["\t", ";"].find((mark) => text.includes(mark));
  const split = (line) => (separator ? line.split(separator) : line.trim().split(/ +/));
  return lines.map((line) => split(line).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
}

function paste(grid, start, block) {
  const firstRow = rowsOf(grid).indexOf(start.closest("tr"));
  const columns = cellsOf(start.closest("tr"));
  const firstColumn = columns.indexOf(start);
  const width = Math.max(...block.map((line) => line.findLastIndex(Boolean) + 1));
  const targets = columns.slice(firstColumn, firstColumn + width);
  if (targets.length < width || !targets.every((cell) => isWritable(cell) && cell.tagName === "INPUT")) {
    say(grid, `Nothing was pasted: the block has ${width} columns, and they do not fit from this cell onwards.`);
    return;
  }
  say(grid, "");
  const rows = rowsOf(grid);
  block.forEach((line, offset) => {
    const cells = cellsOf(rows[firstRow + offset] ?? addRow(grid));
    line.slice(0, width).forEach((text, column) => {
      if (isWritable(cells[firstColumn + column])) cells[firstColumn + column].value = text;
    });
  });
  start.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("paste", (event) => {
  const grid = event.target.closest?.("[data-grid]");
  const text = event.clipboardData.getData("text/plain");
  // Spaces alone never make a block: "9 631.7" is one mistyped number, not two good ones.
  if (!grid || !event.target.matches("input.number") || !/[\t;\r\n]/.test(text.trim())) return;
  event.preventDefault();
  paste(grid, event.target, blockOf(text));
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
  if (!grid || event.key !== "Enter" || !event.target.matches("input")) return;
  event.preventDefault();
  const inOrder = () => (grid.dataset.grid === "by-column" ? byColumn(grid) : rowsOf(grid).flatMap(cellsOf)).filter(isWritable);
  const next = inOrder().indexOf(event.target) + 1;
  if (next === inOrder().length) addRow(grid);
  inOrder()[next]?.focus();
});

function byColumn(grid) {
  const rows = rowsOf(grid).map(cellsOf);
  return rows[0].flatMap((_, column) => rows.map((cells) => cells[column]));
}
