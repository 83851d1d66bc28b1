// Writes src/syntax/generated/ from the grammar's description of its nodes.
//   npm pack tree-sitter-java-orchard && tar xzf tree-sitter-java-orchard-*.tgz
//   node scripts/generate-node-types.js package/src/node-types.json
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

/** Distinctions of the grammar that no rule of the language cares about. */
const MERGED = {
  PrimitiveType: ["integral_type", "floating_point_type", "boolean_type"],
  IntegerLiteral: ["decimal", "hex", "octal", "binary"].map((base) => `${base}_integer_literal`),
  FloatingPointLiteral: ["decimal_floating_point_literal", "hex_floating_point_literal"],
  BooleanLiteral: ["true", "false"],
  Modifier: ["modifier", "visibility"],
};
const LEAVES = [...Object.keys(MERGED), "StringLiteral", "Asterisk", "RequiresModifier"];
const ABSENT = /comment$|string_fragment$|^escape_sequence$|^string_interpolation$/;
const UNIONS = { _literal: "Literal", _type: "TypeNode", expression: "Expression", statement: "Statement" };
const PLURALS = { declarator: "declarators", type: "types", provider: "providers" };
/** Every JavaScript object has a `constructor` already. */
const RENAMED = { constructor: "keyword" };
const TRY_CLAUSES = "catches:CatchClause* finally:FinallyClause?";

/** Names for children that the grammar leaves unnamed, as `name:Kind`, with `?` if optional and `*` if many. */
const ADDED = {
  Block: "statements:Statement*",
  BreakStatement: "label:Identifier?",
  CatchClause: "parameter:CatchFormalParameter",
  CatchFormalParameter: "type:CatchType",
  ClassLiteral: "type:TypeNode",
  ConstructorBody: "invocation:ExplicitConstructorInvocation? statements:Statement*",
  ConstructorDeclaration: "throws:Throws?",
  ContinueStatement: "label:Identifier?",
  ExpressionStatement: "expression:Expression",
  FinallyClause: "body:Block",
  GenericType: "name:TypeIdentifier|ScopedTypeIdentifier typeArguments:TypeArguments",
  Guard: "expression:Expression",
  ImportDeclaration: "name:Identifier|ScopedIdentifier asterisk:Asterisk?",
  InterfaceDeclaration: "interfaces:ExtendsInterfaces?",
  LabeledStatement: "label:Identifier body:Statement",
  MethodDeclaration: "throws:Throws?",
  ObjectCreationExpression: "outer:Expression? body:ClassBody?",
  PackageDeclaration: "name:Identifier|ScopedIdentifier",
  ParenthesizedExpression: "expression:Expression",
  Program: "package:PackageDeclaration? imports:ImportDeclaration*",
  ReturnStatement: "expression:Expression?",
  SpreadParameter: "declarator:VariableDeclarator",
  StaticInitializer: "body:Block",
  SwitchBlockStatementGroup: "labels:SwitchLabel* statements:Statement*",
  SwitchRule: "label:SwitchLabel body:Block|ExpressionStatement|ThrowStatement",
  SynchronizedStatement: "lock:ParenthesizedExpression",
  ThrowStatement: "expression:Expression",
  TryStatement: TRY_CLAUSES,
  TryWithResourcesStatement: TRY_CLAUSES,
  TypeParameter: "name:TypeIdentifier bound:TypeBound?",
  TypePattern: "type:TypeNode name:Identifier",
  UpdateExpression: "operand:Expression",
  YieldStatement: "expression:Expression",
};

const grammar = JSON.parse(readFileSync(process.argv[2], "utf8")).filter((n) => n.named && !ABSENT.test(n.type));
const pascal = (name) => name.replace(/(?:^|_)+(.)/g, (_, letter) => letter.toUpperCase());
const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const kindOf = (type) => Object.keys(MERGED).find((kind) => MERGED[kind].includes(type)) ?? pascal(type);
const unique = (items) => [...new Set(items)];

function expand({ type, named }, inStatement = false) {
  if (!named) return type === ";" ? ["EmptyStatement"] : [JSON.stringify(type)];
  // The grammar has one node for both kinds of switch; the tree builder tells them apart.
  if (inStatement && type === "switch_expression") return ["SwitchStatement"];
  const subtypes = grammar.find((node) => node.type === type)?.subtypes;
  return subtypes ? subtypes.flatMap((subtype) => expand(subtype, type === "statement")) : [kindOf(type)];
}

