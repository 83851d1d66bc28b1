import { isMisreadCast, mendCast } from "./misread-casts.js";
import type { RawNode } from "./raw-tree.js";

const STATEMENT_LISTS = new Set(["Block", "ConstructorBody", "SwitchBlockStatementGroup"]);
const STATEMENT_HOLDERS = new Set([
  "IfStatement",
  "ForStatement",
  "EnhancedForStatement",
  "WhileStatement",
  "DoStatement",
  "LabeledStatement",
]);
const STATEMENT_FIELDS = new Set(["body", "consequence", "alternative"]);

/** Mends empty statements, switch statements and misread casts. Nodes must come parents first, and from the left. */
export function normalize(node: RawNode): void {
  const { parts } = node;
  if (STATEMENT_LISTS.has(node.kind)) parts.forEach(markStatement);
  else if (STATEMENT_HOLDERS.has(node.kind))
    for (const part of parts) {
      if (node.kind === "LabeledStatement" || STATEMENT_FIELDS.has(part.field!)) markStatement(part);
    }
  else if (node.kind === "SwitchExpression" && node.parent!.kind === "ExpressionStatement") splitSwitch(node.parent!);
  else if (isMisreadCast(node)) mendCast(node);
}

function markStatement(part: RawNode): void {
  if (part.kind === "SwitchExpression") part.kind = "SwitchStatement";
  else if (part.kind === "Token" && part.spelling === ";") part.kind = "EmptyStatement";
}

/** `switch (x) { … };` is a switch statement and an empty one, except as the value of an arrow case. */
function splitSwitch(statement: RawNode): void {
  const holder = statement.parent!;
  if (holder.kind === "SwitchRule") return;
  const [inner, semicolon] = statement.parts as [RawNode, RawNode];
  inner.kind = "SwitchStatement";
  inner.parent = holder;
  inner.field = statement.field;
  const empty = { ...semicolon, kind: "EmptyStatement", parent: holder };
  const siblings = holder.parts;
  siblings.splice(siblings.indexOf(statement), 1, ...(STATEMENT_LISTS.has(holder.kind) ? [inner, empty] : [inner]));
}
