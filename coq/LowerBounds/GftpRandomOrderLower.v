(** Theorem 8. Of each page, GFtP accepts the edge that arrives first, so an order and its reverse pay for both. *)

From Wmst Require Import Prelude Spanning Trees States Gftp Adversaries Fans Book FtpRandomOrder.

Lemma page_cycle l T j side :
  spanning_tree (fans 2 l) T -> 0%N \in T -> (j < l)%N -> page_edge j side \notin T ->
  let cycle := tree_path (fans 2 l) T (page_edge j side) in
  page_edge j (~~ side) \in cycle /\ {subset cycle <= [:: 0%N; page_edge j (~~ side)]}.
Proof.
move=> treeT spineT jl outside cycle; have page_ends s := @fan_ends 2 l isT j (nat_of_bool s) jl (side_lt2 s).
split=> [|t].
  have := tree_path_spans (book_connected l) treeT (page_edge_mem side jl); rewrite /spans page_ends -/cycle.
  have sub : {subset cycle <= edges (fans 2 l)} by move=> e /tree_path_sub /(tree_sub treeT).
  move/(@joins_apex 2 l isT _ _ _ sub (side_lt2 _)); have := contra (@tree_path_sub _ _ _ _ : _ \in cycle -> _) outside.
  by rewrite /= orbF /page_edge; case: (side) => /= /negbTE ->; rewrite ?orbF.
have: spans (fans 2 l) [:: 0%N; page_edge j (~~ side)] (page_edge j side).
  by rewrite /spans !joins_cons !page_ends /=; case: (side); rewrite !joins_refl /= ?orbT.
move=> /tree_path_trans /[apply] -[f near on_path]; rewrite (tree_path_inside _ on_path) //.
by move: near; rewrite !inE => /orP[] /eqP -> //; rewrite (one_side treeT).
Qed.

Section OnBook.
Variables (ties : tie_break R) (k delta : R) (l : nat).
Hypotheses (law : lawful ties) (range : book_range k delta l) (light_spine : delta < 1).
Local Notation I := (book ties k delta l).
Local Notation T := (first_tree ties I (predicted I)).
Local Notation answer s e := (gftp_arrive ties I (predicted I) s e (actual I e)).

(** The spine stays, and an unseen edge of the tree is the first guess on a page of which nothing has arrived. *)
Definition guesses_stand (s : state R) :=
  0%N \in tree s /\ forall j side, (j < l)%N -> page_edge j side \in tree s -> page_edge j side \in unseen s ->
  page_edge j side \in T /\ page_edge j (~~ side) \in unseen s.

Lemma evicts_twin s A j side x :
  coherent I s A -> 0%N \in tree s -> (j < l)%N -> page_edge j side \notin tree s ->
  x \in tree_path I (tree s) (page_edge j side) -> actual I (page_edge j side) <= predicted I x ->
  x = page_edge j (~~ side).
Proof.
move=> sound spine jl outside /(page_cycle (state_tree sound) spine jl outside).2.
by rewrite !inE book_actual => /orP[] /eqP -> //=; case: range; case: ifP => _; lra.
Qed.

Lemma accepts_if_first s A j side :
  coherent I s A -> guesses_stand s -> (j < l)%N -> page_edge j side \in unseen s ->
  (answer s (page_edge j side)).1 = (page_edge j (~~ side) \in unseen s).
Proof.
move=> sound [spine stand] jl eU; case: (gftpP I law) => [inside|x outside on_path xU light _|outside dearer] /=.
- by have [_ ->] := stand _ _ jl inside eU.
- by rewrite -(evicts_twin sound spine jl outside on_path light).
- apply/esym/negP => twinU; have [on_path _] := page_cycle (state_tree sound) spine jl outside.
  have [+ _] := stand _ _ jl (tree_path_sub on_path) twinU.
  rewrite (one_side (book_first_tree k delta l law) (book_first_spine law range)) // => /negbTE cheap.
  by have := dearer _ on_path twinU; rewrite book_actual cheap book_predicted; case: range; lra.
Qed.

Lemma next_guesses_stand s A e : coherent I s A -> guesses_stand s -> e \in unseen s -> guesses_stand (answer s e).2.
Proof.
move=> sound stands eU; have [spine stand] := stands.
have next := gftp_coherent law (book_connected l : connected I) sound eU.
have [kept entered] : 0%N \in tree (answer s e).2 /\ {subset tree (answer s e).2 <= e :: tree s}.
  case: (gftpP I law) => [_|x outside on_path _ light _|_ _]; try by split=> // f; apply: (@mem_behead _ (_ :: _)).
  split=> [|f]; last by rewrite !inE mem_without; case: eqP => // _ /andP[].
  case: (book_edgeP (unseen_sub sound eU)) outside on_path light => [|j side jl] outside on_path light; first by [].
  by rewrite inE mem_without (evicts_twin sound spine jl outside on_path light) spine.
split=> // j side jl inside; rewrite gftp_sees !mem_without => /andP[differ fU].
have := entered _ inside; rewrite inE (negbTE differ) => /(stand _ _ jl) /(_ fU)[guessed twinU].
rewrite twinU andbT; split=> //; apply: contraTneq inside => twin.
rewrite -(one_side (state_tree next)) // twin; apply: (accepted_sub next).
by rewrite -twin (accepts_if_first sound) // negbK fU mem_head.
Qed.

