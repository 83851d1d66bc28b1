import type {
  ClassSymbol,
  CodePart,
  Expression,
  JavaFile,
  JavaType,
  MethodSymbol,
  Node,
  ReferenceForm,
  Unknown,
  VariableSymbol,
} from "javalift";
import { withoutTypeArguments } from "../shared/class-names.js";
import { hasAnnotation, type Candidate, type Parameter } from "./candidate.js";
import { hasMethod } from "./names.js";

/** What stands before the `::`. */
export interface Qualifier {
  readonly code: CodePart;
  readonly meaning: ReferenceForm["qualifier"];
  /** The type in which the method's name is looked up. */
  readonly searched: JavaType;
}

/** The qualifier through which a reference reaches the method of this call; undefined if none is exact. */
export function qualifierFor(
  call: Node<"MethodInvocation" | "ObjectCreationExpression">,
  method: MethodSymbol,
  candidate: Candidate,
  file: JavaFile,
): Qualifier | undefined {
  if (call.kind === "ObjectCreationExpression") return createdClass(call, method.owner, file);
  if (!call.object) return impliedReceiver(candidate, method, file);
  const isUnbound = call.arguments.children.length < candidate.parameters.length;
  return isUnbound
    ? typeOfReceiver(candidate.parameters[0]!, method, file)
    : writtenReceiver(call.object, method, file);
}

function className(code: CodePart, type: JavaType | undefined): Qualifier | undefined {
  return type?.kind === "class" ? { code, meaning: type.erasure(), searched: type } : undefined;
}

/** `Point::new` for `new Point(x, y)`. */
function createdClass(
  creation: Node<"ObjectCreationExpression">,
  owner: ClassSymbol,
  { types }: JavaFile,
): Qualifier | undefined {
  if (creation.body || creation.outer || hasAnnotation(creation)) return undefined;
  // A local class has no canonical name. Like an inner class, it takes hidden arguments.
  const type = types.named(owner.name);
  if (type.unknown || type.declaration !== owner) return undefined;
  const isTopLevel = !owner.name.slice(owner.packageName.length + 1).includes(".");
  // `Box::new` infers its type arguments anew, whatever the `new` says.
  return (isTopLevel || owner.hasModifier("static")) && !type.isRaw ? className(creation.type, type) : undefined;
}

/** `String::length` for `s.length()`. */
function typeOfReceiver({ declaration }: Parameter, method: MethodSymbol, { types }: JavaFile): Qualifier | undefined {
  if (method.hasModifier("static") || declaration.kind === "SpreadParameter" || declaration.dimensions)
    return undefined;
  const name = withoutTypeArguments(declaration.type);
  // Before `::`, a variable obscures a class of its name (JLS 6.4.2).
  const isObscured = types.lookUpVariable(name.text.split(".")[0]!, declaration) !== undefined;
  return isObscured ? undefined : className(name, types.of(declaration.type));
}

/** A reference evaluates its receiver at once, and throws at once if that is null (JLS 15.13.3). */
function writtenReceiver(
  receiver: Expression | Node<"Super">,
  method: MethodSymbol,
  file: JavaFile,
): Qualifier | undefined {
  const { types, flow } = file;
  if (!receiver.is("Identifier", "FieldAccess")) return undefined;
  const variable = types.variable(receiver);
  if (method.hasModifier("static")) {
    const named =
      receiver.kind === "Identifier" ? types.lookUpType(receiver.text, receiver) : types.named(receiver.text);
    return variable ? undefined : className(receiver, named);
  }
  const isSettled =
    receiver.kind === "FieldAccess"
      ? receiver.field.kind === "This"
      : variable &&
        !variable.unknown &&
        !variable.owner &&
        isCapturedAt(receiver, variable) &&
        flow.isNonNull(receiver).yes;
  const searched = types.of(receiver);
  return isSettled && searched.kind === "class" ? { code: receiver, meaning: receiver, searched } : undefined;
}

/** A captured local never changes; the method's own parameter does not exist yet. */
function isCapturedAt(use: Node, { declaration }: VariableSymbol): boolean {
  return !use.closest("MethodDeclaration")!.contains(declaration!);
}

/** `this::log` or `Logger::log` for a method of the class around the lambda. */
function impliedReceiver({ creation }: Candidate, method: MethodSymbol, file: JavaFile): Qualifier | undefined {
  const holder = creation.closest("ClassBody", "EnumBody", "InterfaceBody")?.parent;
  if (!holder?.is("ClassDeclaration", "EnumDeclaration", "InterfaceDeclaration", "RecordDeclaration")) return undefined;
  const { name } = holder;
  const owner = file.types.declared(holder) as ClassSymbol | Unknown;
  const searched = file.types.lookUpType(name.text, creation);
  if (hasMethod(owner, method.name, file) !== true || searched?.kind !== "class" || searched.declaration !== owner)
    return undefined;
  if (!method.hasModifier("static")) return { code: "this", meaning: "this", searched };
  return file.types.lookUpVariable(name.text, creation) ? undefined : className(name.text, searched);
}
