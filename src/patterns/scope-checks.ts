import { isCaptured } from "../semantics/effects/mentions.js";
import type { Jump } from "../semantics/flow/flow-questions.js";
import { storedInto } from "../semantics/flow/variable-uses.js";
import type { VariableSymbol } from "../semantics/type-questions.js";
import { declaresVariable, type Node, type Span } from "../syntax/index.js";
import { isQualifier, standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";

/** Whether a name that the rewrite keeps, or one after the match, loses its variable. */
export function lostVariable(site: Site, trial: Trial): string | undefined {
  const { before, after } = trial;
  const names = site.nodes.flatMap((node) => node.find("Identifier"));
  const declared = names.filter(declaresVariable).flatMap((name) => localAt(name, before) ?? []);
  const uses = declared.flatMap((variable) => before.flow.uses(variable).map(({ node }) => node));
  const lost = uses.find((use) => trial.copiesOf(use).some((copy) => !localAt(copy, after)));
  return lost && `\`${lost.text}\` would no longer be declared where it is used`;
}

/** A local whose scope grows must neither meet another of its name (JLS 6.4) nor hide a field from the code after it. */
export function clashingVariable(site: Site, trial: Trial): string | undefined {
  const { before, after, roots } = trial;
  const declared = roots.flatMap((root) => root.find("Identifier")).filter(declaresVariable);
  if (declared.length === 0) return undefined;
  const last = site.nodes.at(-1)!;
  const later = (last.closest("Block", "ConstructorBody", "SwitchBlock")?.find("Identifier") ?? []).filter(
    (name) => name.start >= last.end && declared.some(({ text }) => text === name.text),
  );
  const isRedeclared = (name: Node): boolean => {
    const outer = after.types.lookUpVariable(name.text, name);
    const other = outer && !outer.unknown && !outer.owner ? outer.declaration : undefined;
    return other !== undefined && other !== name && other.closest("ClassBody") === name.closest("ClassBody");
  };
  const redeclared = [...declared, ...later.filter(declaresVariable).flatMap((name) => trial.copiesOf(name))].find(
    isRedeclared,
  );
  if (redeclared) return `\`${redeclared.text}\` would be declared twice`;
  const hidden = later
    .filter(standsAsExpression)
    .find((name) => !localAt(name, before) && trial.copiesOf(name).some((copy) => localAt(copy, after)));
  return hidden && `a local variable would hide the field \`${hidden.text}\``;
}

/** A local that the match assigned must still be assigned wherever it is read (JLS 16). */
export function unassignedVariable(site: Site, trial: Trial): string | undefined {
  const { before, after } = trial;
  const reads = blankLocalsSetIn(site, before)
    .flatMap((variable) => before.flow.uses(variable))
    .filter((use) => use.reads);
  const unassigned = reads
    .flatMap(({ node }) => trial.copiesOf(node))
    .find((name) => {
      const variable = localAt(name, after);
      return variable && after.flow.isAssigned(variable, "before", name).no;
    });
  return unassigned && `\`${unassigned.text}\` could be read before it is assigned`;
}

export function scopesOfBlankLocals(site: Site, { before, replacement }: Trial): Node[] {
  const isDeleted = replacement.pieces.every((piece) => typeof piece === "string");
  return isDeleted
    ? blankLocalsSetIn(site, before).flatMap((it) => it.declaration!.closest("Block", "ConstructorBody") ?? [])
    : [];
}

function blankLocalsSetIn(site: Site, before: Analysis): VariableSymbol[] {
  const assigned = site.nodes
    .flatMap((node) => node.find("AssignmentExpression"))
    .flatMap(({ left }) => localAt(left, before) ?? []);
  return [...new Set(assigned)].filter(
    ({ declaration }) => declaration!.parent!.is("VariableDeclarator") && !declaration!.parent.value,
  );
}

/** A name in the rewrite must mean something here, and a function may use only locals that never change (JLS 15.27.2). */
export function unusableVariable(_: Site, trial: Trial): string | undefined {
  const { after, written } = trial;
  const names = written.filter((node) => node.is("Identifier") && standsAsExpression(node));
  const stranger = names.find((name) => !mayNameClass(name) && isUndeclared(name, after));
  if (stranger) return `there is no variable \`${stranger.text}\` here`;
  for (const body of written.filter((node) => node.is("LambdaExpression", "ClassBody"))) {
    const captured = body
      .find("Identifier")
      .filter(standsAsExpression)
      .flatMap((name) => localAt(name, after) ?? []);
    const changing = captured.find((it) => !body.contains(it.declaration!) && !after.flow.isEffectivelyFinal(it).yes);
    if (changing) return `\`${changing.name}\` is not effectively final, and the rewrite would use it in a function`;
  }
  return undefined;
}

/** A variable that the rewrite declares or assigns must not be assigned if it is final, or a function uses it. */
export function reassignedVariable(_: Site, { written, after }: Trial): string | undefined {
  const { types, flow } = after;
  const names = written.flatMap((node): readonly Node[] =>
    node.is("AssignmentExpression", "UpdateExpression") ? [storedInto(node)!] : node.children.filter(declaresVariable),
  );
  for (const name of names) {
    const variable = types.variable(name);
    if (!variable || variable.unknown || !variable.declaration) continue;
    const { declaration, owner } = variable;
    const uses = owner ? [{ node: name, writes: !declaresVariable(name) }] : flow.uses(variable);
    const isBlank = declaration.parent!.is("VariableDeclarator") && !declaration.parent.value;
    if (variable.hasModifier("final") && !isBlank && uses.some(({ writes }) => writes))
      return `\`${variable.name}\` would be assigned, and final`;
    if (!owner && uses.some(({ node }) => isCaptured(node, declaration)) && flow.isEffectivelyFinal(variable).no)
      return `\`${variable.name}\` would not be effectively final, and a function uses it`;
  }
  return undefined;
}

/** A captured `break`, `continue` or `return` must still end what it ended. */
export function strayJump(site: Site, trial: Trial): string | undefined {
  const describe = (jump: Jump, { flow }: Analysis, within: Span): string => {
    const target = flow.targetOf(jump);
    if (!target) return "nothing";
    const isOutside = target.start < within.start || within.end < target.end;
    return isOutside
      ? `${target.start}`
      : target.is("SwitchStatement", "SwitchExpression")
        ? "switch"
        : "loop or function";
  };
  const jumps = site.captures.flatMap(({ nodes }) => nodes).flatMap((node) => trial.before.flow.jumpsOutOf(node));
  const stray = jumps.find((jump) =>
    trial.copiesOf(jump).some((copy) => describe(copy, trial.after, trial.span) !== describe(jump, trial.before, site)),
  );
  return stray && `\`${stray.parts[0]!.text}\` would no longer leave the same statement or method`;
}

function localAt(name: Node, { types }: Analysis): VariableSymbol | undefined {
  const variable = types.variable(name);
  return variable && !variable.unknown && !variable.owner ? variable : undefined;
}

function isUndeclared(name: Node, { types }: Analysis): boolean {
  return !name.parent!.is("SwitchLabel") && types.lookUpVariable(name.text, name) === undefined;
}

function mayNameClass(name: Node): boolean {
  return isQualifier(name) && (name.parent!.is("FieldAccess") || /^\p{Lu}/u.test(name.text));
}
