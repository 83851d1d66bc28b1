import { isCall, isExpression, isStatement, type Expression, type Node, type Statement } from "../../syntax/index.js";
import { alwaysEntersArm } from "../flow/switches.js";
import type { JavaType } from "../type-questions.js";
import { isSurelyUnchecked } from "./close-method.js";
import { closedBy } from "./closing.js";
import type { Context } from "./context.js";
import type { Evaluation, FailureListener } from "./evaluation.js";
import { isContained } from "./failure.js";
import { areAlike, distinct, hasAlike, isOpen, UNOPENED, type State } from "./path-state.js";

/** A way out of a statement other than its end. */
export interface Exit {
  readonly state: State;
  /** The jump, or what throws. */
  readonly by: Node;
  readonly isThrow: boolean;
}

type Loop = Node<"WhileStatement" | "DoStatement" | "ForStatement" | "EnhancedForStatement">;
type Try = Node<"TryStatement" | "TryWithResourcesStatement">;

/** Every way in which a body can end, with the state of one resource. Falling off the end is an exit by the body. */
export function exitsOf(body: Node, evaluation: Evaluation, context: Context): Exit[] {
  const walker = new PathWalker(evaluation, context);
  const ends = walker.body(body);
  return [...ends.map((state) => ({ state, by: body, isThrow: false })), ...walker.exits];
}

/** Carries a set of states through statements. Each method gives the states in which its statement ends normally. */
class PathWalker implements FailureListener {
  exits: Exit[] = [];
  /** For each state, the first of these exits by which an operation may throw. */
  private firstFailures = new Map<State, Node>();
  /** How many `catch` clauses cover the code. */
  private catching = 0;

  constructor(
    private readonly evaluation: Evaluation,
    private readonly context: Context,
  ) {}

  body(body: Node): State[] {
    if (body.kind === "LambdaExpression" && isExpression(body.body)) return this.evaluate(body.body, [UNOPENED]);
    const block = body.kind === "Block" ? body : body.child("Block", "ConstructorBody");
    return this.sequence(block ? block.children : body.children, [UNOPENED]);
  }

  private sequence(nodes: readonly Node[], states: State[]): State[] {
    for (const node of nodes) states = isStatement(node) ? this.statement(node, states) : this.evaluate(node, states);
    return states;
  }

  private evaluate(code: Node | undefined, states: State[]): State[] {
    if (!code) return states;
    const after = states.map((state) => this.evaluation.run(code, state, this));
    return after.every((state, index) => state === states[index]) ? states : distinct(after);
  }

  /** A later failure in the same state goes the same way, unless a `catch` tells the two by what they throw. */
  wouldBeNews(state: State, at: Node): boolean {
    if (at.kind === "ThrowStatement") return true;
    const earlier = this.firstFailures.get(state);
    return !earlier || earlier.end > at.end || (this.catching > 0 && isCall(at));
  }

  fail(state: State, by: Node): void {
    if (by.kind !== "ThrowStatement" && !this.firstFailures.has(state)) this.firstFailures.set(state, by);
    const failure = state.failure ?? (isOpen(state) ? by : undefined);
    this.exits.push({ state: failure === state.failure ? state : { ...state, failure }, by, isThrow: true });
  }

  private assuming(condition: Expression | undefined, value: boolean, states: State[]): State[] {
    if (!condition) return value ? states : [];
    return states.flatMap((state) => this.evaluation.assuming(condition, value, state) ?? []);
  }

  private statement(node: Statement, states: State[]): State[] {
    if (states.length === 0) return states;
    switch (node.kind) {
      case "Block":
        return this.sequence(node.statements, states);
      case "LocalVariableDeclaration":
        return this.sequence(node.declarators, states);
      case "ExpressionStatement":
      case "AssertStatement":
      case "SynchronizedStatement":
        return this.sequence(node.children, states);
      case "IfStatement":
        return this.branches(node, states);
      case "WhileStatement":
      case "DoStatement":
      case "ForStatement":
      case "EnhancedForStatement":
        return this.loop(node, states);
      case "SwitchStatement":
        return this.cases(node, states);
      case "LabeledStatement":
        return distinct([...this.statement(node.body, states), ...this.takeJumps(node, "BreakStatement")]);
      case "TryStatement":
      case "TryWithResourcesStatement":
        return this.attempt(node, states);
      case "ThrowStatement":
        for (const state of this.evaluate(node.expression, states)) this.fail(state, node);
        return [];
      case "ReturnStatement":
      case "YieldStatement":
      case "BreakStatement":
      case "ContinueStatement":
        for (const state of this.evaluate(
          node.is("ReturnStatement", "YieldStatement") ? node.expression : undefined,
          states,
        ))
          this.exits.push({ state, by: node, isThrow: false });
        return [];
      default:
        return this.evaluate(node, states);
    }
  }

  private branches(first: Node<"IfStatement">, states: State[]): State[] {
    const ends: State[] = [];
    let node: Statement | undefined = first;
    for (; node?.kind === "IfStatement"; node = node.alternative) {
      const tested = this.evaluate(node.condition, states);
      ends.push(...this.statement(node.consequence, this.assuming(node.condition, true, tested)));
      states = this.assuming(node.condition, false, tested);
    }
    return distinct([...ends, ...(node ? this.statement(node, states) : states)]);
  }

