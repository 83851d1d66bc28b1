import { declaresVariable, type Expression, type Node } from "../../syntax/index.js";
import type { Answer, Unknown } from "../answer.js";
import { callOnDemand } from "../calls/completion.js";
import { callsMethod } from "../calls/signature-match.js";
import { isClassNode } from "../declarations/source-class.js";
import { expectedType } from "../expressions/expected.js";
import type { Typer } from "../expressions/typer.js";
import { variableAt } from "../expressions/variables.js";
import { boxed } from "../model/conversions.js";
import { leastUpperBound } from "../model/least-upper-bound.js";
import type { Type } from "../model/types.js";
import { decide, guarded, undecided, Undecided } from "../model/undecided.js";
import { withArguments } from "../names/resolve-type.js";
import { simpleNamesIn } from "../names/simple-names.js";
import type { MethodInfo } from "../symbols/member-symbols.js";
import { methodsOf } from "../symbols/methods.js";
import type { Call, CallNode, ClassSymbol, Constant, JavaType, MethodSymbol } from "../type-questions.js";
import type { TypeQuestions, VariableSymbol } from "../type-questions.js";

/** The public questions. Each turns what the type system throws into an unknown answer. */
export class Questions implements TypeQuestions {
  private cachedTyper: Typer | undefined = undefined;

  /** Many files are opened and never asked about, so nothing is set up before the first question. */
  constructor(private readonly createTyper: () => Typer) {}

  get typer(): Typer {
    return (this.cachedTyper ??= this.createTyper());
  }

  of(node: Node): JavaType {
    const { typer } = this;
    return this.asType(() => {
      // The name in a declaration has the type of its variable.
      const variable = declaresVariable(node) ? variableAt(node, typer) : undefined;
      return variable ? typer.typeOfVariable(variable) : typer.typeOf(wholeName(node));
    });
  }

  named(name: string): JavaType {
    return this.asType(() => this.typer.world.typeNamed(name));
  }

  lookUpType(simpleName: string, at: Node): JavaType | undefined {
    return this.asType(() => {
      const scope = this.typer.world.scopes.at(at);
      const found = scope.findType(simpleName);
      const file = scope.file!;
      // A name that the file does not use yet may turn out to be ambiguous with one in a package that is missing.
      const mayClash =
        found && file.isOnDemand(simpleName, found) && file.unseenImport && !simpleNamesIn(at.source).has(simpleName);
      if (found && !mayClash) return withArguments(found, []);
      return file.unseenImport && this.typer.world.unknownType(file.unseenImport);
    });
  }

  lookUpVariable(name: string, at: Node): VariableSymbol | Unknown | undefined {
    return guarded(() => this.typer.world.scopes.at(at).findVariable(name));
  }

  variable(node: Node): VariableSymbol | Unknown | undefined {
    return guarded(() => variableAt(node, this.typer));
  }

  call(node: CallNode): Call | Unknown {
    return guarded(() => callOnDemand(node, this.typer));
  }

  calls(node: CallNode, signature: string): Answer {
    return decide(() => callsMethod(node, signature, this.typer));
  }

  methodsOf(type: JavaType, name: string): readonly MethodSymbol[] | Unknown {
    return guarded(() => {
      const { methods, gap } = methodsOf(type as Type, name);
      return gap ? undecided(gap) : methods;
    });
  }

  declared(node: Node): ClassSymbol | MethodSymbol | Unknown | undefined {
    const { scopes } = this.typer.world;
    return guarded(() => {
      if (isClassNode(node)) return scopes.classOf(node.body);
      if (node.is("ClassBody", "InterfaceBody", "EnumBody", "EnumBodyDeclarations", "AnnotationTypeBody"))
        return scopes.classOf(node);
      const isMethod = node.is(
        "MethodDeclaration",
        "ConstructorDeclaration",
        "CompactConstructorDeclaration",
        "AnnotationTypeElementDeclaration",
      );
      return isMethod ? scopes.methodOf(node) : undefined;
    });
  }

  sourceOf(method: MethodSymbol): Node<"MethodDeclaration" | "ConstructorDeclaration"> | undefined {
    const { owner, declared } = method as MethodInfo;
    const declaration = guarded(() => {
      const node = owner.place.unit?.nameAt(declared.at)?.parent;
      // Asking for its parts parses the body, which is what may fail.
      return node?.is("MethodDeclaration", "ConstructorDeclaration") && (!node.body || node.body.parts)
        ? node
        : undefined;
    });
    return declaration instanceof Undecided ? undefined : declaration;
  }

  constant(node: Expression): Constant | Unknown | undefined {
    return guarded((): Constant | undefined => {
      const constant = this.typer.constants.valueOf(node);
      return constant && { unknown: false, value: constant.value };
    });
  }

  expected(node: Expression): JavaType | undefined {
    return this.asType(() => expectedType(node, this.typer));
  }

  leastUpperBound(types: readonly JavaType[]): JavaType {
    const all = types as readonly Type[];
    return this.asType(() =>
      all.length === 0 ? this.typer.world.null : leastUpperBound(new Set(all).size > 1 ? all.map(boxed) : [all[0]!]),
    );
  }

  private asType<Result extends Type | undefined>(compute: () => Result): Result | Type {
    const result = guarded(compute);
    return result instanceof Undecided ? this.typer.world.unknownType(result) : result;
  }
}

/** The field name of an access stands for the access. */
function wholeName(node: Node): Node {
  const { parent } = node;
  return parent?.kind === "FieldAccess" && parent.field === node ? parent : node;
}
