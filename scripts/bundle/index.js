// Builds the command line as two scripts with their bytecode, since Node takes longer to load and compile hundreds of
// modules than to rewrite a file. src/cli/launcher.ts starts them.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";
import { useLowering } from "./lowering/index.js";

const require = createRequire(import.meta.url);
const common = { bundle: true, format: "cjs", platform: "node", target: "node20", logLevel: "warning" };

const FOLDER = path.resolve("dist/bundle");
/** What the launcher gives a script. */
const PARAMETERS = "module, require, __dirname, scriptUrl, importPackage, runScript";
const WORKER = 'require("./launcher.cjs").runScript("javalift").serveOrder();\n';

export async function buildBundle() {
  await build({ ...common, entryPoints: ["src/cli/launcher.ts"], outfile: `${FOLDER}/launcher.cjs` });
  writeFileSync(`${FOLDER}/worker.cjs`, WORKER);
  const inputs = await Promise.all([
    buildScript("javalift", "scripts/bundle/entry.js", {
      // These are large, and few runs need them.
      external: ["java-parser", "jiti", "prettier"],
      plugins: [
        { name: "stand-ins", setup: useStandIns },
        { name: "lowering", setup: useLowering },
      ],
    }),
    buildScript("reprint", "src/edits/reprint.ts", { plugins: [{ name: "small-prettier", setup: useSmallPrettier }] }),
  ]);
  writeFileSync(`${FOLDER}/LICENSES.txt`, licencesOf(inputs.flat()));
  copyWebAssembly();

  const launcher = require(`${FOLDER}/launcher.cjs`);
  launcher.prepareProcess();
  writeBytecode("javalift", launcher);
  writeBytecode("reprint", launcher);
}

/** Gives the files that went into it. */
async function buildScript(name, entry, options) {
  const { outputFiles, metafile } = await build({
    ...common,
    ...options,
    entryPoints: [entry],
    define: { "import.meta.url": "scriptUrl" },
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text
    .replaceAll(/\bimport\((?=")/g, "importPackage(")
    // ASCII needs no decoding. esbuild leaves other characters in regular expressions and comments.
    .replaceAll(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync(`${FOLDER}/${name}.js`, `(function (${PARAMETERS}) {${code}})\n`);
  return Object.keys(metafile.inputs);
}

function useStandIns(bundler) {
  bundler.onResolve({ filter: /\/(instance|reprint|worker-file)\.js$/ }, (request) => ({
    path: path.resolve("scripts/bundle", path.basename(request.path)),
  }));
  // transforms/ is searched now and not at each start.
  bundler.onLoad({ filter: /built-in-transforms\.ts$/ }, () => {
    const names = readdirSync("transforms").filter((name) => name !== "shared");
    const imports = names.sort().map((name, index) => `import t${index} from "../../transforms/${name}";`);
    const list = `export const builtInTransforms = async () => [${names.map((_, index) => `t${index}`)}];`;
    return { contents: [...imports, list].join("\n") };
  });
}

/** The Java plugin imports all of Prettier for `util`, which the far smaller standalone build has too. */
function useSmallPrettier(bundler) {
  bundler.onResolve({ filter: /^prettier$/ }, ({ kind, resolveDir }) =>
    bundler.resolve("prettier/standalone", { kind, resolveDir }),
  );
}

/** web-tree-sitter and the Prettier plugin look for these beside their code. */
function copyWebAssembly() {
  const grammar = path.join(require.resolve("prettier-plugin-java"), "../tree-sitter-java_orchard.wasm");
  for (const file of [grammar, require.resolve("web-tree-sitter/web-tree-sitter.wasm")])
    copyFileSync(file, path.join(FOLDER, path.basename(file)));
}

function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...packages].sort().flatMap((folder) => {
    const files = readdirSync(folder).filter((name) => /^(licen[cs]e|third-party)/i.test(name));
    return [`# ${path.basename(folder)}`, ...files.map((name) => readFileSync(path.join(folder, name), "utf8"))];
  });
  return notices.join("\n\n");
}

function writeBytecode(name, { compileScript, bytecodeFileOf }) {
  // V8 would compile each function only at its first call. The bytecode records the flags, so this one is set back.
  setFlagsFromString("--no-lazy");
  const script = compileScript(name);
  setFlagsFromString("--lazy");
  writeFileSync(bytecodeFileOf(name), script.createCachedData());
}
