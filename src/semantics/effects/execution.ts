import { isCall, walk, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { fieldBehind } from "../symbols/member-symbols.js";
import type { Call, CallNode, ClassSymbol, MethodSymbol, VariableSymbol } from "../type-questions.js";
import { mayBeOverridden, parameterAt, receiverOf, type Callee } from "./callees.js";
import type { Change, Stretch } from "./effect-questions.js";
import { bodyOf, initializedBefore, initializersIn, isInStaticMemberOf, mayBeImported } from "./initializers.js";
import { isCallback, isContainer, isJdkClass, isQuiet } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { mentionsOf, storeInto, variableOf } from "./mentions.js";
import { methodsNamed } from "../name-search.js";
import { COMPARING, isPlainJdkObject, overridesInSight } from "./overrides.js";

/** One activation of a method, or of the code that the question is about. */
export interface Frame {
  /** The outermost call that led here, as a message names it. Undefined in the code that the question is about. */
  readonly via: string | undefined;
  readonly depth: number;
  /** In code that is taken at its contract's word, only what can be seen counts. */
  readonly trusted: boolean;
  readonly arguments: ReadonlyMap<VariableSymbol, Value>;
}

export interface Value {
  readonly expression: Expression;
  readonly frame: Frame;
}

/** What a search looks for. */
export interface Watch {
  /** As messages name it: "`items`". */
  readonly subject: string;
  /** What may happen to it: "change", "assign". */
  readonly verb: string;
  /** The class of a static field, which the first use of another class may get at. */
  readonly staticOwner: ClassSymbol | undefined;
  /** Called for each node that may run. Once there is a doubt, only a certain change is news. */
  inspect(node: Node, frame: Frame, isInDoubt: boolean): Change | undefined;
}

const MAX_DEPTH = 4;
const MAX_BODIES = 20;
const NO_ARGUMENTS: Frame["arguments"] = new Map();

/** Goes through all code that a stretch may run. A certain change is preferred to a doubt. */
export function searchExecution(during: Stretch, watch: Watch, known: Knowledge): Change | undefined {
  return new Execution(during, watch, known).search();
}

/** False if the stretch has no call and no store into an array, which takes no types to tell. */
export function mayRunCode({ within, counts }: Stretch): boolean {
  const isStore = (node: Node): boolean => node.kind === "ArrayAccess" && storeInto(node) !== undefined;
  return within.find().some((node) => (isCall(node) || isStore(node)) && (counts?.(node) ?? true));
}

/** The caller's expression behind a parameter, as far back as it is known. */
export function originOf(value: Value, known: Knowledge): Value {
  const expression = withoutParentheses(value.expression);
  const variable = value.frame.arguments.size > 0 ? variableOf(expression, known) : undefined;
  const passed = variable && value.frame.arguments.get(variable);
  return passed ? originOf(passed, known) : { expression, frame: value.frame };
}

class Execution {
  private found: Change | undefined;
  private bodies = 0;
  private readonly running = new Set<Node>();
  private readonly ranWithoutArguments = new Map<Node, boolean>();

  constructor(
    private readonly during: Stretch,
    private readonly watch: Watch,
    private readonly known: Knowledge,
  ) {}

  search(): Change | undefined {
    const frame = { via: undefined, depth: 0, trusted: false, arguments: NO_ARGUMENTS };
    this.run(this.during.within, frame, this.during.counts);
    return this.found;
  }

  /** Lambdas and anonymous classes count as run where they stand: any other way to them is hidden code. */
  private run(code: Node, frame: Frame, counts?: Stretch["counts"]): void {
    walk(code, (node) => {
      if (this.found?.certain) return false;
      if (counts && !counts(node)) {
        if (node.kind === "ObjectCreationExpression" && this.watch.staticOwner && counts(node.type))
          this.beginCreation(node, frame);
        return true;
      }
      const change = this.watch.inspect(node, frame, this.found !== undefined);
      if (change && (change.certain || !this.found)) this.found = change;
      this.runCallsOf(node, frame);
      return true;
    });
  }

  private runCallsOf(node: Node, frame: Frame): void {
    if (isCall(node)) this.call(node, frame);
    if (this.found) return;
    const parent = node.parent!;
    if (node.kind === "Resource") this.close(node, frame);
    if (this.watch.staticOwner && node.is("FieldAccess", "Identifier")) this.touch(node, frame);
    if (parent.kind === "EnhancedForStatement" && parent.value === node) {
      const type = this.known.types.of(parent.value);
      if (!isContainer(type) || type.unknown) this.hidden(`the iterator of \`${node.text}\``, frame);
    } else if (isConcatenation(node)) {
      for (const operand of [node.left, node.right])
        if (!operand.is("BinaryExpression", "StringLiteral", "IntegerLiteral"))
          this.observe(operand, ["toString"], frame);
    }
  }

  private hidden(what: string, frame: Frame, because = ""): void {
    if (frame.trusted) return;
    const reason = `${frame.via ?? what} may ${this.watch.verb} ${this.watch.subject}${because}`;
    this.found ??= { certain: false, reason };
  }

  private close(resource: Node<"Resource">, frame: Frame): void {
    const value = resource.value ?? (resource.children[0] as Expression);
    const type = this.known.types.of(value);
    if (type.unknown || type.declaration?.kind !== "class" || !isJdkClass(type.name)) this.hidden("`close()`", frame);
    else this.observe(value, ["close"], frame);
  }

  /** The first use of a static field that is no constant initializes its class (JLS 12.4.1). */
  private touch(access: Node<"FieldAccess" | "Identifier">, frame: Frame): void {
    const field = variableOf(access, this.known);
    if (!field?.owner || !field.hasModifier("static") || isJdkClass(field.owner.name)) return;
    // The class of a simple name is initialized by now, and so are its superclasses, but not its interfaces.
    if (access.kind === "Identifier" && field.owner.kind !== "interface" && !mayBeImported(access)) {
      const body = field.declaration?.closest("FieldDeclaration")?.parent;
      if (!body || !isInStaticMemberOf(body, access)) return;
    }
    if (this.known.types.constant(access)?.unknown === false) return;
    this.useClass(field.owner, `\`${access.text}\``, frame);
  }

  /** `new` initializes its class before the arguments are evaluated (JLS 15.9.4), where the stretch may end. */
  private beginCreation(node: Node<"ObjectCreationExpression">, frame: Frame): void {
    const owner = this.known.types.of(node.type);
    if (owner.unknown || !owner.declaration || isJdkClass(owner.name)) return;
    this.useClass(owner.declaration, nameOf(node), frame);
  }

  private useClass(owner: ClassSymbol, via: string, frame: Frame): void {
    const inner = { ...frame, via: frame.via ?? via, depth: frame.depth + 1, arguments: NO_ARGUMENTS };
    this.initializeAncestors(owner, inner);
    if (!this.initialize(owner, undefined, true, inner)) this.hidden("an initializer", inner);
  }

  private initializeAncestors(owner: ClassSymbol, frame: Frame): void {
    const ancestors = initializedBefore(owner);
    if (ancestors.length === 0 || this.isInitialized(owner)) return;
    for (const type of ancestors) {
      if (type.unknown) this.hidden("an initializer", frame, ` (${type.reason})`);
      else if (!this.isInitialized(type.declaration!) && !this.initialize(type.declaration!, undefined, true, frame))
        this.hidden("an initializer", frame);
    }
  }

  /** The classes of the watched field and around the code in question are in use, and so is all that they initialize. */
  private isInitialized(owner: ClassSymbol): boolean {
    const { within } = this.during;
    const inUse = [this.watch.staticOwner];
    const around = (node: Node): Node | undefined => node.closest("ClassBody", "EnumBody");
    for (let body = around(within); body && !isInStaticMemberOf(body, within); body = around(body)) {
      const declared = this.known.types.declared(body);
      if (declared && "supertypes" in declared) inUse.push(declared);
    }
    return inUse.some(
      (used) =>
        used === owner || (used && initializedBefore(used).some((it) => !it.unknown && it.declaration === owner)),
    );
  }

  private call(node: CallNode, frame: Frame): void {
    // Once there is a doubt, only a certain change would be news, and that is mostly made by the class itself.
    if (this.found && !this.isToOwnMethod(node)) return;
    const call = this.known.types.call(node);
    if (call.unknown) return this.hidden(nameOf(node), frame, ` (${call.reason})`);
    if (isQuiet(node, call.method)) return this.callQuietly(node, call, frame);
    const overridable = mayBeOverridden(node, call.method, this.known);
    if (overridable) this.hidden(nameOf(node), frame);
    if (this.found && !this.isToOwnMethod(node)) return;
    const callee = this.known.types.sourceOf(call.method);
    const inner = { ...frame, via: frame.via ?? nameOf(node), depth: frame.depth + 1, arguments: NO_ARGUMENTS };
    if (this.watch.staticOwner) {
      const mayBeFirstUse = node.kind === "ObjectCreationExpression" || call.method.hasModifier("static");
      if (mayBeFirstUse) this.initializeAncestors(call.method.owner, inner);
      this.initialize(call.method.owner, callee, true, inner);
    }
    if (call.method.kind === "constructor") this.construct(call.method, callee, inner);
    else if (!callee?.body && !isGenerated(call.method, callee)) this.hidden(nameOf(node), frame);
    if (callee?.body) this.enter(callee.body, { ...inner, arguments: this.bind(node, callee, frame) });
  }

  private isToOwnMethod(node: CallNode): boolean {
    if (node.kind !== "MethodInvocation" || (node.object && node.object.kind !== "This")) return false;
    return node.source === this.during.within.source && methodsNamed(node.name.text, node.source).length > 0;
  }

  private bind(node: CallNode, callee: Callee, frame: Frame): Frame["arguments"] {
    const bound = new Map<VariableSymbol, Value>();
    node.arguments.children.forEach((expression, position) => {
      if (expression.kind.endsWith("Literal")) return;
      const parameter = parameterAt(callee, position, this.known);
      if (parameter && mentionsOf(parameter, callee.source, this.known)?.writes.length === 0)
        bound.set(parameter, { expression, frame });
    });
    return bound;
  }

  private enter(code: Node, frame: Frame): void {
    // A recursive call may pass other arguments, so it is gone through once more with none known.
    if (this.running.has(code)) frame = { ...frame, arguments: NO_ARGUMENTS };
    if (frame.arguments.size === 0) {
      const wasTrusted = this.ranWithoutArguments.get(code);
      if (wasTrusted === false || wasTrusted === frame.trusted) return;
      this.ranWithoutArguments.set(code, frame.trusted);
    }
    if (frame.depth > MAX_DEPTH || ++this.bodies > MAX_BODIES) return this.hidden("a call", frame);
    this.running.add(code);
    this.run(code, frame);
    this.running.delete(code);
  }

  /** What a constructor runs before its own body: its superclass's constructor and the field initializers. */
  private construct(method: MethodSymbol, callee: Callee | undefined, frame: Frame): void {
    if (!this.initialize(method.owner, callee, false, frame)) return this.hidden("a constructor", frame);
    if (callee?.kind === "ConstructorDeclaration" && callee.body.invocation) return;
    for (const supertype of method.owner.supertypes) {
      if (supertype.unknown) return this.hidden("a constructor", frame, ` (${supertype.reason})`);
      const parent = supertype.declaration;
      if (parent?.kind !== "class" || /^java\.(lang|util|io)$/.test(parent.packageName)) continue;
      const inherited = parent.methods.find((it) => it.kind === "constructor" && it.parameterTypes.length === 0);
      if (!inherited || frame.depth > MAX_DEPTH) return this.hidden("a constructor", frame);
      const source = this.known.types.sourceOf(inherited);
      this.construct(inherited, source, { ...frame, depth: frame.depth + 1 });
      if (source?.body) this.enter(source.body, frame);
    }
  }

  /** Runs a class's static or instance initializers. False if their source is not at hand. */
  private initialize(owner: ClassSymbol, callee: Callee | undefined, statics: boolean, frame: Frame): boolean {
    const body = callee?.parent ?? bodyOf(owner);
    if (!body) return false;
    const { within } = this.during;
    if (statics && body.source === within.source && body.contains(within)) {
      // The classes around the code in question are initialized already, unless it is in a static member class.
      if (owner === this.watch.staticOwner || !isInStaticMemberOf(body, within)) return true;
      frame = { ...frame, trusted: true };
    }
    for (const initializer of initializersIn(body, statics)) this.enter(initializer, frame);
    return true;
  }

  private callQuietly(node: CallNode, { method, parameterTypes }: Call, frame: Frame): void {
    const receiver = receiverOf(node);
    const overrides = receiver ? this.overrides(receiver, method.name, frame) : [];
    // Whether an override can be reached takes longer to find out than whether there is one.
    if (overrides.length > 0 && mayBeOverridden(node, method, this.known) && !isPlainJdkObject(receiver!, this.known))
      this.observe(receiver!, [method.name], frame);
    const observers = method.owner.packageName === "java.util" ? COMPARING : [];
    node.arguments.children.forEach((argument, position) => {
      const parameter = parameterTypes[position];
      const isInSight =
        argument.is("LambdaExpression", "NullLiteral") ||
        (argument.kind === "ObjectCreationExpression" && argument.body);
      const isCode = argument.kind === "MethodReference" || (parameter && isCallback(parameter));
      if (isCode && !isInSight) this.hidden(`the argument of ${nameOf(node)}`, frame);
      else if (!isInSight) this.observe(argument, ["toString", ...observers], frame);
    });
  }

  /** Goes through those overrides of JDK methods that are in sight. */
  private observe(object: Expression, names: readonly string[], frame: Frame): void {
    for (const name of names) {
      const inner = {
        via: frame.via ?? `\`${name}()\``,
        depth: frame.depth + 1,
        trusted: true,
        arguments: NO_ARGUMENTS,
      };
      for (const { body } of this.overrides(object, name, frame)) if (body) this.enter(body, inner);
    }
  }

  private overrides(object: Expression, name: string, frame: Frame): Callee[] {
    const { expression } = originOf({ expression: object, frame }, this.known);
    return this.found ? [] : overridesInSight(expression, name, this.during.within.source, this.known);
  }
}

function isConcatenation(node: Node): node is Node<"BinaryExpression" | "AssignmentExpression"> {
  return node.is("BinaryExpression", "AssignmentExpression") && node.operator.startsWith("+");
}

/** Lombok's getters, and the members that the compiler writes for enums and records, only read. */
function isGenerated(method: MethodSymbol, callee: Callee | undefined): boolean {
  const { owner, name } = method;
  if (fieldBehind(method)) return true;
  if (owner.kind === "enum") return !callee && (name === "values" || name === "valueOf");
  return owner.kind === "record" && owner.origin === "source" && !callee;
}

function nameOf(call: CallNode): string {
  if (call.kind === "MethodInvocation") return `\`${call.name.text}()\``;
  return call.kind === "ObjectCreationExpression" ? `\`new ${call.type.text}()\`` : `\`${call.keyword.text}()\``;
}
