import type { JavaFile } from "javalift";
import { callsAnyOf } from "./calls-any-of.js";
import type { Candidate } from "./candidate.js";

/** Whether a call tells code which method and class it stands in. */
const introspects = callsAnyOf({
  "java.lang.Thread": "getStackTrace",
  "java.lang.Throwable": "getStackTrace",
  "java.lang.StackWalker": "walk forEach getCallerClass",
  "java.lang.Class": "getEnclosingMethod getEnclosingClass",
  "java.lang.invoke.MethodHandles": "lookup",
});

/** A lambda's body becomes a method with a made-up name in the class around it. */
export function relianceOnPlace({ body }: Candidate, file: JavaFile): string | undefined {
  const call = body.find("MethodInvocation").find((each) => introspects(each, file));
  return call && `\`${call.name.text}()\` would see another method and class around it`;
}
