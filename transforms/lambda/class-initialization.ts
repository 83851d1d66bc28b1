import { walk, type CallNode, type Expression, type JavaFile, type Node } from "javalift";
import { withoutTypeArguments } from "../shared/class-names.js";
import { closureAround, enclosingMember, isStaticInitialization, isStaticMember } from "../shared/enclosing-member.js";
import type { Candidate } from "./candidate.js";
import { waitsForThread } from "./waiting.js";

/** How many calls deep the code of other files is read. */
const FARTHEST_CALL = 3;
/** They run the function that they are given at once, on the caller's thread. */
const RUNS_AT_ONCE = /^(doPrivileged|forEach|computeIfAbsent|ifPresent|orElseGet)$/;

/**
 * A lambda's body is a method of the class around it, so another thread that runs it waits until that class is
 * initialized (JLS 12.4.2). An anonymous class is initialized on its own.
 */
export function deadlockRisk({ creation }: Candidate, file: JavaFile): string | undefined {
  const member = enclosingMember(creation);
  const steps = initializationOf(member, file);
  // What ends before the lambda is made cannot wait for it.
  const first = steps.findIndex(({ members }) => members.has(member));
  const waits = first >= 0 && steps.slice(first).some((step) => (step.waits ??= mayWait(step.members, file)));
  return waits
    ? "static initialization waits for another thread, which could not run a lambda of this class before it ends"
    : undefined;
}

/** A static initializer, a static field or an enum constant. */
interface Step {
  /** Itself, and the members of its class that it may run. */
  readonly members: ReadonlySet<Node>;
  waits?: boolean;
}

const stepsByClass = (): Map<Node, Step[]> => new Map();

function initializationOf(member: Node, file: JavaFile): Step[] {
  const known = file.source.derived(stepsByClass);
  const body = classBodyOf(member);
  if (!known.has(body)) {
    const members = membersOf(body);
    const steps = members.filter(isStaticInitialization).map((start) => ({ members: runBy(start, members, file) }));
    known.set(body, steps);
  }
  return known.get(body)!;
}

function classBodyOf({ parent }: Node): Node {
  return parent!.kind === "EnumBodyDeclarations" ? parent.parent! : parent!;
}

function membersOf(body: Node): Node[] {
  const children: readonly Node[] = body.children;
  return children.flatMap((child) => (child.kind === "EnumBodyDeclarations" ? child.children : child));
}

/** The members that a piece of initialization runs. Only calls that have a member's name are resolved. */
function runBy(start: Node, members: readonly Node[], file: JavaFile): Set<Node> {
  const running = new Set([start]);
  const run = (found: readonly Node[]): void => found.forEach((member) => running.add(member));
  if (start.kind === "EnumConstant") run(members.filter((it) => isConstructor(it) || isInstanceInitialization(it)));
  for (const code of running)
    for (const call of callsRunBy(code, file))
      if (call.kind === "MethodInvocation") run(methodsRunBy(call, members, file));
      else if (mayConstruct(call, classBodyOf(start), file)) {
        const bound = file.types.call(call);
        const exact = bound.unknown ? undefined : file.types.sourceOf(bound.method);
        const constructors = members.filter(isConstructor);
        run(exact && constructors.includes(exact) ? [exact] : constructors);
        run(members.filter(isInstanceInitialization));
      }
  return running;
}

function methodsRunBy(call: Node<"MethodInvocation">, members: readonly Node[], { types }: JavaFile): Node[] {
  return members.filter((member) => {
    if (member.kind !== "MethodDeclaration" || member.name.text !== call.name.text) return false;
    const bound = types.call(call);
    const method = types.declared(member);
    if (bound.unknown || !method || !("owner" in method)) return true;
    return !method.overrides(bound.method).no;
  });
}

/** Whether the call runs a constructor of this class, perhaps by way of a subclass in the same file. */
function mayConstruct(call: CallNode, { parent: declaration }: Node, { types }: JavaFile): boolean {
  if (call.kind === "ExplicitConstructorInvocation") return call.keyword.kind === "This";
  if (call.kind !== "ObjectCreationExpression" || !declaration?.is("ClassDeclaration", "RecordDeclaration"))
    return false;
  const name = withoutTypeArguments(call.type).text.split(".").at(-1)!;
  if (name === declaration.name.text) return true;
  if (!declaration.source.text.includes(`class ${name} `)) return false;
  const own = types.lookUpType(declaration.name.text, declaration.body);
  return own !== undefined && types.of(call.type).isSubtypeOf(own.erasure()).yes;
}

function isConstructor(member: Node): boolean {
  return member.is("ConstructorDeclaration", "CompactConstructorDeclaration");
}

function isInstanceInitialization(member: Node): boolean {
  return member.is("Block", "FieldDeclaration") && !isStaticMember(member);
}

/** Whether the code waits, itself or in the methods and constructors whose source is at hand. */
function mayWait(members: ReadonlySet<Node>, file: JavaFile): boolean {
  const depths = new Map([...members].map((member) => [member, 0]));
  for (const [code, depth] of depths)
    for (const call of callsRunBy(code, file)) {
      if (waitsForThread(call, file)) return true;
      if (depth === FARTHEST_CALL) continue;
      for (const callee of codeRunBy(call, file))
        if (!depths.has(callee)) depths.set(callee, callee.source === file.source ? depth : depth + 1);
    }
  return false;
}

function codeRunBy(call: CallNode, { types }: JavaFile): Node[] {
  const bound = types.call(call);
  // The JDK's methods are known by their contracts, even where its sources are being read.
  if (bound.unknown || bound.method.owner.packageName.startsWith("java.")) return [];
  const callee = types.sourceOf(bound.method);
  if (!callee) return [];
  return isConstructor(callee)
    ? [callee, ...membersOf(classBodyOf(callee)).filter(isInstanceInitialization)]
    : [callee];
}

/** Without the calls in classes and lambdas that run at another time. */
function callsRunBy(code: Node, file: JavaFile): CallNode[] {
  const calls: CallNode[] = [];
  walk(code, (node) => {
    if (node.is("MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation")) calls.push(node);
    if (!node.is("ClassBody", "LambdaExpression")) return true;
    const closure = node.kind === "ClassBody" ? node.parent! : node;
    return closure.is("ObjectCreationExpression", "LambdaExpression") && runsAtOnce(closure, file);
  });
  return calls;
}

/** Whether the code that makes the object calls it too, itself or in a method that it is passed to. */
function runsAtOnce(closure: Expression, { types, effects }: JavaFile): boolean {
  const taker = closure.closest("ArgumentList", "Block")?.parent;
  if (taker?.kind === "MethodInvocation" && RUNS_AT_ONCE.test(taker.name.text)) return true;
  const methods = closure.child("ClassBody")?.children.filter((it) => it.kind === "MethodDeclaration");
  const isOwn = (call: Node<"MethodInvocation">): boolean =>
    methods?.some(({ name }) => name.text === call.name.text) ?? true;
  return effects.usesOfValue(closure).some((use) => {
    if (use.parent!.kind !== "MethodInvocation" || !isOwn(use.parent)) return false;
    const variable = types.variable(use);
    if (!variable || variable.unknown) return use === closure;
    return !variable.owner && closureAround(use) === closureAround(variable.declaration!);
  });
}
