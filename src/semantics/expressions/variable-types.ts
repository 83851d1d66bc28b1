import type { Node } from "../../syntax/index.js";
import { countDimensions, parameterType } from "../declarations/type-reference.js";
import { capture, isDenotable, upwardProjection } from "../model/capture.js";
import { asSuper, withoutVariables } from "../model/supertypes.js";
import { ArrayType, type Type } from "../model/types.js";
import { compileError, undecided } from "../model/undecided.js";
import { resolveType } from "../names/resolve-type.js";
import { functionTypeOf } from "../symbols/function-type.js";
import type { LocalVariable } from "../symbols/local-variable.js";
import type { World } from "../symbols/world.js";
import { lambdaWithParameter } from "./function-forms.js";
import { typeOfRecordComponent } from "./record-patterns.js";
import type { Typer } from "./typer.js";

export function arrayOf(element: Type, dimensions: number): Type {
  return dimensions === 0 ? element : arrayOf(new ArrayType(element), dimensions - 1);
}

function lombokKeyword(world: World, type: Node): string | undefined {
  const name = type.is("TypeIdentifier", "ScopedTypeIdentifier")
    ? /^(lombok\.(?:experimental\.)?)?(va[lr])$/.exec(type.text)
    : null;
  if (!name) return undefined;
  const scope = world.scopes.at(type);
  const found = name[1] ? undefined : scope.findType(name[2]!);
  const isImported = found
    ? found.toString().startsWith("lombok.")
    : scope.file!.unit.declarations.imports.some((each) => each.isWildcard && /^lombok($|\.)/.test(each.name));
  return name[1] || isImported ? name[2] : undefined;
}

export function isLombokVal(world: World, holder: Node): boolean {
  return holder.is("LocalVariableDeclaration", "EnhancedForStatement") && lombokKeyword(world, holder.type) === "val";
}

/** Whether a declaration's type is `var`, or Lombok's `val`. Before Java 10 a class may be called `var`. */
export function isInferredType(type: Node, world: World): boolean {
  if (type.kind === "TypeIdentifier" && type.text === "var" && world.scopes.at(type).findType("var")?.kind !== "class")
    return true;
  return lombokKeyword(world, type) !== undefined;
}

export function typeOfLocal({ declaration, holder }: LocalVariable, typer: Typer): Type {
  const lambda = lambdaWithParameter(declaration, typer);
  if (lambda && !lambda.form.isExplicit) {
    const type = functionTypeOf(typer.groundType(lambda.node))?.parameterTypes[
      lambda.form.parameters.indexOf(declaration)
    ];
    if (!type) throw compileError("the lambda does not fit its target type");
    return type;
  }
  if (holder.is("FormalParameter", "SpreadParameter")) return declaredParameterType(holder, typer.world);
  const written = writtenType(holder);
  const declarator = declaration.parent!;
  if (!isInferredType(written, typer.world))
    return arrayOf(typer.typeOf(written), countDimensions(declarator.child("Dimensions")));
  if (declarator.kind === "RecordPatternComponent") return upwardProjection(typeOfRecordComponent(declarator, typer));
  const value = declarator.is("VariableDeclarator", "Resource", "EnhancedForStatement") ? declarator.value : undefined;
  if (!value) throw compileError(`\`${declaration.text}\` has no initializer to take its type from`);
  const type = typer.typeOf(value);
  const inferred = upwardProjection(holder.kind === "EnhancedForStatement" ? elementTypeOf(type) : type);
  // Lombok has rules of its own where the type cannot be written.
  if (written.text !== "var" && !isDenotable(inferred) && !inferred.unknown)
    throw undecided(`Lombok decides the type of \`${declaration.text}\``);
  return inferred;
}

export function declaredParameterType(parameter: Node<"FormalParameter" | "SpreadParameter">, world: World): Type {
  return resolveType(parameterType(parameter), world.scopes.at(parameter));
}

function writtenType(holder: Node): Node {
  if (holder.kind === "InstanceofExpression") return holder.right!;
  if (holder.kind === "RecordPatternComponent") return holder.children.at(-2)!;
  return (holder as Node<"LocalVariableDeclaration">).type;
}

/** JLS 14.14.2. */
function elementTypeOf(iterated: Type): Type {
  const type = capture(withoutVariables(iterated));
  if (type.kind === "array") return type.element;
  const iterable = asSuper(type, type.world.classNamed("java.lang.Iterable"));
  if (!iterable) throw compileError(`\`${type.toString()}\` is not iterable`);
  const element = iterable.args[0] ?? type.world.object;
  return element.kind === "wildcard" ? element.upperBound : element;
}
