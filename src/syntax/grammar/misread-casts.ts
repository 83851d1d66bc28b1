import type { RawNode } from "./raw-tree.js";

const MULTIPLICATIVE = ["*", "/", "%"];
const ADDITIVE = ["+", "-"];

/** The grammar can read `(a) + b` as a cast, but only a primitive cast may stand before a sign (JLS 15.16). */
export function isMisreadCast(node: RawNode): boolean {
  if (node.kind !== "CastExpression" || node.parts.length !== 4) return false;
  const [, type, , operand] = node.parts as [RawNode, RawNode, RawNode, RawNode];
  if (operand.kind !== "UnaryExpression" || !ADDITIVE.includes(operand.parts[0]!.spelling!)) return false;
  return isDottedName(type);
}

function isDottedName({ kind, parts }: RawNode): boolean {
  return (
    kind === "TypeIdentifier" || (kind === "ScopedTypeIdentifier" && parts.length === 3 && isDottedName(parts[0]!))
  );
}

/** Makes a sum of a misread cast, and gives the operators around it the operands that are theirs. */
export function mendCast(cast: RawNode): void {
  const [open, type, close, signed] = cast.parts as [RawNode, RawNode, RawNode, RawNode];
  const [sign, operand] = signed.parts as [RawNode, RawNode];
  let left = nodeOf("ParenthesizedExpression", [open, asExpression(type), close]);
  let right = operand;
  let whole = cast;
  for (let outer = whole.parent!; ; whole = outer, outer = outer.parent!) {
    const [first, operator, last] = outer.parts as [RawNode, RawNode, RawNode];
    if (outer.kind === "UnaryExpression" || outer.kind === "CastExpression") left = withLastPart(outer, left);
    else if (!hasOperator(outer, MULTIPLICATIVE)) break;
    else if (first === whole) right = binary(right, operator, last);
    else left = binary(first, operator, left);
  }
  const outer = whole.parent!;
  if (hasOperator(outer, ADDITIVE) && outer.parts[2] === whole) {
    left = binary(outer.parts[0]!, outer.parts[1]!, left);
    whole = outer;
  }
  const { parent, field } = whole;
  const sum = Object.assign(binary(left, sign, right), { parent, field });
  parent!.parts[parent!.parts.indexOf(whole)] = sum;
}

function hasOperator(node: RawNode, operators: readonly string[]): boolean {
  return node.kind === "BinaryExpression" && operators.includes(node.parts[1]!.spelling!);
}

function asExpression(name: RawNode): RawNode {
  if (name.kind === "TypeIdentifier") return Object.assign(name, { kind: "Identifier", field: undefined });
  const [object, dot, member] = name.parts as [RawNode, RawNode, RawNode];
  return nodeOf("FieldAccess", [asExpression(object), dot, asExpression(member)], ["object", undefined, "field"]);
}

function binary(left: RawNode, operator: RawNode, right: RawNode): RawNode {
  return nodeOf("BinaryExpression", [left, operator, right], ["left", "operator", "right"]);
}

function withLastPart(node: RawNode, last: RawNode): RawNode {
  const fields = node.parts.map(({ field }) => field);
  fields[fields.length - 1] = node.kind === "CastExpression" ? "value" : "operand";
  return nodeOf(node.kind, [...node.parts.slice(0, -1), last], fields);
}

function nodeOf(kind: string, parts: RawNode[], fields: readonly (string | undefined)[] = []): RawNode {
  const node = { kind, start: parts[0]!.start, end: parts.at(-1)!.end, parent: undefined, field: undefined, parts };
  parts.forEach((part, index) => Object.assign(part, { parent: node, field: fields[index] }));
  return node;
}
