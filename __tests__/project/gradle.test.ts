import { describe, expect, test } from "@jest/globals";
import { dependencies, dependency, element, installed, jar, properties, sources, Tree, type Files } from "./tree.js";

const MAIN = "src/main/java/p/A.java";
const TEST = "src/test/java/p/T.java";
const project = (script: string, ...more: Files[]) =>
  new Tree(
    Object.assign(
      { "build.gradle": script },
      sources("src/main/java", "p.A"),
      sources("src/test/java", "p.T"),
      ...more,
    ),
  );

test.each([
  ["sourceCompatibility = 1.6", 6],
  ["sourceCompatibility '1.8' // not 11", 8],
  ["sourceCompatibility = targetCompatibility = '11'", 11],
  ["java {\r\n  sourceCompatibility = JavaVersion.VERSION_1_8\r\n}", 8],
  ['java.sourceCompatibility = JavaVersion.toVersion("17")', 17],
  ["java { toolchain { languageVersion.set(JavaLanguageVersion.of(21)) } }", 21],
  ["java.toolchain.languageVersion = JavaLanguageVersion.of(21)\nsourceCompatibility = 11", 11],
  ["sourceCompatibility = 17\ntasks.withType<JavaCompile>().configureEach { options.release.set(8) }", 8],
  ["sourceCompatibility = 7\ncompileTestJava { sourceCompatibility = 11 }", 7],
  ['ext { jdk = JavaVersion.VERSION_11 }\nsourceCompatibility = "$jdk"', 11],
  ["val jdk: Int = 11\nsourceCompatibility = JavaVersion.toVersion(jdk)", 11],
  ["sourceCompatibility = project.fromProperties", 9],
  ['sourceCompatibility = findProperty("fromProperties")', 9],
  ["sourceCompatibility = libs.versions.jdk.get()", 21],
  ["apply from: 'gradle/java.gradle'", 10],
  ["plugins { id 'acme.java' }", 14],
  ['sourceCompatibility = 8\ntasks.register<JavaCompile>("moduleInfo") { options.release.set(9) }', 8],
  ["sourceCompatibility = 8\ntask nine(type: JavaCompile) { sourceCompatibility = 9 }", 8],
  ['tasks.named<JavaCompile>("compileJava") { options.release = 11 }', 11],
  ["sourceCompatibility = 8\ntask nine(type: JavaCompile, dependsOn: compileJava) { sourceCompatibility = 9 }", 8],
  ["java { setSourceCompatibility(org.gradle.api.JavaVersion.VERSION_11) }", 11],
  ["java.toolchain\n{\n  languageVersion\n    .set(JavaLanguageVersion.of(17))\n}", 17],
  ["tasks.withType(JavaCompile) { sourceCompatibility = 8 }\njava { sourceCompatibility = 17 }", 8],
  ["sourceCompatibility = 17\ncompileJava.options.compilerArgs.addAll(['--release', '8'])", 8],
  ["sourceCompatibility = 17\ncompileJava { options.compilerArgs << '--release' << '11' << '-g' }", 11],
  ["sourceCompatibility = 17\ntasks.withType<JavaCompile> { with(options) { release.set(11) } }", 11],
  ["compileJava.options.release = 8\ncompileJava.options.release.convention(11)", 8],
  ["tasks.named(JavaPlugin.COMPILE_JAVA_TASK_NAME) { options.release = 11 }", 11],
  ["sourceCompatibility = 8\ntasks.named(sourceSets.test.compileJavaTaskName) { options.release = 17 }", 8],
  ["kotlin.jvmToolchain(21)\ncompileJava { javaCompiler = javaToolchains.compilerFor { languageVersion = 11 } }", 11],
  ["sourceCompatibility = 8\neclipse { jdt { sourceCompatibility = 17 } }", 8],
  ["sourceCompatibility = 8\ntasks.withType(GroovyCompile) { sourceCompatibility = 17 }", 8],
  ["afterEvaluate { sourceCompatibility = 8 }\nsourceCompatibility = 17", 8],
  ["ext.jdk = 8\nsourceCompatibility = jdk\next.jdk = 17", 8],
  ["ext.versions = [java: JavaVersion.VERSION_11]\nsourceCompatibility = rootProject.ext.versions['java']", 11],
  ["sourceCompatibility = findProperty('absent') ?: '11'", 11],
  ["sourceCompatibility = hasProperty('fromProperties') ? fromProperties : 11", 9],
  ["compileJava.options.release.set(libs.versions.jdk.map { it.toInt() })", 21],
  ["compileJava.options.release = Versions.JAVA", 12],
  ["version = v.replaceAll(/[(']/, '')\nsourceCompatibility = 11", 11],
  ["plugins { id 'acme.java' apply false }", undefined],
  ["/* sourceCompatibility = 8 */ println 'sourceCompatibility = 8'", undefined],
  ["println 'set the sourceCompatibility = 8'", undefined],
  ["subprojects { sourceCompatibility = 8 }", undefined],
])("the level of `%s` is %s", (script, level) => {
  const view = project(script, {
    "gradle.properties": "# fromProperties=1\nfromProperties = 9\n",
    "gradle/libs.versions.toml": '[versions]\njdk = "21"\n',
    "gradle/java.gradle": "apply from: 'gradle/java.gradle'\nsourceCompatibility = 10",
    "buildSrc/src/main/kotlin/Versions.kt": "object Versions {\n  const val JAVA = 12\n}",
    "buildSrc/src/main/groovy/acme.java.gradle": "sourceCompatibility = 14",
  }).from(MAIN);
  expect([view.level, view.warnings()]).toEqual([level, []]);
});

