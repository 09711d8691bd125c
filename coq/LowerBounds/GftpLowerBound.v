(** Corollary 1. When its first tree arrives first, GFtP accepts all of it, on any instance. *)

From Wmst Require Import Prelude Spanning Trees Ftp Gftp Adversaries Book FtpLowerBound.

Section FirstTreeFirst.
Variables (ties : tie_break R) (I : instance R).
Local Notation T := (first_tree ties I (predicted I)).

Lemma gftp_keeps_first_tree arrivals :
  {subset arrivals <= T} ->
  tree (memory_after (gftp ties) I arrivals) = T /\ accepted (gftp ties) I arrivals = rev arrivals.
Proof.
rewrite /memory_after /accepted /run; elim/last_ind: arrivals => // arrivals e IH /allP.
rewrite all_rcons foldl_rcons rev_rcons => /andP[eT /allP /IH]; case: foldl => s A /= [same ->].
by rewrite /step /= /gftp_arrive same [e \in _]eT.
Qed.

Lemma gftp_cost_first_tree_first first later :
  lawful ties -> valid I -> perm_eq first T -> arrival_order I (first ++ later) ->
  ALG (gftp ties) I (first ++ later) = cost (actual I) T.
Proof.
move=> law validI same all_arrive; have [treeT _] := first_tree_minimum law validI.1.
apply/esym/cost_perm/(subtree_perm treeT (gftp_correct law validI all_arrive)) => e; rewrite -(perm_mem same) => early.
rewrite accepted_later; first by rewrite (gftp_keeps_first_tree _).2 ?mem_rev // => f; rewrite (perm_mem same).
move: (edges_uniq I); rewrite -(perm_uniq all_arrive) cat_uniq => /and3P[_ /hasPn once _].
by apply: contraL early => /once.
Qed.
End FirstTreeFirst.

Lemma gftp_on_book ties k l first later :
  lawful ties -> 0 < k -> (0 < l)%N -> let I := book ties k 1 l in
  perm_eq first (first_tree ties I (predicted I)) -> arrival_order I (first ++ later) ->
  book_values I k l (ALG (gftp ties) I (first ++ later)).
Proof.
move=> law k_gt0 l_gt0 I same all_arrive.
by rewrite gftp_cost_first_tree_first //; [apply: first_tree_values | apply/book_valid/theorem5_range].
Qed.
