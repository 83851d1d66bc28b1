import { kindSet, type KindSet, type Node } from "../syntax/index.js";
import type { ActiveTransform } from "./file-result.js";
import type { JavaFile } from "./java-file.js";
import type { Transform } from "./transform.js";

export type Handler = (node: Node, file: JavaFile) => unknown;

/** The handlers of a list of transforms. */
export interface Handlers {
  readonly kinds: KindSet;
  readonly kindsWithBlocks: KindSet;
  /** Each with the position of its transform in the list. */
  readonly byKind: ReadonlyMap<string, readonly { readonly position: number; readonly handler: Handler }[]>;
}

/** Each body has its own list of transforms, but few lists differ. They are kept in a tree of their beginnings. */
interface Branch {
  handlers?: Handlers;
  readonly longer: WeakMap<Transform, Branch>;
}

const known: Branch = { longer: new WeakMap() };

export function handlersOf(transforms: readonly ActiveTransform[]): Handlers {
  let branch = known;
  for (const { transform } of transforms) {
    if (!branch.longer.has(transform)) branch.longer.set(transform, { longer: new WeakMap() });
    branch = branch.longer.get(transform)!;
  }
  return (branch.handlers ??= collectHandlers(transforms));
}

function collectHandlers(transforms: readonly ActiveTransform[]): Handlers {
  const byKind = new Map<string, { position: number; handler: Handler }[]>();
  transforms.forEach(({ transform }, position) => {
    for (const [kind, handler] of Object.entries(transform.visit))
      byKind.set(kind, [...(byKind.get(kind) ?? []), { position, handler: handler as Handler }]);
  });
  const names = [...byKind.keys()];
  return { byKind, kinds: kindSet(names), kindsWithBlocks: kindSet([...names, "Block", "ConstructorBody"]) };
}
