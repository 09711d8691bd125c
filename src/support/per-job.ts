let job = 0;

/** Between two calls of `check`, a user's code may come to behave otherwise, as when a loop sets one of its variables. */
export function beginJob(): void {
  job++;
}

/** A store for what is learnt about users' code. Each job gets an empty one. */
export function perJob<Store>(make: () => Store): () => Store {
  let latest: { readonly job: number; readonly store: Store } | undefined;
  return () => {
    if (latest?.job !== job) latest = { job, store: make() };
    return latest.store;
  };
}
