import type { Node } from "../../syntax/index.js";
import type { ClassNode } from "../declarations/source-class.js";
import type { Type } from "../model/types.js";
import { Undecided } from "../model/undecided.js";
import type { LocalVariable } from "../symbols/local-variable.js";
import { Scope } from "./scope.js";

interface Entry<Declared> {
  readonly declared: Declared;
  /** The offsets between which it is in scope. */
  readonly from: number;
  readonly until: number;
  /** A further condition, tested only if the name is asked for. */
  readonly applies?: (() => boolean) | undefined;
}

/** The variables and classes that a block, a loop or a parameter list declares, by name. */
export class LocalTable {
  /** Most blocks declare nothing. */
  variables: Map<string, Entry<Node<"Identifier">>[]> | undefined = undefined;
  classes: Map<string, Entry<ClassNode>[]> | undefined = undefined;

  addVariable(name: Node | undefined, from = 0, until = Infinity, applies?: () => boolean): this {
    if (name?.kind === "Identifier")
      add((this.variables ??= new Map()), name.text, { declared: name, from, until, applies });
    return this;
  }

  addClass(declared: ClassNode, until: number): void {
    add((this.classes ??= new Map()), declared.name.text, { declared, from: declared.start, until });
  }
}

function add<Item>(table: Map<string, Item[]>, name: string, item: Item): void {
  const items = table.get(name);
  if (items) items.push(item);
  else table.set(name, [item]);
}

/** A table as it stands at one offset. */
export class LocalScope extends Scope {
  constructor(
    override readonly parent: Scope,
    readonly table: LocalTable,
    private readonly offset: number,
  ) {
    super(parent.world, parent);
  }

  protected override ownType(name: string): Type | undefined {
    const entry = this.table.classes?.get(name)?.findLast((each) => this.reaches(each));
    return entry && this.world.scopes.classOf(entry.declared.body).rawType;
  }

  protected override ownVariable(name: string): LocalVariable | Undecided | undefined {
    const entries = this.table.variables?.get(name);
    if (!entries) return undefined;
    try {
      const entry = entries.findLast((each) => this.reaches(each));
      return entry && this.world.scopes.localVariable(entry.declared);
    } catch (error) {
      if (error instanceof Undecided) return error;
      throw error;
    }
  }

  private reaches({ from, until, applies }: Entry<unknown>): boolean {
    return from <= this.offset && this.offset < until && (applies?.() ?? true);
  }
}