test.each([
  ["sourceCompatibility = 11\nif (old) { sourceCompatibility = 8 }", 8],
  ["sourceCompatibility = 8\nif (modern) { compileJava.options.release = 17 }", 8],
  ["sourceCompatibility = 8\nif (modern)\n  sourceCompatibility = 17", 8],
  ["def jdk = 17\nif (old) jdk = 11\nsourceCompatibility = jdk", 11],
  ["sourceCompatibility = modern ? 17 : 8", 8],
  ["sourceCompatibility = 8\ndef modernise() { sourceCompatibility = 17 }", 8],
  ["sourceCompatibility = 8\nplugins.withId('application') { sourceCompatibility = 17 }", 8],
  ["sourceCompatibility = 8\ntasks.withType(JavaCompile).matching { isTest(it) }.all { options.release = 17 }", 8],
  ["sourceCompatibility = 17\ndef flags = ['--release', '11']\ncompileJava.options.compilerArgs = flags", 11],
  ["sourceCompatibility = JavaVersion.current()", undefined],
  ["sourceCompatibility = 17\ncompileJava.options.release = 8 + 3", undefined],
])("`%s` leaves the level open, so it is %s with a warning", (script, level) => {
  const view = project(script).from(MAIN);
  expect([view.level, view.warnings()]).toEqual([level, [expect.stringMatching(/^build.gradle: the language level/)]]);
});

test("a plugin class may lower the level, and is not edited to raise it", () => {
  const view = project("sourceCompatibility = 17", {
    "buildSrc/src/main/java/Rules.java":
      "class Rules { void apply(Project p) { p.getTasks().withType(JavaCompile.class, t -> t.getOptions().getRelease().set(8)); } }",
  }).from(MAIN);
  expect([view.level, view.levelSettings[0], view.warnings().length]).toEqual([8, { written: "8" }, 1]);
});

test("a script that is not at hand gives a warning", () => {
  const view = project("apply from: sharedScript\nsourceCompatibility = 11").from(MAIN);
  expect([view.level, view.warnings()]).toEqual([11, [expect.stringMatching(/applies a script that is not at hand/)]]);
});

test("an encoding that depends on a condition is unknown, with a warning", () => {
  const view = project("compileJava.options.encoding = 'UTF-8'\nif (old) compileJava.options.encoding = 'GBK'").from(
    MAIN,
  );
  expect([view.encoding, view.warnings()]).toEqual([undefined, [expect.stringMatching(/the encoding depends/)]]);
});

test.each([
  ["compileJava.options.encoding = StandardCharsets.ISO_8859_1.name()", "ISO-8859-1"],
  ["compileJava.options.compilerArgs += ['-encoding', 'GBK']", "GBK"],
  ["configure([compileTestJava, compileJava]) { options.setEncoding('GBK') }", "GBK"],
  ["compileJava.options.encoding = 'GBK'\ntasks.withType(GroovyCompile) { options.encoding = 'UTF-8' }", "GBK"],
  ["plugins { id 'org.springframework.boot' version '3.2.5' }", "UTF-8"],
  ["compileJava.options.encoding = 'GBK'", "GBK"],
  ['tasks.withType(JavaCompile) { options.encoding = "GBK" }\njavadoc { options.encoding = "UTF-8" }', "GBK"],
  ["[compileJava, compileTestJava]*.options*.encoding = 'GBK'", "GBK"],
])("the encoding of `%s` is %s", (script, encoding) => {
  expect(project(script).from(MAIN).encoding).toBe(encoding);
});

