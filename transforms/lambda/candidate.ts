import type { Difference, Expression, JavaFile, KnownType, MethodSymbol, Node } from "javalift";
import { hasDiamond } from "../shared/diamonds.js";

/** An anonymous class that only implements the method of a functional interface. */
export interface Candidate {
  readonly creation: Node<"ObjectCreationExpression">;
  /** The interface, with its type arguments. */
  readonly type: KnownType;
  readonly implemented: MethodSymbol;
  readonly method: Node<"MethodDeclaration">;
  readonly parameters: readonly Parameter[];
  readonly body: Node<"Block">;
}

export interface Parameter {
  readonly declaration: Node<"FormalParameter" | "SpreadParameter">;
  readonly name: Node;
}

export interface Refusal {
  readonly objection: Difference;
}

export function candidateAt(
  creation: Node<"ObjectCreationExpression">,
  file: JavaFile,
): Candidate | Refusal | undefined {
  if (!creation.body || creation.outer || creation.arguments.children.length > 0) return undefined;
  const members = creation.body.children;
  const [method, ...otherMethods] = members.filter((member) => member.kind === "MethodDeclaration");
  if (!method?.body || otherMethods.length > 0) return undefined;

  const type = supertypeOf(creation, file);
  if (type.unknown) return { objection: type };
  const implemented = file.whatIf.methodOfLambda(type);
  if (!implemented) return undefined;
  if (implemented.unknown) return { objection: implemented };
  if (members.length > 1) return { objection: "the class has a field, an initializer or a class besides its method" };

  const parameters = method.parameters.children
    .filter((declaration) => declaration.kind !== "ReceiverParameter")
    .map((declaration) => ({
      declaration,
      name: declaration.kind === "SpreadParameter" ? declaration.declarator.name : declaration.name,
    }));
  return { creation, type, implemented, method, parameters, body: method.body };
}

function supertypeOf(creation: Node<"ObjectCreationExpression">, { types }: JavaFile) {
  if (!hasDiamond(creation)) return types.of(creation.type);
  const call = types.call(creation);
  return call.unknown ? call : call.returnType;
}

/** What a method's header can say and a lambda cannot. */
export function objectionToDeclaration({ creation, implemented, method, parameters }: Candidate): string | undefined {
  // JLS 15.27.3: a lambda has no type parameters.
  if (implemented.typeParameters.length > 0) return `\`${implemented.name}\` is generic, which a lambda cannot be`;
  const modifier = ["synchronized", "strictfp"].find((word) => method.hasModifier(word));
  if (modifier) return `the method is \`${modifier}\`, which a lambda cannot be`;
  if (parameters.length < method.parameters.children.length) return "a lambda cannot have a receiver parameter";
  if (parameters.some(({ name }) => name.text === "_")) return "`_` cannot be the name of a lambda's parameter";

  const lost = [...creation.children, ...method.children]
    .filter((part) => part !== creation.body && part !== method.body && part !== method.parameters)
    .flatMap((part) => part.find("Annotation", "MarkerAnnotation"))
    .find((annotation) => !/^(java\.lang\.)?Override$/.test(annotation.name.text));
  return lost && `a lambda has no place for \`@${lost.name.text}\``;
}

export function hasAnnotation(node: Node): boolean {
  return node.find("Annotation", "MarkerAnnotation").length > 0;
}

/** The expression of a body that is one `return` or one expression statement. */
export function onlyExpressionOf({ body }: Candidate): Expression | undefined {
  const [statement, ...others] = body.statements;
  return others.length === 0 && statement?.is("ReturnStatement", "ExpressionStatement")
    ? statement.expression
    : undefined;
}
