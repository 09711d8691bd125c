(** No algorithm is (1 + rε)-smooth for an r < 2.

    The additive constant may depend on ε, and the adversary cannot choose ε, which depends on the algorithm's answers.
    But on one graph there are finitely many plays, so one constant serves them all, and scaling outgrows it. *)

From mathcomp Require Import zify.
From Wmst Require Import Prelude Trees Adversaries Fans Epsilon Scaling GeneralLowerBound.

(** The double negations spare us the excluded middle. *)
Lemma common_constant (T : eqType) (P : T -> R -> Prop) (cases : seq T) :
  (forall x b b', b <= b' -> P x b -> P x b') -> (forall x, ~ ~ exists b, P x b) ->
  ~ ~ exists b, forall x, x \in cases -> P x b.
Proof.
move=> upward each; elim: cases => [|x cases IH] none; first by apply: none; exists 0.
apply: IH => -[b rest]; apply: (each x) => -[b' first]; apply: none; exists (Rmax b b') => y.
by rewrite inE => /predU1P[->|/rest]; [apply: upward first; apply: Rmax_r | apply/upward/Rmax_l].
Qed.

Definition within_constant (alg : algorithm R) (r eps b : R) :=
  forall I, valid I -> simple I -> epsilon I = eps -> ALG alg I (edges I) <= OPT I + r * eta I + b.

Lemma smooth_has_constant alg r r' eps :
  smooth alg (fun eps => 1 + r * eps) -> r < r' -> 0 < eps -> ~ ~ exists b, within_constant alg r' eps b.
Proof.
move=> smoothness steeper eps_gt0 none; have [ratio [_ greatest] small] := smoothness eps (Rlt_le _ _ eps_gt0).
suff: 1 + r' * eps <= ratio by nra.
apply: greatest => c [b bounded]; apply: Rnot_lt_le => below; apply: none; exists (- b) => I validI simpleI epsE.
have := bounded I _ validI simpleI epsE (perm_refl _); rewrite (eta_by_epsilon validI) epsE.
by have := opt_nonnegative validI; nra.
Qed.

Lemma no_smoother_algorithm alg r : correct alg -> r < 2 -> ~ smooth alg (fun eps => 1 + r * eps).
Proof.
move=> solves r_lt2 smoothness; pose r' := (r + 2) / 2; have between : r < r' < 2 by rewrite /r'; lra.
have [k [l [k_gt1 l_gt0 enough]]] := fans_for_ratio between.2; have k_gt0 := ltnW k_gt1.
pose play := fan_adversary k l; have valid_play A : valid (play A) := adversary_valid l A k_gt0.
have opt_gt0 A : 0 < OPT (play A) by apply: opt_positive => //=; lia.
have eps_gt0 A : 0 < epsilon (play A).
  apply: Rdiv_lt_0_compat => //; rewrite adversary_eta //.
  by have := le_INR 1 k (leP k_gt0); have := pos_INR l; change (INR 1) with 1; nra.
pose trees := [seq take (2 * k + l - 1) order | order <- permutations (edges (fans (2 * k) l))].
apply: (@common_constant _ (fun A => within_constant alg r' (epsilon (play A))) trees) => [A b b' le bounded I|A|].
    by move=> /bounded /[apply] /[apply]; lra.
  exact: smooth_has_constant smoothness between.1 (eps_gt0 A).
move=> [b bounded]; pose s := Rabs b + 1; have [s_gt0 outgrows] : 0 < s /\ b < s by rewrite /s; piecewise_lra.
have solves_scaled := on_scaled_correct s_gt0 solves.
have [A [[validI played] _ etaE _ [lost _]]] := fan_play solves_scaled k_gt1 l_gt0.
have listed : A \in trees.
  have := solves_scaled _ _ validI (perm_refl _); rewrite played => treeA.
  have [later all_arrive] := tree_can_come_first treeA.
  by apply/mapP; exists (A ++ later); rewrite ?mem_permutations // take_size_cat // (tree_size treeA).
have simpleI : simple (play A) by apply: fans_simple; lia.
have := bounded A listed _ (scaled_valid s_gt0 validI) simpleI (scaled_epsilon s_gt0 validI.1 (opt_gt0 A)).
rewrite scaled_cost scaled_eta // (scaled_opt s_gt0 validI.1) etaE -[edges _]/(edges (fan_adversary k l A)); nra.
Qed.