test.each([
  "sourceSets { main { java { srcDirs = ['code',\n 'more'] } } }",
  "sourceSets.main.java.srcDirs 'code', \"$projectDir/more\"",
  'sourceSets["main"].java.setSrcDirs(listOf("code", "more"))',
])("`%s` names source folders", (script) => {
  const view = project(script, sources("code", "p.B"), sources("more", "p.C")).from("code/p/B.java");
  expect([view.find("p.C"), view.find("p.T")]).toEqual(["more/p/C.java", undefined]);
});

test.each([
  "sourceSets { old { java.srcDir 'code' } }",
  'sourceSets { create("old") { java.srcDir("code") } }',
  'val old by sourceSets.creating { java.srcDir("code") }',
])("`%s` makes a source set with settings of its own", (script) => {
  const settings = "sourceCompatibility = 17\ncompileOldJava { options.release = 8; options.encoding = 'GBK' }";
  const tree = project(
    `${script}\n${settings}\ndependencies { oldImplementation 'g:c:1' }`,
    sources("code", "p.B"),
    installed("g:c:1"),
  );
  expect(tree.from("code/p/B.java")).toMatchObject({ level: 8, encoding: "GBK", jars: ["c-1.jar"] });
  expect(tree.from(MAIN)).toMatchObject({ level: 17, encoding: undefined, jars: [] });
});

test("a folder of two source sets has the lower level", () => {
  const script =
    "sourceCompatibility = 17\nsourceSets.old.java.srcDir 'src/main/java'\ncompileOldJava.options.release = 8";
  expect(project(script).from(MAIN).level).toBe(8);
});

