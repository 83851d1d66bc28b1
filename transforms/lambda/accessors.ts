import { walk, type ClassSymbol, type JavaFile, type MethodSymbol, type Node, type VariableSymbol } from "javalift";
import { classesAround } from "../shared/class-access.js";
import { isSimpleName } from "../shared/simple-names.js";

/** From here on, nested classes reach each other's private members directly (JVMS 5.4.4). */
const NESTMATES_SINCE = 11;

type Member = MethodSymbol | VariableSymbol;

/** A use of a member for which javac adds a method such as `access$000`, or a constructor, to another class. */
export interface Access {
  readonly node: Node;
  readonly member: Member;
  /** The class that gets the accessor. */
  readonly holder: ClassSymbol;
}

const accessesByCode = (): Map<Node, readonly Access[]> => new Map();

/** Kept, as each anonymous class of a file may ask about the whole top-level class. */
export function accessesIn(code: Node, file: JavaFile): readonly Access[] {
  const known = file.source.derived(accessesByCode);
  if (!known.has(code)) known.set(code, findAccesses(code, file));
  return known.get(code)!;
}

function findAccesses(code: Node, file: JavaFile): Access[] {
  const accesses: Access[] = [];
  walk(code, (node) => {
    for (const member of membersUsedBy(node, file)) {
      const holder = holderOfAccessor(member, node, file);
      if (holder) accesses.push({ node, member, holder });
    }
    return true;
  });
  return accesses;
}

function membersUsedBy(node: Node, file: JavaFile): readonly Member[] {
  const { types } = file;
  switch (node.kind) {
    case "MethodInvocation":
    case "ObjectCreationExpression":
    case "ExplicitConstructorInvocation": {
      const call = types.call(node);
      if (!call.unknown) return [call.method];
      return methodsAround(node.kind === "MethodInvocation" ? node.name.text : undefined, node, file);
    }
    case "MethodReference":
      return methodsAround(node.text.endsWith("new") ? "<init>" : node.children.at(-1)!.text, node, file);
    case "Identifier":
    case "FieldAccess": {
      const field = node.kind === "FieldAccess" || isSimpleName(node) ? types.variable(node) : undefined;
      if (!field || field.unknown || !field.owner || field.declaration === node) return [];
      // A constant is copied to where it is used.
      return types.constant(node)?.unknown === false ? [] : [field];
    }
    default:
      return [];
  }
}

/** What a name may mean where no call tells. */
function methodsAround(name: string | undefined, at: Node, file: JavaFile): MethodSymbol[] {
  if (name === undefined) return [];
  return classesAround(at, file).flatMap(({ methods, supertypes }) => {
    const inherited = supertypes
      .map((type) => (name === "<init>" ? [] : file.types.methodsOf(type, name)))
      .flatMap((found) => ("unknown" in found ? [] : found.filter((method) => !method.hasModifier("private"))));
    return [...methods.filter((method) => method.name === name), ...inherited];
  });
}

function holderOfAccessor(member: Member, use: Node, file: JavaFile): ClassSymbol | undefined {
  const owner = member.owner!;
  if (isOuterSuperCall(use)) return holderOfSuperCall(use, file);
  if (member.hasModifier("private"))
    return file.target < NESTMATES_SINCE && classesAround(use, file)[0] !== owner ? owner : undefined;
  if (!member.hasModifier("protected") || member.kind === "constructor") return undefined;

  const around = classesAround(use, file);
  if (around[0]?.packageName === owner.packageName) return undefined;
  // JLS 6.6.2: the access is made by the innermost subclass to which the receiver belongs.
  const receiver = use.is("MethodInvocation", "FieldAccess") && !member.hasModifier("static") ? use.object : undefined;
  const type = receiver && !receiver.is("This", "Super") ? file.types.of(receiver) : undefined;
  const holder = around.find(
    (symbol) =>
      symbol.supertypes.some((supertype) => supertype.isSubtypeOf(owner.name).yes) &&
      (!type || (!type.unknown && type.declaration === symbol) || type.isSubtypeOf(symbol.name).yes),
  );
  return holder === around[0] ? undefined : holder;
}

/** `Outer.super.run()` has an accessor in `Outer`, wherever it stands. */
export function isOuterSuperCall(use: Node): use is Node<"MethodInvocation"> & { readonly object: Node } {
  return use.kind === "MethodInvocation" && use.child("Super") !== undefined && use.object?.kind !== "Super";
}

function holderOfSuperCall(call: Node & { readonly object: Node }, file: JavaFile): ClassSymbol | undefined {
  return classesAround(call, file).find(({ name }) => `.${name}`.endsWith(`.${call.object.text}`));
}
