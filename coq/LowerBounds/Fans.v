(** The graph [fans b l], on which every lower bound is played: its trees, its optimum and its η. *)

From mathcomp Require Import zify.
From Wmst Require Import Prelude Spanning Trees MinimumTrees Eta.

Section Fans.
Variables b l : nat.
Hypothesis b_gt0 : (0 < b)%N.
Local Notation G := (fans b l).

(** The edge from the apex of fan j to vertex i of the path. *)
Definition fan_edge (j i : nat) : edge := (b - 1 + (j * b + i))%N.

Lemma fans_size : size (edge_list G) = (b - 1 + l * b)%N.
Proof. by rewrite size_cat size_allpairs size_map !size_iota. Qed.

Lemma path_edge_mem e : (e < b - 1)%N -> e \in edges G.
Proof. by rewrite mem_edges fans_size; lia. Qed.

Lemma fan_edge_mem j i : (j < l)%N -> (i < b)%N -> fan_edge j i \in edges G.
Proof. by rewrite mem_edges fans_size /fan_edge; nia. Qed.

Lemma fan_edge_off_path j i : (fan_edge j i < b - 1)%N = false.
Proof. by rewrite /fan_edge; lia. Qed.

Lemma path_ends e : (e < b - 1)%N -> ends G e = (e, e.+1).
Proof. by move=> on_path; rewrite /ends nth_cat size_map size_iota on_path (nth_map 0%N) ?size_iota ?nth_iota. Qed.

Lemma fan_ends j i : (j < l)%N -> (i < b)%N -> ends G (fan_edge j i) = ((b + j)%N, i).
Proof.
move=> jl ib; rewrite /ends nth_cat size_map size_iota fan_edge_off_path addKn.
suff: forall first, nth (0, 0)%N [seq (b + x, y)%N | x <- iota first l, y <- iota 0 b] (j * b + i) =
(b + (first + j), i)%N.
  exact.
elim: l j jl => // count IH [|j] jl first; rewrite /= nth_cat size_map size_iota.
  by rewrite mul0n add0n ib (nth_map 0%N) ?size_iota ?nth_iota ?addn0.
by rewrite mulSn -addnA ltnNge leq_addr addKn IH // addSnnS.
Qed.

