import { withoutParentheses, type Expression, type JavaFile, type Node, type Statement } from "javalift";
import { enclosingMember, isStaticMember } from "../shared/enclosing-member.js";
import { isSimpleName } from "../shared/simple-names.js";
import { takesArray } from "../shared/varargs.js";
import { statementsAfter } from "../shared/statement-order.js";
import { LOCAL_CLASSES } from "../shared/local-declarations.js";
import { needsTarget } from "./elements.js";

export type Kind = "List" | "Set" | "Map";

/** All that a collection holds, as its source lists it. */
export interface Contents {
  readonly kind: Kind;
  /** One element, or a key and its value. */
  readonly entries: readonly (readonly Expression[])[];
  /** The argument list or array initializer that lists them, if one does. */
  readonly listing: Node | undefined;
  /** The `add` or `put` statements that list them otherwise. */
  readonly fillers: readonly Node[];
  /** The `new` that makes the collection, unless `Arrays.asList` does. */
  readonly creation: Node<"ObjectCreationExpression"> | undefined;
  /** Where its type arguments may be written. */
  readonly typed: readonly Node[];
  /** The statements before the wrapper's own that only serve to build it. */
  readonly statements: readonly Node[];
}

type Filling = Pick<Contents, "entries" | "listing" | "fillers">;

const CLASSES: Readonly<Record<Kind, RegExp>> = {
  List: /^java\.util\.(Array|Linked)List$/,
  Set: /^java\.util\.(Linked)?HashSet$/,
  Map: /^java\.util\.(Linked)?HashMap$/,
};
const NONE = { entries: [], listing: undefined, fillers: [], creation: undefined, typed: [], statements: [] };

/** Undefined unless the expression makes a collection of known elements to which nothing else refers. */
export function contentsBehind(wrapped: Expression, kind: Kind, file: JavaFile): Contents | undefined {
  const value = withoutParentheses(wrapped);
  if (value.kind === "MethodInvocation") return kind === "List" ? listed(value, kind, file) : undefined;
  if (value.kind === "ObjectCreationExpression") return created(value, kind, file);
  return value.kind === "Identifier" ? builtUp(value, kind, file) : undefined;
}

/** `Arrays.asList(a, b)` */
function listed(call: Node<"MethodInvocation">, kind: Kind, file: JavaFile): Contents | undefined {
  const { types } = file;
  if (call.name.text !== "asList" || kind === "Map" || !types.calls(call, "java.util.Arrays#asList").yes)
    return undefined;
  const [first, ...others] = call.arguments.children;
  const array = others.length === 0 && first?.kind === "ArrayCreationExpression" ? first : undefined;
  const isSpread = takesArray(call, file);
  const isPlainArray = isSpread && array !== undefined && listsObjects(array, file);
  const listing = isPlainArray ? array.value! : call.arguments;
  const elements = listing.children as Expression[];
  // Any other lone array stays behind the list, which shows what is later stored into it.
  if (isSpread && !isPlainArray) return undefined;
  return {
    ...NONE,
    kind,
    entries: elements.map((element) => [element]),
    listing,
    typed: [call.typeArguments ?? (isPlainArray ? array : call)],
  };
}

/** Whether its initializer lists objects as the arguments of a call could: those are never narrowed (JLS 5.2). */
function listsObjects({ type, value, dimensions }: Node<"ArrayCreationExpression">, { types }: JavaFile): boolean {
  if (type.kind === "PrimitiveType" || !value || dimensions[0]?.parts.length !== 2) return false;
  if (!/\b(Byte|Short|Character)$/.test(type.text)) return true;
  return value.children.every((element) => types.of(element).isAssignableTo(types.of(type)).yes);
}

