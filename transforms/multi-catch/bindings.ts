import { withoutParentheses } from "javalift";
import type {
  CallNode,
  Difference,
  Expression,
  JavaFile,
  JavaType,
  KnownType,
  MethodSymbol,
  Node,
  TypeNode,
  TypeQuestions,
} from "javalift";
import { simpleClassName } from "../shared/class-names.js";
import { hasDiamond } from "../shared/diamonds.js";
import type { Clause } from "./caught-types.js";

/** The file's types as they are, and as they would be with the merged parameter. */
interface Views {
  readonly before: TypeQuestions;
  readonly after: TypeQuestions;
  /** The parameter's new type, for messages. */
  readonly typeName: string;
  readonly handler: Node<"Block">;
  readonly whatIf: JavaFile["whatIf"];
}

/** Where only the value counts, and any reference type will do. */
const INDIFFERENT_USES = [
  "BinaryExpression",
  "InstanceofExpression",
  "CastExpression",
  "AssertStatement",
  "SynchronizedStatement",
];

/** Operators and casts unbox or concatenate these, which they do not do for a supertype. */
const OPERAND_TYPES = ["java.lang.Number", "java.lang.Boolean", "java.lang.Character", "java.lang.String"];

/**
 * A union's parameter has the least upper bound of its types (JLS 14.20). Says what in the handler would then bind
 * to something else or stop compiling.
 */
export function bindingChange(
  { parameter, body }: Clause,
  caught: readonly TypeNode[],
  file: JavaFile,
): Difference | undefined {
  const { types, whatIf } = file;
  const variable = types.variable(parameter.name);
  if (!variable || variable.unknown) return variable;
  const uses = file.flow.uses(variable, body);
  if (uses.length === 0) return undefined;
  const union =
    caught.length === 1 ? types.of(caught[0]!) : types.leastUpperBound(caught.map((type) => types.of(type)));
  if (union.unknown) return union;
  if (union.isSameAs(variable.type).yes) return undefined;
  const typeName = union.toString().replace(/\b[a-z]\w*\./g, "");
  if (!isAccessibleToBytecode(union, body, types)) return `the common supertype ${typeName} is not accessible here`;
  const views = { before: types, after: whatIf.variableHadType(variable, union), typeName, handler: body, whatIf };
  for (const { node } of uses) {
    const change = changeAround(node, views);
    if (change) return change;
  }
  return undefined;
}

/** JLS 6.6.1. The class file names the type wherever the parameter is used as one. */
function isAccessibleToBytecode(type: JavaType, at: Node, types: TypeQuestions): boolean {
  const { declaration } = type.erasure() as KnownType;
  if (!declaration || declaration.hasModifier("public")) return true;
  if (types.lookUpType(simpleClassName(declaration), at)?.isSameAs(type.erasure()).yes) return true;
  const packageName = at.source.root.package?.name.text ?? "";
  return !declaration.hasModifier("private") && declaration.packageName === packageName;
}

/** Follows the wider type outward until it makes no difference. */
function changeAround(use: Expression, views: Views): Difference | undefined {
  const { before, after } = views;
  for (let node = use; ;) {
    const parent = node.parent!;
    if (isIndifferent(node, before)) return undefined;
    if (isPreciseRethrow(node, use, views)) return undefined;
    const outer = parent.kind === "ArgumentList" ? parent.parent! : parent;
    let change: Difference | undefined;
    if (outer.is("MethodInvocation", "ObjectCreationExpression")) change = changeOfCall(outer, views);
    else if (outer.kind === "FieldAccess") change = changeOfField(outer, views);
    else if (outer.kind === "MethodReference") return changeOfReference(outer, node, views);
    else if (!outer.is("ParenthesizedExpression", "TernaryExpression")) return changeOfConversion(node, views);
    if (change) return change;
    if (isParentheses(outer) && outer.parent!.kind === "SynchronizedStatement") return undefined;
    node = outer as Expression;
    if (!isParentheses(node) && after.of(node).isSameAs(before.of(node)).yes && !isInferredArgument(node, before))
      return undefined;
  }
}

/** Rethrowing the parameter itself throws only what the try block can (JLS 11.2.2), but inference does not know it. */
function isPreciseRethrow(value: Expression, use: Expression, { handler }: Views): boolean {
  if (value.parent!.kind !== "ThrowStatement" || withoutParentheses(value) !== use) return false;
  const lambda = use.closest("LambdaExpression");
  return !lambda || !handler.contains(lambda);
}

