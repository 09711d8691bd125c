import { readingOnly } from "../../support/snapshot.ts";
import { isTrusted } from "../../support/trust.ts";
import type { Observer } from "./process.ts";

/** The same observer, which throws if it writes to anything but its own notes. */
export function readOnlyObserver<Notes>(observer: Observer<Notes>): Observer<Notes> {
  if (isTrusted(observer)) return observer;
  return {
    begin: (instance, memory, choices) =>
      readingOnly("the observer", { instance, memory }, () => observer.begin(instance, memory, choices)),
    after(instance, before, edge, decision, choices) {
      const { unseen, accepted, memory } = before;
      const shared = { instance, unseen, accepted, memory, "decision.memory": decision.memory };
      // The cycle is a list that an observer may well sort.
      const own = { ...decision, ...(decision.cycle && { cycle: [...decision.cycle] }) };
      return readingOnly("the observer", shared, () => observer.after(instance, { ...before }, edge, own, choices));
    },
  };
}
