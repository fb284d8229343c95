import { faultList, faultsOf } from "./dialogs.js";
import { fill, h } from "./dom.js";
import { designScreen } from "./screens/design.js";
import { frame } from "./screens/frame.js";
import { homeScreen } from "./screens/home.js";
import { projectsScreen } from "./screens/projects.js";
import { start, t } from "./server.js";

const place = document.getElementById("screen") ?? document.body;
let program = await start();
let leaving = new AbortController();

/** The address after `#` names the project and the design, so Back and Reload work. */
async function show() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const wanted = new URLSearchParams(location.hash.slice(1));
  const project = program.project ?? wanted.get("project");
  const design = wanted.get("design");
  place.inert = true;
  document.body.classList.add("busy");
  let screen;
  try {
    if (!project) {
      screen = await projectsScreen(program);
    } else if (design) {
      screen = await designScreen(program, { project, design }, signal);
    } else {
      screen = await homeScreen(program, project, signal);
    }
  } catch (failure) {
    screen = frame(program, t("cannot_open"), [
      h("h1", {}, t("cannot_open")),
      faultList(faultsOf(failure)),
      h("a", { href: "#" }, t("to_start")),
    ]);
  }
  if (!signal.aborted) {
    fill(place, screen).inert = false;
    document.body.classList.remove("busy");
  }
}

addEventListener("hashchange", show);
addEventListener("language", async () => {
  program = await start(program.lang === "ko" ? "en" : "ko");
  await show();
});
addEventListener("quit", () => {
  leaving.abort();
  fill(place, h("main", { class: "farewell" }, h("h1", {}, t("quit.done")), t("quit.close")));
});
// A file that is dropped beside its target would otherwise replace the page.
addEventListener(
  "dragover",
  (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
);
addEventListener(
  "drop",
  (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
);

await show();
