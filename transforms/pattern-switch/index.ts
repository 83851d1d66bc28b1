import {
  defineTransform,
  joined,
  skip,
  type CodePart,
  type Edit,
  type Expression,
  type JavaFile,
  type Node,
  type Span,
} from "javalift";
import { unlinkableClass } from "../shared/class-access.js";
import { spanOf } from "../shared/spans.js";
import { chainMentions } from "../shared/switches/chain-mentions.js";
import { chainToSwitch, type Case } from "../shared/switches/chain-to-switch.js";
import { chainFrom, firstStretch, isWorthASwitch, obstacle } from "../shared/switches/if-chain.js";
import type { Link, Obstacle } from "../shared/switches/if-chain.js";
import { patternFor } from "../shared/type-pattern/index.js";
import { accessorRisk } from "./accessors.js";
import { dominates, shapeOf, type Shape } from "./dominance.js";
import { guardOf, whyNoGuard } from "./guard.js";
import { readCondition, subjectsOf, type TypeTest } from "./type-tests.js";

interface PatternCase extends Case {
  readonly tests: readonly TypeTest[];
  readonly isGuarded: boolean;
}

interface Pattern {
  readonly code: CodePart;
  readonly copy: Span;
  /** They put the pattern variable in place of casts. */
  readonly edits: readonly Edit[];
}

const UNNAMED_PATTERNS_SINCE = 22;
/** In a label it reads as the start of a guard, so it names no binding there. */
const GUARD_KEYWORD = "when";

export default defineTransform({
  id: "pattern-switch",
  summary: "Turn a chain of `instanceof` tests into a switch over patterns.",
  since: 21,
  mentions: chainMentions("instanceof"),
  visit: {
    IfStatement(node, file) {
      const chain = chainFrom(node, subjectsOf, file);
      if (!chain || !isWorthASwitch(chain.links.map((link) => readCondition(link.condition).tests.length))) return;
      const { subject, links } = chain;
      const type = file.types.of(subject);
      if (type.unknown) return skip(type);

      const cases = firstStretch(links.map((link) => readCase(link, subject, file)));
      if (!Array.isArray(cases)) return cases && skip(cases);
      const dominated = whyDominated(cases, file);
      if (dominated) return skip(dominated);
      const hidden = unlinkableClass(type, node, file);
      if (hidden)
        return skip(
          hidden.unknown ? hidden : `a switch needs access to \`${hidden.name}\`, the type of \`${subject.text}\``,
        );
      const shapes = cases.flatMap(({ tests }) => tests.map((test) => shapeOf(test, file)));
      const doubt = accessorRisk(shapes, file);
      return chainToSwitch({ subject, cases, toleratesNull: true, needsDefault: true, doubt }, file);
    },
  },
});

function readCase(link: Link, subject: Expression, file: JavaFile): PatternCase | Obstacle {
  const { tests, guards } = readCondition(link.condition);
  // JLS 14.11.1: patterns share a label only if they declare no variable.
  if (tests.length > 1 && (file.target < UNNAMED_PATTERNS_SINCE || tests.some((test) => test.name ?? test.pattern)))
    return obstacle("patterns share a `case` only from Java 22, and only without variables");
  // JLS 14.11.1: a pattern that matches every value rules out a `default`.
  for (const test of guards.length > 0 ? [] : tests) {
    const matchesAll = dominates(shapeOf(test, file), { type: file.types.of(subject).erasure() });
    if (matchesAll) return matchesAll === true ? obstacle(`\`${test.text}\` holds for all but null`) : matchesAll;
  }
  const escaping = bindingUsedAfter(link, file);
  if (escaping) return obstacle(`\`${escaping}\` is used after the \`if\`, where a \`case\` does not reach`);

  const patterns: Pattern[] = [];
  for (const test of tests) {
    const pattern = patternOf(test, link, file);
    if ("unknown" in pattern) return pattern;
    patterns.push(pattern);
  }
  const edits = patterns.flatMap((pattern) => pattern.edits);
  const noGuard = whyNoGuard(
    guards,
    subject,
    edits.map(({ target }) => target),
    file,
  );
  if (noGuard) return noGuard;

  const guard = guards.length > 0 ? guardOf(guards, edits) : undefined;
  const code = [
    joined(
      patterns.map((pattern) => pattern.code),
      ", ",
    ),
    guard && [" when ", guard.code],
  ];
  const labels = [{ code, copies: [...patterns.map(({ copy }) => copy), ...(guard?.copies ?? [])] }];
  const inBranch = edits.filter(({ target }) => link.consequence.contains(target));
  return { link, tests, labels, edits: inBranch, isGuarded: guard !== undefined };
}

function patternOf(test: TypeTest, link: Link, file: JavaFile): Pattern | Obstacle {
  if (test.name?.text === GUARD_KEYWORD) return obstacle("in a `case`, a binding named `when` reads as a guard");
  const written = partTakenForExpression(test.pattern ?? test.right);
  if (written) return unparsable(written);
  if (test.name ?? test.pattern) {
    const copy = spanOf(test.children[1]!, test);
    return { code: copy, copy, edits: [] };
  }
  const bound = patternFor(test, file, GUARD_KEYWORD);
  if (typeof bound === "object" && "type" in bound) {
    if (bound.doubt) return obstacle(bound.doubt);
    if (partTakenForExpression(bound.type)) return unparsable(bound.type);
    if (bound.edits.every(({ target }) => link.condition.contains(target) || link.consequence.contains(target)))
      return { code: [bound.type, " ", bound.name], copy: bound.type, edits: bound.edits };
  }
  const name =
    file.target >= UNNAMED_PATTERNS_SINCE
      ? "_"
      : file.freshName("ignored", test, { scope: spanOf(test, link.consequence) });
  return { code: [test.right, " ", name], copy: test.right!, edits: [] };
}

/** javac takes `case List<?>[] lists` for an expression, and javac 21 also `case Outer<?>.Inner inner`. */
function partTakenForExpression(pattern: Node | undefined): Node | undefined {
  return pattern?.find("ArrayType", "ScopedTypeIdentifier").find(({ text }) => text.includes("<"));
}

function unparsable(type: Node): Obstacle {
  return obstacle(`javac cannot parse \`${type.text}\` after \`case\``);
}

/** JLS 6.3.2.2: an `if` whose `else` cannot complete normally hands its bindings on to the statements after it. */
function bindingUsedAfter(link: Link, file: JavaFile): string | undefined {
  const names = link.condition.find("InstanceofExpression", "RecordPatternComponent").map((it) => it.children.at(-1)!);
  return names.find((name) => {
    const variable = name.kind === "Identifier" ? file.types.variable(name) : undefined;
    return variable?.unknown === false && file.flow.uses(variable).some(({ node }) => node.start >= link.end);
  })?.text;
}

/** JLS 14.11.1: a label may not follow an unguarded one that matches all it does. */
function whyDominated(cases: readonly PatternCase[], file: JavaFile): Obstacle | undefined {
  const earlier: { test: TypeTest; shape: Shape }[] = [];
  for (const { tests, isGuarded } of cases) {
    const settled = earlier.length;
    for (const test of tests) {
      const shape = shapeOf(test, file);
      for (const other of earlier) {
        const isDominated = dominates(other.shape, shape);
        if (isDominated === true) return obstacle(`\`${test.text}\` is never reached after \`${other.test.text}\``);
        if (isDominated) return isDominated;
      }
      earlier.push({ test, shape });
    }
    if (isGuarded) earlier.length = settled;
  }
  return undefined;
}
