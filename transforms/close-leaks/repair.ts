import type { Edit, Span } from "javalift";
import type { Refusal } from "../shared/resources/finally-block.js";

/** The edits that close a resource, with what else they change, or why there are none. */
export type Repair =
  | {
      readonly edits: readonly Edit[];
      readonly difference?: string;
      /** The code that it rests on, if that is less than the whole body. */
      readonly ground?: Span;
    }
  | { readonly refusal: Refusal };
