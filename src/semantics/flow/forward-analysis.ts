import { isStatement, type Expression, type Node } from "../../syntax/index.js";
import type { Unknown } from "../answer.js";
import type { TypeQuestions } from "../type-questions.js";
import type { Jump } from "./flow-questions.js";
import { targetOf } from "./jumps.js";
import { isClassBody } from "./surroundings.js";
import { alwaysEntersArm } from "./switches.js";
import { run, type Recursion } from "./trampoline.js";

/** A set of facts, one bit each. Paths meet by `&`; where no path leads, every fact holds. */
export type Facts = bigint;
export const EVERY_FACT: Facts = -1n;

/** What tells one analysis from another. */
export interface Rules {
  readonly atStart: Facts;
  /** The effect of a node itself, once its parts have run. */
  after(node: Node, facts: Facts): Facts;
  /** What a condition without `!`, `&&`, `||` or `?:` on top proves by having this value. */
  provenBy?(condition: Expression, value: boolean): Facts;
  inLambda(facts: Facts): Facts;
  /** The facts of one path through a `finally` block, given those at the block's end over all paths. */
  afterFinally(path: Facts, atEnd: Facts, block: Node): Facts;
}

interface Branches {
  readonly whenTrue: Facts;
  readonly whenFalse: Facts;
}

type Step = Recursion<void>;
type Loop = Node<"WhileStatement" | "DoStatement" | "ForStatement" | "EnhancedForStatement">;

/** Follows the paths through one member as JLS 16 does, and keeps the facts that hold on all of them. */
export class ForwardAnalysis {
  readonly before = new Map<Node, Facts>();
  readonly after = new Map<Node, Facts>();
  /** The first thing that could not be decided and that may rule out a path. */
  doubt: Unknown | undefined = undefined;

  private facts: Facts;
  /** Set by `test`. */
  private branches: Branches = { whenTrue: 0n, whenFalse: 0n };
  /** What has held ever since the innermost `try` began: an exception may strike anywhere. */
  private throughout = EVERY_FACT;
  private readonly jumps: { readonly jump: Jump; readonly target: Node | undefined; facts: Facts }[] = [];

  /** A `hopeful` analysis leaves out each path that may not exist; the truth lies between it and the plain one. */
  constructor(
    private readonly rules: Rules,
    private readonly types: TypeQuestions,
    private readonly hopeful = false,
  ) {
    this.facts = rules.atStart;
  }

  analyse(member: Node): this {
    run(this.visit(member));
    return this;
  }

  /** For a node that is not run, such as a type or anything in a nested class, the facts before what holds it. */
  at(when: "before" | "after", node: Node): Facts {
    let holder: Node | undefined = node;
    while (holder && !this.before.has(holder)) holder = holder.parent;
    return (holder && this[holder === node ? when : "before"].get(holder)) ?? this.rules.atStart;
  }

  private *visit(node: Node | undefined): Step {
    if (!node) return;
    if (isLogical(node)) return yield this.test(node);
    this.before.set(node, this.facts);
    if (isStatement(node) || node.is("SwitchExpression", "LambdaExpression", "Guard")) yield this.visitParts(node);
    else if (!isClassBody(node))
      for (const child of node.children) if (!this.visitIfLeaf(child)) yield this.visit(child);
    this.leave(node);
  }

  /** Most nodes are names and literals, which are not worth a step of their own. */
  private visitIfLeaf(node: Node): boolean {
    if (node.children.length > 0 || isStatement(node)) return false;
    this.before.set(node, this.facts);
    this.leave(node);
    return true;
  }

  private leave(node: Node): void {
    this.facts = this.rules.after(node, this.facts);
    this.throughout &= this.facts;
    this.after.set(node, this.facts);
  }

  private *visitParts(node: Node): Step {
    const pending = this.jumps.length;
    switch (node.kind) {
      case "IfStatement":
        return yield this.choose(node);
      case "WhileStatement":
      case "DoStatement":
      case "ForStatement":
      case "EnhancedForStatement":
        return yield this.loop(node);
      case "SwitchStatement":
      case "SwitchExpression":
        return yield this.switchOver(node);
      case "TryStatement":
      case "TryWithResourcesStatement":
        return yield this.attempt(node);
      case "LabeledStatement":
        yield this.visit(node.body);
        this.facts &= this.arrivals(node, pending);
        return;
      case "AssertStatement": {
        const disabled = this.facts;
        yield this.test(node.children[0]!);
        const { whenTrue, whenFalse } = this.branches;
        this.facts = whenFalse;
        yield this.visit(node.children[1]);
        this.facts = disabled & whenTrue;
        return;
      }
      case "Guard":
        yield this.test(node.expression);
        this.facts = this.branches.whenTrue;
        return;
      case "LambdaExpression": {
        const { facts, throughout } = this;
        this.facts = this.rules.inLambda(facts);
        yield this.visit(node.body);
        this.jumps.length = pending;
        [this.facts, this.throughout] = [facts, throughout];
        return;
      }
      case "ReturnStatement":
      case "ThrowStatement":
        yield this.visit(node.expression);
        this.facts = EVERY_FACT;
        return;
      case "YieldStatement":
      case "BreakStatement":
      case "ContinueStatement":
        if (node.kind === "YieldStatement") yield this.visit(node.expression);
        this.jumps.push({ jump: node, target: targetOf(node), facts: this.facts });
        this.facts = EVERY_FACT;
        return;
      default:
        for (const child of node.children) yield this.visit(child);
    }
  }

