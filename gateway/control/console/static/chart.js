// Rejects by cause, as bars. Choosing one filters the messages.

import { $, count, empty, span } from "./dom.js";
import { List } from "./list.js";
import { filterStream } from "./stream.js";

const panel = $("#chart");

export const chart = new List($(".list", panel), {
  label: "Rejects by cause. Enter shows the messages of one.",
  key: (row) => row.cause,
  columns: [
    { width: "56%", cell: (row) => row.cause },
    { cell: bar },
    { width: 58, className: "number", cell: (row) => count(row.count) },
  ],
  onOpen: (row) => filterStream({ cause: row.cause }),
  clickOpens: true,
});

function bar(row) {
  const element = span("bar");
  element.style.width = `${row.share}%`;
  return element;
}

export function showChart({ rejects }) {
  const rows = rejects.map((row) => ({ ...row, share: Math.round((100 * row.count) / rejects[0].count) }));
  const total = rejects.reduce((sum, row) => sum + row.count, 0);
  chart.show(rows, total ? null : empty("No request has been refused since the gateway started."));
  $(".count", panel).textContent = total ? `${count(total)} since the start` : "";
}
