// Whether the fields and methods in a replacement can be used, and mean what they meant.
import { instancesAround } from "../semantics/flow/surroundings.js";
import type { ClassSymbol, MethodSymbol, VariableSymbol } from "../semantics/type-questions.js";
import { canAccess } from "../semantics/types/index.js";
import type { Node } from "../syntax/index.js";
import { excerpt } from "./excerpt.js";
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

/** Code that moves into or out of a class body has another `this`, and finds other members by their names. */
export function changedInstance({ captures }: Site, trial: Trial): string | undefined {
  const depthOf = (node: Node): number => instancesAround(node).length;
  const moved = captures
    .flatMap(({ nodes }) => nodes)
    .filter((node) => trial.copiesOf(node).some((copy) => depthOf(copy) !== depthOf(node)));
  const ownerAt = (node: Node, analysis: Analysis): string | undefined =>
    unqualifiedMemberAt(node, analysis)?.owner?.name;
  for (const capture of moved)
    for (const node of capture.find("This", "Super", "Identifier", "MethodInvocation")) {
      if (capture.contains(node.closest("ClassBody") ?? node.source.root)) continue;
      const isQualified = node.parent!.start !== node.start && node.parent!.is("FieldAccess", "MethodInvocation");
      const owner = ownerAt(node, trial.before);
      // Each class has its own `toString` and the like, whichever declares them.
      const differs = node.is("This", "Super")
        ? !isQualified
        : owner === "java.lang.Object" || trial.copiesOf(node).some((copy) => ownerAt(copy, trial.after) !== owner);
      if (differs) return `${excerpt(node.text)} would belong to another object`;
    }
  return undefined;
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
