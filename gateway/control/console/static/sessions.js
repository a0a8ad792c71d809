import { operations } from "./api.js";
import { openControls } from "./controls.js";
import { $, button, count, redraw, span } from "./dom.js";
import { List } from "./list.js";
import { filterStream } from "./stream.js";

const TONES = { "logged-on": "good", disconnected: "muted" };
const ACTIONS = [
  ["Inject reject", "inject", false],
  ["Log out", "logout", true],
  ["Drop", "disconnect", true],
];

const panel = $("#sessions");
const isUp = (row) => row.state !== "disconnected";

export const sessions = new List($(".list", panel), {
  label: "Sessions. Enter shows the messages of one.",
  key: (row) => row.session,
  columns: [
    { title: "Session", cell: (row) => [row.session, row.injections > 0 && span("warn", ` ${row.injections} injected`)] },
    { title: "State", cell: (row) => span(`state ${TONES[row.state] ?? "warn"}`, row.state.replace("-", " ")) },
    { title: "FIX", className: "muted", cell: (row) => row.version.replace("FIX.", "") },
    { title: "Dialect", className: "muted", cell: (row) => row.dialect },
    { title: "Next in", className: "number", cell: (row) => row.next_in },
    { title: "Next out", className: "number", cell: (row) => row.next_out },
  ],
  onChoose: showActions,
  onOpen: (row) => filterStream({ session: row.session }),
});

export function showSessions(state) {
  const rows = state.sessions.map((row) => ({
    ...row,
    injections: state.injections.filter((each) => each.session === row.session).length,
  }));
  const up = rows.filter(isUp);
  sessions.show([...up, ...rows.filter((row) => !isUp(row))]);
  $(".count", panel).textContent = `${count(up.length)} of ${count(rows.length)} connected`;
  showActions(sessions.current);
}

function showActions(row) {
  const offered = row ? ACTIONS.filter(([, name]) => operations.has(name)) : [];
  redraw($(".actions", panel), row ? [row.session, isUp(row)] : null, () =>
    offered.map(([label, name, needsLine]) =>
      button(label, () => openControls(name, { session: row.session }), { disabled: needsLine && !isUp(row) }),
    ),
  );
}
