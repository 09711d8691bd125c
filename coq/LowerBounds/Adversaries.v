(** What holds of every online algorithm: it answers for good, and from the past alone. *)

From Wmst Require Import Prelude Spanning Trees.

Section Online.
Variable alg : algorithm R.

Definition accepts (I : instance R) earlier e :=
  (arrive alg I (predicted I) (memory_after alg I earlier) e (actual I e)).1.

Lemma accepted_rcons I earlier e :
  accepted alg I (rcons earlier e) =
  if accepts I earlier e then e :: accepted alg I earlier else accepted alg I earlier.
Proof. by rewrite /accepts /accepted /memory_after /run foldl_rcons {1}/step; case: arrive. Qed.

Lemma accepted_later I earlier later e :
  e \notin later -> (e \in accepted alg I (earlier ++ later)) = (e \in accepted alg I earlier).
Proof.
elim/last_ind: later => [|later f IH]; first by rewrite cats0.
rewrite mem_rcons inE negb_or -rcons_cat accepted_rcons => /andP[/negbTE differ /IH <-].
by case: ifP; rewrite ?inE ?differ.
Qed.

Lemma mem_accepted_at I earlier e later :
  uniq (earlier ++ e :: later) -> (e \in accepted alg I (earlier ++ e :: later)) = accepts I earlier e.
Proof.
rewrite cat_uniq /= negb_or => /and4P[_ /andP[not_earlier _] not_later _].
rewrite -cat_rcons accepted_later // accepted_rcons; case: ifP; rewrite ?mem_head // => _.
exact: (accepted_later I [::]).
Qed.

Lemma run_ignores_future G p (w w' : edge -> R) arrivals :
  {in arrivals, w =1 w'} -> run alg (Instance G p w) arrivals = run alg (Instance G p w') arrivals.
Proof.
rewrite /run; elim/last_ind: arrivals => // arrivals e IH same; rewrite !foldl_rcons IH => [|f earlier].
  by rewrite /step /= same // mem_rcons mem_head.
by apply: same; rewrite mem_rcons inE earlier orbT.
Qed.

(** An adversary that sets each weight by the answers to earlier edges can play to the end. *)
Lemma play_exists G p (weigh : seq edge -> edge -> R) :
  (forall A A' e, (forall f, (f < e)%N -> (f \in A) = (f \in A')) -> weigh A e = weigh A' e) ->
  exists A, accepted alg (Instance G p (weigh A)) (edges G) = A.
Proof.
move=> causal; rewrite /edges; elim: (size _) => [|m [A played]]; first by exists [::].
exists (accepted alg (Instance G p (weigh A)) (iota 0 m.+1)).
rewrite [LHS]/accepted (@run_ignores_future _ _ _ (weigh A)) //.
move=> e; rewrite mem_iota ltnS => /= em; apply: causal => f fe.
by rewrite -[0%N :: _]/(iota 0 m.+1) -addn1 iotaD accepted_later ?played // inE add0n ltn_eqF // (leq_trans fe).
Qed.
End Online.

Lemma tree_can_come_first G T : spanning_tree G T -> exists later, arrival_order G (T ++ later).
Proof.
move=> treeT; exists [seq e <- edges G | e \notin T].
rewrite /arrival_order -(permPr (permEl (perm_filterC (mem T) (edges G)))) perm_cat2r.
apply: uniq_perm (tree_uniq treeT) (filter_uniq _ (edges_uniq G)) _ => e.
by rewrite mem_filter andb_idr // => /(tree_sub treeT).
Qed.
