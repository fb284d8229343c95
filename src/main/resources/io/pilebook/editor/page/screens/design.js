import { attempt, dialog, faultList, gathered, toast } from "../dialogs.js";
import { button, fill, h, icon, redraw } from "../dom.js";
import { dropAnywhere } from "../form/files.js";
import { Keys } from "../form/keys.js";
import { formPage } from "../form/page.js";
import { searchBox } from "../form/search.js";
import { manualLink } from "../manual.js";
import { t } from "../server.js";
import { Session } from "../session.js";
import { differences, pathOf, placeOf } from "../values.js";
import { findShortest, previewPdf } from "./commands.js";
import { savePdf } from "./downloads.js";
import { languageButton, linkTo } from "./frame.js";
import { resultsPanel } from "./results.js";
import { bodyPane, sourcePane } from "./text.js";

/** @import { Change } from "../session.js" */

const POLL = 1500;

/**
 * One design: its form, text and source, beside the results.
 * @param {Start} program
 * @param {{ project: string, design: string }} address
 * @param {AbortSignal} signal
 */
export async function designScreen(program, address, signal) {
  const session = await Session.open(address);
  const keys = new Keys(program.form);
  const [body, source] = [bodyPane(session), sourcePane(session)];
  const pages = new Map(program.form.map((page) => [page.id, formPage(page, session)]));
  /** @type {Map<string, { element: HTMLElement, update(): void }>} */
  const panes = new Map(pages);
  panes.set("text", body).set("source", source);
  const tabs = [...panes.keys()].map((id) => {
    const count = h("span", { class: "count" });
    const element = button([t(`tab.${id}`), count], () => open(id), "tab");
    element.value = id;
    return { id, count, element };
  });
  const results = resultsPanel(session, keys, reveal);
  const title = h("h1");
  const saved = h("span", { class: "saved", role: "status" });
  const banner = h("div", { role: "alert" });
  const desk = h("div", { class: "desk" });
  const undo = stepButton("undo");
  const redo = stepButton("redo");
  const memory = `tab ${JSON.stringify(address)}`;
  let current = sessionStorage.getItem(memory) ?? "general";

  /** @param {"undo" | "redo"} action */
  function stepButton(action) {
    const onclick = () => attempt(t(action), () => session.perform(action));
    const label = t(action);
    return h(
      "button",
      { type: "button", class: "quiet", title: label, "aria-label": label, onclick },
      icon(action),
    );
  }

  /** @param {Fault} fault */
  const tabOf = (fault) =>
    fault.bodyLine ? "text" : (keys.pageOf(pathOf(fault.place ?? "")) ?? "source");

  /** @param {string} id */
  async function open(id) {
    // The form must not start from inputs that the source has just changed, nor the other way round.
    if (id === "source" || current === "source") {
      await session.save();
    }
    current = id;
    sessionStorage.setItem(memory, id);
    update();
  }

  /** @param {Fault} fault */
  async function reveal(fault) {
    const id = session.state.inputs ? tabOf(fault) : "source";
    await open(id);
    if (id === "source") {
      source.showLine(fault.file ? 1 : (fault.line ?? 1));
    } else if (id === "text") {
      body.showLine(fault.bodyLine ?? 1);
    } else {
      pages.get(id)?.reveal(pathOf(fault.place ?? ""));
    }
  }

  function update() {
    const { state, failure } = session;
    current = state.inputs ? current : "source";
    const pane = panes.get(current);
    if (desk.firstChild !== pane?.element) {
      fill(desk, pane?.element).scrollTop = 0;
    }
    pane?.update();
    for (const { id, element, count } of tabs) {
      const faults = gathered(state.errors).filter((f) => tabOf(f) === id);
      element.setAttribute("aria-current", String(id === current));
      element.disabled = !state.inputs && id !== "source";
      count.textContent = faults.length > 0 ? String(faults.length) : "";
    }
    title.textContent = state.results.title;
    document.title = `${state.results.title} – Pilebook`;
    saved.dataset.state = failure ? "failed" : session.isSaved ? "saved" : "saving";
    saved.textContent = t(`save.${saved.dataset.state}`);
    undo.disabled = !state.canUndo;
    redo.disabled = !state.canRedo;
    redraw(
      banner,
      failure?.faults ?? null,
      () => failure && failureBanner(session, failure.faults),
    );
    results.update();
  }

  session.addEventListener("update", update, { signal });
  watch(session, keys, signal);
  shortcuts(session, { z: undo, y: redo }, signal);
  dropAnywhere(session, keys, () => current, reveal, signal);
  update();

  return h(
    "div",
    { class: "design" },
    h(
      "header",
      { class: "bar" },
      h(
        "a",
        { class: "back", href: linkTo({ project: address.project }) },
        icon("back"),
        t("design.list"),
      ),
      title,
      saved,
      h("span", { class: "spacer" }),
      undo,
      redo,
      manualLink("index.html"),
      languageButton(program),
      button([icon("ruler"), t("size")], () => findShortest(session, reveal)),
      button([icon("eye"), t("pdf.preview")], () => previewPdf(session)),
      button([icon("download"), t("pdf.save")], () => savePdf(session), "primary"),
    ),
    h(
      "main",
      {},
      h(
        "nav",
        { class: "tabs", "aria-label": t("tabs") },
        tabs.map((tab) => tab.element),
        searchBox(keys, (place) => reveal({ message: "", place })),
      ),
      banner,
      desk,
    ),
    results.element,
  );
}

