import type { Unknown } from "../semantics/answer.js";
import type { TypeQuestions } from "../semantics/type-questions.js";
import { declaresVariable, isExpression, isStatement, walk, type Node, type Span } from "../syntax/index.js";
import { classNamedBy, meaningInRewrite } from "./classes.js";
import type { Fragment } from "./fragment.js";
import { holeAt, type Hole } from "./holes.js";
import type { Capture } from "./matcher.js";
import { classNameAt, isQualifier, standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import { inBraces, indented, inStatementPlace, type Piece } from "./pieces.js";
import { needsParentheses, wouldFuse } from "./precedence.js";
import { siblingsOf, withComments } from "./statements.js";
import { marginAt } from "./template.js";

/** What filling in a rewrite needs to know about the file. */
export interface Surroundings {
  readonly types: TypeQuestions;
  freshName(preferred: string, at: Node, details: { scope: Span }): string;
}

/** Puts the captures of one match into a rewrite. */
export class Filling {
  obstacle: string | Unknown | undefined;
  private readonly substitutions: (Span & { readonly pieces: readonly Piece[] })[] = [];
  private readonly renamed = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly template: Fragment,
    private readonly file: Surroundings,
  ) {}

  pieces(): Piece[] {
    const { roots, text, start, end } = this.template;
    for (const name of roots.flatMap((root) => root.find("Identifier")).filter(declaresVariable)) this.declare(name);
    for (const root of roots) walk(root, (node) => this.visit(node));
    const pieces: Piece[] = [];
    let copiedTo = start;
    for (const next of this.substitutions.sort((a, b) => a.start - b.start || a.end - b.end)) {
      pieces.push(text.slice(copiedTo, Math.max(copiedTo, next.start)), ...next.pieces);
      copiedTo = next.end;
    }
    return [...pieces, text.slice(copiedTo, end)];
  }

  /** What a node of the rewrite becomes: a hole its capture, and any other itself. */
  nodesFor(node: Node): readonly Node[] {
    const hole = holeAt(node);
    return hole ? this.captureOf(hole).nodes : [node];
  }

  private captureOf({ name }: Hole): Capture {
    return this.site.captures.find(({ hole }) => hole.name === name)!;
  }

  private declare(name: Node): void {
    const { site } = this;
    const isWritten = site.pattern.roots.some((root) =>
      root.find().some((it) => it.text === name.text && declaresVariable(it)),
    );
    if (isWritten) return this.keepModifiers(name);
    if (holeAt(name) || this.renamed.has(name.text)) return;
    const at = site.nodes[0]!;
    const outlivesMatch = this.template.roots.includes(name.parent!.parent!);
    const scope = outlivesMatch
      ? { start: site.start, end: (at.closest("Block", "ConstructorBody", "SwitchBlock") ?? site).end }
      : site;
    this.renamed.set(name.text, this.file.freshName(name.text, at, { scope }));
  }

  /** A variable that is declared anew keeps the `final` and the annotations that the pattern did not mention. */
  private keepModifiers(name: Node): void {
    const declarationOf = (node: Node): Node =>
      node.parent!.is("VariableDeclarator") ? node.parent!.parent! : node.parent!;
    const declaration = declarationOf(name);
    const { text } = this.nodesFor(name)[0]!;
    const modifiers = this.site.extras.find(({ parent }) =>
      parent!.find("Identifier").some((it) => it.text === text && declaresVariable(it) && declarationOf(it) === parent),
    );
    const canTakeThem = declaration.is(
      "LocalVariableDeclaration",
      "FormalParameter",
      "CatchFormalParameter",
      "Resource",
    );
    if (modifiers && canTakeThem && !declaration.child("Modifiers"))
      this.substitute({ start: declaration.start, end: declaration.start }, modifiers, " ");
  }

  private visit(node: Node): boolean {
    const hole = holeAt(node);
    if (hole) this.fill(hole);
    else if (this.renamed.has(node.text) && (standsAsExpression(node) || declaresVariable(node)))
      this.substitute(node, this.renamed.get(node.text)!);
    else return !this.importClass(node);
    return false;
  }

  private importClass(node: Node): boolean {
    const written = classNameAt(node);
    if (written === undefined) return false;
    const meaning = meaningInRewrite(written, this.site.nodes[0]!, this.file.types);
    if (meaning?.unknown) this.obstacle ??= meaning;
    else if (meaning) this.substitute(node, { className: meaning.name });
    return true;
  }

  private fill(hole: Hole): void {
    const { node } = hole;
    const captured = this.nodesFor(node);
    const isRoot = this.template.roots.includes(node);
    const source = this.captureOf(hole);
    if (node.is("ExpressionStatement") && source.hole.node.is("ExpressionStatement"))
      return this.fillStatements(node, source, isRoot);
    if (hole.isRun) return this.fillList(node, captured);
    const whole = captured[0]!;
    const capture = whole.is("ExpressionStatement") ? whole.expression : whole;
    if (isStatement(capture) && !node.parent!.is("LambdaExpression"))
      this.obstacle ??= "the rewrite uses a statement as a value";
    const place = node.kind === "ExpressionStatement" ? node.expression : node;
    if (capture.is("Super") || classNamedBy(capture, this.file.types)?.unknown === false)
      return this.fillQualifier(place, capture);
    const copy = isExpression(capture) ? this.operands([capture]) : capture;
    if (!isRoot && needsParentheses(capture, place)) this.substitute(place, "(", copy, ")");
    else this.substitute(place, wouldFuse(this.template.text.charAt(place.start - 1), capture.text) ? " " : "", copy);
  }

  private operands(nodes: readonly Node[]): Piece {
    let owner = nodes[0]!;
    while (!isStatement(owner) && !this.site.nodes.includes(owner)) owner = owner.parent!;
    return { start: nodes[0]!.start, end: nodes.at(-1)!.end, owner };
  }

  private fillQualifier(place: Node, capture: Node): void {
    const isValue = standsAsExpression(place) && !isQualifier(place);
    if (isValue) this.obstacle ??= `\`${capture.text}\` is no value, and the rewrite uses it as one`;
    this.substitute(place, capture);
  }

  private fillStatements(place: Node, { nodes: statements, block }: Capture, isRoot: boolean): void {
    const inside = block && { start: block.start + 1, end: block.end - 1, block };
    const isBlank = statements.length === 0 && !(block && block.source.commentsIn(block).length > 0);
    const pieces = isBlank ? [] : [inside ?? withComments(statements, this.site)];
    const isInList = isRoot || siblingsOf(place);
    if (isInList && pieces.length === 0) return this.substitute(this.lineOf(place));
    // An arm that was a block stays one.
    const isBare = statements.length === 1 && !siblingsOf(statements[0]!);
    const fitted = isInList ? pieces : isBare ? inStatementPlace(statements, statements, place) : inBraces(pieces);
    this.substitute(place, ...indented(fitted, marginAt(place)));
  }

  private lineOf(statement: Node): Span {
    const { text, start, end } = this.template;
    const lineStart = text.lastIndexOf("\n", statement.start);
    if (lineStart >= start) return { start: lineStart, end: statement.end };
    return { start: statement.start, end: Math.min(text.indexOf("\n", statement.end) + 1, end) };
  }

  private fillList(place: Node, elements: readonly Node[]): void {
    if (elements.length > 0) return this.substitute(place, this.operands(elements));
    // An empty run takes a comma with it: the one before it, unless nothing stands there.
    const list: readonly Node[] = place.parent!.children;
    const index = list.indexOf(place);
    const isFirst = list.slice(0, index).every((it) => this.nodesFor(it).length === 0);
    if (isFirst) this.substitute({ start: place.start, end: list[index + 1]?.start ?? place.end });
    else this.substitute({ start: list[index - 1]!.end, end: place.end });
  }

  private substitute({ start, end }: Span, ...pieces: Piece[]): void {
    this.substitutions.push({ start, end, pieces });
  }
}