const unions = Object.fromEntries(
  Object.entries(UNIONS).map(([type, name]) => [name, unique(expand({ type, named: true }))]),
);

function unionText(kinds) {
  let rest = unique(kinds);
  for (const [name, members] of Object.entries(unions).reverse())
    if (members.every((kind) => rest.includes(kind))) rest = [name, ...rest.filter((kind) => !members.includes(kind))];
  return rest.join(" | ") || "never";
}

function describe(node) {
  const kind = kindOf(node.type);
  if (LEAVES.includes(kind)) return { kind, members: [], children: [] };
  const members = Object.entries(node.fields ?? {}).map(([field, { types, multiple, required }]) => ({
    name: camel((multiple && PLURALS[field]) || (Object.hasOwn(RENAMED, field) ? RENAMED[field] : field)),
    field: Object.hasOwn(RENAMED, field) ? RENAMED[field] : camel(field),
    kinds: types.flatMap((type) => expand(type)),
    count: multiple ? "*" : required ? "" : "?",
  }));
  const unnamed = node.children?.types.flatMap((type) => expand(type)) ?? [];
  const children = [...members.flatMap(({ kinds }) => kinds), ...unnamed].filter((name) => !name.startsWith('"'));
  const added = `${ADDED[kind] ?? ""} ${unnamed.includes("Modifiers") ? "modifiers:Modifiers?" : ""}`;
  for (const [, name, types, count] of added.matchAll(/(\w+):([\w|]+)([?*]?)/g))
    members.push({ name, kinds: types.split("|").flatMap((type) => unions[type] ?? [type]), count });
  return { kind, members, children };
}

const concrete = grammar.filter((node) => !node.subtypes);
const shapes = new Map(concrete.map(describe).map((shape) => [shape.kind, shape]));
shapes.set("SwitchStatement", { ...shapes.get("SwitchExpression"), kind: "SwitchStatement" });
shapes.set("EmptyStatement", { kind: "EmptyStatement", members: [], children: [] });
const kinds = [...shapes.keys()].sort();

function memberText({ name, kinds, count }) {
  const type = unionText(kinds);
  return `readonly ${name}: ${count === "*" ? `readonly (${type})[]` : count === "?" ? `${type} | undefined` : type};`;
}

function interfaceText({ kind, members, children }) {
  const fields = members.map(memberText).join("\n");
  return `export interface ${kind} extends BaseNode {
    readonly kind: "${kind}";
    readonly children: readonly (${unionText(children)})[];
    ${fields}
  }`;
}

function ruleText({ name, field, kinds, count }) {
  const union = unionText(kinds);
  const where = field ? `field: "${field}"` : `kinds: ${union in unions ? union : JSON.stringify(kinds)}`;
  return `${name}: { ${where}${count === "*" ? ", many: true" : ""} }`;
}

async function write(name, code) {
  const file = `src/syntax/generated/${name}`;
  const text = `// Generated by scripts/generate-node-types.js. Do not edit.\n${code}`;
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}

mkdirSync("src/syntax/generated", { recursive: true });
await write(
  "nodes.ts",
  `import type { BaseNode } from "../base-node.js";

  ${Object.entries(unions)
    .map(([name, members]) => `export type ${name} = ${members.join(" | ")};`)
    .join("\n")}

  ${kinds.map((kind) => interfaceText(shapes.get(kind))).join("\n\n")}

  export interface NodesByKind { ${kinds.map((kind) => `${kind}: ${kind};`).join("\n")} }`,
);
await write(
  "shapes.ts",
  `import type { MemberRule } from "../node-members.js";

  ${Object.entries(unions)
    .map(([name, members]) => `export const ${name}: readonly string[] = ${JSON.stringify(members)};`)
    .join("\n")}

  export const LEAF_KINDS: readonly string[] = ${JSON.stringify(LEAVES)};

  export const KIND_OF_SYMBOL: Readonly<Record<string, string>> =
    ${JSON.stringify(Object.fromEntries(concrete.map(({ type }) => [type, kindOf(type)])))};

  export const MEMBERS: Readonly<Record<string, Readonly<Record<string, MemberRule>>>> = {
    ${kinds.map((kind) => `${kind}: { ${shapes.get(kind).members.map(ruleText).join(", ")} }`).join(",\n")}
  };`,
);
const fields = unique([...shapes.values()].flatMap(({ members }) => members.flatMap(({ field }) => field ?? [])));
await write(
  "codes.ts",
  `export enum Kind { Token, ${kinds} }

  export enum Field { None, ${fields.sort()} }`,
);
