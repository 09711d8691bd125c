(** With perfect predictions, OPT + 2η leaves no room: no spanning tree costs less than OPT. *)

From Wmst Require Import Prelude MinimumTrees Ftp Gftp FtpUpperBound GftpUpperBound.

Lemma consistent_if_bounded alg I order :
  correct alg -> valid I -> arrival_order I order -> ALG alg I order <= OPT I + 2 * eta I ->
  eta I = 0 -> ALG alg I order = OPT I.
Proof.
move=> solves validI /(solves _ _ validI) /(opt_le (actual I) validI.1).
by rewrite /ALG /OPT; lra.
Qed.

Lemma both_consistent ties I order :
  lawful ties -> valid I -> arrival_order I order -> eta I = 0 ->
  ALG (ftp ties) I order = OPT I /\ ALG (gftp ties) I order = OPT I.
Proof.
move=> law validI all_arrive perfect; have [connG _] := validI; split; apply: consistent_if_bounded => //.
- exact: ftp_correct.
- exact: ftp_le_opt_2eta.
- exact: gftp_correct.
- exact: gftp_le_opt_2eta.
Qed.
