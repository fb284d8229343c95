import { dialog } from "../dialogs.js";
import { button, h } from "../dom.js";
import { manualLink } from "../manual.js";
import { ask, t } from "../server.js";

/** @import { Child } from "../dom.js" */

/** @param {{ project?: string, design?: string }} address */
export const linkTo = (address) => `#${new URLSearchParams(address)}`;

/** @param {Start} program */
export const languageButton = (program) =>
  h(
    "button",
    {
      type: "button",
      class: "quiet",
      lang: program.lang === "ko" ? "en" : "ko",
      onclick: () => dispatchEvent(new Event("language")),
    },
    program.lang === "ko" ? "English" : "한국어",
  );

/** @param {Headline["verdict"]} verdict */
export const badge = (verdict) => h("span", { class: `badge ${verdict}` }, t(`verdict.${verdict}`));

/**
 * A screen of one column under the program's bar.
 * @param {Start} program
 * @param {string} title
 * @param {Child[]} content
 */
export function frame(program, title, content) {
  document.title = `${title} – Pilebook`;
  return h(
    "div",
    {},
    h(
      "header",
      { class: "bar" },
      h("a", { class: "brand", href: "#" }, h("img", { src: "icon.svg", alt: "" }), "Pilebook"),
      h("span", { class: "version" }, program.version),
      h("span", { class: "spacer" }),
      manualLink("index.html"),
      languageButton(program),
      button(t("quit"), quit, "quiet"),
    ),
    h("main", { class: "column" }, content),
  );
}

async function quit() {
  const content = [h("p", {}, t("quit.ask"))];
  if (await dialog(t("quit"), content, { ok: t("quit"), accept: () => ask("quit") })) {
    dispatchEvent(new Event("quit"));
  }
}
