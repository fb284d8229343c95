import { attempt } from "../dialogs.js";
import { h, isComposing } from "../dom.js";
import { choiceOf } from "../form/entry.js";
import { Menu } from "../menu.js";
import { t } from "../server.js";
import { drawCells, ROW_HEIGHT } from "./cells.js";
import { parseTable, printTable } from "./clipboard.js";
import { paste } from "./paste.js";

/** @import { Sheet } from "./sheet.js" */

const PAGE = 10;
const ARROW_WIDTH = 26;

/** @type {Record<string, [number, number] | undefined>} */
const MOVES = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/**
 * A sheet with a spreadsheet's mouse and keys. One real input lies over the current cell and
 * always has the focus, so the first key of a Hangul syllable reaches the input method. A grid
 * that makes its editor on that key loses it.
 */
export class Grid {
  row = 0;
  column = 0;
  /** The far corner of the selection. */
  #end = { row: 0, column: 0 };
  /** While `typing` the arrows leave the cell; while `editing` they move in its text. */
  #mode = /** @type {"ready" | "typing" | "editing"} */ ("ready");
  /** Where a run of Tabs began, for Enter to return to. */
  #tabbedFrom = -1;
  #escaped = false;
  #sheet;
  #onMove;
  #table = h("table");
  #input = h("input", { class: "cell", autocomplete: "off", spellcheck: "false" });
  #menu = new Menu(this.#input);
  element = h("div", { class: "grid" }, this.#table, this.#input);

  /**
   * @param {Sheet} sheet
   * @param {() => void} onMove called when another row becomes the current one
   */
  constructor(sheet, onMove) {
    this.#sheet = sheet;
    this.#onMove = onMove;
    const input = this.#input;
    this.#table.setAttribute("aria-label", sheet.slot.node.label);
    this.#table.addEventListener("mousedown", (event) => this.#press(event));
    this.#table.addEventListener("contextmenu", (event) => this.#showRowMenu(event));
    this.element.addEventListener("scroll", () => this.draw());
    input.addEventListener("keydown", (event) => this.#key(event));
    input.addEventListener("compositionstart", () => this.#begin("typing"));
    input.addEventListener("input", () => this.#begin("typing"));
    input.addEventListener("focus", () => this.draw());
    input.addEventListener("blur", () => this.#commit());
    input.addEventListener("copy", (event) => this.#copy(event));
    input.addEventListener("cut", (event) => this.#copy(event) && this.#fill(() => ""));
    input.addEventListener("paste", (event) => this.#paste(event));
  }

  /**
   * @param {number} row
   * @param {number} column
   * @param {boolean} [extend]
   */
  select(row, column, extend = false) {
    this.#commit();
    this.#menu.close();
    const before = this.row;
    this.#end = this.#clamped(row, column);
    if (!extend) {
      ({ row: this.row, column: this.column } = this.#end);
    }
    this.#scrollTo(this.#end.row);
    this.#input.focus({ preventScroll: true });
    this.draw();
    this.#cell(this.#end.row, this.#end.column)?.scrollIntoView({
      block: "nearest",
      inline: "nearest",
    });
    if (this.row !== before) {
      this.#onMove();
    }
  }

  insertRows() {
    const { top, bottom } = this.#range();
    this.#sheet.splice(top, 0, bottom - top + 1);
    this.select(top, 0);
  }

  deleteRows() {
    const { top, bottom } = this.#range();
    this.#sheet.splice(top, bottom - top + 1, 0);
    this.select(top, this.column);
  }

  draw() {
    const sheet = this.#sheet;
    // A column may appear while a cell is being typed in, and must not take its text.
    const moved = this.#current ? sheet.columns.indexOf(this.#current) - this.column : 0;
    if (this.#mode !== "ready" && moved > 0) {
      this.#end.column = this.column += moved;
    }
    ({ row: this.row, column: this.column } = this.#clamped(this.row, this.column));
    this.#end = this.#clamped(this.#end.row, this.#end.column);
    this.#current = sheet.columns[this.column];
    drawCells(this.#table, sheet, this.element.scrollTop);
    const { top, bottom, left, right } = this.#range();
    for (const cell of this.#table.querySelectorAll("td")) {
      const [row, column] = [Number(cell.parentElement?.dataset.row), Number(cell.dataset.column)];
      cell.classList.toggle(
        "selected",
        row >= top && row <= bottom && column >= left && column <= right,
      );
      cell.classList.toggle("current", row === this.row && column === this.column);
    }
    this.#placeInput();
  }

  /** @type {Slot | undefined} */
  #current;

  #placeInput() {
    const input = this.#input;
    const column = this.#current;
    const cell = this.#cell(this.row, this.column);
    if (cell && cell.offsetWidth > 0) {
      const { offsetLeft, offsetTop, offsetWidth } = cell;
      Object.assign(input.style, {
        left: `${offsetLeft}px`,
        top: `${offsetTop}px`,
        width: `${offsetWidth}px`,
      });
    }
    if (column) {
      const list = t("row_of", this.#sheet.slot.node.label, this.row + 1);
      input.setAttribute("aria-label", `${list} ${column.node.label} ${this.#sheet.unit(column)}`);
      input.setAttribute("aria-invalid", String(Boolean(this.#sheet.fault(this.row, column))));
    }
    if (column && this.#mode === "ready") {
      input.value = this.#sheet.text(this.row, column);
      input.setSelectionRange(0, input.value.length);
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #cell(row, column) {
    const cell = this.#table.querySelector(`[data-row="${row}"] [data-column="${column}"]`);
    return cell instanceof HTMLElement ? cell : null;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #clamped(row, column) {
    return {
      row: Math.max(0, Math.min(row, this.#sheet.rows.length)),
      column: Math.max(0, Math.min(column, this.#sheet.columns.length - 1)),
    };
  }

  #range() {
    return {
      top: Math.min(this.row, this.#end.row),
      bottom: Math.max(this.row, this.#end.row),
      left: Math.min(this.column, this.#end.column),
      right: Math.max(this.column, this.#end.column),
    };
  }

  /** @param {number} row */
  #scrollTo(row) {
    const room = this.element.clientHeight - (this.#table.tHead?.offsetHeight ?? 0);
    const least = (row + 1) * ROW_HEIGHT - room;
    this.element.scrollTop = Math.min(row * ROW_HEIGHT, Math.max(this.element.scrollTop, least));
  }

  /** @param {"typing" | "editing"} mode */
  #begin(mode) {
    this.#menu.close();
    if (this.#mode === "ready" || mode === "editing") {
      this.#mode = mode;
      this.#input.setAttribute("data-dirty", "");
    }
  }

  #editInPlace() {
    this.#begin("editing");
    this.#input.setSelectionRange(this.#input.value.length, this.#input.value.length);
  }

  #commit(keep = true) {
    const [column, text] = [this.#current, this.#input.value];
    const changed = this.#mode !== "ready" && column && text !== this.#sheet.text(this.row, column);
    this.#mode = "ready";
    this.#input.removeAttribute("data-dirty");
    if (keep && changed) {
      this.#sheet.write([{ row: this.row, column, text }]);
    }
  }

  /** @param {(row: number, column: Slot) => string} textAt */
  #fill(textAt, skipped = 0) {
    const { top, bottom, left, right } = this.#range();
    const columns = this.#sheet.columns.slice(left, right + 1);
    const rows = Array.from(
      { length: bottom - top + 1 - skipped },
      (_, index) => top + skipped + index,
    );
    this.#sheet.write(
      rows.flatMap((row) => columns.map((column) => ({ row, column, text: textAt(row, column) }))),
    );
  }

  #fillDown() {
    const { top, bottom } = this.#range();
    const from = top === bottom ? top - 1 : top;
    if (from >= 0) {
      this.#fill((_, column) => this.#sheet.text(from, column), top === bottom ? 0 : 1);
    }
  }

  #showChoices() {
    const column = this.#current;
    const cell = this.#cell(this.row, this.column);
    const choices = column?.node.choices;
    if (column && choices && cell) {
      const items = choices.map(({ word, label }) => ({
        label,
        pick: () => this.#sheet.write([{ row: this.row, column, text: word }]),
      }));
      const chosen = choiceOf(column.node, this.#sheet.text(this.row, column));
      this.#menu.open(items, cell.getBoundingClientRect(), chosen ? choices.indexOf(chosen) : 0);
    }
  }

  /** @param {MouseEvent} event */
  #showRowMenu(event) {
    event.preventDefault();
    const items = [
      { label: t("grid.insert"), pick: () => this.insertRows() },
      { label: t("grid.delete"), pick: () => this.deleteRows() },
      { label: t("grid.clear"), pick: () => this.#fill(() => "") },
    ];
    this.#menu.open(items, new DOMRect(event.clientX, event.clientY, 140, 0));
  }

  /** A heading stands for its whole row or column. @param {MouseEvent} event */
  #under({ target }) {
    const cell =
      target instanceof Element && this.#table.contains(target) && target.closest("td, th");
    if (!(cell instanceof HTMLElement)) {
      return null;
    }
    const [row, column] = [cell.parentElement?.dataset.row, cell.dataset.column];
    return {
      cell,
      top: Number(row ?? 0),
      bottom: Number(row ?? this.#sheet.rows.length - 1),
      left: Number(column ?? 0),
      right: Number(column ?? Infinity),
    };
  }

  /** @param {MouseEvent} event */
  #press(event) {
    const at = this.#under(event);
    if (!at) {
      return;
    }
    event.preventDefault();
    const hasFocus = document.activeElement === this.#input;
    if (event.button !== 0 && hasFocus && at.cell.matches(".selected, tr:has(.selected) th")) {
      return;
    }
    const onArrow = at.cell.getBoundingClientRect().right - event.clientX < ARROW_WIDTH;
    const again = hasFocus && at.cell.matches(".current") && !this.#menu.isOpen;
    const isChoice = at.cell.matches(".choice");
    this.#tabbedFrom = -1;
    this.select(at.top, at.left, event.shiftKey);
    this.select(at.bottom, at.right, true);
    if (event.button !== 0 || event.shiftKey) {
      return;
    } else if (isChoice && (again || onArrow)) {
      this.#showChoices();
    } else if (event.detail === 2 && at.cell.matches("td") && !isChoice) {
      this.#editInPlace();
    } else {
      const dragging = new AbortController();
      const extend = (/** @type {MouseEvent} */ over) => {
        const to = this.#under(over);
        return to && this.select(to.bottom, to.right, true);
      };
      addEventListener("mouseover", extend, { signal: dragging.signal });
      addEventListener("mouseup", () => dragging.abort(), { once: true });
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (isComposing(event) || this.#menu.handle(event)) {
      return;
    }
    const action = this.#actionFor(event);
    if (event.key !== "Shift") {
      this.#escaped = event.key === "Escape" && this.#mode === "ready";
    }
    if (action) {
      event.preventDefault();
      action();
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => void) | undefined}
   */
  #actionFor({ key, code, shiftKey, ctrlKey, metaKey, altKey }) {
    const move = MOVES[key];
    const control = ctrlKey || metaKey;
    const ready = this.#mode === "ready";
    if (key === "Tab") {
      return this.#tab(shiftKey ? -1 : 1);
    } else if (key === "Enter") {
      return () => this.#enter(shiftKey ? -1 : 1);
    } else if (key === "Escape") {
      return () => (this.#commit(false), this.draw());
    } else if (key === "F2") {
      return () => this.#editInPlace();
    } else if (altKey) {
      return key === "ArrowDown" && ready ? () => this.#showChoices() : undefined;
    } else if (move && this.#mode !== "editing") {
      return () => this.#move(move, control, shiftKey);
    } else if (!ready) {
      return undefined;
    } else if (key === "Delete") {
      return () => this.#fill(() => "");
    }
    const selectAll = () => (
      this.select(0, 0),
      this.select(this.#sheet.rows.length - 1, Infinity, true)
    );
    /** @type {Record<string, (() => void) | undefined>} */
    const commands = { KeyA: selectAll, KeyD: () => this.#fillDown() };
    return control ? commands[code] : undefined;
  }

  /**
   * @param {[number, number]} move
   * @param {boolean} far
   * @param {boolean} extend
   */
  #move([rows, columns], far, extend) {
    this.#commit();
    this.#tabbedFrom = -1;
    const from = extend ? this.#end : this;
    const toCorner = far && !Number.isFinite(columns);
    const edge = Math.sign(toCorner ? columns : rows);
    const row = far && edge ? Math.max(0, edge * (this.#sheet.rows.length - 1)) : from.row + rows;
    this.select(row, from.column + (far && columns ? columns * Infinity : columns), extend);
  }

  /** Past either end, or after Escape, Tab leaves the grid. @param {number} step */
  #tab(step) {
    this.#commit();
    const width = this.#sheet.columns.length;
    const next = this.row * width + this.column + step;
    if (this.#escaped || next < 0 || next >= (this.#sheet.rows.length + 1) * width) {
      return undefined;
    }
    this.#tabbedFrom = this.#tabbedFrom < 0 ? this.column : this.#tabbedFrom;
    return () => this.select(Math.floor(next / width), next % width);
  }

  /** @param {number} step */
  #enter(step) {
    this.select(this.row + step, this.#tabbedFrom < 0 ? this.column : this.#tabbedFrom);
    this.#tabbedFrom = -1;
  }

  /** @param {ClipboardEvent} event */
  #copy(event) {
    if (this.#mode !== "ready") {
      return false;
    }
    const { top, bottom, left, right } = this.#range();
    const columns = this.#sheet.columns.slice(left, right + 1);
    const rows = Array.from({ length: bottom - top + 1 }, (_, index) =>
      columns.map((column) => this.#sheet.text(top + index, column)),
    );
    event.clipboardData?.setData("text/plain", printTable(rows));
    event.preventDefault();
    return true;
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const rows = parseTable(text);
    const single = rows.length <= 1 && (rows[0]?.length ?? 0) <= 1;
    if (single && this.#mode !== "ready") {
      return;
    }
    event.preventDefault();
    this.#commit(false);
    const { top, left } = this.#range();
    if (!single) {
      void attempt(t("paste.failed"), () => paste(this.#sheet, text, top, left));
    } else if (text) {
      this.#fill(() => rows[0]?.[0] ?? "");
    }
  }
}
