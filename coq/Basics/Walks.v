(** [joins] compares the names of components, which is quick to run. It says the same as the usual definition. *)

From Wmst Require Import Prelude Spanning.

Inductive walk (G : graph) (F : seq edge) : vertex -> vertex -> Prop :=
  | Stay u : walk G F u u
  | Cross e u v x : e \in F -> ends G e = (u, v) \/ ends G e = (v, u) -> walk G F v x -> walk G F u x.

Section Walks.
Variables (G : graph) (F : seq edge).

Lemma walk_cat v u x : walk G F u v -> walk G F v x -> walk G F u x.
Proof. by elim=> // e a b c eF along _ IH /IH; apply: Cross eF along. Qed.

Lemma walk_rev u v : walk G F u v -> walk G F v u.
Proof.
elim=> [a|e a b c eF along _ /walk_cat]; first exact: Stay.
by apply; apply: Cross eF _ (Stay _ _ _); tauto.
Qed.

Lemma joins_walk u v : joins G F u v <-> walk G F u v.
Proof.
split.
  apply: joins_least; [exact: Stay | exact: walk_rev | exact: walk_cat |] => e eF.
  by apply: Cross eF _ (Stay _ _ _); left; case: ends.
elim=> [a|e a b c /(spans_mem G) + along _]; first exact: joins_refl.
by rewrite /spans; case: along => -> /= joined; apply: joins_trans; rewrite // joins_sym.
Qed.
End Walks.
