// The right-hand panel: a decoded message, a row of the catalogue or a certification case.

import { get } from "./api.js";
import { $, button, el, empty, fill, plainTable, span } from "./dom.js";

const KINDS = { received: "From", sent: "To", resent: "Sent again to" };

const body = $("#inspector .body");
const actions = $("#inspector .actions");
let latest = null;

export const block = (...children) => el("div", { className: "block" }, ...children);

/** `make` returns [content, buttons], perhaps after a request. Only the latest call is shown. */
export async function inspect(subject, make) {
  const mine = (latest = { subject });
  let content, buttons;
  try {
    [content, buttons] = await make();
  } catch (error) {
    content = empty(error.message);
  }
  if (mine !== latest) return;
  fill(body, content);
  fill(actions, buttons);
  body.scrollTop = 0;
}

export const isInspecting = (subject) => latest?.subject === subject;

export function inspectNothing(hint) {
  inspect(null, () => [empty(hint)]);
}

export function inspectEntry(id, back = null) {
  inspect(`entry ${id}`, async () => {
    const entry = await get(`/console/entries/${id}`);
    const who = entry.kind in KINDS ? `${KINDS[entry.kind]} ${entry.session}` : entry.session;
    const about = [who, `${entry.time.replace("T", " ").replace("Z", "")} UTC`].filter(Boolean).join(" · ");
    const content = [
      block(el("h3", {}, entry.name), span("muted", about)),
      entry.rejects.map(explanation),
      entry.fields.length > 0 && [el("h4", {}, "Fields"), fields(entry.fields)],
      entry.raw && [el("h4", {}, entry.kind in KINDS ? "On the wire" : "Arguments"), el("pre", {}, entry.raw)],
    ];
    const buttons = [
      back && button("Back", back),
      entry.request && button("Show the request", () => inspectEntry(entry.request, () => inspectEntry(id, back))),
      entry.raw && navigator.clipboard && button("Copy", () => navigator.clipboard.writeText(entry.raw)),
    ];
    return [content, buttons.filter(Boolean)];
  });
}

/** Why a request is refused, what to do about it, and how the other dialects say it. */
export function explanation(reject) {
  const title = [reject.code, reject.cause].filter((part) => part != null).join(" · ");
  const translations = reject.translations.map((each) => [
    each.dialect,
    each.code ?? (each.reason == null ? "" : span("muted", `reason ${each.reason}`)),
    [each.text, each.match !== "exact" && span("warn", ` ${each.match}`)],
  ]);
  return [
    el(
      "div",
      { className: "block why" },
      span("bad", title),
      reject.injected && span("warn", "Injected by the operator."),
      el("p", {}, reject.explanation),
      reject.remedy && el("p", {}, el("b", {}, `${reject.remedy}. `), reject.advice),
    ),
    translations.length > 0 && [
      el("h4", {}, "In the other dialects"),
      plainTable([["", 66, "muted"], ["", 68], [""]], translations),
    ],
  ];
}

function fields(rows) {
  const columns = [["", 48, "number muted"], ["", "40%"], [""]];
  const cells = rows.map(({ tag, name, value, meaning }) => [tag, name, [value, meaning && span("accent", ` ${meaning}`)]]);
  return plainTable(columns, cells);
}
