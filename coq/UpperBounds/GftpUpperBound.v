(** Theorem 4, from Lemma 1 and the Lipschitz property of η. *)

From Wmst Require Import Prelude MinimumTrees EtaLipschitz GftpCostBound.

Lemma gftp_le_opt_2eta ties (I : instance R) order :
  lawful ties -> connected I -> arrival_order I order -> ALG (gftp ties) I order <= OPT I + 2 * eta I.
Proof.
move=> law connG /(gftp_le_predicted_eta law connG); rewrite (minimum_cost connG (law.1 _ _ connG)).
by have := predicted_opt_le connG; lra.
Qed.
