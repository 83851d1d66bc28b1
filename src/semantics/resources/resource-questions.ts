import type { Expression, Node, Statement } from "../../syntax/index.js";
import type { Unknown } from "../answer.js";
import type { CallNode, JavaType } from "../type-questions.js";

/** A `catch` that stands between a `close()` and the statement that asked for it. */
export interface CloseHandler {
  readonly types: readonly JavaType[];
  /** Whether it does nothing with the failure. */
  readonly isSilent: boolean;
  /** Whether it has a `throw` statement. */
  readonly rethrows: boolean;
  /** Undefined if it lies in a helper method. */
  readonly clause: Node<"CatchClause"> | undefined;
}

/** One resource being closed, directly or by a helper method. */
export interface Closing {
  readonly resource: Expression;
  /** Innermost first. Without any, a failure of `close()` propagates. */
  readonly handlers: readonly CloseHandler[];
  /** The name of the helper, if an override of it could do something else. */
  readonly overridableHelper: string | undefined;
}

export type ResourceVerdict =
  "try-with-resources" | "closed" | "leak" | "leak-on-exception" | "broken-release" | "escapes";

/** A place on the way that a resource takes. */
export interface ResourceStep {
  readonly at: Node;
  readonly note: string;
}

/** Something that a body of code opens, with the wrappers put around it. */
export interface OpenedResource {
  readonly opening: Expression;
  /** The canonical name of the class that is opened. */
  readonly type: string;
  readonly verdict: ResourceVerdict;
  /** What leads to the verdict. Empty for a resource that is closed properly. */
  readonly path: readonly ResourceStep[];
  /** The expressions that put a wrapper around it, such as `new BufferedReader(in)`, in source order. */
  readonly wrappers: readonly Expression[];
  /** Where it is mentioned, or a wrapper, or something that only works while it is open. In source order. */
  readonly uses: readonly Expression[];
  /** The calls that receive it, or are made on it, wrapped or not. */
  readonly calls: readonly CallNode[];
  /** Those of the calls that close it. */
  readonly closes: readonly CallNode[];
  /** Why other code may still need it. Undefined if the body provably owns it. */
  readonly doubt: string | undefined;
}

/** Questions about where resources are opened, handed on and closed. */
export interface ResourceQuestions {
  /**
   * The resources that a method, constructor, initializer, field or lambda opens, apart from those of the lambdas and
   * classes inside it. In-memory streams, and wrappers of what was opened elsewhere, are none. `among` picks the calls
   * that are looked into, to save time; the default is all.
   */
  openedIn(body: Node, among?: (call: CallNode) => boolean): readonly OpenedResource[];
  /**
   * What a statement closes, in order, if it does nothing else but test for null, handle a failure of `close()` and
   * set the closed variable to null. Undefined for any other statement.
   */
  closedBy(statement: Statement): readonly Closing[] | undefined;
  /** The checked exceptions of the `close()` that try-with-resources calls on this type (JLS 14.20.3). */
  thrownByClose(type: JavaType): { readonly unknown: false; readonly types: readonly JavaType[] } | Unknown;
  /** False for JDK input over a file, a class-path resource or memory, in-memory writers, and printers. */
  closeCanFail(resource: Expression): boolean;
  /** Whether running the code may throw an exception, checked or not. Errors such as lack of memory do not count. */
  canFail(code: Node): boolean;
  /** Whether the code may get at this value, at what it wraps, at anything made from either, or at the file it writes. */
  canReach(code: Node, resource: Expression): boolean;
}
