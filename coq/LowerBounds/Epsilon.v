(** From bounds in η to bounds in ε, and whole numbers as large as a ratio needs. *)

From Coq Require Import Rtrigo_def.
From Wmst Require Import Prelude Trees MinimumTrees.

Lemma cost_nonnegative I F : valid I -> {subset F <= edges I} -> 0 <= cost (actual I) F.
Proof.
move=> [_ positive] sub; rewrite -(Rmult_0_r (INR (size F))) -cost_const.
by apply: cost_le => e /sub /positive; lra.
Qed.

Lemma opt_nonnegative I : valid I -> 0 <= OPT I.
Proof. by move=> validI; apply/(cost_nonnegative validI)/tree_sub/kruskal_tree/validI.1. Qed.

Lemma opt_positive I : valid I -> (0 < vertex_count I - 1)%N -> 0 < OPT I.
Proof.
move=> validI; have treeT := kruskal_tree (actual I) validI.1; rewrite -(tree_size treeT) /OPT /opt.
case: kruskal (tree_sub treeT) => // e T /allP /andP[/validI.2[_ first] /allP /(cost_nonnegative validI) rest] _.
by rewrite cost_cons; lra.
Qed.

(** Also on a single vertex, where OPT is 0. *)
Lemma eta_by_epsilon I : valid I -> eta I = epsilon I * OPT I.
Proof.
move=> validI; rewrite /epsilon; case: (posnP (vertex_count I - 1)) => [none|/(opt_positive validI) ?] /=.
  by rewrite /eta none take0 /=; change (INR 0) with 0; lra.
by field; lra.
Qed.

Lemma nat_above x : exists2 n, (1 < n)%N & x < INR n.
Proof.
have [|n [small /lt_0_INR n_gt0]] := archimed_cor1 (/ (Rabs x + 1)); first by apply: Rinv_0_lt_compat; piecewise_lra.
exists n.+2 => //; rewrite !S_INR; have := Rle_abs x; case: (Rlt_le_dec (Rabs x + 1) (INR n)); first lra.
by move/(Rinv_le_contravar _ _ n_gt0); lra.
Qed.

Lemma large_multiple gap x : 0 < gap -> exists2 n, (1 < n)%N & x < gap * INR n.
Proof.
move=> gap_gt0; have [n n_gt1 /(Rmult_lt_compat_l _ _ _ gap_gt0)] := nat_above (x / gap).
by rewrite (_ : gap * (x / gap) = x); [exists n | field; lra].
Qed.
