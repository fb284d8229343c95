// The buttons that act on a whole design.
import { attempt, dialog, faultList } from "../dialogs.js";
import { h } from "../dom.js";
import { t } from "../server.js";
import { get, put } from "../values.js";
import { checkRow } from "./results.js";

/** @import { Session } from "../session.js" */

/**
 * The tab is opened first, since a browser allows that only straight after a click.
 * @param {Session} session
 */
export const previewPdf = (session) =>
  attempt(t("pdf.failed"), async () => {
    const tab = session.state.errors.length === 0 ? open() : null;
    try {
      const address = new URL(await session.ask("pdf"), location.href);
      if (tab) {
        tab.opener = null;
        tab.location.replace(address);
      } else {
        open(address, "_blank", "noopener");
      }
    } catch (failure) {
      tab?.close();
      throw failure;
    }
  });

/**
 * @param {Session} session
 * @param {(fault: Fault) => unknown} reveal
 */
export const findShortest = (session, reveal) =>
  attempt(t("size.failed"), async () => {
    const { errors, length, nearest, governing, notes = [] } = await session.ask("size");
    if (errors.length > 0) {
      void dialog(t("size.failed"), [faultList(errors)]);
      return;
    }
    void dialog(
      t("size"),
      [
        h("p", { class: "finding" }, length ? t("size.found", length) : t("size.none")),
        governing &&
          h("p", { class: "muted" }, t(length ? "size.governs" : "size.nearest", nearest ?? "")),
        governing && h("ul", { class: "checks" }, checkRow(governing)),
        notes.length > 0 &&
          h(
            "ul",
            { class: "notes" },
            notes.map((note) => h("li", {}, note)),
          ),
      ],
      { ok: length ? t("size.use") : undefined },
    ).then((accepted) => {
      if (accepted && length) {
        // The length takes the place of an embedment, which is the other way to give one.
        const pile = put(get(session.inputs, ["pile"]), ["embedment"], undefined);
        session.set(["pile"], put(pile, ["length"], length));
        reveal({ message: "", place: "pile.length" });
      }
    });
  });
