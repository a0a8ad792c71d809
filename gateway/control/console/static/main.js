// Signing in, the views, the keys, and the poll that keeps every panel current.

import { dropToken, get, hasToken, keepToken, loadOperations } from "./api.js";
import { bookFilter, books, showBooks, showDepth } from "./books.js";
import { catalogueSearch, loadCatalogue, offerDialects } from "./catalogue.js";
import { showCertification } from "./certification.js";
import { chart, showChart } from "./chart.js";
import { openControls } from "./controls.js";
import { $, count, debounced, el, fill, offer } from "./dom.js";
import { inspectNothing } from "./inspector.js";
import { sessions, showSessions } from "./sessions.js";
import { followStream, stream, streamSearch, togglePause, toggleRejects } from "./stream.js";
import { focusTicket, showTicket } from "./ticket.js";

const POLL = 500;
const HINTS = {
  monitor: "Choose a message to decode it. A reject comes with its explanation, its remedy and its translations.",
  catalogue: "Choose a reject to see its remedy, and how the other dialects say it.",
  certification: "Choose a case to see the reason for its verdict, and the messages that prove it.",
};
const onMonitor = (action) => () => (showView("monitor"), action());
const KEYS = {
  1: ["Monitor", () => showView("monitor")],
  2: ["Catalogue", () => showView("catalogue")],
  3: ["Certification", () => showView("certification")],
  "/": ["Search", () => (view === "catalogue" ? catalogueSearch.select() : onMonitor(() => streamSearch.select())())],
  m: ["Go to the messages", onMonitor(() => stream.box.focus())],
  s: ["Go to the sessions", onMonitor(() => sessions.box.focus())],
  b: ["Go to the books", onMonitor(() => books.box.focus())],
  c: ["Go to the chart", onMonitor(() => chart.box.focus())],
  t: ["Go to the ticket", onMonitor(focusTicket)],
  r: ["Only rejects, or everything", onMonitor(toggleRejects)],
  p: ["Pause or resume the messages", onMonitor(togglePause)],
  o: ["Open the controls", () => openControls()],
  "?": ["Show this list", () => $("#keys").showModal()],
};

let view = null;
let timer = null;
let polling = false;
let online = false;
let certified = false;
let samples = [];

function showView(name) {
  if (name === view) return;
  view = name;
  for (const tab of document.querySelectorAll("[data-view]")) {
    tab.ariaCurrent = String(tab.dataset.view === name);
    $(`#${tab.dataset.view}`).hidden = tab.dataset.view !== name;
  }
  inspectNothing(HINTS[name]);
  if (name === "catalogue") loadCatalogue();
  $(name === "monitor" ? "#stream .list" : `#${name} .list`).focus({ preventScroll: true });
}

/** One round at a time, so that a slow browser asks less rather than more. */
async function poll() {
  clearTimeout(timer);
  if (polling) return;
  if (!hasToken()) return askForToken("");
  polling = true;
  try {
    if (!document.hidden || !view) await refresh();
  } catch (error) {
    if (error.status === 401) {
      dropToken();
      return askForToken("The gateway does not accept this token.");
    }
    const away = certified ? "The certification has ended." : `${error.message} This is how things last stood; trying again.`;
    showLink(false, error.status === 0 ? away : error.message);
  } finally {
    polling = false;
  }
  timer = setTimeout(poll, online ? POLL : 4 * POLL);
}

async function refresh() {
  if (!online) await loadOperations();
  const state = await get("/console/state", { books: bookFilter.value.trim() });
  const run = state.certification;
  certified = Boolean(run?.finished);
  showLink(true, run && !run.finished ? run.instruction : "");
  if (!view) showView(run ? "certification" : "monitor");
  showBar(state);
  offer($("#session-names"), state.sessions.map((row) => row.session));
  offerDialects(state.dialects);
  for (const show of [showSessions, showTicket, showBooks, showChart, showCertification]) show(state);
  if (view === "monitor") await Promise.all([followStream(state), showDepth()]);
}

function showLink(isOnline, notice) {
  online = isOnline;
  $("#sign-in").hidden = true;
  Object.assign($("#desk"), { hidden: false, className: online || certified ? "" : "stale" });
  const label = online ? "Live" : "Offline";
  if ($("#link").textContent !== label) {
    Object.assign($("#link"), { textContent: label, className: `state ${online ? "good" : "bad"}` });
  }
  Object.assign($("#notice"), { hidden: !notice, className: online || certified ? "" : "bad" });
  if ($("#notice").textContent !== notice) $("#notice").textContent = notice;
}

function showBar({ comp_id, clock, last_id }) {
  const now = performance.now();
  samples = [...samples.filter(([time, id]) => now - time < 3000 && id <= last_id), [now, last_id]];
  const [then, before] = samples[0];
  $("#rate").textContent = `${count(Math.round(((last_id - before) * 1000) / Math.max(now - then, POLL)))}/s`;
  $("#comp-id").textContent = comp_id;
  $("#clock b").textContent = `${clock.time.slice(0, 19).replace("T", " ")} UTC${clock.stopped ? ", stopped" : ""}`;
  document.title = `${comp_id} · fix-gateway`;
}

function askForToken(problem) {
  online = false;
  $("#desk").hidden = true;
  $("#sign-in").hidden = false;
  $("#sign-in-problem").textContent = problem;
  $("#sign-in input").focus();
}

function start() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    keepToken(token);
    history.replaceState(null, "", location.pathname); // Keeps it out of screenshots and bookmarks.
  }
  poll();
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || $("#desk").hidden || $("dialog[open]")) return;
  if (event.target.matches("input:not([type=checkbox]), select")) {
    if (event.key !== "Escape") return;
    ($(".list", event.target.closest("section")) ?? stream.box).focus();
  } else if (Object.hasOwn(KEYS, event.key.toLowerCase())) KEYS[event.key.toLowerCase()][1]();
  else return;
  event.preventDefault();
}

const keyRows = Object.entries(KEYS).map(([key, [text]]) => [key.toUpperCase(), text]);
keyRows.push(["↑ ↓", "Move in a list; so do J, K, Home and End"], ["Enter", "Use the chosen row"], ["Esc", "Leave a field"]);
fill($("#keys dl"), keyRows.map(([key, text]) => [el("dt", {}, el("kbd", {}, key)), el("dd", {}, text)]));

$("#sign-in").onsubmit = (event) => {
  event.preventDefault();
  keepToken(event.target.elements.token.value.split("#token=").at(-1));
  event.target.reset();
  poll();
};
for (const tab of document.querySelectorAll("[data-view]")) tab.onclick = () => showView(tab.dataset.view);
for (const close of document.querySelectorAll(".close")) close.onclick = () => close.closest("dialog").close();
$("#open-controls").onclick = () => openControls();
$("#open-keys").onclick = () => $("#keys").showModal();
$("#clock").onclick = () => openControls("advance-clock");
bookFilter.oninput = debounced(poll);
addEventListener("keydown", onKey);
addEventListener("operated", poll);
addEventListener("hashchange", start);
document.addEventListener("visibilitychange", poll);
start();
