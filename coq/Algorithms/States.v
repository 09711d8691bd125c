(** Algorithms that keep a tree T and the unseen edges U, and have accepted just the seen edges of T. *)

From Wmst Require Import Prelude Spanning Trees.

Section States.
Variable I : instance R.
Implicit Types (s : state R) (A : seq edge).

Record coherent s A : Prop := Coherent {
  state_tree : spanning_tree I (tree s);
  unseen_uniq : uniq (unseen s);
  unseen_sub : {subset unseen s <= edges I};
  accepted_uniq : uniq A;
  mem_accepted : forall e, (e \in A) = (e \in tree s) && (e \notin unseen s) }.

Lemma accepted_sub s A : coherent s A -> {subset A <= tree s}.
Proof. by move=> sound e; rewrite (mem_accepted sound) => /andP[]. Qed.

Lemma unseen_not_accepted s A e : coherent s A -> e \in unseen s -> e \notin A.
Proof. by move=> sound eU; rewrite (mem_accepted sound) eU andbF. Qed.

Lemma first_coherent ties : lawful ties -> connected I -> coherent (first_state ties I (predicted I)) [::].
Proof.
move=> [minimum _] /(minimum _ (predicted I))[treeT _]; split=> //=; first exact: edges_uniq.
by move=> e; apply/esym/andP => -[/(tree_sub treeT) ->].
Qed.

(** An arrival may change the tree in its unseen edges only. *)
Lemma coherent_next s A e T history :
  coherent s A -> e \in unseen s -> spanning_tree I T -> (forall f, f \notin unseen s -> (f \in T) = (f \in tree s)) ->
  coherent (State T (without (unseen s) e) history) (if e \in T then e :: A else A).
Proof.
move=> sound eU treeT same_seen; have eA := unseen_not_accepted sound eU; split=> //=.
- exact/filter_uniq/(unseen_uniq sound).
- by move=> f /without_sub /(unseen_sub sound).
- by case: ifP; rewrite /= ?eA (accepted_uniq sound).
- move=> f; rewrite mem_without; case: (eqVneq f e) => [->|/negbTE differ] /=.
    by case: ifP; rewrite ?mem_head ?(negbTE eA).
  have -> : (f \in if e \in T then e :: A else A) = (f \in A) by case: ifP; rewrite ?inE ?differ.
  by rewrite (mem_accepted sound); case: (boolP (f \in unseen s)) => [|/same_seen ->]; rewrite ?andbF.
Qed.

Lemma swap_keeps_seen s e x f :
  e \in unseen s -> x \in unseen s -> f \notin unseen s -> (f \in e :: without (tree s) x) = (f \in tree s).
Proof. by move=> eU xU /memPn seen; rewrite inE mem_without ![f == _]eq_sym (negbTE (seen _ eU)) seen. Qed.

Lemma finished_tree s A : coherent s A -> unseen s = [::] -> perm_eq (tree s) A.
Proof.
move=> sound none; apply: uniq_perm (tree_uniq (state_tree sound)) (accepted_uniq sound) _.
by move=> e; rewrite (mem_accepted sound) none andbT.
Qed.

Lemma finished_accepted s A : coherent s A -> unseen s = [::] -> spanning_tree I A.
Proof. by move=> sound /(finished_tree sound) /tree_perm; apply; apply: state_tree sound. Qed.

(** Each unseen edge on the cycle of f has a prediction that satisfies [bound]. *)
Definition cycle_within s (bound : R -> Prop) f :=
  forall t, t \in tree_path I (tree s) f -> t \in unseen s -> bound (predicted I t).

(** ** Induction over a run *)

Variables (ties : tie_break R) (react : graph -> (edge -> R) -> state R -> edge -> R -> bool * state R).
Let alg := Algorithm (state R) (first_state ties) react.
Hypothesis sees : forall s e, unseen (react I (predicted I) s e (actual I e)).2 = without (unseen s) e.

Lemma stepE s A e :
  let answer := react I (predicted I) s e (actual I e) in
  step alg I (s, A) e = (answer.2, if answer.1 then e :: A else A).
Proof. by rewrite /step /=; case: react. Qed.

Lemma unseen_after arrivals : unseen (memory_after alg I arrivals) = [seq e <- edges I | e \notin arrivals].
Proof.
rewrite /memory_after /run; elim/last_ind: arrivals => [|arrivals e]; first by rewrite /= filter_predT.
rewrite foldl_rcons; case: foldl => s A /= IH; rewrite stepE /= sees IH /without -filter_predI.
by apply: eq_filter => f; rewrite /= mem_rcons inE negb_or.
Qed.

Lemma unseen_at_end order : arrival_order I order -> unseen (memory_after alg I order) = [::].
Proof.
move=> all_arrive; rewrite unseen_after (@eq_in_filter _ _ pred0) ?filter_pred0 // => e.
by rewrite (perm_mem all_arrive) => ->.
Qed.

Lemma run_induction (P : state R -> seq edge -> Prop) :
  P (first_state ties I (predicted I)) [::] ->
  (forall s A e, P s A -> e \in unseen s ->
     let answer := react I (predicted I) s e (actual I e) in P answer.2 (if answer.1 then e :: A else A)) ->
  forall arrivals later, arrival_order I (arrivals ++ later) ->
  P (memory_after alg I arrivals) (accepted alg I arrivals).
Proof.
move=> initially preserved; elim/last_ind => // arrivals e IH later; rewrite cat_rcons => all_arrive.
have: e \in unseen (memory_after alg I arrivals).
  rewrite unseen_after mem_filter -(perm_mem all_arrive) mem_cat mem_head orbT andbT.
  by move: (edges_uniq I); rewrite -(perm_uniq all_arrive) cat_uniq /= negb_or => /and3P[_ /andP[]].
move: (IH _ all_arrive); rewrite /memory_after /accepted /run foldl_rcons; case: foldl => s A.
by rewrite stepE; apply: preserved.
Qed.

Lemma end_induction (P : state R -> seq edge -> Prop) :
  P (first_state ties I (predicted I)) [::] ->
  (forall s A e, P s A -> e \in unseen s ->
     let answer := react I (predicted I) s e (actual I e) in P answer.2 (if answer.1 then e :: A else A)) ->
  forall order, arrival_order I order -> exists2 s, unseen s = [::] & P s (accepted alg I order).
Proof.
move=> initially preserved order all_arrive; exists (memory_after alg I order); first exact: unseen_at_end.
by apply: (run_induction initially preserved (later := [::])); rewrite cats0.
Qed.
End States.
