(** Theorem 1. A tree of the triangle is all but one of its edges. *)

From Wmst Require Import Prelude Spanning Trees MinimumTrees Adversaries.

Local Notation G := (fans 2 1).

Lemma triangle_tree_cost (w : edge -> R) T :
  spanning_tree G T ->
  if 0%N \in T then cost w T = w 0%N + w 1%N \/ cost w T = w 0%N + w 2%N else cost w T = w 1%N + w 2%N.
Proof.
move=> treeT; have same : perm_eq T [seq e <- edges G | e \in T].
  apply: uniq_perm (tree_uniq treeT) (filter_uniq _ (edges_uniq G)) _ => e.
  by rewrite mem_filter andb_idr // => /(tree_sub treeT).
have := tree_size treeT; rewrite (perm_size same) (cost_perm w same) /=.
by case: (0%N \in T); case: (1%N \in T); case: (2%N \in T) => // _; rewrite !cost_cons cost_nil; lra.
Qed.

Lemma triangle_opt (w : edge -> R) : w 2%N <= w 0%N -> w 2%N <= w 1%N -> opt G w = w 2%N + Rmin (w 0%N) (w 1%N).
Proof.
have := triangle_tree_cost w (@kruskal_tree G w isT); rewrite -/(opt G w).
have := @opt_le G w isT [:: 0; 2]%N isT; have := @opt_le G w isT [:: 1; 2]%N isT.
by rewrite !cost_cons cost_nil; case: ifP => _; piecewise_lra.
Qed.

Lemma triangle_play alg k K :
  correct alg -> 1 <= k < K -> exists A, let I := triangle k K A in
  [/\ valid I, accepted alg I (edges I) = A
    & (ALG alg I (edges I), OPT I, eta2 I) = if 0%N \in A then (k + 1, 2, 0) else (K + 1, k + 1, k - 1)].
Proof.
move=> solves range; have [|A played] := @play_exists alg G (fun=> 1) (fun A => actual (triangle k K A)).
  by move=> A A' [|[|e]] //= ->.
exists A => I; have validI : valid I by split=> // -[|[|e]] _ /=; try case: ifP => _; lra.
split=> //; have := triangle_tree_cost (actual I) (solves I (edges I) validI (perm_refl _)).
rewrite /ALG /OPT /eta2 [accepted _ _ _]played !triangle_opt /higher /lower ?largerE ?smallerE /=;
  try by try case: ifP => _; piecewise_lra.
by move: (cost _ A) => paid; case: (0%N \in A) => cases; congr (_, _, _); move: cases; piecewise_lra.
Qed.

Lemma no_function_of_eta2 alg (f : R -> R) :
  correct alg -> exists2 I, valid I /\ simple I & ALG alg I (edges I) / OPT I > f (eta2 I).
Proof.
move=> solves; pose k := 2 * Rabs (f 0) + 1; pose K := (k + 1) * (Rabs (f (k - 1)) + 1).
have k_ge1 : 1 <= k by rewrite /k; piecewise_lra.
have [|A [validI _]] := @triangle_play alg k K solves; first by have := Rabs_pos (f (k - 1)); rewrite /K; nra.
move=> values; exists (triangle k K A) => //; move: (ALG _ _ _) (OPT _) (eta2 _) values => paid optimum error.
case: ifP => _ [-> -> ->]; first by rewrite /k; piecewise_lra.
have -> : (K + 1) / (k + 1) = Rabs (f (k - 1)) + 1 + / (k + 1) by rewrite /K; field; lra.
by have := Rle_abs (f (k - 1)); have := Rinv_0_lt_compat (k + 1); lra.
Qed.
