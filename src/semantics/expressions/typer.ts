import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { completeCall } from "../calls/completion.js";
import type { ResolvedCall } from "../calls/resolved-call.js";
import { selectFor, type CallSite } from "../calls/call-sites.js";
import type { Selection } from "../calls/selection.js";
import { Constants } from "../constants/evaluate.js";
import type { FlowQuestions } from "../flow/flow-questions.js";
import { capture, hasWildcards } from "../model/capture.js";
import { areIdentical, isIdentical } from "../model/subtyping.js";
import type { Type } from "../model/types.js";
import { Undecided } from "../model/undecided.js";
import type { Variable } from "../symbols/local-variable.js";
import type { World } from "../symbols/world.js";
import { firstOperand, typeOfNode } from "./expression-types.js";
import { groundTypeAt } from "./function-targets.js";
import type { Hypothesis, LambdaForm } from "./hypothesis.js";
import { Memo } from "./memo.js";
import { resolveName } from "./names.js";
import { typeOfLocal } from "./variable-types.js";

/** A lambda whose body is looked at with parameter types that inference is only trying. */
interface Trial {
  readonly outer: Typer;
  readonly node: Node;
  readonly form: LambdaForm;
  readonly parameterTypes: readonly Type[];
}

/** Gives expressions their types and calls their methods, and remembers both. The rules are in the files beside it. */
export class Typer {
  readonly meanings = new Memo(this, resolveName);
  /** Inference settles the calls and lambdas among a call's arguments along with the call. */
  readonly calls = new Memo(this, completeCall);
  readonly groundTypes = new Memo(this, groundTypeAt);
  readonly references = new Map<Node, ResolvedCall>();
  readonly constants = new Constants(this);
  /** Made by `world.flow` when first needed. */
  flow: FlowQuestions | undefined = undefined;

  private readonly types = new Memo(this, typeOfNode);
  private readonly selections = new Memo(this, selectFor);
  private readonly variableTypes = new Memo(this, typeOfLocal);
  private readonly trials = new Map<Node, Typer[]>();

  constructor(
    readonly world: World,
    readonly hypothesis?: Hypothesis,
    readonly trial?: Trial,
  ) {}

  /** Never throws for want of a class: the type is then unknown. */
  typeOf(node: Node): Type {
    const known = this.types.peek(node);
    if (known) return known;
    if (!this.types.has(node)) this.typeOperandsOf(node);
    const type = this.types.attempt(node);
    return type instanceof Undecided ? this.world.unknownType(type) : type;
  }

  /** A long chain of calls or operators is typed from its far end, so that its length is not a depth. */
  private typeOperandsOf(node: Node): void {
    const chain: Node[] = [];
    for (let next = firstOperand(node); next && !this.types.has(next); next = firstOperand(next)) chain.push(next);
    while (chain.length > 0) this.types.attempt(chain.pop()!);
  }

  /** The type before capture conversion: a variable takes any value of that type. */
  uncapturedTypeOf(expression: Expression): Type {
    const node = withoutParentheses(expression);
    const type = this.typeOf(node);
    return this.world.captures.get(node)?.find(([, captured]) => captured === type)?.[0] ?? type;
  }

  typeOfVariable(variable: Variable): Type {
    const supposed = this.hypothesis?.variableTypes?.get(variable);
    if (supposed || variable.owner) return (supposed as Type | undefined) ?? variable.type;
    if (this.trial) {
      const { form, parameterTypes, outer } = this.trial;
      const tried = parameterTypes[form.parameters.indexOf(variable.declaration)];
      if (tried || !form.body.contains(variable.declaration)) return tried ?? outer.typeOfVariable(variable);
    }
    return this.variableTypes.get(variable);
  }

  /** The method that overload resolution picks. It does not depend on the call's context. */
  selection(node: CallSite): Selection {
    return this.selections.get(node);
  }

  call(node: CallSite): ResolvedCall {
    return this.calls.get(node);
  }

  /** The functional interface type that a lambda or a method reference implements. */
  groundType(node: Node): Type {
    return this.groundTypes.get(node);
  }

  /** Capture conversion, with the same variables each time that one node has one type. */
  captured(node: Node, type: Type): Type {
    if (!hasWildcards(type) && type.kind !== "intersection") return type;
    const { captures } = this.world;
    const earlier = captures.get(node) ?? [];
    let pair = earlier.find(([original]) => isIdentical(original, type));
    if (!pair) captures.set(node, [...earlier, (pair = [type, capture(type)])]);
    return pair[1];
  }

  /** A typer for a lambda's body, given the types of its parameters. */
  trying(node: Node, form: LambdaForm, parameterTypes: readonly Type[]): Typer {
    const earlier = this.trials.get(node) ?? [];
    let typer = earlier.find(({ trial }) => areIdentical(trial!.parameterTypes, parameterTypes));
    if (!typer) {
      typer = new Typer(this.world, this.hypothesis, { outer: this, node, form, parameterTypes });
      this.trials.set(node, [...earlier, typer]);
    }
    return typer;
  }
}
