import {
  contentsOf,
  edited,
  imported,
  insertAfter,
  insertBefore,
  java,
  joined,
  lines,
  remove,
  replace,
} from "javalift";
import type { CodePart, Edit, JavaFile, Node, Span, Statement } from "javalift";
import { braced } from "../braces.js";
import { encloses, isOneLineWithoutComments } from "../spans.js";
import { openersOf, undeclare, type Binding } from "./binding.js";
import { isInList, siblingsOf } from "../statement-order.js";
import type { CloseFailures } from "./close-failures.js";
import type { Try } from "./exceptions.js";
import { namesDeclaredBy, namesIn, type Hoisting } from "./hoisting.js";
import { appendResources, endOfContents, endOfLine, headerAround, layerOf, runsOf } from "./nesting.js";
import { soleResourceStatement, unassign, withLayers, type Layer } from "./nesting.js";
import type { Placed } from "./placement.js";
import type { Shape } from "./shape.js";

/** The parts of the old statement after the rewrite. */
interface Remake {
  /** Resources to go before and after those it has. */
  readonly first: readonly CodePart[];
  readonly last: readonly CodePart[];
  readonly bodyEdits: readonly Edit[];
  readonly addedCatch: CodePart;
  /** What stays in its `finally` block. */
  readonly work: readonly Statement[];
}

const bindingsOf = (resources: readonly Placed[]): Binding[] => resources.flatMap(({ binding }) => binding ?? []);
const headerOf = ({ binding, closing }: Placed): CodePart => binding?.resource ?? closing.resource.text;

export function editsFor(shape: Shape, hoisting: Hoisting, added: CloseFailures["addedCatch"], file: JavaFile): Edit[] {
  const { statement, anchor, resources, early, gap, isWrapped, workBefore, workAfter } = shape;
  const addedCatch = added && [" ", Array.isArray(added) ? ignoring(added, statement, file) : added];
  const comments = droppedComments(shape, added && !Array.isArray(added) ? added : undefined);
  const body = remadeBody(shape, comments, file);
  const remake: Remake = isWrapped
    ? { ...body, first: [], addedCatch: undefined, work: workBefore }
    : { ...body, first: early.map(headerOf), addedCatch, work: [...workBefore, ...workAfter] };
  // The declarations in the gap are the hoisting's to edit.
  const declared = bindingsOf(resources).filter(({ declaration }) => !gap.includes(declaration));
  const undeclared = [...undeclare(declared, gap.length === 0 ? anchor : undefined), ...unassign(bindingsOf(early))];
  if (!isWrapped) return [...undeclared, ...(joinedToOuter(shape, remake) ?? remade(statement, remake, false, file))];

  const outerFinally =
    workAfter.length > 0 &&
    java`finally {
      ${lines(workAfter.map((it) => withComments(it, shape)))}
  }`;
  const clauses = [addedCatch, outerFinally && [" ", outerFinally]];
  const span = { start: anchor.start, end: anchor.end };
  const [outermost, ...inner]: Layer[] =
    gap.length > 0
      ? runsOf(bindingsOf(early)).map((run) => layerOf(run, anchor.end))
      : [
          {
            resources: early.map(headerOf),
            span,
            bodyStart: span.start,
            statements: [],
          },
        ];
  const layers = [{ ...outermost!, before: hoisting.before, clauses }, ...inner];
  // Under a label, or as the unbraced branch of the null test, it has to stay one statement.
  const inside = remade(statement, remake, statement === anchor || isInList(statement), file);
  return withLayers(layers, [...undeclared, ...hoisting.edits, ...inside], file.source);
}

function ignoring(types: readonly { toString(): string }[], statement: Try, file: JavaFile): CodePart {
  return java`
    catch (${joined(types.map(imported), " | ")} ${file.freshName("ignored", statement)}) {
        // Only close() can throw this.
    }`;
}

