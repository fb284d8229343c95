import { attempt, dialog, faultList, faultsOf, labelled } from "../dialogs.js";
import { button, fill, h, icon, isComposing } from "../dom.js";
import { ask, t } from "../server.js";
import { frame, linkTo } from "./frame.js";

const MOST_RECENT = 8;

/** @returns {{ title: string, folder: string }[]} */
const recent = () => JSON.parse(localStorage.getItem("recent") ?? "[]");

/** @param {{ title: string, folder: string }} project */
export function remember({ title, folder }) {
  const others = recent().filter((other) => other.folder !== folder);
  localStorage.setItem(
    "recent",
    JSON.stringify([{ title, folder }, ...others].slice(0, MOST_RECENT)),
  );
}

/**
 * Asks for a project, when the editor was started outside any.
 * @param {Start} program
 */
export async function projectsScreen(program) {
  const documents = await ask("folders");
  const known = recent();
  for (const { name, path, project } of documents.folders) {
    if (project && !known.some((other) => other.folder === path)) {
      known.push({ title: name, folder: path });
    }
  }
  /**
   * @param {"plus" | "folder"} picture
   * @param {string} key
   * @param {() => unknown} action
   */
  const tile = (picture, key, action) =>
    button([icon(picture), h("b", {}, t(key)), h("span", {}, t(`${key}.about`))], action, "tile");
  return frame(program, t("welcome"), [
    h("h1", {}, t("welcome")),
    h("p", { class: "lead" }, t("welcome.about")),
    h(
      "div",
      { class: "tiles" },
      tile("plus", "project.new", () => create(documents.path)),
      tile("folder", "project.open", () => browse(documents.path)),
    ),
    known.length > 0 && h("h2", {}, t("project.recent")),
    known.length > 0 &&
      h(
        "ul",
        { class: "folders card" },
        known.map(({ title, folder }) =>
          h(
            "li",
            {},
            button([icon("folder"), h("b", {}, title), h("span", { class: "muted" }, folder)], () =>
              attempt(t("cannot_open"), () => open(folder)),
            ),
          ),
        ),
      ),
  ]);
}

/** @param {string} folder */
async function open(folder) {
  location.hash = linkTo({ project: await ask("open-project", { folder }) });
}

/** @param {string} folder */
function create(folder) {
  const name = h("input", {
    required: true,
    placeholder: t("project.name.example"),
    maxlength: 200,
  });
  const picker = folderPicker(folder);
  return dialog(
    t("project.new"),
    [labelled(t("project.name"), name), ...picker.content(t("project.place"))],
    {
      ok: t("create"),
      accept: async () => {
        const project = await ask("new-project", { folder: picker.folder(), title: name.value });
        location.hash = linkTo({ project });
      },
    },
  );
}

/** @param {string} folder */
function browse(folder) {
  const picker = folderPicker(folder);
  return dialog(t("project.open"), picker.content(t("project.folder")), {
    ok: t("open"),
    accept: () => open(picker.folder()),
  });
}

/**
 * A browser never tells a page the path of a folder, so the server lists them.
 * @param {string} first
 */
function folderPicker(first) {
  const path = h("input", { value: first, spellcheck: "false" });
  const places = h("div", { class: "chips" });
  const list = h("ul", { class: "folders picker" });
  const trouble = h("div", { role: "alert" });
  /** @param {Folder} folder */
  const entry = (folder) =>
    button(
      [icon("folder"), folder.name, folder.project && h("span", { class: "tag" }, t("project"))],
      () => go(folder.path),
    );
  /** @param {string} folder */
  async function go(folder) {
    try {
      const { parent, ...shown } = await ask("folders", { folder });
      path.value = shown.path;
      fill(trouble);
      fill(
        places,
        shown.places.map((place) => button(place.name, () => go(place.path), "chip")),
      );
      fill(
        list,
        parent &&
          h(
            "li",
            {},
            button([icon("up"), t("project.up")], () => go(parent)),
          ),
        shown.folders.map((child) => h("li", {}, entry(child))),
      );
    } catch (failure) {
      fill(trouble, faultList(faultsOf(failure)));
    }
  }
  path.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !isComposing(event)) {
      event.preventDefault();
      void go(path.value);
    }
  });
  void go(first);
  return {
    folder: () => path.value,
    content: (/** @type {string} */ label) => [labelled(label, path), trouble, places, list],
  };
}
