(** Theorem 5. FtP pays for its first tree, in which every guess is wrong. *)

From Wmst Require Import Prelude Ftp Book.

(** The closed forms of Theorem 5's proof, for an algorithm that pays [paid]. *)
Definition book_values (I : instance R) (k : R) (l : nat) (paid : R) :=
  [/\ valid I, OPT I = INR l + 1, eta I = (INR l + 1) * k, epsilon I = k
    & paid = INR l * (2 * k + 1) + 1 /\ paid / OPT I = 1 + (2 - 2 / (INR l + 1)) * epsilon I].

Lemma theorem5_range k l : 0 < k -> (0 < l)%N -> book_range k 1 l.
Proof. by split=> //; lra. Qed.

Lemma first_tree_values ties k l :
  lawful ties -> 0 < k -> (0 < l)%N -> let I := book ties k 1 l in
  book_values I k l (cost (actual I) (first_tree ties I (predicted I))).
Proof.
move=> law k_gt0 /(theorem5_range k_gt0) range I; have l_ge0 := pos_INR l.
rewrite /book_values /epsilon book_first_cost ?book_opt ?book_eta //=.
by split=> //; [apply: book_valid | field; lra | split=> //; field; lra].
Qed.

Lemma ftp_on_book ties k l order :
  lawful ties -> 0 < k -> (0 < l)%N -> let I := book ties k 1 l in
  arrival_order I order -> book_values I k l (ALG (ftp ties) I order).
Proof. by move=> law k_gt0 l_gt0 I /(@ftp_cost _ I law (book_connected l)) ->; apply: first_tree_values. Qed.
