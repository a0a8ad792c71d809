// An order in a session's name, so that the client under test has someone to trade with.

import { call } from "./api.js";
import { $, el, fill, offer } from "./dom.js";

// What a venue requires beyond the ticket's own fields. What the user types is kept for each venue.
const more = { utp: "47=1" };
const HINTS = { m7: "207=AREA|1=BALANCING GROUP" };

const form = $("#ticket form");
const field = form.elements;
let sessions = [];
let books = [];
let venue = null;

export const focusTicket = () => field.side.focus();

export function aimTicket(book) {
  field.symbol.value = book.symbol;
  field.price.value = book.last_price ?? book.reference_price ?? "";
  useVenue(book.venue);
}

export function showTicket(state) {
  ({ sessions, books } = state);
  offerSessions();
}

function useVenue(name) {
  venue = name;
  Object.assign(field.more, { value: more[venue] ?? "", placeholder: HINTS[venue] ?? "111=10|1=ACCOUNT" });
  offerSessions();
}

/** The first session is usually the one under test, so the ticket starts on an idle one of another firm. */
function offerSessions() {
  const own = sessions.filter((row) => row.venue === venue);
  const before = field.session.value;
  offer(field.session, own.map((row) => [row.session, row.firm ? `${row.session} (${row.firm})` : row.session]));
  const other = own.find((row) => row.state === "disconnected" && row.firm !== own[0].firm);
  if (field.session.value !== before && other) field.session.value = other.session;
}

field.more.oninput = () => (more[venue] = field.more.value);
field.symbol.onchange = () => useVenue(books.find((book) => book.symbol === field.symbol.value.trim())?.venue ?? venue);

form.onsubmit = async (event) => {
  event.preventDefault();
  const price = field.price.value.trim();
  const extra = field.more.value.split("|").map((pair) => pair.trim()).filter(Boolean);
  const own = { 55: field.symbol.value.trim(), 54: field.side.value, 38: field.quantity.value.trim() };
  Object.assign(own, { 40: price ? "2" : "1", 44: price, 59: field.validity.value });
  for (const pair of extra) delete own[pair.split("=")[0]];
  const pairs = Object.entries(own).filter(([, value]) => value).map((pair) => pair.join("="));
  const output = $("output", form);
  fill(output);
  try {
    const fields = ["35=D", ...pairs, ...extra].join("\x01");
    const answers = await call("POST", "/console/ticket", { session: field.session.value, fields });
    fill(output, answers.slice(-2).map(({ summary, reject }) => el("p", { className: reject ? "bad" : "good" }, summary)));
    dispatchEvent(new Event("operated"));
  } catch (error) {
    fill(output, el("p", { className: "bad" }, error.message));
  }
};
