(** Theorem 7. The order cannot help FtP. *)

From Wmst Require Import Prelude Spanning Ftp.

Lemma average_const (f : seq edge -> R) (U : seq edge) c :
  (forall order, perm_eq order U -> f order = c) -> average (map f (permutations U)) = c.
Proof.
move=> same; have -> : map f (permutations U) = [seq c | _ <- permutations U].
  by apply/eq_in_map => order; rewrite mem_permutations => /same.
rewrite /average sum_const size_map /=; field; apply: not_0_INR.
by have := mem_permutations U U; rewrite perm_refl; case: permutations.
Qed.

Lemma ftp_mean ties (I : instance R) :
  lawful ties -> connected I -> mean (ftp ties) I = cost (actual I) (first_tree ties I (predicted I)).
Proof. by move=> law connG; apply: average_const => order /ftp_cost; apply. Qed.
