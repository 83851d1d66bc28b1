import { lostComment } from "../edits/comment-ledger.js";
import { FileStyle } from "../edits/file-style.js";
import { overflowSplices } from "../edits/overflow.js";
import { reprint } from "../edits/reprint.js";
import { applySplices } from "../edits/splice.js";
import { checkSyntax, JavaSyntaxError, LineMap, Outline, parse } from "../syntax/index.js";
import { strictSyntaxError } from "../syntax/strict-check.js";
import type { FileError, FileResult, RewriteRequest } from "./file-result.js";
import { FixLoop, resultsByTransform } from "./fix-loop.js";
import { saysItIsGenerated } from "./generated-file.js";
import { relevanceIn } from "./mentions.js";
import { nextStage } from "./next-stage.js";
import { TransformFault } from "./transform-fault.js";

/** One file in; its new text and its findings out. Whatever goes wrong leaves the text as it was. */
export async function rewriteFile(request: RewriteRequest): Promise<FileResult> {
  try {
    return await rewrite(request);
  } catch (error) {
    return { output: request.text, findings: [], error: describe(error, request.text) };
  }
}

async function rewrite(request: RewriteRequest): Promise<FileResult> {
  const { text, outline = new Outline(text), exhaustive = false } = request;
  const transforms = request.transforms.filter(({ transform }) => (transform.since ?? 0) <= request.target);
  if (!request.includeGenerated && saysItIsGenerated(outline)) return { output: text, findings: [], generated: true };
  const relevance = relevanceIn(outline, transforms, exhaustive);
  if (relevance.inFile.length === 0 && !exhaustive && !outline.fault) return { output: text, findings: [] };

  await nextStage();
  const original = parse(outline, (body) => exhaustive || relevance.inBodies.has(body.start));
  const style = new FileStyle(outline.code, request.layout);
  const loop = new FixLoop({ ...request, transforms }, original, relevance, style);
  await loop.run();
  const findings = loop.log.findings();
  if (loop.source.text === text) return { output: text, findings };
  await checkOwnTransforms(loop);
  const output = request.prettier
    ? await reprinted(loop.source.outline, request.prettier)
    : applySplices(loop.source.text, await overflowSplices(loop.source, original, loop.provenance, style));
  return { output, findings };
}

/** The main grammar lets much pass that is not Java, so what users' transforms write gets a second opinion. */
async function checkOwnTransforms({ passes, source, original }: FixLoop): Promise<void> {
  const own = passes.flatMap(({ landing }) => landing.fixes).find(({ candidate }) => candidate.active.loadedFrom);
  const error = own && (await strictSyntaxError(source.text));
  if (!error || (await strictSyntaxError(original.text))) return;
  for (const pass of passes)
    for (const [active, text] of resultsByTransform(pass)) {
      const ownError = await strictSyntaxError(text);
      if (ownError) throw new TransformFault(active, `produced invalid Java: ${ownError.message}`);
    }
  throw new TransformFault(own.candidate.active, `produced invalid Java: ${error.message}`);
}

async function reprinted(outline: Outline, options: Readonly<Record<string, unknown>>): Promise<string> {
  try {
    const result = new Outline(await reprint(outline.text, { endOfLine: "auto", ...options }));
    checkSyntax(result);
    const lost = lostComment(outline, result);
    if (lost) throw new Error(`it loses the comment ${lost}`);
    return result.text;
  } catch (error) {
    const cause = (error as Error).message.split("\n", 1)[0]!;
    throw new Error(`Prettier cannot reprint this file (${cause}); --format keep does without it`, { cause: error });
  }
}

function describe(error: unknown, text: string): FileError {
  if (error instanceof JavaSyntaxError) return { message: error.message, line: error.line, column: error.column };
  if (!(error instanceof TransformFault)) return { message: (error as Error).message };
  const position = error.offset === undefined ? {} : new LineMap(text).positionOf(error.offset);
  return { message: error.message, transform: error.transform, ...position };
}
