(** Corollary 2, Theorem 7, and GFtP's random order ratio. Books reach each ε exactly, and outgrow any constant. *)

From Wmst Require Import Prelude Ftp FtpUpperBound GftpUpperBound GftpRandomOrderTight.
From Wmst Require Import Adversaries Epsilon Book FtpRandomOrder GftpLowerBound GftpRandomOrderLower.

Lemma least_is_infimum (P : R -> Prop) x : P x -> (forall c, P c -> x <= c) -> infimum P x.
Proof. by move=> attained least; split=> // y; apply. Qed.

Lemma bound_in_epsilon I paid slope :
  valid I -> paid <= OPT I + slope * eta I -> paid <= (1 + slope * epsilon I) * OPT I - 0.
Proof. by move/eta_by_epsilon => ->; lra. Qed.

Section Ratios.
Variables (ties : tie_break R) (eps : R).
Hypotheses (law : lawful ties) (eps_ge0 : 0 <= eps).

Lemma books_force_ratio slope c b :
  0 <= slope ->
  (forall k l, book_range k (/ 2) l -> epsilon (book ties k (/ 2) l) = eps ->
     INR l + / 2 + slope * INR l * k <= c * OPT (book ties k (/ 2) l) - b) ->
  1 + slope * eps <= c.
Proof.
move=> slope_ge0 bounded; apply: Rnot_lt_le => /Rlt_Rminus gap.
have [l /ltnW l_gt0 many] := large_multiple (slope * eps - b) gap; have l_ge0 := pos_INR l.
pose k := eps * (INR l + / 2) / (INR l + 1); have kE : (INR l + 1) * k = eps * (INR l + / 2) by rewrite /k; field; lra.
have k_range : 0 <= k <= eps by nra.
have range : book_range k (/ 2) l by split=> //; lra.
have /(bounded _ _ range) : epsilon (book ties k (/ 2) l) = eps.
  by rewrite /epsilon book_eta ?book_opt //= kE; field; lra.
by rewrite book_opt //; have := f_equal (Rmult slope) kE; nra.
Qed.

Lemma ftp_competitive_ratio : competitive_ratio (ftp ties) eps (1 + 2 * eps).
Proof.
apply: least_is_infimum => [|c [b bounded]].
  by exists 0 => I order validI _ <- all_arrive; apply: bound_in_epsilon (ftp_le_opt_2eta law validI.1 all_arrive).
apply: (@books_force_ratio 2 c b) => [|k l range epsE]; first lra.
have validI := book_valid ties range; have := bounded _ _ validI (book_simple l) epsE (perm_refl _).
by rewrite (ftp_cost law validI.1 (perm_refl _)) book_first_cost //; lra.
Qed.

Lemma gftp_competitive_ratio : competitive_ratio (gftp ties) eps (1 + 2 * eps).
Proof.
apply: least_is_infimum => [|c [b bounded]].
  by exists 0 => I order validI _ <- all_arrive; apply: bound_in_epsilon (gftp_le_opt_2eta law validI.1 all_arrive).
apply: (@books_force_ratio 2 c b) => [|k l range epsE]; first lra.
have validI := book_valid ties range; have [later all_arrive] := tree_can_come_first (book_first_tree k (/ 2) l law).
have := bounded _ _ validI (book_simple l) epsE all_arrive.
by rewrite gftp_cost_first_tree_first ?book_first_cost //; lra.
Qed.

Lemma ftp_random_order_ratio : random_order_ratio (ftp ties) eps (1 + 2 * eps).
Proof.
apply: least_is_infimum => [|c [b bounded]].
  exists 0 => I validI _ <-; apply: bound_in_epsilon => //; have [connG _] := validI.
  by rewrite ftp_mean // -(ftp_cost law connG (perm_refl _)); apply: ftp_le_opt_2eta (perm_refl _).
apply: (@books_force_ratio 2 c b) => [|k l range epsE]; first lra.
have validI := book_valid ties range; have := bounded _ validI (book_simple l) epsE.
by rewrite (ftp_mean law validI.1) book_first_cost //; lra.
Qed.

Lemma gftp_random_order_ratio : random_order_ratio (gftp ties) eps (1 + eps).
Proof.
rewrite -[eps in 1 + eps]Rmult_1_l; apply: least_is_infimum => [|c [b bounded]].
  by exists 0 => I validI _ <-; apply: bound_in_epsilon => //; have := gftp_mean_le_opt_eta law validI.1; lra.
apply: (@books_force_ratio 1 c b) => [|k l range epsE]; first lra.
by have := bounded _ (book_valid ties range) (book_simple l) epsE; rewrite gftp_mean_on_book ?book_opt //; lra.
Qed.
End Ratios.