  private loop(node: Loop, states: State[]): State[] {
    if (node.kind === "ForStatement") states = this.sequence(node.init, states);
    if (node.kind === "EnhancedForStatement") states = this.evaluate(node.value, states);
    const ends: State[] = [];
    const test = (before: State[]): State[] => {
      const tested = node.kind === "EnhancedForStatement" ? before : this.evaluate(node.condition, before);
      ends.push(...(node.kind === "EnhancedForStatement" ? tested : this.assuming(node.condition, false, tested)));
      return node.kind === "EnhancedForStatement" ? tested : this.assuming(node.condition, true, tested);
    };
    const seen: State[] = [];
    for (let next = node.kind === "DoStatement" ? states : test(states); next.length > 0;) {
      const fresh = next.filter((state) => !hasAlike(seen, state));
      seen.push(...fresh);
      const round = [...this.statement(node.body, fresh), ...this.takeJumps(node, "ContinueStatement")];
      next = test(node.kind === "ForStatement" ? this.sequence(node.update, round) : round);
    }
    return distinct([...ends, ...this.takeJumps(node, "BreakStatement")]);
  }

  private cases(node: Node<"SwitchStatement">, states: State[]): State[] {
    const entering = this.evaluate(node.condition, states);
    const ends = alwaysEntersArm(node, this.context.types).yes ? [] : [...entering];
    let falling: State[] = [];
    for (const arm of node.body.children)
      if (arm.kind === "SwitchRule") ends.push(...this.statement(arm.body, entering));
      else falling = this.sequence(arm.statements, distinct([...entering, ...falling]));
    return distinct([...ends, ...falling, ...this.takeJumps(node, "BreakStatement")]);
  }

  private takeJumps(target: Node, kind: "BreakStatement" | "ContinueStatement"): State[] {
    const arrives = ({ by, isThrow }: Exit): boolean =>
      !isThrow && by.is(kind) && this.context.flow.targetOf(by) === target;
    // The exits of earlier statements come first, and may be many.
    const inside = this.exits.splice(this.exits.findLastIndex(({ by }) => !target.contains(by)) + 1);
    for (const exit of inside) if (!arrives(exit)) this.exits.push(exit);
    return inside.filter(arrives).map(({ state }) => state);
  }

  private attempt(node: Try, states: State[]): State[] {
    const { exits: outer, firstFailures } = this;
    const { catches } = node;
    this.exits = [];
    this.firstFailures = new Map();
    this.catching += catches.length;
    const resources = node.kind === "TryStatement" ? [] : node.resources.children;
    // A block that changes nothing gives back the caller's own array, which the handlers' ends must not be added to.
    let ends = [...this.statement(node.body, this.sequence(resources, states))];
    this.catching -= catches.length;
    this.firstFailures = new Map();
    for (const resource of resources.toReversed()) {
      const close = (state: State): State => this.evaluation.afterResource(resource, state);
      ends = ends.map(close);
      this.exits = this.exits.map((exit) => ({ ...exit, state: close(exit.state) }));
    }

    // Failures are recorded only while the resource is open, but a handler may open it or set a flag.
    const idle = catches.length > 0 ? states.filter((state) => !isOpen(state)) : [];
    const unrecorded = idle.map((state) => this.evaluation.anywhereIn(node.body, state));
    const thrown = this.exits.filter(({ isThrow }) => isThrow);
    if (thrown.length > 0 && catches.length > 0) {
      const caught = catches.flatMap((clause) => clause.parameter.type.children.map((it) => this.context.types.of(it)));
      const catchesAll = this.isSurelyCaught(this.context.types.named("java.lang.Exception"), caught);
      const isCaught = (by: Node): boolean =>
        by.kind === "ThrowStatement" ? this.isSurelyCaught(this.context.types.of(by.expression), caught) : catchesAll;
      this.exits = this.exits.filter(({ isThrow, by }) => !isThrow || !isCaught(by));
    }
    for (const clause of catches) {
      const entering: State[] = [];
      for (const { state, by } of thrown)
        if (!hasAlike(entering, state) && this.mayCatch(clause, by)) entering.push(state);
      ends.push(...this.statement(clause.body, distinct([...entering, ...unrecorded])));
    }

    // A `try` that is only there to contain a failure of `close()` is taken to do so.
    if (this.exits.length > 0 && catches.length > 0 && closedBy(node, this.context)?.every(isContained))
      this.exits = [];

    if (node.finally) ends = this.throughFinally(node.finally.body, distinct(ends));
    for (const exit of this.exits) outer.push(exit);
    this.exits = outer;
    this.firstFailures = firstFailures;
    return distinct(ends);
  }

  private throughFinally(block: Statement, ends: State[]): State[] {
    const pending = this.exits;
    this.exits = [];
    this.firstFailures = new Map();
    const runs: { from: State; to: State[] }[] = [];
    for (const { state: from, by, isThrow } of pending) {
      let run = runs.find((earlier) => areAlike(earlier.from, from));
      if (!run) runs.push((run = { from, to: this.statement(block, [from]) }));
      for (const state of run.to) this.exits.push({ state, by, isThrow });
    }
    return this.statement(block, ends);
  }

  private isSurelyCaught(exception: JavaType, caught: readonly JavaType[]): boolean {
    return caught.some((type) => exception.isSubtypeOf(type).yes);
  }

  private mayCatch(clause: Node<"CatchClause">, thrower: Node): boolean {
    const { types, flow } = this.context;
    return clause.parameter.type.children.some((written) => {
      const type = types.of(written);
      if (isSurelyUnchecked(type) || !types.named("java.lang.Exception").isSubtypeOf(type).no) return true;
      const thrown = flow.thrownBy(thrower);
      return thrown.unknown || thrown.types.some((it) => !it.isSubtypeOf(type).no || !type.isSubtypeOf(it).no);
    });
  }
}