  private *test(node: Expression): Step {
    this.before.set(node, this.facts);
    if (node.kind === "ParenthesizedExpression") yield this.test(node.expression);
    else if (!isLogical(node)) {
      yield this.visit(node);
      this.branches = this.split(node);
    } else if (node.kind === "UnaryExpression") {
      yield this.test(node.operand);
      this.branches = { whenTrue: this.branches.whenFalse, whenFalse: this.branches.whenTrue };
    } else if (node.kind === "BinaryExpression") {
      const [goesOn, decided] = node.operator === "&&" ? BOTH_WAYS : BOTH_WAYS.toReversed();
      yield this.test(node.left);
      const left = this.branches;
      this.facts = left[goesOn!];
      yield this.test(node.right);
      this.branches = { ...this.branches, [decided!]: this.branches[decided!] & left[decided!] };
    } else yield this.choose(node);
    this.facts = this.branches.whenTrue & this.branches.whenFalse;
    this.after.set(node, this.facts);
  }

  private split(condition: Expression): Branches {
    const constant = this.types.constant(condition);
    if (constant?.unknown) this.doubt ??= constant;
    const when = (value: boolean): Facts => {
      const isImpossible = constant?.unknown ? this.hopeful : constant?.value === !value;
      return isImpossible ? EVERY_FACT : this.facts | (this.rules.provenBy?.(condition, value) ?? 0n);
    };
    return { whenTrue: when(true), whenFalse: when(false) };
  }

  private *choose(node: Node<"IfStatement" | "TernaryExpression">): Step {
    const follow = (branch: Node | undefined): Step =>
      node.kind === "IfStatement" ? this.visit(branch) : this.test(branch as Expression);
    yield this.test(node.condition);
    const condition = this.branches;
    this.facts = condition.whenTrue;
    yield follow(node.consequence);
    const { facts, branches } = this;
    this.facts = condition.whenFalse;
    yield follow(node.alternative);
    this.facts &= facts;
    const { whenTrue, whenFalse } = this.branches;
    this.branches = { whenTrue: whenTrue & branches.whenTrue, whenFalse: whenFalse & branches.whenFalse };
  }

  private *loop(node: Loop): Step {
    const pending = this.jumps.length;
    if (node.kind === "ForStatement") for (const part of node.init) yield this.visit(part);
    if (node.kind === "EnhancedForStatement") yield this.visit(node.value);
    for (let atHead = this.facts; ; this.facts = atHead &= this.facts) {
      this.jumps.length = pending;
      let atExit = node.kind === "EnhancedForStatement" ? atHead : EVERY_FACT;
      const condition = node.kind === "EnhancedForStatement" ? undefined : node.condition;
      for (const part of node.kind === "DoStatement" ? [node.body, condition] : [condition, node.body]) {
        if (part === node.body) {
          yield this.visit(part);
          this.facts &= this.arrivals(node, pending, "ContinueStatement");
        } else if (condition) {
          yield this.test(condition);
          [this.facts, atExit] = [this.branches.whenTrue, this.branches.whenFalse];
        }
      }
      if (node.kind === "ForStatement") for (const part of node.update) yield this.visit(part);
      if ((atHead & this.facts) !== atHead) continue;
      this.facts = atExit & this.arrivals(node, pending);
      return;
    }
  }

  private *switchOver(node: Node<"SwitchStatement" | "SwitchExpression">): Step {
    const pending = this.jumps.length;
    yield this.visit(node.condition);
    const selected = this.facts;
    const entersArm = alwaysEntersArm(node, this.types);
    if (entersArm.unknown) this.doubt ??= entersArm;
    let atEnd = entersArm.yes || (entersArm.unknown && this.hopeful) ? EVERY_FACT : selected;
    let fallingThrough = EVERY_FACT;
    for (const arm of node.body.children) {
      this.facts = selected & fallingThrough;
      yield this.visit(arm);
      if (arm.kind === "SwitchRule") atEnd &= this.facts;
      else fallingThrough = this.facts;
    }
    this.facts = atEnd & fallingThrough & this.arrivals(node, pending);
  }

  private *attempt(node: Node<"TryStatement" | "TryWithResourcesStatement">): Step {
    const pending = this.jumps.length;
    const outer = this.throughout;
    this.throughout = this.facts;
    if (node.kind === "TryWithResourcesStatement") yield this.visit(node.resources);
    yield this.visit(node.body);
    const whenThrown = this.throughout;
    let atEnd = this.facts;
    for (const clause of node.catches) {
      this.facts = whenThrown;
      yield this.visit(clause);
      atEnd &= this.facts;
    }
    if (node.finally) {
      const passing = this.jumps.slice(pending);
      this.facts = this.throughout;
      yield this.visit(node.finally);
      for (const jump of passing) jump.facts = this.rules.afterFinally(jump.facts, this.facts, node.finally);
      atEnd = this.rules.afterFinally(atEnd, this.facts, node.finally);
    }
    this.facts = atEnd;
    this.throughout &= outer;
  }

  /** Takes the jumps to a target off the list, and gives what holds for all of them. */
  private arrivals(target: Node, from: number, kind?: Jump["kind"]): Facts {
    let facts = EVERY_FACT;
    for (const pending of this.jumps.splice(from)) {
      if (pending.target === target && (!kind || pending.jump.kind === kind)) facts &= pending.facts;
      else this.jumps.push(pending);
    }
    return facts;
  }
}

const BOTH_WAYS = ["whenTrue", "whenFalse"] as const;

function isLogical(node: Node): node is Node<"UnaryExpression" | "BinaryExpression" | "TernaryExpression"> {
  if (node.kind === "BinaryExpression") return node.operator === "&&" || node.operator === "||";
  return node.kind === "TernaryExpression" || (node.kind === "UnaryExpression" && node.operator === "!");
}
