// Whether the fields and methods that a rewrite names can be used at the match.
import { instancesAround } from "../semantics/flow/surroundings.js";
import type { ClassSymbol, MethodSymbol, VariableSymbol } from "../semantics/type-questions.js";
import { canAccess } from "../semantics/types/index.js";
import type { Node } from "../syntax/index.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";

export function missingInstance(_: Site, { written, after }: Trial): string | undefined {
  const needy = written.find((node) => {
    if (node.is("This") && standsAsExpression(node)) return instancesAround(node).length === 0;
    const member = unqualifiedMemberAt(node, after);
    if (!member?.owner || member.hasModifier("static")) return false;
    const { owner } = member;
    return !instancesAround(node).some((body) => mayInherit(body, owner, after));
  });
  return (
    needy && `\`${(needy.is("MethodInvocation") ? needy.name : needy).text}\` needs an instance, and there is none here`
  );
}

export function hiddenField(_: Site, { written, after: { types } }: Trial): string | undefined {
  const hidden = written.find((node) => {
    const field = node.is("FieldAccess") ? types.variable(node) : undefined;
    return field?.unknown === false && field.owner && canAccess(types, field, node).no;
  });
  return hidden && `the field \`${hidden.children.at(-1)!.text}\` cannot be accessed here`;
}

function unqualifiedMemberAt(node: Node, { types }: Analysis): MethodSymbol | VariableSymbol | undefined {
  if (node.kind === "MethodInvocation") {
    const call = node.object ? undefined : types.call(node);
    return call?.unknown === false ? call.method : undefined;
  }
  const variable = node.kind === "Identifier" && standsAsExpression(node) ? types.variable(node) : undefined;
  return variable?.unknown === false && variable.kind === "field" ? variable : undefined;
}

function mayInherit(body: Node, owner: ClassSymbol, { types }: Analysis): boolean {
  const own = types.declared(body);
  if (!own || !("supertypes" in own) || own === owner) return true;
  return own.supertypes.some(
    (type) => (!type.unknown && type.declaration === owner) || !type.isSubtypeOf(owner.name).no,
  );
}
