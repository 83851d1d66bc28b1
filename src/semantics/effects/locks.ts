import { sameCode, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { isField } from "../flow/variable-uses.js";
import type { VariableSymbol } from "../type-questions.js";
import type { Knowledge } from "./knowledge.js";
import { isOfThis, variableOf } from "./mentions.js";

/** `this` and `class` are those of the class that declares the guarded field. */
type Lock = VariableSymbol | "this" | "class";

/** Whether code runs in a `synchronized` statement on this very object. */
export function holdsLockOf(object: Expression, code: Node, known: Knowledge): boolean {
  const variable = variableOf(object, known);
  const isObject = (lock: Expression): boolean =>
    variableOf(lock, known) === variable && (sameCode(lock, object) || (isOfThis(lock) && isOfThis(object)));
  return monitorsAround(code).some((it) => it.kind === "SynchronizedStatement" && isObject(lockOf(it)));
}

/** The locks held at some code that are the same for all code that uses one variable of this field. */
export function locksHeldAt(code: Node, field: VariableSymbol, known: Knowledge): Lock[] {
  const isStatic = field.hasModifier("static");
  const body = code.closest("ClassBody", "EnumBody", "InterfaceBody");
  const isInOwner = body !== undefined && known.types.declared(body) === field.owner;
  const ofMethod = (method: Node): Lock[] =>
    !isInOwner ? [] : method.hasModifier("static") ? ["class"] : isStatic ? [] : ["this"];
  return monitorsAround(code).flatMap((monitor): Lock[] => {
    if (monitor.kind === "MethodDeclaration") return ofMethod(monitor);
    const lock = lockOf(monitor);
    if (lock.kind === "This") return isInOwner && !isStatic ? ["this"] : [];
    if (lock.kind === "ClassLiteral") {
      const type = known.types.of(lock.children[0]!);
      return !type.unknown && type.declaration === field.owner ? ["class"] : [];
    }
    const variable = variableOf(lock, known);
    if (!variable || !isField(variable) || !variable.hasModifier("final")) return [];
    const isOfSameObject = !isStatic && variable.owner === field.owner && isOfThis(lock);
    return variable.hasModifier("static") || isOfSameObject ? [variable] : [];
  });
}

/** A lambda or a local class may run when the locks around it are long released. */
function monitorsAround(code: Node): Node<"SynchronizedStatement" | "MethodDeclaration">[] {
  const monitors: Node<"SynchronizedStatement" | "MethodDeclaration">[] = [];
  for (let inner = code; inner.parent && !inner.is("LambdaExpression", "ClassBody"); inner = inner.parent) {
    const outer = inner.parent;
    const isMonitor =
      outer.kind === "SynchronizedStatement" ||
      (outer.kind === "MethodDeclaration" && outer.hasModifier("synchronized"));
    if (isMonitor && outer.body === inner) monitors.push(outer);
  }
  return monitors;
}

function lockOf(statement: Node<"SynchronizedStatement">): Expression {
  return withoutParentheses(statement.children[0] as Expression);
}
