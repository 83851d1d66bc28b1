// Most of a run's code is too cool for V8 to optimize, and there each iterator and callback costs several calls. So the
// bundle gets plain loops wherever the types show an array: see docs/architecture.md.
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { ARRAYS } from "./shortcuts.js";
import { statementLowering } from "./statements.js";

/** The code that runs for each file. What reads build files and flags is left alone, since its types are only claims. */
const HOT_CODE = /^(src\/(syntax|semantics|edits|engine|report|project\/(files|sources))|transforms)\//;
const ARRAYS_FILE = fileURLToPath(new URL("arrays.js", import.meta.url));

/** The setup of an esbuild plugin. */
export function useLowering(bundler) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, path.resolve());
  const program = ts.createProgram(fileNames, options);
  bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
    const isHot = HOT_CODE.test(path.relative(".", file).replaceAll(path.sep, "/"));
    return isHot ? { loader: "ts", contents: lowered(program.getSourceFile(file), program) } : undefined;
  });
}

/** The file's text, still as TypeScript. */
export function lowered(sourceFile, program) {
  const { transformed } = ts.transform(sourceFile, [(context) => statementLowering(program.getTypeChecker(), context)]);
  return `import * as ${ARRAYS} from ${JSON.stringify(ARRAYS_FILE)};\n${ts.createPrinter().printFile(transformed[0])}`;
}
