import {
  contentsOf,
  edited,
  imported,
  java,
  joined,
  lines,
  type CodePart,
  type Edit,
  type LambdaForm,
  type Span,
} from "javalift";
import { hasDiamond } from "../shared/diamonds.js";
import { encloses } from "../shared/spans.js";
import type { Candidate } from "./candidate.js";

export function lambdaCode(candidate: Candidate, form: LambdaForm, renames: readonly Edit[]): CodePart {
  const head = [form.isCast && castTo(candidate), parameterList(candidate, form, renames)];
  if (form.body !== candidate.body) return java`${head} -> ${renamed(form.body, renames)}`;

  // The comments on the class and on its method have nothing left to stand on but the body.
  const { creation, body, method } = candidate;
  const copied = form.declaresParameterTypes ? [body, method.parameters] : [body];
  const loose = creation.source
    .commentsIn(creation)
    .filter((comment) => !copied.some((part) => part.contains(comment)));
  if (loose.length === 0 && /^\{\s*\}$/.test(body.text)) return java`${head} -> {}`;
  return java`${head} -> {
    ${lines(loose.filter((comment) => comment.start < body.start))}
    ${contentsOf(body, within(body, renames))}
    ${lines(loose.filter((comment) => comment.start > body.start))}
  }`;
}

export function castTo({ creation, type }: Candidate): CodePart {
  return ["(", hasDiamond(creation) ? imported(type) : creation.type, ") "];
}

function parameterList({ method, parameters }: Candidate, form: LambdaForm, renames: readonly Edit[]): CodePart {
  if (form.declaresParameterTypes) return renamed(method.parameters, renames);
  const names = parameters.map(({ name }) => renamed(name, renames));
  return names.length === 1 ? names : ["(", joined(names, ", "), ")"];
}

function renamed(span: Span, renames: readonly Edit[]): CodePart {
  return edited(span, within(span, renames));
}

function within(span: Span, edits: readonly Edit[]): Edit[] {
  return edits.filter(({ target }) => encloses(span, target));
}
