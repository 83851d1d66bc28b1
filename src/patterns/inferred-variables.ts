// What becomes of the variables that a rewrite declares with `var`.
import { isVarOrVal } from "../semantics/declarations/lombok-annotations.js";
import type { Node } from "../syntax/index.js";
import type { Site } from "./pattern.js";
import type { Trial } from "./trial.js";

interface Retyping {
  readonly reason: string;
  /** It gets a subtype and is never assigned again, so its uses still compile. */
  readonly isNarrowed: boolean;
}

/** `var` needs an initializer with a type of its own (JLS 14.4.1), and the uses were written for the old type. */
export function wrongInference(site: Site, trial: Trial): string | undefined {
  const untyped = inferredBy(trial).find(
    ({ value }) => !value || value.is("ArrayInitializer", "LambdaExpression", "MethodReference", "NullLiteral"),
  );
  if (untyped) return `\`var\` cannot infer a type for \`${untyped.name.text}\``;
  return retypings(site, trial).find(({ isNarrowed }) => !isNarrowed)?.reason;
}

/** A subtype may pick other overloads. */
export function changeByInference(site: Site, trial: Trial): string | undefined {
  return retypings(site, trial)[0]?.reason;
}

function inferredBy({ written }: Trial): Node<"VariableDeclarator">[] {
  return written.flatMap((node) =>
    node.kind === "LocalVariableDeclaration" && isVarOrVal(node.type) ? node.declarators : [],
  );
}

function retypings(site: Site, trial: Trial): Retyping[] {
  const { before, after } = trial;
  return inferredBy(trial).flatMap(({ name }) => {
    const old = site.nodes.flatMap((node) => node.find("VariableDeclarator")).find((it) => it.name.text === name.text);
    const [was, variable] = [old && before.types.of(old.name), after.types.variable(name)];
    if (!was || was.unknown || !variable || variable.unknown) return [];
    const is = variable.type;
    if (is.unknown || is.toString() === was.toString()) return [];
    const isSubtype = is.kind !== "primitive" && String(is.asSupertype(was.name)) === was.toString();
    const reason = `\`var\` would infer \`${is.toString()}\` for \`${name.text}\`, not \`${was.toString()}\``;
    return { reason, isNarrowed: isSubtype && after.flow.isEffectivelyFinal(variable).yes };
  });
}
