import { describe, expect, test } from "@jest/globals";
import { compareVersions } from "../../src/project/builds/maven/versions.js";
import {
  compilerPlugin,
  dependencies,
  dependency,
  element,
  installed,
  jar,
  parent,
  pom,
  properties,
  sources,
  Tree,
  type Files,
} from "./tree.js";

const MAIN = "src/main/java/p/A.java";
const TEST = "src/test/java/p/T.java";
const scope = (name: string) => element("scope", name);
const managed = (...list: string[]) => element("dependencyManagement", dependencies(...list));
const project = (body: string[], ...more: Files[]) =>
  new Tree(
    Object.assign(
      { "pom.xml": pom("x:app:1", ...body) },
      sources("src/main/java", "p.A"),
      sources("src/test/java", "p.T"),
      ...more,
    ),
  );

describe("the language level", () => {
  const source = (level: string) => element("configuration/source", level);
  const profile = (activation: string) =>
    element("profiles/profile", element("activation", activation) + properties({ "maven.compiler.source": "11" }));
  const execution = (id: string) =>
    element("build", compilerPlugin(element("executions/execution", element("id", id) + source("11"))));
  const six = properties({ "maven.compiler.source": "1.6" });

  test.each([
    ["nothing", [], undefined],
    ["a property", [six], 6],
    ["a release before a source", [properties({ "maven.compiler.source": "8", "maven.compiler.release": "17" })], 17],
    ["the plugin before a property", [six, element("build", compilerPlugin(source("1.8")))], 8],
    [
      "plugin management",
      [element("build/pluginManagement", compilerPlugin(source("1.${v}"))), properties({ v: "${w}", w: "7" })],
      7,
    ],
    ["the default execution", [six, execution("default-compile")], 11],
    ["no other execution", [six, execution("java11")], 6],
    ["a profile that is active by default", [six, profile(element("activeByDefault", "true"))], 11],
    ["no other profile", [six, profile(element("jdk", "11"))], 6],
    ["no comment", ["<!-- ", six, " -->"], undefined],
    ["no unknown property", [six, element("build", compilerPlugin(source("${gone}")))], undefined],
    [
      "no circle of properties",
      [properties({ "maven.compiler.source": "${a}", a: "${b}${b}", b: "${a}${a}" })],
      undefined,
    ],
  ])("comes from %s", (_, body, level) => {
    expect(project(body).from(MAIN).level).toBe(level);
  });

  test("is the lowest at which the sources are compiled", () => {
    const executions = [
      element("id", "default-compile") + element("configuration/release", "9"),
      element("id", "base-compile") + element("goals/goal", "compile"),
    ];
    const plugin = compilerPlugin(
      source("8") + element("executions", executions.map((it) => element("execution", it)).join("")),
    );
    expect(project([element("build", plugin)]).from(MAIN).level).toBe(8);
  });

  test("may differ for tests", () => {
    const tree = project([properties({ "maven.compiler.source": "7", "maven.compiler.testSource": "8" })]);
    expect([tree.from(MAIN).level, tree.from(TEST).level]).toEqual([7, 8]);
  });

  test("and the encoding are inherited from the repository, with the child's properties", () => {
    const base = installed(
      "x:base:2",
      element("build", compilerPlugin(source("${jdk}"))),
      properties({ jdk: "5", "project.build.sourceEncoding": "GBK" }),
    );
    expect(project([parent("x:base:2"), properties({ jdk: "11" })], base).from(MAIN)).toMatchObject({
      level: 11,
      encoding: "GBK",
    });
  });
});

