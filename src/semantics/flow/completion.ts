import type { Expression, Node } from "../../syntax/index.js";
import { answer, NO, unknown, YES, type Answer } from "../answer.js";
import type { TypeQuestions } from "../type-questions.js";
import type { Jump } from "./flow-questions.js";
import { jumpsOutOf, targetOf } from "./jumps.js";
import { and, every, not, or, some } from "./logic.js";
import { constructsAround, isTry } from "./surroundings.js";
import { alwaysEntersArm } from "./switches.js";
import { run, type Recursion } from "./trampoline.js";

/** "Can complete normally" (JLS 14.22). Every statement is taken to be reachable, as it is in code that compiles. */
export class Completion {
  private readonly known = new Map<Node, Answer>();

  constructor(private readonly types: TypeQuestions) {}

  of(statement: Node): Answer {
    return run(this.remembered(statement));
  }

  private *remembered(statement: Node | undefined): Recursion<Answer> {
    if (!statement) return YES;
    const completes = this.known.get(statement) ?? (yield this.decide(statement));
    this.known.set(statement, completes);
    return completes;
  }

  private *decide(node: Node): Recursion<Answer> {
    switch (node.kind) {
      case "BreakStatement":
      case "ContinueStatement":
      case "YieldStatement":
      case "ReturnStatement":
      case "ThrowStatement":
        return NO;
      case "Block":
      case "ConstructorBody":
      case "SwitchBlockStatementGroup":
        return yield this.remembered(node.statements.at(-1));
      case "SynchronizedStatement":
        return yield this.remembered(node.body);
      case "IfStatement":
        return or(yield this.remembered(node.consequence), yield this.remembered(node.alternative));
      case "LabeledStatement":
        return or(yield this.remembered(node.body), this.isReachedBy("BreakStatement", node));
      case "WhileStatement":
      case "ForStatement": {
        const isEndless = this.isAlwaysTrue(node.condition);
        return isEndless.no ? YES : or(not(isEndless), this.isReachedBy("BreakStatement", node));
      }
      case "DoStatement": {
        const reachesTest = or(yield this.remembered(node.body), this.isReachedBy("ContinueStatement", node));
        return or(and(reachesTest, not(this.isAlwaysTrue(node.condition))), this.isReachedBy("BreakStatement", node));
      }
      case "SwitchStatement":
        return this.ofSwitch(node);
      case "TryStatement":
      case "TryWithResourcesStatement": {
        const blocks = [node.body, ...node.catches.map((clause) => clause.body)];
        const endsNormally = some(blocks, (block) => this.of(block));
        return and(endsNormally, yield this.remembered(node.finally?.body));
      }
      default:
        return YES;
    }
  }

  private ofSwitch(node: Node<"SwitchStatement">): Answer {
    const arms = node.body.children;
    const ends = arms.flatMap((arm): Node[] => (arm.kind === "SwitchRule" ? [arm.body] : []));
    return or(
      not(alwaysEntersArm(node, this.types)),
      some(ends.length > 0 ? ends : arms.slice(-1), (end) => this.of(end)),
      this.isReachedBy("BreakStatement", node),
    );
  }

  private isAlwaysTrue(condition: Expression | undefined): Answer {
    if (!condition) return YES;
    const constant = this.types.constant(condition);
    return constant?.unknown ? unknown(constant) : answer(constant?.value === true);
  }

  private isReachedBy(kind: Jump["kind"], target: Node & { readonly body: Node }): Answer {
    const jumps = jumpsOutOf(target.body).filter((jump) => jump.kind === kind && targetOf(jump) === target);
    return some(jumps, (jump) => every(finallyBlocksBetween(jump, target), (block) => this.of(block)));
  }
}

/** A `finally` block that cannot complete normally stops each jump that passes it. */
function* finallyBlocksBetween(jump: Jump, target: Node): Generator<Node> {
  for (const construct of constructsAround(jump)) {
    if (construct === target) return;
    if (isTry(construct) && construct.finally && !construct.finally.contains(jump)) yield construct.finally.body;
  }
}
