// What the service answers. /api/openapi.json describes it in full.

export interface Morph {
  text: string;
  type: "Prefix" | "Root" | "Suffix" | "Ending" | "Link" | "Postfix" | "Hyphen";
}

export interface Finding {
  offset: number;
  length: number;
  text: string;
  type: "Morphology" | "Spelling" | "Grammar" | "Punctuation";
  rule: string;
  message: string;
  suggestions: string[];
  isConfident: boolean;
  topics: string[];
  cause: { offset: number; length: number } | null;
}

export interface Reading {
  word: string;
  lemma: string;
  grammemes: string[];
  known: boolean;
  use: "Usual" | "Variant" | "Rare" | "Colloquial" | "Abbreviation" | "Wrong";
}

export interface Paradigm {
  lemma: Reading;
  keyForms: string[];
  forms: Reading[];
}

export interface Edit {
  start: number;
  end: number;
  correctionStart: number;
  correctionEnd: number;
  original: string;
  correction: string;
  label: string;
  subtype: string | null;
  reason: string;
}

export interface Pair {
  original: string[];
  corrected: string[];
  edits: Edit[];
}

export interface Lesson {
  topic: string;
  title: string;
  rule: string;
  table: string[][];
  examples: { before: string; wrong: string; right: string; after: string }[];
  trap: string;
}

export interface LessonGroup {
  title: string;
  lessons: Lesson[];
}

export interface Exercise {
  topic: string;
  text: string;
  answer: string;
  cue: string;
  accepted: string[];
  source: "error" | "drill" | "text";
}

export interface Essay {
  student: string;
  words: number;
  slips: { before: string; wrong: string; after: string }[];
}

export interface Routes {
  check: { findings: Finding[]; notice: string | null };
  diagnose: { original: Morph[]; correction: Morph[]; faulty: number[]; mended: number[] };
  suggest: { correct: boolean; suggestions: { word: string; explanation: string }[] };
  segment: { morphs: Morph[] };
  analyze: { readings: Reading[]; relatives: string[] };
  inflect: { paradigms: Paradigm[] };
  annotate: { pairs: Pair[]; m2: string };
  text: { text: string; notices: string[] };
  lessons: { groups: LessonGroup[]; practised: string[] };
  exercises: { exercises: Exercise[] };
  essays: { essays: Essay[]; notices: string[] };
}
