// Saves a run sheet as it is typed. Whatever the server does not have yet is kept in this browser.

import { addRow, csrfToken, inOrder, rowsOf } from "./grids.js";
import { looksLikeASlip, statistics, valueOf } from "./readings.js";

const RETRY_MS = 3000;
const form = document.querySelector("form[data-sheet]");
const grid = form.querySelector("[data-grid]");
const status = form.querySelector("[data-status]");
const questions = form.querySelector("[data-questions]");
const seen = JSON.parse(form.elements.seen.value);
const confirmed = new Map();
const refused = new Map();
let trouble = "";
let isSaving = false;
let isLeaving = false;

const inputs = () => [...grid.querySelectorAll("tbody input")];
const textOf = (input) => input.value.trim();
const unsaved = () => inputs().filter((input) => textOf(input) !== (seen[input.name] ?? ""));
const isCorrection = (input) => Boolean(seen[input.name]) || input.classList.contains("excluded");
const numberOrNull = (text) => (text ? Number(text) : null);

function columns() {
  const rows = rowsOf(grid).map((row) => [...row.querySelectorAll("input")]);
  return [...grid.querySelectorAll("thead th[scope=col]")].map(({ dataset }, index) => {
    const cells = rows.map((row) => row[index]);
    const scale = Object.fromEntries(["expected", "kelvin", "limit"].map((name) => [name, numberOrNull(dataset[name])]));
    return { cells, scale, isReference: "reference" in dataset, found: statistics(cells.map(textOf)) };
  });
}

// By input: what keeps it from being saved, and whether the technician may overrule that.
function doubts() {
  const found = new Map();
  const waiting = new Set(unsaved());
  for (const column of columns()) {
    for (const input of column.cells.filter((cell) => waiting.has(cell) && textOf(cell) && !cell.dataset.typing)) {
      const [text, value] = [textOf(input), valueOf(input.value)];
      if (value === null) found.set(input, { message: `“${text}” is not a number.` });
      else if (refused.get(input.name)?.text === text) found.set(input, { message: refused.get(input.name).message, mayKeep: true });
      else if (confirmed.get(input.name) !== text && looksLikeASlip(value, column.found, column.scale)) {
        found.set(input, { message: `${text} looks like a slip. Type it again, or keep it.`, mayKeep: true });
      }
    }
  }
  return found;
}

function sendable() {
  const held = doubts();
  return unsaved().filter((input) => !held.has(input) && !input.dataset.typing && (!isCorrection(input) || textOf(form.elements.reason)));
}

function showStatistics() {
  const cellsOfRow = (name) => [...grid.querySelectorAll(`tfoot [data-${name}]`)];
  const [means, ranges, stabilities] = ["mean", "range", "stability"].map(cellsOfRow);
  columns().forEach(({ found, scale, isReference }, index) => {
    means[index].textContent = found?.meanText ?? "";
    ranges[index].textContent = found?.rangeText ?? "";
    const isJudged = isReference && scale.limit !== null && found?.count > 1;
    const isStable = isJudged && found.range <= scale.limit * (1 + 1e-9);
    const badge = Object.assign(document.createElement("span"), { className: `badge ${isStable ? "good" : "bad"}`, textContent: isStable ? "Stable" : "Not stable" });
    stabilities[index].replaceChildren(...(isJudged ? [badge] : []));
  });
}

function showDoubts(held) {
  for (const input of inputs()) input.ariaInvalid = held.has(input) ? "true" : null;
  const items = [...held].map(([input, { message, mayKeep }]) => {
    const item = Object.assign(document.createElement("li"), { textContent: `${input.ariaLabel}: ${message} ` });
    const keep = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: `Keep ${textOf(input)}`, value: input.name });
    item.append(...(mayKeep ? [keep] : []));
    return item;
  });
  // Left alone while it says the same, so that a click on its button is not lost to a redrawing.
  if (questions.textContent !== items.map((item) => item.textContent).join("")) questions.replaceChildren(...items);
  questions.hidden = !items.length;
}

function keep(waiting) {
  const kept = Object.fromEntries(waiting.map((input) => [input.name, { text: input.value, was: seen[input.name] ?? "" }]));
  if (waiting.length) localStorage.setItem(form.dataset.sheet, JSON.stringify(kept));
  else localStorage.removeItem(form.dataset.sheet);
}

