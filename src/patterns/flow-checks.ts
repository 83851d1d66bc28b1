import type { JavaType } from "../semantics/type-questions.js";
import { isExpression, isStatement, type Node } from "../syntax/index.js";
import type { Site } from "./pattern.js";
import { hasSuccessor } from "./statements.js";
import type { Analysis, Trial } from "./trial.js";

type Try = Node<"TryStatement" | "TryWithResourcesStatement">;
type Loop = Node<"WhileStatement" | "DoStatement" | "ForStatement">;

/** JLS 11.2.3. */
export function unhandledException(_: Site, { roots, written, after }: Trial): string | undefined {
  const bodies = written.flatMap((node) => (node.is("LambdaExpression") ? [node.body] : []));
  for (const node of [...roots, ...bodies]) {
    const loose = thrownBy(node, after)?.find((type) => after.flow.isHandled(type, node).no);
    if (loose) return `the rewrite throws \`${loose.toString()}\`, which is neither caught nor declared here`;
  }
  return undefined;
}

/** A `catch` of a checked exception that nothing throws does not compile (JLS 11.2.3). */
export function idleCatch(site: Site, trial: Trial): string | undefined {
  const idle = catchersOf(site, trial)
    .map((old) => idleTypeOf(trial.enclosing(old)!, trial.after))
    .find(Boolean);
  return idle && `nothing would throw \`${idle.text}\` any more, and its \`catch\` would not compile`;
}

/** The `try` statements around a match that throws a checked exception which the rewrite does not. */
export function catchersOf(site: Site, { before, after, roots }: Trial): Try[] {
  const kept = roots.flatMap((root) => thrownBy(root, after) ?? []).map(String);
  if (site.nodes.every((node) => thrownBy(node, before)?.every((type) => kept.includes(String(type))) ?? true))
    return [];
  const catchers: Try[] = [];
  for (let node = site.nodes[0]!.parent; node; node = node.parent)
    if (node.is("TryStatement", "TryWithResourcesStatement")) catchers.push(node);
  return catchers;
}

function idleTypeOf(statement: Try, analysis: Analysis): Node | undefined {
  const { types } = analysis;
  const resources = statement.kind === "TryStatement" ? [] : statement.resources.children;
  const closings = resources.map((resource) =>
    analysis.resources.thrownByClose(types.of(resource.type ?? resource.children[0]!)),
  );
  const lists = [...[statement.body, ...resources].map((part) => analysis.flow.thrownBy(part)), ...closings];
  if (lists.some((list) => list.unknown)) return undefined;
  const unchecked = ["RuntimeException", "Error"].map((name) => types.named(`java.lang.${name}`));
  const possible = [...unchecked, ...lists.flatMap((list) => (list.unknown ? [] : list.types))];
  return statement.catches
    .flatMap((clause) => clause.parameter.type.children)
    .find((caught) =>
      possible.every((type) => type.isSubtypeOf(types.of(caught)).no && types.of(caught).isSubtypeOf(type).no),
    );
}

/** JLS 14.22 and 8.4.7. */
export function changedReachability(site: Site, trial: Trial): string | undefined {
  const { roots, written, after } = trial;
  const inner = written.flatMap((node) => (node.is("Block") ? node.statements : []));
  const isDeadEnd = (node: Node): boolean =>
    isStatement(node) && hasSuccessor(node) && after.flow.completesNormally(node).no;
  const loop = loopTestedBy(site.nodes[0]!);
  const changesFlow = loop !== undefined || roots.some(isStatement) || site.pattern.form === "statements";
  const around = changesFlow ? statementsAround(site).flatMap((old) => trial.enclosing(old) ?? []) : [];
  if ([...roots, ...inner, ...around].some(isDeadEnd) || neverEnters(loop && trial.enclosing(loop), after))
    return "with the rewrite, some statements could not be reached";
  const method = site.nodes[0]!.closest("MethodDeclaration", "LambdaExpression");
  if (!changesFlow || !method?.is("MethodDeclaration") || method.type.is("VoidType")) return undefined;
  const body = trial.enclosing(method.body!);
  return body && after.flow.completesNormally(body).yes ? "the method could end without returning a value" : undefined;
}

/** Whether a loop's condition is a constant decides what can be reached. */
export function loopTestedBy(node: Node): Loop | undefined {
  while (isExpression(node) && isExpression(node.parent!)) node = node.parent;
  const loop = node.parent!;
  return loop.is("WhileStatement", "DoStatement", "ForStatement") && loop.condition === node ? loop : undefined;
}

function neverEnters(loop: Loop | undefined, { types }: Analysis): boolean {
  const constant = loop?.kind !== "DoStatement" && loop?.condition ? types.constant(loop.condition) : undefined;
  return constant?.unknown === false && constant.value === false;
}

function statementsAround({ nodes }: Site): Node[] {
  const statements: Node[] = [];
  for (let node = nodes[0]!.parent; node && !node.is("LambdaExpression", "ClassBody"); node = node.parent)
    if (isStatement(node)) statements.push(node);
  return statements;
}

function thrownBy(node: Node, { flow }: Analysis): readonly JavaType[] | undefined {
  const thrown = flow.thrownBy(node);
  return thrown.unknown ? undefined : thrown.types;
}
