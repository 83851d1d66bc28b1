import type { Expression, JavaFile, JavaType, Node, TypeNode } from "javalift";
import { declaresInferredType, isInferredType } from "../shared/local-declarations.js";
import type { Contents } from "./contents.js";
import { needsTarget } from "./elements.js";

type Call = Node<"MethodInvocation">;

const WIDENED = "the wrapper has other type arguments than the collection in it, and a factory has only one set";

/** The type arguments that the factory needs to give the wrapper's type, which may be none; or why none will do. */
export function typeArgumentsFor(wrapper: Call, contents: Contents, file: JavaFile): readonly Node[] | string {
  const { types } = file;
  const { entries, typed, creation, fillers, statements } = contents;
  const target = hasDeclaredTarget(wrapper) ? types.expected(wrapper) : undefined;
  const wanted = typeArgumentsOf(target);
  const allFit = (expected: readonly JavaType[], fits: (element: Expression, type: JavaType) => boolean): boolean =>
    entries.every((entry) => entry.every((it, index) => expected[index] !== undefined && fits(it, expected[index])));

  const outermost = [wrapper.typeArguments, ...typed].map(writtenIn).find((it) => it.length > 0);
  const isRaw = [typed[0]!, creation?.type].some(
    (it) => it?.is("TypeIdentifier", "ScopedTypeIdentifier") && !isInferredType(it),
  );
  if (isRaw && outermost && entries.flat().some((it) => needsTarget(it, file)))
    return "an element takes its type from type arguments that the raw collection around it does not have";
  if (isRaw)
    return target?.unknown === false &&
      (target.isRaw || allFit(wanted, (it, to) => types.of(it).isAssignableTo(to).yes))
      ? []
      : "the elements of a raw collection need not fit the type that it is given";

  // One inference went from the elements to the target, and the factory's does the same.
  if (!outermost && fillers.length + statements.length === 0) return [];

  const written = outermost?.every((it) => it.kind !== "Wildcard") ? outermost : [];
  const own = written.map((it) => types.of(it as TypeNode));
  // The wrapper takes `? extends T`, so its context may widen the type arguments.
  const result = areSame(own, wanted) ? own : typeArgumentsOf(types.of(wrapper));
  const keepsTarget = (element: Expression, type: JavaType): boolean =>
    !needsTarget(element, file) || (types.expected(element)?.isSameAs(type).yes ?? false);
  const standsAloneAs = (element: Expression, type: JavaType): boolean =>
    !needsTarget(element, file) && types.of(element).isSameAs(type).yes;

  // Without its type arguments, an argument could fit another overload.
  const mayInfer = !wrapper.typeArguments || file.whatIf.inferredWith(wrapper) === wrapper;
  if (mayInfer && entries.length > 0 && (allFit(own, standsAloneAs) || allFit(result, standsAloneAs))) return [];
  if (!allFit(result, keepsTarget)) return WIDENED;
  if (areSame(result, wanted)) return [];
  // JLS 15.12.2.6: an argument that needs an unchecked conversion erases the result of its call.
  if (!target && entries.flat().some((it) => isOrHoldsRaw(types.of(it))))
    return "a raw element would make the factory's result raw too";
  return areSame(result, own) ? written : WIDENED;
}

function isOrHoldsRaw(type: JavaType): boolean {
  return !type.unknown && (type.elementType ? isOrHoldsRaw(type.elementType) : type.isRaw);
}

function typeArgumentsOf(type: JavaType | undefined): readonly JavaType[] {
  return type?.unknown === false ? type.typeArguments : [];
}

function areSame(these: readonly JavaType[], those: readonly JavaType[]): boolean {
  return (
    these.length > 0 && these.length === those.length && these.every((it, index) => it.isSameAs(those[index]!).yes)
  );
}

function writtenIn(node: Node | undefined): readonly Node[] {
  if (node?.kind === "ArrayCreationExpression") return [node.type];
  const list = node?.kind === "GenericType" ? node.typeArguments : node;
  return list?.kind === "TypeArguments" ? list.children : [];
}

/** Whether the value goes straight to a variable or out of a method, whose type no inference can change. */
function hasDeclaredTarget(wrapper: Call): boolean {
  const parent = wrapper.parent!;
  if (parent.kind === "VariableDeclarator") return !declaresInferredType(parent.parent!);
  if (parent.kind === "ReturnStatement")
    return parent.closest("LambdaExpression", "MethodDeclaration")?.kind === "MethodDeclaration";
  return parent.kind === "AssignmentExpression" && parent.operator === "=";
}
