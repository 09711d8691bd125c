(** Lemma 3. It holds at first because the tree is minimum, and no swap makes a cycle heavier. *)

From Wmst Require Import Prelude MinimumTrees States Gftp.

Section CycleOrder.
Variables (ties : tie_break R) (I : instance R).
Hypotheses (law : lawful ties) (connG : connected I).
Local Notation p := (predicted I).

Definition cycle_order s := forall f, f \in edges I -> cycle_within I s (fun y => y <= p f) f.

Lemma first_cycle_order : cycle_order (first_state ties I p).
Proof. by move=> f fG t on_path _; apply: (minimum_cycle_optimal connG (law.1 I p connG)). Qed.

Lemma next_cycle_order s A e :
  coherent I s A -> cycle_order s -> e \in unseen s -> cycle_order (gftp_arrive ties I p s e (actual I e)).2.
Proof.
move=> sound ordered eU f fG; apply: (gftp_keeps_bound law connG _ sound eU fG (ordered f fG)).
by move=> x y; lra.
Qed.

Lemma cycle_order_always arrivals later :
  arrival_order I (arrivals ++ later) -> cycle_order (memory_after (gftp ties) I arrivals).
Proof. by case/(gftp_induction law connG (P := fun s _ => cycle_order s) first_cycle_order next_cycle_order). Qed.
End CycleOrder.
