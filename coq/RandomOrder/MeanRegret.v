(** Over the edges that GFtP would accept next, the mean regret is at most k.

    An edge's regret is at most k, except that a "costly" edge of T may have 2k, and an edge of O has none. There are no
    more costly edges than acceptable edges of O, since T stays connected when the latter replace the former. *)

From Wmst Require Import Prelude Spanning Trees States Gftp GftpCycleOrder GftpRejectionPersists Potential.

Section MeanRegret.
Variables (ties : tie_break R) (I : instance R) (k : R) (s : state R) (A O : seq edge).
Hypotheses (law : lawful ties) (connG : connected I) (k_ge0 : 0 <= k).
Hypotheses (sound : coherent I s A) (ordered : cycle_order I s) (stand : rejections_stand I s A).
Hypothesis complete : completes I A O.
Local Notation p := (predicted I).
Local Notation w := (actual I).
Local Notation raised := (raised I k).
Local Notation partner := (partner I k A O).
Local Notation regret := (regret I k A O).

Definition acceptable := [seq e <- unseen s | (gftp_arrive ties I p s e (w e)).1].

Let costly e := [&& e \in tree s, e \in unseen s & ~~ at_most (p e) (raised (partner e))].
Let free := [seq e <- acceptable | e \in O].

Lemma regret_le e :
  e \in acceptable -> regret e + (if e \in O then k else 0) <= k + (if costly e then k else 0).
Proof.
rewrite mem_filter => /andP[accepts eU]; have [x [on_path xU evicts]] := gftp_accepts law connG sound eU accepts.
rewrite /Potential.regret; case: ifP => [/(partner_inside k connG sound complete eU on_path xU) ->|_].
  by rewrite /charge /Potential.raised; case: ifP => _; piecewise_lra.
have: p x <= raised (partner e) + k.
  apply: (partner_bound connG sound complete eU on_path xU) => f fG t t_on_path /(ordered fG t_on_path).
  by rewrite /Potential.raised; piecewise_lra.
rewrite /costly eU /charge; case: (e \in tree s) evicts => [->|light] /=; last by piecewise_lra.
by case: at_mostP; piecewise_lra.
Qed.

(** By Lemma 5, GFtP would reject a rejected edge again. *)
Lemma unacceptable_heavy o :
  o \in edges I -> o \notin A -> o \notin acceptable -> cycle_within I s (fun y => y < w o) o.
Proof.
move=> oG open; rewrite mem_filter negb_and => /orP[/(gftp_rejects law) //|seen].
exact: stand.
Qed.

Let exchanged := free ++ [seq t <- tree s | ~~ costly t].

Lemma exchanged_spans_if_lighter_do t :
  t \in tree s -> (forall t', t' \in tree s -> p t' < p t -> spans I exchanged t') -> spans I exchanged t.
Proof.
have treeT := state_tree sound.
have kept t' : t' \in tree s -> ~~ costly t' -> spans I exchanged t'.
  by move=> tT cheap; rewrite spans_mem // mem_cat [X in _ || X]mem_filter cheap tT orbT.
have seen t' : t' \in tree s -> t' \notin unseen s -> spans I exchanged t'.
  by move=> tT /negbTE tU; rewrite kept // /costly tU andbF.
move=> tT lighter; case: (boolP (costly t)) => [/and3P[_ _ /belowP partner_lighter]|]; last exact: kept.
apply: spans_trans (tree_path_spans connG complete.1 (tree_sub treeT tT)) _ => o on_path.
have oO := tree_path_sub on_path; have oG := tree_sub complete.1 oO.
case: (boolP (o \in A)) => [|open]; first by rewrite (mem_accepted sound) => /andP[]; apply: seen.
case: (boolP (o \in acceptable)) => [oS|/(unacceptable_heavy oG open) heavy].
  by rewrite spans_mem // mem_cat [o \in free]mem_filter oO oS.
apply: spans_trans (tree_path_spans connG treeT oG) _ => t' t'_on_path; have t'T := tree_path_sub t'_on_path.
case: (boolP (t' \in unseen s)) => [/(heavy _ t'_on_path) below_o|]; last exact: seen.
apply: lighter => //; have [_ _] := partner_heaviest k on_path open.
by have: w o <= raised o := Rmax_l _ _; lra.
Qed.

Lemma exchanged_connects : connects I exchanged.
Proof.
apply: connects_trans (tree_connects (state_tree sound)) _; apply/allP; rewrite -[all _ _]negbK -has_predC has_filter.
apply/negP => /(exists_lightest p)[t]; rewrite mem_filter => /andP[/negP unspanned tT] least.
apply/unspanned/exchanged_spans_if_lighter_do => // t' t'T lighter; apply/negPn/negP => apart.
by have := least t'; rewrite mem_filter /= apart => /(_ t'T); lra.
Qed.

Lemma few_costly : (count costly acceptable <= size free)%N.
Proof.
have treeT := state_tree sound; apply: (@leq_trans (count costly (tree s))).
  rewrite -!size_filter; apply: uniq_leq_size; first by rewrite !filter_uniq ?(unseen_uniq sound).
  by move=> e; rewrite mem_filter => /andP[is_costly _]; rewrite mem_filter is_costly; case/andP: is_costly.
have inside : {subset exchanged <= edges I}.
  by move=> e; rewrite mem_cat !mem_filter => /orP[/andP[/(tree_sub complete.1)]|/andP[_ /(tree_sub treeT)]].
have := connects_size connG inside exchanged_connects.
rewrite -(tree_size treeT) -(count_predC costly (tree s)) -(size_filter (predC costly)) /exchanged size_cat.
by rewrite leq_add2r.
Qed.

Lemma total_regret_le : cost regret acceptable <= INR (size acceptable) * k.
Proof.
have := cost_le regret_le; rewrite (cost_add regret) (cost_add (fun=> k)) -!cost_filter !cost_const -/free.
have /leP /le_INR /(Rmult_le_compat_r _ _ _ k_ge0) := few_costly.
by rewrite -size_filter /=; lra.
Qed.
End MeanRegret.
