// Downloads, and the request as a curl command.

import { address, fetchBlob, hasToken } from "./api.js";
import { button, h, showNote } from "./dom.js";
import { refusalBox } from "./format.js";

export function save(blob, name) {
  const url = URL.createObjectURL(blob);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const fileName = (stem, suffix) => `${String(stem ?? "").replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 80) || "connection"}.${suffix}`;

export async function download(request, name) {
  try {
    save(await fetchBlob(request), name);
  } catch (error) {
    showNote("Nothing was downloaded", refusalBox(`${name} could not be made`, error));
  }
}

const CONTROL = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** For a POSIX shell. The token is named and never written out. */
export function curl({ path, query, body, files }) {
  const lines = [`curl ${quoted(address(path, query))}`];
  if (hasToken()) lines.push('-H "Authorization: Bearer $FAYING_TOKEN"');
  if (body) {
    const plain = body.replace(CONTROL, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
    lines.push("-H 'Content-Type: application/json'", `--data-raw ${quoted(plain)}`);
  }
  for (const [field, file] of Object.entries(files ?? {})) {
    // The inner quotes are curl's own: without them, it reads a comma or a semicolon in the name as syntax.
    lines.push(`-F ${quoted(`${field}=@"${file.name.replace(CONTROL, "?").replace(/["\\]/g, "\\$&")}"`)}`);
  }
  return lines.join(" \\\n  ");
}

/** The command is shown as well, since a page that is not served over HTTPS or loopback has no clipboard. */
export async function copyCurl(request) {
  const command = curl(request);
  const isCopied = await navigator.clipboard?.writeText(command).then(() => true, () => false);
  const text = h("textarea.command", { readonly: true, rows: 10, "aria-label": "The curl command" }, command);
  showNote(isCopied ? "Copied to the clipboard" : "Copy this command", text);
  text.select();
}

/** A button for each format, and for each of `briefs` as a brief package. `current()` gives {request, stem} for what is on show. */
export function exportButtons(formats, current, briefs = []) {
  const fetchAs = (format, brief) => async ({ currentTarget }) => {
    if (currentTarget.hasAttribute("aria-busy")) return;
    const { request, stem } = current();
    const query = { ...request.query, detail: null, brief, ...(format === "json" ? {} : { format, notices: null }) };
    currentTarget.setAttribute("aria-busy", "true");
    await download({ ...request, query }, fileName(`${stem ?? "connection"}-${brief ? "brief" : "result"}`, format));
    currentTarget.removeAttribute("aria-busy");
  };
  const buttons = (names, brief) =>
    h("div.segments", names.map((name) => button(name.toUpperCase(), fetchAs(name, brief), { "aria-label": `Download ${brief ? "brief " : ""}${name.toUpperCase()}` })));
  const short = briefs.length > 0 && h("span.actions", { title: "Findings for an owner, and one sheet for each detail" }, h("span.caption", "Brief package"), buttons(briefs, "yes"));
  return [short, h("span.actions", h("span.caption", "Download"), buttons(formats)), button("Copy as curl", () => copyCurl(current().request))];
}
