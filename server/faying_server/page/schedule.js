// The view of a file of connections: a schedule with its column map, or a model with its table of loads.

import { fetchBlob, fetchJson, Latest, Refusal, worded } from "./api.js";
import { $, button, fill, h, showNote } from "./dom.js";
import { download, exportButtons, fileName } from "./exports.js";
import { count, refusalBox } from "./format.js";
import { MapForm } from "./map-form.js";
import { ModelPicture } from "./model.js";
import { scheduleTable } from "./schedule-table.js";

const isModel = (file) => /\.ifc(zip|xml)?$/i.test(file.name);
const isToml = (file) => /\.toml$/i.test(file.name);
const isSheet = (file) => !isModel(file) && !/\.(toml|json|jsonl|ndjson)$/i.test(file.name);
const isMap = async (file) => isToml(file) && /^\s*\[\s*columns\s*\]/m.test(await file.text().catch(() => ""));
const stemOf = (file) => file.name.replace(/\.\w+$/, "");
const MAP = "column-map";

/** A copy, so that downloads are of the very bytes that were checked, even if the file is saved again. */
const snapshot = async (file) => new File([await file.arrayBuffer()], file.name, { type: file.type });

/** A connection has an entry for each edition, or a single one, with no edition, if it could not be read. */
function numbered(results, editions, perConnection) {
  let place = 0;
  return results.map((entry) => {
    const index = Math.floor(place / perConnection);
    place += entry.ruleset ? 1 : perConnection;
    return { entry, index, edition: editions.of(entry) };
  });
}

export class ScheduleView {
  #latest = new Latest();
  #picture = new ModelPicture();
  #files = null;
  /** The table that is on show: {files, options, total}, and its `documents` once one has been opened. */
  #onShow = null;
  #reading = null;
  #drafting = new Latest();
  #mapForm = null;
  /** The form has edits that `#files` lacks. */
  #isMapEdited = false;

  /** `openConnection` puts a document into the form. */
  constructor(editions, examples, openConnection) {
    Object.assign(this, { editions, openConnection });
    this.#picker("choose", "file", (files) => this.take(files));
    this.#picker("choose-loads", "loads-file", ([loads]) => this.#use({ file: this.#files.file, loads }));
    this.#picker("choose-map", "map-file", ([map]) => this.#use({ file: this.#files.file, map }));
    $("remove-loads").onclick = () => this.#use({ file: this.#files.file });
    // A model is slow to read, so it is not checked at every key.
    $("model-options").oninput = () => this.#withdraw("The settings have changed. Choose Check again.");
    $("model-options").elements.connections.onchange = () => this.#check();
    $("model-options").onsubmit = (event) => {
      event.preventDefault();
      this.#check();
    };
    const sample = examples.find((each) => !each.kind);
    if (sample) this.#offerSample(sample.name);
    editions.addEventListener("change", () => this.#files && !this.#isMapEdited && this.#check());
  }

  /** One file, a model and its loads, or a schedule and its map. A table dropped on its own is a schedule. */
  async take(files) {
    $("model-options").reset();
    const [models, others] = [files.filter(isModel), files.filter((file) => !isModel(file))];
    const [map, sheet] = [files.find(isToml), files.find(isSheet)];
    if (files.length === 1 && map && (await isMap(map))) {
      if (this.#files && isSheet(this.#files.file)) return this.#use({ file: this.#files.file, map });
      this.#forget();
      return this.#refuse(new Refusal("This is a column map. Drop it together with its schedule."));
    }
    if (files.length === 1) return this.#use({ file: files[0] });
    if (files.length === 2 && map && sheet) return this.#use({ file: sheet, map });
    if (models.length === 1 && others.length === 1) return this.#use({ file: models[0], loads: others[0] });
    this.#forget();
    this.#refuse(new Refusal("Give one file, one schedule with its column map, or one IFC model with one table of loads."));
  }

  #picker(opener, input, take) {
    $(opener).onclick = () => $(input).click();
    $(input).onchange = ({ target }) => {
      const files = [...target.files];
      // Emptied, so that the same file can be chosen again after it is edited.
      target.value = "";
      if (files.length) take(files);
    };
  }

  #offerSample(name) {
    const path = `v1/examples/${encodeURIComponent(name)}`;
    const load = () =>
      fetchBlob({ path }).then(
        (blob) => this.take([new File([blob], `${name}.json`)]),
        (error) => showNote("No example", refusalBox("The example could not be loaded", error)),
      );
    const template = () => download({ path, query: { format: "xlsx" } }, `${name}.xlsx`);
    fill($("samples"), button("Try an example", load), button("Download a template", template));
  }