Lemma guesses_always_stand arrivals later :
  arrival_order I (arrivals ++ later) ->
  let s := memory_after (gftp ties) I arrivals in coherent I s (accepted (gftp ties) I arrivals) /\ guesses_stand s.
Proof.
apply: (@gftp_induction _ I law (book_connected l) (fun s _ => guesses_stand s)) next_guesses_stand _ _.
by split=> [|j side jl guessed _]; [apply: book_first_spine | split=> //; apply: page_edge_mem].
Qed.

Lemma accepted_if_first earlier j side later :
  (j < l)%N -> arrival_order I (earlier ++ page_edge j side :: later) ->
  (page_edge j side \in accepted (gftp ties) I (earlier ++ page_edge j side :: later)) =
  (page_edge j (~~ side) \notin earlier).
Proof.
move=> jl all_arrive; have [sound stand] := guesses_always_stand all_arrive.
have once := etrans (perm_uniq all_arrive) (edges_uniq I).
have unseenE s : (page_edge j s \in unseen (memory_after (gftp ties) I earlier)) = (page_edge j s \notin earlier).
  by rewrite (unseen_after ties (gftp_sees ties I)) mem_filter page_edge_mem ?andbT.
rewrite mem_accepted_at // -unseenE; apply: accepts_if_first sound stand jl _.
by move: once; rewrite unseenE cat_uniq /= negb_or => /and3P[_ /andP[]].
Qed.

Lemma reverse_takes_twin order j :
  (j < l)%N -> arrival_order I order ->
  (page_edge j true \in accepted (gftp ties) I (rev order)) = (page_edge j true \notin accepted (gftp ties) I order).
Proof.
move=> jl all_arrive; have: arrival_order I (rev order) by rewrite /arrival_order perm_rev.
have: page_edge j true \in order by rewrite (perm_mem all_arrive) page_edge_mem.
move=> arrives; case/splitPr: arrives all_arrive => earlier later all_arrive.
rewrite rev_cat rev_cons cat_rcons => reversed; rewrite !accepted_if_first // mem_rev.
have := count_uniq_mem (page_edge j false) (edges_uniq I); rewrite -(permP all_arrive) page_edge_mem // count_cat.
by rewrite -!has_pred1 !has_count [count _ (_ :: _)]/= page_edge_eq andbF; case: count => [|[|?]]; case: count.
Qed.

Lemma spine_accepted order : arrival_order I order -> 0%N \in accepted (gftp ties) I order.
Proof.
move=> all_arrive; have [|sound [spine _]] := @guesses_always_stand order [::]; first by rewrite cats0.
by rewrite (mem_accepted sound) spine (unseen_at_end ties (gftp_sees ties I)).
Qed.

Lemma order_and_reverse order :
  arrival_order I order -> ALG (gftp ties) I order + ALG (gftp ties) I (rev order) = 2 * (INR l + delta + INR l * k).
Proof.
move=> all_arrive; have reversed : arrival_order I (rev order) by rewrite /arrival_order perm_rev.
have paid o (arrives : arrival_order I o) :=
  book_tree_cost (gftp_correct law (book_valid ties range) arrives) (spine_accepted arrives) (actual I).
rewrite /ALG !paid //; set one := fun j => _; set other := fun j => _.
have: cost (fun j => one j + other j) (iota 0 l) = cost (fun=> 2 * k + 2) (iota 0 l).
  by apply: cost_eq => j; rewrite mem_iota => jl; rewrite /one /other reverse_takes_twin // book_page_weights.
by rewrite cost_add cost_const size_iota [actual I 0%N]/=; lra.
Qed.

Lemma gftp_mean_on_book : mean (gftp ties) I = OPT I + INR l * k.
Proof.
rewrite book_opt //; set paid := ALG (gftp ties) I; set orders := permutations (edges I).
have reversal : perm_eq (map rev orders) orders.
  apply: uniq_perm; rewrite ?(map_inj_uniq (can_inj revK)) ?permutations_uniq // => order.
  by rewrite -[order in LHS]revK (mem_map (can_inj revK)) !mem_permutations perm_rev.
have both : sum_of [seq paid o + paid (rev o) | o <- orders] =
  sum_of (map paid orders) + sum_of (map paid (map rev orders)).
  by elim: (orders) => [|o rest /= ->] /=; change (INR 0) with 0; lra.
have := average_const order_and_reverse.
rewrite /mean /average -/paid -/orders both (sum_perm paid reversal) !size_map /=.
by move: (sum_of _) => total; lra.
Qed.
End OnBook.

Lemma theorem8_values ties k delta l :
  lawful ties -> 0 < k -> 0 < delta < 1 -> (0 < l)%N -> let I := book ties k delta l in
  [/\ valid I, OPT I = INR l + delta, eta I = (INR l + 1) * k & mean (gftp ties) I = OPT I + INR l * k].
Proof.
move=> law k_gt0 [delta_gt0 light] l_gt0; have range : book_range k delta l by split=> //; lra.
by split; [apply: book_valid | apply: book_opt | apply: book_eta | apply: gftp_mean_on_book].
Qed.
