(** Multiplying all weights by s multiplies OPT and η by s, and leaves ε alone. *)

From Wmst Require Import Prelude MinimumTrees Eta.

Section Scaling.
Variable s : R.
Hypothesis s_gt0 : 0 < s.

Definition scaled (I : instance R) := Instance I (fun e => s * predicted I e) (fun e => s * actual I e).

(** Does on an instance what [alg] does on the scaled one. *)
Definition on_scaled (alg : algorithm R) :=
  Algorithm (memory alg) (fun G p => begin alg G (fun e => s * p e))
    (fun G p now e x => arrive alg G (fun e => s * p e) now e (s * x)).

Lemma scaled_valid I : valid I -> valid (scaled I).
Proof. by move=> [connG positive]; split=> // e /positive /=; nra. Qed.

Lemma on_scaled_correct alg : correct alg -> correct (on_scaled alg).
Proof. by move=> solves I order /scaled_valid /solves; apply. Qed.

Lemma scaled_cost alg I order : ALG alg (scaled I) order = s * ALG (on_scaled alg) I order.
Proof. exact: cost_scale. Qed.

Lemma scaled_opt (I : instance R) : connected I -> OPT (scaled I) = s * OPT I.
Proof.
move=> connG; have [treeT least] := kruskal_minimum (actual I) connG; rewrite /OPT -cost_scale.
by apply/esym/minimum_cost => //; split=> // T /least; rewrite !cost_scale; nra.
Qed.

Lemma scaled_excess I k : excess (scaled I) (s * k) = s * excess I k.
Proof.
rewrite -cost_scale; apply: cost_eq => e _; rewrite !errorE /above /= -RmaxRmult; last lra.
by rewrite -Rmult_minus_distr_l Rabs_mult (Rabs_pos_eq s); [congr Rmax|]; lra.
Qed.

Lemma scaled_eta I : eta (scaled I) = s * eta I.
Proof.
apply: Rle_antisym.
  have [k k_ge0 ->] := eta_threshold I; have := @eta_le (scaled I) (s * k) ltac:(nra).
  by rewrite scaled_excess /=; lra.
have [k + ->] := eta_threshold (scaled I); have -> : k = s * (k / s) by field; lra.
by move: (k / s) => t t_ge0; have := @eta_le I t ltac:(nra); rewrite scaled_excess /=; nra.
Qed.

Lemma scaled_epsilon (I : instance R) : connected I -> 0 < OPT I -> epsilon (scaled I) = epsilon I.
Proof. by move=> connG opt_gt0; rewrite /epsilon scaled_eta scaled_opt //=; field; lra. Qed.
End Scaling.
