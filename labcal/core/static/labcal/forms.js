// Shows only the fields that apply to what has been chosen. The server ignores the others.

function chosenValue(form, name) {
  const control = form.elements[name];
  if (control.type === "checkbox") return control.checked ? "True" : "False";
  return control.value;
}

function showWhatApplies(form) {
  // In document order, so a field's controller is settled before the field itself.
  for (const field of form.querySelectorAll("[data-shown-by]")) {
    const name = field.dataset.shownBy;
    const controllerIsHidden = form.querySelector(`[name="${name}"]`).closest(".field")?.hidden;
    field.hidden = controllerIsHidden || !field.dataset.shownFor.split("|").includes(chosenValue(form, name));
  }
}

document.addEventListener("change", (event) => event.target.form && showWhatApplies(event.target.form));
window.addEventListener("pageshow", () => [...document.forms].forEach(showWhatApplies));

// A barcode scanner ends with Enter: that ticks the one instrument found, and does not send the form.
document.addEventListener("keydown", async (event) => {
  const search = event.target;
  if (event.key !== "Enter" || !search.matches?.("[data-enter-ticks]")) return;
  event.preventDefault();
  await htmx.ajax("GET", search.getAttribute("hx-get"), { source: search, target: search.getAttribute("hx-target") });
  const found = search.form.querySelectorAll(".choices input:not(:checked)");
  if (found.length !== 1) return;
  found[0].checked = true;
  search.value = "";
});

document.addEventListener("change", (event) => event.target.matches("[data-sends]") && event.target.form.requestSubmit());

document.addEventListener("click", (event) => event.target.matches("[data-prints]") && window.print());

// A double click would send a form twice.
document.addEventListener("click", (event) => event.detail > 1 && event.target.type === "submit" && event.preventDefault());

for (const select of document.querySelectorAll("[data-local-time-zone]")) {
  const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select.value === "UTC" && [...select.options].some((option) => option.value === local)) select.value = local;
}

document.querySelector("[aria-invalid=true]")?.focus();
