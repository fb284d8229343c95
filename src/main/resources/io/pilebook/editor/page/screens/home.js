import { dialog, labelled, toast } from "../dialogs.js";
import { button, fill, h, icon } from "../dom.js";
import { ask, t } from "../server.js";
import { badge, frame, linkTo } from "./frame.js";
import { remember } from "./projects.js";

/**
 * A project's designs with their verdicts, and the starters.
 * @param {Start} program
 * @param {string} project
 * @param {AbortSignal} signal
 */
export async function homeScreen(program, project, signal) {
  const listing = await ask("designs", { project });
  remember(listing);
  const rows = listing.designs.map((design) => designRow({ project, design }));
  void (async () => {
    for (const row of rows) {
      if (!signal.aborted) {
        await row.calculate();
      }
    }
  })();
  const headings = ["design", "type", "governing", "ratio", "verdict"];
  return frame(program, listing.title, [
    program.mayChoose && h("a", { class: "back", href: "#" }, icon("back"), t("project.other")),
    h("h1", {}, listing.title),
    h("p", { class: "lead" }, listing.folder),
    h("h2", {}, t("design.new")),
    rows.length === 0 && h("p", { class: "muted" }, t("design.first")),
    h(
      "div",
      { class: "tiles starters" },
      program.starters.map((starter) =>
        button(
          [icon("plus"), h("b", {}, starter.label), h("span", {}, starter.about)],
          () => begin(project, starter),
          "tile",
        ),
      ),
    ),
    rows.length > 0 && h("h2", {}, t("designs", rows.length)),
    rows.length > 0 &&
      h(
        "table",
        { class: "plain designs card" },
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            headings.map((key) => h("th", { scope: "col" }, t(`column.${key}`))),
            h("td"),
          ),
        ),
        h(
          "tbody",
          {},
          rows.map((row) => row.element),
        ),
      ),
  ]);
}

/** @param {{ project: string, design: string }} address */
function designRow(address) {
  const title = h("a", { href: linkTo(address) }, address.design);
  const [type, governing, ratio, verdict] = [h("td"), h("td"), h("td"), h("td")];
  return {
    element: h(
      "tr",
      {},
      h("th", { scope: "row" }, title, h("span", { class: "muted" }, address.design)),
      [type, governing, ratio, verdict],
      h(
        "td",
        {},
        button(t("design.copy"), () => copy(address, title.textContent ?? "")),
      ),
    ),
    async calculate() {
      const summary = await ask("summary", address).catch(() => null);
      fill(title, summary?.title ?? address.design);
      fill(
        type,
        summary?.plainPage && summary.verdict !== "ERROR" ? t("design.page") : summary?.type,
      );
      fill(governing, summary?.governing?.title);
      fill(ratio, summary?.governing?.ratio);
      fill(verdict, badge(summary?.verdict ?? "ERROR"));
    },
  };
}

/**
 * @param {string} project
 * @param {Start["starters"][number]} starter
 */
async function begin(project, starter) {
  const made = await askTitle(`${t("design.new")}: ${starter.label}`, "", project, (title) =>
    ask("new-design", { project, starter: starter.id, title }),
  );
  if (made) {
    toast(t("design.example"));
  }
}

/**
 * @param {{ project: string, design: string }} address
 * @param {string} original
 */
const copy = (address, original) =>
  askTitle(t("design.copy"), t("design.copy.title", original), address.project, (title) =>
    ask("copy", { ...address, title }),
  );

/**
 * @param {string} heading
 * @param {string} value
 * @param {string} project
 * @param {(title: string) => Promise<string>} make
 */
function askTitle(heading, value, project, make) {
  const title = h("input", {
    value,
    required: true,
    maxlength: 200,
    placeholder: t("design.title.example"),
  });
  return dialog(heading, [labelled(t("design.title"), title)], {
    ok: t("create"),
    accept: async () => {
      location.hash = linkTo({ project, design: await make(title.value) });
    },
  });
}
