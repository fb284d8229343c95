// The engineer's own text, and the whole file as it is stored.
import { attempt, faultList } from "../dialogs.js";
import { button, h, redraw } from "../dom.js";
import { chooseFiles, onFileDrop, store } from "../form/files.js";
import { parseTable } from "../grid/clipboard.js";
import { t } from "../server.js";

/** @import { Session } from "../session.js" */

/**
 * @param {Session} session
 * @param {"body" | "text"} part
 * @param {string} label
 */
function textArea(session, part, label) {
  const area = h("textarea", { class: part, "aria-label": label, spellcheck: "false" });
  area.addEventListener("input", () => session.type(part, area.value));
  const show = () => {
    if (area.value !== session[part]) {
      const caret = area.selectionStart;
      area.value = session[part];
      area.setSelectionRange(caret, caret);
    }
  };
  /** @param {number} line */
  const showLine = (line) => {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = (area.scrollHeight * (line - 1)) / lines.length - area.clientHeight / 2;
  };
  return { area, show, showLine };
}

/** @param {string[][]} rows */
function markdownTable([headings = [], ...rows]) {
  const line = (/** @type {string[]} */ cells) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  return `\n\n${[headings, headings.map(() => "---"), ...rows].map(line).join("")}\n`;
}

/** @param {Session} session */
export function bodyPane(session) {
  const { area, show, showLine } = textArea(session, "body", t("tab.text"));
  const values = h("select", { "aria-label": t("text.value") });
  const faults = h("div");

  /** This way the browser's own undo takes it back. @param {string} text */
  function insert(text) {
    area.focus();
    document.execCommand("insertText", false, text);
  }
  const selected = () => area.value.slice(area.selectionStart, area.selectionEnd);
  /** @param {string} mark */
  function startLines(mark) {
    const start = area.value.slice(0, area.selectionStart).lastIndexOf("\n") + 1;
    area.setSelectionRange(start, area.selectionEnd);
    insert(selected().replace(/^/gm, mark));
  }
  /** @param {File[]} files */
  const addPictures = (files) =>
    attempt(t("file.failed"), async () => {
      for (const path of await store(session, files)) {
        insert(`\n\n![${t("text.caption")}](<${path}>)\n\n`);
      }
    });

  values.addEventListener("change", () => {
    insert(`{{ ${values.value} }}`);
    values.value = "";
  });
  area.addEventListener("paste", (event) => {
    const rows = parseTable(event.clipboardData?.getData("text/plain") ?? "");
    const width = rows[0]?.length ?? 0;
    const files = [...(event.clipboardData?.files ?? [])];
    if (rows.length > 1 && width > 1 && rows.every((row) => row.length === width)) {
      event.preventDefault();
      insert(markdownTable(rows));
    } else if (files.length > 0 && rows.length === 0) {
      event.preventDefault();
      void addPictures(files);
    }
  });
  onFileDrop(area, addPictures);
  const blank = [
    [t("text.item"), t("text.content")],
    ["", ""],
  ];
  return {
    element: h(
      "section",
      { class: "card pane" },
      h("h2", {}, t("tab.text")),
      h("p", { class: "help" }, t("text.about")),
      h(
        "div",
        { class: "tools" },
        button(t("text.heading"), () => startLines("## ")),
        button(t("text.bold"), () => insert(`**${selected().trim() || t("text.bold")}**`)),
        button(t("text.list"), () => startLines("- ")),
        button(t("text.table"), () => insert(markdownTable(blank))),
        button(t("text.picture"), () => chooseFiles(".png,.jpg,.jpeg,.svg", addPictures)),
        values,
      ),
      area,
      faults,
    ),
    showLine,
    update() {
      show();
      const { results, errors } = session.state;
      const own = errors
        .filter((fault) => fault.bodyLine)
        .map((fault) => ({ ...fault, file: t("tab.text"), line: fault.bodyLine }));
      redraw(faults, own, () => faultList(own));
      redraw(values, results.values, () => [
        h("option", { value: "" }, t("text.value")),
        ...Object.entries(results.values).map(([id, { label, value }]) =>
          h("option", { value: id }, `${label} = ${value}`),
        ),
      ]);
    },
  };
}

/** @param {Session} session */
export function sourcePane(session) {
  const { area, show, showLine } = textArea(session, "text", t("tab.source"));
  const numbers = h("pre", { class: "line-numbers", "aria-hidden": "true" });
  const about = h("p", { class: "help" });
  const faults = h("div");
  area.wrap = "off";
  area.addEventListener("scroll", () => (numbers.scrollTop = area.scrollTop));
  return {
    element: h(
      "section",
      { class: "card pane" },
      h("h2", {}, session.address.design),
      about,
      h("div", { class: "source" }, numbers, area),
      faults,
    ),
    update() {
      show();
      const { errors, inputs } = session.state;
      const own = errors.map((fault) => ({ ...fault, file: fault.file ?? t("tab.source") }));
      const wrong = new Set(errors.filter((fault) => !fault.file).map((fault) => fault.line));
      const count = area.value.split("\n").length;
      about.textContent = t(inputs ? "source.about" : "source.broken");
      redraw(faults, own, () => faultList(own));
      redraw(numbers, [count, [...wrong]], () =>
        Array.from({ length: count }, (_, i) =>
          wrong.has(i + 1) ? h("mark", {}, `${i + 1}\n`) : `${i + 1}\n`,
        ),
      );
    },
    showLine,
  };
}
