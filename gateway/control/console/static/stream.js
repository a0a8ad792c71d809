// The journal, newest first. It follows while it is scrolled to the top, and holds still otherwise.

import { get } from "./api.js";
import { $, button, count, debounced, el, empty, offer, span } from "./dom.js";
import { inspectEntry } from "./inspector.js";
import { List } from "./list.js";

const MOST_ROWS = 600;
const SCREENFUL = 60;
const ARROWS = { received: ["accent", "→"], sent: ["muted", "←"], resent: ["warn", "↞"] };
const EXAMPLE = "fixgw send '35=D|55=ACME|54=1|38=100|40=2|44=49.005|47=1'";

const form = $("#stream form");
const field = form.elements;
const pause = $("#pause");

let view = newView();
let paused = false;
let lastId = 0;

export const streamSearch = field.text;

export const stream = new List($("#stream .list"), {
  label: "Messages",
  key: (row) => row.id,
  columns: [
    { title: "UTC", width: "14ch", className: "muted", cell: (row) => row.time.slice(11, 23) },
    { title: "Session", width: 84, cell: (row) => row.session },
    { title: "", width: 22, cell: arrow },
    { title: "Seq", width: 56, className: "number muted", cell: (row) => row.seq || "" },
    { title: "Message", width: "20%", cell: (row) => span(tone(row), row.name) },
    { title: "ClOrdID", width: "12%", cell: (row) => row.cl_ord_id },
    { title: "Summary", cell: (row) => span(tone(row), row.summary) },
  ],
  onChoose: (row) => inspectEntry(row.id),
});

/** `newest` and `older` bound what has been read. An answer to an earlier view is dropped. */
function newView() {
  return { rows: [], newest: 0, older: null, busy: false, loaded: false, headless: false };
}

function arrow(row) {
  const [className, sign] = ARROWS[row.kind] ?? [];
  return sign && el("span", { className, title: `${row.kind} by the gateway` }, sign);
}

function tone(row) {
  return row.reject ? "bad" : row.fill ? "good" : row.kind === "operation" ? "warn" : row.kind in ARROWS ? "" : "muted";
}

function filters() {
  const all = { text: field.text.value.trim(), session: field.session.value, type: field.type.value };
  Object.assign(all, { cause: field.cause.value, rejects: field.rejects.checked, heartbeats: field.heartbeats.checked });
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

const isHeld = () => paused || view.headless || stream.box.scrollTop > 4;

function isNearEnd() {
  const { scrollTop, clientHeight, scrollHeight } = stream.box;
  return clientHeight > 0 && scrollHeight - scrollTop - clientHeight < 400;
}

export function filterStream(values) {
  for (const [name, value] of Object.entries(values)) field[name].value = field[name].value === value ? "" : value;
  field.cause.hidden = !field.cause.value;
  field.cause.textContent = `${field.cause.value} ✕`;
  restart();
}

export function toggleRejects() {
  field.rejects.click();
}

export function togglePause() {
  if (isHeld()) return restart();
  paused = true;
  showPause();
}

export async function followStream(state) {
  offer(field.session, [["", "All sessions"], ...state.sessions.map((row) => row.session)]);
  lastId = state.last_id;
  if (view.loaded && !isHeld() && (lastId < view.newest || view.first !== state.first_id)) view = newView();
  if (!view.loaded || (!isHeld() && lastId > view.newest)) await read({ after: view.newest }, addNewer);
  showPause();
}

function restart() {
  view = newView();
  paused = false;
  stream.box.scrollTop = 0;
  read({}, addNewer).catch(showProblem);
}

async function read(range, add) {
  const mine = view;
  if (mine.busy) return;
  mine.busy = true;
  const page = await get("/console/entries", { ...filters(), ...range }).finally(() => (mine.busy = false));
  if (mine !== view) return;
  add(page);
  stream.show(view.rows, foot());
  showPause();
  if (view.rows.length < SCREENFUL || isNearEnd()) readOlder();
}

function readOlder() {
  if (view.older) read({ before: view.older }, addOlder).catch(showProblem);
}

function addNewer(page) {
  // A page that does not reach back to our rows replaces them, so that the list never has a hole.
  if (page.older || !view.loaded) Object.assign(view, { rows: page.rows, older: page.older });
  else view.rows = [...page.rows, ...view.rows];
  if (view.rows.length > MOST_ROWS) {
    view.rows.length = MOST_ROWS;
    view.older = view.rows.at(-1).id;
  }
  Object.assign(view, { newest: page.last_id, first: page.first_id, loaded: true });
}

function addOlder(page) {
  const rows = [...view.rows, ...page.rows];
  Object.assign(view, { rows: rows.slice(-MOST_ROWS), older: page.older });
  view.headless ||= rows.length > MOST_ROWS;
}

function foot() {
  if (view.older) return empty("Reading older entries…");
  if (Object.keys(filters()).some((name) => name !== "heartbeats")) {
    return view.rows.length ? null : el("p", { className: "empty" }, "No message matches. ", button("Clear the filters", clear));
  }
  return view.rows.some((row) => row.kind in ARROWS) ? null : empty("No messages yet. Connect a client, or try:", EXAMPLE);
}

function clear() {
  form.reset();
  filterStream({ cause: "" });
}

function showProblem(error) {
  stream.show(view.rows, empty(error.message));
}

function showPause() {
  const behind = Math.max(0, lastId - view.newest);
  pause.textContent = isHeld() ? `Resume${behind ? ` · ${count(behind)} new` : ""}` : "Pause";
  pause.ariaPressed = String(isHeld());
}

const restartSoon = debounced(restart);
form.oninput = (event) => (event.target === field.text ? restartSoon() : restart());
form.onsubmit = (event) => {
  event.preventDefault();
  stream.box.focus();
};
field.cause.onclick = () => filterStream({ cause: "" });
pause.onclick = togglePause;
stream.box.onscroll = () => {
  if (isNearEnd()) readOlder();
  showPause();
};
