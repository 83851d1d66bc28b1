import { isOfKind, kindSet, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { isCleanedUp } from "../declarations/lombok-annotations.js";
import type { CallNode, VariableSymbol } from "../type-questions.js";
import { bodyAround, walkOwnCode } from "./bodies.js";
import { comparedWithNull } from "./closing.js";
import { localOf, type Context } from "./context.js";
import { FAILING_KINDS, failsItself } from "./failure.js";
import { fateOf, fateOfCapture, fatesOfVariable, type Fate } from "./fate.js";
import type { Opening } from "./opening.js";
import { isOpen, UNOPENED, withEntry, type State } from "./path-state.js";
import { isDependent, looser, type Tie } from "./tie.js";

/** What these methods answer while the resource is open. */
const ANSWERS_WHILE_OPEN = new Map([
  ["isOpen", true],
  ["isClosed", false],
  ["isShutdown", false],
  ["isTerminated", false],
]);

/** In code that does not mention the resource, only these nodes bear on it. */
const EVENTFUL = kindSet([...FAILING_KINDS, "VariableDeclarator"]);

/** A value on its way to the node that takes it. */
interface Arrival {
  readonly fate: Fate;
  readonly tie: Tie;
}

/** Is told of the points at which code may throw. */
export interface FailureListener {
  /** If not, whether the node may throw need not be worked out. */
  wouldBeNews(state: State, at: Node): boolean;
  fail(state: State, at: Node): void;
}

/** Works out what expressions do to one resource, and notes the calls that it meets on any path. */
export class Evaluation {
  readonly calls = new Set<CallNode>();
  readonly wrappers = new Set<Expression>();
  private readonly mentions = new Map<Node, Fate>();
  /** The mentions, and the nodes around them. */
  private readonly involved = new Set<Node>();
  private readonly orders = new Map<Node, readonly Node[]>();
  private readonly uncheckedCloses = new Map<VariableSymbol, boolean>();
  private readonly parent: VariableSymbol | undefined;

  constructor(
    private readonly opening: Opening,
    fates: readonly Fate[],
    private readonly context: Context,
  ) {
    const home = bodyAround(opening.call);
    this.parent = opening.parent && localOf(opening.parent, context);
    const ofParent = this.parent ? fatesOfVariable(this.parent, context) : [];
    const mentions = [
      ...fates,
      ...ofParent.filter(({ end }) => end === "closed" || end === "managed" || end === "returned"),
    ];
    for (const { mention } of mentions) {
      const isCaptured = bodyAround(mention) !== home;
      this.mentions.set(mention, isCaptured ? fateOfCapture(mention, home, context) : fateOf(mention, context));
      for (let node: Node | undefined = mention; node; node = node.parent) this.involved.add(node);
    }
  }

  /** Runs an expression, a declarator or a resource. */
  run(code: Node, state: State, listener: FailureListener): State {
    if (state.status === "unopened" && !code.contains(this.opening.call)) return this.withFlagsOnly(code, state);
    let arrivals: Map<Node, Arrival> | undefined;
    let unheldUntil: Node | undefined;
    for (const node of this.orderOf(code)) {
      const arrival = arrivals?.get(node);
      if (node === unheldUntil) unheldUntil = undefined;
      if (node.is("AssignmentExpression", "VariableDeclarator")) state = this.overwritten(node, state);
      if (arrival?.fate.mayFailFirst && isOpen(state)) listener.fail(state, node);
      if (arrival) state = this.afterArrival(arrival, state);
      const isWatched = !unheldUntil && isOpen(state) && listener.wouldBeNews(state, node);
      if (isWatched && (this.mayThrow(node) || this.closesNull(node, state))) listener.fail(state, node);

      const fate = this.mentions.get(node);
      if (!fate) continue;
      if (node === this.opening.call) {
        // If the one from the loop's last round is still open, that is the one to follow.
        if (isOpen(state)) continue;
        state = this.opened(state);
        // A wrapper's constructor that throws in the very expression that opens the resource is not held against it.
        unheldUntil = fate.at;
      }
      const tie = node === this.opening.call ? "itself" : (arrival?.tie ?? this.tieOf(node, state));
      if (!tie) continue;
      const onward = { fate, tie: looser(tie, fate.tie) };
      for (const call of fate.calls) this.calls.add(call);
      if (tie === "itself" || tie === "wrapper") state = this.wrapped(fate.wrappers, state);
      if (code.contains(fate.at) && bodyAround(node) === bodyAround(code))
        (arrivals ??= new Map()).set(fate.at, onward);
      else state = this.afterArrival(onward, state);
    }
    return state;
  }

  /** The state in which a condition has this value; undefined if it cannot have it. */
  assuming(condition: Expression, value: boolean, state: State): State | undefined {
    const test = withoutParentheses(condition);
    if (test.kind === "BooleanLiteral") return (test.text === "true") === value ? state : undefined;
    if (test.kind === "UnaryExpression" && test.operator === "!") return this.assuming(test.operand, !value, state);
    if (test.kind === "BinaryExpression" && (test.operator === "&&" || test.operator === "||")) {
      const operands = chainedOperands(test);
      if ((test.operator === "&&") !== value)
        return operands.some((operand) => this.assuming(operand, value, state)) ? state : undefined;
      return operands.reduce<State | undefined>((now, operand) => now && this.assuming(operand, value, now), state);
    }
    if (isStatusCheck(test) && isOpen(state) && !isDependent(this.tieOf(test.object, state) ?? "view"))
      return ANSWERS_WHILE_OPEN.get(test.name.text) === value ? state : undefined;
    const absent = comparedWithNull(test, "==");
    const subject = absent ?? comparedWithNull(test, "!=") ?? test;
    const variable = localOf(subject.kind === "AssignmentExpression" ? subject.left : subject, this.context);
    if (!variable) return this.isStandardStreamTest(test, value, state) ? undefined : state;
    const holds = absent ? !value : value;
    const known = state.holders.has(variable) || state.flags.get(variable);
    if (known !== undefined) return known === holds ? state : undefined;
    return subject === test ? { ...state, flags: withEntry(state.flags, variable, holds) } : state;
  }

  /** The state at any point of this code, if the resource is not open there. */
  anywhereIn(code: Node, state: State): State {
    let { flags } = state;
    for (const variable of state.flags.keys())
      if (this.context.flow.uses(variable, code).some(({ writes }) => writes))
        flags = withEntry(flags, variable, undefined);
    return flags === state.flags ? state : { ...state, flags };
  }

  /** Closes what a try-with-resources statement holds. */
  afterResource(resource: Node<"Resource">, state: State): State {
    const variable = localOf(resource.name ?? resource.children[0]!, this.context);
    const tie = variable && state.holders.get(variable);
    return tie ? this.released(tie, "managed", resource, state) : state;
  }

  /** `out == System.out` is false of something that was opened here. */
  private isStandardStreamTest(test: Expression, value: boolean, state: State): boolean {
    if (test.kind !== "BinaryExpression" || test.operator !== (value ? "==" : "!=")) return false;
    return /^System\.(in|out|err)$/.test(test.right.text) && this.tieOf(test.left, state) !== undefined;
  }

  private mayThrow(node: Node): boolean {
    const { failures } = this.context;
    if (!failures.has(node))
      failures.set(node, node.kind !== "Resource" && !isStatusCheck(node) && failsItself(node, this.context));
    return failures.get(node)!;
  }

  private closesNull(node: Node, state: State): boolean {
    const receiver = state.flags.size > 0 && isCloseCall(node) ? localOf(node.object, this.context) : undefined;
    return receiver !== undefined && state.flags.get(receiver) === false;
  }

  /** Each variable that is followed multiplies the states, so null is noted only where `close()` could meet it. */
  private isClosedUnchecked(variable: VariableSymbol): boolean {
    const { flow } = this.context;
    if (!this.uncheckedCloses.has(variable))
      this.uncheckedCloses.set(
        variable,
        flow
          .uses(variable)
          .some(({ node }) => isCloseCall(node.parent!) && !this.mentions.has(node) && !flow.isNonNull(node).yes),
      );
    return this.uncheckedCloses.get(variable)!;
  }

  private tieOf(mention: Node, state: State): Tie | undefined {
    const variable = localOf(mention, this.context);
    return variable && state.holders.get(variable);
  }

  private opened(state: State): State {
    const holders = new Map<VariableSymbol, Tie>(this.parent ? [[this.parent, "twin"]] : []);
    const status = this.parent?.declaration && isCleanedUp(this.parent.declaration) ? "managed" : "open";
    return { ...UNOPENED, status, holders, flags: state.flags };
  }

  private wrapped(wrappers: readonly Expression[], state: State): State {
    for (const wrapper of wrappers) this.wrappers.add(wrapper);
    return wrappers.length > 0 && isOpen(state) ? { ...state, wrapper: wrappers.at(-1) } : state;
  }

  private afterArrival({ fate, tie }: Arrival, state: State): State {
    const { end, at, variable, note } = fate;
    if (variable) {
      const flags = withEntry(state.flags, variable, undefined);
      const held = { ...state, holders: withEntry(state.holders, variable, tie), flags };
      // Lombok's `@Cleanup` closes it on every way out, as a header does when its statement ends.
      return end === "managed" && at.kind !== "Resource" ? this.released(tie, "managed", at, held) : held;
    }
    if (end === "closed") return this.released(tie, "closed", at, state);
    const isHandedOn = state.status === "open" && tie !== "element" && (end === "kept" || end === "returned");
    return isHandedOn ? { ...state, status: "handed", step: { at, note: note! } } : state;
  }

  private released(tie: Tie, status: "closed" | "managed", at: Node, state: State): State {
    if (isDependent(tie) || !isOpen(state)) return state;
    const isUnderneath = tie === "itself" && state.wrapper !== undefined && !state.failure;
    return { ...state, status, undercut: isUnderneath ? at : undefined };
  }

  private overwritten(node: Node<"AssignmentExpression" | "VariableDeclarator">, state: State): State {
    const [target, value] = node.kind === "VariableDeclarator" ? [node.name, node.value] : [node.left, node.right];
    const flag = value?.is("BooleanLiteral", "NullLiteral") ? value.text === "true" : undefined;
    if (flag === undefined && state.holders.size === 0 && state.flags.size === 0) return state;
    const variable = localOf(target, this.context);
    if (!variable) return state;
    const isPlain = node.kind === "VariableDeclarator" || node.operator === "=";
    const isNoted = isPlain && (value?.kind !== "NullLiteral" || this.isClosedUnchecked(variable));
    const holders = withEntry(state.holders, variable, undefined);
    const flags = withEntry(state.flags, variable, isNoted ? flag : undefined);
    return holders === state.holders && flags === state.flags ? state : { ...state, holders, flags };
  }

  private withFlagsOnly(code: Node, state: State): State {
    for (const node of state.flags.size > 0 ? this.orderOf(code) : [code])
      if (node.is("AssignmentExpression", "VariableDeclarator")) state = this.overwritten(node, state);
    return state;
  }

  /** Operands before their operation. A captured variable is read where its lambda or class stands. */
  private orderOf(code: Node): readonly Node[] {
    const isInvolved = this.involved.has(code);
    const orders = isInvolved ? this.orders : this.context.events;
    const known = orders.get(code);
    if (known) return known;
    const nodes = new Set(isInvolved ? [...this.mentions.keys()].filter((mention) => code.contains(mention)) : []);
    if (code.kind !== "LambdaExpression")
      walkOwnCode(code, (node) => (isInvolved || isOfKind(node, EVENTFUL)) && nodes.add(node));
    const order = [...nodes].reverse().sort((a, b) => a.end - b.end || b.start - a.start);
    orders.set(code, order);
    return order;
  }
}

function isStatusCheck(node: Node): node is Node<"MethodInvocation"> & { readonly object: Node } {
  return node.kind === "MethodInvocation" && node.object !== undefined && ANSWERS_WHILE_OPEN.has(node.name.text);
}

function isCloseCall(node: Node): node is Node<"MethodInvocation"> & { readonly object: Node } {
  return node.kind === "MethodInvocation" && node.object !== undefined && node.name.text === "close";
}

function chainedOperands(chain: Node<"BinaryExpression">): Expression[] {
  const operands: Expression[] = [];
  let rest: Expression = chain;
  for (; rest.kind === "BinaryExpression" && rest.operator === chain.operator; rest = rest.left)
    operands.push(rest.right);
  return [rest, ...operands.reverse()];
}
