import { decodeEscapes } from "../../syntax/index.js";

const TOKEN = /[\s\ufeff]+|\/\/.*|\/\*[^]*?(?:\*\/|$)|([\w$\u0080-\uffff]+|[^])/y;
/** How nearly every file begins. A comment is taken whole, so that a failed match goes through the text only once. */
const USUAL_START = /^(?:\s|\/\/.*[\r\n]|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*package ([\w.]+);/;
const LONGEST_USUAL_START = 8192;

/**
 * The package that a file declares: empty for the unnamed one. Undefined if the text ends before that is certain,
 * as the first bytes of a file may. Only package-info.java may annotate its package, and it declares no class.
 */
export function declaredPackage(text: string): string | undefined {
  const source = text.includes("\\u") ? decodeEscapes(text) : text;
  let name = USUAL_START.exec(source.slice(0, LONGEST_USUAL_START))?.[1];
  if (name !== undefined) return name;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(source));) {
    const token = match[1];
    if (token === undefined) continue;
    if (token === ";") return name ?? "";
    if (TOKEN.lastIndex === source.length) break;
    if (name === undefined && token !== "package") return "";
    name = name === undefined ? "" : name + token;
  }
  return undefined;
}
