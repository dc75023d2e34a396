import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";

const OLDEST = 17;
const ENDING = process.platform === "win32" ? ".exe" : "";

/** Where to look, in order. */
export interface Places {
  /** The value of spindle.java.home. If it is set, nothing else is tried. */
  readonly setting: string;
  /** Homes that other settings or the environment name. */
  readonly named: readonly (string | undefined)[];
  readonly searchPath: string;
  /** Folders that hold several JDKs, of which the newest is taken. */
  readonly collections: readonly string[];
}

export type Search = { readonly java: string } | { readonly problem: string };

export function usualCollections(): string[] {
  const programs = process.env.ProgramFiles;
  return [
    "/usr/lib/jvm",
    "/Library/Java/JavaVirtualMachines",
    ...[".sdkman/candidates/java", ".jdks", "Library/Java/JavaVirtualMachines"].map((name) => join(homedir(), name)),
    ...(programs === undefined ? [] : ["Java", "Eclipse Adoptium", "Microsoft"].map((name) => join(programs, name))),
  ];
}

export function findJdk(places: Places): Search {
  if (places.setting !== "") {
    const home = places.setting.replace(/^~(?=[/\\])/, () => homedir());
    const fault = faultOf(home);
    return fault === undefined
      ? { java: tool(home, "java") }
      : { problem: `The setting spindle.java.home is ${places.setting}, which ${fault}.` };
  }
  const installed = places.collections
    .flatMap(childrenOf)
    .flatMap((home) => [home, join(home, "Contents", "Home")])
    .sort((first, second) => releaseOf(second) - releaseOf(first));
  const home = [...places.named, ...homesOn(places.searchPath), ...installed].find(
    (candidate) => candidate !== undefined && faultOf(candidate) === undefined,
  );
  return home === undefined
    ? { problem: `Spindle found no JDK ${String(OLDEST)} or later. Put the folder of one into the setting spindle.java.home.` }
    : { java: tool(home, "java") };
}

/** A relative path would lead into the workspace. */
function faultOf(home: string): string | undefined {
  if (!isAbsolute(home) || !existsSync(tool(home, "java"))) {
    return "is not the absolute path of a JDK's folder";
  }
  if (!existsSync(tool(home, "javac"))) {
    return "has no compiler, and Spindle needs a JDK";
  }
  return releaseOf(home) < OLDEST ? `is older than JDK ${String(OLDEST)}` : undefined;
}

function tool(home: string, name: string): string {
  return join(home, "bin", name + ENDING);
}

/** 0 if it cannot be told. */
function releaseOf(home: string): number {
  try {
    return Number(/^JAVA_VERSION="(\d+)/m.exec(readFileSync(join(home, "release"), "utf8"))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

function homesOn(searchPath: string): string[] {
  return searchPath
    .split(delimiter)
    .map((folder) => join(folder, "javac" + ENDING))
    .filter((javac) => isAbsolute(javac) && existsSync(javac))
    .map((javac) => dirname(dirname(realpathSync(javac))));
}

function childrenOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}
