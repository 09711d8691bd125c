(** In every order, FtP accepts its first tree. *)

From Wmst Require Import Prelude Spanning Trees.

Section Ftp.
Variables (ties : tie_break R) (I : instance R).
Local Notation T := (first_tree ties I (predicted I)).

Lemma ftp_run arrivals : run (ftp ties) I arrivals = (T, rev [seq e <- arrivals | e \in T]).
Proof.
rewrite /run; elim/last_ind: arrivals => // arrivals e IH.
by rewrite foldl_rcons IH filter_rcons /step /=; case: ifP; rewrite ?rev_rcons.
Qed.

Hypotheses (law : lawful ties) (connG : connected I).

Lemma first_tree_minimum : minimum_tree I (predicted I) T.
Proof. exact: law.1. Qed.

Lemma ftp_accepts_first_tree order : arrival_order I order -> perm_eq T (accepted (ftp ties) I order).
Proof.
move=> all_arrive; have [treeT _] := first_tree_minimum; rewrite /accepted ftp_run /=.
apply: uniq_perm (tree_uniq treeT) _ _; first by rewrite rev_uniq filter_uniq // (perm_uniq all_arrive) edges_uniq.
by move=> e; rewrite mem_rev mem_filter (perm_mem all_arrive) andb_idr // => /(tree_sub treeT).
Qed.

Lemma ftp_cost order : arrival_order I order -> ALG (ftp ties) I order = cost (actual I) T.
Proof. by move=> /ftp_accepts_first_tree /cost_perm ->. Qed.
End Ftp.

Lemma ftp_correct ties : lawful ties -> correct (ftp ties).
Proof.
move=> law I order [connG _] /(ftp_accepts_first_tree law connG) /tree_perm; apply.
exact: (first_tree_minimum law connG).1.
Qed.
