import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { isField, storedInto } from "../flow/variable-uses.js";
import { fieldBehind } from "../symbols/member-symbols.js";
import type { VariableSymbol } from "../type-questions.js";
import { calleeOf, mayBeOverridden, receiverOf } from "./callees.js";
import type { Change, Stretch } from "./effect-questions.js";
import { changeOfElements, changeOfMapping } from "./element-changes.js";
import { searchExecution } from "./execution.js";
import { isJdkClass } from "./jdk-contracts.js";
import { changeOfKey } from "./key-changes.js";
import type { Knowledge } from "./knowledge.js";
import { assignmentsTo, declarationIfPrivate, isInInitialization, storeInto, variableOf } from "./mentions.js";
import { overridesInSight } from "./overrides.js";

const LOOK_UPS = ["java.util.List#get(int)", "java.util.Vector#elementAt", "java.util.Map#get"];
/** By their contracts, these give what their object holds. */
const HOLDERS = new Set([
  ...["java.lang.Throwable#getCause", "java.util.EventObject#getSource"],
  ...["getCause", "getTargetException"].map((name) => `java.lang.reflect.InvocationTargetException#${name}`),
  ...["getKey", "getValue"].map((name) => `java.util.Map.Entry#${name}`),
]);

export function changeOfValue(expression: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const ofParts = (...parts: Expression[]): Change | undefined =>
    worst(parts.map((part) => changeOfValue(part, during, known)));
  switch (expression.kind) {
    case "ParenthesizedExpression":
      return ofParts(expression.expression);
    case "CastExpression":
      return ofParts(expression.value);
    case "ArrayAccess":
      return worst([ofParts(expression.array, expression.index), changeOfElements(expression.array, during, known)]);
    case "BinaryExpression":
      return expression.operator === "+" && known.types.of(expression).kind !== "primitive"
        ? evaluatedAnew(expression, true)
        : ofParts(expression.left, expression.right);
    case "Identifier":
      return ofName(expression, during, known);
    case "FieldAccess":
      if (expression.field.kind === "This") return undefined;
      if (expression.object.kind === "Super") return ofName(expression, during, known);
      if (known.types.of(expression.object).kind === "array") return ofParts(expression.object);
      return worst([ofParts(expression.object), ofName(expression, during, known)]);
    case "MethodInvocation":
      return ofCall(expression, during, known);
    default:
      return expression.kind === "This" || expression.kind.endsWith("Literal")
        ? undefined
        : evaluatedAnew(expression, true);
  }
}

function worst(changes: readonly (Change | undefined)[]): Change | undefined {
  return changes.find((change) => change?.certain) ?? changes.find(Boolean);
}

function evaluatedAnew(expression: Expression, certain: boolean): Change {
  const name = expression.kind === "MethodInvocation" ? `${expression.name.text}()` : expression.text;
  return { certain, reason: `\`${name}\` may give another value each time it is evaluated` };
}

function ofName(name: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const variable = known.types.variable(name);
  // What is no variable names a class or a package.
  if (!variable) return undefined;
  if (variable.unknown) return { certain: false, reason: `\`${name.text}\` may change (${variable.reason})` };
  if (isField(variable)) return ofField(variable, during, known);
  const assigned = known.flow.uses(variable, during.within).some(({ node, writes }) => writes && counted(node, during));
  return assigned ? { certain: true, reason: `\`${variable.name}\` is assigned` } : undefined;
}

function counted(target: Expression, { counts }: Stretch): boolean {
  return counts?.(storeInto(target) ?? target) ?? true;
}

function ofField(field: VariableSymbol, during: Stretch, known: Knowledge): Change | undefined {
  if (field.hasModifier("final") || field.kind === "enum-constant") return undefined;
  const subject = `\`${field.name}\``;
  if (isSettled(field, during.within, known)) return undefined;
  const change = searchExecution(
    during,
    {
      subject,
      verb: "assign",
      staticOwner: field.hasModifier("static") ? field.owner : undefined,
      inspect(node, { via }) {
        if (!node.is("AssignmentExpression", "UpdateExpression")) return undefined;
        const target = withoutParentheses(node.children[0]!);
        const name = target.kind === "FieldAccess" ? target.field.text : target.text;
        const meant = name === field.name && target.kind !== "ArrayAccess" ? known.types.variable(target) : undefined;
        if (meant !== field && !meant?.unknown) return undefined;
        return { certain: true, reason: via ? `${via} assigns ${subject}` : `${subject} is assigned` };
      },
    },
    known,
  );
  if (change?.certain) return change;
  return field.hasModifier("volatile") ? { certain: false, reason: `another thread may assign ${subject}` } : change;
}

