(** The average over all orders, taken one arrival at a time. *)

From Wmst Require Import Prelude.

Definition over_orders (f : seq edge -> R) (U : seq edge) := average (map f (permutations U)).

Lemma over_orders_nil f : over_orders f [::] = f [::].
Proof. by rewrite /over_orders /average /=; change (INR 0) with 0; change (INR 1) with 1; lra. Qed.

Lemma sum_allpairs (f : seq edge -> R) (rests : edge -> seq (seq edge)) (U : seq edge) :
  sum_of (map f [seq e :: rest | e <- U, rest <- rests e]) =
  cost (fun e => sum_of [seq f (e :: rest) | rest <- rests e]) U.
Proof. by elim: U => //= e U IH; rewrite map_cat sum_cat IH -map_comp. Qed.

(** Each edge is as likely as any other to come first. *)
Lemma over_orders_first f U :
  uniq U -> U != [::] ->
  INR (size U) * over_orders f U = cost (fun e => over_orders (fun rest => f (e :: rest)) (without U e)) U.
Proof.
rewrite -size_eq0 -lt0n => uniqU nonempty; set rest_count := INR (size U).-1`!.
have positive n : (0 < n)%N -> INR n <> 0 by move=> /ltP /lt_0_INR; lra.
rewrite /over_orders /average size_map size_permutations // (sum_perm f (permutationsE nonempty)) undup_id //.
rewrite sum_allpairs; set sums := fun e => sum_of _.
rewrite [RHS](cost_eq (w := fun e => / rest_count * sums e)) => [|e eU]; last first.
  by rewrite size_map /without -rem_filter // size_permutations ?rem_uniq // size_rem //; apply: Rmult_comm.
rewrite cost_scale -[in (size U)`!](prednK nonempty) factS prednK // /= -multE mult_INR -/rest_count.
by field; split; apply: positive; rewrite ?fact_gt0.
Qed.
