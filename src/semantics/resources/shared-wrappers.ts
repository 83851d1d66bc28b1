// Closing a wrapper of two streams, such as a `SequenceInputStream`, closes both.
import type { Node } from "../../syntax/index.js";
import { loopAround } from "../flow/surroundings.js";
import type { Fate } from "./fate.js";

/** Says so if one of a resource's wrappers also holds another of the body's resources that is needed without it. */
export function doubtAboutSharedWrapper(own: readonly Fate[], all: readonly (readonly Fate[])[]): string | undefined {
  const wrappers = own.flatMap((fate) => fate.wrappers);
  if (wrappers.length === 0) return undefined;
  const mentions = new Set(own.map(({ mention }) => mention));
  const isNeeded = (other: readonly Fate[]): boolean => {
    // Resources that take turns in one variable get to a wrapper by the same mention, and never lie in it together.
    const apart = other.filter(({ mention }) => !mentions.has(mention));
    const shared = apart.flatMap((fate) => fate.wrappers).find((wrapper) => wrappers.includes(wrapper));
    return shared !== undefined && outlasts(apart, shared);
  };
  return all.some(isNeeded) ? "its wrapper would also close another resource, which is still needed" : undefined;
}

/** The first of the fates is that of the opening. */
function outlasts(fates: readonly Fate[], wrapper: Node): boolean {
  const loop = loopAround(wrapper);
  if (loop && !loop.contains(fates[0]!.mention)) return true;
  return fates.some(({ end, mention }) => end === "kept" || (end !== "closed" && mention.start >= wrapper.end));
}
