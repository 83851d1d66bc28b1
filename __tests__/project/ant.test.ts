import { expect, test } from "@jest/globals";
import { jar, sources, Tree, type Files } from "./tree.js";

const A = "src/p/A.java";
const project = (body: string, more: Files = {}) =>
  new Tree({ "build.xml": `<?xml version="1.0"?>\n<project>${body}</project>`, ...sources("src", "p.A"), ...more });
const [V8, V17] = [8, 17].map((level) => `<property name="v" value="${level}"/>`);
const USE = '<javac srcdir="src" source="${v}"/>';
const MACRO =
  '<macrodef name="compile"><attribute name="level" default="17"/><sequential><javac srcdir="src" source="@{level}"/></sequential></macrodef>';

test.each([
  ["an attribute", '<target><javac srcDir="src" source="1.4" target="1.6"/></target>', 4],
  [
    "a property's first definition",
    '<property name="v" value="5"/><property name="v" value="8"/><javac srcdir="src" source="${v}"/>',
    5,
  ],
  [
    "a properties file",
    '<property file="gone"/><property file="build.properties"/><javac srcdir="src" source="${level}"/>',
    6,
  ],
  ["the default for all tasks", '<property name="ant.build.javac.source" value="7"/><javac srcdir="src"/>', 7],
  ["a preset", '<presetdef name="javac"><javac release="11"/></presetdef><javac srcdir="src"/>', 11],
  ["an imported macro", '<property name="v" value="8"/><import file="ant/macros.xml"/>', 8],
  ["the lowest of two tasks", '<javac srcdir="src" source="8"/><javac srcdir="src" source="7"/>', 7],
  ["the task for its own folder", '<javac srcdir="else" source="8"/><javac source="11"><src path="src"/></javac>', 11],
  ["a condition before a default", `<condition property="v" value="8"/>${V17}${USE}`, 8],
  ["the lower branch of a condition", `<condition property="v" value="11" else="8"/>${USE}`, 8],
  ["no condition after a definition", `${V17}<available property="v" value="8"/>${USE}`, 17],
  ["the lowest of two targets", `<target if="new">${V17}</target><target>${V8}</target>${USE}`, 8],
  ["the first definition in a target", `<target>${V17}${V8}</target>${USE}`, 17],
  ["no target after a definition", `<target>${V8}</target>${V17}${USE}`, 17],
  [
    "a file before a later target's default",
    '<target><property file="build.properties"/></target><target><property name="level" value="5"/><javac source="${level}"/></target>',
    6,
  ],
  ["a call's parameter", `${V17}<target><antcall><param name="v" value="8"/></antcall></target>${USE}`, 8],
  ["loaded properties", '<loadproperties srcFile="build.properties"/><javac srcdir="src" source="${level}"/>', 6],
  ["a macro's argument", `${MACRO}<compile level="8"/><compile/>`, 8],
  ["no argument that is passed on", `${MACRO}<compile level="@{outer}"/><compile/>`, undefined],
  ["the use of a named preset", '<presetdef name="c"><javac source="17"/></presetdef><c srcdir="src" source="8"/>', 8],
  ["compiler arguments", '<javac srcdir="src"><compilerarg value="--release"/><compilerarg value="11"/></javac>', 11],
  [
    "a conditional argument",
    '<condition property="v" value="11" else="8"/><javac><compilerarg line="--release ${v}"/></javac>',
    8,
  ],
  ["each task that has the folder", '<javac srcdir="src:test" source="17"/><javac srcdir="src" source="8"/>', 8],
  ["no task beside one with an unknown level", `<javac srcdir="src" source="17"/>${USE}`, undefined],
  ["no unknown property", '<javac srcdir="src" source="${gone}"/>', undefined],
  ["no script without javac", "<echo/>", undefined],
])("the level comes from %s", (_, body, level) => {
  const view = project(body, {
    "build.properties": "level: 1.6\r\n",
    "ant/macros.xml":
      '<project><import file="../build.xml"/><macrodef><attribute name="dir" default="src"/><sequential><javac srcdir="@{dir}" source="${v}"/></sequential></macrodef></project>',
  }).from(A);
  expect([view.level, view.warnings()]).toEqual([level, []]);
});

test.each([
  ["compiler arguments", '<javac srcdir="src"><compilerarg line="-g -encoding GBK"/></javac>', "GBK"],
  ["no tasks that disagree", '<javac srcdir="src" encoding="UTF-8"/><javac srcdir="src" encoding="GBK"/>', undefined],
  ["no property that Ant lacks", '<property name="ant.build.javac.encoding" value="GBK"/><javac/>', undefined],
])("the encoding comes from %s", (_, body, encoding) => {
  expect(project(body).from(A).encoding).toBe(encoding);
});

test("paths, references and file sets make the class path, and lib comes last", () => {
  const body = `<property name="jars" location="third"/>
    <path id="base"><path refid="base"/><fileset dir="\${jars}" excludes="**/old-*"><include name="**/*.jar"/></fileset></path>
    <javac srcdir="src" encoding="Cp1252" classpath="\${gone}/x.jar:first.jar">
      <classpath><pathelement location="second.jar"/><path refid="base"/></classpath>
    </javac>`;
  const names = ["first.jar", "second.jar", "third/deep/a.jar", "third/old-a.jar", "lib/z.jar"];
  const view = project(body, Object.fromEntries(names.map((name) => [name, jar("any")]))).from(A);
  expect([view.jars, view.encoding]).toEqual([["first.jar", "second.jar", "a.jar", "z.jar"], "Cp1252"]);
});

test("another task's output folder stands for its sources", () => {
  const body = '<javac srcdir="unix" destdir="out"/><javac srcdir="src" classpath="out"/>';
  const view = project(body, { ...sources("unix", "p.Impl"), ...sources("windows", "p.Impl") }).from(A);
  expect([view.find("p.Impl"), view.jars]).toEqual(["unix/p/Impl.java", []]);
});

test("a project's own jar comes before another project's sources", () => {
  const tree = project("", {
    "lib/a.jar": jar("own", "q.B"),
    "other/build.xml": "<project/>",
    ...sources("other/src", "q.B", "q.C"),
  });
  expect(["q.B", "q.C"].map((name) => tree.from(A).find(name))).toEqual(["own", "other/src/q/C.java"]);
});

test("a damaged file gives a warning, and lib is still seen", () => {
  const view = project("<target>", { "lib/a.jar": jar("a", "q.B") }).from(A);
  expect([view.find("q.B"), view.warnings()]).toEqual(["a", [expect.stringMatching(/^build.xml: ignored: .*line 2/)]]);
});
