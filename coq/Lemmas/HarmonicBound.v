(** Lemma 4. With m = n − 1, f(n) is 1 plus the sum of 1/j over m < j ≤ 2m, which is compared with logarithms. *)

From Coq Require Import Rtrigo_def Exp_prop Rpower.
From Wmst Require Import Prelude.

Fixpoint harmonic (m : nat) := if m is j.+1 then harmonic j + / INR m else 0.

Lemma harmonicS m : harmonic m.+1 = harmonic m + / (INR m + 1).
Proof. by rewrite -S_INR. Qed.

Definition upper_half m := harmonic (m + m) - harmonic m.

Lemma INR_addn m n : INR (m + n) = INR m + INR n.
Proof. exact: plus_INR. Qed.

Lemma upper_halfS m : upper_half m.+1 = upper_half m + / ((2 * INR m + 2) * (2 * INR m + 1)).
Proof. by rewrite /upper_half addnS addSn !harmonicS S_INR INR_addn; have := pos_INR m => ?; field; lra. Qed.

Lemma sum_downwards (c : R) m d :
  sum_of [seq 1 + c / (INR (m + d) - INR i) | i <- iota 0 d] = INR d + c * (harmonic (m + d) - harmonic m).
Proof.
elim: d m => [|d IH] m; first by rewrite addn0 /=; lra.
rewrite -addSnnS -[in iota _ _](addn1 d) iotaD map_cat sum_cat IH (harmonicS m); move: (harmonic (_ + _)) => total.
rewrite /= add0n INR_addn !S_INR.
by change (INR 0) with 0; have := pos_INR m => ?; field; lra.
Qed.

Lemma mean_blameE m : mean_blame m.+2 = 1 + upper_half m.+1.
Proof.
rewrite /mean_blame /average size_map size_iota subn1 succnK.
have -> : 2 * INR m.+2 - 2 = INR (m.+1 + m.+1) by rewrite INR_addn !S_INR; lra.
by rewrite sum_downwards -/(upper_half _) /= !S_INR; have := pos_INR m => ?; field; lra.
Qed.

Lemma ln_step_lt x y : 0 < x -> 0 < y -> x <> y -> ln y - ln x < (y - x) / x.
Proof.
move=> x_gt0 y_gt0 differ; have /exp_ineq1 : ln y - ln x <> 0 by move=> same; apply/differ/ln_inv => //; lra.
by rewrite /Rminus exp_plus exp_Ropp !exp_ln // (_ : (y + - x) / x = y * / x - 1); [lra | field; lra].
Qed.

Lemma ln_succ_between x : 0 < x -> / (x + 1) < ln (x + 1) - ln x < / x.
Proof.
move=> x_gt0; have := @ln_step_lt x (x + 1); have := @ln_step_lt (x + 1) x.
have -> : x - (x + 1) = -1 by lra.
have -> : x + 1 - x = 1 by lra.
lra.
Qed.

Lemma harmonic_between m d :
  ln (INR (m.+1 + d.+1)) - ln (INR m.+1) - / INR m.+1 + / INR (m.+1 + d.+1)
  < harmonic (m.+1 + d.+1) - harmonic m.+1 < ln (INR (m.+1 + d.+1)) - ln (INR m.+1).
Proof.
have positive j : 0 < INR j.+1 by apply/lt_0_INR/ltP.
elim: d => [|d]; first by rewrite addn1 harmonicS (S_INR m.+1); have := ln_succ_between (positive m); lra.
rewrite (addnS _ d.+1) (harmonicS (_ + _)) (S_INR (_ + _)).
by have := ln_succ_between (positive (m + d.+1)%N); rewrite -addSn; lra.
Qed.

Lemma upper_half_between m : ln 2 - / (2 * INR m.+1) < upper_half m.+1 < ln 2.
Proof.
have positive : 0 < INR m.+1 by apply/lt_0_INR/ltP.
have := harmonic_between m m; rewrite -/(upper_half _) INR_addn -RIneq.double ln_mult ?Rinv_mult; lra.
Qed.

(** This falls towards ln 2, which halves the gap that [upper_half_between] leaves. *)
Definition overestimate m := upper_half m.+1 + / (4 * INR m.+1).

Lemma overestimate_falls m : overestimate m.+1 < overestimate m.
Proof.
have positive : 0 < INR m.+1 by apply/lt_0_INR/ltP.
rewrite /overestimate upper_halfS (S_INR m.+1); move: (INR m.+1) positive => x positive.
have -> : / (4 * x) = / ((2 * x + 2) * (2 * x)) + / (4 * (x + 1)) by field; lra.
suff: / ((2 * x + 2) * (2 * x + 1)) < / ((2 * x + 2) * (2 * x)) by lra.
by apply: Rinv_lt_contravar; [apply: Rmult_lt_0_compat|]; nra.
Qed.

Lemma overestimate_ge_ln2 m : ln 2 <= overestimate m.
Proof.
have later d : overestimate (m + d) <= overestimate m.
  by elim: d => [|d]; rewrite ?addn0 ?addnS; [|have := overestimate_falls (m + d)]; lra.
apply: Rnot_lt_le => /Rlt_Rminus /archimed_cor1[d [small /lt_0_INR d_gt0]].
have := later d; have := upper_half_between (m + d); rewrite [overestimate (_ + _)]/overestimate !Rinv_mult.
have: / INR (m + d).+1 < / INR d.
  by rewrite S_INR INR_addn; have := pos_INR m => ?; apply: Rinv_lt_contravar; nra.
by have := Rinv_0_lt_compat _ d_gt0; lra.
Qed.

Lemma mean_blame_rises_to_ln2 n :
  (2 <= n)%N ->
  mean_blame n.+1 - mean_blame n = 1 / (2 * INR n * (2 * INR n - 1)) /\
  1 + ln 2 - 1 / (2 * INR n) < mean_blame n < 1 + ln 2.
Proof.
case: n => [|[|m]] // _; have := pos_INR m => m_ge0; rewrite !mean_blameE; split.
  by rewrite (upper_halfS m.+1) !S_INR; field; lra.
have := upper_half_between m; have := overestimate_ge_ln2 m.+1; have := overestimate_falls m.
have: / (4 * INR m.+1) <= / (2 * INR m.+2) by rewrite !S_INR; apply: Rinv_le_contravar; lra.
by rewrite [overestimate m]/overestimate; lra.
Qed.
