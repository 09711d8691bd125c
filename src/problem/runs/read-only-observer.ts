import { addJobWarning } from "../../support/caveats.ts";
import { InputError } from "../../support/errors.ts";
import { textOf } from "../../support/function-text.ts";
import { readingOnly } from "../../support/snapshot.ts";
import { isTrusted } from "../../support/trust.ts";
import type { Observer } from "./process.ts";

/** The same observer, which throws if it writes to anything but its own notes. */
export function readOnlyObserver<Notes>(observer: Observer<Notes>): Observer<Notes> {
  if (isTrusted(observer)) return observer;
  // A program may give the same record other functions for its next claim.
  const { begin, after } = observer;
  if (typeof begin !== "function" || typeof after !== "function") {
    throw new InputError(
      "an observer of a reference algorithm is { begin, after }; fields are for a class, and claims see the tree",
    );
  }
  const warn = warnerOfUncalled(observer);
  return {
    begin(instance, memory, choices) {
      warn();
      return readingOnly("the observer", { instance, memory }, () => begin.call(observer, instance, memory, choices));
    },
    after(instance, before, edge, decision, choices) {
      const { unseen, accepted, memory } = before;
      const shared = { instance, unseen, accepted, memory, "decision.memory": decision.memory };
      // The cycle is a list that an observer may well sort.
      const own = { ...decision, ...(decision.cycle && { cycle: [...decision.cycle] }) };
      const step = () => after.call(observer, instance, { ...before }, edge, own, choices);
      return newNotes(before.notes, readingOnly("the observer", shared, step));
    },
  };
}

/** What an observer's `after` gave. Without its `return`, claims would see no notes, of which most things are true. */
export function newNotes<Notes>(before: Notes, after: Notes): Notes {
  if (after === undefined && before !== undefined)
    addJobWarning("an observer's after returned nothing, and so lost its notes; return them, or null for none");
  return after;
}

/** Makes a function that warns of a hook that no engine calls, such as `end`. A helper that the others name is none. */
export function warnerOfUncalled(observer: object): () => void {
  const functions = Object.entries(Object.getOwnPropertyDescriptors(observer))
    .filter(([, { value }]) => typeof value === "function")
    .map(([name, { value }]) => ({ name, text: textOf(value) }));
  const isNamed = (name: string) => functions.some((other) => other.name !== name && other.text.includes(name));
  const uncalled = functions.find(({ name }) => name !== "begin" && name !== "after" && !isNamed(name))?.name;
  const warning = `an observer has ${uncalled}, but only begin and after are called; the last after is the one that leaves no edge unseen`;
  return () => uncalled !== undefined && addJobWarning(warning);
}
