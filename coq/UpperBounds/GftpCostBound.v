(** Lemma 1. Price an unseen edge at its prediction, and a seen one at the lesser of its two weights. Then no arrival
    raises the price of T, and at the end each edge costs at most its price plus its error. *)

From Wmst Require Import Prelude Trees Eta States Gftp.

Section GftpCostBound.
Variables (ties : tie_break R) (I : instance R).
Hypotheses (law : lawful ties) (connG : connected I).
Local Notation p := (predicted I).
Local Notation w := (actual I).

Let price (U : seq edge) e := if e \in U then p e else Rmin (p e) (w e).
Let tree_price (s : state R) := cost (price (unseen s)) (tree s).

Lemma price_falls U e T : cost (price (without U e)) T <= cost (price U) T.
Proof. by apply: cost_le => f _; rewrite /price mem_without; case: eqP; case: (f \in U); piecewise_lra. Qed.

Lemma tree_price_falls s A e :
  coherent I s A -> e \in unseen s -> tree_price (gftp_arrive ties I p s e (w e)).2 <= tree_price s.
Proof.
move=> sound eU; rewrite /tree_price; case: (gftpP I law) => [_|x outside on_path xU light _|_ _] /=;
  try exact: price_falls.
have differ := memPn outside _ (tree_path_sub on_path).
have := price_falls (unseen s) e (tree s); rewrite (swap_cost (state_tree sound) on_path).
by rewrite [price _ e]/price [price _ x]/price !mem_without eqxx differ xU /=; piecewise_lra.
Qed.

Lemma gftp_le_predicted_eta order :
  arrival_order I order -> ALG (gftp ties) I order <= cost p (first_tree ties I p) + eta I.
Proof.
move=> all_arrive; set promise := cost p _; pose P s (_ : seq edge) := tree_price s <= promise.
have [|||sound] := gftp_induction law connG (P := P) _ _ (arrivals := order) (later := [::]); rewrite ?cats0 //.
- by apply: cost_le => e _; rewrite /price; case: ifP; piecewise_lra.
- by move=> s A e sound + eU; apply/Rle_trans/(tree_price_falls sound).
- have none := unseen_at_end ties (gftp_sees ties I) all_arrive.
  rewrite /P /tree_price none /ALG -(cost_perm w (finished_tree sound none)) => promised.
  apply: Rle_trans (Rplus_le_compat_r _ _ _ promised); apply: tree_cost_within_eta (state_tree sound) _ => e.
  by rewrite /price /=; piecewise_lra.
Qed.
End GftpCostBound.
