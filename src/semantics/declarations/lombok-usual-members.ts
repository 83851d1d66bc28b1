// The getters and loggers that Lombok generates unless a lombok.config renames them: see symbols/generated-members.ts.
import type { Node } from "../../syntax/index.js";
import { NOWHERE, type FieldDeclaration, type MethodDeclaration, type TypeReference } from "./declaration.js";
import { FINAL, PRIVATE, PUBLIC, STATIC } from "./flags.js";
import { impliedMethod } from "./implied-members.js";
import { annotationNamed, annotationsOf, simpleName } from "./lombok-annotations.js";
import { compiledReference, NONE, referenceTo, withDimensions } from "./type-reference.js";

export const LOGGER_CLASSES = new Map([
  ["Log", "java.util.logging.Logger"],
  ["Slf4j", "org.slf4j.Logger"],
  ["XSlf4j", "org.slf4j.ext.XLogger"],
  ["Log4j", "org.apache.log4j.Logger"],
  ["Log4j2", "org.apache.logging.log4j.Logger"],
  ["CommonsLog", "org.apache.commons.logging.Log"],
  ["JBossLog", "org.jboss.logging.Logger"],
  ["Flogger", "com.google.common.flogger.FluentLogger"],
]);
const OF_ALL_FIELDS = ["Getter", "Data", "Value"];

export function usualLogger(body: Node, name: string): FieldDeclaration | undefined {
  if (name !== "log") return undefined;
  const logger = annotationsOf(body.parent)
    .map((annotation) => LOGGER_CLASSES.get(simpleName(annotation)))
    .find(Boolean);
  return logger ? { name, flags: PRIVATE | STATIC | FINAL, at: NOWHERE, type: compiledReference(logger) } : undefined;
}

/** Only a public getter that does nothing but return an instance field. */
export function usualGetter(body: Node, members: readonly Node[], name: string): MethodDeclaration | undefined {
  if (/@[\w.]*(?:Accessors|Delegate|UtilityClass)\b/.test(body.source.text)) return undefined;
  for (const field of members) {
    if (field.kind !== "FieldDeclaration" || field.hasModifier("static") || field.hasModifier("volatile")) continue;
    const request = [annotationNamed(field, "Getter"), ...OF_ALL_FIELDS.map((it) => annotationNamed(body.parent, it))];
    if (request.find(Boolean)?.kind !== "MarkerAnnotation") continue;
    for (const declarator of field.declarators) {
      const type = withDimensions(referenceTo(field.type), declarator.dimensions);
      if (getterName(declarator.name.text, type) === name)
        return { ...impliedMethod(name, PUBLIC, NONE, type), returnedField: declarator.name.text };
    }
  }
  return undefined;
}

function getterName(field: string, type: TypeReference): string {
  if (type === "boolean" && /^is\P{Ll}/u.test(field)) return field;
  return (type === "boolean" ? "is" : "get") + field[0]!.toUpperCase() + field.slice(1);
}
