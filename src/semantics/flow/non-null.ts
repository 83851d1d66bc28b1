import { walk, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { NO, unknown, YES, type Answer } from "../answer.js";
import { EnumSetUp } from "../effects/enum-set-up.js";
import type { TypeQuestions, VariableSymbol } from "../type-questions.js";
import { FactBits } from "./fact-bits.js";
import { ForwardAnalysis, type Facts, type Rules } from "./forward-analysis.js";
import { isFilledJdkConstant, neverReturnsNull } from "./jdk-methods.js";
import { memberOf } from "./surroundings.js";
import { labelsOf } from "./switches.js";
import { holderOf, isField, storedInto, type VariableUses } from "./variable-uses.js";

/** Proves values non-null by their form, and locals by the tests, assignments and dereferences that lead to them. */
export class NonNull {
  private readonly members = new Map<Node, NonNullLocals>();
  private readonly initializers = new Map<Node, boolean>();
  private readonly enums: EnumSetUp;

  constructor(
    private readonly types: TypeQuestions,
    private readonly uses: VariableUses,
  ) {
    this.enums = new EnumSetUp(types);
  }

  of(expression: Expression): Answer {
    if (withoutParentheses(expression).kind === "NullLiteral") return NO;
    return this.isProven(expression) ? YES : unknown(`\`${expression.text}\` may be null`);
  }

  isProven(expression: Expression): boolean {
    const sources = [expression];
    for (const source of sources) {
      if (source.kind === "ParenthesizedExpression") sources.push(source.expression);
      else if (source.kind === "CastExpression") sources.push(source.value);
      else if (source.kind === "TernaryExpression") sources.push(source.consequence, source.alternative);
      else if (source.kind === "AssignmentExpression" && source.operator === "=") sources.push(source.right);
      else if (!this.isProvenSource(source)) return false;
    }
    return true;
  }

  private isProvenSource(node: Expression): boolean {
    switch (node.kind) {
      case "NullLiteral":
        return false;
      case "MethodInvocation": {
        const call = this.types.call(node);
        return !call.unknown && (call.returnType.kind === "primitive" || neverReturnsNull(call.method));
      }
      case "Identifier":
      case "FieldAccess":
        return (node.kind === "FieldAccess" && node.field.kind === "This") || this.isProvenName(node);
      case "ArrayAccess":
      case "SwitchExpression":
      case "TemplateExpression":
        return this.types.of(node).kind === "primitive";
      default:
        return true;
    }
  }

  private isProvenName(name: Expression): boolean {
    const variable = this.types.variable(name);
    if (!variable || variable.unknown) return this.types.of(name).kind === "primitive";
    if (variable.kind === "enum-constant") return !this.enums.mayRun(name, variable.owner!);
    if (variable.type.kind === "primitive") return true;
    if (isField(variable)) {
      if (this.types.constant(name)?.unknown === false || isFilledJdkConstant(variable)) return true;
      // Any other field, even a final one, can be read before it is initialized.
      const value = earlierInitializerOf(variable, name);
      return value !== undefined && this.isProvenInitializer(value);
    }
    // In a nested class, a captured local keeps what was known of it where the class is declared.
    return [memberOf(name), memberOf(variable.declaration)].some(
      (member) => member && this.localsOf(member).isNonNullAt(name, variable),
    );
  }

  private isProvenInitializer(value: Node): boolean {
    let isProven = this.initializers.get(value);
    isProven ??= value.kind === "ArrayInitializer" || this.isProven(value as Expression);
    this.initializers.set(value, isProven);
    return isProven;
  }

  private localsOf(member: Node): NonNullLocals {
    let locals = this.members.get(member);
    if (!locals) {
      // Stored first: the analysis asks about the values that it has just passed.
      this.members.set(member, (locals = new NonNullLocals(this, this.types, this.uses)));
      locals.analysis.analyse(member);
    }
    return locals;
  }
}

/** The value of a static final field, for a reader among the later static initializers of its class (JLS 12.4.2). */
function earlierInitializerOf(field: VariableSymbol, reader: Node): Node | undefined {
  const declarator = field.declaration?.parent;
  if (declarator?.kind !== "VariableDeclarator" || !field.hasModifier("static") || !field.hasModifier("final"))
    return undefined;
  const member = reader.closest("FieldDeclaration", "StaticInitializer", "LambdaExpression", "ClassBody");
  const isStatic = member?.kind === "FieldDeclaration" ? member.hasModifier("static") : member?.is("StaticInitializer");
  const isLater = member?.parent === declarator.parent!.parent && declarator.end <= reader.start;
  return isStatic && isLater ? declarator.value : undefined;
}

class NonNullLocals implements Rules {
  readonly atStart = 0n;
  readonly analysis: ForwardAnalysis;
  private readonly bits = new FactBits();

  constructor(
    private readonly values: NonNull,
    private readonly types: TypeQuestions,
    private readonly uses: VariableUses,
  ) {
    this.analysis = new ForwardAnalysis(this, types);
  }

  isNonNullAt(name: Node, variable: VariableSymbol): boolean {
    return (this.analysis.at("before", name) & this.bits.of(variable)) !== 0n;
  }

  after(node: Node, facts: Facts): Facts {
    switch (node.kind) {
      case "VariableDeclarator":
      case "Resource":
        return this.afterStore(node.name, node.value, facts);
      case "AssignmentExpression":
        return this.afterStore(storedInto(node), node, facts);
      case "CatchFormalParameter":
      case "InstanceofExpression":
        return facts | this.bitOf(node.name);
      case "TypePattern":
        return facts & ~this.bitOf(node.name);
      default: {
        const dereferenced = this.dereferencedBy(node);
        return dereferenced ? facts | this.bitOf(dereferenced) : facts;
      }
    }
  }

  private afterStore(name: Node | undefined, value: Node | undefined, facts: Facts): Facts {
    const bit = this.bitOf(name);
    const isNonNull =
      bit !== 0n && value && (value.kind === "ArrayInitializer" || this.values.isProven(value as Expression));
    return isNonNull ? facts | bit : facts & ~bit;
  }

  provenBy(condition: Expression, value: boolean): Facts {
    if (condition.kind === "InstanceofExpression") return value ? this.bitOf(tested(condition.left)) : 0n;
    if (condition.kind === "BinaryExpression" && condition.operator === (value ? "!=" : "==")) {
      const [left, right] = condition.children.map(tested) as [Node, Node];
      return this.bitOf(left.kind === "NullLiteral" ? right : right.kind === "NullLiteral" ? left : undefined);
    }
    if (condition.kind !== "MethodInvocation" || condition.arguments.children.length !== 1) return 0n;
    const signatures = value ? TRUE_ONLY_FOR_NON_NULL : ["java.util.Objects#isNull"];
    const proves = signatures.some((signature) => this.calls(condition, signature));
    return proves ? this.bitOf(tested(condition.arguments.children[0]!)) : 0n;
  }

  /** What a lambda captures never changes. */
  inLambda(facts: Facts): Facts {
    return facts;
  }

  afterFinally(path: Facts, atEnd: Facts, block: Node): Facts {
    walk(block, (node) => void (path &= ~this.bitOf(storedInto(node))));
    return path | atEnd;
  }

  /** The expression for which a node throws if it is null. */
  private dereferencedBy(node: Node): Node | undefined {
    const { parent } = node;
    if (parent?.kind === "SynchronizedStatement" && parent.lock === node) return tested(node);
    if (parent?.kind === "EnhancedForStatement" && parent.value === node) return tested(node);
    if (parent?.is("SwitchStatement", "SwitchExpression") && parent.condition === node)
      return labelsOf(parent).some((label) => label.child("NullLiteral")) ? undefined : tested(node);
    if (!node.is("MethodInvocation", "FieldAccess", "ArrayAccess")) return undefined;
    // A store checks its target only after the value has been computed.
    if (storedInto(holderOf(node)) === node) return undefined;

    const isCheck = node.kind === "MethodInvocation" && this.calls(node, "java.util.Objects#requireNonNull");
    const operand = isCheck ? node.arguments.children[0] : node.kind === "ArrayAccess" ? node.array : node.object;
    const local = this.localAt(operand);
    if (!local || this.uses.of(local, node).some((use) => use.writes)) return undefined;
    return isCheck || this.needsInstance(node, local) ? operand : undefined;
  }

  private needsInstance(
    node: Node<"MethodInvocation" | "FieldAccess" | "ArrayAccess">,
    local: VariableSymbol,
  ): boolean {
    if (local.type.kind === "array") return true;
    if (node.kind !== "MethodInvocation") {
      const field = this.types.variable(node);
      return field?.unknown === false && !field.hasModifier("static");
    }
    const methods = this.types.methodsOf(local.type, node.name.text);
    return !("unknown" in methods) && methods.length > 0 && !methods.some((method) => method.hasModifier("static"));
  }

  private calls(node: Node<"MethodInvocation">, signature: string): boolean {
    return signature.endsWith(`#${node.name.text}`) && this.types.calls(node, signature).yes;
  }

  private localAt(name: Node | undefined): VariableSymbol | undefined {
    const variable = name?.kind === "Identifier" ? this.types.variable(name) : undefined;
    return variable?.unknown === false && !isField(variable) && variable.type.kind !== "primitive"
      ? variable
      : undefined;
  }

  private bitOf(name: Node | undefined): Facts {
    return this.bits.of(this.localAt(name));
  }
}

const TRUE_ONLY_FOR_NON_NULL = [
  "java.lang.String#equals",
  "java.lang.String#equalsIgnoreCase",
  "java.util.Objects#nonNull",
];

/** What holds an operand's value afterwards: `line` in `(line = in.readLine()) != null`. */
function tested(operand: Node): Node {
  const inner = withoutParentheses(operand as Expression);
  return storedInto(inner) ?? inner;
}