describe("what Maven gives javac", () => {
  const level = (value: string) => properties({ "maven.compiler.source": value });
  const high = properties({ "maven.compiler.source": "17", "project.build.sourceEncoding": "UTF-8" });
  const plugin = (...content: string[]) => element("build", compilerPlugin(content.join("")));
  const set = (name: string, value: string) => element(`configuration/${name}`, value);
  const execution = (id: string, body: string) => element("executions/execution", element("id", id) + body);
  const profile = (condition: string, text: string, body = level("8")) =>
    element("profiles/profile", element("id", "old") + element(`activation/${condition}`, text) + body);
  const args = (...list: string[]) => plugin(set("compilerArgs", list.map((it) => element("arg", it)).join("")));
  const compile = element("goals/goal", "compile");

  test.each<[string, string[], number]>([
    ["a profile for later JDKs", [profile("jdk", "[9,)")], 8],
    ["a profile for a system", [profile("os/family", "unix")], 8],
    ["a profile for a file that exists", [profile("file/exists", "${basedir}/src")], 8],
    ["a profile for a file that does not", [profile("file/exists", "gone")], 17],
    ["a profile for a property", [profile("property/name", "old")], 17],
    ["a profile unless a value is given", [profile("property", element("name", "a") + element("value", "!b"))], 8],
    ["a default profile that another displaces", [profile("activeByDefault", "true"), profile("jdk", "!x", "")], 17],
    ["compiler arguments", [args("--release=${v}"), properties({ v: "11" })], 11],
    ["a map of arguments", [plugin(set("compilerArguments/source", "8"))], 8],
    ["a release for too old a plugin", [plugin(element("version", "3.1"), set("release", "21"))], 17],
    [
      "a lower level for some folders",
      [plugin(execution("a", compile + set("compileSourceRoots/a", "b") + set("release", "8")))],
      8,
    ],
    [
      "a default execution that is off",
      [plugin(execution("default-compile", element("phase", "none")), execution("a", compile + set("release", "21")))],
      21,
    ],
  ])("with %s", (_, body, expected) => {
    expect(project([high, ...body]).from(MAIN).level).toBe(expected);
  });

  test.each([
    ["-Dmaven.compiler.source=11", 11],
    ["-B -Pother,old", 8],
    ["--define\nlegacy", 8],
    ["-Dlegacy -P !old", 17],
    ["# -Pold", 17],
  ])("with %j in maven.config", (options, expected) => {
    const tree = project([high, profile("property/name", "legacy")], { ".mvn/maven.config": options });
    expect(tree.from(MAIN).level).toBe(expected);
  });

  const [release, own] = [set("release", "21"), element("inherited", "false")];
  test.each([
    ["a plugin that is not inherited", plugin(own, release), "", 17],
    ["an execution that is not inherited", plugin(execution("default-compile", own + release)), "", 17],
    ["an overriding configuration", plugin(release), plugin('<configuration combine.self="override"/>'), 17],
    ["an empty element", plugin(set("release", "8")), plugin(set("release", "")), 8],
  ])("with a parent and %s", (_, above, below, expected) => {
    expect(project([parent("x:base:1"), high, below], installed("x:base:1", above)).from(MAIN).level).toBe(expected);
  });

  test.each([
    ["an argument", args("-encoding", "GBK"), "GBK"],
    ["the plugin's property", properties({ encoding: "GBK" }), "GBK"],
    ["no profiles that disagree", profile("os/family", "unix", properties({ encoding: "GBK" })), undefined],
  ])("as the encoding comes from %s", (_, body, encoding) => {
    expect(project([high, body]).from(MAIN).encoding).toBe(encoding);
  });
});

