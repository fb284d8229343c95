// Files that are dropped or chosen. They are copied beside the design, which then names them.
import { attempt, dialog, toast } from "../dialogs.js";
import { h } from "../dom.js";
import { t } from "../server.js";
import { get, isEntries, pathOf, shortFor } from "../values.js";
import { dropGround } from "./ground.js";
import { takesFile } from "./keys.js";

/** @import { Session } from "../session.js" */
/** @import { Keys } from "./keys.js" */

export const TABLES = ".xlsx,.xlsm,.xls,.csv,.tsv,.txt,.ags,.gef";
const MOST_MEGABYTES = 20;

/**
 * @param {string} accept
 * @param {(files: File[]) => unknown} take
 */
export function chooseFiles(accept, take) {
  document.getElementById("chooser")?.remove();
  const input = h("input", { id: "chooser", type: "file", accept, multiple: true, hidden: true });
  input.addEventListener("change", () => input.files?.length && take([...input.files]));
  document.body.appendChild(input).click();
}

/**
 * @param {HTMLElement} target
 * @param {(files: File[]) => unknown} take
 * @param {AbortSignal} [signal]
 */
export function onFileDrop(target, take, signal) {
  /** @param {boolean} over */
  const mark = (over) => (/** @type {DragEvent} */ event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      target.classList.toggle("dropping", over);
    }
  };
  target.addEventListener("dragover", mark(true), { signal });
  target.addEventListener("dragleave", mark(false), { signal });
  target.addEventListener(
    "drop",
    (event) => {
      target.classList.remove("dropping");
      if (event.dataTransfer?.files.length && !event.defaultPrevented) {
        event.preventDefault();
        take([...event.dataTransfer.files]);
      }
    },
    { signal },
  );
}

/**
 * @param {File[]} files
 * @returns {Promise<Upload[]>}
 */
export async function uploadsOf(files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(t("file.too_large", MOST_MEGABYTES));
  }
  /** @type {(file: File) => Promise<Upload>} */
  const read = (file) =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () =>
        resolve({ name: file.name, content: String(reader.result).split("base64,")[1] ?? "" });
      reader.onerror = () => reject(new Error(t("file.unreadable", file.name)));
      reader.readAsDataURL(file);
    });
  return Promise.all(files.map(read));
}

/**
 * Resolves to the paths by which the design names the files.
 * @param {Session} session
 * @param {File[]} files
 */
export const store = async (session, files) =>
  session.ask("store", { files: await uploadsOf(files) });

/**
 * Makes a list read its rows from a file.
 * @param {{ path: Path }} slot
 * @param {Session} session
 * @param {File[]} files
 */
export const linkFile = ({ path }, session, files) =>
  attempt(t("file.failed"), async () => {
    if (files.length > 1) {
      throw new Error(t("file.one"));
    }
    const [file = ""] = await store(session, files);
    const before = get(session.inputs, path);
    const linked = isEntries(before) || shortFor("", before);
    session.set(linked ? [...path, "file"] : path, linked ? file : { file });
    if (path.length === 1 && path[0] === "footings") {
      // The reactions are now the loads.
      session.set(["loads"], undefined);
      session.set(["load_cases"], undefined);
    }
    toast(t("file.linked", file));
  });

/**
 * A file that is dropped on no list in particular goes to the ground on that tab. Elsewhere the
 * engineer says what it holds.
 * @param {Session} session
 * @param {Keys} keys
 * @param {() => string} tab
 * @param {(fault: Fault) => unknown} reveal
 * @param {AbortSignal} signal
 */
export function dropAnywhere(session, keys, tab, reveal, signal) {
  const targets = keys.all().filter(({ node, trail }) => takesFile(node) && trail.length === 0);

  /** @param {File[]} files */
  async function choose(files) {
    const here = targets.filter(({ place }) => keys.pageOf([place]) === tab());
    if (here.length === 1) {
      return here[0];
    }
    const first = here[0] ?? targets[0];
    const radios = targets.map((target) =>
      h("input", { type: "radio", name: "holds", checked: target === first }),
    );
    const accepted = await dialog(
      t("file.which"),
      [
        h("p", { class: "muted" }, files.map((file) => file.name).join(", ")),
        ...targets.map(({ node }, index) =>
          h("label", { class: "option" }, radios[index], node.label),
        ),
      ],
      { ok: t("file.use") },
    );
    return accepted ? targets[radios.findIndex((radio) => radio.checked)] : undefined;
  }

  onFileDrop(
    document.body,
    async (files) => {
      const target =
        session.state.inputs && !document.querySelector("dialog") && (await choose(files));
      if (target) {
        await reveal({ message: "", place: target.place });
        await (target.place === "ground"
          ? dropGround(session, files)
          : linkFile({ path: pathOf(target.place) }, session, files));
      }
    },
    signal,
  );
}
