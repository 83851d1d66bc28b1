import type { Typer } from "../expressions/typer.js";
import { mayHaveCommonSubtype } from "../model/greatest-lower-bound.js";
import { substitute, substituteFrom } from "../model/substitution.js";
import { ClassType, TypeVariable, type Type } from "../model/types.js";
import { Bounds, isOpen } from "./bounds.js";
import { resolve, withDependencies } from "./resolution.js";

/** A lambda or a method reference that waits for the types of its parameters (JLS 18.5.2.2). */
export interface Deferred {
  /** The variables that must be instantiated first, and those that it may say something about. */
  inputs(): TypeVariable[];
  outputs(): TypeVariable[];
  reduce(): boolean;
}

/** One inference problem: a call together with the poly expressions among its arguments (JLS 18.5). */
export class Inference {
  /** A bound of the call being looked at holds only by an unchecked conversion. */
  hasUncheckedBound = false;
  private readonly variables: TypeVariable[] = [];
  private readonly deferred: Deferred[] = [];
  private readonly whenSolved: (() => void)[] = [];

  constructor(
    /** The typer that is told the types of nested calls and lambdas. */
    readonly typer: Typer,
    /** To decide applicability, arguments that are not pertinent to it are left out. */
    readonly purpose: "applicability" | "invocation",
  ) {}

  /** JLS 18.1.3. */
  variablesFor(typeParameters: readonly TypeVariable[]): TypeVariable[] {
    const variables = typeParameters.map(({ name }) => this.newVariable(name));
    typeParameters.forEach(({ upperBound }, i) =>
      this.addDeclaredBound(variables[i]!, substitute(upperBound, typeParameters, variables)),
    );
    return variables;
  }

  /** The capture of a type whose wildcards mention variables that are still open (JLS 18.5.2.1). */
  capture(type: ClassType): ClassType {
    const args = type.args.map((arg) => (arg.kind === "wildcard" ? this.newVariable("capture") : arg));
    const captured = new ClassType(type.symbol, args, type.outer);
    type.args.forEach((arg, i) => {
      if (arg.kind !== "wildcard") return;
      const variable = args[i] as TypeVariable;
      this.addDeclaredBound(variable, substituteFrom(type.symbol.typeParameters[i]!.upperBound, captured));
      if (arg.bound) variable.bounds!.incorporate(arg.isSuper ? "lower" : "upper", arg.bound);
      variable.bounds!.captures = arg;
    });
    return captured;
  }

  /** Looks at something nested, whose unchecked conversions are its own affair. */
  apart<Result>(reduce: () => Result): Result {
    const { hasUncheckedBound } = this;
    this.hasUncheckedBound = false;
    try {
      return reduce();
    } finally {
      this.hasUncheckedBound = hasUncheckedBound;
    }
  }

  defer(constraint: Deferred): boolean {
    if (this.purpose === "applicability") return true;
    if (constraint.inputs().length === 0) return constraint.reduce();
    this.deferred.push(constraint);
    return true;
  }

  onSolved(action: () => void): void {
    if (this.purpose === "invocation") this.whenSolved.push(action);
  }

  resolve(variables: readonly TypeVariable[]): boolean {
    return resolve(variables, this.variables);
  }

  /** False if a variable certainly has no instantiation. Much cheaper than looking for one. */
  mayResolve(): boolean {
    return this.variables.every((variable) => !isOpen(variable) || mayHaveCommonSubtype(variable.bounds.upper));
  }

  /** Reduces what was deferred and instantiates every variable. False if there is no solution. */
  finish(): boolean {
    while (this.deferred.length > 0) {
      const next = this.nextDeferred();
      this.deferred.splice(this.deferred.indexOf(next), 1);
      for (let inputs = next.inputs(); inputs.length > 0; inputs = next.inputs())
        if (!this.resolve(inputs)) return false;
      if (!next.reduce()) return false;
    }
    if (!this.resolve(this.variables.filter(isOpen))) return false;
    for (const action of this.whenSolved) action();
    return true;
  }

  /** One whose inputs no other can influence; in a cycle, the leftmost. */
  private nextDeferred(): Deferred {
    const { deferred } = this;
    const isIndependent = (one: Deferred): boolean => {
      const needed = withDependencies(one.inputs());
      return deferred.every((other) => other === one || !other.outputs().some((variable) => needed.has(variable)));
    };
    return deferred.length === 1 ? deferred[0]! : (deferred.find(isIndependent) ?? deferred[0]!);
  }

  private newVariable(name: string): TypeVariable {
    const { world } = this.typer;
    const variable = new TypeVariable(world, name, () => world.object);
    variable.bounds = new Bounds(variable, () => (this.hasUncheckedBound = true));
    this.variables.push(variable);
    return variable;
  }

  private addDeclaredBound({ bounds }: TypeVariable, bound: Type): void {
    for (const part of bound.kind === "intersection" ? bound.parts : [bound]) bounds!.incorporate("upper", part);
  }
}
