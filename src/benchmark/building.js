// A generated building: many footings over ten boreholes, from a table of support reactions.
const fs = require("fs");
const path = require("path");

const EXAMPLE = path.join(__dirname, "..", "..", "content/building/apartment-footings.md");
const BOREHOLES = 10;

/** The same numbers from 0 to 1 on every run. */
function sequence() {
  let state = 17;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function boreholes(next) {
  const between = (low, high, digits = 0) => (low + (high - low) * next()).toFixed(digits);
  const layer = (soil, bottom, weight, n, angle) =>
    `        - { soil: ${soil}, bottom: ${bottom} m, unit_weight: ${weight} kN/m3, n: ${n}, friction_angle: ${angle} deg }\n`;
  return Array.from(
    { length: BOREHOLES },
    (_, hole) =>
      `    - name: BH-${hole + 1}\n      elevation: ${between(31, 33, 1)} m\n` +
      `      water_table: ${between(5, 7, 1)} m\n      layers:\n` +
      layer("sand", between(8, 11, 1), 18, between(11, 17), 30) +
      layer("residual_soil", between(16, 20, 1), 19, between(28, 38), 32) +
      layer("weathered_rock", 40, 21, "50/7", 35),
  ).join("");
}

/** Six cases for each support, which KDS 41 12 00 makes into 69 combinations. */
function reactions(footings, next) {
  const rows = ["Node,Load,FX (kN),FY (kN),FZ (kN),MX (kN·m),MY (kN·m),MZ (kN·m)"];
  for (let node = 1; node <= footings; node++) {
    const dead = 1500 + 4500 * next();
    const [x, y] = [2 * next() - 1, 2 * next() - 1];
    const sway = (dead / 3000) ** 0.7 * (0.7 + 0.4 * next());
    const cases = {
      DL: [-9 * x, -6 * y, dead, 11 * y, -16 * x],
      LL: [-3 * x, -2 * y, dead * (0.2 + 0.1 * next()), 4 * y, -6 * x],
      WX: [-31 * sway, 0, 95 * x, 0, -68 * sway],
      WY: [0, -42 * sway, 130 * y, 90 * sway, 0],
      EX: [-72 * sway, -4 * sway, 210 * x, 8 * sway, -150 * sway],
      EY: [-5 * sway, -76 * sway, 235 * y, 160 * sway, -9 * sway],
    };
    for (const [name, forces] of Object.entries(cases)) {
      rows.push([node, name, ...forces.map((force) => force.toFixed(3)), 0].join(","));
    }
  }
  return `${rows.join("\n")}\n`;
}

/** Writes the example apartment with that many footings, and gives the design's path. */
function building(folder, footings) {
  const next = sequence();
  const example = fs.readFileSync(EXAMPLE, "utf8").replaceAll("\r\n", "\n");
  const design = path.join(folder, "building.md");
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(
    design,
    example.slice(0, example.indexOf("    - name: BH-1")) +
      boreholes(next) +
      example.slice(example.indexOf("pile:\n"), example.indexOf("footings:\n")) +
      "footings:\n  file: reactions.csv\n  cases: { DL: D, LL: L, WX: W, WY: W, EX: E, EY: E }\n" +
      "  piles: auto\n  weight: 220 kN\n  height: 1 m\n---\n",
  );
  fs.writeFileSync(path.join(folder, "reactions.csv"), reactions(footings, next));
  return design;
}

module.exports = { building };
