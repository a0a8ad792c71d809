// The checklist of a certification run, ticking as the client proceeds.

import { call, get } from "./api.js";
import { $, button, el, empty, redraw, span } from "./dom.js";
import { block, inspect, inspectEntry, isInspecting } from "./inspector.js";
import { List } from "./list.js";

const MARKS = { passed: ["good", "✓"], failed: ["bad", "✕"], running: ["accent", "▸"], "not run": ["muted", "○"] };

const MOST_EVIDENCE = 30;

const panel = $("#certification");
const verdict = (row) => span(MARKS[row.verdict][0], `${MARKS[row.verdict][1]} ${row.verdict}`);
let described = "";
let followed = null;

const list = new List($(".list", panel), {
  label: "Certification cases",
  key: (row) => row.id,
  columns: [
    { title: "Verdict", width: 88, cell: verdict },
    { title: "Case", width: "18%", className: "muted", cell: (row) => row.id },
    { title: "Group", width: 76, className: "muted", cell: (row) => row.group },
    { title: "Title", width: "36%", cell: (row) => [row.title, !row.required && span("muted", " (optional)")] },
    { title: "Reason", cell: (row) => span(row.verdict === "failed" ? "bad" : "muted", row.reason) },
  ],
  onChoose: describe,
});

export function showCertification({ certification: run }) {
  const cases = run?.cases ?? [];
  const tally = (name) => cases.filter((row) => row.verdict === name).length;
  const hint = empty("No certification is under way. This starts one, with a console of its own:", "fixgw certify --session MEMBER1");
  list.show(cases, run ? null : hint);
  // The list follows the run, unless the tester is reading a case.
  const running = panel.hidden ? null : cases.find((row) => row.verdict === "running")?.id;
  if (running && running !== followed && !isInspecting(`case ${list.chosen}`)) list.reveal(running);
  followed = running;
  $("#progress").textContent = run ? `${tally("passed")}/${cases.length}` : "";
  const counts = ["passed", "failed", "not run"].map((name) => `${tally(name)} ${name}`).join(", ");
  $(".count", panel).textContent = run ? `${run.session} · ${run.plan} · ${counts}${run.finished ? " · finished" : ""}` : "";
  const row = list.current;
  if (row && isInspecting(`case ${row.id}`) && described !== JSON.stringify(row)) describe(row);
  showActions(row);
}

function showActions(row) {
  const action = row?.verdict === "running" ? "skip" : "retry";
  const label = action === "skip" ? "Skip this case" : row?.verdict === "not run" ? "Run this case next" : "Retry this case";
  redraw($(".actions", panel), [row?.id, label], () => row && button(label, () => act(row, action)));
}

async function act(row, action) {
  try {
    await call("POST", `/api/certification/cases/${encodeURIComponent(row.id)}/${action}`);
    dispatchEvent(new Event("operated"));
  } catch (error) {
    inspect(null, () => [empty(error.message)]);
  }
}

function describe(row) {
  described = JSON.stringify(row);
  showActions(row);
  inspect(`case ${row.id}`, async () => {
    const asked = await Promise.allSettled(row.evidence.slice(-MOST_EVIDENCE).map((id) => get(`/console/entries/${id}`)));
    const evidence = asked.filter(({ value }) => value).map(({ value }) => evidenceButton(value, () => describe(row)));
    const content = [
      block(el("h3", {}, row.title), span("muted", `${row.id} · ${row.required ? "required" : "optional"}`)),
      block(verdict(row), el("p", {}, row.reason)),
      evidence.length > 0 && [el("h4", {}, "The messages that prove it"), evidence],
    ];
    return [content];
  });
}

function evidenceButton(entry, back) {
  const label = [span("accent", entry.kind === "received" ? "→ " : "← "), entry.name, span("muted", ` ${entry.summary ?? ""}`)];
  return button(label, () => inspectEntry(entry.id, back), { className: "evidence" });
}
