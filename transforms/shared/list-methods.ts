import type { Expression, JavaFile, JavaType, MethodSymbol, Node, Source } from "javalift";
import { simpleClassName } from "./class-names.js";

/** Their methods are written in terms of `get`, `remove` and `size`, whoever overrides those. */
const BUILT_ON_GET = /^java\.util\.(Abstract)?List$/;
const DECLARES_LIST =
  /\b(extends|implements)\b[^{;]*(List|Vector|Stack)\b|\bnew\s[\w.]*(List|Vector|Stack)\b[^;{]*\)\s*\{/;

/**
 * Says so if the list's class, as far as this file shows, has its own `get`, `size` or `replacement`, so that
 * `replacement` need not do what `get` does. For `removeFirst` and `removeLast`, `remove` takes the
 * place of `get`.
 */
export function customListMethod(list: Expression, replacement: string, file: JavaFile): string | undefined {
  const names = [replacement, replacement.startsWith("remove") ? "remove" : "get", "size"];
  const bypassesGet = (type: JavaType): boolean =>
    !methodsOf(type, replacement, file).every(({ owner }) => BUILT_ON_GET.test(owner.name));
  const type = file.types.of(list);
  const created = createdAs(list, file);
  const declared = [type, ...(created ? [created] : [])]
    .filter(bypassesGet)
    .flatMap((it) => names.flatMap((name) => methodsOf(it, name, file)));
  const nearby =
    created || type.unknown
      ? []
      : methodsInFile(names, file).filter(({ name, owner }) =>
          owner.supertypes.some((it) => it.isSubtypeOf(type.name).yes && (name === replacement || bypassesGet(it))),
        );
  const own = [...declared, ...nearby].find(({ owner }) => !owner.name.startsWith("java."));
  if (!own) return undefined;
  return `${own.owner.name ? `\`${simpleClassName(own.owner)}\`` : "an anonymous list"} has its own \`${own.name}()\``;
}

/** The class that the list's variable is initialized with. */
function createdAs(list: Expression, { types }: JavaFile): JavaType | undefined {
  const variable = types.variable(list);
  const declarator = variable?.unknown === false ? variable.declaration?.parent : undefined;
  const value = declarator?.kind === "VariableDeclarator" ? declarator.value : undefined;
  return value?.kind === "ObjectCreationExpression" ? types.of(value) : undefined;
}

function possibleListMethods({ text, root }: Source): Node<"MethodDeclaration">[] {
  return DECLARES_LIST.test(text) ? root.find("MethodDeclaration") : [];
}

function methodsInFile(names: readonly string[], { source, types }: JavaFile): MethodSymbol[] {
  const declarations = source.derived(possibleListMethods).filter(({ name }) => names.includes(name.text));
  return declarations.flatMap((declaration) => {
    const method = types.declared(declaration);
    return method && "owner" in method && hasListSignature(method) ? [method] : [];
  });
}

function methodsOf(type: JavaType, name: string, { types }: JavaFile): readonly MethodSymbol[] {
  const methods = types.methodsOf(type, name);
  return "unknown" in methods ? [] : methods.filter(hasListSignature);
}

function hasListSignature({ name, parameterTypes }: MethodSymbol): boolean {
  return parameterTypes.map(String).join() === (name === "get" || name === "remove" ? "int" : "");
}
