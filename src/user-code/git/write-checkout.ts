import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { digest } from "../../support/digest.ts";
import { InputError } from "../../support/errors.ts";
import { Checkout, mirrored, type Parts, type Revision } from "./checkout.ts";
import { git, type Variables } from "./git.ts";
import { linkPackages } from "./link-packages.ts";
import { scratchFolder } from "./scratch-folder.ts";

/** What a checkout holds, by paths from its top. */
interface Contents {
  readonly files: string[];
  /** The submodules whose commits are not at hand. */
  readonly lacking: string[];
}

/** Writes the revision to the scratch folder, unless another worker has. Nothing of the user's repository changes. */
export async function writeCheckout(revision: Revision): Promise<Checkout> {
  const scratch = scratchFolder();
  const id = digest(`${revision.workTree} ${revision.tree}`).slice(0, 12);
  const [done, base] = [join(scratch, id), join(scratch, id, "files")];
  if (!existsSync(done)) {
    const draft = mkdtempSync(`${done}-`);
    try {
      const contents: Contents = { files: [], lacking: [] };
      const root = mirrored(join(draft, "files"), revision.workTree);
      await writeTree({ revision, root, index: join(draft, "index"), contents }, "", revision.tree, revision.variables);
      const vendored = await vendoredToday(revision);
      await linkPackages(revision.workTree, { files: contents.files, vendored }, join(draft, "files"), base);
      const packages = contents.files.filter((file) => basename(file) === "package.json").map(dirname);
      writeFileSync(
        join(draft, "parts.json"),
        JSON.stringify({ lacking: contents.lacking, packages, vendored } satisfies Parts),
      );
      renameSync(draft, done);
    } catch (error) {
      if (!existsSync(done)) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return new Checkout(revision, base, JSON.parse(readFileSync(join(done, "parts.json"), "utf8")));
}

async function vendoredToday({ workTree, variables }: Revision): Promise<string[]> {
  const words = ["ls-files", "-z", "--recurse-submodules", "--", "*node_modules/*"];
  const { output = "" } = await git(workTree, words, { ...variables, GIT_WORK_TREE: workTree });
  const folderOf = (file: string) => /^(.*?\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [];
  return [...new Set(output.split("\0").flatMap(folderOf))];
}

interface Writing {
  readonly revision: Revision;
  readonly root: string;
  /** An index of our own. */
  readonly index: string;
  readonly contents: Contents;
}

/** Writes a tree at a path from the top, and then each of its submodules at the commit that it records. */
async function writeTree(writing: Writing, path: string, tree: string, repository: Variables): Promise<void> {
  const { revision, root, index, contents } = writing;
  const folder = join(root, path);
  mkdirSync(folder, { recursive: true });
  const run = async (...words: string[]) => {
    const { output, complaint } = await git(folder, words, {
      ...repository,
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: index,
    });
    if (output === undefined) throw new InputError(`cannot check out revision ${revision.name}: ${complaint}`);
    return output;
  };
  await run("read-tree", "--no-recurse-submodules", tree);
  await run("checkout-index", "--all", "--force");
  const entries = [...(await run("ls-files", "--stage", "-z")).matchAll(/(\d+) (\w+) \d\t([^\0]+)/g)];
  for (const [, mode, commit = "", name = ""] of entries) {
    contents.files.push(join(path, name));
    if (mode !== "160000") continue;
    const gitDir = await submoduleWith(commit, join(revision.workTree, path, name), { folder, name, repository });
    if (gitDir) await writeTree(writing, join(path, name), commit, { GIT_DIR: gitDir });
    else contents.lacking.push(join(path, name));
  }
  // Code may look for the top of its project by this.
  if (path === "") mkdirSync(join(folder, ".git"));
  else writeFileSync(join(folder, ".git"), "");
}

interface Superproject {
  readonly folder: string;
  /** The submodule's path in it. */
  readonly name: string;
  readonly repository: Variables;
}

/** A submodule that has since been moved or removed is still kept in its superproject's git folder. */
async function submoduleWith(commit: string, today: string, { folder, name, repository }: Superproject) {
  const ask = async (...words: string[]) => (await git(folder, words, repository)).output ?? "";
  const paths = await ask("config", "--null", "--file", ".gitmodules", "--get-regexp", "\\.path$");
  const key = paths.split("\0").find((entry) => entry.endsWith(`\n${name}`));
  const module = key?.slice("submodule.".length, -`.path\n${name}`.length) ?? name;
  const homes = [repository.GIT_DIR ?? "", resolve(folder, await ask("rev-parse", "--git-common-dir"))];
  for (const gitDir of [join(today, ".git"), ...homes.map((home) => join(home, "modules", module))]) {
    const { output } = await git(folder, ["cat-file", "-t", commit], { GIT_DIR: gitDir, GIT_WORK_TREE: folder });
    if (output !== undefined) return gitDir;
  }
  return undefined;
}
