// A table from which one row is chosen, by mouse or by arrow keys.

import { el, fill, redraw, widths } from "./dom.js";

const STEPS = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1, PageDown: 15, PageUp: -15, End: Infinity, Home: -Infinity };

export class List {
  rows = [];
  chosen = null;
  #elements = new Map();

  /** Each column is {title, width, className, cell(row)}. `onOpen` is for Enter, and for a click if `clickOpens`. */
  constructor(box, { label, columns, key, onChoose, onOpen, clickOpens }) {
    Object.assign(this, { box, columns, key, onChoose });
    const titles = columns.map(({ title, className }) => el("th", { className: className ?? "" }, title));
    const head = columns.some(({ title }) => title) && el("thead", {}, el("tr", {}, titles));
    this.body = el("tbody");
    this.table = el("table", { role: "grid" }, widths(columns.map(({ width }) => width)), head, this.body);
    this.foot = el("div");
    Object.assign(box, { tabIndex: 0, role: "group", ariaLabel: label });
    fill(box, this.table, this.foot);
    this.body.onclick = (event) => {
      const row = this.rows[event.target.closest("tr")?.sectionRowIndex];
      if (!row) return;
      this.choose(row);
      if (clickOpens) onOpen(row);
    };
    box.onkeydown = (event) => {
      if (event.target !== box || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key in STEPS) this.move(STEPS[event.key]);
      else if (event.key === "Enter" && this.current) onOpen?.(this.current);
      else return;
      event.preventDefault();
    };
  }

  get current() {
    return this.rows.find((row) => this.key(row) === this.chosen);
  }

  /** `foot` stands under the rows, and is the place to say why there are none. */
  show(rows, foot = null) {
    this.rows = rows;
    const keys = new Set(rows.map(this.key));
    for (const [key, element] of this.#elements) {
      if (keys.has(key)) continue;
      element.remove();
      this.#elements.delete(key);
    }
    let next = this.body.firstChild;
    for (const row of rows) {
      const element = this.#draw(row);
      if (element === next) next = next.nextSibling;
      else this.body.insertBefore(element, next);
    }
    this.table.hidden = !rows.length;
    redraw(this.foot, foot?.textContent ?? "", () => foot);
  }

  choose(row) {
    this.#elements.get(this.chosen)?.setAttribute("aria-selected", "false");
    this.chosen = row ? this.key(row) : null;
    this.#elements.get(this.chosen)?.setAttribute("aria-selected", "true");
    if (row) this.onChoose?.(row);
  }

  move(by) {
    if (!this.rows.length) return;
    const index = this.rows.findIndex((row) => this.key(row) === this.chosen);
    this.choose(this.rows[Math.max(0, Math.min(this.rows.length - 1, index + by))]);
    this.reveal();
  }

  reveal(key = this.chosen) {
    this.#elements.get(key)?.scrollIntoView({ block: "nearest" });
  }

  #draw(row) {
    const key = this.key(row);
    if (!this.#elements.has(key)) this.#elements.set(key, el("tr", { ariaSelected: String(key === this.chosen) }));
    const element = this.#elements.get(key);
    redraw(element, row, () =>
      this.columns.map(({ cell, className }) => {
        const made = el("td", { className: className ?? "" }, cell(row));
        if (made.textContent.length > 9) made.title = made.textContent;
        return made;
      }),
    );
    return element;
  }
}
