// Files that the browser saves.
import { attempt, toast } from "../dialogs.js";
import { h } from "../dom.js";
import { t } from "../server.js";

/** @import { Session } from "../session.js" */

/** @param {Session} session */
export const savePdf = (session) =>
  attempt(t("pdf.failed"), async () => save(await session.ask("pdf")));

/**
 * @param {Session} session
 * @param {string} name of the file that a build writes, such as footings.csv
 */
export const saveTable = (session, name) =>
  attempt(t("table.failed"), async () => save(await session.ask("table", { name })));

/** @param {string} address */
function save(address) {
  h("a", { href: address, download: true }).click();
  toast(t("pdf.saved", decodeURIComponent(address.slice(address.lastIndexOf("/") + 1))));
}
