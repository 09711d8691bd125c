(** The instance G_{k,δ,ℓ}: its first tree, OPT and η. Edge 0 is the spine, and each fan of two edges is a page. *)

From mathcomp Require Import zify.
From Wmst Require Import Prelude Spanning Trees MinimumTrees Eta Fans.

Definition page_edge (j : nat) (side : bool) := fan_edge 2 j side.

Lemma side_lt2 (side : bool) : (side < 2)%N.
Proof. by case: side. Qed.

Lemma page_edge_eq j side j' side' : (page_edge j side == page_edge j' side') = (j == j') && (side == side').
Proof. by rewrite /page_edge /fan_edge; lia. Qed.

Section Pages.
Variable l : nat.
Local Notation G := (fans 2 l).

Lemma book_connected : connected G.
Proof. exact: fans_connected. Qed.

Lemma book_simple : simple G.
Proof. exact: fans_simple. Qed.

Lemma page_edge_mem j side : (j < l)%N -> page_edge j side \in edges G.
Proof. by move=> jl; apply: fan_edge_mem (side_lt2 _). Qed.

Variant book_edge : edge -> Prop := Spine : book_edge 0%N | Page j side of (j < l)%N : book_edge (page_edge j side).

Lemma book_edgeP e : e \in edges G -> book_edge e.
Proof.
by case/fans_edgeP => // [[|//] _|j [|[|//]] jl _]; [apply: Spine | apply: (Page false) | apply: (Page true)].
Qed.

Variable T : seq edge.
Hypotheses (treeT : spanning_tree G T) (spineT : 0%N \in T).

Let has_path : {subset iota 0 (2 - 1) <= T}.
Proof. by move=> e; rewrite inE => /eqP ->. Qed.

Lemma one_side j side : (j < l)%N -> (page_edge j (~~ side) \in T) = (page_edge j side \notin T).
Proof.
move=> jl; rewrite !(one_edge_a_fan _ treeT has_path) ?side_lt2 //.
by have := @first_picks 2 l isT _ treeT _ jl; lia.
Qed.

Lemma book_tree_cost (w : edge -> R) :
  cost w T = w 0%N + cost (fun j => w (page_edge j (page_edge j true \in T))) (iota 0 l).
Proof.
rewrite -(cost_perm w (tree_with_path _ treeT has_path)) // cost_cons picked_costE; congr (_ + _).
apply: cost_eq => j; rewrite mem_iota => jl; rewrite (one_edge_a_fan _ treeT has_path) //; congr (w (fan_edge _ _ _)).
by have := @first_picks 2 l isT _ treeT _ jl; lia.
Qed.
End Pages.

(** The parameters of Theorems 5 and 8, and k = 0 too if δ < 1. *)
Definition book_range (k delta : R) (l : nat) := [/\ 0 <= k, 0 < delta <= 1, delta < k + 1 & (0 < l)%N].

Section Book.
Variables (ties : tie_break R) (k delta : R) (l : nat).
Hypotheses (law : lawful ties) (range : book_range k delta l).
Local Notation I := (book ties k delta l).
Local Notation T := (first_tree ties I (predicted I)).

Lemma book_predicted j side : predicted I (page_edge j side) = k + 1.
Proof. by []. Qed.

Lemma book_actual j side : actual I (page_edge j side) = if page_edge j side \in T then 2 * k + 1 else 1.
Proof. by []. Qed.

Lemma book_valid : valid I.
Proof. by case: range => *; split=> [|[|e] _ /=]; [apply: book_connected | lra | case: ifP => _; lra]. Qed.

Lemma book_first_tree : spanning_tree I T.
Proof. exact: (law.1 I _ (book_connected l)).1. Qed.

Lemma book_first_spine : 0%N \in T.
Proof.
apply/negPn/negP => no_spine; have [_ least] := law.1 I (predicted I) (book_connected l).
have := least _ (@with_path_tree 2 l isT (fun=> 0%N) (fun _ _ => isT)).
rewrite (@with_path_cost 2 l _ delta) => [|[] //]; rewrite (@picked_cost_const 2 l _ _ (k + 1)) //.
rewrite (cost_eq (w := fun=> k + 1)) => [|[/(negP no_spine)|] //].
rewrite cost_const (tree_size book_first_tree) /= (_ : 2 + l - 1 = l.+1)%N // !S_INR.
by change (INR 0) with 0; case: range; lra.
Qed.

Lemma book_page_weights j side :
  (j < l)%N -> actual I (page_edge j side) + actual I (page_edge j (~~ side)) = 2 * k + 2.
Proof.
by move=> jl; rewrite !book_actual (one_side book_first_tree book_first_spine) //; case: (_ \in _) => /=; lra.
Qed.

Lemma book_first_cost : cost (actual I) T = INR l * (2 * k + 1) + delta.
Proof.
rewrite (book_tree_cost book_first_tree book_first_spine) (cost_eq (w := fun=> 2 * k + 1)) => [|j].
  by rewrite cost_const size_iota /=; lra.
rewrite mem_iota book_actual => jl; case side: (page_edge j true \in T); first by rewrite side.
by rewrite (one_side book_first_tree book_first_spine true) ?side.
Qed.

Lemma book_opt : OPT I = INR l + delta.
Proof.
have [k_ge0 spine_range _ _] := range; pose cheap j : nat := page_edge j true \notin T.
have costs_one j : (j < l)%N -> actual I (fan_edge 2 j (cheap j)) = 1.
  move=> jl; rewrite book_actual; case side: (page_edge j true \in T); last by rewrite side.
  by rewrite (one_side book_first_tree book_first_spine true) ?side.
rewrite /OPT (@fans_opt 2 l isT _ delta _ cheap) ?(picked_cost_const costs_one).
- by change (INR (2 - 1)) with 1; lra.
- by case.
- by move=> j _; apply: side_lt2.
- by move=> [|e] _ /=; try case: ifP => _; lra.
- by move=> j i jl _; rewrite costs_one //=; case: ifP => _; lra.
Qed.

Lemma book_eta : eta I = (INR l + 1) * k.
Proof.
have [k_ge0 _ _ l_gt0] := range; rewrite -S_INR; apply: (@fans_eta 2 l) => // [[] //|j i _ _].
by rewrite errorE /=; case: ifP => _; piecewise_lra.
Qed.
End Book.
