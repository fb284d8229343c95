// A Pilebook project of generated designs, driven through the launcher as a user would.
const { execFileSync, spawn } = require("child_process");
const { once } = require("events");
const fs = require("fs");
const path = require("path");
const readline = require("readline");
const { setTimeout: sleep } = require("timers/promises");
const { pagesOf, timed } = require("./measure");

const ROOT = path.join(__dirname, "..", "..");
const LAUNCHER = path.join(ROOT, "pilebook");
const DESIGN = fs.readFileSync(
  path.join(ROOT, "src/test/resources/cases/group/driven-sand.md"),
  "utf8",
);
const SECONDS_BETWEEN_SAVES = 2;

/** Variant 0 is the design as it stands. The others differ in ground, pile and loads. */
function variant(number) {
  const changes = {
    "P3": `P${3 + number}`,
    "n: 18": `n: ${18 + (number % 7)}`,
    "length: 17 m": `length: ${(17000 + number) / 1000} m`,
    "axial: 9000 kN": `axial: ${9000 - number} kN`,
    "axial: 6500 kN": `axial: ${6500 - number} kN`,
  };
  return Object.entries(changes).reduce((text, [from, to]) => {
    if (!text.includes(from)) {
      throw new Error(`the design no longer has "${from}"`);
    }
    return text.replace(from, to);
  }, DESIGN);
}

class Project {
  constructor(folder, designs) {
    this.folder = folder;
    this.designs = designs;
    fs.mkdirSync(path.join(folder, "content"), { recursive: true });
    for (let number = 0; number < designs; number++) {
      fs.writeFileSync(this.source(number), variant(number));
    }
  }

  source(number) {
    return path.join(this.folder, "content", `p${number}.md`);
  }

  committed() {
    const git = (...args) => execFileSync("git", ["-C", this.folder, ...args], { stdio: "ignore" });
    git("init");
    git("add", ".");
    git("-c", "user.name=Benchmark", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Add");
    return this;
  }

  /** The build cache lives in site/, so nothing is left of an earlier build. */
  cleanBuild() {
    fs.rmSync(path.join(this.folder, "site"), { recursive: true, force: true });
    return this.build();
  }

  build() {
    return timed(LAUNCHER, "build", this.folder);
  }

  pages() {
    let pages = 0;
    for (let number = 0; number < this.designs; number++) {
      pages += pagesOf(path.join(this.folder, "site", `p${number}`, "report.pdf"));
    }
    return pages;
  }

  /** The seconds from each of some saves to the refreshed page, under `serve`. */
  async refreshes(saves) {
    const server = spawn(LAUNCHER, ["serve", this.folder, "--port", "0"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(server, "exit");
    try {
      const page = `${await addressOf(server)}p0/`;
      const seconds = [];
      for (let save = 0; save < saves; save++) {
        await sleep(SECONDS_BETWEEN_SAVES * 1000);
        seconds.push(await this.refresh(page, this.designs + save));
      }
      return seconds;
    } finally {
      server.kill();
      await ended;
    }
  }

  /** Does what the page's script does: waits to hear of another version, then loads the page. */
  async refresh(page, number) {
    const get = async (address) => (await fetch(address)).text();
    const version = /data-version="([^"]*)"/.exec(await get(page))[1];
    const start = performance.now();
    fs.writeFileSync(this.source(0), variant(number));
    await get(`${page}?unless=${version}`);
    if (!(await get(page)).includes(`P${3 + number} `)) {
      throw new Error("the refreshed page does not show the saved design");
    }
    return (performance.now() - start) / 1000;
  }
}

async function addressOf(server) {
  for await (const line of readline.createInterface({ input: server.stdout })) {
    const address = /http:\/\/127\.0\.0\.1:\d+\/\w*\/?/.exec(line);
    if (address) {
      server.stdout.resume();
      return address[0];
    }
  }
  throw new Error("the server ended without an address");
}

module.exports = { LAUNCHER, Project, addressOf };
