import { lastIndexAtMost, withoutParentheses, type Node, type Span } from "../../syntax/index.js";
import { identifiersSpelledIn } from "../name-search.js";
import type { TypeQuestions, VariableSymbol } from "../type-questions.js";
import type { VariableUse } from "./flow-questions.js";
import { memberOf } from "./surroundings.js";

export function isField(variable: VariableSymbol): boolean {
  return variable.kind === "field" || variable.kind === "enum-constant";
}

/** The name, field access or array element that an assignment, `++` or `--` stores into. */
export function storedInto(node: Node): Node | undefined {
  if (node.kind === "AssignmentExpression") return withoutParentheses(node.left);
  return node.kind === "UpdateExpression" ? withoutParentheses(node.operand) : undefined;
}

/** The node just around an expression and its parentheses. */
export function holderOf(expression: Node): Node {
  let holder = expression.parent!;
  while (holder.kind === "ParenthesizedExpression") holder = holder.parent!;
  return holder;
}

/** Uses in source order, searchable by position. */
class UseList {
  private readonly uses: VariableUse[] = [];
  private readonly ends: number[] = [];

  add(use: VariableUse): void {
    this.uses.push(use);
    this.ends.push(use.node.end);
  }

  within({ start, end }: Span): VariableUse[] {
    const ending = this.uses.slice(lastIndexAtMost(this.ends, start) + 1, lastIndexAtMost(this.ends, end) + 1);
    return ending.filter((use) => use.node.start >= start);
  }
}

/** The uses of one spelling, by the variable they mean; under `undefined`, those that could not be resolved. */
type Meanings = Map<VariableSymbol | undefined, UseList>;

/** Finds reads and writes. Each spelling in a member is resolved once, when first asked for. */
export class VariableUses {
  private readonly meanings = new Map<Node, Map<string, Meanings>>();

  constructor(private readonly types: TypeQuestions) {}

  of(variable: VariableSymbol, within?: Node): VariableUse[] {
    const { declaration } = variable;
    const anchor = isField(variable) ? (within ?? declaration?.source.root) : declaration;
    if (!anchor || (within && within.source !== anchor.source)) return [];
    const meanings = this.meaningsOf(variable.name, regionOf(anchor));
    const span = within ?? anchor.source.root;
    const certain = meanings.get(variable)?.within(span) ?? [];
    const possible = meanings.get(undefined)?.within(span) ?? [];
    if (possible.length === 0) return certain;
    const all = [...certain, ...possible.filter((use) => isField(variable) || mayMeanLocal(use, declaration!))];
    return all.sort((a, b) => a.node.end - b.node.end);
  }

  private meaningsOf(name: string, region: Node): Meanings {
    let byName = this.meanings.get(region);
    if (!byName) this.meanings.set(region, (byName = new Map<string, Meanings>()));
    let meanings = byName.get(name);
    if (meanings) return meanings;
    byName.set(name, (meanings = new Map()));
    for (const identifier of identifiersSpelledIn(name, region)) {
      const node = asVariableName(identifier);
      const meant = node && this.types.variable(node);
      if (!meant) continue;
      const key = meant.unknown ? undefined : meant;
      if (!meanings.has(key)) meanings.set(key, new UseList());
      meanings.get(key)!.add(useAt(node));
    }
    return meanings;
  }
}

function regionOf(node: Node): Node {
  const member = memberOf(node);
  const isClass = member?.is("ClassDeclaration", "InterfaceDeclaration", "EnumDeclaration", "RecordDeclaration");
  return !member || isClass || member.kind === "EnumBodyDeclarations" ? node.source.root : member;
}

/** Only in a class with an unresolved supertype is a local's name in doubt, and no class can assign it. */
function mayMeanLocal({ node, writes }: VariableUse, declaration: Node): boolean {
  if (writes || node.kind !== "Identifier" || node.start < declaration.end) return false;
  const scope = declaration.closest("Block", "ConstructorBody", "SwitchBlock");
  return memberOf(node) !== memberOf(declaration) && (scope?.contains(node) ?? true);
}

/** The expression that an identifier is or ends; undefined where it declares something or names no variable. */
function asVariableName(identifier: Node<"Identifier">): VariableUse["node"] | undefined {
  const parent = identifier.parent!;
  switch (parent.kind) {
    case "FieldAccess":
      return parent.field === identifier ? parent : identifier;
    case "MethodReference":
      return parent.children[0] === identifier ? identifier : undefined;
    case "LambdaExpression":
      return parent.parameters === identifier ? undefined : identifier;
    case "ElementValuePair":
      return parent.key === identifier ? undefined : identifier;
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "InferredParameters":
    case "RecordPattern":
    case "RecordPatternComponent":
    case "ReceiverParameter":
    case "ScopedIdentifier":
      return undefined;
    default:
      return "name" in parent && parent.name === identifier ? undefined : identifier;
  }
}

function useAt(node: VariableUse["node"]): VariableUse {
  const holder = holderOf(node);
  const writes = storedInto(holder) === node;
  return { node, writes, reads: !(writes && holder.kind === "AssignmentExpression" && holder.operator === "=") };
}
