(** What reject-cautious can do at an arrival, and its invariant: the unseen edges of T are minimum if a rejected edge
    counts as the higher of its two weights. *)

From Wmst Require Import Prelude Spanning Trees MinimumTrees States Gftp.

Section RejectCautious.
Variables (ties : tie_break R) (I : instance R).
Implicit Types (s : state R) (A : seq edge).
Local Notation p := (predicted I).
Local Notation w := (actual I).
Local Notation answer s e := (cautious_arrive ties I p s e (w e)).

Lemma cautious_sees s e : unseen (answer s e).2 = without (unseen s) e.
Proof. by rewrite /cautious_arrive; case: ifP => _; last case: ifP => _; rewrite ?gftp_sees. Qed.

Variant cautious_answer s e : bool * state R -> Prop :=
  | AsGftp : cautious_answer s e (gftp_arrive ties I p s e (w e))
  | Replaces f history of f \in unseen s & f \notin tree s & e \in tree_path I (tree s) f & p f < w e
      & (forall g, g \in edges I -> g \notin tree s -> e \in tree_path I (tree s) g -> p f <= p g) :
      cautious_answer s e (false, State (f :: without (tree s) e) (without (unseen s) e) history).

Hypotheses (law : lawful ties) (connG : connected I).

Lemma cautiousP s e : cautious_answer s e (answer s e).
Proof.
rewrite /cautious_arrive; case: ifPn => [_|/negPn eT]; first exact: AsGftp.
set rivals := filter _ (edges I); set f := break_tie _ _ _ _ _.
have mem_rivals g : (g \in rivals) = [&& g \in edges I, g \notin tree s & e \in tree_path I (tree s) g].
  by rewrite mem_filter mem_tree_path eT andbT andbC.
case: and3P => [[/(lightest_nonempty p) some /belowP cheaper /hasPn not_undercut]|_]; last exact: AsGftp.
have [+ bottom] := mem_lightest (law.2 I p ((e, w e) :: past s) _ some).
rewrite -/f mem_filter mem_rivals => /and4P[fU _ outside on_path]; apply: Replaces => // g gG gT crosses.
have rival : g \in rivals by rewrite mem_rivals gG gT.
case: (boolP (g \in unseen s)) => gU; first by apply: bottom; rewrite mem_filter gU.
by apply/at_mostP/negPn/not_undercut; rewrite mem_filter gU.
Qed.

Lemma cautious_coherent s A e :
  coherent I s A -> e \in unseen s -> coherent I (answer s e).2 (if (answer s e).1 then e :: A else A).
Proof.
move=> sound eU; case: cautiousP => [|f history fU outside on_path _ _] /=; first exact: gftp_coherent.
have := coherent_next history sound eU (swap_tree connG (state_tree sound) (unseen_sub sound fU) on_path).
rewrite inE mem_without eqxx (negbTE (memPn outside _ (tree_path_sub on_path))).
by apply=> g; apply: swap_keeps_seen.
Qed.

Definition estimate (U : seq edge) f := if f \in U then p f else Rmax (p f) (w f).

Definition estimate_order s := forall f, f \in edges I -> cycle_within I s (fun y => y <= estimate (unseen s) f) f.

Lemma estimate_rises U e f : estimate U f <= estimate (without U e) f.
Proof. by rewrite /estimate mem_without; case: eqP; case: (f \in U); piecewise_lra. Qed.

Lemma first_estimate_order : estimate_order (first_state ties I p).
Proof.
move=> f fG t on_path _; rewrite /estimate /= fG.
exact: (minimum_cycle_optimal connG (law.1 I p connG)).
Qed.

Lemma next_estimate_order s A e :
  coherent I s A -> estimate_order s -> e \in unseen s -> estimate_order (answer s e).2.
Proof.
move=> sound ordered eU g gG; rewrite cautious_sees; have rises := estimate_rises (unseen s) e g.
have before : cycle_within I s (fun y => y <= estimate (without (unseen s) e) g) g.
  by move=> t on_path /(ordered g gG t on_path); lra.
case: cautiousP => [|f history fU outside on_path cheaper least t /= + /without_sub tU].
  by apply: (gftp_keeps_bound law connG _ sound eU gG before) => x y; lra.
have fG := unseen_sub sound fU.
case/(swap_tree_path connG (state_tree sound) fG on_path gG) => [/before|[crosses on_detour]]; first exact.
apply: (Rle_trans _ (p f)).
  case/predU1P: on_detour => [->|/(ordered f fG) /(_ tU)]; first lra.
  by rewrite /estimate fU.
rewrite /estimate; case: (boolP (g \in tree s)) => [gT|/(least g gG) /(_ crosses)]; last by case: ifP; piecewise_lra.
by rewrite -(tree_path_inside gT crosses) mem_without eqxx /=; piecewise_lra.
Qed.
End RejectCautious.

Lemma cautious_correct ties : lawful ties -> correct (reject_cautious ties).
Proof.
move=> law I order [connG _].
case/(end_induction (cautious_sees ties I) (first_coherent law connG) (cautious_coherent law connG)) => s none sound.
exact: finished_accepted sound none.
Qed.
