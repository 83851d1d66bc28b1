import { walk, type Expression, type Node } from "../../syntax/index.js";
import { receiverOf } from "../effects/callees.js";
import type { MethodSymbol, VariableSymbol } from "../type-questions.js";
import { bodyAround } from "./bodies.js";
import { closeMethodsOf } from "./close-method.js";
import { localOf, methodOf, valuesOf, withoutCasts, type Context } from "./context.js";
import { fatesOfValue, fatesOfVariable, type Fate } from "./fate.js";
import { isCloseable, isJdkName, isOneOf, isPlainValue, keyOf } from "./jdk-resources.js";
import type { OpeningCall } from "./opening.js";
import { isCloseableField, isHandedOut, mayBeResource, type Supply } from "./supply.js";
import { namesOfWrittenFile, touchesFile } from "./written-file.js";

/** The variables through which a resource can be got at, and whether objects on the heap may lead to it as well. */
interface Reach {
  readonly variables: Set<VariableSymbol>;
  /** What handed it out. To print one of these does not reach the resource. */
  readonly suppliers: Set<VariableSymbol>;
  /** What names the file that it writes. */
  readonly fileNames: Set<VariableSymbol>;
  isOnHeap: boolean;
  /** Any object may depend on it, as one of a class does on that class's loader. */
  isInAnyObject: boolean;
  /** It is tied to a standard stream or a logger, so the JDK's own output gets at it. */
  isStandardStream: boolean;
}

const STANDARD_STREAM = /^java\.lang\.System#(?:in|out|err|set(?:In|Out|Err))$/;
const PRINTS_UNASKED = /#printStackTrace$|^java\.lang\.Thread#dumpStack$|^java\.util\.logging\.Logger#/;
/** The JDK declares these, but what runs is the program's own code. */
const CALLBACK = /^java\.(?:lang\.Runnable|util\.concurrent\.Callable|util\.function\.\w+)#/;
const FAR_REACHING = ["java.lang.ClassLoader", "java.nio.file.FileSystem"];
/** These name a resource, and hold on to none. */
const ADDRESSES = ["java.net.URL", "java.net.URI", "java.nio.file.Path"];
/** A JDK stream that is made with one of these finishes it when it closes. */
const ENGINES = [
  "java.util.zip.Checksum",
  "java.util.zip.Deflater",
  "java.security.MessageDigest",
  "javax.crypto.Cipher",
];

export function canReach(code: Node, resource: Expression, context: Context): boolean {
  const reach: Reach = {
    variables: new Set(),
    suppliers: new Set(),
    fileNames: new Set(),
    isOnHeap: false,
    isInAnyObject: false,
    isStandardStream: false,
  };
  addFates(fatesOfValue(resource, context), reach, context);
  addWrapped(resource, reach, context);
  let reaches = false;
  walk(code, (node) => {
    if (node.is("Identifier", "FieldAccess")) {
      const variable = context.types.variable(node);
      if (!variable || variable.unknown) return;
      reaches ||= reach.variables.has(variable) || (reach.isStandardStream && isStandardStream(variable));
      reaches ||= reach.fileNames.has(variable) && touchesFile(node, context);
      const isOnlyNamed = node.parent!.kind === "BinaryExpression" || isPlainValue(variable.type);
      const isOlder = !variable.owner && !code.contains(variable.declaration!) && !isCloseable(variable.type);
      reaches ||= !isOnlyNamed && (reach.suppliers.has(variable) || (reach.isInAnyObject && isOlder));
      reaches ||= reach.isOnHeap && variable.owner !== undefined && mayLeadAnywhere(variable);
    } else if (reach.isOnHeap && node.kind === "MethodInvocation") {
      const method = methodOf(node, context);
      reaches ||= !method || !isJdkName(method.owner.name) || CALLBACK.test(keyOf(method));
      reaches ||= reach.isStandardStream && method !== undefined && PRINTS_UNASKED.test(keyOf(method));
    }
  });
  return reaches;
}

function isStandardStream({ owner, name }: VariableSymbol): boolean {
  return owner !== undefined && STANDARD_STREAM.test(`${owner.name}#${name}`);
}

function mayLeadAnywhere(field: VariableSymbol): boolean {
  return !isPlainValue(field.type) && !(field.hasModifier("final") && field.hasModifier("static"));
}