/** `new HashSet<>(Arrays.asList(a, b))`, or `new HashMap<K, V>() {{ put(k, v); }}` */
function created(creation: Node<"ObjectCreationExpression">, kind: Kind, file: JavaFile): Contents | undefined {
  const [argument, ...others] = creation.arguments.children;
  if (others.length > 0 || !CLASSES[kind].test(String(file.types.of(creation.type).erasure()))) return undefined;
  const isCapacity = !argument || argument.kind === "IntegerLiteral";
  if (creation.body) {
    const [block, ...members] = creation.body.children.filter((member) => !isSerialVersion(member));
    if (!isCapacity || block?.kind !== "Block" || members.length > 0) return undefined;
    const entries = block.statements.map((statement) => entryOf(statement, "this", kind));
    const canMoveOut = (element: Expression): boolean =>
      meansTheSameOutside(element) &&
      !readsEarly(element, file) &&
      !readsOwnEnum(element, creation, file) &&
      !redeclares(element, creation, file);
    if (!entries.every((entry) => entry?.every(canMoveOut))) return undefined;
    return {
      ...NONE,
      kind,
      entries: entries as Expression[][],
      fillers: block.statements,
      creation,
      typed: [creation.type],
    };
  }
  if (isCapacity) return { ...NONE, kind, creation, typed: [creation.type] };
  const inner = argument.kind === "MethodInvocation" ? listed(argument, kind, file) : undefined;
  return inner && { ...inner, creation, typed: [creation.type, ...inner.typed] };
}

function isSerialVersion(member: Node): boolean {
  if (member.kind !== "FieldDeclaration" || !member.hasModifier("static")) return false;
  return member.declarators.every(
    ({ name, value }) => name.text === "serialVersionUID" && /^-?\d\w*$/.test(value?.text ?? ""),
  );
}

/** In the anonymous class, `this`, a bare method name or a member class's name could mean the collection's own. */
function meansTheSameOutside(expression: Expression): boolean {
  return expression.find().every((node) => {
    if (node.kind === "MethodInvocation") return node.object !== undefined;
    return (
      !node.is("This", "Super") &&
      !(node.is("Identifier", "TypeIdentifier") && /^(Entry|Simple\w*Entry|modCount|serialVersionUID)$/.test(node.text))
    );
  });
}

/** Only a nested class may name a field before it is declared or, if it is a blank final, assigned (JLS 8.3.3, 16). */
function readsEarly(expression: Expression, { types }: JavaFile): boolean {
  return expression.find("Identifier").some((name) => {
    const variable = types.variable(name);
    const declarator =
      variable?.unknown === false && variable.kind === "field" ? variable.declaration?.parent : undefined;
    return declarator?.kind === "VariableDeclarator" && (declarator.end > name.start || !declarator.value);
  });
}

/** While an enum's constants are made, only a nested class may name a later one or a static field (JLS 8.3.3, 8.9.2). */
function readsOwnEnum(expression: Expression, creation: Node, { types }: JavaFile): boolean {
  const member = enclosingMember(creation);
  const body = member.closest("EnumBody");
  if (!body || member.kind === "MethodDeclaration") return false;
  return expression.find("Identifier").some((name) => {
    const field = types.variable(name);
    if (!field || field.unknown || field.owner !== types.declared(body) || !field.hasModifier("static")) return false;
    return isStaticMember(member) ? (field.declaration?.start ?? Infinity) >= member.start : !types.constant(name);
  });
}

/** Only a nested class may declare a local, a label or a local class that the code around it has already (JLS 6.4). */
function redeclares(expression: Expression, creation: Node, { types }: JavaFile): boolean {
  if (expression.find("LabeledStatement", ...LOCAL_CLASSES).length > 0) return true;
  return expression.find("Identifier").some((name) => {
    const variable = types.variable(name);
    if (!variable || variable.unknown || variable.declaration !== name) return false;
    const outer = types.lookUpVariable(name.text, creation);
    return outer?.unknown === false && !outer.owner;
  });
}

