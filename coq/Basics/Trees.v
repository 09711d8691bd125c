(** Spanning trees, the cycle that an edge introduces, and what a swap does to both. *)

From Wmst Require Import Prelude Spanning.

Section Trees.
Variable G : graph.
Implicit Types (F T : seq edge) (e f t x : edge).
Local Notation spans := (spans G).
Local Notation tree_path := (tree_path G).
Local Notation spanning_tree := (spanning_tree G).

Lemma tree_uniq T : spanning_tree T -> uniq T.
Proof. by case/and4P. Qed.

Lemma tree_sub T : spanning_tree T -> {subset T <= edges G}.
Proof. by case/and4P => _ /allP. Qed.

Lemma tree_size T : spanning_tree T -> size T = (vertex_count G - 1)%N.
Proof. by case/and4P => _ _ /eqP. Qed.

Lemma tree_connects T : spanning_tree T -> connects G T.
Proof. by case/and4P. Qed.

Lemma tree_perm T T' : perm_eq T T' -> spanning_tree T -> spanning_tree T'.
Proof.
move=> same /and4P[uniqT sub sizeT connT]; apply/and4P.
rewrite -(perm_uniq same) -(perm_all _ same) -(perm_size same); split=> //.
by apply: connects_trans connT _ => f; rewrite (perm_mem same) => /spans_mem.
Qed.

