import { Tag } from "./flat-tree.js";
import { Field, Kind } from "./generated/codes.js";
import { MEMBERS } from "./generated/shapes.js";
import { KIND_NAMES, kindSet, type KindSet } from "./kind-sets.js";
import type { TreeNode } from "./tree-node.js";

/** How a typed member is found among a node's parts: by the grammar's field, or else by kind. */
export interface MemberRule {
  readonly field?: string;
  readonly kinds?: readonly string[];
  readonly many?: boolean;
}

interface CompiledRule {
  readonly field: Field;
  readonly kinds: KindSet;
  readonly many: boolean;
}

/** Adds a getter for each typed member, such as `left`. On a node whose kind lacks it, it gives undefined. */
export function defineMembers(prototype: TreeNode): void {
  const rulesByName = new Map<string, (CompiledRule | undefined)[]>();
  const anyKind = kindSet(KIND_NAMES);
  for (const [kind, members] of Object.entries(MEMBERS))
    for (const [name, { field = "None", kinds, many = false }] of Object.entries(members)) {
      if (!rulesByName.has(name)) rulesByName.set(name, new Array<undefined>(KIND_NAMES.length).fill(undefined));
      rulesByName.get(name)![Kind[kind as keyof typeof Kind]] = {
        field: Field[field as keyof typeof Field],
        kinds: kinds ? kindSet(kinds) : anyKind,
        many,
      };
    }
  for (const [name, rules] of rulesByName) Object.defineProperty(prototype, name, { get: memberGetter(rules) });
}

function memberGetter(rules: readonly (CompiledRule | undefined)[]): (this: TreeNode) => unknown {
  return function (this: TreeNode) {
    const rule = rules[this.tag & Tag.KindMask];
    if (rule === undefined) return undefined;
    const { field, kinds, many } = rule;
    if (field === Field.operator) return this.ownOperator();
    const { children } = this;
    const all = many ? ([] as TreeNode[]) : undefined;
    for (let i = 0; i < children.length; i++) {
      const child = children[i]!;
      if (((child.tag >> Tag.FieldShift) & 0xff) !== field || !kinds[child.tag & Tag.KindMask]) continue;
      if (!all) return child;
      all.push(child);
    }
    return all;
  };
}
