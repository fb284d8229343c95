// Links into the manual, which the editor serves in the page's language.
import { h } from "./dom.js";
import { t } from "./server.js";

/** @param {string} address within one language's manual */
const target = (address) => ({
  href: `manual/${document.documentElement.lang}/${address}`,
  target: "manual",
});

/**
 * @param {string} address
 * @param {string} [subject] tells this link from the others, for a screen reader
 */
export const manualLink = (address, subject) =>
  h(
    "a",
    { ...target(address), class: "manual", "aria-label": subject && t("manual.on", subject) },
    t("manual"),
  );

/**
 * Tab passes over it, so that it goes from one field to the next.
 * @param {KeyNode} node
 */
export const keyLink = (node) =>
  h(
    "a",
    {
      ...target(node.reference ?? ""),
      class: "key-link",
      tabindex: -1,
      title: t("manual.on", node.label),
      "aria-label": t("manual.on", node.label),
    },
    "?",
  );
