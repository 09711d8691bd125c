(** A tree is minimum just when no edge is lighter than one on its cycle. Kruskal's tree is such, so [opt] is least. *)

From Wmst Require Import Prelude Spanning Trees.

Section MinimumTrees.
Variables (G : graph) (w : edge -> R).
Hypothesis connG : connected G.

Definition cycle_optimal T := forall e t, e \in edges G -> t \in tree_path G T e -> w t <= w e.

Lemma minimum_cycle_optimal T : minimum_tree G w T -> cycle_optimal T.
Proof.
move=> [treeT least] e t eG on_path; have := least _ (swap_tree connG treeT eG on_path).
by rewrite (swap_cost treeT on_path); lra.
Qed.

(** Any other tree turns into T by swaps, none of which raises its cost. *)
Lemma cycle_optimal_minimum T : spanning_tree G T -> cycle_optimal T -> minimum_tree G w T.
Proof.
move=> treeT optimal; split=> // T'; have [n] := ubnP (count (fun e => e \notin T) T').
elim: n T' => // n IH T' few treeT'; case: (boolP (all (fun e => e \in T) T')) => [/allP sub|/allPn[e eT' outside]].
  exact/Req_le/esym/cost_perm/(subtree_perm treeT' treeT).
have [t [tT _ e_on_path t_on_path]] := symmetric_exchange connG treeT' treeT eT' outside.
have lighter := optimal _ _ (tree_sub treeT' eT') t_on_path.
apply: (Rle_trans _ (cost w (t :: without T' e))); last by rewrite (swap_cost treeT' e_on_path); lra.
apply: IH (swap_tree connG treeT' (tree_sub treeT tT) e_on_path).
by move: few; rewrite (permP (perm_without (tree_uniq treeT') eT')) /= outside tT.
Qed.

Let heaviest_first := rev (sort (fun e f => at_most (w e) (w f)) (edges G)).

Lemma kruskal_forest : kruskal G w = forest G heaviest_first.
Proof. by rewrite /forest -foldl_rev revK. Qed.

Lemma kruskal_tree : spanning_tree G (kruskal G w).
Proof.
have same : heaviest_first =i edges G by move=> e; rewrite mem_rev mem_sort.
have all_connect : connects G heaviest_first.
  by case/andP: connG => _ /connects_trans; apply=> e; rewrite -same => /spans_mem.
rewrite kruskal_forest; apply/and4P; split.
- by rewrite (subseq_uniq (forest_subseq _ _)) // rev_uniq sort_uniq edges_uniq.
- by apply/allP => e /(mem_subseq (forest_subseq _ _)); rewrite same.
- by rewrite size_forest // => e; rewrite same.
- exact: connects_trans all_connect (@forest_spans _ _).
Qed.

Lemma kruskal_spans_by_lighter e : e \in edges G -> spans G [seq f <- kruskal G w | at_most (w f) (w e)] e.
Proof.
rewrite /kruskal; move: (sort_sorted_by w (edges G)) => /=; set le := fun _ _ => _; rewrite -(mem_sort le).
elim/last_ind: (sort le _) => // s f IH; rewrite pairwise_rcons mem_rcons inE foldl_rcons.
set F := foldl _ _ s in IH * => /andP[/allP f_last sorted_s] /predU1P[->|/(IH sorted_s) Fe].
- have Fs : {subset F <= s}.
    by move=> g; rewrite /F -[s in foldl _ _ s]revK foldl_rev => /(mem_subseq (forest_subseq G _)); rewrite mem_rev.
  case: ifP => [/spans_subset|_]; first by apply=> g gF; rewrite mem_filter gF andbT; apply/f_last/Fs.
  by rewrite spans_mem // mem_filter mem_head andbT; apply/at_mostP; lra.
- by case: ifP => // _; apply: spans_subset Fe _ => g; rewrite !mem_filter inE => /andP[-> ->]; rewrite orbT.
Qed.

Lemma kruskal_cycle_optimal : cycle_optimal (kruskal G w).
Proof.
move=> e t eG /(tree_path_trans (kruskal_spans_by_lighter eG))[f]; rewrite mem_filter => /andP[/at_mostP lighter fT].
by move/(tree_path_inside fT) => ->.
Qed.

Lemma kruskal_minimum : minimum_tree G w (kruskal G w).
Proof. exact: cycle_optimal_minimum kruskal_tree kruskal_cycle_optimal. Qed.

Lemma opt_le T : spanning_tree G T -> opt G w <= cost w T.
Proof. exact: kruskal_minimum.2. Qed.

Lemma minimum_cost T : minimum_tree G w T -> cost w T = opt G w.
Proof. by move=> [treeT least]; apply: Rle_antisym; [apply/least/kruskal_tree | apply: opt_le]. Qed.
End MinimumTrees.

Lemma first_choice_lawful : lawful first_choice.
Proof. by split=> [G p /kruskal_minimum|G p history [|e tied] //= _]; [apply | apply: mem_head]. Qed.
