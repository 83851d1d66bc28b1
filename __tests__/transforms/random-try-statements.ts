import fc from "fast-check";

const pick = (...options: string[]) => fc.constantFrom(...options);

const work = pick(
  'Tap.step("work");',
  'Tap.note("note");',
  "count++;",
  "int local# = count;",
  "late = count;",
  "if (Tap.failing.isEmpty()) return -1;",
  'if (Tap.failing.equals("use b")) break block;',
  "// a comment",
  "",
  "",
);
const use = pick("count += @.use();", "@.use();", "Tap.note(@.closed);", "alias = @;", "if (@ == null) return -2;", "");
const close = pick(
  ...Array(6).fill("if (@ != null) @.close();"),
  "if (@ != null) { @.close(); /* closed */ }",
  "quietly(@);",
  "loudly(@);",
  "if (@ != null) { try { @.close(); } catch (IOException e) { Tap.note(e); } }",
  "try { if (@ != null) @.close(); } catch (IOException e) { throw new IllegalStateException(e); }",
  "try { if (@ != null) @.close(); } catch (Exception e) { }",
);
const handler = pick(
  "",
  "",
  "catch (Exception e) { }",
  "catch (IOException e) { Tap.note(e); }",
  "catch (IOException e) { throw new IllegalStateException(e); }",
  "catch (IOException e) { return -3; }",
  "catch (IOException e) { if (alias != null) Tap.note(alias.closed); }",
  "catch (NumberFormatException e) { Tap.note(e); }",
);
const tidying = pick("", "", "", 'Tap.note("tidy");', "count += 10;", "if (alias != null) Tap.note(alias.closed);");
const resource = fc.record({
  opening: pick('Tap.open("@")', 'Tap.open("@")', 'new Tap("@")'),
  assignment: pick(
    "@ = %;",
    "@ = %;",
    'if (count++ > 0) @ = new Tap("@"); else @ = %;',
    'if (Tap.failing.endsWith("a")) { @ = %; } else { @ = Tap.open("@"); }',
  ),
  place: pick("before", "before", "assigned before", "inside", "inside", "branch", "header"),
  ...{ work, use, close, tidying },
});
const statement = fc.record({
  resources: fc.array(resource, { minLength: 1, maxLength: 2 }),
  closesInOrder: fc.constantFrom(false, false, false, true),
  around: pick(
    "%",
    "%",
    "%",
    "for (int i = 0; i < 2; i++) {\n%\n}",
    "try {\n%\n} catch (IOException e2) { return -4; }",
  ),
  ending: pick("", "", "if (count > 0) return count;"),
  ...{ work, handler, tidying },
});

/** Methods for Tap.runAll, each with one `try` statement that closes one or two taps in `finally`. */
export function randomTryStatements(seed: number, count: number): string[] {
  return fc.sample(statement, { seed, numRuns: count }).map(({ resources, ...parts }, index) => {
    const [before, header, body, cleanUp]: string[][] = [[], [], [], []];
    for (const [position, { opening, assignment, place, work, use, close, tidying }] of resources.entries()) {
      const named = (code: string) => code.replaceAll("@", "ab"[position]).replaceAll("#", String(position));
      const assigned = assignment.replace("%", opening);
      if (place === "header") header.push(named(`Tap @ = ${opening}`));
      else if (place === "before") before.push(named(`Tap @ = ${opening};`), named(work));
      else before.push(named("Tap @ = null;"));
      if (place === "assigned before") before.push(named(assigned));
      if (place === "inside") body.push(named(work), named(assigned));
      body.push(named(place === "branch" ? `if (count == 0) {\n${assigned}\n${use}\n}` : use));
      if (place !== "header") cleanUp[parts.closesInOrder ? "push" : "unshift"](`${tidying}\n${named(close)}`);
    }
    body.push(parts.work.replace("#", ""), 'Tap.step("last");', parts.ending);
    const opener = header.length > 0 ? `try (${header.join("; ")}) {` : "try {";
    const lines = [...before, opener, ...body, `} ${parts.handler} finally {`, ...cleanUp, parts.tidying, "}"];
    const code = `${lines.join("\n")}\n${parts.around.includes("catch") ? 'Tap.step("end");' : ""}`;
    return `int m${index}() throws IOException {
int count = 0, late = 0;
Tap alias = null;
block: {
${parts.around.replace("%", code)}
}
return count + late;
}`.replace(/\n+/g, "\n");
  });
}

export const HELPERS = `
static void quietly(Closeable it) { try { if (it != null) it.close(); } catch (IOException e) {} }
static void loudly(Closeable it) throws IOException { if (it != null) it.close(); }`;
