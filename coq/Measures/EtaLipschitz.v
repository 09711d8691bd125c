(** Theorem 2, second half. Each optimum is at most the cost of the other's tree. *)

From Wmst Require Import Prelude MinimumTrees Eta.

Section Lipschitz.
Variable I : instance R.
Hypothesis connG : connected I.

Lemma predicted_opt_le : opt I (predicted I) <= OPT I + eta I.
Proof.
have treeT := kruskal_tree (actual I) connG.
exact: Rle_trans (opt_le _ connG treeT) (predicted_le_actual treeT).
Qed.

Lemma actual_opt_le : OPT I <= opt I (predicted I) + eta I.
Proof.
have treeT := kruskal_tree (predicted I) connG.
exact: Rle_trans (opt_le _ connG treeT) (actual_le_predicted treeT).
Qed.

Lemma opt_distance_le_eta : Rabs (opt I (predicted I) - OPT I) <= eta I.
Proof. by have := predicted_opt_le; have := actual_opt_le; piecewise_lra. Qed.
End Lipschitz.
