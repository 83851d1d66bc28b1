import type { Node } from "../../syntax/index.js";
import { answer, NO, unknown, YES, type Answer } from "../answer.js";
import { annotationNamed } from "../declarations/lombok-annotations.js";
import type { TypeQuestions, VariableSymbol } from "../type-questions.js";
import { FactBits } from "./fact-bits.js";
import { EVERY_FACT, ForwardAnalysis, type Facts, type Rules } from "./forward-analysis.js";
import { and, every, not, some } from "./logic.js";
import { memberOf } from "./surroundings.js";
import { holderOf, isField, storedInto, type VariableUses } from "./variable-uses.js";

type State = "assigned" | "unassigned";
type When = "before" | "after";

/** JLS 16, and 4.12.4 which rests on it. One analysis of a member serves all its variables. */
export class DefiniteAssignment {
  private readonly members = new Map<Node, MemberAssignments>();

  constructor(
    private readonly types: TypeQuestions,
    private readonly uses: VariableUses,
    private readonly mayHaveFinalFields: () => boolean,
  ) {}

  is(state: State, variable: VariableSymbol, when: When, node: Node): Answer {
    const declarator = variable.declaration?.parent;
    const always = answer(state === "assigned");
    if (isField(variable)) return isBlankFinal(variable) ? this.ofField(state, variable, when, node) : always;
    if (declarator?.parent?.kind !== "LocalVariableDeclaration") return always;
    const member = memberOf(declarator)!;
    // A nested class may run at any later time.
    if (state === "unassigned" && memberOf(node) !== member) return NO;
    return this.inMember(member).is(state, variable, when, node);
  }

  isEffectivelyFinal(variable: VariableSymbol): Answer {
    if (variable.hasModifier("final")) return YES;
    if (isField(variable))
      return this.mayBeMadeFinal(variable) ? unknown(`lombok.config may make \`${variable.name}\` final`) : NO;
    const writes = this.uses.of(variable).filter((use) => use.writes);
    if (writes.length === 0) return YES;
    const declarator = variable.declaration?.parent;
    if (declarator?.kind !== "VariableDeclarator" || declarator.value || writes.some((use) => use.reads)) return NO;
    return every(writes, ({ node }) => {
      const { right } = holderOf(node) as Node<"AssignmentExpression">;
      const unassigned = this.is("unassigned", variable, "after", right);
      const assigned = this.is("assigned", variable, "after", right);
      // Both hold where a constant condition rules the code out. The JLS then says no, and javac yes.
      if (unassigned.yes && assigned.yes)
        return unknown(`compilers differ on whether \`${variable.name}\` is effectively final`);
      return and(unassigned, not(assigned));
    });
  }

  /** Whether Lombok runs on the file is not known. A method that assigns the field shows that it does not. */
  private mayBeMadeFinal(field: VariableSymbol): boolean {
    const declaration = memberOf(field.declaration);
    if (!declaration || field.hasModifier("static") || !this.mayHaveFinalFields()) return false;
    if (annotationNamed(declaration, "NonFinal")) return false;
    const uses = this.uses.of(field, declaration.parent);
    return !uses.some(({ node, writes }) => writes && memberOf(node)?.kind === "MethodDeclaration");
  }

  /** JLS 16.8 and 16.9: initializers run in order, and those of an instance before the rest of its constructor. */
  private ofField(state: State, field: VariableSymbol, when: When, node: Node): Answer {
    const body = memberOf(field.declaration)!.parent!;
    const member = memberOf(node);
    const isStatic = field.hasModifier("static");
    const initialized = answer(state === "assigned");
    if (member?.parent !== body) return initialized;
    let earlier = body.children.filter((other) => isInitializer(other, isStatic));
    if (member.is("ConstructorDeclaration", "CompactConstructorDeclaration") && !isStatic) {
      const call = member.kind === "ConstructorDeclaration" ? member.body.invocation : undefined;
      const isPastCall = !call || (when === "before" ? node.start : node.end) >= call.end;
      if (isPastCall && call?.keyword.kind === "This") return initialized;
      if (!isPastCall) earlier = [];
    } else if (isInitializer(member, isStatic)) earlier = earlier.filter((other) => other.start < member.start);
    else return initialized;
    return (state === "assigned" ? some : every)([...earlier, member], (part) =>
      part === member
        ? this.inMember(part).is(state, field, when, node)
        : this.inMember(part).is(state, field, "after", part),
    );
  }

  private inMember(member: Node): MemberAssignments {
    if (!this.members.has(member)) this.members.set(member, new MemberAssignments(member, this.types));
    return this.members.get(member)!;
  }
}

function isBlankFinal(field: VariableSymbol): boolean {
  const declarator = field.declaration?.parent;
  if (declarator?.kind !== "VariableDeclarator" || declarator.parent?.kind !== "FieldDeclaration") return false;
  return field.hasModifier("final") && !declarator.value;
}

function isInitializer(member: Node, isStatic: boolean): boolean {
  if (member.kind === "FieldDeclaration") return member.hasModifier("static") === isStatic;
  return member.kind === (isStatic ? "StaticInitializer" : "Block");
}

class MemberAssignments {
  private readonly bits = new FactBits();
  private readonly analyses = new Map<string, ForwardAnalysis>();

  constructor(
    private readonly member: Node,
    private readonly types: TypeQuestions,
  ) {}

  is(state: State, variable: VariableSymbol, when: When, node: Node): Answer {
    const holdsIn = (analysis: ForwardAnalysis): boolean => (analysis.at(when, node) & this.bits.of(variable)) !== 0n;
    const plain = this.analysis(state, false);
    if (holdsIn(plain)) return YES;
    return plain.doubt && holdsIn(this.analysis(state, true)) ? unknown(plain.doubt) : NO;
  }

  private analysis(state: State, hopeful: boolean): ForwardAnalysis {
    const key = `${state} ${hopeful}`;
    if (!this.analyses.has(key))
      this.analyses.set(key, new ForwardAnalysis(this.rules(state), this.types, hopeful).analyse(this.member));
    return this.analyses.get(key)!;
  }

  private rules(state: State): Rules {
    if (state === "assigned")
      return {
        atStart: 0n,
        after: (node, facts) => (facts & ~this.declaredBy(node)) | this.assignedBy(node),
        inLambda: (facts) => facts,
        afterFinally: (path, atEnd) => path | atEnd,
      };
    return {
      atStart: EVERY_FACT,
      after: (node, facts) => (facts | this.declaredBy(node)) & ~this.assignedBy(node),
      inLambda: () => 0n,
      afterFinally: (_path, atEnd) => atEnd,
    };
  }

  private declaredBy(node: Node): Facts {
    const { parent } = node;
    return parent?.kind === "VariableDeclarator" && parent.name === node ? this.bitOf(node) : 0n;
  }

  private assignedBy(node: Node): Facts {
    if (node.kind === "VariableDeclarator") return node.value ? this.bitOf(node.name) : 0n;
    const target = storedInto(node);
    const isOwn = target?.kind === "Identifier" || (target?.kind === "FieldAccess" && target.object.kind === "This");
    return isOwn ? this.bitOf(target) : 0n;
  }

  private bitOf(name: Node): Facts {
    const variable = this.types.variable(name);
    return variable?.unknown ? 0n : this.bits.of(variable);
  }
}
