import { isCall, walk, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { NO, unknown, YES, type Answer, type Unknown } from "../answer.js";
import { isVarOrVal } from "../declarations/lombok-annotations.js";
import type { JavaType, MethodSymbol, TypeQuestions } from "../type-questions.js";
import type { Completion } from "./completion.js";
import type { DefiniteAssignment } from "./definite-assignment.js";
import { every, not, or, some } from "./logic.js";
import { constructsAround, isClassBody, isMember, isTry } from "./surroundings.js";

type Try = Node<"TryStatement" | "TryWithResourcesStatement">;
/** An unknown stands for any exceptions at all. */
type Thrown = JavaType | Unknown;

/** Exception analysis (JLS 11.2). */
export class CheckedExceptions {
  private readonly ofTryBlocks = new Map<Try, Thrown[]>();

  constructor(
    private readonly types: TypeQuestions,
    private readonly target: number,
    private readonly completion: Completion,
    private readonly assignment: DefiniteAssignment,
  ) {}

  thrownBy(node: Node): { unknown: false; types: JavaType[] } | Unknown {
    const types: JavaType[] = [];
    for (const thrown of this.collect(node)) {
      if (thrown.unknown) return unknown(thrown);
      if (!types.some((other) => other === thrown || other.isSameAs(thrown).yes)) types.push(thrown);
    }
    return { unknown: false, types };
  }

  isHandled(exception: JavaType, at: Node): Answer {
    const byConstruct = some(constructsAround(at), (construct) => this.handles(construct, exception, at));
    return or(isUnchecked(exception), byConstruct);
  }

  private collect(root: Node): Thrown[] {
    const found = new Set<Thrown>();
    walk(root, (node) => {
      if (node.kind === "LambdaExpression") return false;
      // Of all the code in classes, only an anonymous one's instance initializers run here.
      if (isClassBody(node)) return node.parent!.kind === "ObjectCreationExpression";
      if (node !== root && isMember(node)) return node.is("Block", "FieldDeclaration");
      for (const thrown of this.thrownAt(node)) found.add(thrown);
      return !isTry(node);
    });
    return [...found].flatMap((thrown) => (thrown.unknown ? [thrown] : keptIf(not(isUnchecked(thrown)), thrown)));
  }

  private thrownAt(node: Node): readonly Thrown[] {
    if (isTry(node)) return this.ofTry(node);
    if (node.kind === "ThrowStatement") return this.ofThrow(withoutParentheses(node.expression));
    if (node.kind === "Resource") return this.ofClose(node);
    if (!isCall(node)) return [];
    const call = this.types.call(node);
    return call.unknown ? [call] : call.thrownTypes;
  }

  private ofTry(node: Try): Thrown[] {
    const escaping = [...this.uncaught(node, node.catches), ...node.catches.flatMap(({ body }) => this.collect(body))];
    if (!node.finally) return escaping;
    const passesOn = this.completion.of(node.finally.body);
    return [...escaping.flatMap((thrown) => keptIf(passesOn, thrown)), ...this.collect(node.finally.body)];
  }

  /** What the resources and the `try` block throw past these clauses. */
  private uncaught(node: Try, clauses: readonly Node<"CatchClause">[]): Thrown[] {
    if (!this.ofTryBlocks.has(node)) {
      const parts = node.kind === "TryStatement" ? [node.body] : [node.resources, node.body];
      this.ofTryBlocks.set(
        node,
        parts.flatMap((part) => this.collect(part)),
      );
    }
    const caught = clauses.flatMap((clause) => this.caughtBy(clause));
    return this.ofTryBlocks.get(node)!.flatMap((thrown) => {
      const widest = thrown.unknown ? this.types.named("java.lang.Throwable") : thrown;
      return keptIf(not(isCovered(widest, caught)), thrown);
    });
  }

  private caughtBy(clause: Node<"CatchClause">): JavaType[] {
    return clause.parameter.type.children.map((type) => this.types.of(type));
  }

  /** From Java 7, a catch parameter that is never assigned throws only what can reach its clause (JLS 11.2.2). */
  private ofThrow(expression: Expression): Thrown[] {
    const variable = expression.kind === "Identifier" ? this.types.variable(expression) : undefined;
    if (variable?.unknown) return [variable];
    const clause = variable?.declaration?.parent?.parent;
    if (clause?.kind !== "CatchClause" || this.target < 7 || !this.assignment.isEffectivelyFinal(variable!).yes)
      return [this.types.of(expression)];
    const statement = clause.parent as Try;
    const reaching = this.uncaught(statement, statement.catches.slice(0, statement.catches.indexOf(clause)));
    return this.caughtBy(clause).flatMap((caught) => (isUnchecked(caught).yes ? [] : common(reaching, [caught])));
  }

  private ofClose(resource: Node<"Resource">): readonly Thrown[] {
    const variable = this.types.variable(resource.name ?? resource.children.at(-1)!);
    if (variable?.unknown) return [variable];
    const written = isVarOrVal(resource.type) ? resource.value : resource.type;
    const type = variable?.type ?? this.types.of(written ?? (resource.children.at(-1) as Expression));
    const methods = this.types.methodsOf(type, "close");
    if ("unknown" in methods) return [methods];
    return thrownByAll(methods.filter((method) => method.parameterTypes.length === 0));
  }

  private handles(construct: Node, exception: JavaType, at: Node): Answer {
    if (isTry(construct)) {
      if (construct.finally?.contains(at)) return NO;
      const clauses = at.end <= construct.body.end ? construct.catches : [];
      const isCaught = isCovered(
        exception,
        clauses.flatMap((clause) => this.caughtBy(clause)),
      );
      return or(isCaught, construct.finally ? not(this.completion.of(construct.finally.body)) : NO);
    }
    if (construct.kind === "LambdaExpression") return isCovered(exception, this.allowedIn(construct));
    if (construct.is("MethodDeclaration", "ConstructorDeclaration")) return this.declares(construct, exception);
    if (!isMember(construct) || !construct.is("Block", "FieldDeclaration") || construct.hasModifier("static"))
      return NO;
    // JLS 11.2.3: an instance initializer may throw what every constructor declares.
    const body = construct.parent!;
    if (body.parent!.kind === "ObjectCreationExpression") return this.isHandled(exception, body.parent!);
    const constructors = body.children.filter((member) => member.kind === "ConstructorDeclaration");
    return constructors.length > 0 ? every(constructors, (member) => this.declares(member, exception)) : NO;
  }

  private declares(method: Node<"MethodDeclaration" | "ConstructorDeclaration">, exception: JavaType): Answer {
    return isCovered(exception, method.throws?.children.map((type) => this.types.of(type)) ?? []);
  }

  private allowedIn(lambda: Node<"LambdaExpression">): readonly Thrown[] {
    const target = this.types.expected(lambda) ?? unknown("the lambda's target type is not known");
    if (target.unknown) return [target];
    const types: JavaType[] = [target];
    for (const type of types) {
      if (type.unknown) return [type];
      types.push(...(type.declaration?.supertypes ?? []));
      for (const { name } of type.declaration?.methods.filter(isFunctional) ?? []) {
        const methods = this.types.methodsOf(target, name);
        if ("unknown" in methods) return [methods];
        if (methods.some(isFunctional)) return thrownByAll(methods.filter(isFunctional));
      }
    }
    return [unknown(`\`${target.name}\` is not known to be a functional interface`)];
  }
}

function isFunctional(method: MethodSymbol): boolean {
  const isOfObject = /^(equals\/1|hashCode\/0|toString\/0)$/.test(`${method.name}/${method.parameterTypes.length}`);
  return method.hasModifier("abstract") && !isOfObject;
}

/** A method that is inherited from several interfaces throws only what all of them allow (JLS 15.12.2.5). */
function thrownByAll(methods: readonly MethodSymbol[]): readonly Thrown[] {
  if (methods.length === 0) return [unknown("the resource has no known `close()` method")];
  const generic = methods.find((method) => method.thrownTypes.some((type) => type.kind === "variable"));
  if (generic) return [unknown(`what \`${generic.name}()\` throws depends on a type argument`)];
  return methods.map((method): readonly Thrown[] => method.thrownTypes).reduce(common);
}

/** Of each related pair, the subtype. */
function common(first: readonly Thrown[], second: readonly Thrown[]): Thrown[] {
  return first.flatMap((a) =>
    second.flatMap((b) => {
      if (a.unknown || b.unknown) return [a.unknown ? a : b];
      const isNarrower = a.isSubtypeOf(b);
      return isNarrower.no ? keptIf(b.isSubtypeOf(a), b) : keptIf(isNarrower, a);
    }),
  );
}

function keptIf(condition: Answer, thrown: Thrown): Thrown[] {
  return condition.unknown ? [condition] : condition.yes ? [thrown] : [];
}

function isCovered(exception: JavaType, handlers: readonly Thrown[]): Answer {
  return some(handlers, (handler) => (handler.unknown ? unknown(handler) : exception.isSubtypeOf(handler)));
}

function isUnchecked(type: JavaType): Answer {
  if (type.kind === "null") return YES;
  return or(type.isSubtypeOf("java.lang.RuntimeException"), type.isSubtypeOf("java.lang.Error"));
}