  #withdraw(message = "Checking…") {
    this.#latest.cancel();
    this.#picture.clear();
    this.#onShow = null;
    fill($("schedule"));
    fill($("schedule-exports"));
    fill($("schedule-status"), h("p.empty", message));
  }

  #forget() {
    this.#withdraw();
    this.#drafting.cancel();
    this.#files = this.#reading = this.#mapForm = null;
    this.#isMapEdited = false;
    fill($("column-map"));
    for (const id of ["schedule-bar", "choose-map", "choose-loads", "remove-loads", "model-options"]) $(id).hidden = true;
  }

  async #use({ file, loads, map }) {
    this.#forget();
    const reading = (this.#reading = Promise.all([file, loads, map].map((each) => each && snapshot(each))).catch(() => null));
    const copies = await reading;
    if (reading !== this.#reading) return;
    if (!copies) return this.#refuse(new Refusal("The file could not be opened."));
    this.#files = { file: copies[0], ...(loads && { loads: copies[1] }), ...(map && { [MAP]: copies[2] }) };
    $("schedule-name").textContent = file.name + (loads ? `, with the loads of ${loads.name}` : map ? `, with the map ${map.name}` : "");
    $("choose-map").hidden = !isSheet(file);
    $("schedule-bar").hidden = false;
    $("choose-loads").hidden = !isModel(file) || Boolean(loads);
    $("remove-loads").hidden = !loads;
    $("model-options").hidden = !isModel(file);
    this.#check();
  }

  #refuse(error, retry) {
    fill($("schedule-status"), refusalBox("Not checked", error, retry));
  }

  #check() {
    this.#withdraw();
    this.#drafting.cancel();
    const ruleset = this.editions.chosen;
    if (!ruleset.length) return this.#refuse(new Refusal("Choose at least one edition."));
    const options = Object.fromEntries(new FormData($("model-options")));
    const request = { path: "v1/check", query: { ruleset, detail: "summary", notices: "body", ...options }, files: this.#files };
    const answered = (answer) => {
      const errors = answer.results.flatMap((entry) => entry.errors ?? []);
      const isAnyChecked = answer.results.some((entry) => !entry.errors);
      this.#withMap({ errors, isAnyChecked, hasNotices: answer.notices?.length > 0 }, () => this.#show(request, options, answer));
    };
    const refused = (error) => {
      if (![400, 422].includes(error.status)) return this.#refuse(error, () => this.#check());
      this.#withMap({ errors: error.errors }, () => this.#refuse(error));
    };
    this.#latest.run(worded(request), answered, refused);
  }

  /** Shows a check's outcome, with the form for a map if the file has one or may need one. */
  #withMap({ errors, isAnyChecked, hasNotices }, show) {
    const { file, [MAP]: map } = this.#files;
    const withForm = () => {
      if (map) this.#mapForm.showErrors(errors);
      else this.#mapForm.element.open = errors.length > 0;
      // Without a map, the errors would only say that one is needed.
      if (map || isAnyChecked) show();
      else this.#withdraw("Nothing is checked yet. Fill in the form, and choose Check.");
    };
    if (this.#mapForm) return withForm();
    if (!isSheet(file) || !(map || errors.length || hasNotices)) return show();
    const drafted = (draft) => {
      if (!map && draft.columns.every((column) => column.is_standard)) return show();
      this.#mapForm = this.#formFor(draft, map?.name ?? fileName(`${stemOf(file)}-map`, "toml"), isAnyChecked);
      if (map && errors.length) this.#mapForm.summary.focus();
      withForm();
    };
    // If no table is found in the file, the check has said why.
    const refused = (error) => ([400, 404, 415].includes(error.status) ? show() : this.#refuse(error, () => this.#check()));
    this.#drafting.run({ path: "v1/column-map", files: this.#files }, drafted, refused);
  }

  #formFor(draft, name, hasMore) {
    const edited = () => {
      if (!this.#isMapEdited) this.#withdraw("The map has changed. Choose Check when it is filled in.");
      this.#isMapEdited = true;
    };
    const check = (map) => {
      this.#isMapEdited = false;
      this.#files = { file: this.#files.file, [MAP]: map };
      this.#check();
    };
    return new MapForm(draft, { name, saved: this.#files[MAP], hasMore, edited, check });
  }

  #show(request, options, { results, notices = [] }) {
    const { file } = request.files;
    const editions = request.query.ruleset.length;
    const rows = numbered(results, this.editions, editions);
    const total = rows.length ? rows.at(-1).index + 1 : 0;
    const told = notices.length > 0 && h("div.alert.notice", h("strong", "From reading the file"), h("ul", notices.map((text) => h("li", text))));
    if (!total) return fill($("schedule-status"), refusalBox("Not checked", new Refusal("No connection was found in the file.")), told);
    fill($("schedule-status"), h("p.muted", `${count(total, "connection")} under ${count(editions, "edition")}. Choose a name to see its working and assumptions.`), told);
    this.#onShow = { files: request.files, options, total };
    const open = (index, entry) => this.#open(index, entry);
    fill($("schedule"), scheduleTable(rows, open));
    this.#picture.show(request, rows, open);
    const formats = ["html", "pdf", "xlsx", "json", ...(isModel(file) ? ["bcf"] : [])];
    fill($("schedule-exports"), exportButtons(formats, () => ({ request, stem: stemOf(file) }), ["html", "pdf"]), request.files[MAP] && this.#mapForm?.saveButton());
  }

  async #open(index, entry) {
    const table = this.#onShow;
    $("schedule").setAttribute("aria-busy", "true");
    try {
      table.documents ??= fetchJson({ path: "v1/extract", query: table.options, files: table.files });
      const documents = await table.documents;
      if (table !== this.#onShow) return;
      if (documents.length !== table.total) throw new Refusal("The file's documents do not match its results.");
      // The result has the kind and the units in their proper spelling, which the file may not.
      this.openConnection({ ...structuredClone(documents[index]), kind: entry.kind, units: entry.units });
    } catch (error) {
      table.documents = null;
      showNote("Not opened", refusalBox("The connection could not be opened", error));
    } finally {
      $("schedule").removeAttribute("aria-busy");
    }
  }
}
