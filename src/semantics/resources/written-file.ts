import type { Expression } from "../../syntax/index.js";
import type { VariableSymbol } from "../type-questions.js";
import { methodOf, type Context } from "./context.js";
import { isJdkName, isJdkOpener, isOneOf, keyOf } from "./jdk-resources.js";
import type { OpeningCall } from "./opening.js";

const FILES = ["java.io.File", "java.nio.file.Path"];
const OTHER_NAME =
  /^java\.io\.File#(?:<init>|toPath|get(?:Absolute|Canonical)File)$|^java\.nio\.file\.Path(?:s#get|#of|#toFile)$/;
const ON_CONTENTS = /^java\.io\.File#(?:length|lastModified|setLastModified|delete|renameTo)$|^java\.nio\.file\.Files#/;

/** The variables that name the file which this call opens for writing. Closing it may change what the file holds. */
export function namesOfWrittenFile(maker: OpeningCall, context: Context): VariableSymbol[] {
  const method = methodOf(maker, context);
  if (!method || !isJdkOpener(method) || !context.types.of(maker).isSubtypeOf("java.io.Flushable").yes) return [];
  return (maker.arguments.children[0]?.find("Identifier", "FieldAccess") ?? []).flatMap((name) => {
    const variable = context.types.variable(name);
    return variable?.unknown === false ? [variable] : [];
  });
}

/** Whether a file's name is used to get at the file, and not only printed or put in an exception. */
export function touchesFile(name: Expression, context: Context): boolean {
  const parent = name.parent!;
  const call = parent.kind === "ArgumentList" ? parent.parent! : parent;
  if (!call.is("MethodInvocation", "ObjectCreationExpression")) return false;
  const method = methodOf(call, context);
  if (method && isJdkName(method.owner.name)) {
    const key = keyOf(method);
    return OTHER_NAME.test(key) ? touchesFile(call, context) : ON_CONTENTS.test(key) || isJdkOpener(method);
  }
  const mayTakeFile = method?.parameterTypes.some((type) => isOneOf(type, FILES)) ?? true;
  return call.parent!.kind !== "ThrowStatement" && mayTakeFile && isOneOf(context.types.of(name), FILES);
}
