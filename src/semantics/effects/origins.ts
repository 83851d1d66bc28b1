import { isCall, type Expression, type Node } from "../../syntax/index.js";
import { alternativesOf } from "../expressions/choices.js";
import { isField } from "../flow/variable-uses.js";
import { guarded } from "../model/undecided.js";
import { identifiersSpelled } from "../name-search.js";
import { fieldBehind, type FieldInfo } from "../symbols/member-symbols.js";
import type { VariableSymbol } from "../type-questions.js";
import { resultsOf } from "../returns.js";
import { parameterAt, receiverOf } from "./callees.js";
import { isImmutable } from "./freshness.js";
import { isJdkClass } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { assignmentsTo, mentionsOf, storeInto, variableOf } from "./mentions.js";
import { valueBoundTo } from "./type-patterns.js";

const MAX_ORIGINS = 40;
const WRAPS_ARGUMENT = /^(unmodifiable|synchronized|checked|requireNonNull$)/;
const WRAPS_RECEIVER = /^(subList|reversed)$/;

/**
 * A collection's expression, and those that it is seen to get its value from, through variables, arrays, results and
 * wrappers. They are evidence and no proof: what a third file assigns is not among them, and what callers pass only
 * `withCallers`, as far as they are in the method's own file.
 */
export function originsOf(collection: Expression, known: Knowledge, withCallers = false): Node[] {
  const origins = new Set<Node>([collection]);
  const arrays: Node[] = [];
  const trace = (pending: Node[]): void => {
    const limit = origins.size + MAX_ORIGINS;
    for (let next = 0; next < pending.length && origins.size <= limit; next++) {
      const origin = pending[next]!;
      // A body that does not parse shows nothing.
      const sources = guarded(() => [...sourcesOf(origin, known), ...(withCallers ? argumentsFor(origin, known) : [])]);
      for (const source of Array.isArray(sources) ? sources : []) {
        if (!origins.has(source)) (known.types.of(source).kind === "array" ? arrays : pending).push(source);
        origins.add(source);
      }
    }
  };
  trace([collection]);
  // The elements of one array could use up the limit, so arrays come last and have their own.
  trace(arrays);
  return [...origins];
}

function sourcesOf(value: Node, known: Knowledge): Node[] {
  switch (value.kind) {
    case "ParenthesizedExpression":
      return [value.expression];
    case "CastExpression":
      return [value.value];
    case "AssignmentExpression":
      return [value.right];
    case "TernaryExpression":
    case "SwitchExpression":
      return alternativesOf(value);
    case "ArrayAccess":
      return [value.array];
    case "ArrayCreationExpression":
      return value.value ? [value.value] : [];
    case "ArrayInitializer":
      return [...value.children];
    case "MethodInvocation":
      return sourcesOfResult(value, known);
    case "Identifier":
    case "FieldAccess": {
      const variable = variableOf(value, known);
      return variable ? [...valuesGivenTo(variable, value, known), ...elementsStoredIn(variable, value, known)] : [];
    }
    default:
      return [];
  }
}

function valuesGivenTo(variable: VariableSymbol, use: Node, known: Knowledge): Node[] {
  const declaration = declarationInAnyFile(variable);
  const initializer = declaration && firstSourceOf(declaration, known);
  if (initializer && variable.hasModifier("final")) return [initializer];
  const stores = isField(variable)
    ? [...new Set([use.source, (declaration ?? use).source])].flatMap((file) => assignmentsTo(variable, file, known))
    : (mentionsOf(variable, use.source, known)?.writes.map((name) => storeInto(name)!) ?? []);
  return initializer ? [initializer, ...stores] : stores;
}

/** A declaration's initializer, the array that its loop goes through, or the value that its pattern tests. */
function firstSourceOf(name: Node, { types }: Knowledge): Node | undefined {
  const parent = name.parent!;
  if (parent.kind === "EnhancedForStatement") return types.of(parent.value).kind === "array" ? parent.value : undefined;
  return parent.kind === "VariableDeclarator" ? parent.value : valueBoundTo(name);
}

function elementsStoredIn(array: VariableSymbol, use: Node, known: Knowledge): Node[] {
  const reads = array.type.kind === "array" ? mentionsOf(array, use.source, known)?.reads : undefined;
  return (reads ?? []).flatMap((read) => {
    let element: Node = read;
    while (element.parent!.kind === "ArrayAccess") element = element.parent;
    return storeInto(element) ?? [];
  });
}

/** What the calls in its method's file pass for a parameter. */
function argumentsFor(name: Node, known: Knowledge): Node[] {
  const parameter = name.kind === "Identifier" ? variableOf(name, known) : undefined;
  const callee = parameter?.kind === "parameter" ? parameter.declaration?.parent?.parent?.parent : undefined;
  if (!callee?.is("MethodDeclaration", "ConstructorDeclaration")) return [];
  const calls =
    callee.kind === "MethodDeclaration"
      ? identifiersSpelled(callee.name.text, callee.source).map(({ parent }) => parent!)
      : callee.source.root.find("ObjectCreationExpression", "ExplicitConstructorInvocation");
  return calls.flatMap((node) => {
    if (!isCall(node)) return [];
    if (node.kind === "ObjectCreationExpression" && !node.type.text.includes(callee.name.text)) return [];
    const passed = node.arguments.children.filter((_, position) => parameterAt(callee, position, known) === parameter);
    const call = passed.length > 0 ? known.types.call(node) : undefined;
    return call?.unknown === false && call.method === known.types.declared(callee) ? passed : [];
  });
}

function declarationInAnyFile(variable: VariableSymbol): Node | undefined {
  if (variable.declaration || variable.owner?.origin !== "source") return variable.declaration;
  const { owner, declared } = variable as FieldInfo;
  return owner.place.unit?.nameAt(declared.at);
}

function sourcesOfResult(node: Node<"MethodInvocation">, known: Knowledge): Node[] {
  const call = known.types.call(node);
  if (call.unknown || isImmutable(node, known)) return [];
  const { name, owner } = call.method;
  if (isJdkClass(owner.name)) {
    if (WRAPS_ARGUMENT.test(name)) return node.arguments.children.slice(0, 1);
    const receiver = receiverOf(node);
    if (receiver && WRAPS_RECEIVER.test(name)) return [receiver];
    if (owner.packageName === "java.util") return [];
  }
  const field = fieldBehind(call.method);
  if (field) return [declarationInAnyFile(field) ?? []].flat();
  const callee = known.types.sourceOf(call.method);
  return callee ? resultsOf(callee) : [];
}
