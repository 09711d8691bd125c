(** Lemma 5. It holds as the edge is rejected, and no swap makes a cycle heavier. *)

From Wmst Require Import Prelude States Gftp.

Section RejectionPersists.
Variables (ties : tie_break R) (I : instance R).
Hypotheses (law : lawful ties) (connG : connected I).
Local Notation answer s e := (gftp_arrive ties I (predicted I) s e (actual I e)).

Definition rejections_stand s (A : seq edge) :=
  forall f, f \in edges I -> f \notin unseen s -> f \notin A -> cycle_within I s (fun y => y < actual I f) f.

Lemma first_rejections_stand : rejections_stand (first_state ties I (predicted I)) [::].
Proof. by move=> f /= ->. Qed.

Lemma next_rejections_stand s A e :
  coherent I s A -> rejections_stand s A -> e \in unseen s ->
  rejections_stand (answer s e).2 (if (answer s e).1 then e :: A else A).
Proof.
move=> sound stand eU f fG; rewrite gftp_sees mem_without => seen rejected.
apply: (gftp_keeps_bound law connG _ sound eU fG); first by move=> x y; lra.
case: (eqVneq f e) seen rejected => [-> _|_ /= seen].
  by case: ifPn => [_|/(gftp_rejects law) //]; rewrite mem_head.
by case: ifP => _; rewrite ?inE ?negb_or; [case/andP => _|]; apply: stand.
Qed.

Lemma rejections_always_stand arrivals later f :
  arrival_order I (arrivals ++ later) -> f \in arrivals -> f \notin accepted (gftp ties) I arrivals ->
  cycle_within I (memory_after (gftp ties) I arrivals) (fun y => y < actual I f) f.
Proof.
move=> all_arrive arrived.
have [_] := gftp_induction law connG first_rejections_stand next_rejections_stand all_arrive; apply.
  by rewrite -(perm_mem all_arrive) mem_cat arrived.
by rewrite (unseen_after ties (gftp_sees ties I)) mem_filter arrived.
Qed.
End RejectionPersists.
