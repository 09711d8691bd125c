(** Theorem 6. Each fan has an edge that is lighter by 2k − 1 than the first one accepted from it. *)

From mathcomp Require Import zify.
From Wmst Require Import Prelude Spanning Trees Eta Adversaries Epsilon Fans.

Lemma INR_eq_sum m n sum : (m + n = sum)%N -> INR sum = INR m + INR n.
Proof. by move=> <-; apply: plus_INR. Qed.

Lemma INR_twice k : INR (2 * k) = 2 * INR k.
Proof. exact: (mult_INR 2). Qed.

Section Play.
Variables (k l : nat) (A : seq edge).
Hypothesis k_gt0 : (0 < k)%N.
Local Notation I := (fan_adversary k l A).
Local Notation b := (2 * k)%N.

Let b_gt0 : (0 < b)%N.
Proof. lia. Qed.

Lemma adversary_path e : (e < b - 1)%N -> actual I e = 1.
Proof. by move=> /= ->. Qed.

Lemma adversary_predicted j i : (j < l)%N -> (i < b)%N -> predicted I (fan_edge b j i) = INR (k + i).
Proof. by move=> jl ib; rewrite /= fan_edge_off_path // fan_ends. Qed.

Lemma adversary_actual j i :
  (j < l)%N -> (i < b)%N ->
  actual I (fan_edge b j i) = INR (if (0 < i)%N && (fan_edge b j i.-1 \in A) then i else (b + i)%N).
Proof.
move=> jl ib; rewrite /= fan_edge_off_path // fan_ends //=; case: i {ib} => //= i.
by rewrite (_ : fan_edge b j i.+1 - 1 = fan_edge b j i)%N // /fan_edge; lia.
Qed.

Lemma adversary_at_least_one e : e \in edges I -> 1 <= predicted I e /\ 1 <= actual I e.
Proof.
case/(fans_edgeP b_gt0) => [{}e /= ->|j i jl ib]; first lra.
by rewrite adversary_predicted ?adversary_actual //; split; apply: (le_INR 1); try case: ifP; lia.
Qed.

Lemma adversary_valid : valid I.
Proof. by split=> [|e /adversary_at_least_one]; [apply: fans_connected | lra]. Qed.

Lemma adversary_error j i : (j < l)%N -> (i < b)%N -> error I (fan_edge b j i) = INR k.
Proof.
move=> jl ib; rewrite errorE adversary_predicted ?adversary_actual //; have := pos_INR k.
by case: ifP => _; rewrite !plus_INR; change (INR 0) with 0; piecewise_lra.
Qed.

Lemma adversary_off_by_k e : e \in edges I -> (b - 1 <= e)%N -> error I e = INR k.
Proof. by case/(fans_edgeP b_gt0) => [{}e|j i jl ib _]; [lia | apply: adversary_error]. Qed.

