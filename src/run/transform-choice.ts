import type { ActiveTransform } from "../engine/file-result.js";
import type { OptionValues, Transform } from "../engine/transform.js";
import { builtInTransforms } from "./built-in-transforms.js";
import { ownTransforms } from "./own-transforms.js";
import type { TransformChoice } from "./run-options.js";
import { didYouMean, UsageError } from "./usage-error.js";

/** The transforms that a run uses, each with its options. Throws a `UsageError` for a name that is not known. */
export async function chooseTransforms(choice: TransformChoice, cwd: string): Promise<ActiveTransform[]> {
  return chooseAmong(await ownTransforms(choice, cwd), choice);
}

/** The same, where the user's own transforms are loaded already. */
export async function chooseAmong(
  own: readonly ActiveTransform[],
  choice: TransformChoice,
): Promise<ActiveTransform[]> {
  const { only = [], skip = [], enable = [], options = {}, defaultOptions = {}, configured } = choice;
  const named = [...only, ...skip, ...enable, ...Object.keys(options)];
  const needsBuiltIn = own.length === 0 || named.length > 0;
  const builtIn = (needsBuiltIn ? await builtInTransforms() : []).map((transform): ActiveTransform => ({ transform }));
  const known = [...builtIn, ...own].map(({ transform }) => transform.id);
  for (const id of named) requireKnownTransform(id, known, configured?.ids.includes(id) ? configured.file : undefined);

  const isNamed = ({ transform }: ActiveTransform): boolean => only.includes(transform.id);
  const isDefault = ({ transform }: ActiveTransform): boolean => !transform.optIn || enable.includes(transform.id);
  const isReplaced = ({ transform }: ActiveTransform): boolean => own.some((it) => it.transform.id === transform.id);
  const chosen = [
    ...builtIn.filter((it) => !isReplaced(it)).filter(only.length + own.length > 0 ? isNamed : isDefault),
    ...(own.some(isNamed) ? own.filter(isNamed) : own),
  ];
  return chosen
    .filter(({ transform }) => !skip.includes(transform.id))
    .map((active) => {
      const { id } = active.transform;
      return { ...active, options: checkedOptions(active.transform, { ...defaultOptions[id], ...options[id] }) };
    });
}

/** Those of the run, and all built-in ones. */
export async function knownTransformIds(chosen: readonly ActiveTransform[]): Promise<string[]> {
  return [...(await builtInTransforms()), ...chosen.map(({ transform }) => transform)].map(({ id }) => id);
}

export function requireKnownTransform(id: string, known: readonly string[], namedIn?: string): void {
  if (known.includes(id)) return;
  const advice = didYouMean(id, known) || " `javalift list` shows them all.";
  throw new UsageError(`${namedIn ? `${namedIn}: ` : ""}unknown transform "${id}".${advice}`);
}

/** A value from the command line is text, and takes the type of the option's default. */
function checkedOptions({ id, options: defaults = {} }: Transform, given: OptionValues): OptionValues {
  const entries = Object.entries(given).map(([name, value]) => {
    if (!Object.hasOwn(defaults, name))
      throw new UsageError(`${id} has no option "${name}".${didYouMean(name, Object.keys(defaults))}`);
    const type = typeof defaults[name];
    const converted = typeof value === "string" ? fromText(value, type) : value;
    if (typeof converted !== type || Number.isNaN(converted))
      throw new UsageError(`the option ${id}.${name} takes a ${type}, not ${JSON.stringify(value)}`);
    return [name, converted];
  });
  return Object.fromEntries(entries) as OptionValues;
}

function fromText(text: string, type: string): string | number | boolean {
  if (type === "number" && text.trim() !== "") return Number(text);
  return type === "boolean" && /^(true|false)$/.test(text) ? text === "true" : text;
}