function show() {
  const [waiting, held] = [unsaved(), doubts()];
  const needsReason = waiting.some(isCorrection) && !textOf(form.elements.reason);
  // The next page may have been made before a save that ends now, so it must still find those readings here.
  if (!isLeaving) keep(waiting);
  form.elements.seen.value = JSON.stringify(seen);
  form.elements.reason.closest(".field").hidden = !waiting.some(isCorrection);
  const [tone, text] = !waiting.length ? ["good", Object.keys(seen).length ? "All readings are saved." : "Readings are saved as you type."]
    : trouble ? ["bad", trouble]
    : needsReason ? ["warning", "Give a reason below, and the correction is saved."]
    : held.size === waiting.length ? ["warning", "Saved, except what is questioned."]
    : ["busy", "Saving…"];
  Object.assign(status, { className: `notice ${tone}`, textContent: text });
  showDoubts(held);
  showStatistics();
}

async function post(sent) {
  const fields = { csrfmiddlewaretoken: csrfToken(), seen: JSON.stringify(seen), count: form.elements.count.value, reason: form.elements.reason.value };
  const response = await fetch(location.pathname, { method: "POST", body: new URLSearchParams({ ...fields, ...sent }), headers: { Accept: "application/json" } });
  if (response.redirected || response.status === 403) {
    throw new RangeError("Your sign-in has expired. What you typed is kept in this browser: reload the page and sign in.");
  }
  if (!response.ok) throw new TypeError();
  return response.json();
}

async function save() {
  const sending = sendable();
  if (isSaving || !sending.length) return;
  const sent = Object.fromEntries(sending.map((input) => [input.name, textOf(input)]));
  isSaving = true;
  try {
    const answer = await post(sent);
    Object.assign(seen, answer.held);
    for (const input of sending) {
      if (input.name in answer.errors) refused.set(input.name, { text: sent[input.name], message: answer.errors[input.name] });
      else if (answer.saved && textOf(input) === sent[input.name] && !input.dataset.typing) input.value = seen[input.name];
    }
    if (answer.saved && !unsaved().some(isCorrection)) form.elements.reason.value = "";
    trouble = answer.saved || Object.keys(answer.errors).length ? "" : `Not saved. ${answer.refusals.join(" ")}`;
  } catch (error) {
    trouble = error instanceof RangeError ? error.message : "No connection. What you type is kept in this browser, and saved when it is back.";
  }
  isSaving = false;
  show();
  if (trouble) setTimeout(save, RETRY_MS);
  else save();
}

function restore() {
  const homeless = [];
  for (const [name, { text, was }] of Object.entries(JSON.parse(localStorage.getItem(form.dataset.sheet) ?? "{}"))) {
    while (rowsOf(grid).length < Number(name.split("-").at(-1))) addRow(grid);
    const [input, now] = [form.elements[name], seen[name] ?? ""];
    const hasArrived = text.trim() === now || (valueOf(text) !== null && valueOf(text) === valueOf(now));
    if (hasArrived) continue;
    if (!input || input.readOnly) {
      homeless.push(text);
      continue;
    }
    input.value = text;
    seen[name] = was;
  }
  const textContent = `These were not saved, and their column has gone or is locked: ${homeless.join(" ")}`;
  if (homeless.length) form.prepend(Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", textContent }));
}

window.addEventListener("beforeunload", () => (isLeaving = true));
form.addEventListener("input", (event) => {
  isLeaving = false;
  if (event.isTrusted && event.target.matches("tbody input")) event.target.dataset.typing = "yes";
  show();
});
for (const name of ["change", "focusout"]) {
  form.addEventListener(name, (event) => {
    delete event.target.dataset.typing;
    show();
    save();
  });
}
questions.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  confirmed.set(target.value, textOf(form.elements[target.value]));
  refused.delete(target.value);
  show();
  save();
});
window.addEventListener("online", save);

restore();
show();
save();
(grid.querySelector("[aria-invalid=true]") ?? inOrder(grid).find((input) => !input.value))?.focus();
