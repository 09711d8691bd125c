import { execFileSync } from "node:child_process";
import { folderWith } from "./folder-with.ts";

export function git(folder, ...words) {
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  return execFileSync("git", [...author, ...words], { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

export function commit(folder) {
  git(folder, "add", ".");
  git(folder, "commit", "--no-gpg-sign", "-m", "a change");
}

/** A git repository with one commit of these files, that lasts until the test ends. */
export function repositoryWith(files) {
  const folder = folderWith(files);
  git(folder, "init");
  commit(folder);
  return folder;
}
