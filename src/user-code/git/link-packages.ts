import { lstatSync, mkdirSync } from "node:fs";
import { symlink } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { foldersAbove, isInstalled, isWithin, namesIn, realPath } from "../../support/paths.ts";
import { mirrored, type Parts } from "./checkout.ts";
import { readPackageJson } from "./package-versions.ts";

/** What git holds, by paths from the top. */
interface Held extends Pick<Parts, "vendored"> {
  /** In the revision. */
  readonly files: readonly string[];
}

/**
 * Gives a checkout what git does not hold: links to today's installed packages, and to the settings in the folders
 * above it. A package of the workspace is linked to the revision's own version. The checkout is now below `draft`, and
 * will be below `base`.
 */
export async function linkPackages(workTree: string, { files, vendored }: Held, draft: string, base: string) {
  const link = async (path: string, target: string, type: "junction" | "file") => {
    const twin = mirrored(draft, path);
    if (lstatSync(twin, { throwIfNoEntry: false })) return;
    mkdirSync(dirname(twin), { recursive: true });
    await symlink(target, twin, type);
  };
  const own = files.filter((file) => !isInstalled(file)).map((file) => join(workTree, file));
  const manifests = own.filter((file) => basename(file) === "package.json");
  const nameOf = (manifest: string) => readPackageJson(mirrored(draft, manifest))?.name;

  const targetOf = (installed: string) => {
    const real = realPath(installed);
    if (!isWithin(workTree, real) || isInstalled(relative(workTree, real))) return real;
    // The package may have been elsewhere in the workspace then.
    const name = readPackageJson(join(real, "package.json"))?.name;
    const candidates = [join(real, "package.json"), ...manifests];
    const manifest = name === undefined ? undefined : candidates.find((each) => nameOf(each) === name);
    return mirrored(base, manifest ? dirname(manifest) : real);
  };

  for (const folder of new Set(own.flatMap(foldersAbove))) {
    const modules = join(folder, "node_modules");
    // A link that the revision holds is followed by the loader, and must not be written through.
    const isLinked = lstatSync(mirrored(draft, modules), { throwIfNoEntry: false })?.isSymbolicLink();
    for (const installed of isLinked ? [] : packagesIn(modules)) {
      if (!vendored.some((each) => join(workTree, each) === installed))
        await link(installed, targetOf(installed), "junction");
    }
  }
  for (const folder of foldersAbove(workTree)) {
    const settings = namesIn(folder).filter((name) => /^(package|tsconfig.*)\.json$/.test(name));
    for (const name of settings) await link(join(folder, name), join(folder, name), "file");
  }
}

function isLooseFile(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

export function packagesIn(modules: string): string[] {
  return namesIn(modules)
    .filter((name) => !name.startsWith(".") && (name.endsWith(".js") || !isLooseFile(join(modules, name))))
    .flatMap((name) =>
      name.startsWith("@")
        ? namesIn(join(modules, name)).map((inner) => join(modules, name, inner))
        : join(modules, name),
    );
}
