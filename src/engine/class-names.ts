import { importedName } from "../edits/imports.js";
import type { TypeQuestions } from "../semantics/type-questions.js";
import { nodeAt, type Node, type Source, type Span } from "../syntax/index.js";

/** Decides how one fix writes the classes that it names, and collects the imports that this needs. */
export class ClassNames {
  readonly needed = new Set<string>();
  /** The top-level classes whose simple names were taken. */
  readonly qualified = new Set<string>();

  /** `pending` holds the imports that other fixes of this pass have asked for. */
  constructor(
    private readonly source: Source,
    private readonly types: TypeQuestions,
    private readonly pending: ReadonlySet<string>,
  ) {}

  nameOf(className: string, place: Span): string {
    const at = nodeAt(this.source.root, place.start);
    const segments = className.split(".");
    const topLevel = this.packageDepthOf(className);
    for (let index = segments.length - 1; index >= topLevel; index--) {
      const outer = segments.slice(0, index + 1).join(".");
      if (this.isInScope(outer, at) || (index === topLevel && index > 0 && this.import(outer, at)))
        return segments.slice(index).join(".");
    }
    if (topLevel > 0) this.qualified.add(segments.slice(0, topLevel + 1).join("."));
    return className;
  }

  private packageDepthOf(className: string): number {
    const type = this.types.named(className);
    const packageName = type.unknown ? undefined : type.declaration?.packageName;
    if (packageName !== undefined) return packageName === "" ? 0 : packageName.split(".").length;
    const segments = className.split(".");
    const capitalized = segments.findIndex((segment) => /^\p{Lu}/u.test(segment));
    return capitalized < 0 ? segments.length - 1 : capitalized;
  }

  private isInScope(className: string, at: Node): boolean {
    const meaning = this.types.lookUpType(simpleNameOf(className), at);
    if (!meaning || this.isObscured(className, at)) return false;
    if (!meaning.unknown) return meaning.kind === "class" && meaning.name === className;
    return this.source.root.imports.some((it) => !it.asterisk && importedName(it) === className);
  }

  private import(className: string, at: Node): boolean {
    const simpleName = simpleNameOf(className);
    const rival = [...this.pending, ...this.needed].find((other) => simpleNameOf(other) === simpleName);
    if (rival !== undefined && rival !== className) return false;
    if (this.types.lookUpType(simpleName, at) || this.isObscured(className, at)) return false;
    this.needed.add(className);
    return true;
  }

  /** In an expression a variable wins over a class of the same name (JLS 6.4.2). */
  private isObscured(className: string, at: Node): boolean {
    return this.types.lookUpVariable(simpleNameOf(className), at)?.unknown === false;
  }
}

export function simpleNameOf(className: string): string {
  return className.slice(className.lastIndexOf(".") + 1);
}
