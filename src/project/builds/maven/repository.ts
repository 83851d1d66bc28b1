import { homedir } from "node:os";
import path from "node:path";
import type { Listings } from "../../listings.js";
import type { Warnings } from "../../warnings.js";
import { interpolate, unsited, type Value } from "../build-text.js";
import { readXml } from "../xml.js";
import { compareVersions, isInRange, isRange } from "./versions.js";

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string | undefined;
}

/** What Maven and Gradle have already downloaded. Nothing is ever fetched. */
export class LocalRepository {
  private readonly maven: string;
  private readonly gradle: string;

  constructor(
    private readonly listings: Listings,
    warnings: Warnings,
  ) {
    const home = process.env.HOME ?? homedir();
    const settings = path.join(home, ".m2", "settings.xml");
    const configured = listings.hasFile(settings) && warnings.attempt(settings, () => configuredIn(settings, home));
    const given = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(
      `${process.env.MAVEN_ARGS} ${process.env.MAVEN_OPTS}`,
    );
    this.maven = path.resolve(given?.[1] ?? given?.[2] ?? (configured || path.join(home, ".m2", "repository")));
    const gradleHome = process.env.GRADLE_USER_HOME ?? path.join(home, ".gradle");
    this.gradle = path.resolve(gradleHome, "caches", "modules-2", "files-2.1");
  }

  /** `ending` is such as `.pom` or `-tests.jar`. */
  find({ group, artifact, version }: Coordinates, ending: string): string | undefined {
    if (version === undefined || /[\\/]/.test(group + artifact + version + ending)) return undefined;
    const [inMaven, inGradle] = this.foldersOf(group, artifact).map((folder) => path.join(folder, version));
    const byChecksum = [...this.listings.of(inGradle!).folders].map((name) => path.join(inGradle!, name));
    return [inMaven!, ...byChecksum]
      .map((folder) => path.join(folder, `${artifact}-${version}${ending}`))
      .find((file) => this.listings.hasFile(file));
  }

  jarOf(dependency: Coordinates & { readonly classifier: string }): string | undefined {
    return this.find(dependency, `${dependency.classifier && "-"}${dependency.classifier}.jar`);
  }

  /** The version itself or, for a range, the latest one within it that has been downloaded. */
  versionOf({ group, artifact, version }: Coordinates): string | undefined {
    if (version === undefined || !isRange(version)) return version;
    const present = this.foldersOf(group, artifact).flatMap((folder) => [...this.listings.of(folder).folders]);
    // Maven downloads the pom of every version in a range, and the jar of the one that it picks.
    const fits = (it: string): boolean =>
      isInRange(it, version) && !!this.find({ group, artifact, version: it }, ".jar");
    return present.filter(fits).sort(compareVersions).at(-1);
  }

  private foldersOf(group: string, artifact: string): string[] {
    return [path.join(this.maven, ...group.split("."), artifact), path.join(this.gradle, group, artifact)];
  }
}

function configuredIn(settings: string, home: string): string | undefined {
  const lookup = (name: string): Value | undefined => {
    const text = name === "user.home" ? home : process.env[name.replace(/^env\./, "")];
    return text === undefined ? undefined : unsited(text);
  };
  return interpolate(readXml(settings).all("localRepository")[0]?.value, lookup)?.text;
}
