import { replace, walk, type Edit, type JavaFile, type Node } from "javalift";
import { enclosingMember } from "../shared/enclosing-member.js";
import { LOCAL_CLASSES } from "../shared/local-declarations.js";
import type { Candidate, Refusal } from "./candidate.js";

/** JLS 6.4: unlike a method, a lambda cannot declare a name that a local around it already has. */
export function renamesFor(candidate: Candidate, file: JavaFile): Edit[] | Refusal {
  const { creation, method } = candidate;
  const member = enclosingMember(creation);
  // A compact constructor's parameters stand in the header of its record.
  const scope = member.kind === "CompactConstructorDeclaration" ? member.closest("RecordDeclaration")! : member;
  const edits: Edit[] = [];
  for (const node of ownNodes(method)) {
    const clash = clashOfLabelOrClass(node, creation, member, file);
    if (clash) return { objection: clash };
    if (node.kind !== "Identifier" || !mayDeclare(node)) continue;
    const outer = file.types.lookUpVariable(node.text, creation);
    const clashes = outer && !outer.unknown && !outer.owner && scope.contains(outer.declaration ?? scope);
    const variable = clashes ? file.types.variable(node) : undefined;
    if (!variable || variable.unknown || variable.declaration !== node) continue;

    const name = file.freshName(node.text, creation, { scope: creation });
    const uses = file.flow.uses(variable).map((use) => use.node);
    // In a class inside the body, either name may also be that of an inherited field.
    const isInDoubt = (use: Node): boolean =>
      use.closest("ClassBody") !== creation.body &&
      (file.types.variable(use) !== variable || file.types.lookUpVariable(name, use) !== undefined);
    if (uses.some(isInDoubt))
      return { objection: `\`${node.text}\` clashes with a local and cannot safely be renamed` };
    edits.push(...[node, ...uses].map((use) => replace(use, name)));
  }
  return edits;
}

/** The nodes of a method, less those in the bodies of its classes, where names may be declared anew. */
function ownNodes(method: Node): Node[] {
  const nodes: Node[] = [];
  walk(method, (node) => {
    nodes.push(node);
    return !node.is("ClassBody", "RecordDeclaration", "EnumDeclaration", "InterfaceDeclaration");
  });
  return nodes;
}

function mayDeclare({ parent }: Node): boolean {
  return !parent!.is("ArgumentList", "MethodInvocation", "FieldAccess", "BinaryExpression", "MethodDeclaration");
}

function clashOfLabelOrClass(node: Node, creation: Node, member: Node, { types }: JavaFile): string | undefined {
  if (node.kind === "LabeledStatement") {
    for (
      let outer = creation.closest("LabeledStatement");
      outer && member.contains(outer);
      outer = outer.closest("LabeledStatement")
    )
      if (outer.label.text === node.label.text) return `the label \`${node.label.text}\` is already in use around it`;
  } else if (node.is(...LOCAL_CLASSES)) {
    const outer = types.lookUpType(node.name.text, creation);
    // Only a local class has a canonical name without a package or an outer class.
    if (outer?.kind === "class" && outer.name === node.name.text)
      return `the class \`${node.name.text}\` has the name of one that is declared around it`;
  }
  return undefined;
}
