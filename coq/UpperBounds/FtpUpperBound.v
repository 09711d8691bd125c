(** Theorem 3, by the three links of inequality (2). *)

From Wmst Require Import Prelude MinimumTrees Eta Ftp.

Section FtpUpperBound.
Variables (ties : tie_break R) (I : instance R) (order : seq edge).
Hypotheses (law : lawful ties) (connG : connected I) (all_arrive : arrival_order I order).
Local Notation T_ftp := (accepted (ftp ties) I order).

Lemma ftp_links T_opt :
  minimum_tree I (actual I) T_opt ->
  [/\ cost (actual I) T_ftp - eta I <= cost (predicted I) T_ftp,
      cost (predicted I) T_ftp <= cost (predicted I) T_opt
    & cost (predicted I) T_opt <= cost (actual I) T_opt + eta I].
Proof.
move=> [optimal_tree _]; have [first least] := first_tree_minimum law connG.
rewrite -!(cost_perm _ (ftp_accepts_first_tree law connG all_arrive)).
by split; [have := actual_le_predicted first; lra | apply: least | apply: predicted_le_actual].
Qed.

Lemma ftp_le_opt_2eta : ALG (ftp ties) I order <= OPT I + 2 * eta I.
Proof. by have [] := ftp_links (kruskal_minimum _ connG); rewrite /ALG /OPT /opt; lra. Qed.
End FtpUpperBound.
