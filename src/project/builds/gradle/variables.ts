import { cached } from "../../cached.js";
import { unsited, type Value } from "../build-text.js";
import { inside, itemsOf, lastAssigned, partOf, split, type Code } from "./code.js";
import { evaluate, textOf, type Possible } from "./expressions.js";
import type { Step } from "./project-blocks.js";
import { CONDITION } from "./statements.js";

const ASSIGNMENT =
  /^((?:(?:def|va[lr]|const|final|static|public|private|internal|String|int|Integer|JavaVersion)\s+)*)([\w.]+(?:\[["'][\w.-]+["']\])?)(?:\s*:\s*[\w.]+\??)?(?:\s*(?:=(?!=)|\+(?==\s*\[))|(\s+by\s+extra)(?=\())/;
const EXTRA = /^(?:(?:rootProject|project)\.)?(?:ext|extra)\b/;
const HOLDER = /^(buildscript|java|((rootProject|project)\.)?(ext|extra)(\.apply)?)$/;
const CLASS = /\b(?:class|object|interface)\s+(\w+)/;

/** Under `name.items` lies the content of a list, a line for each item. */
export const ITEMS = "items";

interface Change {
  /** The number of its step. */
  readonly at: number;
  readonly values: Possible;
}

/** A project's properties and its scripts' variables, as they change from step to step. */
export class Variables {
  /** A script's own variables go by its path and their name. */
  private readonly changes = new Map<string, Change[]>();

  constructor(
    private readonly given: ReadonlyMap<string, Value>,
    steps: readonly Step[],
  ) {
    steps.forEach((step, at) => this.run(step, at));
  }

  /** `isLazy` is for code that Gradle may put off, so that it sees later assignments. */
  evaluate(code: Code, at: number, isLazy = false): Possible {
    return evaluate(code, (written) => {
      const name = plainName(written);
      const names = [`${code.file} ${written}`, ...(written.startsWith("rootProject.") ? [`root ${name}`] : []), name];
      const known = names.map((it) => this.valuesOf(it, at, isLazy));
      return known.find((values) => values.length > 0) ?? [];
    });
  }

  private valuesOf(name: string, at: number, isLazy = false): Possible {
    const changes = this.changes.get(name) ?? [];
    const given = this.given.get(name);
    const now = changes.findLast((change) => change.at < at)?.values ?? (given ? [given] : []);
    return isLazy ? [...now, ...changes.flatMap((change) => (change.at > at ? change.values : []))] : now;
  }

  private run(step: Step, at: number): void {
    const [declaration, written, code] = assignmentIn(step) ?? [];
    if (written === undefined || !code) return;
    const name = plainName(written);
    const local = `${step.file} ${name}`;
    const heads = step.blocks.filter((head) => !CONDITION.test(head));
    const isSure = step.blocks.every((head) => HOLDER.test(head));
    const isExtra = EXTRA.test(written) || EXTRA.test(heads.at(-1) ?? "");
    const assign = (to: string, isCertain: boolean): void => this.assign(to, code, at, isCertain);

    if (declaration && heads.length > 0 && heads.every((head) => CLASS.test(head)))
      assign([...heads.map((head) => CLASS.exec(head)![1]), name].join("."), true);
    if (declaration || (!isExtra && this.changes.has(local))) return assign(local, isSure || !this.changes.has(local));
    if (!isExtra && !heads.every((head) => HOLDER.test(head))) return;
    if (step.inheritedFrom === undefined) return assign(name, isSure);
    if (step.inheritedFrom === "") assign(`root ${name}`, isSure);
    // gradle.properties gives each project a value of its own, which hides its parent's.
    if (isExtra || name.includes(".") || this.changes.has(name)) assign(name, isSure && !this.given.has(name));
  }

  private assign(name: string, code: Code, at: number, isSure: boolean): void {
    const values = new Set([...(isSure ? [] : this.valuesOf(name, at)), ...this.evaluate(code, at)]);
    cached(this.changes, name, () => []).push({ at, values: [...values] });
    const entries = inside(code, /^(mapOf|listOf)?$/);
    const items = entries ? itemsOf(entries) : [];
    const texts = items.map((item) => textOf(this.evaluate(item, at)));
    const list = isSure && texts.length > 0 && !texts.includes(undefined) ? unsited(texts.join("\n")) : undefined;
    cached(this.changes, `${name}.${ITEMS}`, () => []).push({ at, values: [list] });
    for (const [key, value] of items.map((it) => split(it, /:|\sto\s/g)))
      if (value) this.assign(`${name}.${key!.text.replace(/["']/g, "")}`, value, at, isSure);
  }
}

function assignmentIn(code: Code): [isDeclaration: boolean, name: string, value: Code] | undefined {
  const pair = inside(code, /^(?:(?:(?:project\.)?ext|extra)\.)?set$/);
  const [key, value] = pair ? split(pair, /,/g) : [];
  if (value) return [false, `ext[${key!.text}]`, value];
  const { 0: head, 1: modifiers, 2: name, 3: delegate } = ASSIGNMENT.exec(code.text) ?? [];
  if (head === undefined) return undefined;
  const assigned = lastAssigned(partOf(code, head.length));
  return delegate ? [false, `ext.${name}`, assigned] : [modifiers !== "", name!, assigned];
}

function plainName(written: string): string {
  return written
    .replace(/\[["'](.*?)["']\]/g, ".$1")
    .replace(/^(?:(?:rootProject|project|ext|extra|\w+(?=\.ext\.)|java(?=\.\w+Compatibility))\.)+/, "");
}
