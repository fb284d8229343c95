// Times Pilebook beside Typst and prints a Markdown table. docs/performance.md gives the method.
// Usage: node benchmark.js [cold] [bulk] [preview] [editor] [footings]
const { spawnSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { Editor } = require("./editor");
const { interleaved, median, pagesOf, timed } = require("./measure");
const { building } = require("./building");
const { LAUNCHER, Project } = require("./project");

const COLD_ROUNDS = 11;
const BULK_ROUNDS = 3;
const SAVES = 9;
const REPORTS = 200;
const FOOTINGS = 500;
const CORES = os.availableParallelism();

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pilebook-benchmark-"));
const project = (name, designs) => new Project(path.join(scratch, name), designs);
const typstPdf = (copy = 0) => path.join(scratch, `typst-${copy}.pdf`);
const typst = (documents, copy) =>
  timed(process.execPath, path.join(__dirname, "baseline", "typst.js"), typstPdf(copy), documents);

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const time = (seconds) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
const memory = (run) => (run.megabytes ? `${Math.round(run.megabytes)} MB` : "not measured");
const ratio = (ours, theirs) => `${(ours / theirs).toFixed(2)}×`;

async function cold() {
  const plain = project("one", 1);
  const inGit = project("one-in-git", 1).committed();
  const { ours, oursInGit, theirs } = await interleaved(COLD_ROUNDS, {
    ours: () => plain.cleanBuild(),
    theirs: () => typst(1),
    oursInGit: () => inGit.cleanBuild(),
  });
  const compare = (name, run, target) =>
    row(
      name,
      `${time(run.seconds)}, ${plain.pages()} pages`,
      `${time(theirs.seconds)}, ${pagesOf(typstPdf())} pages`,
      ratio(run.seconds, theirs.seconds),
      target,
    );
  compare("One report, cold", ours, "at most 2.5×");
  compare("The same, in a git repository", oursInGit, "");
}

async function typstOnEveryCore(documents) {
  const runs = await Promise.all(
    Array.from({ length: CORES }, (_, copy) => typst(Math.floor((documents + copy) / CORES), copy)),
  );
  return { seconds: Math.max(...runs.map((run) => run.seconds)), megabytes: NaN };
}

async function bulk() {
  const archive = project("archive", REPORTS);
  const { ours, unchanged, theirs, theirsSplit } = await interleaved(BULK_ROUNDS, {
    ours: () => archive.cleanBuild(),
    unchanged: () => archive.build(),
    theirs: () => typst(REPORTS),
    theirsSplit: () => typstOnEveryCore(REPORTS),
  });
  const compare = (name, baseline, target) => {
    const ourPage = (1000 * ours.seconds) / archive.pages();
    const theirPage = (1000 * baseline.seconds) / (REPORTS * pagesOf(typstPdf()));
    row(
      name,
      `${time(ours.seconds)}, ${ourPage.toFixed(1)} ms a page`,
      `${time(baseline.seconds)}, ${theirPage.toFixed(1)} ms a page`,
      ratio(ourPage, theirPage),
      target,
    );
  };
  const against = (name, run, target) =>
    row(name, time(run.seconds), "", `${ratio(run.seconds, ours.seconds)} the full ${REPORTS}`, target);
  compare(`${REPORTS} reports`, theirs, "");
  compare(`The same, with ${CORES} Typst processes`, theirsSplit, "at most 0.7×");
  row(`${REPORTS} reports, peak memory`, memory(ours), memory(theirs), "", "under 512 MB");
  against(`${REPORTS} reports, nothing changed`, unchanged, "at most 0.1×");

  const large = await project("large", 10 * REPORTS).cleanBuild();
  against(`${10 * REPORTS} reports`, large, "about 10×");
  row(`${10 * REPORTS} reports, peak memory`, memory(large), "", "", "under 512 MB");
}

async function preview() {
  for (const designs of [1, REPORTS]) {
    const edited = project(`edited-${designs}`, designs);
    await edited.build();
    const seconds = await edited.refreshes(SAVES);
    row(
      `Save to refreshed preview, project of ${designs}`,
      `${time(median(seconds))}, slowest ${time(Math.max(...seconds))}`,
      "",
      "",
      "under 0.3 s",
    );
  }
}

async function editor() {
  const running = await Editor.on(project("in-the-editor", 1));
  try {
    const changes = [];
    const { ours, theirs } = await interleaved(SAVES, {
      change: async () => {
        changes.push(await running.change());
        return { seconds: NaN };
      },
      ours: () => running.pdf(),
      theirs: () => typst(1),
    });
    row(
      "Editor, a change to its verdict",
      `${time(median(changes))}, slowest ${time(Math.max(...changes))}`,
      "",
      "",
      "under 0.1 s",
    );
    row(
      "Editor, the button to the PDF",
      time(ours.seconds),
      `${time(theirs.seconds)}, cold`,
      ratio(ours.seconds, theirs.seconds),
      "at most 1×",
    );
  } finally {
    await running.quit();
  }
}

async function footings() {
  const check = (count) => {
    const design = building(path.join(scratch, `building-${count}`), count);
    return () => timed(LAUNCHER, "check", design);
  };
  const { few, many } = await interleaved(BULK_ROUNDS, {
    few: check(FOOTINGS / 10),
    many: check(FOOTINGS),
  });
  const name = `${FOOTINGS} footings × 10 boreholes × 69 combinations`;
  row(name, time(many.seconds), "", "", "under 10 s");
  row("The same, peak memory", memory(many), "", "", "under 512 MB");
  row(
    `The same, against ${FOOTINGS / 10} footings`,
    time(few.seconds),
    "",
    ratio(many.seconds, few.seconds),
    "at most 10×",
  );
}

function machine() {
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
  const version = /"(.*?)"/.exec(spawnSync(java, ["-version"]).stderr)[1];
  return (
    `${os.cpus()[0].model.trim()}, ${CORES} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB, ` +
    `${os.type()}, Java ${version}, Node ${process.versions.node}.`
  );
}

async function main(names) {
  const parts = { cold, bulk, preview, editor, footings };
  if (!names.every((name) => Object.hasOwn(parts, name))) {
    throw new Error(`the parts are ${Object.keys(parts).join(", ")}`);
  }
  // Not timed: this builds the jar and its class-data archive, and fills the disk cache for both.
  await project("first", 1).build();
  await typst(1);

  console.log(`${machine()}\n`);
  row("Measure", "Pilebook", "Typst", "Ratio", "Target");
  row("---", "---", "---", "---", "---");
  for (const name of names.length > 0 ? names : Object.keys(parts)) {
    await parts[name]();
  }
}

main(process.argv.slice(2))
  .catch((failure) => {
    console.error(`benchmark: ${failure.message}`);
    process.exitCode = 1;
  })
  .finally(() => fs.rmSync(scratch, { recursive: true, force: true }));
