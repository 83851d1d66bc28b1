import {
  imported,
  isExpression,
  isStatement,
  type CodePart,
  type Expression,
  type JavaFile,
  type Node,
} from "javalift";
import type { Statement } from "javalift";
import { hasDiamond } from "../shared/diamonds.js";
import { isTimeless } from "../shared/resources/hoisting.js";

const NAMES: readonly (readonly [type: string, name: string])[] = [
  ["java.io.InputStream", "in"],
  ["java.io.OutputStream", "out"],
  ["java.io.Reader", "reader"],
  ["java.io.Writer", "writer"],
  ["java.nio.channels.Channel", "channel"],
  ["java.sql.Statement", "statement"],
];

/** The statement that evaluates an expression exactly once, first thing or after other operands. */
export function statementThatAlwaysRuns(value: Expression): Statement | undefined {
  for (let node: Node = value; ; node = node.parent!) {
    const parent: Node = node.parent!;
    if (parent.is("LambdaExpression", "Resource", "SwitchLabel", "ExplicitConstructorInvocation")) return undefined;
    if (parent.kind === "TernaryExpression" && parent.condition !== node) return undefined;
    if (parent.kind === "BinaryExpression" && /&&|\|\|/.test(parent.operator) && parent.left !== node) return undefined;
    if (parent.kind === "LocalVariableDeclaration")
      return parent.declarators[0] === node && parent.parent!.kind !== "ForStatement" ? parent : undefined;
    if (!isStatement(parent)) continue;
    if (parent.parent!.is("LabeledStatement") || isResultOfSwitch(parent)) return undefined;
    return parent.is("WhileStatement", "DoStatement", "ForStatement", "AssertStatement") ? undefined : parent;
  }
}

function isResultOfSwitch({ parent }: Statement): boolean {
  return parent!.kind === "SwitchRule" && parent!.parent!.parent!.kind === "SwitchExpression";
}

/** An operand that the statement evaluates before the value, and that may notice if the value comes first (JLS 15.7). */
export function overtakenOperand(value: Expression, statement: Statement, file: JavaFile): Node | undefined {
  for (let node: Node = value; node !== statement; node = node.parent!) {
    const parent = node.parent!;
    const isOnlyTarget = (operand: Node): boolean =>
      operand.kind === "Identifier" &&
      (parent.kind === "AssignmentExpression"
        ? parent.operator === "="
        : parent.is("MethodInvocation", "VariableDeclarator", "EnhancedForStatement") && parent.name === operand);
    for (const operand of parent.children) {
      if (operand.end > node.start || !isExpression(operand) || isOnlyTarget(operand)) continue;
      const isQuiet = file.flow.isPure(operand).yes && !file.resources.canFail(operand);
      const isClassName = operand.is("Identifier", "FieldAccess") && file.types.variable(operand) === undefined;
      if (isClassName || isTimeless(operand, file)) continue;
      if (!isQuiet || file.effects.changeOfValue(operand, { within: value })) return operand;
    }
  }
  return undefined;
}

/** The expression's own type, so that overloads are chosen as before. Undefined if it may have no name here. */
export function typeToDeclare(value: Expression, file: JavaFile): CodePart {
  if (value.kind === "ObjectCreationExpression" && !value.body && !hasDiamond(value)) return value.type;
  const type = file.types.of(value);
  return /^(?:javax?\.[\w.]+[<>, ]*)+$/.test(type.toString()) && imported(type);
}

export function nameFor(value: Expression, file: JavaFile): string {
  const type = file.types.of(value);
  if (type.isSubtypeOf("java.util.stream.BaseStream").yes || type.isSubtypeOf("java.nio.file.DirectoryStream").yes)
    return type.toString().endsWith("<java.nio.file.Path>") ? "paths" : "lines";
  const simpleName = type.erasure().toString().replace(/^.*\./, "");
  const known = NAMES.find(([supertype]) => type.isSubtypeOf(supertype).yes);
  return known?.[1] ?? simpleName[0]!.toLowerCase() + simpleName.slice(1);
}
