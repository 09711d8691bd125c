(** What the bounds E[GFtP] ≤ OPT + η and reject-cautious ≤ OPT + 2η share.

    For a threshold k, an accepted edge is charged at most ŵ + k, and an edge of the optimum is raised to at least
    ŵ − k. The two changes add up to the excess of the errors over k. A comparison tree O starts as the optimum and
    always holds the accepted edges A: each takes the place of a partner in it. O need not stay minimum. *)

From Wmst Require Import Prelude Spanning Trees MinimumTrees Eta States.

Section Potential.
Variables (I : instance R) (k : R).
Hypotheses (connG : connected I) (k_ge0 : 0 <= k).
Implicit Types (s : state R) (A O : seq edge).
Local Notation p := (predicted I).
Local Notation w := (actual I).

Definition charge e := Rmin (w e) (p e + k).
Definition raised e := Rmax (w e) (p e - k).

Lemma excess_split T O :
  spanning_tree I T -> spanning_tree I O -> (cost w T - cost charge T) + (cost raised O - cost w O) <= excess I k.
Proof.
pose over e := above k (w e - p e); pose under e := above k (p e - w e).
have within f F : spanning_tree I F -> cost (fun e => above k (f e)) F <= cost (fun e => above k (f e)) (edges I).
  by move=> treeF; apply: cost_subset (tree_uniq treeF) (edges_uniq I) (tree_sub treeF) => e; apply: above_ge0.
move=> /(within (fun e => w e - p e)) + /(within (fun e => p e - w e)); rewrite -/over -/under.
have: cost w T <= cost charge T + cost over T.
  by rewrite -cost_add; apply: cost_le => e _; rewrite /charge /over /above; piecewise_lra.
have: cost raised O <= cost w O + cost under O.
  by rewrite -cost_add; apply: cost_le => e _; rewrite /raised /under /above; piecewise_lra.
have: cost over (edges I) + cost under (edges I) <= excess I k.
  rewrite -cost_add; apply: cost_le => e _; rewrite errorE /over /under /above.
  by rewrite /Rabs; case: Rcase_abs; piecewise_lra.
lra.
Qed.

Definition completes A O := spanning_tree I O /\ {subset A <= O}.

(** The heaviest edge that is not yet accepted on the cycle that e introduces in O. *)
Definition partner A O e := head 0%N (heaviest raised [seq o <- tree_path I O e | o \notin A]).

Definition regret A O e := charge e - raised (partner A O e).

(** The charges so far, less an allowance for each, and the raised cost of the rest of O. *)
Definition potential (allowance : R) A O := cost charge A - INR (size A) * allowance + (cost raised O - cost raised A).

Lemma partner_heaviest A O e o :
  o \in tree_path I O e -> o \notin A ->
  [/\ partner A O e \in tree_path I O e, partner A O e \notin A & raised o <= raised (partner A O e)].
Proof.
rewrite /partner; set C := filter _ _ => on_path open; have oC : o \in C by rewrite mem_filter open.
have /mem_heaviest[+ /(_ _ oC)] : head 0%N (heaviest raised C) \in heaviest raised C.
  by rewrite -nth0 mem_nth // lt0n size_eq0 heaviest_nonempty //; case: (C) oC.
by rewrite mem_filter => /andP[].
Qed.

(** The arrival e has an unseen edge x on its cycle in T, as every accepted edge has. *)
Section Acceptance.
Variables (s : state R) (A O : seq edge) (e x : edge).
Hypotheses (sound : coherent I s A) (complete : completes A O) (eU : e \in unseen s).
Hypotheses (x_on_path : x \in tree_path I (tree s) e) (xU : x \in unseen s).

Lemma crossing_edge : exists o, [/\ o \in tree_path I O e, o \notin A & x \in tree_path I (tree s) o].
Proof.
have [o on_path crosses] := tree_path_trans (tree_path_spans connG complete.1 (unseen_sub sound eU)) x_on_path.
exists o; split=> //; apply: contra (unseen_not_accepted sound xU) => oA.
by rewrite (tree_path_inside (accepted_sub sound oA) crosses).
Qed.

Lemma partner_on_path : partner A O e \in tree_path I O e /\ partner A O e \notin A.
Proof. by have [o [/partner_heaviest + open _]] := crossing_edge => /(_ _ open)[]. Qed.

Lemma partner_inside : e \in O -> partner A O e = e.
Proof. by move/tree_path_inside; apply; apply: partner_on_path.1. Qed.

(** If no edge's cycle in T is predicted over k above the edge's raised weight, x is not so far above the partner. *)
Lemma partner_bound :
  (forall f, f \in edges I -> cycle_within I s (fun y => y <= raised f + k) f) -> p x <= raised (partner A O e) + k.
Proof.
move=> ordered; have [o [on_path open crosses]] := crossing_edge; have [_ _] := partner_heaviest on_path open.
by have := ordered o (tree_sub complete.1 (tree_path_sub on_path)) x crosses xU; lra.
Qed.

Lemma completes_next : completes (e :: A) (e :: without O (partner A O e)).
Proof.
have [on_path open] := partner_on_path; split; first exact: (swap_tree connG complete.1 (unseen_sub sound eU)).
by move=> a; rewrite !inE mem_without => /orP[-> //|aA]; rewrite (memPn open) // complete.2 ?orbT.
Qed.

Lemma potential_next allowance :
  potential allowance (e :: A) (e :: without O (partner A O e)) = potential allowance A O + regret A O e - allowance.
Proof. by rewrite /potential /regret (swap_cost complete.1 partner_on_path.1) !cost_cons /= S_INR; lra. Qed.
End Acceptance.

Local Notation optimum := (kruskal I w).

Lemma completes_first : completes [::] optimum.
Proof. by split; first exact: kruskal_tree. Qed.

(** At the end O is A, and the fall of the potential bounds the cost. *)
Lemma cost_le_potential allowance A O :
  spanning_tree I A -> completes A O ->
  cost w A <= OPT I + INR (vertex_count I - 1) * allowance + excess I k
              + (potential allowance A O - potential allowance [::] optimum).
Proof.
move=> treeA [treeO sub]; have := excess_split treeA completes_first.1.
rewrite /potential (cost_perm raised (subtree_perm treeA treeO sub)) (tree_size treeA) !cost_nil /OPT /opt /=.
by change (INR 0) with 0; lra.
Qed.
End Potential.
