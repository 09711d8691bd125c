import type { Claim } from "./claim.ts";

/** What a claim has from the module that exports it. */
export interface Setting {
  /** Must be called before any work on the claim. It puts the module's globals in place. */
  enter(): void;
  /** About the module as a whole. */
  warnings(): readonly string[];
}

// A symbol, so that it goes along with every copy of a claim, and is no field that users see.
const SETTING = Symbol("the claim's setting");

export function inSetting(claim: Claim, setting: Setting): Claim {
  return { ...claim, ...{ [SETTING]: setting } };
}

export function settingOf(claim: Claim & { readonly [SETTING]?: Setting }): Setting | undefined {
  return claim[SETTING];
}