Lemma subtree_perm T T' : spanning_tree T -> spanning_tree T' -> {subset T <= T'} -> perm_eq T T'.
Proof.
move=> treeT treeT' sub; apply: uniq_perm; rewrite ?tree_uniq //.
by have [] := uniq_min_size (tree_uniq treeT) sub; rewrite ?tree_size.
Qed.

Lemma mem_tree_path T e t : (t \in tree_path T e) = ~~ spans (without T t) e && (t \in T).
Proof. exact: mem_filter. Qed.

Lemma tree_path_sub T e : {subset tree_path T e <= T}.
Proof. by move=> t; rewrite mem_tree_path => /andP[]. Qed.

Lemma tree_path_inside T e t : e \in T -> t \in tree_path T e -> t = e.
Proof.
rewrite mem_tree_path => eT /andP[needed _]; apply: contraNeq needed => differ.
by rewrite spans_mem // mem_without eq_sym differ.
Qed.

(** The path of an edge that F spans lies within the paths of F's edges. *)
Lemma tree_path_trans T F e t : spans F e -> t \in tree_path T e -> exists2 f, f \in F & t \in tree_path T f.
Proof.
rewrite mem_tree_path => Fe /andP[needed tT]; apply/hasP; apply: contraNT needed => /hasPn unneeded.
by apply: spans_trans Fe _ => f /unneeded; rewrite mem_tree_path tT andbT negbK.
Qed.

Hypothesis connG : connected G.

Lemma tree_spans T e : spanning_tree T -> e \in edges G -> spans T e.
Proof. by move/tree_connects; apply: connects_spans. Qed.

Lemma tree_acyclic T t : spanning_tree T -> t \in T -> ~~ spans (without T t) t.
Proof.
move=> treeT tT; apply/negP => spanned.
suff: (size T <= size (without T t))%N by rewrite (perm_size (perm_without (tree_uniq treeT) tT)) ltnn.
rewrite (tree_size treeT); apply: connects_size => // [f /without_sub /(tree_sub treeT) //|].
apply: connects_trans (tree_connects treeT) _ => f fT; case: (eqVneq f t) => [-> //|differ].
by rewrite spans_mem // mem_without differ.
Qed.

Lemma tree_path_self T t : spanning_tree T -> t \in T -> t \in tree_path T t.
Proof. by move=> treeT tT; rewrite mem_tree_path tree_acyclic. Qed.

(** An edge that F needs to span e is spanned by e and the rest of F. *)
Lemma needed_exchange F e x : spans F e -> ~~ spans (without F x) e -> spans (e :: without F x) x.
Proof.
move=> Fe; apply: spans_exchange; apply: spans_subset Fe _ => f fF.
by rewrite inE mem_without fF andbT orbN.
Qed.

Lemma tree_path_spans T e : spanning_tree T -> e \in edges G -> spans (tree_path T e) e.
Proof.
move=> treeT eG.
suff dropped (D : seq edge) : spans [seq t <- T | (t \in tree_path T e) || (t \notin D)] e.
  by apply: spans_subset (dropped T) _ => t; rewrite mem_filter => /andP[/orP[//|/negbTE ->]].
elim: D => [|d D]; first by apply: spans_subset (tree_spans treeT eG) _ => t tT; rewrite mem_filter orbT.
set F := filter _ T => Fe; case: (boolP ((d \in T) && (d \notin tree_path T e))) => [/andP[dT off_path]|kept].
- suff: spans (without F d) e.
    move/spans_subset; apply=> t; rewrite mem_without [t \in F]mem_filter => /andP[/negbTE differ].
    by rewrite [t \in filter _ T in X in _ -> X]mem_filter inE differ.
  apply: contraNT (tree_acyclic treeT dT) => /(needed_exchange Fe) /spans_trans; apply=> f.
  rewrite inE => /predU1P[->|]; first by move: off_path; rewrite mem_tree_path dT andbT negbK.
  by rewrite mem_without mem_filter => /and3P[differ _ fT]; rewrite spans_mem // mem_without differ.
- apply: spans_subset Fe _ => t; rewrite [t \in F]mem_filter [X in _ -> is_true X]mem_filter inE.
  by case: eqP kept => [->|//]; case: (d \in T); case: (d \in tree_path T e); rewrite ?andbF.
Qed.

(** ** Swapping an edge x on the cycle of e for e *)

Section Swap.
Variables (T : seq edge) (e x : edge).
Hypotheses (treeT : spanning_tree T) (eG : e \in edges G) (x_on_path : x \in tree_path T e).

Lemma swap_spans : spans (e :: without (tree_path T e) x) x.
Proof.
apply: needed_exchange (tree_path_spans treeT eG) _; move: x_on_path; rewrite mem_tree_path => /andP[+ _].
by apply: contra => /spans_subset; apply=> t; rewrite !mem_without => /andP[-> /tree_path_sub].
Qed.

Lemma swap_tree : spanning_tree (e :: without T x).
Proof.
move: x_on_path; rewrite mem_tree_path => /andP[needed xT]; apply/and4P; split.
- by rewrite /= filter_uniq ?tree_uniq // andbT; apply: contra needed => /spans_mem.
- by rewrite /= eG; apply/allP => f /without_sub /(tree_sub treeT).
- by rewrite -(tree_size treeT) (perm_size (perm_without (tree_uniq treeT) xT)).
- apply: connects_trans (tree_connects treeT) _ => f fT; case: (eqVneq f x) => [->|differ].
    exact: needed_exchange (tree_spans treeT eG) needed.
  by rewrite spans_mem // inE mem_without differ fT orbT.
Qed.

(** A path changes only if it held x, and then only by a detour along the cycle of e. *)
Lemma swap_tree_path f t :
  f \in edges G -> t \in tree_path (e :: without T x) f ->
  t \in tree_path T f \/ x \in tree_path T f /\ t \in e :: tree_path T e.
Proof.
have kept g h : g \in tree_path T h -> g != x -> g \in e :: without T x.
  by move=> /tree_path_sub gT differ; rewrite inE mem_without differ gT orbT.
move=> fG /(tree_path_trans (tree_path_spans treeT fG))[g]; case: (eqVneq g x) => [->|differ] g_on_path; last first.
  by move/(tree_path_inside (kept _ _ g_on_path differ)) => ->; left.
move=> /(tree_path_trans swap_spans)[h]; rewrite inE mem_without => /predU1P[->|/andP[differ h_on_path]].
  by move/(tree_path_inside (mem_head _ _)) => ->; right; rewrite mem_head.
by move/(tree_path_inside (kept _ _ h_on_path differ)) => ->; right; rewrite inE h_on_path orbT.
Qed.

Lemma swap_cost (w : edge -> R) : cost w (e :: without T x) = cost w T + w e - w x.
Proof. by rewrite cost_cons cost_without ?tree_uniq ?(tree_path_sub x_on_path) //; lra. Qed.
End Swap.

(** Lemma 2. *)
Lemma symmetric_exchange T1 T2 e1 :
  spanning_tree T1 -> spanning_tree T2 -> e1 \in T1 -> e1 \notin T2 ->
  exists e2, [/\ e2 \in T2, e2 \notin T1, e1 \in tree_path T1 e2 & e2 \in tree_path T2 e1].
Proof.
move=> tree1 tree2 in1 out2.
have [e2 on2 on1] := tree_path_trans (tree_path_spans tree2 (tree_sub tree1 in1)) (tree_path_self tree1 in1).
have in2 := tree_path_sub on2; exists e2; split=> //.
by apply: contra out2 => /tree_path_inside /(_ on1) ->.
Qed.
End Trees.
