import { defineTransform, fix, replace, skip, unsafe, withoutParentheses } from "javalift";
import type { Expression, JavaFile, Node } from "javalift";
import { customListMethod } from "../shared/list-methods.js";
import { looksAlike, meansTheSame } from "../shared/same-value.js";
import { statementsAfter } from "../shared/statement-order.js";
import { isProvenNonEmpty, sizeReceiver } from "./non-empty.js";

type Call = Node<"MethodInvocation">;

export default defineTransform({
  id: "sequenced-collections",
  summary: "Reach the ends of a list with `getFirst()`, `removeLast()` and their like.",
  since: 21,
  mentions: [/\b(?:get|remove)\s*\([\s(]*0\s*\)/, /\bsize\s*\(\s*\)[\s)]*-\s*1\s*\)/],
  visit: {
    MethodInvocation(call, file) {
      const [list, index] = operandsOf(call) ?? [];
      if (!list || !index) return;
      const isFirst = index.text === "0";
      if (!isFirst && !isLastIndex(index, list, file)) return;
      const verb = call.name.text;
      const name = `${verb}${isFirst ? "First" : "Last"}`;

      const isList = file.types.of(list).isSubtypeOf("java.util.List");
      if (isList.unknown) return skip(isList);
      if (isList.no || !file.types.calls(call, `java.util.List#${verb}(int)`).yes) return;
      // `getFirst()` asks `isEmpty()` and `size()` first, and a list's own may lead back here.
      if (call.closest("MethodDeclaration")?.name.text === name || withoutParentheses(list).kind === "This")
        return skip(`\`${name}()\` could end up calling itself`);
      const methods = file.types.methodsOf(file.types.of(list), name);
      if ("unknown" in methods) return skip(methods);
      if (methods.length === 0) return skip(`the \`java.util.List\` among these sources has no \`${name}()\``);
      const custom = customListMethod(list, name, file);
      if (custom) return skip(custom);
      if (narrowsResult(call, file)) return skip(`this \`${verb}\` has a narrower return type than \`${name}()\``);
      if (isFirst && isReadByPosition(call, list)) return skip(`\`${verb}(0)\` reads better beside \`${verb}(1)\``);

      const change = isFirst ? undefined : file.effects.changeOfValue(list, { within: index, counts: () => false });
      if (change?.certain) return skip(change.reason);
      const edit = replace({ start: call.name.start, end: call.end }, `${name}()`);
      if (change) return unsafe(`${change.reason}, and would be evaluated only once`, edit);
      if (isProvenNonEmpty(list, call, file)) return fix(edit);
      // With no code to count, what remains is a doubt about the list itself: its class, or other threads.
      const doubt = file.effects.changeOfElements(list, { within: call, counts: () => false });
      if (doubt) return unsafe(`${doubt.reason}, so \`${name}()\` may answer or fail differently`, edit);
      return unsafe(
        `if \`${list.text}\` is empty, \`${name}()\` throws NoSuchElementException, not IndexOutOfBoundsException`,
        edit,
      );
    },
  },
});

function operandsOf(call: Call): [Expression, Expression] | undefined {
  if (!/^(get|remove)$/.test(call.name.text) || !call.object || call.child("Super", "TypeArguments")) return undefined;
  const [index, ...others] = call.arguments.children;
  return index && others.length === 0 ? [call.object as Expression, withoutParentheses(index)] : undefined;
}

function isLastIndex(index: Expression, list: Expression, file: JavaFile): boolean {
  if (index.kind !== "BinaryExpression" || index.operator !== "-" || index.right.text !== "1") return false;
  const measured = sizeReceiver(index.left, "size");
  return measured !== undefined && meansTheSame(measured, list, file);
}

/** An override may return a subtype of the list's element type (JLS 8.4.8.3). */
function narrowsResult(node: Call, { types }: JavaFile): boolean {
  const call = types.call(node);
  if (call.unknown) return true;
  const { owner, returnType } = call.method;
  const list = owner.supertypes
    .map((type) => type.asSupertype("java.util.List"))
    .find((type) => type?.unknown === false);
  if (list?.unknown !== false) return owner.origin !== "jdk";
  return !returnType.isSameAs(list.typeArguments[0] ?? "java.lang.Object").yes;
}

function isReadByPosition(call: Call, list: Expression): boolean {
  const statement = call.closest("ExpressionStatement", "LocalVariableDeclaration", "ReturnStatement", "IfStatement");
  if (!statement) return false;
  const nearby =
    statement.kind === "IfStatement" ? [statement.condition] : [statement, ...statementsAfter(statement).slice(0, 1)];
  return nearby
    .flatMap((code) => code.find("MethodInvocation"))
    .filter(({ name }) => name.text === call.name.text)
    .map(operandsOf)
    .some((operands) => operands?.[1].text === "1" && looksAlike(operands[0], list));
}
