// Everything shown is built here from text nodes, so markup in a message stays text.

export const $ = (selector, within = document) => within.querySelector(selector);

export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
}

const shown = new WeakMap();

/** Draws again only if `data` differs from last time, so that focus and selected text survive a poll. */
export function redraw(element, data, draw) {
  const signature = JSON.stringify(data);
  if (shown.get(element) === signature) return;
  shown.set(element, signature);
  fill(element, draw());
}

export const span = (className, ...children) => el("span", { className }, ...children);
export const button = (label, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, label);
export const empty = (text, command) => el("p", { className: "empty" }, text, command && el("code", {}, command));
export const count = (number) => number.toLocaleString("en-US");

/** `options` are values, or [value, label] pairs. The choice stays if it is still offered. */
export function offer(select, options) {
  const chosen = select.value;
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  redraw(select, pairs, () => pairs.map(([value, label]) => el("option", { value }, label)));
  if (select.value !== chosen && pairs.some(([value]) => value === chosen)) select.value = chosen;
}

/** A table that nothing is chosen from. Each column is [title, width, class]. */
export function plainTable(columns, rows) {
  const cells = (tag, row) => row.map((cell, index) => el(tag, { className: columns[index][2] ?? "" }, cell));
  const titles = columns.map(([title]) => title);
  return el(
    "table",
    {},
    widths(columns.map(([, width]) => width)),
    titles.some(Boolean) && el("thead", {}, el("tr", {}, cells("th", titles))),
    el("tbody", {}, rows.map((row) => el("tr", {}, cells("td", row)))),
  );
}

export function widths(sizes) {
  const columns = sizes.map((size) => {
    const column = el("col");
    if (size) column.style.width = typeof size === "number" ? `${size}px` : size;
    return column;
  });
  return el("colgroup", {}, columns);
}

export function debounced(action, milliseconds = 180) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Whether the text holds every word of the query, in any letter case. */
export function matches(text, query) {
  const lowered = text.toLowerCase();
  return query.toLowerCase().split(/\s+/).every((word) => lowered.includes(word));
}
