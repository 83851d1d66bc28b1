import type { Value } from "../build-text.js";
import { inside, itemsOf, literalsIn, type Code } from "./code.js";
import { textOf, type Possible } from "./expressions.js";
import type { Step } from "./project-blocks.js";
import type { Statement } from "./statements.js";
import { ITEMS, Variables } from "./variables.js";

/** One project of a build. */
export class GradleProject {
  /** Those that apply to it, in the order that Gradle runs them. */
  readonly statements: readonly Statement[];
  private readonly variables: Variables;
  private readonly numbers: ReadonlyMap<Statement, number>;

  constructor(
    readonly folder: string,
    readonly buildFile: string,
    /** The ids of those that it applies. */
    readonly plugins: ReadonlySet<string>,
    /** The statements that apply a script which is not at hand. */
    readonly unread: readonly Statement[],
    /** With those of the projects above it. */
    readonly steps: readonly Step[],
    properties: ReadonlyMap<string, Value>,
  ) {
    this.statements = steps.filter(({ inheritedFrom }) => inheritedFrom === undefined);
    this.variables = new Variables(properties, steps);
    this.numbers = new Map(steps.map((step, index) => [step, index]));
  }

  /** What a part of a statement stands for when that runs, or with `isLazy` at any time from then on. */
  valuesOf(code: Code, statement: Statement, isLazy = false): Possible {
    return this.variables.evaluate(code, this.numbers.get(statement) ?? Infinity, isLazy);
  }

  textOf(code: Code, statement: Statement): string | undefined {
    return textOf(this.valuesOf(code, statement));
  }

  /** Of a text, or of a list of texts or a variable that holds one. */
  textsOf(code: Code, statement: Statement): string[] | undefined {
    const list = inside(code, /^(listOf)?$/);
    const items = list ? itemsOf(list) : [code];
    return items
      .map((item) => this.textOf(item, statement) ?? this.textOf({ ...item, text: `${item.text}.${ITEMS}` }, statement))
      .reduce<string[] | undefined>((all, text) => (all && text ? [...all, ...text.split("\n")] : undefined), []);
  }

  /** Once all scripts have run. */
  property(name: string): string | undefined {
    return textOf(this.variables.evaluate({ text: `property("${name}")`, file: "", start: 0 }, Infinity));
  }

  /** The string literals in a part of a statement whose variables are known. */
  stringsIn(code: Code, statement: Statement): string[] {
    return literalsIn(code).flatMap((literal) => this.textOf(literal, statement) ?? []);
  }
}
