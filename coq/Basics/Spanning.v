(** [spans G] is the closure of a matroid: [spans_mem], [spans_trans] and [spans_exchange] are its three laws. *)

From Wmst Require Import Prelude.

Section Spanning.
Variable G : graph.
Implicit Types (F : seq edge) (e f : edge).
Local Notation joins := (joins G).
Local Notation spans := (spans G).

Lemma joins_refl F u : joins F u u.
Proof. exact: eqxx. Qed.

Lemma joins_sym F u v : joins F u v = joins F v u.
Proof. exact: eq_sym. Qed.

Lemma joins_trans F v u x : joins F u v -> joins F v x -> joins F u x.
Proof. by rewrite /Definitions.joins => /eqP ->. Qed.

Lemma joins_cons e F u v :
  joins (e :: F) u v =
  [|| joins F u v, joins F u (ends G e).1 && joins F v (ends G e).2
    | joins F u (ends G e).2 && joins F v (ends G e).1].
Proof.
rewrite /Definitions.joins /=; move: (component G F u) (component G F v) (component G F _) (component G F _) => x y a b.
by case: (x =P a); case: (y =P a); do ![case: eqP => //=]; congruence.
Qed.

Lemma spans_mem F e : e \in F -> spans F e.
Proof.
rewrite /Definitions.spans; elim: F => // f F IH; rewrite inE joins_cons => /predU1P[->|/IH -> //].
by rewrite !joins_refl orbT.
Qed.

(** An equivalence that relates the ends of each edge of F relates whatever F joins. *)
Lemma joins_least (related : vertex -> vertex -> Prop) F :
  (forall u, related u u) -> (forall u v, related u v -> related v u) ->
  (forall v u x, related u v -> related v x -> related u x) ->
  (forall e, e \in F -> related (ends G e).1 (ends G e).2) -> forall u v, joins F u v -> related u v.
Proof.
move=> refl sym trans; elim: F => [_ u v /eqP /= -> //|e F IH along u v].
have {}IH := IH (fun f fF => along f (@mem_behead _ (e :: F) f fF)); have across := along e (mem_head e F).
by rewrite joins_cons => /or3P[/IH //| |] /andP[/IH ? /IH ?]; eauto.
Qed.

Lemma joins_spanned F F' u v : (forall f, f \in F -> spans F' f) -> joins F u v -> joins F' u v.
Proof.
move=> spanned; apply: (joins_least (related := joins F')) => //; [exact: joins_refl | | exact: joins_trans].
by move=> x y; rewrite joins_sym.
Qed.

Lemma spans_trans F F' e : spans F e -> (forall f, f \in F -> spans F' f) -> spans F' e.
Proof. by move=> Fe /joins_spanned; apply. Qed.

Lemma spans_subset F F' e : spans F e -> {subset F <= F'} -> spans F' e.
Proof. by move=> Fe sub; apply: spans_trans Fe _ => f /sub /spans_mem. Qed.

Lemma spans_exchange F e f : spans (f :: F) e -> ~~ spans F e -> spans (e :: F) f.
Proof.
rewrite /Definitions.spans !joins_cons => /or3P[-> //| |] /andP[first second] _;
  by rewrite joins_sym in first; rewrite joins_sym in second; rewrite first second !orbT.
Qed.

(** ** Connecting all vertices *)

Lemma mem_vertices v : (v \in vertices G) = (v < vertex_count G)%N.
Proof. by rewrite mem_iota. Qed.

Lemma mem_edges e : (e \in edges G) = (e < size (edge_list G))%N.
Proof. by rewrite mem_iota. Qed.

Lemma edges_uniq : uniq (edges G).
Proof. exact: iota_uniq. Qed.

Lemma connects_trans F F' : connects G F -> (forall f, f \in F -> spans F' f) -> connects G F'.
Proof. by move=> all_joined spanned; apply: sub_all all_joined => v; apply: joins_spanned. Qed.

Lemma ends_in_vertices e :
  connected G -> e \in edges G -> ((ends G e).1 \in vertices G) && ((ends G e).2 \in vertices G).
Proof. by case/andP => /allP inside _ /inside. Qed.

Lemma connects_spans F e : connected G -> connects G F -> e \in edges G -> spans F e.
Proof.
move=> connG /allP joined /(ends_in_vertices connG) /andP[/joined first /joined second].
by apply: joins_trans second; rewrite joins_sym.
Qed.

(** ** Counting components *)

(** F without each edge that the later ones span. *)
Definition forest F := foldr (fun e F => if spans F e then F else e :: F) [::] F.

Lemma forest_subseq F : subseq (forest F) F.
Proof.
elim: F => // e F IH; rewrite [forest _]/=; case: ifP => _; last by rewrite /= eqxx.
exact: subseq_trans IH (subseq_cons _ _).
Qed.

Lemma forest_spans F e : e \in F -> spans (forest F) e.
Proof.
elim: F => //= f F IH; rewrite inE => /predU1P[->|/IH Fe]; case: ifP => // _; first exact/spans_mem/mem_head.
by apply: spans_subset Fe _ => g; apply: (@mem_behead _ (f :: _)).
Qed.

Lemma spans_forest F e : spans (forest F) e = spans F e.
Proof.
apply/idP/idP => [/spans_subset|/spans_trans]; apply; [exact/mem_subseq/forest_subseq | exact: forest_spans].
Qed.

Lemma component_idempotent F v : component G F (component G F v) = component G F v.
Proof.
elim: F v => //= e F IH v; case: (component G F v =P _) => [_|/eqP/negbTE differs]; rewrite IH ?differs //.
by case: ifP.
Qed.

Hypothesis connG : connected G.

Lemma component_in_vertices F v : {subset F <= edges G} -> v \in vertices G -> component G F v \in vertices G.
Proof.
elim: F v => //= e F IH v /allP /= /andP[/(ends_in_vertices connG) /andP[_ second] /allP sub] inside.
by case: ifP => _; apply: IH.
Qed.

(** Each component is named after one of its own vertices. *)
Let component_names F := [seq v <- vertices G | component G F v == v].

Lemma components_and_forest F :
  {subset F <= edges G} -> (size (component_names F) + size (forest F) = vertex_count G)%N.
Proof.
elim: F => [_|e F IH /allP /= /andP[eG /allP sub]].
  by rewrite /component_names (@eq_filter _ _ predT) ?filter_predT ?size_iota ?addn0 // => v /=; rewrite eqxx.
rewrite -(IH sub) spans_forest /Definitions.spans /Definitions.joins /component_names /=.
set old := component G F (ends G e).1; set new := component G F (ends G e).2.
case: eqP => [<-|differ] /=.
  by congr (size _ + _)%N; apply: eq_filter => v; case: (component G F v =P old) => [->|].
have old_named : old \in component_names F.
  rewrite mem_filter component_idempotent eqxx component_in_vertices //.
  by case/andP: (ends_in_vertices connG eG).
rewrite (perm_size (perm_without (filter_uniq _ (iota_uniq _ _)) old_named)) /= addnS addSn /without -filter_predI.
congr (size _ + _).+1%N; apply: eq_filter => v /=.
have new_named : component G F new = new by apply: component_idempotent.
by case: (component G F v =P old); do ![case: eqP => //=]; congruence.
Qed.

Lemma size_forest F : {subset F <= edges G} -> connects G F -> size (forest F) = (vertex_count G - 1)%N.
Proof.
move=> sub /allP joined; have := components_and_forest sub.
case: (posnP (vertex_count G)) => [-> /eqP|nonempty <-]; first by rewrite addn_eq0 => /andP[_ /eqP].
rewrite /component_names (@eq_in_filter _ _ (pred1 (component G F 0%N))); last first.
  by move=> v /joined /eqP ->; rewrite eq_sym.
by rewrite filter_pred1_uniq ?iota_uniq ?addKn // component_in_vertices // mem_vertices.
Qed.

Lemma connects_size F : {subset F <= edges G} -> connects G F -> (vertex_count G - 1 <= size F)%N.
Proof. by move=> sub /(size_forest sub) <-; apply/size_subseq/forest_subseq. Qed.
End Spanning.
