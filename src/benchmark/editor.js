// A running `pilebook edit`, asked what its page would ask.
const { spawn } = require("child_process");
const { once } = require("events");
const { setTimeout: sleep } = require("timers/promises");
const { LAUNCHER, addressOf } = require("./project");

const SECONDS_BETWEEN_CHANGES = 2;

class Editor {
  /** Opens the project's first design. */
  static async on(project) {
    const editor = new Editor();
    const server = spawn(LAUNCHER, ["edit", project.folder, "--port", "0", "--no-browser"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    editor.ended = once(server, "exit");
    editor.address = await addressOf(server);
    editor.design = { project: (await editor.ask("start")).project, design: "p0.md" };
    editor.state = await editor.ask("read");
    return editor;
  }

  async ask(action, request = {}) {
    const response = await fetch(`${this.address}api/${action}`, {
      method: "POST",
      headers: { Origin: new URL(this.address).origin },
      body: JSON.stringify({ ...this.design, ...request }),
    });
    if (!response.ok) {
      throw new Error(`the editor refused ${action}: ${await response.text()}`);
    }
    return response.json();
  }

  /** The seconds from sending a longer pile until it is saved and its results are back. */
  async change() {
    await sleep(SECONDS_BETWEEN_CHANGES * 1000);
    const { inputs, version, results } = this.state;
    inputs.pile.length = `${(parseFloat(inputs.pile.length) + 0.1).toFixed(1)} m`;
    const start = performance.now();
    this.state = await this.ask("change", { inputs, version });
    const seconds = (performance.now() - start) / 1000;
    const resistance = ({ values }) => values["axial.design"]?.value;
    if ([undefined, resistance(results)].includes(resistance(this.state.results))) {
      throw new Error("the editor's results did not follow the change");
    }
    return seconds;
  }

  /** From asking for the PDF until all of it is received. */
  async pdf() {
    const start = performance.now();
    const pdf = await (await fetch(this.address + (await this.ask("pdf")))).text();
    if (!pdf.startsWith("%PDF")) {
      throw new Error("the editor sent no PDF");
    }
    return { seconds: (performance.now() - start) / 1000, megabytes: NaN };
  }

  async quit() {
    await this.ask("quit");
    await this.ended;
  }
}

module.exports = { Editor };
