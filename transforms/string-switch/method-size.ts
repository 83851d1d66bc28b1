// javac spends three times the bytecode on a string label as on `equals`, and a method holds 64 KB (JVMS 4.7.3).
import { isExpression, walk, type Expression, type JavaFile, type Node, type NodeKind } from "javalift";
import type { Link } from "../shared/switches/if-chain.js";
import { comparisonsIn } from "./string-tests.js";

const MOST_BYTES = 65_535;
/** Shorter source would need four bytes for each character, which no code has. */
const SHORTEST_AT_RISK = 16_000;
/** One longer jump, and javac makes every jump of the method a wide one. */
const LONGEST_SHORT_JUMP = 32_767;

/** In bytes, as are all sizes here. Each is an upper estimate. */
interface Jumps {
  readonly always: number;
  readonly conditional: number;
}

const SHORT: Jumps = { always: 3, conditional: 3 };
const WIDE: Jumps = { always: 5, conditional: 8 };
/** A label's entries in the switch on its hash code and in the one on its position. */
const TABLE_ENTRIES = 12;
const ANY_OTHER_NODE = 20;
const OWN_SIZES: Partial<Record<NodeKind, number>> = {
  ArgumentList: 0,
  Block: 0,
  ExpressionStatement: 0,
  LocalVariableDeclaration: 0,
  ParenthesizedExpression: 0,
  TypeIdentifier: 0,
  VariableDeclarator: 0,
  FieldAccess: 0,
  ReturnStatement: 1,
  ThrowStatement: 1,
  This: 1,
  NullLiteral: 1,
  SwitchLabel: 44,
  EnhancedForStatement: 64,
  Resource: 128,
};

/** Whether the method may no longer compile once these links are a switch, under a null guard if `isGuarded`. */
export function mayOutgrowMethod(links: readonly Link[], isGuarded: boolean, file: JavaFile): boolean {
  const head = links[0]!;
  const owner = head.closest("MethodDeclaration", "LambdaExpression", "ClassBody")!;
  // Constructors and initializers are compiled together.
  const whole = owner.kind === "ClassBody" ? owner : owner.body!;
  const member = whole.kind === "ClassBody" ? whole.children.find((child) => child.contains(head))! : whole;
  if (member.end - member.start < SHORTEST_AT_RISK) return false;

  const sizeWith = (jumps: Jumps): number => sizeOf(whole, new Set(links), jumps, file);
  const labels = links.flatMap((link) => comparisonsIn(link.condition)).length;
  const [size, search] = [sizeWith(SHORT), labels * searchSize(SHORT)];
  const isJumpedOver = isGuarded || head.parent !== whole;
  const longestJump = isJumpedOver ? size : Math.max(search, size - search - labels * TABLE_ENTRIES);
  return (longestJump > LONGEST_SHORT_JUMP ? sizeWith(WIDE) : size) > MOST_BYTES;
}

/** For each label, javac calls `equals` and notes its position. */
function searchSize({ always, conditional }: Jumps): number {
  return 13 + conditional + always;
}

const sizesByJumps = (): Map<Jumps, Map<Node, number>> => new Map([SHORT, WIDE].map((jumps) => [jumps, new Map()]));

/** A long method may hold many chains, and a statement without this one has the same size for each. */
function sizeAsItIs(statement: Node, jumps: Jumps, file: JavaFile): number {
  const known = file.source.derived(sizesByJumps).get(jumps)!;
  if (!known.has(statement)) known.set(statement, sizeOf(statement, new Set(), jumps, file));
  return known.get(statement)!;
}

function sizeOf(code: Node, links: ReadonlySet<Node>, jumps: Jumps, file: JavaFile): number {
  const [head] = links;
  const end = [...links].reduce((last, link) => Math.max(last, link.end), 0);
  let size = 0;
  walk(code, (node) => {
    const { parent } = node;
    if (node !== code && node.is("ClassBody", "MethodDeclaration")) return false;
    if (head && parent?.kind === "Block" && (node.end <= head.start || node.start >= end)) {
      size += sizeAsItIs(node, jumps, file);
      return false;
    }
    if (parent?.kind === "IfStatement" && node === parent.condition) {
      // Other chains of the method may become switches too.
      size += comparisonsIn(parent.condition).length * (TABLE_ENTRIES + searchSize(jumps));
      if (links.has(parent)) return false;
    }
    if (node.kind === "IfStatement" && links.has(node)) {
      // From Java 14 a `return` may become the result of a switch expression, which jumps to its end.
      if (file.target >= 14 || !file.flow.completesNormally(node.consequence).no) size += jumps.always;
      return true;
    }
    if (node.kind === "FinallyClause") {
      // It is copied to every way out of the statement.
      const copies = 2 + parent!.find("CatchClause").length + file.flow.jumpsOutOf(parent!).length;
      size += copies * (ANY_OTHER_NODE + sizeOf(node.body, links, jumps, file));
      return false;
    }
    const isConstant = isExpression(node) && file.types.constant(node)?.unknown === false;
    size += (isConstant ? 3 : ownSize(node, file)) + (isExpression(node) ? conversionSize(node, file) : 0);
    return !isConstant;
  });
  return size;
}

function ownSize(node: Node, { types }: JavaFile): number {
  if (node.kind === "AssignmentExpression" && node.operator === "=") return 0;
  if (node.kind === "Identifier") {
    const variable = types.variable(node);
    if (!variable) return 0;
    // A variable of an enclosing method or object is reached through fields.
    if (variable.unknown || node.closest("ClassBody")?.parent?.parent?.kind !== "Program") return 10;
    return variable.owner ? 4 : 2;
  }
  if (node.kind !== "MethodInvocation") return OWN_SIZES[node.kind] ?? ANY_OTHER_NODE;
  const call = types.call(node);
  if (call.unknown || call.usesVarargs) return ANY_OTHER_NODE + 8 * node.arguments.children.length;
  // The receiver and an interface's operands; a cast of the result, or dropping it.
  return 3 + (call.method.hasModifier("static") ? 0 : 6) + (call.returnType.kind === "void" ? 0 : 3);
}

/** Boxing, unboxing or widening. */
function conversionSize(node: Expression, { types }: JavaFile): number {
  const expected = types.expected(node);
  if (!expected) return 0;
  const type = types.of(node);
  return [type, expected].some(({ kind }) => kind !== "class") && !type.isSameAs(expected).yes ? 3 : 0;
}
