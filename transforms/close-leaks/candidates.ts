// Which bodies and calls are looked into. Resolving a call loads classes, so names decide first.
import type { CallNode, JavaFile, Node, OpenedResource } from "javalift";

const any = (...patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join("|")})`;

/** From the name of a JDK class on. */
const CREATION = any(
  /(?:File(?:InputStream|OutputStream|Reader|Writer)|(?:RandomAccess|Zip|Jar)File|Scanner)\s*\(/,
  /(?:Server|Datagram|Multicast)?Socket\s*\(/,
  /(?:PrintWriter|PrintStream|Formatter)\s*\((?!\s*(?:\)|System\b|new\s+\w+(?:Stream|Writer)\b))/,
);
/** From the name of a JDK method on. */
const CALL = any(
  /(?:openStream|get\w*ResourceAsStream|getConnection|getGeneratedKeys|executeQuery|lines|walk)\s*\(/,
  /(?:create(?:Statement|(?:Server)?Socket)|prepare(?:Statement|Call))\s*\(/,
  /new(?:InputStream|OutputStream|Buffered\w+|ByteChannel|DirectoryStream|WatchService)\s*\(/,
  /accept\s*\(\s*\)|getInputStream\s*\(\s*\w/,
);
/** Static methods whose name alone says too little. */
const QUALIFIED_CALL = any(/Files\s*\.\s*(?:list|find)/, /Executors\s*\.\s*new/, /(?:Channel|Selector)\s*\.\s*open/);
const CLOSING_OR_LOADING = any(/close\s*\(\s*\)/, /load\s*\(\s*[\w.]+\s*\(/);
/** A stream that a method of the project gives. */
const FROM_HELPER = any(/(?:putStream|Reader|Writer)\s+\w+\s*=\s*(?:[\w.]+\.(?:open|create|new))?\w+\(/);

export const MENTIONS = [
  new RegExp(`new\\s+(?:[\\w.]+\\.)?${CREATION}`),
  // All that has a dot is found in one search.
  new RegExp(`\\.\\s*(?:${CALL}|${CLOSING_OR_LOADING}|(?:list|find|new|open)(?<=${QUALIFIED_CALL}))`),
  new RegExp(FROM_HELPER),
];

const OPENS = new RegExp(`^(?:[\\w.]*\\.)?${CREATION}|^${CALL}|^[\\w.]*${QUALIFIED_CALL}`);
const IS_FROM_HELPER = new RegExp(`^[\\w.\\s]*${FROM_HELPER}`);

const resourcesByBody = (): Map<Node, readonly OpenedResource[]> => new Map();

/** The resources of a body, less those that only resolving every one of its calls would find. */
export function candidatesIn(body: Node, file: JavaFile): readonly OpenedResource[] {
  const found = file.source.derived(resourcesByBody);
  // A small run ignores `mentions`, and must find no more than a large one.
  if (!found.has(body) && MENTIONS.some((mention) => mention.test(body.text))) {
    const closed = body.text.includes("close") ? closedInPassing(body) : new Set<string>();
    found.set(
      body,
      file.resources.openedIn(body, (call) => mayOpen(call, closed)),
    );
  }
  return found.get(body) ?? [];
}

/** The names on which `close()` is called outside any `finally` block. */
function closedInPassing(body: Node): Set<string | undefined> {
  const closes = body.find("MethodInvocation").filter(({ name }) => name.text === "close");
  return new Set(closes.filter((call) => !call.closest("FinallyClause")).map(({ object }) => object?.text));
}

function mayOpen(call: CallNode, closed: ReadonlySet<string | undefined>): boolean {
  if (call.kind === "ExplicitConstructorInvocation") return false;
  const { start } = call.kind === "MethodInvocation" ? call.name : call.type;
  if (OPENS.test(call.source.text.slice(start, call.end)) || OPENS.test(call.text)) return true;
  const parent = call.parent!;
  if (parent.kind === "Resource") return IS_FROM_HELPER.test(parent.text);
  if (parent.kind === "AssignmentExpression") return closed.has(parent.left.text);
  if (parent.kind === "VariableDeclarator")
    return closed.has(parent.name.text) || IS_FROM_HELPER.test(parent.parent!.text);
  return parent.kind === "ArgumentList" && parent.parent!.is("MethodInvocation") && parent.parent!.name.text === "load";
}