/** A local that is created, filled by the statements that follow, and wrapped by the next. */
function builtUp(name: Node<"Identifier">, kind: Kind, file: JavaFile): Contents | undefined {
  const variable = file.types.variable(name);
  const declarator =
    variable?.unknown === false && variable.kind === "local" ? variable.declaration!.parent! : undefined;
  if (
    !variable ||
    variable.unknown ||
    declarator?.kind !== "VariableDeclarator" ||
    declarator.value?.kind !== "ObjectCreationExpression"
  )
    return undefined;
  const declaration = declarator.parent as Node<"LocalVariableDeclaration">;
  const following = statementsAfter(declaration);
  const wrapper = name.closest("MethodInvocation")!;
  const position = following.indexOf(statementOf(wrapper) as Statement);
  if (position < 0 || declaration.declarators.length > 1) return undefined;
  const fillers = following.slice(0, position);
  const filled =
    fillers.length === 0
      ? {}
      : (filledOneByOne(fillers, variable.name, kind) ?? filledAtOnce(fillers, variable.name, kind, file));
  if (!filled || file.flow.uses(variable).length !== fillers.length + 1) return undefined;
  const start = created(declarator.value, kind, file);
  if (!start || (start.entries.length > 0 && fillers.length > 0)) return undefined;
  const contents = {
    ...start,
    ...filled,
    typed: [declaration.type, ...start.typed],
    statements: [declaration, ...fillers],
  };
  return namesOwnVariable(contents, wrapper) ? undefined : contents;
}

function filledOneByOne(fillers: readonly Node[], local: string, kind: Kind): Filling | undefined {
  const entries = fillers.map((statement) => entryOf(statement, local, kind));
  return entries.includes(undefined) ? undefined : { entries: entries as Expression[][], listing: undefined, fillers };
}

/** `Collections.addAll(local, a, b);` or `local.addAll(Arrays.asList(a, b));` */
function filledAtOnce(
  [statement, ...others]: readonly Node[],
  local: string,
  kind: Kind,
  file: JavaFile,
): Filling | undefined {
  const call = statement!.kind === "ExpressionStatement" && others.length === 0 ? statement.expression : undefined;
  if (kind === "Map" || call?.kind !== "MethodInvocation" || call.name.text !== "addAll") return undefined;
  if (file.source.commentsIn(statement!).length > 0) return undefined;
  const [first, ...rest] = call.arguments.children;
  if (call.object?.text === local) {
    const inner = first?.kind === "MethodInvocation" && rest.length === 0 ? listed(first, kind, file) : undefined;
    return inner && filledWith(inner.entries.flat(), file);
  }
  if (first?.text !== local || !file.types.calls(call, "java.util.Collections#addAll").yes) return undefined;
  const bound = file.types.call(call);
  if (bound.unknown || !bound.usesVarargs) return undefined;
  return filledWith(rest, file);
}

/** An element's target type came from the `addAll` statement, which goes away. */
function filledWith(elements: readonly Expression[], file: JavaFile): Filling | undefined {
  if (elements.some((element) => needsTarget(element, file))) return undefined;
  return { entries: elements.map((element) => [element]), listing: undefined, fillers: [] };
}

/** The elements move into the initializer of the wrapper's variable, where that is in scope (JLS 6.3). */
function namesOwnVariable({ entries }: Contents, { parent }: Node): boolean {
  if (parent?.kind !== "VariableDeclarator") return false;
  const names = entries.flat().flatMap((element) => element.find("Identifier"));
  return names.some((name) => name.text === parent.name.text && isSimpleName(name));
}

/** The statement that evaluates nothing before this call. */
function statementOf(wrapper: Node): Node | undefined {
  const parent = wrapper.parent!;
  if (parent.kind === "ReturnStatement") return parent;
  if (parent.kind === "VariableDeclarator")
    return parent.parent!.child("VariableDeclarator") === parent ? parent.parent : undefined;
  const isPlain =
    parent.kind === "AssignmentExpression" && parent.operator === "=" && /^(this\.)?[^.[(]+$/.test(parent.left.text);
  return isPlain && parent.parent!.is("ExpressionStatement", "ReturnStatement") ? parent.parent : undefined;
}

function entryOf(statement: Node, receiver: string, kind: Kind): readonly Expression[] | undefined {
  const call = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  if (call?.kind !== "MethodInvocation" || (call.object?.text ?? "this") !== receiver || call.child("Super"))
    return undefined;
  const [method, arity] = kind === "Map" ? ["put", 2] : ["add", 1];
  return call.name.text === method && call.arguments.children.length === arity ? call.arguments.children : undefined;
}
