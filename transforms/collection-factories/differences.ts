import { withoutParentheses, type Expression, type JavaFile, type Node } from "javalift";
import type { Contents } from "./contents.js";
import { mayPassForArray } from "./elements.js";
import { serializedHolderOf } from "./serialization.js";

/** They throw for null in a collection from a factory, and answer in a wrapped one. */
const QUERIES = /^(contains|indexOf|lastIndexOf|containsKey|containsValue|get|getOrDefault)$/;
const BLIND =
  /^(size|isEmpty|equals|hashCode|getFirst|getLast|add|addAll|put|putAll|remove|removeAll|retainAll|clear|set|sort)$/;
const ORDERED = /^(iterator|listIterator|stream|forEach|toArray|toString)$/;
const VIEWS = /^(keySet|values|entrySet)$/;
/** JDK methods that only walk through the collection that they are given. */
const WALKERS = /^(addAll|putAll|containsAll|equals|join|valueOf|print|println|append|format|printf|copyOf|min|max)$/;
const STEADY_VALUES = /^java\.lang\.(String|Class|Boolean|Character|Byte|Short|Integer|Long|Float|Double)$/;

/** Why the factory would certainly throw, or lose what the author asked for. */
export function failureOf({ kind, entries, creation }: Contents, file: JavaFile): string | undefined {
  if (entries.flat().some((it) => isNull(it))) return `\`${kind}.of\` rejects null`;
  if (kind !== "Map" && entries.length === 1 && mayPassForArray(entries[0]![0]!, file))
    return `\`${kind}.of\` would spread a lone array, and \`${brief(entries[0]![0]!)}\` may be taken for one`;
  if (kind === "List") return undefined;
  if (entries.length > 1 && /Linked/.test(creation!.type.text))
    return `\`${kind}.of\` does not keep the order of insertion`;
  const keys = entries.map(([key]) => identityOf(key!, file));
  const twice = keys.findIndex((key, index) => key !== undefined && keys.indexOf(key) < index);
  return twice < 0 ? undefined : `\`${kind}.of\` rejects the second \`${entries[twice]![0]!.text}\``;
}

function isNull(expression: Expression): boolean {
  const value = withoutParentheses(expression);
  return value.kind === "CastExpression" ? isNull(value.value) : value.kind === "NullLiteral";
}

/** The first behaviour that is not proven to stay the same. */
export function differenceOf(wrapper: Expression, contents: Contents, file: JavaFile): string | undefined {
  const { kind, entries } = contents;
  const nullable = entries.flat().find((it) => !file.flow.isNonNull(it).yes);
  if (nullable) return `\`${kind}.of\` throws if \`${brief(nullable)}\` is null`;
  const uncertain =
    kind !== "List" && entries.length > 1 && entries.find(([key]) => identityOf(key!, file) === undefined);
  if (uncertain)
    return `\`${kind}.of\` throws if \`${brief(uncertain[0]!)}\` equals another ${kind === "Map" ? "key" : "element"}`;
  const [only] = kind !== "List" && entries.length === 1 ? entries[0]! : [];
  if (only && !hashesAsItCompares(only, file))
    return `\`${kind}.of\` compares \`${brief(only)}\` without asking for its hash code`;
  for (const use of file.effects.usesOfValue(wrapper)) {
    const difference = differenceAt(use, contents, file);
    if (difference) return difference;
  }
  const holder = serializedHolderOf(wrapper, file);
  return holder && `\`${holder.name}\` may be serialized with its object, and gets another serialized form`;
}

/** Any other class may have `equals` without `hashCode`, or a hash code that changes. */
function hashesAsItCompares(key: Expression, { types }: JavaFile): boolean {
  const type = types.of(key);
  if (type.unknown) return false;
  return type.kind === "primitive" || type.declaration?.kind === "enum" || STEADY_VALUES.test(type.name);
}

/** Equal for equal values and different for different ones; undefined if that cannot be told. */
function identityOf(key: Expression, { types }: JavaFile): string | undefined {
  const constant = types.constant(key);
  if (constant?.unknown) return undefined;
  if (constant) {
    const type = String(types.of(key));
    // Boxed, the two zeros are not equal.
    const sign = /^(float|double)$/.test(type) && Object.is(constant.value, -0) ? "-" : "";
    return `${type} ${sign}${String(constant.value)}`;
  }
  if (key.kind === "ClassLiteral")
    return types.of(key.type).unknown ? undefined : `class ${String(types.of(key.type))}`;
  const variable = types.variable(key);
  return variable?.unknown === false && variable.kind === "enum-constant"
    ? `${variable.owner!.name} ${variable.name}`
    : undefined;
}

function differenceAt(use: Expression, contents: Contents, file: JavaFile): string | undefined {
  const { kind, entries } = contents;
  const parent = use.parent!;
  const order =
    kind !== "List" && entries.length > 1 ? `\`${kind}.of\` iterates in another order in each run` : undefined;
  const lost = `the ${kind.toLowerCase()} gets to code that may ask it about null, which now throws${order ? ", or rely on its order" : ""}`;
  if (parent.kind === "EnhancedForStatement" || (parent.kind === "AssignmentExpression" && parent.operator === "+="))
    return order;
  if (parent.kind === "BinaryExpression")
    return parent.operator === "+" ? order : isNull(parent.left) || isNull(parent.right) ? undefined : lost;
  if (parent.kind === "ExpressionStatement" && parent.parent!.kind !== "SwitchRule") return undefined;
  if (parent.kind === "ArgumentList") return isWalkedBy(parent.parent!, file) ? order : lost;
  if (parent.kind !== "MethodInvocation") return lost;

  const method = parent.name.text;
  const [argument] = parent.arguments.children;
  if (kind === "List" && method === "get")
    return isWithin(argument!, contents, file) ? undefined : "an index out of bounds throws another exception";
  if (QUERIES.test(method)) {
    const query = `\`${method}(${brief(argument!)})\``;
    if (!file.flow.isNonNull(argument!).yes) return `${query} throws for null`;
    const isHashed = kind !== "List" && method !== "containsValue" && entries.length > 0;
    return isHashed && !hashesAsItCompares(argument!, file)
      ? `${query} may call \`equals\` where the hash codes differ`
      : undefined;
  }
  if (BLIND.test(method)) return undefined;
  if (VIEWS.test(method)) return parent.parent!.kind === "EnhancedForStatement" ? order : lost;
  return ORDERED.test(method) ? order : lost;
}

function isWalkedBy(node: Node, { types }: JavaFile): boolean {
  const call = node.is("MethodInvocation", "ObjectCreationExpression") ? types.call(node) : undefined;
  if (!call || call.unknown) return false;
  const { name, owner } = call.method;
  // It keeps its further arguments as elements.
  if (owner.name === "java.util.Collections" && name === "addAll") return false;
  if (name === "<init>") return /^java\.util\.(\w*(List|Set|Map|Deque)|Vector)$/.test(owner.name);
  // An override in this file may do more than the contract says.
  if (name.endsWith("All") && node.source.root.find("MethodDeclaration").some((it) => it.name.text === name))
    return false;
  return /^java\.(lang|util|io)$/.test(owner.packageName) && WALKERS.test(name);
}

/** From three elements on, both kinds of list let an array throw. */
function isWithin(index: Expression, { entries, creation }: Contents, { types }: JavaFile): boolean {
  if (!creation && entries.length > 2) return true;
  const constant = types.constant(index);
  return constant?.unknown === false && Number(constant.value) >= 0 && Number(constant.value) < entries.length;
}

function brief({ text }: Node): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 40 ? `${line.slice(0, 39)}…` : line;
}
