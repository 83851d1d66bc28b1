import type { Call, CallNode, JavaType, MethodSymbol } from "../type-questions.js";

/**
 * What a JDK method does with an array or collection that it is given or called on. It `shares` one by returning a
 * view that can change it, `shows` it by returning one that cannot, and `keeps` it by storing it. If it `takes` it,
 * it may do all of that.
 */
export type Treatment = "reads" | "writes" | "shares" | "shows" | "keeps" | "takes";

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const QUIET_PACKAGES =
  /^java\.(lang(\.reflect)?|math|text|time.*|io|nio\.(file|charset)|util(\.(regex|logging|zip|jar))?)$/;
const QUIET_CONCURRENT = /^java\.util\.concurrent\.(atomic\.|Concurrent|CopyOnWrite|TimeUnit)/;
const QUIET_ELSEWHERE = /^java\.(net\.UR[IL]|awt\.(Point|Dimension|Rectangle|Insets|Color))$/;
/** Classes of the quiet packages whose purpose is to run other code, or to let other threads do so. */
const RUNNERS =
  /\.(Runnable|Comparator|Thread.*|.*ClassLoader|Runtime|Process.*|(Auto)?Closeable|Iterable|Object(In|Out)put.*|Externalizable|.*Filter|.*Visitor|Observ.*|Timer.*|ServiceLoader.*|Spliterator.*|.*Listener|.*Handler|Proxy|ScopedValue.*|StableValue|LogManager)$/;
const RUNNING_METHODS = names("wait sleep timedWait timedJoin finalize forName newInstance invoke");
const CALLBACKS = /^java\.util\.function\.|\.(Runnable|Callable|Comparator|Iterable|\w*Filter|\w*Visitor)$/;

const CONTAINERS = ["java.util.Collection", "java.util.Map", "java.util.Iterator", "java.util.Map.Entry"];
const RECEIVER_READERS = names(`size isEmpty get getFirst getLast getOrDefault contains containsAll containsKey
  containsValue indexOf lastIndexOf elementAt firstElement lastElement peek peekFirst peekLast element empty search
  first last firstKey lastKey toArray copyInto clone equals hashCode toString getClass forEach capacity hasNext next
  hasPrevious previous nextIndex previousIndex getKey getValue getProperty`);
const RECEIVER_VIEWS = names(`iterator listIterator descendingIterator subList reversed keySet values entrySet headSet
  tailSet subSet headMap tailMap subMap descendingSet descendingMap descendingKeySet navigableKeySet`);
const READ_ONLY_VIEWS = names("stream parallelStream spliterator elements keys enumeration");
const ARGUMENT_READERS = names(`toString deepToString valueOf copyValueOf print println printf format formatted append
  equals deepEquals hashCode deepHashCode hash addAll containsAll removeAll retainAll putAll copyOf copyOfRange
  binarySearch join write max min frequency disjoint getLength contains indexOf of isNull nonNull`);
const ARGUMENT_WRITERS = names(
  "sort fill reverse shuffle swap rotate setAll read readFully getChars copyInto nextBytes",
);
const FRESH_RESULTS = names(`split toCharArray getBytes toByteArray readAllBytes readAllLines list listFiles listRoots
  copyOf copyOfRange getStackTrace getInterfaces getMethods getFields getConstructors getClasses getDeclaredMethods
  getDeclaredFields getDeclaredConstructors getDeclaredClasses getParameterTypes getExceptionTypes getAnnotations
  getDeclaredAnnotations getEnumConstants getAvailableLocales`);

/** By name, since the JDK's own sources may be among those being read. */
export function isJdkClass(name: string): boolean {
  return name.startsWith("java.");
}

/** Whether the call runs no code of the program but `toString`, `equals` and their like, and the callbacks it is given. */
export function isQuiet(node: CallNode, method: MethodSymbol): boolean {
  const { owner } = method;
  if (!isJdkClass(owner.name)) return false;
  if (owner.origin === "source") {
    // Inside the JDK, a class's calls to itself and to its internals are ordinary code.
    const isOwn = node.kind === "MethodInvocation" && (!node.object || node.object.kind === "This");
    if (isOwn || !(method.hasModifier("public") || owner.name === "java.lang.Object")) return false;
  }
  if (owner.name === "java.lang.Iterable") return method.name === "forEach";
  if (owner.name === "java.lang.Thread") return /^(currentThread|get|is)/.test(method.name);
  if (RUNNING_METHODS.has(method.name) || RUNNERS.test(owner.name)) return false;
  if (owner.name === "java.lang.reflect.Field" && method.name.startsWith("set")) return false;
  return (
    QUIET_PACKAGES.test(owner.packageName) || QUIET_CONCURRENT.test(owner.name) || QUIET_ELSEWHERE.test(owner.name)
  );
}

export function isCallback(parameter: JavaType): boolean {
  return !parameter.unknown && CALLBACKS.test(parameter.name);
}

export function isContainer(type: JavaType): boolean {
  return type.kind === "array" || CONTAINERS.some((name) => !type.isSubtypeOf(name).no);
}

export function treatmentOfReceiver({ name }: MethodSymbol): Treatment {
  if (RECEIVER_READERS.has(name)) return "reads";
  if (RECEIVER_VIEWS.has(name)) return "shares";
  return READ_ONLY_VIEWS.has(name) ? "shows" : "writes";
}

export function treatmentOfArgument({ method, usesVarargs }: Call, position: number): Treatment {
  const { name, owner, parameterTypes } = method;
  const last = parameterTypes.length - 1;
  const isPacked = usesVarargs && position >= last;
  const parameter = parameterTypes[Math.min(position, last)];
  if (name === "arraycopy") return position === 0 ? "reads" : "writes";
  if (name === "requireNonNull") return "shares";
  if (owner.name === "java.util.Collections" && name === "addAll" && position === 0) return "writes";
  if (parameter?.kind === "variable" || (isPacked && owner.packageName === "java.util")) return "keeps";
  if (name.startsWith("unmodifiable") || READ_ONLY_VIEWS.has(name)) return "shows";
  if (/^(asList$|synchronized|checked)/.test(name)) return "shares";
  if (ARGUMENT_READERS.has(name)) return "reads";
  if (ARGUMENT_WRITERS.has(name)) return "writes";
  if (method.kind === "constructor")
    return /^java\.(lang\.String$|util\..*(List|Set|Map|Vector|Deque|Queue|table)$)/.test(owner.name)
      ? "reads"
      : "keeps";
  const isOpaque =
    isPacked || (parameter?.isSameAs("java.lang.Object").yes && owner.name !== "java.lang.reflect.Array");
  return isOpaque ? "keeps" : "takes";
}

/** Whether a quiet method returns an array or list to which nothing else refers. */
export function returnsFresh({ name, owner }: MethodSymbol): boolean {
  return FRESH_RESULTS.has(name) && owner.name !== "java.util.Objects";
}

/** Whether a quiet method returns a collection that nobody can change. */
export function returnsImmutable({ name, owner }: MethodSymbol): boolean {
  if (owner.name === "java.util.Collections") return /^(empty|singleton|nCopies)/.test(name);
  return /^java\.util\.(List|Set|Map)$/.test(owner.name) && /^(of|ofEntries|copyOf)$/.test(name);
}
