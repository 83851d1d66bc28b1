import type { FlowQuestions } from "../flow/flow-questions.js";
import type { TypeQuestions } from "../type-questions.js";
import { closeCanFail, thrownByClose } from "./close-method.js";
import { closedBy } from "./closing.js";
import type { Context } from "./context.js";
import { canFail } from "./failure.js";
import { canReach } from "./reach.js";
import type { ResourceQuestions } from "./resource-questions.js";
import { openedIn } from "./verdict.js";

export function createResourceQuestions(types: TypeQuestions, flow: FlowQuestions): ResourceQuestions {
  const context: Context = {
    types,
    flow,
    mentions: new Map(),
    sightings: new Map(),
    summaries: new Map(),
    failures: new Map(),
    events: new Map(),
    depth: 0,
  };
  return {
    openedIn: (body, among) => openedIn(body, among, context),
    closedBy: (statement) => closedBy(statement, context),
    thrownByClose: (type) => thrownByClose(type, context),
    closeCanFail: (resource) => closeCanFail(resource, context),
    canFail: (code) => canFail(code, context),
    canReach: (code, resource) => canReach(code, resource, context),
  };
}
