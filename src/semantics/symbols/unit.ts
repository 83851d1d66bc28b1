import { nodeAt, type Node, type ParsedSource } from "../../syntax/index.js";
import type { FileDeclarations } from "../declarations/declaration.js";
import { FileScope } from "../names/file-scope.js";
import { ClassInfo } from "./class-symbol.js";
import type { World } from "./world.js";

/** One source file: the one being edited, or another that is read for its declarations. */
export class Unit {
  readonly scope: FileScope;
  readonly packageName: string;
  private readonly classes = new Map<string, ClassInfo>();

  constructor(
    readonly world: World,
    readonly declarations: FileDeclarations,
    private source: ParsedSource,
  ) {
    this.packageName = declarations.packageName;
    this.scope = new FileScope(this);
  }

  classNamed(name: string): ClassInfo | undefined {
    const declaration = this.declarations.classes.get(name);
    if (!declaration) return undefined;
    let symbol = this.classes.get(name);
    if (!symbol) {
      const { packageName, scope } = this;
      symbol = new ClassInfo(this.world, declaration, { origin: "source", packageName, unit: this, scope });
      this.classes.set(name, symbol);
    }
    return symbol;
  }

  /** The name that starts at this offset. */
  nameAt(offset: number): Node<"Identifier"> | undefined {
    const root = offset < 0 ? undefined : this.tree().root;
    const node = root && nodeAt(root, offset);
    return node?.kind === "Identifier" && node.start === offset ? node : undefined;
  }

  /** Another file's tree is shared, and would keep every node that a question makes in it. */
  private tree(): ParsedSource {
    const { unitsByTree } = this.world;
    if (!unitsByTree.has(this.source)) unitsByTree.set((this.source = this.source.copy()), this);
    return this.source;
  }
}