/** The comments above a statement of the `finally` block, and the one on its line, belong to it. */
function withComments(statement: Statement, { statement: owner }: Shape): Span {
  const siblings = siblingsOf(statement);
  const previous = siblings[siblings.indexOf(statement) - 1];
  const from = previous ? endOfLine(previous) : owner.finally!.body.start;
  const [comment] = statement.source.commentsIn({ start: from, end: statement.start });
  return { start: comment?.start ?? statement.start, end: endOfLine(statement) };
}

/** The comments of the `finally` block that lose their code go to the end of the body, where the closing now happens. */
function droppedComments(shape: Shape, keptHandler: Node | undefined): Span[] {
  const { statement, workBefore, workAfter, isWrapped } = shape;
  const kept: Span[] = keptHandler ? [keptHandler] : [];
  if (isWrapped) kept.push(...workAfter.map((it) => withComments(it, shape)));
  const staysInPlace = workBefore.length > 0 || (!isWrapped && workAfter.length > 0);
  const gone = staysInPlace ? shape.dropped : [{ start: statement.children.at(-2)!.end, end: statement.end }];
  const comments = gone.flatMap((span) => statement.source.commentsIn(span));
  const lost = comments.filter((comment) => !kept.some((span) => encloses(span, comment)));
  return [...new Map(lost.map((comment) => [comment.text, comment])).values()];
}

/** The late resources that open the block go into the header; each later run gets a `try` of its own. */
function remadeBody(shape: Shape, comments: readonly Span[], file: JavaFile): Pick<Remake, "last" | "bodyEdits"> {
  const { statement, resources, isWrapped } = shape;
  const { body } = statement;
  const runs = runsOf(bindingsOf(resources.filter(({ isLate }) => isLate)));
  const leading = runs[0]?.[0]!.statement === body.statements[0] ? (runs.shift() ?? []) : [];
  const ownClose = resources.length === 1 && !isWrapped && statement.kind === "TryStatement" && resources[0]!.ownClose;
  const removed = shape.dropped.filter((it) => body.contains(it));
  if (ownClose && ownClose.isRedundant) removed.push(ownClose.statement);
  const layers = runs.map((run) => layerOf(run, endOfContents(run[0]!.statement.parent!)));
  let edits = [...unassign(leading), ...removed.map((it) => remove(it))];
  const end = endOfContents(body);
  if (layers.at(-1)?.span.end === end) layers.push({ ...layers.pop()!, comments });
  else if (comments.length > 0) {
    const noted = commentsAtEnd(body, comments, edits);
    edits = noted.target === body ? [noted] : [...edits, noted];
  }
  return { last: leading.map((it) => it.resource), bodyEdits: withLayers(layers, edits, file.source) };
}

function commentsAtEnd(body: Node<"Block">, comments: readonly Span[], removals: readonly Edit[]): Edit {
  const kept = body.statements.findLast((it) => !removals.some(({ target }) => target === it));
  if (kept) return insertAfter(kept, lines(comments));
  return replace(body, braced(lines([...body.source.commentsIn(body), ...comments])));
}

/** A statement that is all there is in another `try` block, and has no clauses left, joins that header. */
function joinedToOuter(shape: Shape, remake: Remake): Edit[] | undefined {
  const { statement } = shape;
  const resources = [...remake.first, ...remake.last];
  const isEmpty = remake.bodyEdits.some(({ target }) => target === statement.body);
  if (statement.kind !== "TryStatement" || hasClauses(statement, remake) || isEmpty || resources.length === 0)
    return undefined;
  const bindings = bindingsOf(shape.resources);
  const declarators = new Set<Node>(bindings.map(({ declarator }) => declarator));
  const goes = (it: Statement): boolean =>
    it.kind === "LocalVariableDeclaration"
      ? it.declarators.every((declarator) => declarators.has(declarator))
      : it === statement || bindings.some((binding) => openersOf(binding).includes(it));
  const siblings = siblingsOf(statement);
  const outer = siblings.every(goes) ? headerAround(siblings[0]!, statement) : undefined;
  if (!outer) return undefined;
  return [appendResources(outer, resources), replace(statement, contentsOf(statement.body, remake.bodyEdits))];
}