/** Whether a private field is only assigned while its object or class is set up, and not by the code in question. */
function isSettled(field: VariableSymbol, code: Node, known: Knowledge): boolean {
  const declaration = declarationIfPrivate(field, code.source, known);
  if (!declaration) return false;
  return assignmentsTo(field, code.source, known).every(
    (store) => !code.contains(store) && isInInitialization(withoutParentheses(store.children[0]!), field, declaration),
  );
}

function ofCall(node: Node<"MethodInvocation">, during: Stretch, known: Knowledge): Change | undefined {
  const receiver = receiverOf(node);
  const parts = [...(receiver ? [receiver] : []), ...node.arguments.children];
  return worst([...parts.map((part) => changeOfValue(part, during, known)), ofResult(node, during, known)]);
}

/** Only a plain getter and a look-up in a collection are known to answer alike each time. */
function ofResult(node: Node<"MethodInvocation">, during: Stretch, known: Knowledge): Change | undefined {
  const receiver = receiverOf(node);
  const call = known.types.call(node);
  if (call.unknown) return evaluatedAnew(node, false);
  const { method } = call;
  if (receiver && LOOK_UPS.some((signature) => known.types.calls(node, signature).yes)) {
    const isOverridden = overridesInSight(receiver, method.name, node.source, known).length > 0;
    if (isOverridden) return evaluatedAnew(node, false);
    if (!known.types.calls(node, "java.util.Map#get").yes) return changeOfElements(receiver, during, known);
    return changeOfMapping(receiver, during, known) ?? changeOfKey(node.arguments.children[0]!, during, known);
  }
  const key = `${method.owner.name}#${method.name}`;
  if (key === "java.util.Optional#get") return undefined;
  if (receiver && HOLDERS.has(key) && isIdle(during, known))
    if (overridesInSight(receiver, method.name, node.source, known).length === 0) return undefined;
  if (known.types.calls(node, "java.util.Iterator#next").yes) return evaluatedAnew(node, true);
  const behind = fieldBehind(method);
  if (behind && !mayBeOverridden(node, method, known)) return ofField(behind, during, known);
  const callee = calleeOf(node, method, known);
  const { owner } = method;
  const mayBeImplied = owner.kind === "record" && owner.origin === "source" && !callee;
  if (mayBeImplied && method.parameterTypes.length === 0 && owner.fields.some(({ name }) => name === method.name))
    return undefined;
  const [only, ...others] = callee?.body?.statements ?? [];
  const result = only?.kind === "ReturnStatement" && others.length === 0 ? only.expression : undefined;
  const isOwn = result?.kind === "Identifier" || (result?.kind === "FieldAccess" && result.object.kind === "This");
  const field = isOwn ? variableOf(result, known) : undefined;
  return field && isField(field) ? ofField(field, during, known) : evaluatedAnew(node, false);
}

/** Whether the stretch makes no call, written or implied, and assigns only locals. */
function isIdle(during: Stretch, known: Knowledge): boolean {
  const acts = (node: Node): boolean => {
    if (node.is("MethodInvocation", "ObjectCreationExpression", "Resource")) return true;
    const read = node.kind === "FieldAccess" ? variableOf(node, known) : undefined;
    // The first use of a static field initializes its class (JLS 12.4.1).
    if (read?.hasModifier("static") && !isJdkClass(read.owner!.name)) return !known.types.constant(node as Expression);
    const target = storedInto(node);
    const variable = target?.kind === "Identifier" ? variableOf(target, known) : undefined;
    return target !== undefined && (!variable || isField(variable));
  };
  const inspect = (node: Node): Change | undefined => (acts(node) ? { certain: true, reason: "code runs" } : undefined);
  return !searchExecution(during, { subject: "it", verb: "change", staticOwner: undefined, inspect }, known);
}
