// Finds the way around the tree of declared keys.
import { t } from "../server.js";
import { isWithin, takeCodes } from "../values.js";

/** @param {KeyNode} node */
export const takesFile = (node) => node.members.some((member) => member.name === "file");

/**
 * The values and the lists of rows among some nodes, with their mappings flattened.
 * @param {KeyNode[]} nodes
 * @param {Path} base
 * @returns {Slot[]}
 */
export function slotsOf(nodes, base) {
  return nodes.flatMap((node) => {
    const path = [...base, node.name];
    const rows = node.columns.length > 0;
    const single =
      node.kind !== "section" && node.kind !== "rows" && !(node.kind === "text" && takesFile(node));
    return [
      ...(single ? [{ node, path, rows: false }] : []),
      ...(rows ? [{ node, path, rows }] : slotsOf(node.members, path)),
    ];
  });
}

/**
 * Of some slots, the one that a place lies most closely within.
 * @template {{ path: Path }} Holder
 * @param {Holder[]} slots
 * @param {Path} path
 * @returns {Holder | undefined}
 */
export const holderOf = (slots, path) =>
  slots
    .filter((slot) => isWithin(path, slot.path))
    .sort((a, b) => b.path.length - a.path.length)[0];

export class Keys {
  /** @param {FormPage[]} pages */
  constructor(pages) {
    this.pages = pages;
    this.all()
      .filter(({ node }) => node.takesCode)
      .forEach(({ node }) => takeCodes.add(node.name));
  }

  /** @param {Path} path */
  pageOf(path) {
    return this.pages.find((page) => page.nodes.some((node) => node.name === path[0]))?.id;
  }

  /**
   * The nodes along a path, for as far as it is declared.
   * @param {Path} path
   */
  along(path) {
    const found = [];
    let nodes = this.pages.flatMap((page) => page.nodes);
    for (const [index, step] of path.entries()) {
      const node = nodes.find((other) => other.name === step);
      if (node) {
        found.push(node);
        nodes = typeof path[index + 1] === "number" ? node.columns : node.members;
      } else if (typeof step === "string") {
        break;
      }
    }
    return found;
  }

  /**
   * A place's name, with its list and row if it is in one.
   * @param {Path} path
   */
  labelOf(path) {
    const nodes = this.along(path);
    const last = nodes.at(-1);
    const list = nodes.findLast((node) => node.columns.length > 0);
    const row = path.findLast((step) => typeof step === "number");
    if (!last || !list || row === undefined) {
      return last?.label;
    }
    const within = row < 0 ? list.label : t("row_of", list.label, row + 1);
    return last === list ? within : `${within} · ${last.label}`;
  }

  /** Every key that can be entered, with the names of what holds it. */
  all() {
    /**
     * @param {KeyNode[]} nodes
     * @param {string} base
     * @param {string[]} trail
     * @returns {{ node: KeyNode, place: string, trail: string[] }[]}
     */
    const list = (nodes, base, trail) =>
      nodes.flatMap((node) => {
        const place = base + node.name;
        const inner = node.label === node.name ? trail : [...trail, node.label];
        return place === node.path
          ? [
              ...(node.label === node.name ? [] : [{ node, place, trail }]),
              ...list(node.members, `${place}.`, inner),
              ...list(node.columns, `${place}[].`, inner),
            ]
          : [];
      });
    return this.pages.flatMap((page) => list(page.nodes, "", []));
  }
}
