(** The three things that GFtP can do at an arrival, and what they all preserve. *)

From Wmst Require Import Prelude Spanning Trees States.

Section Gftp.
Variables (ties : tie_break R) (I : instance R).
Implicit Types (s : state R) (A : seq edge).
Local Notation p := (predicted I).
Local Notation w := (actual I).
Local Notation answer s e := (gftp_arrive ties I p s e (w e)).
Let next s e T := State T (without (unseen s) e) ((e, w e) :: past s).

Lemma gftp_sees s e : unseen (answer s e).2 = without (unseen s) e.
Proof. by rewrite /gftp_arrive; case: ifP => //; case: ifP. Qed.

Variant gftp_answer s e : bool * state R -> Prop :=
  | Keeps of e \in tree s : gftp_answer s e (true, next s e (tree s))
  | Swaps x of e \notin tree s & x \in tree_path I (tree s) e & x \in unseen s & w e <= p x
      & cycle_within I s (fun y => y <= p x) e : gftp_answer s e (true, next s e (e :: without (tree s) x))
  | Rejects of e \notin tree s & cycle_within I s (fun y => y < w e) e : gftp_answer s e (false, next s e (tree s)).

Hypothesis law : lawful ties.

Lemma gftpP s e : gftp_answer s e (answer s e).
Proof.
rewrite /gftp_arrive; case: ifPn => [|outside]; first exact: Keeps.
set C := filter _ (tree_path _ _ _); set x := break_tie _ _ _ _ _.
have mem_C t : (t \in C) = (t \in tree_path I (tree s) e) && (t \in unseen s).
  rewrite mem_filter mem_without andbC; apply: andb_id2l => /tree_path_sub tT.
  by rewrite (memPn outside).
case: (eqVneq C [::]) => [none|/(heaviest_nonempty p) some] /=.
  by apply: Rejects => // t on_path tU; have := mem_C t; rewrite none on_path tU.
have [+ top] := mem_heaviest (law.2 I p ((e, w e) :: past s) _ some); rewrite -/x mem_C => /andP[x_on_path xU].
have {}top : cycle_within I s (fun y => y <= p x) e by move=> t on_path tU; apply: top; rewrite mem_C on_path.
case: at_mostP => [light|heavy]; first exact: Swaps.
by apply: Rejects => // t on_path /(top _ on_path); lra.
Qed.

Hypothesis connG : connected I.

Lemma gftp_coherent s A e :
  coherent I s A -> e \in unseen s -> coherent I (answer s e).2 (if (answer s e).1 then e :: A else A).
Proof.
move=> sound eU; have treeT := state_tree sound.
have := coherent_next ((e, w e) :: past s) sound eU treeT (fun _ _ => erefl).
case: gftpP => [-> //|x _ on_path xU _ _ _|/negbTE -> //].
have := coherent_next ((e, w e) :: past s) sound eU (swap_tree connG treeT (unseen_sub sound eU) on_path).
by rewrite mem_head; apply=> f; apply: swap_keeps_seen.
Qed.

(** The heart of Lemmas 3 and 5. A swap evicts the heaviest unseen edge of its cycle, so no detour is heavier. *)
Lemma gftp_keeps_bound (bound : R -> Prop) s A e f :
  (forall x y, x <= y -> bound y -> bound x) -> coherent I s A -> e \in unseen s -> f \in edges I ->
  cycle_within I s bound f -> cycle_within I (answer s e).2 bound f.
Proof.
move=> downward sound eU fG before t; rewrite gftp_sees mem_without => + /andP[differ tU].
case: gftpP => [_|x _ on_path xU _ top|_ _] /=; try by move/before; apply.
case/(swap_tree_path connG (state_tree sound) (unseen_sub sound eU) on_path fG) => [/before|[x_on_path]]; first exact.
by rewrite inE (negbTE differ) => /top /(_ tU) /downward; apply; apply: before.
Qed.

(** An accepted edge is, or evicts, an unseen edge x of T that is predicted no lower than its lesser weight. *)
Lemma gftp_accepts s A e :
  coherent I s A -> e \in unseen s -> (answer s e).1 ->
  exists x, [/\ x \in tree_path I (tree s) e, x \in unseen s & if e \in tree s then x = e else w e <= p x].
Proof.
move=> sound eU; case: gftpP => // [inside|x /negbTE -> on_path xU light _] _; last by exists x.
by exists e; rewrite inside (tree_path_self connG (state_tree sound)).
Qed.

Lemma gftp_rejects s e : ~~ (answer s e).1 -> cycle_within I s (fun y => y < w e) e.
Proof. by case: gftpP. Qed.

(** Induction over a run of GFtP, in which every state is known to be coherent. *)
Lemma gftp_induction (P : state R -> seq edge -> Prop) :
  P (first_state ties I p) [::] ->
  (forall s A e, coherent I s A -> P s A -> e \in unseen s ->
     P (answer s e).2 (if (answer s e).1 then e :: A else A)) ->
  forall arrivals later, arrival_order I (arrivals ++ later) ->
  let s := memory_after (gftp ties) I arrivals in
  let A := accepted (gftp ties) I arrivals in coherent I s A /\ P s A.
Proof.
move=> initially preserved; apply: (run_induction gftp_sees (P := fun s A => coherent I s A /\ P s A)).
  by split; first exact: first_coherent.
by move=> s A e [sound holds] eU; split; [apply: gftp_coherent | apply: preserved].
Qed.
End Gftp.

Lemma gftp_correct ties : lawful ties -> correct (gftp ties).
Proof.
move=> law I order [connG _].
case/(end_induction (gftp_sees ties I) (first_coherent law connG) (gftp_coherent law connG)) => s none sound.
exact: finished_accepted sound none.
Qed.
