import type { Expression, Node } from "../../syntax/index.js";
import { choiceYieldedBy } from "../expressions/choices.js";
import type { CallNode, MethodSymbol, VariableSymbol } from "../type-questions.js";
import { calleeOf, parameterAt } from "./callees.js";
import { isQuiet, treatmentOfArgument, treatmentOfReceiver, type Treatment } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { isCaptured, mentionsOf, storeInto, variableOf } from "./mentions.js";
import { namesBoundBy, type Test } from "./type-patterns.js";

/** One place that an array or collection gets to. */
export interface Sighting extends Route {
  readonly node: Expression;
  /** Where it `escapes`, it may get to places that are not seen. */
  readonly role: "read" | "written" | "escapes";
}

interface Route {
  /** What is seen is an iterator, a sublist or a wrapper of it. */
  readonly throughView: boolean;
  readonly readOnly: boolean;
  /** It went through a variable or a lambda, so that it may be used at any later time. */
  readonly stored: boolean;
}

/** A value that gets to more places than this counts as lost from sight. */
const MAX_SIGHTINGS = 400;
const DIRECT: Route = { throughView: false, readOnly: false, stored: false };

/** Every place that the value of this expression gets to. */
export function sightingsOf(expression: Expression, known: Knowledge): readonly Sighting[] {
  let sightings = known.sightings.get(expression);
  if (!sightings) known.sightings.set(expression, (sightings = new Trace(known).from(expression)));
  return sightings;
}

/** Whether a JDK method only checks this argument, and hands back the very same object. */
function returnsArgument({ owner, name }: MethodSymbol, position: number): boolean {
  if (owner.name === "java.lang.Class") return name === "cast";
  if (owner.name !== "java.util.Objects") return false;
  return name === "requireNonNullElse" || (position === 0 && name.startsWith("requireNonNull"));
}

class Trace {
  private readonly sightings: Sighting[] = [];
  private readonly pending: [Expression, Route][] = [];
  private readonly entered = new Map<VariableSymbol, Set<string>>();

  constructor(private readonly known: Knowledge) {}

  from(start: Expression): Sighting[] {
    this.pending.push([start, DIRECT]);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      if (this.sightings.length > MAX_SIGHTINGS) return [{ ...DIRECT, node: start, role: "escapes" }];
      const [node, route] = next;
      const role = this.step(node, route);
      if (role) this.sightings.push({ ...route, node, role });
    }
    return this.sightings;
  }

  /** What the parent does with the value; undefined if it only passes it on. */
  private step(node: Expression, route: Route): Sighting["role"] | undefined {
    const parent = node.parent!;
    switch (parent.kind) {
      case "ParenthesizedExpression":
      case "CastExpression":
      case "TernaryExpression":
        return void this.pending.push([parent, route]);
      case "VariableDeclarator":
        return this.store(parent.name.kind === "Identifier" ? parent.name : undefined, route);
      case "AssignmentExpression":
        return parent.operator === "=" ? this.store(parent.left, route) : "read";
      case "ArrayAccess":
        return storeInto(parent) ? "written" : "read";
      case "InstanceofExpression":
        return parent.name || parent.pattern ? this.asTested(parent, route) : "read";
      case "SwitchStatement":
      case "SwitchExpression":
        return this.asTested(parent, route);
      case "MethodInvocation":
        return this.asReceiver(parent, route);
      case "ArgumentList":
        return this.asArgument(parent, node, route);
      case "ExpressionStatement":
        return parent.parent!.kind === "SwitchRule" ? this.asYielded(parent, route) : "read";
      case "YieldStatement":
        return this.asYielded(parent, route);
      case "FieldAccess":
      case "BinaryExpression":
      case "EnhancedForStatement":
      case "SynchronizedStatement":
        return "read";
      default:
        return "escapes";
    }
  }

  private store(target: Expression | undefined, route: Route): "escapes" | undefined {
    const variable = target && variableOf(target, this.known);
    return variable ? this.enter(variable, target, { ...route, stored: true }) : "escapes";
  }

  private enter(variable: VariableSymbol, place: Node, route: Route): "escapes" | undefined {
    const mentions = mentionsOf(variable, place.source, this.known);
    if (!mentions) return "escapes";
    const routes = this.entered.get(variable) ?? new Set();
    const key = `${route.throughView} ${route.readOnly} ${route.stored}`;
    if (routes.has(key)) return undefined;
    this.entered.set(variable, routes.add(key));
    for (const read of mentions.reads)
      this.pending.push([read, { ...route, stored: route.stored || isCaptured(read, mentions.declaration) }]);
    return undefined;
  }

  private asTested(test: Test, route: Route): "escapes" {
    for (const name of namesBoundBy(test)) this.store(name, route);
    return "escapes";
  }

  private asYielded(statement: Node<"YieldStatement" | "ExpressionStatement">, route: Route): "escapes" {
    const choice = choiceYieldedBy(statement);
    if (choice) this.pending.push([choice, route]);
    return "escapes";
  }

  private asReceiver(node: Node<"MethodInvocation">, route: Route): Sighting["role"] {
    if (node.name.text === "clone" && node.arguments.children.length === 0) return "read";
    const call = this.known.types.call(node);
    if (call.unknown || !isQuiet(node, call.method)) return "escapes";
    return this.treat(treatmentOfReceiver(call.method), node, route);
  }

  private asArgument(list: Node<"ArgumentList">, argument: Expression, route: Route): Sighting["role"] | undefined {
    if (list.parent!.kind === "EnumConstant") return "escapes";
    const node = list.parent as CallNode;
    const call = this.known.types.call(node);
    if (call.unknown) return "escapes";
    const position = list.children.indexOf(argument);
    if (node.kind === "MethodInvocation" && returnsArgument(call.method, position)) {
      this.pending.push([node, route]);
      return "read";
    }
    if (isQuiet(node, call.method)) return this.treat(treatmentOfArgument(call, position), node, route);
    const callee = calleeOf(node, call.method, this.known);
    const parameter = callee && parameterAt(callee, position, this.known);
    return parameter ? this.enter(parameter, callee, route) : "escapes";
  }

  private treat(treatment: Treatment, call: CallNode, route: Route): Sighting["role"] {
    if (treatment === "keeps" || treatment === "takes") return "escapes";
    if (treatment === "writes") return "written";
    if (treatment !== "reads" && call.kind === "MethodInvocation")
      this.pending.push([call, { ...route, throughView: true, readOnly: route.readOnly || treatment === "shows" }]);
    return "read";
  }
}
