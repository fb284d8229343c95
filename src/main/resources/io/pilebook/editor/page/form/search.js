import { h, icon, isComposing } from "../dom.js";
import { Menu } from "../menu.js";
import { t } from "../server.js";

/** @import { Keys } from "./keys.js" */

const MOST_FOUND = 30;

/** @param {string} text */
const fold = (text) => text.toLowerCase().replace(/\s/g, "");

/**
 * Finds any key by its name, even one that the form does not show for this design.
 * @param {Keys} keys
 * @param {(place: string) => unknown} reveal
 */
export function searchBox(keys, reveal) {
  const input = h("input", {
    type: "search",
    "aria-label": t("search"),
    placeholder: t("search"),
    autocomplete: "off",
  });
  const menu = new Menu(input);
  const places = new Set(keys.all().map(({ place }) => place));
  // A key that a footing repeats is found where the design has it.
  const all = keys
    .all()
    .filter(({ place }) => !places.has(/^\w+\[\]\.(\w+\W.*)/.exec(place)?.[1] ?? ""));
  input.addEventListener("input", () => {
    const wanted = fold(input.value);
    const named = all.filter(({ node }) => fold(node.label).includes(wanted));
    const others = all.filter(({ node, trail }) =>
      fold(`${node.path} ${trail} ${node.help}`).includes(wanted),
    );
    const items = [...new Set([...named, ...others])]
      .slice(0, MOST_FOUND)
      .map(({ node, place, trail }) => ({
        label: node.label,
        note: trail.join(" › "),
        pick() {
          input.value = "";
          reveal(place);
        },
      }));
    if (wanted) {
      menu.open(
        items.length > 0 ? items : [{ label: t("search.none"), pick() {} }],
        input.getBoundingClientRect(),
      );
    } else {
      menu.close();
    }
  });
  input.addEventListener("keydown", (event) => isComposing(event) || menu.handle(event));
  return h("div", { class: "search" }, icon("search"), input);
}
