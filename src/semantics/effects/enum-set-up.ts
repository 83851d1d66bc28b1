import { isCall, walk, type Node } from "../../syntax/index.js";
import { memberOf } from "../flow/surroundings.js";
import { guarded } from "../model/undecided.js";
import type { ClassSymbol, MethodSymbol, TypeQuestions } from "../type-questions.js";
import { ancestorsOf, bodyOf, initializedBefore, initializersIn } from "./initializers.js";
import { isJdkClass } from "./jdk-contracts.js";

const MAX_MEMBERS = 200;

/** Knows the code that an enum is seen to run while it creates its constants, which are null until then (JLS 12.4.2). */
export class EnumSetUp {
  /** Undefined where there is too much of it. */
  private readonly members = new Map<ClassSymbol, ReadonlySet<Node> | undefined>();

  constructor(private readonly types: TypeQuestions) {}

  mayRun(code: Node, owner: ClassSymbol): boolean {
    if (!this.members.has(owner)) {
      const members = guarded(() => new Reach(owner, this.types).members());
      this.members.set(owner, members instanceof Set ? members : undefined);
    }
    const members = this.members.get(owner);
    return !members || members.has(memberOf(code)!);
  }
}

class Reach {
  private readonly reached = new Set<Node>();
  private readonly initialized = new Set<ClassSymbol>();
  /** A call may run any method of its name that an object made so far has. */
  private readonly calledNames = new Set<string>();
  private readonly instanceMethods = new Set<Node<"MethodDeclaration">>();

  constructor(
    private readonly owner: ClassSymbol,
    private readonly types: TypeQuestions,
  ) {}

  members(): Set<Node> | undefined {
    const body = bodyOf(this.owner);
    if (!body) return this.reached;
    this.initialized.add(this.owner);
    this.initializeAncestors(this.owner);
    // The constants come before all other static initializers.
    this.add(initializersIn(body, true).filter((it) => it.kind !== "StaticInitializer" && !it.hasModifier("static")));
    for (const member of this.reached) {
      if (this.reached.size > MAX_MEMBERS) return undefined;
      walk(member, (node) => this.visit(node));
      this.add([...this.instanceMethods].filter(({ name }) => this.calledNames.has(name.text)));
    }
    return this.reached;
  }

  private add(members: readonly Node[]): void {
    for (const member of members) this.reached.add(member);
  }

  /** A lambda or a method reference counts as run where it stands. */
  private visit(node: Node): boolean {
    const { types } = this;
    if (node.kind === "ClassBody") {
      this.instantiate(node);
      return false;
    }
    if (isCall(node)) {
      const call = types.call(node);
      if (!call.unknown) this.call(call.method);
    } else if (node.kind === "MethodReference") {
      const name = node.parts.at(-1)!.text;
      const type = types.of(node.children[0]!);
      const methods =
        name === "new" ? constructorsOf(type.unknown ? undefined : type.declaration) : types.methodsOf(type, name);
      if (!("unknown" in methods)) for (const method of methods) this.call(method);
    } else if (node.is("Identifier", "FieldAccess")) {
      const field = types.variable(node);
      if (field?.unknown === false && field.hasModifier("static") && types.constant(node)?.unknown !== false)
        this.initialize(field.owner!);
    }
    return true;
  }

  private call(method: MethodSymbol): void {
    const isStatic = method.hasModifier("static");
    if (!isStatic) this.calledNames.add(method.name);
    if (isJdkClass(method.owner.name)) return;
    this.enter(method);
    if (isStatic || method.kind === "constructor") this.initialize(method.owner);
    if (method.kind !== "constructor") return;
    const ancestors = ancestorsOf(method.owner).flatMap((type) => (type.unknown ? [] : [type.declaration!]));
    for (const body of [method.owner, ...ancestors].flatMap((it) => bodyOf(it) ?? [])) this.instantiate(body);
    // These run without a `super(…)` to show it.
    for (const implied of ancestors.flatMap(constructorsOf))
      if (implied.parameterTypes.length === 0) this.enter(implied);
  }

  private enter(method: MethodSymbol): void {
    const callee = this.types.sourceOf(method);
    if (callee) this.reached.add(callee);
  }

  private instantiate(body: Node): void {
    this.add(initializersIn(body, false));
    for (const member of body.children) if (member.kind === "MethodDeclaration") this.instanceMethods.add(member);
  }

  private initialize(used: ClassSymbol): void {
    if (this.initialized.has(used) || isJdkClass(used.name)) return;
    this.initialized.add(used);
    const body = bodyOf(used);
    if (body) this.add(initializersIn(body, true));
    this.initializeAncestors(used);
  }

  private initializeAncestors(used: ClassSymbol): void {
    for (const type of initializedBefore(used)) if (!type.unknown) this.initialize(type.declaration!);
  }
}

function constructorsOf(owner: ClassSymbol | undefined): MethodSymbol[] {
  return owner?.methods.filter(({ kind }) => kind === "constructor") ?? [];
}