describe("dependencies", () => {
  const available = {
    ...installed("g:a:1", dependencies(dependency("g:c:2"))),
    ...installed("g:c:1"),
    ...installed("g:c:2"),
    ...installed("g:bom:1", element("dependencyManagement", dependencies(dependency("g:c:1")))),
    "home/.gradle/caches/modules-2/files-2.1/g/cached/1/0a1b/cached-1.jar": jar("cached"),
    "home/.gradle/caches/modules-2/files-2.1/g/multi/1/2c3d/multi-1.module": JSON.stringify({
      variants: ["java-runtime", "java-api"].map((usage, index) => ({
        attributes: { "org.gradle.usage": usage },
        "available-at": { group: "g", module: "ac"[index], version: "1" },
      })),
    }),
    "jars/one.jar": jar("one"),
    "jars/two.jar": jar("two"),
    "gradle/libs.versions.toml": `[versions]\nc = "1"\n[libraries]\nthe-c = { module = "g:c", version.ref = "c" }\nkept = "g:cached:1"\nstrict.module = 'g:c'\nstrict.version = { strictly = "1" }\n[bundles]\nall = [\n"the-c", "kept"]`,
  };

  test.each([
    ["compile 'g:c:1', 'g:cached:1'", ["c-1.jar", "cached-1.jar"]],
    ['implementation("g:c:${v}")', ["c-1.jar"]],
    ["api group: 'g', name: 'c', version: v", ["c-1.jar"]],
    ["implementation 'g:c:1'; implementation 'g:a:1'", ["c-2.jar", "a-1.jar"]],
    ["implementation('g:a:1') { exclude module: 'c' }", ["a-1.jar"]],
    ["implementation('g:a:1') { transitive = false }", ["a-1.jar"]],
    ["implementation platform('g:bom:1')\nimplementation 'g:c'", ["c-1.jar"]],
    ["implementation 'g:c:+'", ["c-2.jar"]],
    ["implementation(libs.the.c)", ["c-1.jar"]],
    ["implementation libs.bundles.all", ["c-1.jar", "cached-1.jar"]],
    ["compile files('jars/two.jar')", ["two.jar"]],
    ["compile fileTree(dir: 'jars', include: ['*.jar'], exclude: ['t*'])", ["one.jar"]],
    ['implementation(fileTree(mapOf("dir" to "jars", "include" to listOf("*.jar"))))', ["one.jar", "two.jar"]],
    ["implementation 'g:c:' + v", ["c-1.jar"]],
    ['implementation("g", "c", "1")', ["c-1.jar"]],
    ["def both = ['g:c:1', \"g:cached:$v\"]\nimplementation both", ["c-1.jar", "cached-1.jar"]],
    ["implementation 'g:a:1', 'g:c:1!!'", ["a-1.jar", "c-1.jar"]],
    ["implementation 'g:a:1'\nimplementation('g:c') { version { strictly '1' } }", ["a-1.jar", "c-1.jar"]],
    ["implementation 'g:a:1', libs.strict", ["a-1.jar", "c-1.jar"]],
    ["implementation 'g:c:1'\nconstraints { implementation 'g:c:2'; implementation 'g:a:1' }", ["c-2.jar"]],
    ["implementation platform('g:bom:1'), 'g:a:1'", ["a-1.jar", "c-2.jar"]],
    ["implementation enforcedPlatform('g:bom:1'), 'g:c:2'", ["c-1.jar"]],
    ["implementation('g:a:1') { exclude module: 'c' }\nimplementation 'g:a:1'", ["a-1.jar", "c-2.jar"]],
    ["implementation 'g:multi:1'", ["c-1.jar"]],
    ["testImplementation 'g:c:1'\nruntimeOnly 'g:c:1'", []],
  ])("`%s` gives %j", (declarations, jars) => {
    const view = project(`def v = '1'\ndependencies {\n${declarations}\n}`, available).from(MAIN);
    expect([view.jars, view.warnings()]).toEqual([jars, []]);
  });

  test.each([
    ["configurations.all { resolutionStrategy.force 'g:c:1' }", ["a-1.jar", "c-1.jar"]],
    [
      "configurations.all { resolutionStrategy.eachDependency { if (it.requested.name == 'c') it.useVersion '1' } }",
      ["a-1.jar", "c-1.jar"],
    ],
    ["configurations.all { if (name != 'x') { resolutionStrategy.force 'g:c:2' } }", ["a-1.jar", "c-2.jar"]],
    ["configurations.testCompileClasspath { resolutionStrategy.force 'g:c:1' }", ["a-1.jar", "c-2.jar"]],
    ["configurations { implementation.exclude module: 'c' }", ["a-1.jar"]],
    [
      "configurations { compileOnly.extendsFrom shade }\ndependencies { shade 'g:cached:1' }",
      ["a-1.jar", "cached-1.jar", "c-2.jar"],
    ],
    ["dependencyManagement { imports { mavenBom 'g:bom:1' } }", ["a-1.jar", "c-1.jar"]],
    [
      "testing { suites { it(JvmTestSuite) { dependencies { implementation 'g:cached:1' } } } }",
      ["a-1.jar", "c-2.jar"],
    ],
  ])("with `%s`, a library gives %j", (script, jars) => {
    const view = project(`dependencies { implementation 'g:a:1' }\n${script}`, available).from(MAIN);
    expect([view.jars, view.warnings()]).toEqual([jars, []]);
  });

  test("a platform that is not downloaded is named", () => {
    const view = project("dependencies { implementation platform('g:absent:1'), 'g:c' }", available).from(MAIN);
    expect([view.jars, view.warnings()]).toEqual([[], [expect.stringMatching(/^not downloaded.*: g:absent:1\./)]]);
  });

  test("a lock file fixes versions", () => {
    const locks = { "gradle.lockfile": "g:c:1=compileClasspath\nempty=" };
    expect(project("dependencies { implementation 'g:c:+' }", available, locks).from(MAIN).jars).toEqual(["c-1.jar"]);
  });

  test("Spring Boot's versions apply, and yield to a property", () => {
    const managed = element("dependencyManagement", dependencies(dependency("g:c:${c.version}")));
    const boot = installed(
      "org.springframework.boot:spring-boot-dependencies:3",
      properties({ "c.version": "1" }),
      managed,
    );
    const script = `plugins { id 'org.springframework.boot' version '3'; id 'io.spring.dependency-management' }
      dependencies { implementation 'g:c' }`;
    const jars = ["", "\next['c.version'] = '2'"].map(
      (more) => project(script + more, available, boot).from(MAIN).jars,
    );
    expect(jars).toEqual([["c-1.jar"], ["c-2.jar"]]);
  });

  test.each([
    "dependencies { implementation 'g:c:2' }\nif (old) configurations.all { resolutionStrategy.force 'g:c:1' }",
    "dependencies { implementation 'g:c:1'\n if (next) implementation 'g:c:2' }",
    "dependencies { implementation 'g:c:1' }\nconfigurations.all { resolutionStrategy.eachDependency { if (requested.group == 'g') useVersion(pick()) } }",
  ])("`%s` leaves the version open, so no jar is used", (script) => {
    const view = project(script, available).from(MAIN);
    expect([view.jars, view.warnings()]).toEqual([[], [expect.stringMatching(/no plain version for g:c,/)]]);
  });

  test("tests have their own, and the build script's are left out", () => {
    const script = "buildscript { dependencies { compile 'g:a:1' } }\ndependencies { testCompile 'g:c:1' }";
    const view = project(script, available).from(TEST);
    expect([view.jars, view.find("p.A")]).toEqual([["c-1.jar"], MAIN]);
  });
});

