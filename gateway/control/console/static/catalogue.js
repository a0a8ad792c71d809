// Every reject of a dialect, searched in the browser.

import { get } from "./api.js";
import { $, button, count, el, empty, matches, offer, span } from "./dom.js";
import { openControls } from "./controls.js";
import { block, explanation, inspect } from "./inspector.js";
import { List } from "./list.js";

const panel = $("#catalogue");
const form = $("form", panel);
const field = form.elements;
let rows = [];

export const catalogueSearch = field.text;

const list = new List($(".list", panel), {
  label: "Rejects of the dialect",
  key: (row) => row.key,
  columns: [
    { title: "Code", width: 60, className: "number", cell: (row) => row.code },
    { title: "Requests", width: 84, className: "muted", cell: (row) => row.requests.join(" ") },
    { title: "Text", width: "30%", cell: (row) => row.text },
    { title: "Cause", width: "19%", className: "muted", cell: (row) => row.cause },
    { title: "Meaning", cell: (row) => row.explanation },
    { title: "Status", width: 84, cell: (row) => span(row.status === "enforced" ? "good" : "muted", row.status) },
  ],
  onChoose: (row) => inspect(row.key, () => describe(row)),
});

export function offerDialects(names) {
  offer(field.dialect, names);
  if (!panel.hidden && !rows.length) loadCatalogue();
}

export async function loadCatalogue() {
  const dialect = field.dialect.value;
  if (!dialect || rows[0]?.dialect === dialect) return;
  try {
    const listed = await get("/console/catalogue", { dialect });
    if (dialect !== field.dialect.value) return;
    rows = listed.map((row, index) => ({ ...row, dialect, key: `${dialect} ${index}` }));
    search();
  } catch (error) {
    rows = [];
    list.show([], empty(error.message));
  }
}

function search() {
  const query = field.text.value.trim();
  const found = rows.filter((row) => matches([row.code, row.text, row.cause, row.explanation, row.status].join(" "), query));
  list.show(found, found.length ? null : empty(`Nothing in ${field.dialect.value} matches. Another dialect may have it.`));
  $(".count", panel).textContent = query ? `${count(found.length)} of ${count(rows.length)}` : count(rows.length);
  if (query && found.length && !list.current) list.choose(found[0]);
}

async function describe(row) {
  const { dialect, cause, code } = row;
  const reject = await get("/console/cause", { dialect, cause, request: row.requests[0] ?? "" });
  const about = [dialect, row.requests.length > 0 && `on ${row.requests.join(", ")}`, row.status];
  const head = block(el("h3", {}, row.text), span("muted", about.filter(Boolean).join(" · ")), row.note && el("p", {}, row.note));
  const inject = code != null && button("Inject", () => openControls("inject", { code, dialect }));
  return [[head, explanation({ ...reject, code })], inject];
}

field.dialect.onchange = loadCatalogue;
field.text.oninput = search;
form.onsubmit = (event) => {
  event.preventDefault();
  list.box.focus();
  list.move(-Infinity);
};
