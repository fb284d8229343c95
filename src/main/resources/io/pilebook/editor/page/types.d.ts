// What the server sends. Only the type checker reads this file.

/** Inputs as they are written: every single value is text. */
type Value = string | Value[] | Entries;
type Entries = { [name: string]: Value };
type Path = (string | number)[];

interface Choice {
  word: string;
  label: string;
  also: string[];
}

/** A declared key, or a section of keys. */
interface KeyNode {
  name: string;
  path: string;
  label: string;
  kind: "section" | "rows" | "choice" | "date" | "text" | "number";
  common: boolean;
  passive: boolean;
  /** Whether a word in its place is short for `{ code: word }`. */
  takesCode: boolean;
  members: KeyNode[];
  columns: KeyNode[];
  /** Addresses in the manual: the page of a section, or nothing; the row of a key. */
  manual: string;
  reference?: string;
  help?: string;
  expected?: string;
  many?: boolean;
  /** Whether it maps names of the engineer's choosing to values. */
  named?: boolean;
  namesFrom?: string;
  fallback?: string | null;
  choices?: Choice[] | null;
  units?: { si: string; tf: string };
}

/** A key at its place in a design, or within a row. */
interface Slot {
  node: KeyNode;
  path: Path;
  rows: boolean;
}

interface FormPage {
  id: string;
  nodes: KeyNode[];
}

interface Start {
  lang: string;
  version: string;
  words: Record<string, string>;
  form: FormPage[];
  starters: { id: string; label: string; about: string }[];
  project: string | null;
  mayChoose: boolean;
}

interface Fault {
  message: string;
  hint?: string;
  /** Of a note on a file: whether the engineer may have meant something else. */
  warning?: boolean;
  key?: string;
  place?: string;
  /** Null for the design's own file. */
  file?: string | null;
  line?: number;
  /** For a fault in the body, its line there. */
  bodyLine?: number;
  /** The names in a file that the design has yet to say something of. */
  names?: string[];
}

interface Check {
  title: string;
  passes: boolean;
  ratio: string | null;
  demand: string;
  capacity: string;
  name?: string;
}

interface Headline {
  title: string;
  verdict: "OK" | "NG" | "NONE" | "ERROR";
  plainPage: boolean;
  type: string;
  governing: Check | null;
}

interface Figure {
  kind: "BoreholeLog" | "PilePlan" | "SitePlan";
  caption: string;
  svg: string;
}

interface Results extends Headline {
  borehole: string;
  checks: Check[];
  notChecked: { id: string; text: string; keys: string[] }[];
  warnings: string[];
  fileNotes: Fault[];
  tables: { caption: string; rows: Check[] }[];
  downloads: { name: string; caption: string }[];
  figures: Figure[];
  values: Record<string, { label: string; value: string }>;
}

interface DesignState {
  version: string;
  text: string;
  body: string;
  /** Null while the front matter cannot be read. */
  inputs: Entries | null;
  charset: string;
  canUndo: boolean;
  canRedo: boolean;
  units: "si" | "tf";
  defaults: Record<string, string>;
  /** The declared paths of the keys that this kind of design uses. */
  used: string[];
  errors: Fault[];
  notices: Fault[];
  results: Results;
}

interface LinkedTable {
  caption: string;
  count: number;
  rows: Record<string, string>[];
}

interface Hole {
  id: string;
  layers: { depths: string; text: string; soil: string; blows: string[] }[];
  depth: string;
  tests: number;
  cones: number;
  waterTable: string;
  errors: Fault[];
}

interface Upload {
  name: string;
  /** Base64. */
  content: string;
}

interface Folder {
  name: string;
  path: string;
  project: boolean;
}

/** Each request, and its answer. */
interface Answers {
  start: Start;
  quit: true;
  headings: { key: string | null; note: string; hole: boolean }[];
  folders: Folder & { parent: string | null; folders: Folder[]; places: Folder[] };
  "open-project": string;
  "new-project": string;
  designs: { title: string; folder: string; designs: string[] };
  "new-design": string;
  copy: string;
  read: DesignState;
  change: DesignState;
  undo: DesignState;
  redo: DesignState;
  "attach-ground": DesignState;
  version: string;
  summary: Headline;
  linked: Record<string, LinkedTable[]>;
  size: {
    errors: Fault[];
    length?: string | null;
    nearest?: string | null;
    governing?: Check | null;
    notes?: string[];
  };
  pdf: string;
  table: string;
  "read-ground": { holes: Hole[]; notes: Fault[]; files: string[] };
  store: string[];
}
