import { isAscii } from "node:buffer";
import type { EditorSettings } from "../project/files/editor-config.js";
import type { DecodedSource, SourceEncoding } from "../project/files/encoding.js";
import type { ClassSource } from "../semantics/class-source.js";
import { Outline } from "../syntax/index.js";

/** A file to edit. */
export class DecodedFile implements DecodedSource {
  readonly text: string;
  readonly encoding: SourceEncoding;
  /** Then the text is its own bytes. */
  readonly isAscii: boolean;
  private knownBytes: Uint8Array | undefined;

  /** `borrowedBytes` may be overwritten afterwards. */
  constructor(
    /** Relative to the current folder. */
    readonly path: string,
    readonly absolutePath: string,
    borrowedBytes: Uint8Array,
    { text, encoding }: DecodedSource,
  ) {
    this.text = text;
    this.encoding = encoding;
    this.isAscii = text.length === borrowedBytes.length && isAscii(borrowedBytes);
    this.knownBytes = this.isAscii ? undefined : Buffer.from(borrowedBytes);
  }

  get bytes(): Uint8Array {
    return (this.knownBytes ??= Buffer.from(this.text, "latin1"));
  }
}

/** A Java file to edit, with its settings. */
export class SourceFile extends DecodedFile {
  private knownOutline: Outline | undefined = undefined;

  constructor(
    readonly target: number,
    readonly classes: ClassSource,
    readonly editorSettings: EditorSettings,
    ...file: ConstructorParameters<typeof DecodedFile>
  ) {
    super(...file);
  }

  get outline(): Outline {
    return (this.knownOutline ??= new Outline(this.text));
  }
}