function hasClauses(statement: Try, { addedCatch, work }: Remake): boolean {
  return statement.catches.length > 0 || addedCatch !== undefined || work.length > 0;
}

function remade(statement: Try, remake: Remake, isLastInBlock: boolean, file: JavaFile): Edit[] {
  const { first, last, bodyEdits, addedCatch, work } = remake;
  const { body } = statement;
  const resources = [...first, ...last];
  const spread = spreadOverLines(body, bodyEdits);
  if (statement.kind === "TryStatement" && resources.length === 0 && !hasClauses(statement, remake)) {
    const canSpill = isLastInBlock || (isInList(statement) && !clashesWithRest(statement, file));
    if (bodyEdits.some(({ target }) => target === body)) return [replace(statement, edited(body, bodyEdits))];
    const contents = spread ?? contentsOf(body, bodyEdits);
    if (canSpill) return [replace(statement, contents)];
    return [
      asBodyOfHeader(statement, contents) ?? replace(statement, spread ? braced(spread) : edited(body, bodyEdits)),
    ];
  }
  const edits: Edit[] = [];
  const inBody = spread ? [replace(body, braced(spread))] : bodyEdits;
  const contents = { start: body.start + 1 + body.text.slice(1).search(/\S/), end: endOfContents(body) };
  const inner =
    statement.kind === "TryStatement" &&
    resources.length > 0 &&
    bodyEdits.length === 0 &&
    soleResourceStatement(body.statements, contents);
  if (inner) edits.push(replace(inner, contentsOf(inner.body)));
  const precedes = statement.kind === "TryWithResourcesStatement" && first.length > 0;
  if (precedes) edits.push(insertBefore(statement.resources.children[0]!, [joined(first, "; "), "; "]));
  const appended = [...(precedes ? last : resources), ...(inner ? inner.resources.children : [])];
  if (appended.length > 0) edits.push(appendResources(statement, appended));
  const tail = { start: statement.children.at(-2)!.end, end: statement.end };
  if (work.length === 0) return [...edits, ...inBody, addedCatch ? replace(tail, addedCatch) : remove(tail)];
  const gone = statement.finally!.body.statements.filter((it) => !work.includes(it));
  return [...edits, ...inBody, insertAfter(statement.children.at(-2)!, addedCatch), ...gone.map((it) => remove(it))];
}

/** A new `try` takes several lines, so what shares the one line of a block with it gets lines of its own. */
function spreadOverLines(body: Node<"Block">, edits: readonly Edit[]): CodePart {
  const { source, statements } = body;
  const last = edits.length === 1 ? edits[0]!.target : undefined;
  if (!last || !isOneLineWithoutComments(body, source)) return undefined;
  const before = statements.filter(({ end }) => end <= last.start);
  const isRest =
    before.length > 0 && statements[before.length]?.start === last.start && last.end === endOfContents(body);
  return isRest ? lines([...before, edited(last, edits)]) : undefined;
}

/** The block that is left of an unbraced branch or loop body begins on the line of the header. */
function asBodyOfHeader(statement: Try, contents: CodePart): Edit | undefined {
  const { source, start, end } = statement;
  if (isInList(statement)) return undefined;
  const { parts } = statement.parent!;
  const headerEnd = parts[parts.indexOf(statement) - 1]!.end;
  if (source.commentsIn({ start: headerEnd, end: start }).length > 0) return undefined;
  return replace({ start: headerEnd, end }, [" ", braced(contents)]);
}

/** Whether a name that the block declares stands again in the statements after it. */
function clashesWithRest(statement: Try, file: JavaFile): boolean {
  const scope = statement.closest("Block", "ConstructorBody", "SwitchBlock")!;
  const later = (scope.children as readonly Node[]).flatMap((it): readonly Node[] =>
    it.is("SwitchBlockStatementGroup") ? it.statements : [it],
  );
  const names = new Set(later.filter(({ start }) => start >= statement.end).flatMap((it) => [...namesIn(it)]));
  return statement.body.statements.some((it) => namesDeclaredBy(it, file).some((name) => names.has(name)));
}
