let current: DomainWarnings | undefined;

/** Warns every claim about the domain whose code is running, if `{ ...base, ...added }` would lose a field of `base`. */
export function warnOfReplacedFields(who: string, whose: string, base: object, added: object): void {
  for (const [name, value] of Object.entries(added)) {
    if (name in base && Reflect.get(base, name) !== value)
      current?.add(`${who} replaces ${whose} ${name}, so holds never sees that; choose another name`);
  }
}

/** The warnings about one domain's code. Several claims share it, and each must hear of all. */
export class DomainWarnings {
  private readonly counts = new Map<string, number>();

  add(warning: string): void {
    this.counts.set(warning, (this.counts.get(warning) ?? 0) + 1);
  }

  /** Runs some of the domain's code. */
  during<Result>(work: () => Result): Result {
    const outer = current;
    current = this;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  /** A function that lists the warnings given since it was last called. */
  listener(): () => string[] {
    let heard = new Map(this.counts);
    return () => {
      const before = heard;
      heard = new Map(this.counts);
      return [...heard].flatMap(([warning, count]) => (count === before.get(warning) ? [] : warning));
    };
  }
}
