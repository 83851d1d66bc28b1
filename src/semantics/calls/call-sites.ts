import type { Node } from "../../syntax/index.js";
import { mayCallHelper } from "../declarations/lombok-annotations.js";
import { NONE } from "../declarations/type-reference.js";
import { createdClass, isDiamond, writtenCreatedType } from "../expressions/creation.js";
import { enclosingClassOf, receiverOf, siteOf, superType } from "../expressions/receivers.js";
import type { Typer } from "../expressions/typer.js";
import { compileError, undecided } from "../model/undecided.js";
import { argumentOf, type Argument } from "./arguments.js";
import { constructorOverloads, memberOverloads, overloadsInScope, type Lookup } from "./candidates.js";
import { resolveOverload, soleOverload, type Overloads } from "./overloads.js";
import type { Selection } from "./selection.js";

export type CallSite = Node<
  "MethodInvocation" | "ObjectCreationExpression" | "ExplicitConstructorInvocation" | "EnumConstant"
>;

export function lookupAt(node: Node, typer: Typer, arity?: number): Lookup {
  const typeArguments = node.child("TypeArguments")?.children.map((type) => typer.typeOf(type)) ?? NONE;
  return { scope: typer.world.scopes.at(node), typeArguments, arity };
}

export function selectFor(node: CallSite, typer: Typer): Selection {
  const expressions = node.arguments?.children ?? NONE;
  const overloads = overloadsAt(node, lookupAt(node, typer, expressions.length), typer);
  const readArguments = (): Argument[] => expressions.map((expression) => argumentOf(expression, typer));
  const selection = soleOverload(overloads, readArguments, typer) ?? resolveOverload(overloads, readArguments(), typer);
  if (selection) return selection;
  const what = node.kind === "MethodInvocation" ? `method \`${node.name.text}\`` : "constructor";
  throw compileError(`no ${what} takes these arguments in Java ${typer.world.target}`);
}

function overloadsAt(node: CallSite, lookup: Lookup, typer: Typer): Overloads {
  const { scope } = lookup;
  if (node.kind === "MethodInvocation") {
    const { object, name } = node;
    const { mayHaveHelpers, usesExtensionMethods } = scope.file!.unit.declarations;
    if (!object && mayHaveHelpers && mayCallHelper(node)) throw undecided("Lombok's `@Helper` may redirect the call");
    if (!object) return overloadsInScope(name.text, lookup);
    const receiver = receiverOf(node, object, typer);
    if (receiver.kind === "value" && usesExtensionMethods)
      throw undecided("Lombok's `@ExtensionMethod` may redirect the call");
    return memberOverloads(receiver, siteOf(node, receiver.type, typer), name.text, lookup);
  }
  if (node.kind === "ObjectCreationExpression") {
    const diamond = isDiamond(node, typer);
    const type = (diamond ? createdClass : writtenCreatedType)(node, typer);
    return constructorOverloads(type, { isDiamond: diamond, isForSubclass: node.body !== undefined }, lookup);
  }
  const isSuper = node.kind === "ExplicitConstructorInvocation" && node.keyword.kind === "Super";
  const type = isSuper ? superType(undefined, scope) : enclosingClassOf(scope).thisType;
  return constructorOverloads(type, { isDiamond: false, isForSubclass: true }, lookup);
}
