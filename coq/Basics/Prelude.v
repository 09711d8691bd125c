(** What every proof imports: the libraries, the definitions, and the laws of sums over the reals. *)

From Coq Require Export Rdefinitions Raxioms RIneq Rbasic_fun Lra.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Wmst Require Export Definitions.

#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Set Bullet Behavior "Strict Subproofs".
Open Scope R_scope.

Arguments INR : simpl never.
Arguments at_most : simpl never.
Arguments cost : simpl never.

(** ** Comparisons *)

Lemma at_mostP (x y : R) : reflect (x <= y) (at_most x y).
Proof. exact: sumboolP. Qed.

Lemma belowP (x y : R) : reflect (x < y) (~~ at_most y x).
Proof. by case: at_mostP => ?; constructor; lra. Qed.

Lemma largerE (x y : R) : larger x y = Rmax x y.
Proof. by rewrite /larger /Rmax /at_most /=; case: Rle_dec. Qed.

Lemma smallerE (x y : R) : smaller x y = Rmin x y.
Proof. by rewrite /smaller /Rmin /at_most /=; case: Rle_dec. Qed.

(** [lra], after a case for each branch of every maximum, minimum and absolute value in the goal. *)
Ltac piecewise_lra := rewrite /Rmax /Rmin /Rabs; repeat (case: Rle_dec || case: Rcase_abs); rewrite /=; intros; lra.

Lemma sort_sorted_by (T : Type) (key : T -> R) (s : seq T) :
  pairwise (fun x y => at_most (key x) (key y)) (sort (fun x y => at_most (key x) (key y)) s).
Proof.
rewrite -sorted_pairwise; last by move=> y x z /at_mostP ? /at_mostP ?; apply/at_mostP; lra.
by apply: sort_sorted => x y; case: at_mostP => //= ?; apply/at_mostP; lra.
Qed.

(** ** Sets of edges *)

Lemma mem_without F e f : (f \in without F e) = (f != e) && (f \in F).
Proof. exact: mem_filter. Qed.

Lemma without_sub F e : {subset without F e <= F}.
Proof. by move=> f; rewrite mem_without => /andP[]. Qed.

Lemma perm_without F e : uniq F -> e \in F -> perm_eq F (e :: without F e).
Proof. by move=> uniqF eF; rewrite /without -rem_filter // perm_to_rem. Qed.

Lemma mem_heaviest (w : edge -> R) F e : e \in heaviest w F -> e \in F /\ forall f, f \in F -> w f <= w e.
Proof. by rewrite mem_filter => /andP[/allP top eF]; split=> // f /top /at_mostP. Qed.

Lemma mem_lightest (w : edge -> R) F e : e \in lightest w F -> e \in F /\ forall f, f \in F -> w e <= w f.
Proof. by rewrite mem_filter => /andP[/allP bottom eF]; split=> // f /bottom /at_mostP. Qed.

Lemma exists_lightest (w : edge -> R) (F : seq edge) :
  F != [::] -> exists2 e, e \in F & forall f, f \in F -> w e <= w f.
Proof.
rewrite -size_eq0; have := sort_sorted_by w F; set le := fun _ _ => _; rewrite -(size_sort le) /=.
case: (sort le F) (mem_sort le F) => //= e rest same /andP[/allP bottom _] _.
exists e => [|f]; rewrite -same ?mem_head // inE => /predU1P[->|/bottom /at_mostP //]; lra.
Qed.

Lemma lightest_nonempty (w : edge -> R) F : F != [::] -> lightest w F != [::].
Proof.
move=> /(exists_lightest w)[e eF bottom]; rewrite -has_filter; apply/hasP; exists e => //.
by apply/allP => f /bottom /at_mostP.
Qed.

Lemma heaviest_nonempty (w : edge -> R) F : F != [::] -> heaviest w F != [::].
Proof.
move=> /(exists_lightest (fun e => - w e))[e eF top]; rewrite -has_filter; apply/hasP; exists e => //.
by apply/allP => f /top ?; apply/at_mostP; lra.
Qed.

