// An order in a session's name, so that the client under test has someone to trade with.

import { call } from "./api.js";
import { $, el, fill, offer } from "./dom.js";

// By session: what its venue requires beyond the ticket's own fields, and what the user has made of that.
let required = {};
const typed = new Map();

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
  ({ sessions, books, order_fields: required } = state);
  offerSessions();
}

function useVenue(name) {
  venue = name;
  offerSessions();
}

/** The first session is usually the one under test, so the ticket starts on an idle one of another firm. */
function offerSessions() {
  const own = sessions.filter((row) => venue === null || row.venue === venue);
  const before = field.session.value;
  offer(field.session, own.map((row) => [row.session, row.firm ? `${row.session} (${row.firm})` : row.session]));
  const other = own.slice(1).find((row) => row.state === "disconnected" && (!own[0].firm || row.firm !== own[0].firm));
  if (field.session.value !== before && other) field.session.value = other.session;
  if (field.session.value !== before) offerMore();
}

function offerMore() {
  field.more.value = typed.get(field.session.value) ?? required[field.session.value] ?? "";
}

field.session.onchange = offerMore;
field.more.oninput = () => typed.set(field.session.value, field.more.value);
// Not every book is listed, so for an unknown symbol any session may be the right one.
field.symbol.onchange = () => useVenue(books.find((book) => book.symbol === field.symbol.value.trim())?.venue ?? null);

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
