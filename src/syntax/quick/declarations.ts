// Classes and interfaces (JLS 8, 9).
import { Field, Kind } from "../generated/codes.js";
import { isName, TokenType as T } from "../token-types.js";
import { modifiers } from "./annotations.js";
import { accept, close, expect, peek, take, token, written } from "./cursor.js";
import { members } from "./members.js";
import { argumentList } from "./primaries.js";
import { annotatedType, name, typeList, typeParameters } from "./types.js";
import { formalParameters } from "./variables.js";

/** After any modifiers. */
export function atClass(): boolean {
  if (token === T.record) return isName(peek(1));
  return token === T.class || token === T.interface || token === T.enum || token === T["@"];
}

/** Its modifiers, if any, begin at `first`. */
export function classDeclaration(first: number): void {
  const keyword = token;
  take();
  if (keyword === T["@"]) expect(T.interface);
  name(Field.name);
  if (keyword === T["@"]) {
    body(Kind.AnnotationTypeBody, Field.body);
    return close(Kind.AnnotationTypeDeclaration, first);
  }
  if (keyword !== T.enum) typeParameters();
  if (keyword === T.interface) {
    clause(T.extends, Kind.ExtendsInterfaces, Field.None);
    clause(T.permits, Kind.Permits, Field.permits);
    body(Kind.InterfaceBody, Field.body);
    return close(Kind.InterfaceDeclaration, first);
  }
  if (keyword === T.record) formalParameters();
  if (keyword === T.class) superclass();
  clause(T.implements, Kind.SuperInterfaces, Field.interfaces);
  if (keyword === T.enum) {
    enumBody();
    return close(Kind.EnumDeclaration, first);
  }
  if (keyword === T.class) clause(T.permits, Kind.Permits, Field.permits);
  classBody(Field.body);
  close(keyword === T.class ? Kind.ClassDeclaration : Kind.RecordDeclaration, first);
}

function superclass(): void {
  const first = written;
  if (!accept(T.extends)) return;
  annotatedType();
  close(Kind.Superclass, first, Field.superclass);
}

/** Takes the keyword and its list of types, if it is there. */
function clause(keyword: T, kind: Kind, field: Field): void {
  const first = written;
  if (!accept(keyword)) return;
  const list = written;
  typeList(T[","]);
  close(Kind.TypeList, list);
  close(kind, first, field);
}

export function classBody(field: Field): void {
  body(Kind.ClassBody, field);
}

function body(kind: Kind, field: Field): void {
  const first = written;
  expect(T["{"]);
  members(kind);
  take();
  close(kind, first, field);
}

function enumBody(): void {
  const first = written;
  expect(T["{"]);
  while (token !== T[";"] && token !== T["}"]) {
    enumConstant();
    if (!accept(T[","])) break;
  }
  if (token === T[";"]) {
    const declarations = written;
    members(Kind.ClassBody);
    close(Kind.EnumBodyDeclarations, declarations);
  }
  expect(T["}"]);
  close(Kind.EnumBody, first, Field.body);
}

function enumConstant(): void {
  const first = written;
  modifiers();
  name(Field.name);
  if (token === T["("]) argumentList();
  if (token === T["{"]) classBody(Field.body);
  close(Kind.EnumConstant, first);
}