/** Closing a wrapper closes what it wraps, so the ways to that count too. */
function addWrapped(resource: Expression, reach: Reach, context: Context): void {
  const whole = withoutCasts(resource);
  walk(resource, (node) => {
    if (node.is("ObjectCreationExpression", "MethodInvocation")) addPartners(node, reach, context);
    if (node === resource && node.is("LambdaExpression", "MethodReference")) addCaptured(node, reach, context);
    if (!node.is("Identifier", "FieldAccess", "MethodInvocation", "ArrayAccess")) return true;
    const variable = node.is("Identifier", "FieldAccess") ? context.types.variable(node) : undefined;
    if (node.is("Identifier", "FieldAccess") && !variable) return true;
    if (node !== whole && !mayBeResource(node, context)) return true;
    if (node !== whole && outlastsResult(node, context)) return false;
    if (isHandedOut(node, context)) addSupplier(node, reach, context);
    if (variable?.unknown) reach.isOnHeap = true;
    if (!variable || variable.unknown || reach.variables.has(variable)) return true;
    // The caller may have put what it passes anywhere, and errors are often written to where the output goes.
    if (variable.kind === "parameter" && (node === whole || variable.type.isSubtypeOf("java.io.Flushable").yes))
      reach.isOnHeap = true;
    if (isOneOf(variable.type, FAR_REACHING)) reach.isOnHeap = reach.isInAnyObject = true;
    addVariable(variable, reach, context);
    for (const value of valuesOf(variable, context) ?? []) addWrapped(value, reach, context);
    const loop = variable.declaration?.parent;
    if (loop?.kind === "EnhancedForStatement") addHolders(loop.value, reach, context);
    return true;
  });
}

/** A statement or a zip file stays open when something that it gave is closed, unless that is its own parent. */
function outlastsResult(receiver: Expression, { types }: Context): boolean {
  const call = receiver.parent!;
  if (call.kind !== "MethodInvocation" || /^get(Statement|Connection)$/.test(call.name.text)) return false;
  const type = types.of(receiver);
  return !type.unknown && /^java\.(sql|util\.(zip|jar))\./.test(type.name);
}

/** A resource of a class outside the JDK may change what it was made with when it closes, or have made itself known. */
function addPartners(maker: OpeningCall, reach: Reach, context: Context): void {
  const isCreation = maker.kind === "ObjectCreationExpression";
  const type = context.types.of(isCreation ? maker.type : maker);
  if (type.unknown || !isCloseable(type)) return;
  if (isCreation && maker.body) addCaptured(maker.body, reach, context);
  for (const name of namesOfWrittenFile(maker, context)) reach.fileNames.add(name);
  if (isJdkName(type.name)) return addEngines(maker, reach, context);
  const receiver = isCreation ? undefined : receiverOf(maker);
  for (const operand of [receiver ?? [], maker.arguments.children].flat()) {
    if (operand.kind === "This") reach.isOnHeap = true;
    if (operand.is("LambdaExpression", "MethodReference")) addCaptured(operand, reach, context);
    const partner = operand.is("Identifier", "FieldAccess") ? context.types.variable(operand) : undefined;
    if (!partner || partner.unknown || isPlainValue(partner.type) || isCloseable(partner.type)) continue;
    reach.variables.add(partner);
    if (partner.owner && mayLeadAnywhere(partner)) reach.isOnHeap = true;
  }
  const method = methodOf(maker, context);
  const source = method && context.types.sourceOf(method);
  const mentions = source && !receiver ? source.find("This") : [];
  if (mentions.some(({ parent }) => parent!.is("ArgumentList", "AssignmentExpression"))) reach.isOnHeap = true;
  for (const close of closeMethodsOf(type, context)) addOuterFields(close, reach, context);
}

function addEngines(maker: OpeningCall, reach: Reach, { types }: Context): void {
  for (const operand of maker.arguments.children) {
    const engine = operand.is("Identifier", "FieldAccess") ? types.variable(operand) : undefined;
    if (engine && !engine.unknown && isOneOf(engine.type, ENGINES)) reach.variables.add(engine);
  }
}

/** What a lambda or an anonymous class can change if closing the resource runs it. */
function addCaptured(code: Node, reach: Reach, { types }: Context): void {
  if (code.find("This", "MethodInvocation").some((it) => it.kind === "This" || !receiverOf(it))) reach.isOnHeap = true;
  for (const name of code.find("Identifier")) {
    const variable = types.variable(name);
    if (!variable || variable.unknown || (variable.declaration && code.contains(variable.declaration))) continue;
    // The way to another resource is followed as that to a wrapped one.
    if (isImmutable(variable) || isCloseable(variable.type)) continue;
    reach.variables.add(variable);
    if (variable.owner && !variable.hasModifier("static")) reach.isOnHeap = true;
  }
}

/** A captured local cannot be assigned, but the elements of its array can. */
function isImmutable(variable: VariableSymbol): boolean {
  const { type, owner } = variable;
  return (!owner || variable.hasModifier("final")) && isPlainValue(type) && !type.unknown && !type.elementType;
}

/** The `close()` of an inner class works on the object that it was made in. */
function addOuterFields(close: MethodSymbol, reach: Reach, { types }: Context): void {
  const body = isJdkName(close.owner.name) ? undefined : types.sourceOf(close)?.body;
  for (const name of body?.find("Identifier").filter(({ parent }) => parent!.kind !== "FieldAccess") ?? []) {
    const field = types.variable(name);
    if (!field || field.unknown || !field.owner || field.hasModifier("static")) continue;
    if (field.owner === close.owner || types.named(close.owner.name).isSubtypeOf(field.owner.name).yes) continue;
    reach.variables.add(field);
    reach.isOnHeap = true;
  }
}

