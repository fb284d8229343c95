import { faultList } from "../dialogs.js";
import { h, newId, redraw } from "../dom.js";
import { manualLink } from "../manual.js";
import { t } from "../server.js";
import { get, isWithin, pathOf } from "../values.js";
import { groundFiles } from "./ground.js";
import { slotGroup } from "./group.js";
import { slotsOf } from "./keys.js";

/** @import { Session } from "../session.js" */

/**
 * One tab of the form: a card for its single values, and one for each section or list.
 * @param {FormPage} page
 * @param {Session} session
 */
export function formPage({ id, nodes }, session) {
  const singles = nodes.filter((node) => node.members.length + node.columns.length === 0);
  const cards = [
    ...(singles.length > 0 ? [card(t(`tab.${id}.card`), singles, session)] : []),
    ...nodes
      .filter((node) => !singles.includes(node))
      .map((node) => card(node.label, [node], session)),
  ];
  return {
    element: h(
      "div",
      { class: "cards" },
      h("p", { class: "intro" }, t(`tab.${id}.about`)),
      cards.map((own) => own.element),
    ),
    update: () => cards.forEach((own) => own.update()),
    /** @param {Path} path */
    reveal: (path) => cards.find((own) => own.holds(path))?.reveal(path),
  };
}

/**
 * @param {string} title
 * @param {KeyNode[]} nodes
 * @param {Session} session
 */
function card(title, nodes, session) {
  const section = nodes.length === 1 ? nodes[0] : undefined;
  const hasSwitch = section?.kind === "section" && section.columns.length === 0 && !section.passive;
  const place = [section?.name ?? ""];
  const files = section?.path === "ground" ? groundFiles(session) : null;
  const group = slotGroup(slotsOf(nodes, []), session, {
    titled: section,
    onShow: update,
    quiet: files?.shows,
  });
  const faults = h("div");
  const unused = h("p", { class: "help" });
  const toggle = h("input", { type: "checkbox", role: "switch" });
  const body = h("div", {}, files?.element, faults, group.element, unused);
  const id = newId();
  const element = h(
    "section",
    { class: "card", "aria-labelledby": id, "data-section": section?.name },
    h(
      "div",
      { class: "card-head" },
      h("h2", { id }, title),
      section?.manual && manualLink(section.manual, title),
      hasSwitch && h("label", { class: "switch" }, toggle, t("include")),
    ),
    body,
  );
  let asked = false;
  /** What a switch took away, to give back if it is switched on again. @type {Value} */
  let removed = {};
  if (hasSwitch) {
    session.switches.add(section.name);
    toggle.setAttribute("aria-label", `${t("include")}: ${title}`);
    toggle.addEventListener("change", () => {
      removed = get(session.inputs, place) ?? removed;
      asked = false;
      session.set(place, toggle.checked ? removed : undefined);
    });
  }
  /** @param {Path} path */
  const holds = (path) => nodes.some((node) => isWithin(path, [node.name]));

  function update() {
    const own = session.state.errors.filter((fault) => holds(pathOf(fault.place ?? "")));
    toggle.checked = get(session.inputs, place) !== undefined;
    body.hidden = hasSwitch && !toggle.checked && !asked && own.length === 0;
    const { unclaimed, count } = group.update(own);
    files?.update();
    redraw(faults, unclaimed, () => faultList(unclaimed));
    unused.hidden = count > 0;
    unused.textContent = t(session.state.errors.length > 0 ? "unused.yet" : "unused");
    element.hidden = count + unclaimed.length === 0 && !hasSwitch;
  }

  return {
    element,
    update,
    holds,
    /** @param {Path} path */
    reveal(path) {
      asked = true;
      const target = group.reveal(path) ?? element;
      target.scrollIntoView({ block: target.offsetHeight > 400 ? "nearest" : "center" });
      target.animate({ boxShadow: ["0 0 0 6px #ffd75e", "0 0 0 6px transparent"] }, 1600);
    },
  };
}
