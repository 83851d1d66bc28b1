import { classNamedBy } from "../patterns/classes.js";
import { excerpt } from "../patterns/excerpt.js";
import { isQualifier, isTypeName, standsAsExpression } from "../patterns/names.js";
import type { Unknown } from "../semantics/answer.js";
import type { JavaType, TypeQuestions } from "../semantics/type-questions.js";
import { createTypeQuestions } from "../semantics/types/index.js";
import {
  isCall,
  declaresVariable,
  JavaSyntaxError,
  memberNameOf,
  parse,
  walk,
  type Expression,
  type Node,
} from "../syntax/index.js";
import { causeOf } from "../project/files/file-problem.js";
import type { InputOptions } from "./run-options.js";
import { UsageError } from "./usage-error.js";
import { planWorkspace, Workspace } from "./workspace.js";

/** A `+` chain nests once for each operand. */
const DEEPEST_INDENT = 60;

/** The tree of the one file in `options.paths`, a node to a line. With `line`, only the nodes that touch that line. */
export async function typedTree(options: InputOptions, line?: number): Promise<string[]> {
  const plan = await planWorkspace(options);
  const [file, ...others] = plan.files;
  if (file === undefined || others.length > 0) throw new UsageError(`${options.paths[0]} is not one Java file`);
  const workspace = new Workspace(plan);
  try {
    const { text, classes, target } = workspace.read(file);
    const source = parse(text);
    return rowsOf(source.root, createTypeQuestions(source, classes, target), line);
  } catch (error) {
    const place = error instanceof JavaSyntaxError ? `:${error.line}:${error.column}` : "";
    throw new UsageError(`${workspace.pathOf(file)}${place}: ${causeOf(error)}`, { cause: error });
  }
}

function rowsOf(root: Node, types: TypeQuestions, only: number | undefined): string[] {
  const rows: string[] = [];
  const depths = new Map<Node | undefined, number>([[undefined, -1]]);
  walk(root, (node) => {
    const [{ line }, end] = [root.source.positionOf(node.start), root.source.positionOf(node.end)];
    if (only !== undefined && (only < line || end.line < only)) return false;
    const depth = depths.get(node.parent)! + 1;
    depths.set(node, depth);
    const member = memberNameOf(node);
    const words = [member && `${member}:`, node.kind, spellingOf(node), meaningOf(node, types)].filter(Boolean);
    rows.push(`${String(line).padStart(4)}  ${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}${words.join(" ")}`);
    return true;
  });
  return rows;
}

function spellingOf(node: Node): string | undefined {
  if (node.is("BinaryExpression", "UnaryExpression", "AssignmentExpression")) return excerpt(node.operator);
  return node.children.length === 0 ? excerpt(node.text) : undefined;
}

function meaningOf(node: Node, types: TypeQuestions): string | undefined {
  if (isCall(node)) {
    const call = types.call(node);
    if (call.unknown) return described(call);
    const { owner, name, parameterTypes } = call.method;
    const signature = `${owner.name}#${name}(${parameterTypes.map((type) => type.erasure()).join(", ")})`;
    return `${described(node.is("ExplicitConstructorInvocation") ? call.returnType : types.of(node))}, calls ${signature}`;
  }
  if (node.parent && declaresVariable(node)) {
    const variable = types.variable(node);
    return variable && described(variable.unknown ? variable : variable.type);
  }
  const type = node.parent && typeAt(node, types);
  return type && described(type);
}

function typeAt(node: Node, types: TypeQuestions): JavaType | undefined {
  if (node.is("GenericType", "ArrayType")) return types.of(node);
  if (node.parent!.is("ScopedTypeIdentifier") || !(isTypeName(node) || standsAsExpression(node))) return undefined;
  const named = classNamedBy(node, types);
  const isPackage = !named && isQualifier(node) && node.is("Identifier", "FieldAccess") && !types.variable(node);
  return isPackage ? undefined : (named ?? types.of(node as Expression));
}

function described(type: JavaType | Unknown): string {
  return type.unknown ? `→ unknown: ${type.reason}` : `→ ${type.toString()}`;
}