Lemma fan_edge_inj j i j' i' : (i < b)%N -> (i' < b)%N -> fan_edge j i = fan_edge j' i' -> j = j' /\ i = i'.
Proof.
move=> ib ib' /addnI same; suff same_fan : j = j' by move: same; rewrite same_fan => /addnI.
by case: (ltngtP j j') => //; nia.
Qed.

Variant fans_edge : edge -> Prop :=
  | OnPath e of (e < b - 1)%N : fans_edge e
  | OnFan j i of (j < l)%N & (i < b)%N : fans_edge (fan_edge j i).

Lemma fans_edgeP e : e \in edges G -> fans_edge e.
Proof.
rewrite mem_edges fans_size; case: (ltnP e (b - 1)) => [/OnPath //|/subnKC <-]; move: (e - _)%N => x.
rewrite ltn_add2l (div.divn_eq x b) => small; apply: OnFan; last exact: div.ltn_pmod.
by move: (div.divn x b) (div.modn x b) small; nia.
Qed.

Lemma fans_simple : simple G.
Proof.
have oriented uv : uv \in edge_list G -> (uv.2 < b)%N && ((uv.2 == uv.1.+1) || (b <= uv.1)%N).
  by rewrite mem_cat => /orP[/mapP[i + ->]|/allpairsP[[j i] [_ + ->]]]; rewrite mem_iota /=; lia.
have once : uniq (edge_list G).
  rewrite cat_uniq map_inj_uniq ?allpairs_uniq ?iota_uniq ?andbT // => [|[j i] [j' i'] _ _ [/addnI -> ->] //|i i' [] //].
  by apply/hasPn => _ /allpairsP[[j i] [_ _ ->]]; apply/mapP => -[i' + []]; rewrite mem_iota /=; lia.
rewrite /simple cat_uniq map_inj_uniq ?once ?andbT => [|[u v] [u' v'] [-> ->] //].
by apply/hasPn => _ /mapP[[u v] /oriented /= forwards ->]; apply/negP => /oriented /=; lia.
Qed.

(** ** Trees that hold the path and the edge [pick j] of each fan j *)

Definition picked (pick : nat -> nat) := [seq fan_edge j (pick j) | j <- iota 0 l].
Definition with_path pick := iota 0 (b - 1) ++ picked pick.
Definition picks (pick : nat -> nat) := forall j, (j < l)%N -> (pick j < b)%N.

Lemma picked_uniq pick : picks pick -> uniq (picked pick).
Proof.
move=> small; rewrite map_inj_in_uniq ?iota_uniq // => j j'; rewrite !mem_iota => /small jl /small jl'.
by case/(fan_edge_inj jl jl').
Qed.

Lemma with_path_connects pick : picks pick -> connects G (with_path pick).
Proof.
move=> small; have along i : (i < b)%N -> joins G (with_path pick) 0%N i.
  elim: i => [_|i IH ib]; first exact: joins_refl.
  have on_path : (i < b - 1)%N by lia.
  apply: joins_trans (IH (ltnW ib)) _; have := @spans_mem G (with_path pick) i.
  by rewrite /spans path_ends // mem_cat mem_iota /= on_path; apply.
apply/allP => v; rewrite mem_vertices /=; case: (ltnP v b) => [/along //|/subnKC <-]; rewrite ltn_add2l => jl.
apply: joins_trans (along _ (small _ jl)) _; have := @spans_mem G (with_path pick) (fan_edge (v - b) (pick (v - b)%N)).
rewrite /spans fan_ends ?small // joins_sym; apply; rewrite mem_cat; apply/orP; right.
by apply/mapP; exists (v - b)%N; rewrite ?mem_iota.
Qed.

Lemma with_path_tree pick : picks pick -> spanning_tree G (with_path pick).
Proof.
move=> small; apply/and4P; split; last exact: with_path_connects.
- rewrite cat_uniq iota_uniq picked_uniq // andbT; apply/hasPn => _ /mapP[j _ ->].
  by rewrite /= mem_iota fan_edge_off_path.
- rewrite all_cat all_map; apply/andP; split; apply/allP => j; rewrite mem_iota; first exact: path_edge_mem.
  by move=> jl; apply: fan_edge_mem (small _ jl).
- by rewrite size_cat size_map !size_iota /=; lia.
Qed.

Lemma fans_connected : connected G.
Proof.
apply/andP; split.
  by apply/allP => _ /fans_edgeP[e on_path|j i jl ib]; rewrite ?fan_ends ?path_ends // !mem_vertices /=; lia.
have treeT := @with_path_tree (fun=> 0%N) (fun _ _ => b_gt0).
by apply: connects_trans (tree_connects treeT) _ => e /(tree_sub treeT) /spans_mem.
Qed.

(** Only the edges of its own fan touch an apex. *)
Lemma joins_apex F j v :
  {subset F <= edges G} -> (v < b)%N -> joins G F (b + j)%N v -> has (fun i => fan_edge j i \in F) (iota 0 b).
Proof.
move=> sub vb; apply: contraLR => /hasPn untouched; apply/negP => joined.
suff: (b + j == b + j)%N = (v == b + j)%N by lia.
apply: (joins_least (related := fun x y => (x == b + j)%N = (y == b + j)%N)) joined => //; first by move=> y x z ->.
move=> _ /[dup] /sub /fans_edgeP[e on_path|j' i jl ib] eF; first by rewrite path_ends //=; lia.
rewrite fan_ends //=; case: (eqVneq j' j) => [same|]; last lia.
by have := untouched i; rewrite mem_iota -same eF => /(_ ib).
Qed.

(** Where in fan j a tree has its first edge. *)
Definition first_pick (T : seq edge) j := find (fun i => fan_edge j i \in T) (iota 0 b).

Lemma first_pickP T j :
  spanning_tree G T -> (j < l)%N ->
  [/\ (first_pick T j < b)%N, fan_edge j (first_pick T j) \in T
    & forall i, (i < first_pick T j)%N -> fan_edge j i \notin T].
Proof.
move=> treeT jl; have found : has (fun i => fan_edge j i \in T) (iota 0 b).
  apply: joins_apex (tree_sub treeT) b_gt0 _; rewrite joins_sym; apply: (allP (tree_connects treeT)).
  by rewrite mem_vertices ltn_add2l.
have small : (first_pick T j < b)%N by rewrite -[b in (_ < b)%N](size_iota 0) -has_find.
split=> // [|i earlier]; first by have := nth_find 0%N found; rewrite nth_iota.
by have := before_find 0%N earlier; rewrite nth_iota ?(ltn_trans earlier) // => ->.
Qed.

Lemma first_picks T : spanning_tree G T -> picks (first_pick T).
Proof. by move=> treeT j /(first_pickP treeT)[]. Qed.

Lemma first_picked_sub T : spanning_tree G T -> {subset picked (first_pick T) <= T}.
Proof. by move=> treeT _ /mapP[j + ->]; rewrite mem_iota => /(first_pickP treeT)[]. Qed.

Lemma tree_with_path T : spanning_tree G T -> {subset iota 0 (b - 1) <= T} -> perm_eq (with_path (first_pick T)) T.
Proof.
move=> treeT has_path; apply: (subtree_perm (with_path_tree (first_picks treeT)) treeT) => e.
by rewrite mem_cat => /orP[/has_path|/(first_picked_sub treeT)].
Qed.

Lemma one_edge_a_fan T j i :
  spanning_tree G T -> {subset iota 0 (b - 1) <= T} -> (j < l)%N -> (i < b)%N ->
  (fan_edge j i \in T) = (i == first_pick T j).
Proof.
move=> treeT has_path jl ib; apply/idP/eqP => [|->]; last by case: (first_pickP treeT jl).
rewrite -(perm_mem (tree_with_path treeT has_path)) mem_cat mem_iota fan_edge_off_path /= => /mapP[j'].
by rewrite mem_iota => /(first_picks treeT) small /(fan_edge_inj ib small)[-> ->].
Qed.

(** ** Costs *)

Definition picked_cost (w : edge -> R) pick := cost (fun j => w (fan_edge j (pick j))) (iota 0 l).

Lemma picked_costE w pick : cost w (picked pick) = picked_cost w pick.
Proof. by rewrite /cost -map_comp. Qed.

Lemma picked_cost_const w pick c :
  (forall j, (j < l)%N -> w (fan_edge j (pick j)) = c) -> picked_cost w pick = INR l * c.
Proof.
by move=> same; rewrite /picked_cost (cost_eq (w := fun=> c)) ?cost_const ?size_iota // => j; rewrite mem_iota => /same.
Qed.

Lemma tree_cost_ge w c T :
  (forall e, e \in edges G -> c <= w e) -> spanning_tree G T ->
  INR (b - 1) * c + picked_cost w (first_pick T) <= cost w T.
Proof.
move=> least treeT; set P := picked (first_pick T); set rest := [seq e <- T | e \notin P].
have parts : perm_eq (rest ++ P) T.
  apply: uniq_perm (tree_uniq treeT) _ => [|e]; last first.
    by rewrite mem_cat mem_filter; case: (boolP (e \in P)) => [/(first_picked_sub treeT) ->|]; rewrite ?orbF.
  rewrite cat_uniq filter_uniq ?(tree_uniq treeT) // (picked_uniq (first_picks treeT)) andbT.
  by apply/hasPn => e eP; rewrite /= mem_filter eP.
have <- : size rest = (b - 1)%N.
  by have := perm_size parts; rewrite (tree_size treeT) size_cat size_map size_iota /=; lia.
rewrite -(cost_perm w parts) cost_cat picked_costE -cost_const; apply/Rplus_le_compat_r/cost_le => e.
by rewrite mem_filter => /andP[_ /(tree_sub treeT) /least].
Qed.

Section CheapPath.
Variables (w : edge -> R) (c : R).
Hypothesis path_weight : forall e, (e < b - 1)%N -> w e = c.

Lemma with_path_cost pick : cost w (with_path pick) = INR (b - 1) * c + picked_cost w pick.
Proof.
rewrite cost_cat picked_costE (cost_eq (w := fun=> c)) ?cost_const ?size_iota // => e.
by rewrite mem_iota => /path_weight.
Qed.

Lemma fans_opt_le pick : picks pick -> opt G w <= INR (b - 1) * c + picked_cost w pick.
Proof. by move=> /with_path_tree /(opt_le w fans_connected); rewrite with_path_cost. Qed.

Lemma fans_opt pick :
  picks pick -> (forall e, e \in edges G -> c <= w e) ->
  (forall j i, (j < l)%N -> (i < b)%N -> w (fan_edge j (pick j)) <= w (fan_edge j i)) ->
  opt G w = INR (b - 1) * c + picked_cost w pick.
Proof.
move=> small least best; apply: Rle_antisym (fans_opt_le small) _; have treeT := kruskal_tree w fans_connected.
apply: Rle_trans (tree_cost_ge least treeT); apply/Rplus_le_compat_l/cost_le => j; rewrite mem_iota => jl.
exact: best jl (first_picks treeT jl).
Qed.
End CheapPath.

(** The fans have at least n − 1 edges, so if each is off by k, these fill η. *)
Lemma fans_eta (p w : edge -> R) k :
  let I := Instance G p w in
  (0 < l)%N -> (forall e, (e < b - 1)%N -> p e = w e) ->
  (forall j i, (j < l)%N -> (i < b)%N -> error I (fan_edge j i) = k) -> eta I = INR (b + l - 1) * k.
Proof.
move=> I l_gt0 exact_path off_by_k; have k_ge0 : 0 <= k by rewrite -(off_by_k 0%N 0%N) //; apply: error_ge0.
have excessE t : 0 <= t -> excess I t = INR (l * b) * above t k.
  move=> t_ge0; rewrite /excess /edges fans_size iotaD cost_cat (cost_eq (w := fun=> 0)) => [|e]; last first.
    by rewrite mem_iota errorE /above /= => /exact_path ->; piecewise_lra.
  rewrite [X in _ + X](cost_eq (w := fun=> above t k)) => [|e]; first by rewrite !cost_const !size_iota; lra.
  rewrite mem_iota => range; have /fans_edgeP on_fan : e \in edges G by rewrite mem_edges fans_size; lia.
  by case: on_fan range => [{}e|j i jl ib]; [lia | rewrite off_by_k].
apply: Rle_antisym; first by have := eta_le I k_ge0; rewrite excessE // /above Rmax_right /=; lra.
have [t t_ge0 ->] := eta_threshold I; rewrite excessE //=.
have: INR (b + l - 1) <= INR (l * b) by apply: le_INR; nia.
by have := pos_INR (b + l - 1); have := above_ge0 t k; have := Rmax_l (k - t) 0; rewrite -/(above t k); nra.
Qed.
End Fans.