describe("dependencies", () => {
  test("are transitive by scope, in Maven's order", () => {
    const own = [
      dependency("g:b:1"),
      dependency("g:run:1", scope("runtime")),
      dependency("g:no:1", scope("test")),
      dependency("g:no:2", scope("provided") + element("classifier", "x")),
      dependency("g:maybe:1", element("optional", "true")),
    ];
    const tree = project(
      [
        dependencies(
          dependency("g:a:1"),
          dependency("g:api:1", scope("provided")),
          dependency("g:junit:1", scope("test")),
        ),
      ],
      installed("g:a:1", dependencies(...own)),
      ...["b", "run", "no", "maybe", "api", "junit"].map((name) => installed(`g:${name}:1`)),
    );
    expect(tree.from(MAIN).jars).toEqual(["a-1.jar", "b-1.jar", "api-1.jar"]);
    expect(tree.from(TEST).jars).toEqual(["a-1.jar", "b-1.jar", "run-1.jar", "api-1.jar", "junit-1.jar"]);
    expect([tree.from(MAIN).find("b.Api"), tree.from(MAIN).warnings()]).toEqual(["b-1", []]);
  });

  const versions = [
    installed("g:a:1", dependencies(dependency("g:c:2"))),
    installed("g:c:1"),
    installed("g:c:2"),
    installed("g:c:10"),
  ];
  const exclusion = element("exclusions/exclusion", element("groupId", "g") + element("artifactId", "*"));
  const bill = dependency("g:bom:1", element("type", "pom") + scope("import"));
  test.each([
    ["the nearest version wins", [dependencies(dependency("g:a:1"), dependency("g:c:1"))], ["a-1.jar", "c-1.jar"]],
    [
      "management overrides a transitive version",
      [managed(dependency("g:c:1")), dependencies(dependency("g:a:1"))],
      ["a-1.jar", "c-1.jar"],
    ],
    ["management gives a scope", [managed(dependency("g:c:1", scope("test"))), dependencies(dependency("g:c"))], []],
    ["a bill of materials gives a version", [managed(bill), dependencies(dependency("g:c"))], ["c-10.jar"]],
    [
      "own management comes before a bill",
      [managed(bill, dependency("g:c:2")), dependencies(dependency("g:c"))],
      ["c-2.jar"],
    ],
    ["exclusions hold", [dependencies(dependency("g:a:1", exclusion))], ["a-1.jar"]],
    ["a range takes the latest within it", [dependencies(dependency("g:c:[1,10)"))], ["c-2.jar"]],
    ["the project's version is a property", [dependencies(dependency("g:c:${project.version}"))], ["c-1.jar"]],
    ["a relocation is followed", [dependencies(dependency("old:c:2"))], ["c-2.jar"]],
    ["a circle ends", [dependencies(dependency("g:self:1"))], ["self-1.jar"]],
    [
      "a system path is taken",
      [dependencies(dependency("g:s:1", scope("system") + element("systemPath", "${basedir}/s.jar")))],
      ["s.jar"],
    ],
  ])("%s", (_, body, jars) => {
    const more = [
      installed("g:bom:1", managed(bill, dependency("g:c:${v}")), properties({ v: "10" })),
      installed("old:c:2", element("distributionManagement/relocation/groupId", "g")),
      installed("g:self:1", dependencies(dependency("g:self:1"))),
    ];
    expect(project(body, ...versions, ...more).from(MAIN).jars).toEqual(jars);
  });

  test("one that is not downloaded is named, and no other version stands in for it", () => {
    const view = project([dependencies(dependency("g:c:3"))], ...versions).from(MAIN);
    expect(view.find("c.Api")).toBeUndefined();
    expect(view.warnings()).toEqual([expect.stringMatching(/^not downloaded.*g:c:3.*mvn dependency:resolve/)]);
  });

  test("come from the repository that settings.xml names", () => {
    const settings = element("settings/localRepository", "${user.home}/jars");
    const tree = project([dependencies(dependency("g:c:1"))], {
      "home/.m2/settings.xml": settings,
      "home/jars/g/c/1/c-1.jar": jar("moved", "c.Api"),
    });
    expect(tree.from(MAIN).find("c.Api")).toBe("moved");
  });

  test("versions are ordered as Maven orders them", () => {
    const ordered = ["1.0-alpha-2", "1.0-beta", "1.0-rc1", "1.0-SNAPSHOT", "1.0", "1.0-jre", "1.0.1", "1.9", "1.10"];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
    expect(compareVersions("1.0.Final", "1")).toBe(0);
  });
});

