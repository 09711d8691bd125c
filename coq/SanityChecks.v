(** * Evidence that the definitions mean what they say *)

From Coq Require Import QArith_base Rdefinitions.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Wmst Require Import Definitions Walks Rationals.
From Wmst Require Trees Fans.

Theorem joins_by_a_walk G F u v : joins G F u v <-> walk G F u v.
Proof. exact: Walks.joins_walk. Qed.

Theorem tree_path_joins_the_ends G T e :
  connected G -> spanning_tree G T -> e \in edges G -> spans G (tree_path G T e) e.
Proof. by move/Trees.tree_path_spans; apply. Qed.

(** So every lower bound is shown on one of the paper's graphs. *)
Theorem fans_are_simple b l : (0 < b)%N -> simple (fans b l).
Proof. exact: Fans.fans_simple. Qed.

(** The triangle of §2.4, and Theorem 8's instance for k = 2, δ = 1/2 and ℓ = 3. *)
Theorem known_answers :
  let I := Instance (Graph 3 [:: (0, 1); (1, 2); (0, 2)]%N) (nth 0 [:: 2; 3; 2])%Q (nth 0 [:: 1; 1; 2])%Q in
  let J := Instance (fans 2 3) (nth 3 [:: 1 # 2])%Q (nth 0 [:: 1 # 2; 5; 1; 5; 1; 5; 1])%Q in
  let answers K := [:: OPT K; eta K; epsilon K; mean (ftp first_choice) K; mean (gftp first_choice) K] in
  answers I = [:: 2; 3; 3 # 2; 3; 8 # 3]%Q /\ answers J = [:: 7 # 2; 8; 16 # 7; 31 # 2; 19 # 2]%Q.
Proof. by vm_compute. Qed.

(** What is run at the rationals is what the theorems speak of at the reals. *)
Theorem rationals_agree (I : instance Q) (ties : tie_break R) :
  let J := real_instance I in
  let agree rational real :=
    (forall order, accepted rational I order = accepted real J order) /\ Q2R (mean rational I) = mean real J in
  [/\ Q2R (OPT I) = OPT J, Q2R (eta I) = eta J & Q2R (eta2 I) = eta2 J] /\
  [/\ agree (ftp (rational_ties ties)) (ftp ties), agree (gftp (rational_ties ties)) (gftp ties)
    & agree (reject_cautious (rational_ties ties)) (reject_cautious ties)].
Proof.
move=> J agree; have agrees rational real : same_decisions rational real -> agree rational real.
  by move=> same; split; [apply: same | apply: real_mean same].
split; first by split; [apply: real_OPT | apply: real_eta | apply: real_eta2].
by split; apply: agrees; [apply: real_ftp | apply: real_gftp | apply: real_reject_cautious].
Qed.
