// An order in a session's name, so that the client under test has someone to trade with.

import { call } from "./api.js";
import { $, el, fill, offer } from "./dom.js";

// What a venue requires beyond the ticket's own fields.
const MORE = { utp: "47=1" };

const form = $("#ticket form");
const field = form.elements;
let sessions = [];
let venue = null;

export const focusTicket = () => field.side.focus();

export function aimTicket(book) {
  field.symbol.value = book.symbol;
  field.price.value = book.last_price ?? book.reference_price ?? "";
  if (book.venue !== venue) field.more.value = MORE[book.venue] ?? "";
  venue = book.venue;
  offerSessions();
}

export function showTicket(state) {
  sessions = state.sessions;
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

form.onsubmit = async (event) => {
  event.preventDefault();
  const price = field.price.value.trim();
  const more = field.more.value.split("|").map((pair) => pair.trim()).filter(Boolean);
  const own = { 55: field.symbol.value.trim(), 54: field.side.value, 38: field.quantity.value.trim() };
  Object.assign(own, { 40: price ? "2" : "1", 44: price, 59: field.validity.value });
  for (const pair of more) delete own[pair.split("=")[0]];
  const pairs = Object.entries(own).filter(([, value]) => value).map((pair) => pair.join("="));
  const output = $("output", form);
  fill(output);
  try {
    const fields = ["35=D", ...pairs, ...more].join("\x01");
    const answers = await call("POST", "/console/ticket", { session: field.session.value, fields });
    fill(output, answers.slice(-2).map(({ summary, reject }) => el("p", { className: reject ? "bad" : "good" }, summary)));
    dispatchEvent(new Event("operated"));
  } catch (error) {
    fill(output, el("p", { className: "bad" }, error.message));
  }
};
