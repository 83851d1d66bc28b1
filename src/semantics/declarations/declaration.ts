// What a class declares, as data without symbols, so that it can outlive the work on one file.

/** A type as it is written. A string is a simple name or a primitive type. */
export type TypeReference = string | NamedReference | CompiledReference | ArrayReference | WildcardReference;

export interface NamedReference {
  readonly kind: "named";
  readonly qualifier: TypeReference | undefined;
  readonly name: string;
  readonly args: readonly TypeReference[];
}

export interface CompiledReference {
  readonly kind: "compiled";
  readonly binaryName: string;
  readonly args: readonly TypeReference[];
  readonly outer: CompiledReference | undefined;
}

export interface ArrayReference {
  readonly kind: "array";
  readonly element: TypeReference;
}

export interface WildcardReference {
  readonly kind: "wildcard";
  readonly bound: TypeReference | undefined;
  readonly isSuper: boolean;
}

export interface TypeParameterDeclaration {
  readonly name: string;
  readonly bounds: readonly TypeReference[];
}

interface Declaration {
  readonly name: string;
  /** Written and implied modifiers: see flags.ts. */
  readonly flags: number;
  /** Where its name starts in the source; NOWHERE if it is compiled or implied. */
  readonly at: number;
}

export const NOWHERE = -1;
export const CONSTRUCTOR = "<init>";

export interface FieldDeclaration extends Declaration {
  readonly type: TypeReference;
  /** The value that a class file gives. */
  readonly constant?: string | number | bigint | undefined;
}

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameterDeclaration[];
  readonly parameters: readonly TypeReference[];
  readonly returnType: TypeReference;
  readonly thrown: readonly TypeReference[];
}

export interface MethodDeclaration extends Declaration {
  readonly signature: MethodSignature;
  /** For a generated getter, the name of the field that it returns. */
  readonly returnedField?: string;
}

/** What an annotation processor may add to a class. */
export interface GeneratedMembers {
  readonly generator: string;
  readonly methods: RegExp | undefined;
  readonly fields: RegExp | undefined;
  readonly classes: RegExp | undefined;
  /** What it makes under this name by default, where that is known. */
  usualField(name: string): FieldDeclaration | undefined;
  usualMethod(name: string): MethodDeclaration | undefined;
}

export type ClassKind = "class" | "interface" | "enum" | "record" | "annotation";

export interface ClassDeclaration extends Declaration {
  readonly kind: ClassKind;
  readonly typeParameters: readonly TypeParameterDeclaration[];
  /** Undefined where the language implies it. */
  readonly superclass: TypeReference | undefined;
  readonly interfaces: readonly TypeReference[];
  readonly fields: ReadonlyMap<string, FieldDeclaration>;
  readonly methods: ReadonlyMap<string, readonly MethodDeclaration[]>;
  /** A compiled member class is given by its binary name. */
  readonly memberClasses: ReadonlyMap<string, ClassDeclaration | string>;
  /** The names of a source record's components. */
  readonly components: readonly string[] | undefined;
  readonly generated: GeneratedMembers | undefined;
}

export interface Import {
  readonly kind: "type" | "static" | "module";
  /** Without a final `*`. */
  readonly name: string;
  /** The last part of the name. */
  readonly simpleName: string;
  readonly isWildcard: boolean;
}

export interface FileDeclarations {
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly classes: ReadonlyMap<string, ClassDeclaration>;
  readonly usesLombok: boolean;
  /** Only then can a local class be one of Lombok's `@Helper` classes. */
  readonly mayHaveHelpers: boolean;
  /** Lombok's `@ExtensionMethod` can turn any call on a value into a call of some static method. */
  readonly usesExtensionMethods: boolean;
}

export function addMethod(methods: Map<string, MethodDeclaration[]>, method: MethodDeclaration): void {
  const overloads = methods.get(method.name);
  if (overloads) overloads.push(method);
  else methods.set(method.name, [method]);
}
