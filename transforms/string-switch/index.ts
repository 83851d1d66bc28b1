import { defineTransform, sameCode, skip, type Expression, type JavaFile, type KnownType } from "javalift";
import { mentionsExtensionMethod } from "../shared/lombok.js";
import { chainMentions } from "../shared/switches/chain-mentions.js";
import { CASE_NULL_SINCE, chainToSwitch, type Case } from "../shared/switches/chain-to-switch.js";
import { chainFrom, firstStretch, isWorthASwitch, obstacle } from "../shared/switches/if-chain.js";
import type { Link, Obstacle } from "../shared/switches/if-chain.js";
import { mayOutgrowMethod } from "./method-size.js";
import { comparisonsIn, subjectsOf, type Comparison } from "./string-tests.js";

interface StringCase extends Case {
  readonly tests: readonly StringTest[];
}

interface StringTest {
  readonly label: Expression;
  readonly value: string;
  readonly throwsOnNull: boolean;
}

export default defineTransform({
  id: "string-switch",
  summary: "Turn a chain of string comparisons into a switch.",
  since: 7,
  mentions: chainMentions("equals|compareTo"),
  visit: {
    IfStatement(node, file) {
      const chain = chainFrom(node, subjectsOf, file);
      if (!chain || !isWorthASwitch(chain.links.map((link) => comparisonsIn(link.condition).length))) return;
      const { subject, links } = chain;

      const type = file.types.of(subject);
      if (!type.isSameAs("java.lang.String").yes) {
        const operands = links.flatMap((link) => comparisonsIn(link.condition)).flatMap((test) => test.operands);
        if (!operands.some((operand) => operand.kind === "StringLiteral")) return;
        return skip(type.unknown ? type : `\`${subject.text}\` is of type \`${nameOf(type)}\`, not \`String\``);
      }
      if (isTypedByComparison(subject, file))
        return skip(
          `\`${subject.text}\` is a \`String\` by inference from \`compareTo\`, which a switch does not offer`,
        );
      // The constant that several values are compared with is no subject.
      if (file.types.constant(subject)?.unknown === false) return;

      const cases = firstStretch(links.map((link) => readCase(link, subject, file)));
      if (!Array.isArray(cases)) return cases && skip(cases);

      const tests = cases.flatMap((it) => it.tests);
      // JLS 14.11.1: no two labels have the same value.
      const values = new Set<string>();
      for (const { label, value } of tests) {
        if (values.has(value)) return skip(`\`${label.text}\` has the value of an earlier test, so it never matches`);
        values.add(value);
      }

      // Null fails each test up to one that dereferences it, and that throws just as the switch does.
      const toleratesNull = !tests.some((test) => test.throwsOnNull);
      const converted = cases.map(({ link }) => link);
      const mayNeedGuard = toleratesNull && file.target < CASE_NULL_SINCE && !converted.at(-1)!.alternative;
      if (mayOutgrowMethod(converted, mayNeedGuard, file))
        return skip(
          `a switch over ${tests.length} strings may take the method past the 64 KB that a class file allows`,
        );
      return chainToSwitch({ subject, cases, toleratesNull, standInForNull: unmatchedBy(values) }, file);
    },
  },
});

/** javac does not switch over a captured wildcard, even if its bound is `String`. */
function nameOf(type: KnownType): string {
  return type.name === "capture" ? `? extends ${type.upwardProjection().toString()}` : type.name;
}

/** JLS 15.12: the result of a generic method takes its type from the parameter that it is passed to. */
function isTypedByComparison(subject: Expression, { types }: JavaFile): boolean {
  if (subject.kind !== "MethodInvocation" || subject.child("TypeArguments")) return false;
  const [call, expected] = [types.call(subject), types.expected(subject)];
  if (call.unknown || !expected?.isSameAs("java.lang.String").yes) return false;
  const { typeParameters, returnType } = call.method;
  return typeParameters.some((parameter) => returnType.isSameAs(parameter).yes);
}

function readCase(link: Link, subject: Expression, file: JavaFile): StringCase | Obstacle {
  const tests: StringTest[] = [];
  for (const comparison of comparisonsIn(link.condition)) {
    const test = readTest(comparison, subject, file);
    if ("unknown" in test) return test;
    tests.push(test);
  }
  return { link, tests, labels: tests.map(({ label }) => ({ code: label, from: label, copies: [label] })) };
}

function readTest(
  { call, operands, dereferenced }: Comparison,
  subject: Expression,
  file: JavaFile,
): StringTest | Obstacle {
  if (call.arguments.children.length === 2) {
    const isObjectsEquals = file.types.calls(call, "java.util.Objects#equals");
    if (isObjectsEquals.unknown) return isObjectsEquals;
    if (isObjectsEquals.no) return obstacle(`\`${call.object!.text}.equals\` is not \`java.util.Objects.equals\``);
  } else if (file.source.derived(mentionsExtensionMethod)) {
    // Only Lombok can make a call on a `String` go to another method.
    const resolved = file.types.call(call);
    if (resolved.unknown) return resolved;
  }
  const [tested, label] = sameCode(operands[0], subject) ? operands : [operands[1], operands[0]];
  // JLS 14.11.1: a label is a constant expression.
  const constant = file.types.constant(label);
  if (constant?.unknown) return constant;
  if (typeof constant?.value !== "string") return obstacle(`\`${label.text}\` is not a compile-time string constant`);
  return { label, value: constant.value, throwsOnNull: dereferenced.includes(tested) };
}

/** A string literal that is none of these values. */
function unmatchedBy(values: ReadonlySet<string>): string {
  let value = values.has("") ? "null" : "";
  while (values.has(value)) value = `<${value}>`;
  return `"${value}"`;
}
