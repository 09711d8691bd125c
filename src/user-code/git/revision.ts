import { existsSync, statSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { addStandingWarning } from "../../support/caveats.ts";
import { InputError, messageOf } from "../../support/errors.ts";
import { foldersAbove, isWithin, realPath } from "../../support/paths.ts";
import type { Checkout, Revision } from "./checkout.ts";
import { git, inheritedVariables, type Variables } from "./git.ts";
import { withdrawRefusal } from "./refusal.ts";
import { writeCheckout } from "./write-checkout.ts";

type Repository = Pick<Revision, "workTree" | "variables">;

/**
 * Checks out the revision that `git:REV:path` names, and finds the module in it. The path starts from the current
 * folder, as any other does, or failing that from the top of the repository, as git's own do.
 */
export async function checkOutModule(specifier: string): Promise<{ entry: string; checkout: Checkout }> {
  const [, name, path] = /^git:([^:]+):(.+)$/.exec(specifier) ?? [];
  if (name === undefined || path === undefined) {
    throw new InputError(`"${specifier}" should have the form git:REV:path, as in git:main:mine.ts`);
  }
  const folder = foldersAbove(resolve(path)).find((each) => existsSync(each) && statSync(each).isDirectory()) ?? "";
  const checkout = await writeCheckout(await revisionIn(await repositoriesOf(realPath(folder), name), name));
  const fromTop = path.startsWith(".") || isAbsolute(path) ? [] : [join(checkout.workTree, path)];
  try {
    const candidates = [resolve(path), ...fromTop].map((each) => checkout.place(each));
    const entry = candidates.find((each) => existsSync(each) && statSync(each).isFile());
    if (entry !== undefined) return { entry: realPath(entry), checkout };
  } catch (error) {
    throw new InputError(`cannot load ${specifier}: ${withdrawRefusal() ?? messageOf(error)}`);
  }
  throw new InputError(
    `cannot load ${specifier}: revision ${name} has no file ${path}; commit it, or name another revision`,
  );
}

/** Those that hold the folder, outermost first. From outside a submodule, a revision is one of the project around it. */
async function repositoriesOf(folder: string, name: string): Promise<Repository[]> {
  const { output: workTree, complaint } = await git(folder, ["rev-parse", "--show-toplevel"]);
  const told = await toldRepository(folder, workTree);
  if (told) return [told];
  if (workTree === undefined)
    throw new InputError(
      `cannot read revision ${name} in ${folder}: ${complaint}; the file must lie in a git work tree`,
    );
  const own = { workTree: realPath(resolve(workTree)), variables: {} };
  if (isWithin(own.workTree, realPath(process.cwd()))) return [own];
  const { output: around } = await git(workTree, ["rev-parse", "--show-superproject-working-tree"]);
  return around ? [...(await repositoriesOf(around, name)), own] : [own];
}

/** The repository that `GIT_DIR` names, if it holds the folder and git would not find it from there. */
async function toldRepository(folder: string, found: string | undefined): Promise<Repository | undefined> {
  const told: Variables = inheritedVariables();
  if (told.GIT_DIR === undefined || (found !== undefined && told.GIT_WORK_TREE === undefined)) return undefined;
  const { output } = await git(process.cwd(), ["rev-parse", "--absolute-git-dir", "--show-toplevel"], told);
  const [gitDir, top] = output?.split("\n") ?? [];
  const workTree = top && realPath(resolve(top));
  if (!workTree || !isWithin(workTree, folder)) return undefined;
  if (found !== undefined && !isWithin(realPath(resolve(found)), workTree)) return undefined;
  return { workTree, variables: { ...told, GIT_DIR: gitDir, GIT_WORK_TREE: workTree } };
}

async function revisionIn(repositories: readonly Repository[], name: string): Promise<Revision> {
  for (const { workTree, variables } of repositories) {
    const ask = async (...words: string[]) => (await git(workTree, ["rev-parse", ...words], variables)).output;
    const tree = await ask("--verify", "--quiet", "--end-of-options", `${name}^{tree}`);
    const isIn = async (kind: string) => (await ask("--verify", "--quiet", `refs/${kind}/${name}`)) !== undefined;
    if (tree && (await isIn("tags")) && (await isIn("heads")))
      addStandingWarning(
        `${name} is both a tag and a branch, and the tag was taken; write heads/${name} for the branch`,
      );
    if (tree) return { name, workTree, tree, variables: { ...variables, GIT_DIR: await ask("--absolute-git-dir") } };
  }
  const where = repositories[0]?.workTree;
  throw new InputError(`git knows no revision "${name}" in ${where}; a shallow clone may need to fetch it first`);
}
