// Every operation of the gateway, with a form made from its description.

import { operate, operations } from "./api.js";
import { $, el, empty, fill, matches } from "./dom.js";
import { List } from "./list.js";

const SUGGESTIONS = { symbol: "symbols", session: "session-names" };
const MOST_SHOWN = 50_000;

const dialog = $("#controls");
const search = $("input", dialog);
const body = $(".body", dialog);
let given = {};

const list = new List($(".list", dialog), {
  label: "Operations",
  key: (operation) => operation.name,
  columns: [
    { width: 156, cell: (operation) => operation.name },
    { className: "muted", cell: (operation) => operation.help },
  ],
  onChoose: showForm,
  onOpen: focusForm,
});

export function openControls(name = null, values = {}) {
  search.value = "";
  showMatching();
  given = values;
  list.choose(operations.get(name) ?? list.rows[0]);
  dialog.showModal();
  list.reveal();
  if (name) focusForm();
  else search.focus();
}

function showMatching() {
  const query = search.value.trim();
  const all = [...operations.values()];
  const byName = all.filter(({ name }) => matches(name, query)).sort((a, b) => (b.name === query) - (a.name === query));
  const found = [...new Set([...byName, ...all.filter(({ name, help }) => matches(`${name} ${help}`, query))])];
  list.show(found, found.length ? null : empty("No operation matches."));
}

function focusForm() {
  const inputs = [...body.querySelectorAll("input, select")];
  const first = inputs.find((input) => input.required && !input.value) ?? inputs.findLast((input) => input.required);
  (first ?? inputs[0] ?? $("button", body)).focus();
}

function showForm(operation) {
  $(".name", dialog).textContent = operation.name;
  $(".count", dialog).textContent = `${operation.method} ${operation.path}`;
  const inputs = operation.arguments.map((argument) => input(operation, argument));
  const rows = operation.arguments.map((argument, index) => [
    el("label", { htmlFor: inputs[index].id, className: argument.required ? "" : "muted" }, argument.name),
    inputs[index],
    argument.help && el("small", {}, argument.help),
  ]);
  given = {};
  const run = el("button", { className: "primary" }, operation.method === "GET" ? "Show" : "Apply");
  const output = el("output");
  const form = el("form", { autocomplete: "off" }, el("p", {}, operation.help), rows.flat().filter(Boolean), run, output);
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (operation.name === "reset" && run.className !== "danger") {
      return Object.assign(run, { className: "danger", textContent: "Yes, drop every connection and order" });
    }
    fill(output);
    try {
      const values = inputs.filter(({ value }) => value !== "").map(({ dataset, value }) => [dataset.name, value]);
      const result = JSON.stringify(await operate(operation.name, Object.fromEntries(values)), null, 2);
      const text = result.length > MOST_SHOWN ? `${result.slice(0, MOST_SHOWN)}\n…` : result;
      fill(output, operation.method !== "GET" && el("p", { className: "good" }, "Done."), text !== "{}" && el("pre", {}, text));
    } catch (error) {
      fill(output, el("p", { className: "bad" }, error.message));
    }
    if (operation.name === "reset") Object.assign(run, { className: "primary", textContent: "Apply" });
  };
  fill(body, form);
}

function input(operation, { name, kind, required, choices, default: usual }) {
  const options = kind === "boolean" ? ["true", "false"] : choices;
  const blank = usual == null ? "" : String(usual);
  const made = options.length
    ? el("select", {}, el("option", { value: "" }, blank && `(${blank})`), options.map((value) => el("option", { value }, value)))
    : el("input", { placeholder: blank || (kind === "list" ? "a list, with commas" : kind === "object" ? "JSON" : "") });
  const suggestions = name === "id" && operation.path.startsWith("/api/classes/") ? "classes" : SUGGESTIONS[name];
  if (suggestions && !options.length) made.setAttribute("list", suggestions);
  made.dataset.name = name;
  return Object.assign(made, { id: `argument-${name}`, required, value: given[name] ?? "" });
}

search.oninput = () => {
  showMatching();
  list.move(-Infinity);
};
search.onkeydown = (event) => {
  if (event.key === "ArrowDown") list.move(1);
  else if (event.key === "ArrowUp") list.move(-1);
  else if (event.key === "Enter" && list.current) focusForm();
  else return;
  event.preventDefault();
};
