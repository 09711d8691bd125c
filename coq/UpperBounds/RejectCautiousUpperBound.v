(** reject-cautious ≤ OPT + 2η, which is not in the paper. By its invariant no regret exceeds 2k, so with an allowance
    of 2k the potential never rises. *)

From Wmst Require Import Prelude Eta States Gftp RejectCautious Potential.

Section CautiousBound.
Variables (ties : tie_break R) (I : instance R) (k : R).
Hypotheses (law : lawful ties) (connG : connected I) (k_ge0 : 0 <= k).
Local Notation p := (predicted I).
Local Notation w := (actual I).
Local Notation potential := (potential I k (2 * k)).

Let within_budget A := exists2 O, completes I A O & potential A O <= potential [::] (kruskal I w).

Lemma acceptance_within_budget s A e :
  coherent I s A -> estimate_order I s -> e \in unseen s -> (gftp_arrive ties I p s e (w e)).1 ->
  within_budget A -> within_budget (e :: A).
Proof.
move=> sound ordered eU /(gftp_accepts law connG sound eU)[x [on_path xU evicts]] [O complete budget].
exists (e :: without O (partner I k A O e)); first exact: (completes_next k connG sound complete eU on_path xU).
have: p x <= raised I k (partner I k A O e) + k.
  apply: (partner_bound connG sound complete eU on_path xU) => f fG t t_on_path /(ordered f fG t t_on_path).
  by rewrite /estimate /raised; case: ifP => _; piecewise_lra.
rewrite (potential_next k connG sound complete eU on_path xU) /regret /charge.
by case: ifP evicts => [_ ->|_]; piecewise_lra.
Qed.

Lemma cautious_le_threshold order :
  arrival_order I order ->
  ALG (reject_cautious ties) I order <= OPT I + INR (vertex_count I - 1) * (2 * k) + excess I k.
Proof.
pose P s A := [/\ coherent I s A, estimate_order I s & within_budget A].
case/(end_induction (ties := ties) (cautious_sees ties I) (P := P)) => [|s A e [sound ordered budget] eU|].
- split; [exact: first_coherent | exact: first_estimate_order |].
  by exists (kruskal I w); [apply: completes_first | lra].
- split; [exact: cautious_coherent | exact: next_estimate_order sound ordered eU |].
  case: (cautiousP I law) => //; case: ifP => // accepts.
  exact: acceptance_within_budget sound ordered eU accepts budget.
- move=> s none [sound _ [O complete budget]].
  by apply: Rle_trans (cost_le_potential connG k_ge0 (2 * k) (finished_accepted sound none) complete) _; lra.
Qed.
End CautiousBound.

Lemma cautious_le_opt_2eta ties (I : instance R) order :
  lawful ties -> connected I -> arrival_order I order -> ALG (reject_cautious ties) I order <= OPT I + 2 * eta I.
Proof.
move=> law connG; have [k k_ge0 ->] := eta_threshold I.
by move/(cautious_le_threshold law connG k_ge0); have := excess_ge0 I k; lra.
Qed.
