import { checkConsistency, checkRewrite } from "./checks.js";
import { checkTestSuite } from "./test-suite.js";

export const TARGETS = [7, 8, 17, 25];

/** The kinds of run, by the word that their names start with. */
export const CHECKS = { rewrite: checkRewrite, consistency: checkConsistency, tests: checkTestSuite };

/** Every run for a code base, as its `kind` and `settings`. */
export function runsFor(base) {
  const targets = base.module ? [base.release] : TARGETS;
  const ends = [...new Set([targets[0], targets.at(-1)])];
  const visibilities = base.dependencies ? [false, true] : [false];
  const withAndWithoutUnsafe = (settings) => [settings, { ...settings, unsafe: true }];
  const kinds = {
    rewrite: [
      ...targets.flatMap((target) => visibilities.flatMap((hidden) => withAndWithoutUnsafe({ target, hidden }))),
      { target: targets.at(-1), unsafe: true, everyTransform: true },
    ],
    consistency: ends.map((target) => ({ target })),
    tests: base.testDependencies ? ends.flatMap((target) => withAndWithoutUnsafe({ target })) : [],
  };
  return Object.entries(kinds).flatMap(([kind, all]) => all.map((settings) => ({ kind, settings })));
}

/** Such as `rewrite-17-unsafe-hidden`. */
export function nameOf({ kind, settings: { target, unsafe, hidden, everyTransform } }) {
  return [kind, target, unsafe && "unsafe", hidden && "hidden", everyTransform && "all"].filter(Boolean).join("-");
}
