(** The theorems take the definitions at the reals, and the comparison with the TypeScript runs them at the rationals.
    On rational weights the two give the same trees and the same numbers, under every tie-break. *)

From Coq Require Import QArith_base Qreduction Qreals.
From Wmst Require Import Prelude.

Lemma real_of_nat n : Q2R (of_nat n) = of_nat n.
Proof. by rewrite /= INR_IZR_INZ /Q2R /=; lra. Qed.

Lemma real_add (x y : Q) : Q2R (add x y) = add (Q2R x) (Q2R y).
Proof. by rewrite /= -Q2R_plus; apply/Qeq_eqR/Qplus'_correct. Qed.

Lemma real_sub (x y : Q) : Q2R (sub x y) = sub (Q2R x) (Q2R y).
Proof. by rewrite /= -Q2R_minus; apply/Qeq_eqR/Qminus'_correct. Qed.

Lemma real_div (x y : Q) : Q2R (div x y) = div (Q2R x) (Q2R y).
Proof.
rewrite [LHS](Qeq_eqR _ _ (Qred_correct _)); case: (Qeq_dec y 0) => [zero|/(Q2R_div x) //].
by rewrite /= /Qdiv Q2R_mult (Qeq_eqR _ _ (Qinv_comp _ _ zero)) (Qeq_eqR _ _ zero) RMicromega.Q2R_0 /Rdiv Rinv_0.
Qed.

Lemma real_at_most (x y : Q) : at_most (Q2R x) (Q2R y) = at_most x y.
Proof. by apply/at_mostP/idP => [/Rle_Qle /Qle_bool_iff|/Qle_bool_iff /Qle_Rle]. Qed.

Lemma real_sum (xs : seq Q) : Q2R (sum_of xs) = sum_of (map Q2R xs).
Proof. by elim: xs => [|x xs IH]; [apply: real_of_nat | rewrite [LHS]real_add IH]. Qed.

(** ** OPT and the error measures *)

Section Weights.
Variables (q : edge -> Q) (w : edge -> R).
Hypothesis same : forall e, w e = Q2R (q e).

Lemma real_cost F : Q2R (cost q F) = cost w F.
Proof. by rewrite /cost real_sum -map_comp (eq_map same). Qed.

Lemma real_kruskal G : kruskal G q = kruskal G w.
Proof.
congr foldl; rewrite -[LHS]map_id -[edges G in RHS]map_id; apply: map_sort => e f.
by rewrite !same real_at_most.
Qed.

Lemma real_opt G : Q2R (opt G q) = opt G w.
Proof. by rewrite /opt real_cost real_kruskal. Qed.
End Weights.

Definition real_weights (q : edge -> Q) e := Q2R (q e).
Definition real_instance (I : instance Q) := Instance I (real_weights (predicted I)) (real_weights (actual I)).

Section Measures.
Variable I : instance Q.

Lemma real_higher e : higher (real_instance I) e = Q2R (higher I e).
Proof. by rewrite /higher /larger real_at_most; case: ifP. Qed.

Lemma real_lower e : lower (real_instance I) e = Q2R (lower I e).
Proof. by rewrite /lower /smaller real_at_most; case: ifP. Qed.

Lemma real_OPT : Q2R (OPT I) = OPT (real_instance I).
Proof. exact: real_opt. Qed.

Lemma real_eta2 : Q2R (eta2 I) = eta2 (real_instance I).
Proof. by rewrite real_sub (real_opt real_higher) (real_opt real_lower). Qed.

Lemma real_eta : Q2R (eta I) = eta (real_instance I).
Proof.
rewrite real_sum map_take (map_sort (leT := fun x y : R => at_most y x)) => [|x y]; last exact: real_at_most.
rewrite -map_comp; congr (sum_of (take _ (sort _ _))); apply: eq_map => e.
by rewrite [LHS]real_sub -real_higher -real_lower.
Qed.

Lemma real_epsilon : Q2R (epsilon I) = epsilon (real_instance I).
Proof. by rewrite real_div real_eta real_OPT. Qed.
End Measures.

(** ** Algorithms *)

Definition same_decisions (rational : algorithm Q) (alg : algorithm R) :=
  forall I arrivals, accepted rational I arrivals = accepted alg (real_instance I) arrivals.

Lemma real_ALG rational alg I order :
  same_decisions rational alg -> Q2R (ALG rational I order) = ALG alg (real_instance I) order.
Proof. by rewrite /ALG => ->; apply: real_cost. Qed.

Lemma real_mean rational alg I : same_decisions rational alg -> Q2R (mean rational I) = mean alg (real_instance I).
Proof.
move=> same; rewrite /mean /average real_div real_sum real_of_nat !size_map -map_comp.
by congr (div (sum_of _) _); apply: eq_map => order; apply: real_ALG.
Qed.

Lemma simulation (rational : algorithm Q) (alg : algorithm R) (real_memory : memory rational -> memory alg) :
  (forall G p, begin alg G (real_weights p) = real_memory (begin rational G p)) ->
  (forall G p m e x, let answer := arrive rational G p m e x in
     arrive alg G (real_weights p) (real_memory m) e (Q2R x) = (answer.1, real_memory answer.2)) ->
  same_decisions rational alg.
Proof.
move=> begins arrives I arrivals; rewrite /accepted /run begins.
elim: arrivals (begin _ _ _) [::] => //= e arrivals IH m A.
by rewrite {2 4}/step /= arrives; case: (arrive rational) => accepts next; apply: IH.
Qed.

Section Algorithms.
Variable ties : tie_break R.

Let real_past (history : seq (edge * Q)) := [seq (arrival.1, Q2R arrival.2) | arrival <- history].
Let real_state (s : state Q) := State (tree s) (unseen s) (real_past (past s)).

Definition rational_ties : tie_break Q :=
  {| first_tree G p := first_tree ties G (real_weights p);
     break_tie G p history := break_tie ties G (real_weights p) (real_past history) |}.

Lemma real_heaviest p F : heaviest (real_weights p) F = heaviest p F.
Proof. by apply: eq_filter => e; apply: eq_all => f; apply: real_at_most. Qed.

Lemma real_lightest p F : lightest (real_weights p) F = lightest p F.
Proof. by apply: eq_filter => e; apply: eq_all => f; apply: real_at_most. Qed.

Lemma real_gftp_arrive G p s e x :
  let answer := gftp_arrive rational_ties G p s e x in
  gftp_arrive ties G (real_weights p) (real_state s) e (Q2R x) = (answer.1, real_state answer.2).
Proof. by rewrite /gftp_arrive /= real_heaviest real_at_most; case: ifP => //; case: ifP. Qed.

Lemma real_ftp : same_decisions (ftp rational_ties) (ftp ties).
Proof. exact: (@simulation (ftp rational_ties) (ftp ties) id). Qed.

Lemma real_gftp : same_decisions (gftp rational_ties) (gftp ties).
Proof. by apply: (@simulation (gftp rational_ties) (gftp ties) real_state) => //; apply: real_gftp_arrive. Qed.

Lemma real_reject_cautious : same_decisions (reject_cautious rational_ties) (reject_cautious ties).
Proof.
apply: (@simulation (reject_cautious rational_ties) (reject_cautious ties) real_state) => // G p s e x.
rewrite /= /cautious_arrive real_gftp_arrive /= real_lightest real_at_most.
under eq_has => g do rewrite real_at_most.
by case: ifP => //; case: ifP.
Qed.
End Algorithms.
