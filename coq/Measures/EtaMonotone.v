(** Theorem 2, first half. Correcting a prediction takes its error out of the excess, whatever the threshold. *)

From Wmst Require Import Prelude Eta.

Lemma eta_corrected_le (I : instance R) F : eta (corrected I F) <= eta I.
Proof.
have [k k_ge0 ->] := eta_threshold I; apply: Rle_trans (eta_le _ k_ge0) _.
apply/Rplus_le_compat_l/cost_le => e _; rewrite !errorE /above /=.
by case: ifP => _; piecewise_lra.
Qed.
