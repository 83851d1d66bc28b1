import type { JavaType } from "javalift";

const IDEMPOTENT = ["java.io.Closeable", "java.sql.Wrapper", "java.util.stream.BaseStream"];

/** Whether the type promises that a second `close()` has no effect. The image streams break that promise. */
export function canCloseTwice(type: JavaType): boolean {
  return (
    IDEMPOTENT.some((it) => type.isSubtypeOf(it).yes) && !type.isSubtypeOf("javax.imageio.stream.ImageInputStream").yes
  );
}
