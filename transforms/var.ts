import {
  defineTransform,
  edited,
  fix,
  replace,
  sameCode,
  skip,
  type Expression,
  type JavaFile,
  type Node,
  type Outcome,
  type TypeNode,
} from "javalift";
import { hasDiamond } from "./shared/diamonds.js";
import { isInferredType } from "./shared/local-declarations.js";

type Declaration = Node<"LocalVariableDeclaration" | "Resource">;
type Declarator = Node<"VariableDeclarator" | "Resource">;

export default defineTransform({
  id: "var",
  summary: "Declare a local with var where its initializer names the same type.",
  since: 10,
  optIn: true,
  mentions: [/=\s*(?:new\b|\()/],
  visit: {
    // `var` declares one variable only (JLS 14.4).
    LocalVariableDeclaration: (node, file) =>
      node.declarators.length === 1 ? withVar(node, node.declarators[0]!, file) : undefined,
    Resource: (node, file) => withVar(node, node, file),
  },
});

function withVar(
  declaration: Declaration,
  { name, dimensions, value }: Declarator,
  file: JavaFile,
): Outcome | undefined {
  const { type, modifiers } = declaration;
  if (!type || !name || !value || dimensions || value.kind === "ArrayInitializer") return undefined;
  // Lombok's `val` also says `final`.
  if (isInferredType(type) || !namesType(value, type, file)) return undefined;
  if (value.kind === "CastExpression" && changesBounds(name, value, type, file)) return undefined;
  // A type annotation has no type to stand on (JLS 9.7.4).
  const annotation = modifiers?.children.find((it) => it.kind !== "Modifier" && it.name.text !== "SuppressWarnings");
  if (annotation) return skip(`\`${annotation.text}\` may be a type annotation, which var does not take`);
  if (value.find("Identifier").some((it) => it.text === name.text && mayMean(name, it, file)))
    return skip(`the initializer mentions \`${name.text}\`, which var does not allow`);
  // The initializer goes along, so that nothing changes it in the belief that it has a target type.
  const whole = { start: type.start, end: value.end };
  return fix(replace(whole, edited(whole, [replace(type, "var")])));
}

function namesType(value: Expression, type: TypeNode, { types }: JavaFile): boolean {
  if (type.find("Annotation", "MarkerAnnotation").length > 0) return false;
  const isDeclaredType = (named: TypeNode): boolean =>
    sameCode(named, type) || types.of(named).isSameAs(types.of(type)).yes;
  switch (value.kind) {
    case "CastExpression":
      return value.types.length === 1 && isDeclaredType(value.types[0]!);
    case "ObjectCreationExpression":
      // With a body the variable would have the anonymous type; a diamond would lose its target.
      return !value.body && !value.outer && !hasDiamond(value) && isDeclaredType(value.type);
    case "ArrayCreationExpression":
      return type.kind === "ArrayType" && types.of(value).isSameAs(types.of(type)).yes;
    default:
      return false;
  }
}

/**
 * A cast's type is captured, and projecting that can lose a lower bound or add an upper one (JLS 4.10.5). An added one
 * matters only as the target of a later assignment.
 */
function changesBounds(name: Node, cast: Expression, type: TypeNode, { types, flow }: JavaFile): boolean {
  if (type.find("Wildcard").length === 0) return false;
  if (type.find("Super").length === 0) {
    const variable = types.variable(name);
    if (variable?.unknown === false && flow.isEffectivelyFinal(variable).yes) return false;
  }
  return !types.of(cast).upwardProjection().isSameAs(types.of(type)).yes;
}

function mayMean(declared: Node, name: Node, { types }: JavaFile): boolean {
  const variable = types.variable(name);
  return variable !== undefined && (variable.unknown || variable.declaration === declared);
}