function isIndifferent(value: Expression, types: TypeQuestions): boolean {
  const parent = value.parent!;
  // After the arrow of a switch expression, it is the result.
  if (parent.kind === "ExpressionStatement")
    return parent.parent!.kind !== "SwitchRule" || parent.parent!.parent!.parent!.kind !== "SwitchExpression";
  const isOperand =
    INDIFFERENT_USES.includes(parent.kind) || (parent.kind === "AssignmentExpression" && parent.operator !== "=");
  return isOperand && OPERAND_TYPES.every((name) => types.of(value).isSubtypeOf(name).no);
}

function isParentheses(node: Node): boolean {
  return node.kind === "ParenthesizedExpression";
}

/** The type of such an argument is settled only together with the call around it (JLS 15.12.2.2). */
function isInferredArgument(node: Expression, types: TypeQuestions): boolean {
  if (!node.parent!.is("ArgumentList", "ParenthesizedExpression", "TernaryExpression")) return false;
  if (node.kind === "ObjectCreationExpression") return hasDiamond(node);
  if (node.kind !== "MethodInvocation") return true;
  const call = types.call(node);
  return call.unknown || call.method.typeParameters.length > 0;
}

function changeOfCall(node: CallNode, { before, after, typeName }: Views): Difference | undefined {
  const was = before.call(node);
  if (was.unknown) return was;
  const name = node.kind === "MethodInvocation" ? `${node.name.text}()` : `new ${simpleClassName(was.method.owner)}()`;
  const would = after.call(node);
  if (would.unknown) return would.missingType ? would : `\`${name}\` needs a more specific type than ${typeName}`;
  const isSame = was.method.overrides(would.method);
  if (isSame.unknown) return isSame;
  if (isSame.no || was.usesVarargs !== would.usesVarargs) return `\`${name}\` would be another method for ${typeName}`;
  const throwsMore = would.thrownTypes.some((type) => !was.thrownTypes.some((old) => type.isSubtypeOf(old).yes));
  if (throwsMore) return `\`${name}\` would throw more for ${typeName}`;
  if (was.usesVarargs && !would.parameterTypes.at(-1)!.erasure().isSameAs(was.parameterTypes.at(-1)!.erasure()).yes)
    return `\`${name}\` would get an array of another type for ${typeName}`;
  const hasFunction = node.arguments.children.some((it) => it.find("LambdaExpression", "MethodReference").length > 0);
  const takesOtherTypes = would.parameterTypes.some((type, index) => !type.isSameAs(was.parameterTypes[index]!).yes);
  return hasFunction && takesOtherTypes ? `a lambda in \`${name}\` would get other types for ${typeName}` : undefined;
}

/** Whichever overload `e::name` means, it stays the same if the wider type has just the same ones. */
function changeOfReference(node: Node<"MethodReference">, value: Expression, views: Views): Difference | undefined {
  const name = node.parts.at(-1)!.text;
  const was = views.before.methodsOf(views.before.of(value), name);
  if ("unknown" in was) return was;
  const would = views.after.methodsOf(views.after.of(value), name);
  if ("unknown" in would) return would;
  // The signature of any other method may depend on the receiver's type.
  const isFixed = ({ owner }: MethodSymbol): boolean =>
    views.before.named(owner.name).isSubtypeOf("java.lang.Throwable").yes;
  const standsFor = (old: MethodSymbol, method: MethodSymbol): boolean =>
    old.overrides(method).yes &&
    old.returnType.isSameAs(method.returnType).yes &&
    (old === method || method.thrownTypes.length === 0);
  const isSame =
    was.length === would.length &&
    would.every((method) => isFixed(method) && was.some((old) => standsFor(old, method)));
  return isSame ? undefined : `\`${node.text}\` may be another method for ${views.typeName}`;
}

function changeOfField(node: Node<"FieldAccess">, { before, after, typeName }: Views): Difference | undefined {
  const was = before.variable(node);
  if (was?.unknown) return was;
  return was && was === after.variable(node) ? undefined : `\`${node.text}\` is not the same field in ${typeName}`;
}

function changeOfConversion(node: Expression, { before, after, typeName, whatIf }: Views): Difference | undefined {
  const refusal = `\`${node.text}\` is used where a more specific type than ${typeName} counts`;
  const parent = node.parent!;
  if (parent.kind === "ThrowStatement") {
    const isUnchecked = ["java.lang.RuntimeException", "java.lang.Error"].some(
      (it) => after.of(node).isSubtypeOf(it).yes,
    );
    return isUnchecked ? undefined : refusal;
  }
  // The result of a lambda or a switch takes part in choosing and inferring the call around it.
  const argumentList = node.closest("ArgumentList");
  const isInferred = argumentList && whatIf.inferredWith(node).contains(argumentList);
  const expected = isInferred ? undefined : before.expected(node);
  const fits = expected && after.of(node).isAssignableTo(expected);
  if (fits?.unknown) return fits;
  return fits?.yes ? undefined : refusal;
}
