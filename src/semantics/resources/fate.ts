import { isCall, type Expression, type Node } from "../../syntax/index.js";
import { isCleanedUp } from "../declarations/lombok-annotations.js";
import { mayBeOverridden, parameterAt, receiverOf } from "../effects/callees.js";
import type { CallNode, MethodSymbol, VariableSymbol } from "../type-questions.js";
import { bodyAround, walkOwnCode } from "./bodies.js";
import { closedByCall } from "./closing.js";
import { localOf, methodOf, summary, valuesOf, type Context } from "./context.js";
import { failsItself } from "./failure.js";
import * as jdk from "./jdk-resources.js";
import { isLibraryBorrower } from "./library-helpers.js";
import { isDependent, looser, type Tie } from "./tie.js";

/** `lent`: used and given back. `kept`: stored, or passed to code that may store it. */
type End = "stored" | "managed" | "closed" | "lent" | "returned" | "kept";

/** What one mention of a resource comes to, within its own statement. */
export interface Fate {
  /** The expression that it starts from. */
  readonly mention: Expression;
  readonly end: End;
  /** The node that does it. */
  readonly at: Node;
  /** How the value that arrives there stands to the one that was mentioned. */
  readonly tie: Tie;
  /** The local that takes it, if it is `stored` or `managed`. */
  readonly variable?: VariableSymbol;
  /** For `kept`, how. */
  readonly note?: string;
  /** For `closed`, whether the method that closes it may throw before it does. */
  readonly mayFailFirst?: boolean;
  readonly wrappers: readonly Expression[];
  readonly calls: readonly CallNode[];
  /** What was assumed about a method that could not be proven. */
  readonly doubt?: string;
}

type Ending = Pick<Fate, "end" | "variable" | "note" | "mayFailFirst">;

/** What a call does with a value: an end, or how its result stands to the value. */
type Effect = (Ending | { tie: Tie }) & { doubt?: string };