describe("projects", () => {
  const tree = new Tree({
    "settings.gradle.kts":
      'include("app", ":libs:core",\n "base", "hidden")\nproject(":base").projectDir = file("moved")',
    "build.gradle": "subprojects { sourceCompatibility = 8 }\nproject(':base') { sourceCompatibility = 7 }",
    "app/build.gradle.kts":
      "java.sourceCompatibility = JavaVersion.VERSION_17\ndependencies { implementation(projects.libs.core) }",
    "libs/core/build.gradle": "dependencies {\n api project(':base')\n implementation project(path: ':hidden')\n}",
    ...sources("app/src/main/java", "p.A"),
    ...sources("libs/core/src/main/java", "p.Core"),
    ...sources("moved/src/main/java", "p.Base"),
    ...sources("hidden/src/main/java", "p.Hidden"),
  });
  const [CORE, BASE, HIDDEN] = [
    "libs/core/src/main/java/p/Core.java",
    "moved/src/main/java/p/Base.java",
    "hidden/src/main/java/p/Hidden.java",
  ];

  test("take their levels from the root script and their own", () => {
    expect([`app/${MAIN}`, CORE, BASE].map((file) => tree.from(file).level)).toEqual([17, 8, 7]);
  });

  test("see what they use, and its API", () => {
    const view = tree.from(`app/${MAIN}`, { with: [HIDDEN] });
    expect(["p.Core", "p.Base", "p.Hidden"].map((name) => view.find(name))).toEqual([CORE, BASE, undefined]);
    expect(tree.from(CORE).find("p.Hidden")).toBe(HIDDEN);
  });
});

