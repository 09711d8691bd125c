(** Theorem 9, from the tight bound. *)

From Coq Require Import Rpower.
From Wmst Require Import Prelude Eta GftpRandomOrderTight.

Lemma gftp_mean_le_with_slack ties (I : instance R) c :
  0 <= c -> lawful ties -> connected I -> mean (gftp ties) I <= OPT I + (1 + c) * eta I.
Proof.
move=> c_ge0 law /(gftp_mean_le_opt_eta law).
by have := Rmult_le_pos _ _ c_ge0 (eta_ge0 I); lra.
Qed.

Lemma gftp_mean_le_ln2 ties (I : instance R) :
  lawful ties -> connected I ->
  mean (gftp ties) I <= OPT I + (1 + ln 2) * eta I /\ mean (gftp ties) I <= OPT I + (1 + 69 / 100) * eta I.
Proof. by have half := ln_lt_2; split; apply: gftp_mean_le_with_slack => //; lra. Qed.
