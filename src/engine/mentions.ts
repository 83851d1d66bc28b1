import { lastIndexAtMost, type Body, type Outline } from "../syntax/index.js";
import type { ActiveTransform } from "./file-result.js";
import { searchesFor } from "./mention-search.js";

/** Which transforms have to look at which parts of a file. */
export interface Relevance {
  /** For the declarations outside all bodies. */
  readonly inFile: readonly ActiveTransform[];
  /** By the start of each body that any has to look at. */
  readonly inBodies: ReadonlyMap<number, readonly ActiveTransform[]>;
}

/** Searches the text for each transform's `mentions`, unless `exhaustive` says that all look everywhere. */
export function relevanceIn(outline: Outline, transforms: readonly ActiveTransform[], exhaustive: boolean): Relevance {
  const { bodies } = outline;
  const codeStarts = bodies.map(({ codeStart }) => codeStart);
  const inBodies = new Map<number, ActiveTransform[]>();
  const inFile = transforms.filter((active) => {
    const note = (body: Body): void => {
      const known = inBodies.get(body.start);
      if (!known) inBodies.set(body.start, [active]);
      else if (known.at(-1) !== active) known.push(active);
    };
    const mentions = exhaustive ? undefined : active.transform.mentions;
    if (!mentions) bodies.forEach(note);
    let isMentioned = !mentions;
    for (const search of mentions ? searchesFor(mentions) : [])
      for (let found = search(outline.code, 0); found;) {
        isMentioned = true;
        const { start, end } = found;
        // A match may begin in a method's header and end in its body.
        let index = lastIndexAtMost(codeStarts, Math.max(start, end - 1));
        const last = bodies[index];
        for (; index >= 0 && bodies[index]!.codeEnd > start; index--) note(bodies[index]!);
        found = search(outline.code, last && last.codeStart <= start ? Math.max(last.codeEnd, start + 1) : start + 1);
      }
    return isMentioned;
  });
  return { inFile, inBodies };
}

/** For a later pass: the declarations, and those bodies in which a transform's `mentions` stand or its fix waits. */
export function relevanceAfterPass(
  outline: Outline,
  transforms: readonly ActiveTransform[],
  isChanged: (body: Body) => boolean,
  isForAll: (body: Body) => boolean,
): Relevance {
  const mentionedIn = (body: Body, index: number): ActiveTransform[] => {
    // A match may begin in a method's header.
    const code = outline.codeBetween(outline.bodies[index - 1]?.end ?? 0, body.end);
    return transforms.filter(
      ({ transform: { mentions } }) => !mentions || searchesFor(mentions).some((search) => search(code, 0)),
    );
  };
  const inBodies = new Map<number, readonly ActiveTransform[]>();
  outline.bodies.forEach((body, index) => {
    if (isChanged(body)) inBodies.set(body.start, isForAll(body) ? transforms : mentionedIn(body, index));
  });
  return { inFile: transforms, inBodies };
}
