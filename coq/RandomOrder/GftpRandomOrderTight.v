(** E[GFtP] ≤ OPT + η, which is not in the paper.

    A rejection leaves the potential alone, and an acceptance raises it by the regret less k. So it does not rise on
    average at the next arrival, nor, by induction on the unseen edges, over the rest of the run. *)

From Wmst Require Import Prelude Eta States Gftp GftpCycleOrder GftpRejectionPersists Potential MeanRegret Orders.

Section Tight.
Variables (ties : tie_break R) (I : instance R) (k : R).
Hypotheses (law : lawful ties) (connG : connected I) (k_ge0 : 0 <= k).
Local Notation w := (actual I).
Local Notation potential := (potential I k k).
Let answer s e := gftp_arrive ties I (predicted I) s e (w e).

Let final_cost s A order := cost w (foldl (step (gftp ties) I) (s, A) order).2.
Let offset := OPT I + INR (vertex_count I - 1) * k + excess I k - potential [::] (kruskal I w).

Lemma mean_final_cost_le s A O :
  coherent I s A -> cycle_order I s -> rejections_stand I s A -> completes I A O ->
  over_orders (final_cost s A) (unseen s) <= offset + potential A O.
Proof.
have [n] := ubnP (size (unseen s)); elim: n s A O => // n IH s A O few sound ordered stand complete.
case: (eqVneq (unseen s) [::]) => [none|some].
  have := cost_le_potential connG k_ge0 k (finished_accepted sound none) complete.
  by rewrite none over_orders_nil /final_cost /offset /=; lra.
apply: (Rmult_le_reg_l (INR (size (unseen s)))); first by apply/lt_0_INR/ltP; rewrite lt0n size_eq0.
rewrite over_orders_first ?(unseen_uniq sound) //.
pose rise e := if (answer s e).1 then regret I k A O e + - k else 0.
apply: (Rle_trans _ (cost (fun e => (offset + potential A O) + rise e) (unseen s))); last first.
  have := total_regret_le law connG k_ge0 sound ordered stand complete.
  by rewrite cost_add cost_const -cost_filter cost_add cost_const -/(acceptable ties I s); lra.
apply: cost_le => e eU; rewrite /final_cost /= (stepE I ties) -(gftp_sees ties I) /rise.
have fewer : (size (unseen (answer s e).2) < n)%N.
  by move: few; rewrite gftp_sees (perm_size (perm_without (unseen_uniq sound) eU)).
have {IH} := IH _ _ _ fewer (gftp_coherent law connG sound eU) (next_cycle_order law connG sound ordered eU)
  (next_rejections_stand law connG sound stand eU).
case: ifP => [accepts|_ /(_ _ complete)]; last by rewrite Rplus_0_r.
have [x [on_path xU _]] := gftp_accepts law connG sound eU accepts.
move/(_ _ (completes_next k connG sound complete eU on_path xU)) /Rle_trans; apply.
by rewrite (potential_next k connG sound complete eU on_path xU); lra.
Qed.

Lemma gftp_mean_le_threshold : mean (gftp ties) I <= OPT I + INR (vertex_count I - 1) * k + excess I k.
Proof.
apply: Rle_trans (mean_final_cost_le (first_coherent law connG) (first_cycle_order law connG)
  (@first_rejections_stand ties I) (completes_first connG)) _.
by rewrite /offset; lra.
Qed.
End Tight.

Lemma gftp_mean_le_opt_eta ties (I : instance R) : lawful ties -> connected I -> mean (gftp ties) I <= OPT I + eta I.
Proof.
move=> law connG; have [k k_ge0 ->] := eta_threshold I.
by rewrite -Rplus_assoc; apply: gftp_mean_le_threshold.
Qed.
