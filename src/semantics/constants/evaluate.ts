// JLS 15.29.
import type { Node } from "../../syntax/index.js";
import { MAY_BE_CONSTANT } from "../declarations/flags.js";
import { standaloneChoiceType } from "../expressions/choices.js";
import { meaningOf } from "../expressions/names.js";
import type { Typer } from "../expressions/typer.js";
import type { Type } from "../model/types.js";
import { attempt, undecided, Undecided } from "../model/undecided.js";
import type { Variable } from "../symbols/local-variable.js";
import { binary, converted, unary } from "./arithmetic.js";
import { hasConstantForm } from "./constant-form.js";
import { valueOfLiteral, type Value } from "./literals.js";

type Result = Value | Undecided | undefined;

export class Constants {
  private readonly ofVariable = new Map<Variable, Result>();
  private readonly ofOperation = new Map<Node, Result>();

  constructor(private readonly typer: Typer) {}

  valueOf(node: Node): Value | undefined {
    const result = this.evaluate(node);
    if (result instanceof Undecided) throw result;
    return result;
  }

  private evaluate(node: Node): Result {
    switch (node.kind) {
      case "IntegerLiteral":
      case "FloatingPointLiteral":
      case "BooleanLiteral":
      case "CharacterLiteral":
      case "StringLiteral":
        return valueOfLiteral(node);
      case "ParenthesizedExpression":
        return this.evaluate(node.expression);
      case "UnaryExpression":
        return combine([this.evaluate(node.operand)], (operand) => unary(node.operator, operand));
      case "BinaryExpression":
        return this.evaluateChain(node);
      case "CastExpression":
        return combine([this.evaluate(node.value)], (value) => convertedTo(value, this.typer.typeOf(node)));
      case "TernaryExpression":
        return combine(
          node.children.map((operand) => this.evaluate(operand)),
          (condition, consequence, alternative) =>
            convertedTo(condition.value ? consequence : alternative, standaloneChoiceType(node, this.typer)),
        );
      case "Identifier":
      case "FieldAccess":
        return hasConstantForm(node) ? attempt(() => this.evaluateName(node)) : undefined;
      default:
        return undefined;
    }
  }

  private evaluateChain(node: Node<"BinaryExpression">): Result {
    const links: Node<"BinaryExpression">[] = [];
    let left: Node = node;
    for (; left.kind === "BinaryExpression" && !this.ofOperation.has(left); left = left.left) links.push(left);
    let result = left.kind === "BinaryExpression" ? this.ofOperation.get(left) : this.evaluate(left);
    for (const link of links.reverse()) {
      result &&= combine([result, this.evaluate(link.right)], (a, b) => binary(link.operator, a, b));
      this.ofOperation.set(link, result);
    }
    return result;
  }

  private evaluateName(node: Node<"Identifier" | "FieldAccess">): Result {
    if (node.kind === "FieldAccess") {
      const { object } = node;
      if (!object.is("Identifier", "FieldAccess") || meaningOf(object, this.typer).kind !== "type") return undefined;
    }
    const meaning = meaningOf(node, this.typer);
    if (meaning.kind !== "variable") return undefined;
    const { variable } = meaning;
    if (!this.ofVariable.has(variable)) {
      // A variable that depends on itself is no constant.
      this.ofVariable.set(variable, undefined);
      try {
        this.ofVariable.set(
          variable,
          attempt(() => this.evaluateVariable(variable)),
        );
      } catch (error) {
        this.ofVariable.delete(variable);
        throw error;
      }
    }
    return this.ofVariable.get(variable);
  }

  /** JLS 4.12.4. */
  private evaluateVariable(variable: Variable): Result {
    if (!variable.hasModifier("final")) return undefined;
    let name = variable.owner ? undefined : variable.declaration;
    if (variable.owner) {
      const { constant, flags, at } = variable.declared;
      if (constant !== undefined) {
        const type = valueTypeOf(variable.type);
        return type && { type, value: type === "boolean" ? constant !== 0 : constant };
      }
      if (!(flags & MAY_BE_CONSTANT) || !valueTypeOf(variable.type)) return undefined;
      name = variable.owner.place.unit!.nameAt(at);
    }
    const declarator = name!.parent!;
    const initializer = declarator.kind === "VariableDeclarator" ? declarator.value : undefined;
    if (!initializer || !hasConstantForm(initializer)) return undefined;
    return combine([this.evaluate(initializer)], (value) => convertedTo(value, this.typer.typeOfVariable(variable)));
  }
}

/** One operand that is certainly no constant settles it, whatever the others are. */
function combine(operands: readonly Result[], operate: (...values: Value[]) => Value | undefined): Result {
  if (operands.includes(undefined)) return undefined;
  return operands.find((operand) => operand instanceof Undecided) ?? attempt(() => operate(...(operands as Value[])));
}

function valueTypeOf(type: Type): Value["type"] | undefined {
  if (type.unknown && !type.isAbsent) throw undecided(type);
  return type.kind === "primitive" ? type.name : type === type.world.string ? "String" : undefined;
}

function convertedTo(value: Value, type: Type): Value | undefined {
  const name = valueTypeOf(type);
  return name && converted(value, name);
}

/** Whether an `int` constant, or a narrower one, keeps its value in a narrower type (JLS 5.2). */
export function fitsIn(constant: Value | undefined, type: Value["type"] | undefined): boolean {
  if (!constant || !type || !["byte", "short", "char"].includes(type)) return false;
  return (
    ["byte", "short", "char", "int"].includes(constant.type) && converted(constant, type)!.value === constant.value
  );
}