describe("modules", () => {
  const module = (name: string, ...body: string[]) => pom(`:${name}`, parent("x:top:1"), ...body);
  const testJar = dependency("x:core:1", element("type", "test-jar") + scope("test"));
  const tree = new Tree({
    "pom.xml": pom(
      "x:top:1",
      properties({ "maven.compiler.source": "7" }),
      element("modules", ["app", "core", "base", "other"].map((it) => element("module", it)).join("")),
    ),
    "app/pom.xml": module(
      "app",
      properties({ "maven.compiler.source": "11" }),
      dependencies(dependency("${project.groupId}:core:${project.version}"), testJar),
    ),
    "core/pom.xml": module("core", dependencies(dependency("x:base:1"), dependency("g:c:1"))),
    "base/pom.xml": module("base", element("build/sourceDirectory", "code")),
    "other/pom.xml": module("other"),
    ...sources("app/src/main/java", "p.A"),
    ...sources("app/src/test/java", "p.T"),
    ...sources("app/target/generated-sources/antlr", "p.Lexer"),
    ...sources("app/examples", "p.Demo"),
    ...sources("core/src/main/java", "p.Util"),
    ...sources("core/src/test/java", "p.Fixtures"),
    ...sources("base/code", "p.Base"),
    ...sources("other/src/main/java", "p.Util", "p.Other"),
    ...installed("g:c:1"),
    ...installed("x:core:1"),
  });

  test("each has its own level", () => {
    expect([`app/${MAIN}`, "core/src/main/java/p/Util.java"].map((file) => tree.from(file).level)).toEqual([11, 7]);
  });

  test("one sees the sources of those it depends on, and no others", () => {
    const view = tree.from(`app/${MAIN}`, { with: ["other/src/main/java/p/Other.java", `app/${TEST}`] });
    expect(view.find("p.Util")).toBe("core/src/main/java/p/Util.java");
    expect(view.find("p.Base")).toBe("base/code/p/Base.java");
    expect(view.find("p.Lexer")).toBe("app/target/generated-sources/antlr/p/Lexer.java");
    expect(["p.Other", "p.T", "p.Fixtures"].flatMap((name) => view.find(name) ?? [])).toEqual([]);
    expect([view.jars, view.warnings()]).toEqual([["c-1.jar"], []]);
  });

  test.each([`app/${TEST}`, "app/examples/p/Demo.java"])("%s sees the main sources and a test jar's", (file) => {
    const view = tree.from(file);
    expect([view.find("p.A"), view.find("p.Fixtures")]).toEqual([`app/${MAIN}`, "core/src/test/java/p/Fixtures.java"]);
  });
});

describe("a pom that cannot be used", () => {
  test.each([
    ["is cut short", "<project><properties>", /^pom.xml: ignored: it is not well-formed XML/],
    ["is empty", "", /^pom.xml: ignored/],
    ["is binary", jar("a", "p.B"), /^pom.xml: ignored/],
    ["is nested without end", element(Array(5000).fill("project").join("/"), ""), /^pom.xml: ignored/],
    ["lacks its parent", pom("x:app:1", parent("x:gone:1")), /the parent pom x:gone:1/],
    [
      "is its own parent",
      pom("x:app:1", parent("x:app:1").replace("</parent>", "<relativePath>.</relativePath></parent>")),
      /the parent pom x:app:1/,
    ],
  ])("as it %s gives a warning, and the sources are still seen", (_, text, warning) => {
    const view = project([], { "pom.xml": text }).from(TEST);
    expect([view.level, view.find("p.A"), view.warnings()]).toEqual([
      undefined,
      MAIN,
      [expect.stringMatching(warning)],
    ]);
  });

  test("in the repository costs only what it would bring in", () => {
    const damaged = { "home/.m2/repository/g/a/1/a-1.pom": "<project><dependencies>" };
    const view = project([dependencies(dependency("g:a:1"))], installed("g:a:1"), damaged).from(MAIN);
    expect([view.jars, view.warnings()]).toEqual([["a-1.jar"], [expect.stringMatching(/a-1.pom: ignored/)]]);
  });

  test("entities are not expanded", () => {
    const text = `<!DOCTYPE project [<!ENTITY level SYSTEM "level.txt">]>${pom("x:app:1", properties({ "maven.compiler.source": "&level;" }))}`;
    expect(project([], { "pom.xml": text, "level.txt": "11" }).from(MAIN).level).toBeUndefined();
  });
});