/** What hands a resource out may use it again, as `response.sendError()` does the writer of `response.getWriter()`. */
function addSupplier(supply: Supply, reach: Reach, context: Context): void {
  const method = supply.kind === "MethodInvocation" ? methodOf(supply, context) : undefined;
  const body = method && !isJdkName(method.owner.name) ? context.types.sourceOf(method)?.body : undefined;
  const readsField = body?.find("Identifier", "FieldAccess").some((name) => isCloseableField(name, context));
  const receiver = supply.kind === "MethodInvocation" ? receiverOf(supply) : undefined;
  const isStatic = receiver?.is("Identifier", "FieldAccess") && context.types.variable(receiver) === undefined;
  if (readsField || isStatic) reach.isOnHeap = true;
  addHolders(supply, reach, context);
}

/** The objects that an expression takes its value from, and those that they were taken from. */
function addHolders(expression: Expression, reach: Reach, context: Context): void {
  walk(expression, (node) => {
    if (node.kind === "This" || (node.kind === "MethodInvocation" && !receiverOf(node))) reach.isOnHeap = true;
    const holder = node.is("Identifier", "FieldAccess") ? context.types.variable(node) : undefined;
    if (holder?.unknown) reach.isOnHeap = true;
    if (!holder || holder.unknown || reach.suppliers.has(holder)) return;
    // The way to another resource is followed as that to a wrapped one.
    if (isPlainValue(holder.type) || isCloseable(holder.type) || isOneOf(holder.type, ADDRESSES)) return;
    reach.suppliers.add(holder);
    if (holder.owner) reach.isOnHeap = true;
    else
      addFates(
        fatesOfVariable(holder, context).filter(({ tie }) => tie === "itself"),
        reach,
        context,
      );
    for (const value of valuesOf(holder, context) ?? []) addHolders(value, reach, context);
  });
}

function addVariable(variable: VariableSymbol, reach: Reach, context: Context): void {
  if (reach.variables.has(variable)) return;
  reach.variables.add(variable);
  if (isStandardStream(variable)) reach.isStandardStream = true;
  if (variable.owner) reach.isOnHeap = true;
  else addFates(fatesOfVariable(variable, context), reach, context);
}

function addFates(fates: readonly Fate[], reach: Reach, context: Context): void {
  for (const { variable, end, at, mention, tie } of fates) {
    if (variable) reach.variables.add(variable);
    if (end !== "kept" || tie === "element") continue;
    const keeping = at.is("MethodInvocation", "ObjectCreationExpression") ? methodOf(at, context) : undefined;
    const keeper = at.kind === "ObjectCreationExpression" ? context.types.of(at.type) : undefined;
    if ((keeping && STANDARD_STREAM.test(keyOf(keeping))) || keeper?.isSubtypeOf("java.util.logging.Handler").yes)
      reach.isStandardStream = reach.isOnHeap = true;
    // Whatever keeps it may be the receiver, another argument, or the result of the statement that handed it on.
    const receiver = at.is("MethodInvocation") ? receiverOf(at) : undefined;
    const isLocalAffair = at.kind === "ObjectCreationExpression" || (receiver && localOf(receiver, context));
    const captor = captorOf(mention, context);
    if (!isLocalAffair || captor || at.parent!.kind === "ThrowStatement") reach.isOnHeap = true;
    if (keeping) reach.isOnHeap ||= hasSharedField(keeping, context);
    addKeepers((captor ?? mention).closest("ExpressionStatement", "LocalVariableDeclaration") ?? at, reach, context);
  }
}

/** The objects that the code names. After `b = a`, what is put into `b` is found in `a`, so their sources count too. */
function addKeepers(code: Node, reach: Reach, context: Context): void {
  walk(code, (node) => {
    const keeper = node.is("Identifier", "FieldAccess") ? context.types.variable(node) : undefined;
    if (!keeper || keeper.unknown || isPlainValue(keeper.type) || reach.variables.has(keeper)) return;
    addVariable(keeper, reach, context);
    for (const value of valuesOf(keeper, context) ?? []) addKeepers(value, reach, context);
  });
}

/** Whether the method's class has a static variable through which it may hand on what it is given. */
function hasSharedField(method: MethodSymbol, { types }: Context): boolean {
  const members = isJdkName(method.owner.name) ? undefined : types.sourceOf(method)?.parent;
  const fields = members?.children.flatMap((it) => (it.kind === "FieldDeclaration" ? it.declarators : [])) ?? [];
  return fields.some(({ name }) => {
    const field = types.variable(name);
    return field?.unknown === false && field.hasModifier("static") && mayLeadAnywhere(field);
  });
}

/** The outermost lambda or class member that lies between the mention of a local and its declaration. */
function captorOf(mention: Expression, context: Context): Node | undefined {
  const declaration = localOf(mention, context)?.declaration;
  let captor: Node | undefined;
  for (let body = bodyAround(mention); declaration && !body.contains(declaration); body = bodyAround(body))
    captor = body;
  return captor;
}