const CAPTURED = { end: "kept", note: "captured by code that may run later" } as const;
const FLUENT = /^java\.(util\.(stream\.\w*Stream|Scanner|Formatter)#|io\.\w+#(append|format|printf)$)/;
const ELEMENT_KEPT = "a method keeps an `Object` that it gave, which may need it open as a `Clob` does";
const GIVES_ELEMENTS = /^java\.(sql\.\w+#getObject|util\.(Iterator#next|Enumeration#nextElement))$/;
const CLOSING_NAMES = new Set(["close", "shutdown", "shutdownNow"]);

/** Follows a value outwards through the expressions that pass it on. */
export function fateOf(mention: Expression, context: Context): Fate {
  const wrappers: Expression[] = [];
  const calls: CallNode[] = [];
  let tie: Tie = "itself";
  let doubt: string | undefined;
  const fate = ({ end, variable, note, mayFailFirst }: Ending, at: Node): Fate => {
    return { mention, end, at, tie, variable, note, mayFailFirst, wrappers, calls, doubt };
  };

  for (let value: Node = mention; ;) {
    const parent: Node = value.parent!;
    const call: Node = parent.kind === "ArgumentList" ? parent.parent! : parent;
    if (isCall(call)) {
      const effect = call === parent ? effectOnReceiver(call, context) : effectOnArgument(call, value, context);
      calls.push(call);
      doubt ??= effect.doubt;
      if ("end" in effect) return fate(effect, call);
      tie = looser(tie, effect.tie);
      if (effect.tie === "wrapper" && tie === "wrapper") wrappers.push(call as Expression);
      value = call;
    } else if (parent.kind === "CastExpression" && jdk.isSelfContained(context.types.of(parent)))
      return fate({ end: "lent" }, parent);
    else if (parent.is("ParenthesizedExpression", "CastExpression", "TernaryExpression")) value = parent;
    else return fate(endAt(parent, context), parent);
  }
}

function endAt(parent: Node, context: Context): Ending {
  switch (parent.kind) {
    case "VariableDeclarator":
    case "AssignmentExpression": {
      const target = parent.kind === "VariableDeclarator" ? parent.name : parent.left;
      const variable = localOf(target, context);
      if (!variable) return { end: "kept", note: `stored in \`${target.text}\`` };
      if (isCleanedUp(variable.declaration!)) return { end: "managed", variable };
      return jdk.isPlainValue(variable.type) ? { end: "lent" } : { end: "stored", variable };
    }
    case "Resource":
      return { end: "managed", variable: parent.name && localOf(parent.name, context) };
    case "ReturnStatement":
    case "LambdaExpression":
      return { end: "returned", note: "returned" };
    case "InstanceofExpression":
      return parent.name || parent.pattern ? { end: "kept", note: "bound by a pattern" } : { end: "lent" };
    case "ExpressionStatement":
      return parent.parent!.kind === "SwitchRule" &&
        parent.closest("SwitchExpression", "SwitchStatement")!.is("SwitchExpression")
        ? { end: "kept", note: "the result of a switch" }
        : { end: "lent" };
    case "FieldAccess":
      return jdk.isPlainValue(context.types.of(parent)) ? { end: "lent" } : { end: "kept", note: "taken apart" };
    case "BinaryExpression":
    case "EnhancedForStatement":
    case "SynchronizedStatement":
    case "ForStatement":
    case "AssertStatement":
      return { end: "lent" };
    case "MethodReference":
      return runsAtOnce(parent, context) ? { end: "lent" } : CAPTURED;
    default:
      return { end: "kept", note: "stored in an array or handed on" };
  }
}

function effectOnReceiver(call: CallNode, context: Context): Effect {
  if (call.kind !== "MethodInvocation") return { end: "kept", note: "the outer object of another" };
  const name = call.name.text;
  if (CLOSING_NAMES.has(name) && call.arguments.children.length === 0) return { end: "closed" };
  const method = methodOf(call, context);
  if (!method) return { tie: "view" };
  const key = jdk.keyOf(method);
  if (jdk.STANDING_EFFECTS.has(key)) return { end: "kept", note: `needed for as long as \`${name}\` is in effect` };
  if (jdk.TWINS.has(key)) return { tie: "twin" };
  if (jdk.VIEWS.has(key)) return { tie: "view" };
  const result = context.types.of(call);
  if (keepsElements(call, context)) return { end: "kept", note: `emptied into other objects by \`${name}\`` };
  if (jdk.isPlainValue(result) || (name === "accept" && jdk.OPENERS.has(key))) return { end: "lent" };
  if (!jdk.isJdkName(method.owner.name) || result.unknown) return { tie: "view" };
  if (FLUENT.test(key) && result.kind === "class" && jdk.isCloseable(result)) return { tie: "itself" };
  if (jdk.isLiveView(result)) return { tie: "view" };
  return GIVES_ELEMENTS.test(key) && result.isSameAs("java.lang.Object").yes ? { tie: "element" } : { end: "lent" };
}

/** As in `jar.stream().forEach(entry -> all.add(entry))`. */
function keepsElements(call: Node<"MethodInvocation">, context: Context): boolean {
  const [action] = call.name.text.startsWith("forEach") ? call.arguments.children : [];
  const container = action && context.types.of(receiverOf(call) ?? call);
  if (!container || container.unknown || !container.typeArguments.some(jdk.isLiveView)) return false;
  const name = action.kind === "LambdaExpression" ? action.parameters.find("Identifier").at(-1) : undefined;
  const parameter = name && localOf(name, context);
  return !parameter || fatesOfVariable(parameter, context).some(({ end }) => end === "kept" || end === "returned");
}

function effectOnArgument(call: CallNode, value: Node, context: Context): Effect {
  const closings = call.kind === "MethodInvocation" ? closedByCall(call, context) : undefined;
  if (closings?.some(({ resource }) => value.contains(resource))) return { end: "closed" };
  if (call.kind === "MethodInvocation" && isLibraryBorrower(call, context)) return { end: "lent" };
  const method = methodOf(call, context);
  const kept: Effect = { end: "kept", note: `passed to \`${nameOf(call)}\`, which may keep it` };
  if (!method || call.kind === "ExplicitConstructorInvocation") return kept;
  const key = jdk.keyOf(method);
  if (jdk.BORROWERS.has(key)) return isSeenOverridden(call, method, context) ? kept : { end: "lent" };
  if (jdk.CARRIERS.has(key)) return { tie: "view" };
  if (jdk.WRAPPER_FACTORIES.has(key)) return { tie: "wrapper" };
  if (key === "java.util.Objects#requireNonNull") return { tie: "itself" };
  const isJdk = jdk.isJdkName(method.owner.name);
  if (call.kind === "ObjectCreationExpression" && jdk.isCloseable(context.types.of(call))) {
    const isKnown = isJdk && !call.body;
    return { tie: "wrapper", doubt: isKnown ? undefined : `\`${call.type.text}\` may hand it to other code` };
  }
  const callee = isJdk && method.owner.origin !== "source" ? undefined : context.types.sourceOf(method);
  const parameter = callee?.body && parameterAt(callee, call.arguments.children.indexOf(value as Expression), context);
  if (!parameter) return kept;
  const effect = summary<Effect>(context, "parameter", parameter.declaration!, kept, () =>
    effectOn(parameter, kept, context),
  );
  if ("end" in effect && effect.end === "kept") return kept;
  return mayBeOverridden(call, method, context) ? { ...effect, doubt: overrideDoubt(method) } : effect;
}

/** Whether the receiver is a local that is given an object whose class has its own version of the JDK's method. */
function isSeenOverridden(call: CallNode, method: MethodSymbol, context: Context): boolean {
  const receiver = receiverOf(call);
  const variable = receiver && localOf(receiver, context);
  return ((variable && valuesOf(variable, context)) ?? []).some((value) => {
    const methods = value.is("ObjectCreationExpression")
      ? context.types.methodsOf(context.types.of(value), method.name)
      : [];
    return "unknown" in methods || methods.some(({ owner }) => !jdk.isJdkName(owner.name));
  });
}

export function overrideDoubt(method: MethodSymbol): string {
  return `an override of \`${method.name}\` may keep it`;
}

export function nameOf(call: CallNode): string {
  if (call.kind === "MethodInvocation") return call.name.text;
  return call.kind === "ObjectCreationExpression" ? `new ${call.type.text}` : call.keyword.text;
}

function effectOn(parameter: VariableSymbol, kept: Effect, context: Context): Effect {
  const fates = fatesOfVariable(parameter, context);
  let doubt = fates.find((fate) => fate.doubt)?.doubt;
  if (fates.some(({ end, tie }) => end === "kept" && tie !== "element")) return kept;
  const closes = fates.filter(({ end, tie }) => (end === "closed" || end === "managed") && !isDependent(tie));
  // What depends on a resource is of no use once the method has closed that on every path.
  const isAlwaysClosed = closes.some(({ end, at }) => end === "managed" || at.closest("FinallyClause"));
  const lasting = fates.filter(({ tie }) => !isAlwaysClosed || !isDependent(tie));
  if (lasting.some(({ end }) => end === "kept")) doubt ??= ELEMENT_KEPT;
  const results = lasting.filter(({ end }) => end === "returned");
  if (results.length > 0) return { tie: results.map(({ tie }) => tie).reduce(looser), doubt };
  if (closes.length === 0) return { end: "lent", doubt };
  return { end: "closed", doubt, mayFailFirst: closes.every((close) => mayBeCutShort(close, context)) };
}

function mayBeCutShort({ end, at, mayFailFirst }: Fate, context: Context): boolean {
  if (end === "managed" || at.closest("FinallyClause", "CatchClause")) return false;
  let fails = mayFailFirst ?? false;
  walkOwnCode(bodyAround(at), (node) => (fails ||= node.end <= at.start && failsItself(node, context)));
  return fails;
}

/** The fates of a value and of every local that it flows into, in whatever order the code runs. Each tie is to it. */
export function fatesOfValue(value: Expression, context: Context): Fate[] {
  return follow([fateOf(value, context)], new Set(), context);
}

export function fatesOfVariable(variable: VariableSymbol, context: Context): Fate[] {
  return follow(fatesOfReads(variable, "itself", context), new Set([variable]), context);
}

function follow(fates: Fate[], seen: Set<VariableSymbol>, context: Context): Fate[] {
  for (const { variable, tie, at } of fates) {
    // An assignment has a value of its own.
    if (at.kind === "AssignmentExpression" && variable && at.parent!.kind !== "ExpressionStatement") {
      const onward = fateOf(at, context);
      fates.push({ ...onward, tie: looser(tie, onward.tie) });
    }
    if (!variable || seen.has(variable)) continue;
    seen.add(variable);
    fates.push(...fatesOfReads(variable, tie, context));
  }
  return fates;
}

function fatesOfReads(variable: VariableSymbol, tie: Tie, context: Context): Fate[] {
  const home = bodyAround(variable.declaration!);
  return context.flow
    .uses(variable)
    .filter(({ reads }) => reads)
    .map(({ node }) => {
      const fate = bodyAround(node) === home ? fateOf(node, context) : fateOfCapture(node, home, context);
      return { ...fate, tie: looser(tie, fate.tie) };
    });
}

/** The fate of a variable that is read in a lambda or a class inside the body that declares it. */
export function fateOfCapture(mention: Expression, home: Node, context: Context): Fate {
  const fate = fateOf(mention, context);
  const lambda = bodyAround(mention);
  const isOnlyUsed = fate.end === "lent" || (fate.end === "returned" && isDependent(fate.tie));
  const isLent = isOnlyUsed && bodyAround(lambda) === home && runsAtOnce(lambda, context);
  return isLent ? { ...fate, end: "lent" } : { ...fate, ...CAPTURED, variable: undefined };
}

/** Whether a lambda or method reference is given to a JDK method that is done with it when it returns. */
function runsAtOnce(action: Node, context: Context): boolean {
  const call = action.parent!.parent;
  const method = call?.kind === "MethodInvocation" && methodOf(call, context);
  return /^java\.(lang|util)\.[\w.]+#(forEach|forEachOrdered|ifPresent)$/.test(method ? jdk.keyOf(method) : "");
}