Lemma adversary_eta : (0 < l)%N -> eta I = (2 * INR k + INR l - 1) * INR k.
Proof.
move=> l_gt0; rewrite (fans_eta b_gt0 l_gt0 _ adversary_error) => [|e -> //]; congr (_ * _).
by have := @INR_eq_sum (b + l - 1) 1 (b + l) ltac:(lia); rewrite (plus_INR b) INR_twice; change (INR 1) with 1; lra.
Qed.

Hypothesis treeA : spanning_tree I A.

(** The edge after the accepted one, or the first of the fan if the last was accepted. *)
Let better j := if ((first_pick b A j).+1 < b)%N then (first_pick b A j).+1 else 0%N.

Let better_picks : picks b l better.
Proof. by move=> j _; rewrite /better; case: ifP. Qed.

Lemma accepted_weight j : (j < l)%N -> actual I (fan_edge b j (first_pick b A j)) = INR (b + first_pick b A j).
Proof.
move=> jl; have [small _ earlier] := first_pickP b_gt0 treeA jl; rewrite adversary_actual //.
by case: first_pick earlier => //= i /(_ i (ltnSn i)) /negbTE ->.
Qed.

Lemma better_weight j : (j < l)%N -> actual I (fan_edge b j (better j)) = INR (first_pick b A j).+1.
Proof.
move=> jl; have [small taken _] := first_pickP b_gt0 treeA jl; rewrite adversary_actual ?better_picks // /better.
by case: (ltnP _.+1 b) => /= last; rewrite ?taken //; congr INR; lia.
Qed.

Lemma picks_differ :
  picked_cost b l (actual I) (first_pick b A) = picked_cost b l (actual I) better + INR l * (2 * INR k - 1).
Proof.
rewrite -[l in INR l](size_iota 0) -cost_const -cost_add; apply: cost_eq => j; rewrite mem_iota => jl.
by rewrite accepted_weight ?better_weight // (plus_INR b) INR_twice S_INR; lra.
Qed.

Lemma adversary_loss : INR l * (2 * INR k - 1) <= cost (actual I) A - OPT I.
Proof.
have := tree_cost_ge b_gt0 (fun e eG => (adversary_at_least_one eG).2) treeA.
by have := fans_opt_le b_gt0 adversary_path better_picks; rewrite picks_differ -[opt _ _]/(OPT I); lra.
Qed.

Lemma adversary_loss_with_path : {subset iota 0 (b - 1) <= A} -> cost (actual I) A - OPT I = INR l * (2 * INR k - 1).
Proof.
move=> has_path; rewrite -(cost_perm _ (tree_with_path b_gt0 treeA has_path)) (with_path_cost _ adversary_path).
rewrite /OPT (fans_opt b_gt0 adversary_path better_picks) ?picks_differ; first lra.
  by move=> e /adversary_at_least_one[].
move=> j i jl ib; have := first_picks b_gt0 treeA jl.
rewrite better_weight ?adversary_actual ?(one_edge_a_fan b_gt0 treeA has_path) //; last lia.
by move=> small; apply: le_INR; case: ifP; lia.
Qed.
End Play.

Lemma adversary_plays alg k l : (0 < k)%N -> exists A, let I := fan_adversary k l A in accepted alg I (edges I) = A.
Proof.
move=> k_gt0; apply: (@play_exists alg _ (predicted (fan_adversary k l [::])) (fun A => actual (fan_adversary k l A))).
move=> A A' [|e] same /=; last by rewrite same // subn1.
by have -> : (0 < 2 * k - 1)%N by lia.
Qed.

Lemma fan_play alg k l :
  correct alg -> (1 < k)%N -> (0 < l)%N -> exists A, let I := fan_adversary k l A in
  let loss := INR l * (2 * INR k - 1) in
  [/\ valid I /\ accepted alg I (edges I) = A,
      forall e, e \in edges I -> (2 * k - 1 <= e)%N -> error I e = INR k,
      eta I = (2 * INR k + INR l - 1) * INR k,
      loss = (2 - (INR l + 4 * INR k * INR k - 2 * INR k) / (2 * INR k * INR k + INR k * INR l - INR k)) * eta I
    & loss <= ALG alg I (edges I) - OPT I /\ ({subset iota 0 (2 * k - 1) <= A} -> ALG alg I (edges I) - OPT I = loss)].
Proof.
move=> solves /ltnW k_gt0 l_gt0; have [A played] := adversary_plays alg l k_gt0; exists A => I loss.
have validI := adversary_valid l A k_gt0; have := solves I (edges I) validI (perm_refl _); rewrite /ALG played => treeA.
split=> //; [exact: adversary_off_by_k | exact: adversary_eta | |].
  have k_ge1 : 1 <= INR k by apply/(le_INR 1)/leP.
  by have l_ge0 := pos_INR l; rewrite adversary_eta // /loss; field; nra.
by split; [apply: adversary_loss | apply: adversary_loss_with_path].
Qed.

Lemma fans_for_ratio r :
  r < 2 -> exists k l, [/\ (1 < k)%N, (0 < l)%N & r * ((2 * INR k + INR l - 1) * INR k) + 1 <= INR l * (2 * INR k - 1)].
Proof.
move=> /Rlt_Rminus /(large_multiple 2)[k k_gt1 wide].
have [l /ltnW l_gt0 many] := nat_above (r * (2 * INR k - 1) * INR k + 1).
by exists k, l; split=> //; have := pos_INR l; nra.
Qed.

Lemma no_algorithm_beats_2eta alg r :
  correct alg -> r < 2 -> exists k l A, let I := fan_adversary k l A in
  [/\ valid I, accepted alg I (edges I) = A & ALG alg I (edges I) > OPT I + r * eta I].
Proof.
move=> solves /fans_for_ratio[k [l [k_gt1 l_gt0 enough]]].
have [A [[validI played] _ etaE _ [lost _]]] := fan_play solves k_gt1 l_gt0.
by exists k, l, A; split; rewrite // etaE; lra.
Qed.
