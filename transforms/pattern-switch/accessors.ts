import type { ClassSymbol, JavaFile, MethodSymbol } from "javalift";
import type { Shape } from "./dominance.js";

/** A chain calls a record's accessors anew for each pattern, where a switch may call them once for several. */
export function accessorRisk(shapes: readonly Shape[], file: JavaFile): string | undefined {
  const records = shapes.flatMap((shape) => [...new Set(recordsIn(shape))]);
  for (const record of new Set(records.filter((it, index) => records.indexOf(it) < index))) {
    const components = record.fields.filter((field) => !field.hasModifier("static")).map(({ name }) => name);
    const accessors = record.methods.filter((it) => it.parameterTypes.length === 0 && components.includes(it.name));
    const own = record.origin === "source" ? accessors.find((it) => !isPlain(it, file)) : accessors[0];
    if (own) return `\`${own.name}()\` may do more than return its component, and a switch may call it less often`;
  }
  return undefined;
}

function recordsIn({ type, components }: Shape): ClassSymbol[] {
  const record = components && type && !type.unknown ? type.declaration : undefined;
  return record ? [record, ...components!.flatMap(recordsIn)] : [];
}

/** An accessor that is not written out is plain. */
function isPlain(accessor: MethodSymbol, { types }: JavaFile): boolean {
  const body = types.sourceOf(accessor)?.body;
  const first = body?.statements[0];
  return (
    !body || (first?.kind === "ReturnStatement" && first.expression?.text.replace(/^this\./, "") === accessor.name)
  );
}
