(** η is the least value, over all k ≥ 0, of (n − 1)k plus the parts of the errors that exceed k. *)

From Wmst Require Import Prelude Spanning Trees.

Definition above (k x : R) := Rmax (x - k) 0.

Lemma above_ge0 k x : 0 <= above k x.
Proof. exact: Rmax_r. Qed.

Lemma sum_take_le k j (xs : seq R) : 0 <= k -> sum_of (take j xs) <= INR j * k + sum_of (map (above k) xs).
Proof.
move=> k_ge0; elim: xs j => [j|x xs IH [|j]] /=; first by have := Rmult_le_pos _ _ (pos_INR j) k_ge0; lra.
  by have := IH 0%N; have := above_ge0 k x; rewrite take0 /=; lra.
by have := IH j; have := Rmax_l (x - k) 0; rewrite S_INR -/(above k x); lra.
Qed.

Lemma sum_above_all k (xs : seq R) : all (fun x => at_most x k) xs -> sum_of (map (above k) xs) = 0.
Proof. by elim: xs => //= x xs IH /andP[/at_mostP small /IH ->]; rewrite /above; piecewise_lra. Qed.

Lemma sum_take_sorted j (xs : seq R) :
  pairwise (fun x y => at_most y x) xs -> all (at_most 0) xs ->
  let k := nth 0 xs j in sum_of (take j xs) = INR j * k + sum_of (map (above k) xs).
Proof.
elim: xs j => [j _ _|x xs IH j] /=; first by rewrite nth_nil; lra.
move=> /andP[top sorted_xs] /andP[/at_mostP x_ge0 nonnegative]; case: j => [|j] /=.
  by rewrite sum_above_all // /above; change (INR 0) with 0; piecewise_lra.
have smaller : nth 0 xs j <= x.
  by case: (ltnP j (size xs)) => [/(all_nthP 0 top) /at_mostP|/(nth_default 0) ->].
by rewrite IH // S_INR [above _ x]/above; piecewise_lra.
Qed.

Section Eta.
Variable I : instance R.
Local Notation tree_edges := (INR (vertex_count I - 1)).

Lemma errorE e : error I e = Rabs (predicted I e - actual I e).
Proof. by rewrite /error /higher /lower largerE smallerE /=; piecewise_lra. Qed.

Lemma error_ge0 e : 0 <= error I e.
Proof. by rewrite errorE; apply: Rabs_pos. Qed.

Definition excess k := cost (fun e => above k (error I e)) (edges I).

Let by_error := sort (fun e f => at_most (error I f) (error I e)) (edges I).

Lemma eta_by_error : eta I = sum_of (take (vertex_count I - 1) (map (error I) by_error)).
Proof. by rewrite /eta sort_map. Qed.

Lemma excess_by_error k : excess k = sum_of (map (above k) (map (error I) by_error)).
Proof. by rewrite -map_comp; apply: sum_perm; rewrite perm_sym perm_sort. Qed.

Lemma eta_le k : 0 <= k -> eta I <= tree_edges * k + excess k.
Proof. by rewrite eta_by_error excess_by_error; apply: sum_take_le. Qed.

Lemma eta_threshold : exists2 k, 0 <= k & eta I = tree_edges * k + excess k.
Proof.
have nonnegative : all (@at_most R reals 0) (map (error I) by_error).
  by rewrite all_map; apply/allP => e _; apply/at_mostP/error_ge0.
exists (nth 0 (map (error I) by_error) (vertex_count I - 1)).
  by case: (ltnP (vertex_count I - 1) (size (map (error I) by_error))) =>
    [/(all_nthP 0 nonnegative) /at_mostP|/(nth_default 0) ->]; lra.
rewrite eta_by_error excess_by_error; apply: sum_take_sorted => //.
rewrite pairwise_map -sorted_pairwise; last by move=> f e g /at_mostP ? /at_mostP ?; apply/at_mostP; lra.
by apply: sort_sorted => e f /=; case: at_mostP => //= ?; apply/at_mostP; lra.
Qed.

Lemma excess_ge0 k : 0 <= excess k.
Proof. by rewrite -(Rmult_0_r (INR (size (edges I)))) -cost_const; apply: cost_le => e _; apply: above_ge0. Qed.

Lemma eta_ge0 : 0 <= eta I.
Proof.
have [k k_ge0 ->] := eta_threshold.
by have := excess_ge0 k; have := Rmult_le_pos _ _ (pos_INR (vertex_count I - 1)) k_ge0; lra.
Qed.

Lemma tree_error_le_eta T : spanning_tree I T -> cost (error I) T <= eta I.
Proof.
move=> treeT; have [k _ ->] := eta_threshold.
apply: (Rle_trans _ (cost (fun e => k + above k (error I e)) T)).
  by apply: cost_le => e _; rewrite /above; piecewise_lra.
rewrite cost_add cost_const (tree_size treeT); apply: Rplus_le_compat_l.
by apply: cost_subset (tree_uniq treeT) (edges_uniq I) (tree_sub treeT) => e; apply: above_ge0.
Qed.

(** Weights that differ by no more than the errors give a tree costs that differ by at most η. *)
Lemma tree_cost_within_eta (v w : edge -> R) T :
  spanning_tree I T -> (forall e, v e <= w e + Rabs (predicted I e - actual I e)) -> cost v T <= cost w T + eta I.
Proof.
move=> /tree_error_le_eta /(Rplus_le_compat_l (cost w T)) + close; apply: Rle_trans.
by rewrite -cost_add; apply: cost_le => e _; rewrite errorE.
Qed.

Lemma actual_le_predicted T : spanning_tree I T -> cost (actual I) T <= cost (predicted I) T + eta I.
Proof. by move/tree_cost_within_eta; apply=> e; piecewise_lra. Qed.

Lemma predicted_le_actual T : spanning_tree I T -> cost (predicted I) T <= cost (actual I) T + eta I.
Proof. by move/tree_cost_within_eta; apply=> e; piecewise_lra. Qed.
End Eta.