(** ** Sums *)

Lemma sum_cat (xs ys : seq R) : sum_of (xs ++ ys) = sum_of xs + sum_of ys.
Proof. by elim: xs => [|x xs /= ->]; rewrite /= ?INR_0; change (INR 0) with 0; lra. Qed.

Section Sums.
Variable T : eqType.
Implicit Types (f g : T -> R) (s : seq T).

Lemma sum_perm f s s' : perm_eq s s' -> sum_of (map f s) = sum_of (map f s').
Proof.
apply: (@catCA_perm_subst _ _ (fun s => sum_of (map f s))) => s1 s2 s3.
by rewrite !map_cat !sum_cat; lra.
Qed.

Lemma sum_le f g s : (forall x, x \in s -> f x <= g x) -> sum_of (map f s) <= sum_of (map g s).
Proof.
elim: s => [|x s IH] le /=; first lra.
by apply: Rplus_le_compat; [apply/le/mem_head | apply: IH => y ys; apply/le/mem_behead].
Qed.

Lemma sum_const (c : R) s : sum_of [seq c | _ <- s] = INR (size s) * c.
Proof. by elim: s => [|x s /= ->]; rewrite /= ?S_INR; change (INR 0) with 0; lra. Qed.
End Sums.

Section Costs.
Implicit Types (v w : edge -> R) (F : seq edge).

Lemma cost_nil w : cost w [::] = 0.
Proof. by []. Qed.

Lemma cost_cons w e F : cost w (e :: F) = w e + cost w F.
Proof. by []. Qed.

Lemma cost_cat w F F' : cost w (F ++ F') = cost w F + cost w F'.
Proof. by rewrite /cost map_cat sum_cat. Qed.

Lemma cost_perm w F F' : perm_eq F F' -> cost w F = cost w F'.
Proof. exact: sum_perm. Qed.

Lemma cost_le v w F : (forall e, e \in F -> v e <= w e) -> cost v F <= cost w F.
Proof. exact: sum_le. Qed.

Lemma cost_eq v w F : (forall e, e \in F -> v e = w e) -> cost v F = cost w F.
Proof. by rewrite /cost => /eq_in_map ->. Qed.

Lemma cost_const (c : R) F : cost (fun=> c) F = INR (size F) * c.
Proof. exact: sum_const. Qed.

Lemma cost_add v w F : cost (fun e => v e + w e) F = cost v F + cost w F.
Proof. by elim: F => [|e F IH]; rewrite ?cost_nil ?cost_cons; lra. Qed.

Lemma cost_scale (c : R) w F : cost (fun e => c * w e) F = c * cost w F.
Proof. by elim: F => [|e F IH]; rewrite ?cost_nil ?cost_cons ?IH; lra. Qed.

Lemma cost_filter w (P : pred edge) F : cost w (filter P F) = cost (fun e => if P e then w e else 0) F.
Proof. by elim: F => //= e F IH; rewrite [RHS]cost_cons -IH; case: (P e); rewrite ?cost_cons; lra. Qed.

Lemma cost_without w F e : uniq F -> e \in F -> cost w (without F e) = cost w F - w e.
Proof. by move=> uniqF eF; rewrite (cost_perm w (perm_without uniqF eF)) cost_cons; lra. Qed.

Lemma cost_subset w F F' :
  (forall e, 0 <= w e) -> uniq F -> uniq F' -> {subset F <= F'} -> cost w F <= cost w F'.
Proof.
move=> nonnegative uniqF uniqF' sub; have /(cost_perm w) -> : perm_eq F [seq e <- F' | e \in F].
  by apply: uniq_perm; rewrite ?filter_uniq // => e; rewrite mem_filter andb_idr // => /sub.
by rewrite cost_filter; apply: cost_le => e _; case: ifP => _ //; lra.
Qed.
End Costs.
