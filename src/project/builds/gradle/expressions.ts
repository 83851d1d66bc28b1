import { unsited, valueAt, type Value } from "../build-text.js";
import { inside, outlineOf, partOf, shapeOf, split, stringsIn, type Code } from "./code.js";

/** The values that something may have. Undefined stands for one that takes running the script; none, for not set. */
export type Possible = readonly (Value | undefined)[];
export type Lookup = (name: string) => Possible;

const UNKNOWN: Possible = [undefined];
/** Calls and suffixes that pass a value on unchanged, as far as a level, a version or an encoding goes. */
const WRAPPER =
  /^(?:|(?:[\w.]+\.)?(?:JavaVersion\.toVersion|JavaLanguageVersion\.of|Charset\.forName)|Integer\.(?:parseInt|valueOf)|String\.valueOf)$/;
const CONVERSION =
  /(?:\??\.(?:toString|toInteger|toInt|asInt|get|name|trim|getMajorVersion)\(\)|\.(?:majorVersion|requiredVersion)|\sas\??\s+\w+\??|!!|\.map\s*(?:\{\s*(?:it\.toInt(?:eger)?\(\)|JavaLanguageVersion\.of\(it\))\s*\}|\(\w+::(?:toInt|parseInt|of)\)))$/;
const PROPERTY = /(?:^|\.)(?:(?:find|gradle|get)?[pP]roperty|properties|(?:ext|extra)(?:\.get)?)$/;
const LITERAL = /^(?:(?:[\w.]+\.)?VERSION_([\d_]+)|(\d[\d.]*)|'([^']*)')$/d;
const NAME = /^[A-Za-z_][\w.]*$/;
/** Variables that are joined to themselves grow exponentially. */
const MAX_LENGTH = 2000;

/** The text, if there is just one that it can be. */
export function textOf(values: Possible): string | undefined {
  return values.every((value) => value?.text === values[0]?.text) ? values[0]?.text : undefined;
}

export function evaluate(code: Code, lookup: Lookup): Possible {
  const values = valuesOf(code, lookup);
  return values.length > 0 ? [...new Set(values)] : UNKNOWN;
}

function valuesOf(code: Code, lookup: Lookup): Possible {
  const of = (part: Code): Possible => valuesOf(part, lookup);
  const firstSet = (parts: Code[]): Possible => parts.map(of).find((values) => values.length > 0) ?? [];

  const choice = /^([^?]*)\s\?\s([^?:]*):[^?:]*$/d.exec(outlineOf(code.text))?.indices;
  if (choice) {
    const arms = [partOf(code, ...choice[2]!), partOf(code, choice[2]![1] + 1)];
    const asked = /^(?:\w+\.)?hasProperty\(["']([\w.]+)["']\)$/.exec(partOf(code, ...choice[1]!).text)?.[1];
    if (asked !== undefined) return of(arms[lookup(asked).length > 0 ? 0 : 1]!);
    return arms.flatMap((arm) => evaluate(arm, lookup));
  }
  const fallbacks = split(code, /\?:/g);
  if (fallbacks.length > 1) return firstSet(fallbacks);
  const terms = split(code, /\+/g);
  if (terms.length > 1) {
    // Only a sum that starts with text is surely no arithmetic.
    const texts = terms.map((term) => textOf(of(term)));
    return /^\d*$/.test(texts[0] ?? "") ? UNKNOWN : [joined(texts)];
  }
  const conversion = CONVERSION.exec(code.text);
  const plain = conversion ? partOf(code, 0, conversion.index) : inside(code, WRAPPER);
  if (plain) return of(plain);
  const fallback = inside(code, /\.(getOrElse|orElse)$/);
  if (fallback) return firstSet([partOf(code, 0, outlineOf(code.text).lastIndexOf(".")), fallback]);
  return operandOf(code, lookup);
}

function operandOf(code: Code, lookup: Lookup): Possible {
  const { text, file, start } = code;
  const literal = LITERAL.exec(text)?.indices!.findLast(Boolean);
  if (literal) return [valueAt(file, start + literal[0], text.slice(...literal))];
  if (text.startsWith('"') && /^_+$/.test(shapeOf(text))) return templateOf(code, lookup);
  const charset = /\b(?:Standard)?Charsets\.(\w+)$/.exec(text)?.[1];
  if (charset) return [unsited(charset.replaceAll("_", "-"))];

  const key = inside(code, PROPERTY)?.text;
  if (key !== undefined && /^(["'])[\w.-]+\1$/.test(key))
    return lookup(`${text.startsWith("rootProject.") ? "rootProject" : "project"}.${stringsIn(key)[0]}`);
  const name = text
    .replace(/[[.]["']([\w.]+)["']\]?/g, ".$1")
    .replace(/^.*\.findVersion\(["']([\w.-]+)["']\)$/, (_, alias) => `libs.versions.${alias.replace(/[-_]/g, ".")}`);
  const values = NAME.test(name) ? lookup(name) : [];
  return values.length > 0 ? values : UNKNOWN;
}

function templateOf(code: Code, lookup: Lookup): Possible {
  const content = code.text.slice(1, -1);
  // The odd parts are expressions.
  const parts = content.split(/\$(\{[^}]*\}|[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/);
  const valuesAt = (index: number): Possible =>
    evaluate({ ...code, text: parts[index]!.replace(/^\{\s*|\s*\}$/g, "") }, lookup);
  if (parts.length === 3 && !parts[0] && !parts[2] && NAME.test(parts[1]!.replace(/[{}]/g, ""))) return valuesAt(1);
  const whole = joined(parts.map((part, index) => (index % 2 ? textOf(valuesAt(index)) : part)));
  return [whole && { ...valueAt(code.file, code.start + 1, content), text: whole.text }];
}

function joined(texts: readonly (string | undefined)[]): Value | undefined {
  const text = texts.join("");
  return texts.includes(undefined) || text.length > MAX_LENGTH ? undefined : unsited(text);
}
