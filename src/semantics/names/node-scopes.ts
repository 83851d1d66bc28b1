import type { Node } from "../../syntax/index.js";
import { CONSTRUCTOR } from "../declarations/declaration.js";
import { isClassNode, SourceClass } from "../declarations/source-class.js";
import { isCompactFile } from "../declarations/source-file.js";
import { anonymousBase } from "../expressions/creation.js";
import { undecided } from "../model/undecided.js";
import { ClassInfo } from "../symbols/class-symbol.js";
import { LocalVariable } from "../symbols/local-variable.js";
import type { MethodInfo } from "../symbols/member-symbols.js";
import type { World } from "../symbols/world.js";
import { LocalScope, type LocalTable } from "./local-scope.js";
import { tableOf, tableOfNames } from "./local-tables.js";
import { bindingsWhen } from "./pattern-bindings.js";
import type { Scope } from "./scope.js";

export type MethodNode = Node<
  "MethodDeclaration" | "ConstructorDeclaration" | "CompactConstructorDeclaration" | "AnnotationTypeElementDeclaration"
>;

/** Ties the nodes of a tree to scopes and symbols. */
export class NodeScopes {
  private readonly scopes = new Map<Node, Scope>();
  private readonly tables = new Map<Node, LocalTable>();
  private readonly classes = new Map<Node, ClassInfo>();
  private readonly locals = new Map<Node, LocalVariable>();

  constructor(private readonly world: World) {}

  /** The scope in which a node stands. Every ancestor's is remembered, so a long chain is climbed only once. */
  at(node: Node): Scope {
    const path: Node[] = [];
    let scope: Scope | undefined;
    let above = node;
    for (; !(scope = this.scopes.get(above)) && above.parent; above = above.parent) path.push(above);
    scope ??= this.fileScope(above);
    for (let i = path.length - 1; i >= 0; i--) {
      scope = this.inside(path[i]!.parent!, path[i]!, scope);
      if (i > 0) this.scopes.set(path[i]!, scope);
    }
    return scope;
  }

  localVariable(name: Node<"Identifier">): LocalVariable {
    let variable = this.locals.get(name);
    if (!variable) this.locals.set(name, (variable = new LocalVariable(this.world, name)));
    return variable;
  }

  /** The class that has this body. */
  classOf(body: Node): ClassInfo {
    if (body.kind === "EnumBodyDeclarations") return this.classOf(body.parent!);
    let symbol = this.classes.get(body);
    if (!symbol) this.classes.set(body, (symbol = this.findClass(body)));
    return symbol;
  }

  methodOf(node: MethodNode): MethodInfo | undefined {
    const { name } = node;
    const isConstructor = node.is("ConstructorDeclaration", "CompactConstructorDeclaration");
    const overloads = this.classOf(node.parent!).declaredMethods(isConstructor ? CONSTRUCTOR : name.text);
    return overloads.find(({ declared }) => declared.at === name.start);
  }

  private fileScope(root: Node): Scope {
    const unit = this.world.unitsByTree.get(root.source);
    if (!unit) throw undecided("the node belongs to another file, or to an earlier version of this one");
    return unit.scope;
  }

  private findClass(body: Node): ClassInfo {
    const { world } = this;
    const node = body.parent ?? body;
    const scope = this.at(node);
    const { unit } = scope.file!;
    const { usesLombok } = unit.declarations;
    const place = { origin: "source", packageName: unit.packageName, unit, scope, isLocal: true } as const;
    if (!isClassNode(node)) {
      const base = node === body ? undefined : (erased: boolean) => anonymousBase(node, erased, world.typer);
      return new ClassInfo(world, new SourceClass(body, usesLombok), { ...place, base });
    }
    const { name } = node;
    const known = scope.enclosingClass ? scope.enclosingClass.declaredClass(name.text) : unit.classNamed(name.text);
    if (known && !known.unknown && known.declared.at === name.start) return known;
    return new ClassInfo(world, new SourceClass(body, usesLombok), place);
  }

  private inside(parent: Node, child: Node, outer: Scope): Scope {
    switch (parent.kind) {
      case "Program":
        return !child.is("ImportDeclaration", "PackageDeclaration") && isCompactFile(parent)
          ? this.classOf(parent).scope
          : outer;
      case "ClassDeclaration":
      case "InterfaceDeclaration":
      case "EnumDeclaration":
      case "RecordDeclaration":
      case "AnnotationTypeDeclaration": {
        const symbol = this.classOf(parent.body);
        return child === parent.body || child.kind === "FormalParameters" ? symbol.scope : symbol.headerScope;
      }
      case "ObjectCreationExpression":
      case "EnumConstant":
        return child.kind === "ClassBody" ? this.classOf(child).scope : outer;
      case "MethodDeclaration":
      case "ConstructorDeclaration":
        return this.withTable(parent, child, (parent.typeParameters && this.methodOf(parent)?.scope) ?? outer);
      case "ForStatement": {
        const scope = this.withTable(parent, child, outer);
        const { condition } = parent;
        return condition && child.start >= condition.end ? withBindings(scope, true, condition) : scope;
      }
      case "Block":
      case "ConstructorBody":
      case "SwitchBlock":
      case "EnhancedForStatement":
      case "TryWithResourcesStatement":
      case "CatchClause":
      case "LambdaExpression":
      case "CompactConstructorDeclaration":
        return this.withTable(parent, child, outer);
      case "SwitchBlockStatementGroup":
      case "SwitchRule":
      case "SwitchLabel":
      case "LocalVariableDeclaration":
      case "VariableDeclarator":
      case "ResourceSpecification":
      case "Resource":
        // These lie inside the owner of a table, and move on in it.
        return outer instanceof LocalScope ? new LocalScope(outer.parent, outer.table, child.start) : outer;
      case "BinaryExpression": {
        if (child.start === parent.start) return outer;
        const { operator } = parent;
        return operator === "&&" || operator === "||" ? withBindings(outer, operator === "&&", parent.left) : outer;
      }
      case "IfStatement":
      case "TernaryExpression":
        return child === parent.condition ? outer : withBindings(outer, child === parent.consequence, parent.condition);
      case "WhileStatement":
        return child === parent.body ? withBindings(outer, true, parent.condition) : outer;
      default:
        return outer;
    }
  }

  private withTable(owner: Node, child: Node, outer: Scope): Scope {
    let table = this.tables.get(owner);
    if (!table) this.tables.set(owner, (table = tableOf(owner, this.world)));
    return new LocalScope(outer, table, child.start);
  }
}

function withBindings(outer: Scope, value: boolean, condition: Node): Scope {
  const names = bindingsWhen(value, condition);
  return names.length > 0 ? new LocalScope(outer, tableOfNames(names), condition.end) : outer;
}
