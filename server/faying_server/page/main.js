// Loads what the server offers, and switches between the three views.

import { fetchJson } from "./api.js";
import { ConnectionView } from "./connection.js";
import { $, fill } from "./dom.js";
import { Editions } from "./editions.js";
import { refusalBox } from "./format.js";
import { RulesetsView } from "./rulesets.js";
import { ScheduleView } from "./schedule.js";
import { Schema } from "./schema.js";

const VIEWS = ["connection", "schedule", "rulesets"];

function showView(rulesetsView) {
  const view = VIEWS.find((name) => location.hash === `#${name}`) ?? VIEWS[0];
  for (const name of VIEWS) {
    $(`${name}-view`).hidden = name !== view;
    document.querySelector(`nav [href="#${name}"]`).setAttribute("aria-current", name === view ? "page" : "false");
  }
  $("editions").hidden = view === "rulesets";
  if (view === "rulesets") rulesetsView.enter();
}

/** A file may be dropped anywhere, since the browser would otherwise leave the page for it. */
function acceptDrops(take) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    location.hash = "schedule";
    take([...event.dataTransfer.files]);
  });
}

async function start() {
  const offers = ["schema", "rulesets", "examples"].map((name) => fetchJson({ path: `v1/${name}` }));
  const [schema, { rulesets }, { examples }] = await Promise.all(offers);
  const editions = new Editions(rulesets);
  const connectionView = new ConnectionView(new Schema(schema), editions, examples);
  await connectionView.start();
  const scheduleView = new ScheduleView(editions, examples, (connection) => {
    connectionView.open(connection);
    location.hash = "connection";
  });
  const rulesetsView = new RulesetsView(rulesets, editions.chosen[0]);
  acceptDrops((files) => scheduleView.take(files));
  window.addEventListener("hashchange", () => showView(rulesetsView));
  showView(rulesetsView);
}

start().catch((error) => fill($("startup"), refusalBox("The page could not start", error, () => location.reload())));
