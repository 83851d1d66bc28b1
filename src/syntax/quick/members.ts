import { Field, Kind } from "../generated/codes.js";
import { TokenType as T } from "../token-types.js";
import { elementValue, modifiers } from "./annotations.js";
import { accept, close, expect, label, peek, take, takePostponed, token, written } from "./cursor.js";
import { atClass, classDeclaration } from "./declarations.js";
import { decline } from "./declining.js";
import { block } from "./statements.js";
import { dimensions, name, type, typeList, typeParameters } from "./types.js";
import { declarators, formalParameters } from "./variables.js";

/** Up to the closing brace of a body of this kind. */
export function members(owner: Kind): void {
  while (token !== T["}"]) if (!accept(T[";"])) member(owner);
}

function member(owner: Kind): void {
  const first = written;
  const isInClass = owner === Kind.ClassBody;
  if (isInClass && opensBody(token)) return body(Kind.Block, Field.None);
  if (isInClass && token === T.static && opensBody(peek(1))) {
    take();
    body(Kind.Block, Field.None);
    return close(Kind.StaticInitializer, first);
  }
  modifiers();
  if (atClass()) return classDeclaration(first);
  const isGeneric = token === T["<"];
  if (owner !== Kind.AnnotationTypeBody) typeParameters();
  if (isInClass && token === T.Name && peek(1) === T["("]) return constructorDeclaration(first);
  if (isInClass && !isGeneric && token === T.Name && opensBody(peek(1))) {
    name(Field.name);
    body(Kind.Block, Field.body);
    return close(Kind.CompactConstructorDeclaration, first);
  }
  type(Field.type);
  if (peek(1) === T["("]) return owner === Kind.AnnotationTypeBody ? annotationElement(first) : method(first);
  if (isGeneric) decline();
  declarators(isInClass ? Kind.FieldDeclaration : Kind.ConstantDeclaration, first);
}

function opensBody(type: T): boolean {
  return type === T.Body || type === T["{"];
}

function body(kind: Kind, field: Field): void {
  if (token === T.Body) takePostponed(kind, field);
  else block(field, kind);
}

function constructorDeclaration(first: number): void {
  name(Field.name);
  formalParameters();
  throwsClause();
  body(Kind.ConstructorBody, Field.body);
  close(Kind.ConstructorDeclaration, first);
}

function method(first: number): void {
  name(Field.name);
  formalParameters();
  dimensions();
  throwsClause();
  if (!accept(T[";"])) body(Kind.Block, Field.body);
  close(Kind.MethodDeclaration, first);
}

function throwsClause(): void {
  const first = written;
  if (!accept(T.throws)) return;
  typeList(T[","]);
  close(Kind.Throws, first);
}

function annotationElement(first: number): void {
  name(Field.name);
  take();
  expect(T[")"]);
  dimensions();
  if (accept(T.default)) {
    elementValue();
    label(Field.value);
  }
  expect(T[";"]);
  close(Kind.AnnotationTypeElementDeclaration, first);
}
