import type { CallNode, JavaFile } from "javalift";

/**
 * A test for calls of some methods, which are listed by class and parted by spaces. The name is compared first, so that
 * most calls need not be resolved.
 */
export function callsAnyOf(methods: Readonly<Record<string, string>>): (call: CallNode, file: JavaFile) => boolean {
  const signaturesByName = new Map<string, string[]>();
  for (const [owner, list] of Object.entries(methods))
    for (const method of list.split(/\s+/)) {
      const name = method.split("(")[0]!;
      signaturesByName.set(name, [...(signaturesByName.get(name) ?? []), `${owner}#${method}`]);
    }
  return (call, { types }) => {
    const signatures = signaturesByName.get(call.kind === "MethodInvocation" ? call.name.text : "<init>");
    return signatures?.some((signature) => types.calls(call, signature).yes) ?? false;
  };
}
