// The list of books, and the orders of the chosen one.

import { operate, operations } from "./api.js";
import { openControls } from "./controls.js";
import { $, button, count, empty, offer, plainTable, redraw, span } from "./dom.js";
import { List } from "./list.js";
import { aimTicket, focusTicket } from "./ticket.js";

const DEPTH = 50;
const TONES = { continuous: "good", closed: "muted", halted: "bad" };

const panel = $("#books");
const depth = $("#depth");
const price = (key, tone = "") => (row) => (row[key] == null ? span("muted", "·") : span(tone, row[key]));
const collars = (row) => (row.collar_low ?? row.collar_high) != null && `${row.collar_low ?? ""}–${row.collar_high ?? ""}`;

export const bookFilter = $("input", panel);

export const books = new List($(".list", panel), {
  label: "Books. Enter goes to the ticket.",
  key: (row) => `${row.venue} ${row.symbol}`,
  columns: [
    { title: "Symbol", cell: (row) => row.symbol },
    { title: "Phase", cell: (row) => span(`state ${TONES[row.phase] ?? "warn"}`, row.phase) },
    { title: "Bid", className: "number", cell: price("best_bid", "good") },
    { title: "Ask", className: "number", cell: price("best_ask", "bad") },
    { title: "Ref.", className: "number", cell: price("reference_price") },
    { title: "Indic.", className: "number", cell: price("indicative_price", "warn") },
    { title: "Collars", className: "number muted", cell: (row) => collars(row) || "·" },
  ],
  onChoose(row) {
    aimTicket(row);
    showDepth().catch(() => {}); // The next poll reports a gateway that is away.
  },
  onOpen: focusTicket,
});

export function showBooks(state) {
  const hidden = state.book_count - state.books.length;
  const none = bookFilter.value ? "No book matches." : "The configuration has no instruments.";
  const foot = !state.books.length ? empty(none) : hidden ? empty(`${count(hidden)} more; filter to find them.`) : null;
  books.show(state.books, foot);
  $(".count", panel).textContent = count(state.book_count);
  offer($("#symbols"), state.books.map((row) => row.symbol));
  offer($("#classes"), [...new Set(state.books.map((row) => row.class).filter(Boolean))]);
  if (books.chosen === null && state.books.length) books.choose(state.books[0]);
}

export async function showDepth() {
  const row = books.current;
  const about = row ? [row.symbol, row.class, row.last_price && `last ${row.last_price}`] : [];
  $(".count", depth).textContent = about.filter(Boolean).join(" · ");
  redraw($(".actions", depth), row ? [row.symbol, row.phase] : null, () => row && actions(row));
  if (!row) return redraw($(".body", depth), null, () => empty("Choose a book to see its orders."));
  const book = await operate("book", { symbol: row.symbol, limit: DEPTH });
  if (row.symbol === books.current?.symbol) redraw($(".body", depth), [row.symbol, book], () => ladder(row, book));
}

function actions(row) {
  const offered = [
    ["Phase", "set-phase", { id: row.class, phase: row.phase }],
    ["Reference price", "set-reference-price", { symbol: row.symbol }],
  ];
  return offered
    .filter(([, name]) => row.venue === "utp" && operations.has(name))
    .map(([label, name, values]) => button(label, () => openControls(name, values)));
}

function ladder(row, { bids, asks }) {
  if (!bids.length && !asks.length) return empty(`No orders rest in ${row.symbol}. The ticket places one.`);
  const decimals = Math.max(...[...bids, ...asks].map(({ price }) => price?.split(".")[1]?.length ?? 0));
  const side = (order, tone) =>
    order ? [span(tone, padded(order.price, decimals)), String(order.leaves), span("muted", order.cl_ord_id)] : ["", "", ""];
  const length = Math.max(bids.length, asks.length);
  const rows = Array.from({ length }, (_, at) => [...side(bids[at], "good").reverse(), ...side(asks[at], "bad")]);
  const columns = [["ClOrdID"], ["Leaves", "14%", "number"], ["Bid", "16%", "number"]];
  columns.push(["Ask", "16%"], ["Leaves", "14%"], ["ClOrdID", null, "number"]);
  return [plainTable(columns, rows), length === DEPTH && empty(`The first ${DEPTH} of each side.`)];
}

/** Adds zeros as text, so that the points line up and no float touches a price. */
function padded(price, decimals) {
  if (price == null) return "market";
  const [whole, fraction = ""] = price.split(".");
  return decimals ? `${whole}.${fraction.padEnd(decimals, "0")}` : whole;
}