describe("a project in `libs/a`", () => {
  const seen = (files: Files) => {
    const tree = new Tree({
      "settings.gradle": "include 'libs:a', 'b'",
      ...sources("libs/a/src/main/java", "p.A"),
      "b/build.gradle": "",
      ...files,
    });
    const view = tree.from(`libs/a/${MAIN}`);
    return [view.level, view.warnings().length];
  };
  const MODERN = "subprojects { sourceCompatibility = 17 }\n";
  const OLD = "sourceCompatibility = 8";

  test.each([
    [`project(':libs') { subprojects { ${OLD} } }`, 8, 0],
    [`project(':libs:a').${OLD}`, 8, 0],
    [`configure([project(':b')]) { ${OLD} }`, 17, 0],
    [`configure(subprojects - project(':libs:a')) { ${OLD} }`, 17, 0],
    [`configure(subprojects.findAll { it.name != 'b' }) { ${OLD} }`, 8, 0],
    [`subprojects { p -> if (p.name in ['b']) { sourceCompatibility = 7 } else { ${OLD} } }`, 8, 0],
    [`subprojects { ${OLD}\n if (name == 'a') return\n sourceCompatibility = 11 }`, 8, 0],
    [`subprojects { if (parent.name == 'libs') ${OLD} }`, 8, 1],
    [`ext { old = subprojects.findAll { p -> !p.name.endsWith('b') } }\nconfigure(project.old) { ${OLD} }`, 8, 0],
    [`def old = [project(':b')]\nconfigure(old) { ${OLD} }`, 17, 0],
    ["ext.jdk = 11\njdk = 8\nsubprojects { sourceCompatibility = jdk }", 8, 0],
    ["ext.versions = [:]\nversions += [jdk: 8]\nsubprojects { sourceCompatibility = versions.jdk }", 8, 0],
    ["project(':libs:a').tasks.withType(JavaCompile) { options.release = 8 }", 8, 0],
    [`configure(old) { ${OLD} }`, 8, 1],
    [`names.each { project(it) { ${OLD} } }`, 8, 1],
    [`project(':renamed') { ${OLD} }`, 8, 1],
  ])("gets from `%s` the level %i and %i warnings", (script, level, warnings) => {
    expect(seen({ "build.gradle": MODERN + script })).toEqual([level, warnings]);
  });

  test.each<[string, Files]>([
    [
      "a script of another name",
      { "settings.gradle": "include 'libs:a'\nproject(':libs:a').buildFileName = 'x.gradle'", "libs/a/x.gradle": OLD },
    ],
    [
      "a script named after it",
      {
        "settings.gradle": 'include "libs:a"\nall.each { it.buildFileName = "${it.name}.gradle" }',
        "libs/a/a.gradle": OLD,
      },
    ],
    [
      "a computed folder",
      {
        "settings.gradle": 'include "a"\nall.each { it.projectDir = file("libs/${it.name}") }',
        "build.gradle": `${MODERN}project(':a') { ${OLD} }`,
      },
    ],
    [
      "a hook in the settings",
      { "settings.gradle": "include 'libs:a'\ngradle.beforeProject { compileJava.options.release = 8 }" },
    ],
    [
      "a plugin of an included build",
      {
        "settings.gradle": "pluginManagement { includeBuild 'gradle/plugins' }\ninclude 'libs:a'",
        "gradle/plugins/java/src/main/kotlin/acme/old.gradle.kts": `package acme\n${OLD}`,
        "libs/a/build.gradle": "plugins { id 'acme.old' }",
      },
    ],
    [
      "a script that another project applies too",
      {
        "build.gradle": `${MODERN}project(':b') { apply from: "$rootDir/o.gradle" }\nproject(':libs:a') { apply from: "$rootDir/o.gradle" }`,
        "o.gradle": OLD,
      },
    ],
  ])("gets its level through %s", (_, files) => {
    expect(seen({ "build.gradle": MODERN, ...files })).toEqual([8, 0]);
  });

  test("may get its level from a function of the root script", () => {
    const files = {
      "build.gradle": `${MODERN}ext.useOld = { p -> p.${OLD} }`,
      "libs/a/build.gradle": "useOld(project)",
    };
    expect(seen(files)).toEqual([8, 1]);
  });
});

test("tests see the test fixtures that they ask for, and a platform project gives versions", () => {
  const view = project(
    "dependencies { implementation platform(project(':bom'))\n testImplementation testFixtures(project(':lib')) }",
    {
      "settings.gradle": "include 'lib', 'bom'",
      "bom/build.gradle": "dependencies { constraints { api 'g:c:1' } }",
      "lib/build.gradle": "plugins { id 'java-test-fixtures' }\ndependencies { testFixturesApi 'g:c' }",
    },
    sources("lib/src/testFixtures/java", "p.Fixture"),
    installed("g:c:1"),
  ).from(TEST);
  expect([view.jars, view.find("p.Fixture")]).toEqual([["c-1.jar"], "lib/src/testFixtures/java/p/Fixture.java"]);
});

test("a project that the settings include in a loop is found by its script", () => {
  const files = { "settings.gradle": "names.each { include it }", "lib/build.gradle": "" };
  const view = project("dependencies { api project(':lib') }", files, sources("lib/src/main/java", "p.B")).from(MAIN);
  expect([view.find("p.B"), view.find("p.T")]).toEqual(["lib/src/main/java/p/B.java", undefined]);
});

test("buildSrc is no subproject", () => {
  const files = { "settings.gradle": "", "buildSrc/build.gradle": "", ...sources("buildSrc/src/main/java", "p.A") };
  expect(project("subprojects { sourceCompatibility = 21 }", files).from(`buildSrc/${MAIN}`).level).toBeUndefined();
});

test("a damaged script gives a warning, and the sources nearby are still seen", () => {
  const view = project("sourceCompatibility = 8\ndependencies {", sources("code", "p.B")).from(MAIN);
  expect([view.level, view.find("p.B")]).toEqual([undefined, "code/p/B.java"]);
  expect(view.warnings()).toEqual(["build.gradle: ignored: its brackets do not match"]);
});
