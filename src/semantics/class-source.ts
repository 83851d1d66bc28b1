/** Where class declarations come from, as one source root sees them at one release. src/project implements it. */
export interface ClassSource {
  /**
   * A top-level class. Sources hide the class path and the JDK. A class that lies in a file of another name is
   * package-private, so it is looked for only when `fromSamePackage` is set.
   */
  findTopLevel(packageName: string, simpleName: string, fromSamePackage: boolean): TopLevelClass | undefined;
  /** A compiled class by its binary name, such as `java.util.Map$Entry`. */
  findCompiled(binaryName: string): CompiledClass | undefined;
  /** Whether anything is known of this package. A wildcard import of an unknown one may bring in any name. */
  hasPackage(packageName: string): boolean;
  /** The packages that `import module NAME` brings in, or undefined for an unknown module. */
  packagesOfModule(moduleName: string): readonly string[] | undefined;
  /** Whether a lombok.config may add `final` to the instance fields of the file at this path. */
  mayHaveFinalFields?(path: string): boolean;
}

export type TopLevelClass = SourceFile | CompiledClass | UnreadableClass;

/** The same file is always the same object, so that what is read from it can be cached by identity. */
export interface SourceFile {
  readonly origin: "source";
  readonly path: string;
  /** Reads the text anew. Throws if it cannot be read. */
  read(): string;
}

/** A class that exists but cannot be used: damaged, or declared twice with nothing to choose between the two. */
export interface UnreadableClass {
  readonly origin: "unreadable";
  readonly reason: string;
}

/** What a class file says (JVMS 4), less its code and its synthetic members. Names have dots; signatures slashes. */
export interface CompiledClass {
  readonly origin: "jdk" | "classpath";
  readonly binaryName: string;
  /** Access flags; for a member class, those of its InnerClasses entry. */
  readonly flags: number;
  /** The Signature attribute, or else one made of the superclass and the interfaces. Empty for `Object`. */
  readonly signature: string;
  /** The binary name of the class this one is a member of. */
  readonly outer: string | undefined;
  /** The simple names of its member classes. */
  readonly memberClasses: readonly string[];
  readonly isRecord: boolean;
  /** Binary names; empty unless the class is sealed. */
  readonly permittedSubclasses: readonly string[];
  readonly fields: readonly CompiledField[];
  readonly methods: readonly CompiledMethod[];
}

export interface CompiledField {
  readonly name: string;
  readonly flags: number;
  /** The Signature attribute, or else the descriptor. */
  readonly signature: string;
  /** The ConstantValue attribute: a bigint for a long; a number for the other primitives, char and boolean too. */
  readonly constant: string | number | bigint | undefined;
}

export interface CompiledMethod {
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly flags: number;
  /**
   * The Signature attribute, or else the descriptor, as the source declares it: with every thrown type as `^L…;`,
   * and without the enclosing instance that an inner class's constructor takes.
   */
  readonly signature: string;
}