/**
 * @param {Session} session
 * @param {Fault[]} faults
 */
const failureBanner = (session, faults) =>
  h(
    "div",
    { class: "banner" },
    faultList(faults),
    button(t("save.retry"), () => session.save()),
    button(t("save.discard"), () => session.discard()),
  );

const isTyping = () => document.querySelector("[data-dirty], dialog") !== null;

/**
 * Follows the file on disk, and says so when the page and the file part ways.
 * @param {Session} session
 * @param {Keys} keys
 * @param {AbortSignal} signal
 */
function watch(session, keys, signal) {
  /** @param {boolean} always */
  async function look(always) {
    if (!document.hidden && !isTyping() && (await session.refresh(always).catch(() => false))) {
      toast(t("reloaded"));
    }
  }
  const timer = setInterval(() => look(false), POLL);
  signal.addEventListener("abort", () => {
    clearInterval(timer);
    void session.save();
  });
  addEventListener("focus", () => look(true), { signal });
  addEventListener(
    "beforeunload",
    (event) => {
      if (!session.isSaved || document.querySelector("[data-dirty]")) {
        event.preventDefault();
      }
    },
    { signal },
  );
  let { charset } = session.state;
  session.addEventListener("update", () => {
    if (charset !== session.state.charset && session.state.canUndo) {
      toast(t("converted", session.state.charset));
    }
    ({ charset } = session.state);
  });
  session.addEventListener("conflict", (event) => {
    const { lost, before } = /** @type {CustomEvent<{ lost: Change, before: DesignState }>} */ (
      event
    ).detail;
    const entries = differences(before.inputs ?? {}, lost.inputs).map(
      ([path, value]) => `${keys.labelOf(path) ?? placeOf(path)}: ${value}`,
    );
    const kept = [...entries, lost.body ?? "", lost.text ?? ""].join("\n").trim();
    void dialog(t("changed_elsewhere"), [
      h("p", {}, t("changed_elsewhere.about")),
      kept &&
        h("textarea", { readonly: true, rows: 6, "aria-label": t("changed_elsewhere.lost") }, kept),
    ]);
  });
}

/**
 * Text that is still being typed has the browser's own undo. Keys go by their place on the
 * keyboard, since they give other letters in Korean.
 * @param {Session} session
 * @param {{ z: HTMLButtonElement, y: HTMLButtonElement }} buttons
 * @param {AbortSignal} signal
 */
function shortcuts(session, buttons, signal) {
  addEventListener(
    "keydown",
    async (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) {
        return;
      } else if (event.code === "KeyS") {
        event.preventDefault();
        document.activeElement?.dispatchEvent(new Event("change"));
        toast(t("save.automatic"));
        await session.save();
      } else if (
        (event.code === "KeyZ" || event.code === "KeyY") &&
        !isTyping() &&
        !(event.target instanceof HTMLTextAreaElement)
      ) {
        event.preventDefault();
        await session.save();
        (event.code === "KeyY" || event.shiftKey ? buttons.y : buttons.z).click();
      }
    },
    { signal },
  );
}
