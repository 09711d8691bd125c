(** * The theorems

    Each is named after its claim in spec/, and uses only the terms of Definitions.v. Each holds on every connected
    graph, for all positive real weights, in every order and under every tie-break. The proofs are model-written. *)

From Coq Require Import Rdefinitions Raxioms Rbasic_fun Rpower.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Wmst Require Import Definitions.
From Wmst Require Trees MinimumTrees Eta EtaMonotone EtaLipschitz Ftp Gftp RejectCautious.
From Wmst Require Consistency FtpUpperBound GftpCostBound GftpUpperBound RejectCautiousUpperBound.
From Wmst Require GftpCycleOrder GftpRejectionPersists GftpRandomOrderTight GftpRandomOrderUpper.
From Wmst Require Eta2Unbounded FtpLowerBound GftpLowerBound GeneralLowerBound GftpRandomOrderLower HarmonicBound.
From Wmst Require Ratios Optimality.
Local Open Scope R_scope.
Local Coercion INR : nat >-> R. (* Arithmetic is on the reals, unless it is marked %N. *)

(** ** OPT is the optimum, and a tie-break exists *)

Theorem opt_minimal G w : connected G -> minimum_tree G w (kruskal G w).
Proof. exact: MinimumTrees.kruskal_minimum. Qed.

Theorem tie_break_exists : lawful first_choice.
Proof. exact: MinimumTrees.first_choice_lawful. Qed.

(** ** Error measures (§2.5) *)

(** Theorem 1: the two branches of its proof, and its conclusion. *)
Theorem eta2_unbounded alg :
  correct alg ->
  (forall k K, 1 <= k < K -> exists A, let I := triangle k K A in
     [/\ valid I, accepted alg I (edges I) = A
       & (ALG alg I (edges I), OPT I, eta2 I) = if 0%N \in A then (k + 1, 2, 0) else (K + 1, k + 1, k - 1)]) /\
  forall f, exists2 I, valid I /\ simple I & ALG alg I (edges I) / OPT I > f (eta2 I).
Proof. by split=> *; [apply: Eta2Unbounded.triangle_play | apply: Eta2Unbounded.no_function_of_eta2]. Qed.

(** Theorem 2. *)
Theorem eta_monotone (I : instance R) F : eta (corrected I F) <= eta I.
Proof. exact: EtaMonotone.eta_corrected_le. Qed.

Theorem eta_lipschitz I : valid I -> Rabs (opt I (predicted I) - opt I (actual I)) <= eta I.
Proof. by case=> /EtaLipschitz.opt_distance_le_eta. Qed.

(** ** Upper bounds (§3.1) *)

(** Algorithms 1 and 2 end with a spanning tree. *)
Theorem valid_tree ties : lawful ties -> correct (ftp ties) /\ correct (gftp ties).
Proof. by split; [apply: Ftp.ftp_correct | apply: Gftp.gftp_correct]. Qed.

Theorem consistency ties I order :
  lawful ties -> valid I -> arrival_order I order -> eta I = 0 ->
  ALG (ftp ties) I order = OPT I /\ ALG (gftp ties) I order = OPT I.
Proof. exact: Consistency.both_consistent. Qed.

(** Theorem 3, and inequality (2), which proves it. *)
Theorem ftp_upper_bound ties I order :
  lawful ties -> valid I -> arrival_order I order ->
  ALG (ftp ties) I order <= OPT I + 2 * eta I /\
  forall T_opt, minimum_tree I (actual I) T_opt ->
    let T_ftp := accepted (ftp ties) I order in
    [/\ cost (actual I) T_ftp - eta I <= cost (predicted I) T_ftp,
        cost (predicted I) T_ftp <= cost (predicted I) T_opt
      & cost (predicted I) T_opt <= cost (actual I) T_opt + eta I].
Proof. by move=> ? [? _]; split; [apply: FtpUpperBound.ftp_le_opt_2eta | apply: FtpUpperBound.ftp_links]. Qed.

(** Lemma 1. *)
Theorem gftp_cost_bound ties I order :
  lawful ties -> valid I -> arrival_order I order ->
  ALG (gftp ties) I order <= cost (predicted I) (first_tree ties I (predicted I)) + eta I.
Proof. by move=> ? [? _]; apply: GftpCostBound.gftp_le_predicted_eta. Qed.

(** Theorem 4. *)
Theorem gftp_upper_bound ties I order :
  lawful ties -> valid I -> arrival_order I order -> ALG (gftp ties) I order <= OPT I + 2 * eta I.
Proof. by move=> ? [? _]; apply: GftpUpperBound.gftp_le_opt_2eta. Qed.

(** ** Lower bounds (§3.2) *)

Definition values_of_theorem_5 (I : instance R) (k : R) (l : nat) (paid : R) :=
  [/\ valid I, OPT I = l + 1, eta I = (l + 1) * k, epsilon I = k
    & paid = l * (2 * k + 1) + 1 /\ paid / OPT I = 1 + (2 - 2 / (l + 1)) * epsilon I].

(** Theorem 5. *)
Theorem ftp_lower_bound ties k (l : nat) order :
  lawful ties -> 0 < k -> (0 < l)%N -> let I := book ties k 1 l in
  arrival_order I order -> values_of_theorem_5 I k l (ALG (ftp ties) I order).
Proof. exact: FtpLowerBound.ftp_on_book. Qed.

(** Corollary 1. *)
Theorem gftp_lower_bound ties k (l : nat) first later :
  lawful ties -> 0 < k -> (0 < l)%N -> let I := book ties k 1 l in
  perm_eq first (first_tree ties I (predicted I)) -> arrival_order I (first ++ later) ->
  values_of_theorem_5 I k l (ALG (gftp ties) I (first ++ later)).
Proof. exact: GftpLowerBound.gftp_on_book. Qed.

(** Corollary 2. *)
Theorem competitive_ratios ties eps :
  lawful ties -> 0 <= eps ->
  competitive_ratio (ftp ties) eps (1 + 2 * eps) /\ competitive_ratio (gftp ties) eps (1 + 2 * eps).
Proof. by split; [apply: Ratios.ftp_competitive_ratio | apply: Ratios.gftp_competitive_ratio]. Qed.

(** Theorem 6: what Algorithm 3 forces, whether or not the algorithm accepts the path. *)
Theorem general_lower_bound alg (k l : nat) :
  correct alg -> (1 < k)%N -> (0 < l)%N -> exists A, let I := fan_adversary k l A in
  let loss := l * (2 * k - 1) in
  [/\ valid I /\ accepted alg I (edges I) = A,
      forall e, e \in edges I -> (2 * k - 1 <= e)%N -> error I e = k,
      eta I = (2 * k + l - 1) * k,
      loss = (2 - (l + 4 * k * k - 2 * k) / (2 * k * k + k * l - k)) * eta I
    & loss <= ALG alg I (edges I) - OPT I /\ ({subset iota 0 (2 * k - 1) <= A} -> ALG alg I (edges I) - OPT I = loss)].
Proof. exact: GeneralLowerBound.fan_play. Qed.

(** Theorem 6: its conclusion. *)
Theorem general_lower_bound_ratio alg r :
  correct alg -> r < 2 -> exists k l A, let I := fan_adversary k l A in
  [/\ valid I, accepted alg I (edges I) = A & ALG alg I (edges I) > OPT I + r * eta I].
Proof. exact: GeneralLowerBound.no_algorithm_beats_2eta. Qed.

(** So the 2 of 1 + 2ε is optimal, even if the additive constant depends on ε. *)
Theorem competitive_ratio_optimal alg r : correct alg -> r < 2 -> ~ smooth alg (fun eps => 1 + r * eps).
Proof. exact: Optimality.no_smoother_algorithm. Qed.

(** ** Random order (§4) *)

(** Theorem 7: its reason, and its conclusion. *)
Theorem ftp_random_order ties :
  lawful ties ->
  (forall I order, valid I -> arrival_order I order ->
     ALG (ftp ties) I order = cost (actual I) (first_tree ties I (predicted I))) /\
  forall eps, 0 <= eps -> random_order_ratio (ftp ties) eps (1 + 2 * eps).
Proof. by split=> [I order [? _]|eps]; [apply: Ftp.ftp_cost | apply: Ratios.ftp_random_order_ratio]. Qed.

(** Theorem 8. *)
Theorem gftp_random_order_lower ties k delta (l : nat) :
  lawful ties -> 0 < k -> 0 < delta < 1 -> (0 < l)%N -> let I := book ties k delta l in
  [/\ valid I, OPT I = l + delta, eta I = (l + 1) * k & mean (gftp ties) I = OPT I + l * k].
Proof. exact: GftpRandomOrderLower.theorem8_values. Qed.

(** Lemma 2. *)
Theorem bijection_lemma G T1 T2 e1 :
  connected G -> spanning_tree G T1 -> spanning_tree G T2 -> e1 \in T1 -> e1 \notin T2 ->
  exists e2, [/\ e2 \in T2, e2 \notin T1, e1 \in tree_path G T1 e2 & e2 \in tree_path G T2 e1].
Proof. by move/Trees.symmetric_exchange; apply. Qed.

(** Lemma 3. At any point of any order, for any edge e', seen or not. *)
Theorem gftp_cycle_order ties I arrivals later e e' :
  lawful ties -> valid I -> arrival_order I (arrivals ++ later) ->
  let now := memory_after (gftp ties) I arrivals in
  e' \in edges I -> e \in tree_path I (tree now) e' -> e \in unseen now -> predicted I e <= predicted I e'.
Proof. by move=> law [connG _] /(GftpCycleOrder.cycle_order_always law connG) ordered now /ordered; apply. Qed.

(** Lemma 4. *)
Theorem harmonic_bound (n : nat) :
  (2 <= n)%N ->
  mean_blame n.+1 - mean_blame n = 1 / (2 * n * (2 * n - 1)) /\ 1 + ln 2 - 1 / (2 * n) < mean_blame n < 1 + ln 2.
Proof. exact: HarmonicBound.mean_blame_rises_to_ln2. Qed.

(** Lemma 5. At any point after e' was rejected. *)
Theorem gftp_rejection_persists ties I arrivals later e e' :
  lawful ties -> valid I -> arrival_order I (arrivals ++ later) ->
  e' \in arrivals -> e' \notin accepted (gftp ties) I arrivals ->
  let now := memory_after (gftp ties) I arrivals in
  e \in tree_path I (tree now) e' -> e \in unseen now -> predicted I e < actual I e'.
Proof. by move=> law [connG _] /(GftpRejectionPersists.rejections_always_stand law connG) stand *; apply: stand. Qed.

(** Theorem 9. It holds even with 69/100 in place of ln 2. *)
Theorem gftp_random_order_upper ties I :
  lawful ties -> valid I ->
  mean (gftp ties) I <= OPT I + (1 + ln 2) * eta I /\ mean (gftp ties) I <= OPT I + (1 + 69 / 100) * eta I.
Proof. by move=> ? [? _]; apply: GftpRandomOrderUpper.gftp_mean_le_ln2. Qed.

(** ** The open problems (§5) *)

Theorem gftp_random_order_tight ties I : lawful ties -> valid I -> mean (gftp ties) I <= OPT I + eta I.
Proof. by move=> ? [? _]; apply: GftpRandomOrderTight.gftp_mean_le_opt_eta. Qed.

Theorem gftp_random_order_ratio ties eps : lawful ties -> 0 <= eps -> random_order_ratio (gftp ties) eps (1 + eps).
Proof. exact: Ratios.gftp_random_order_ratio. Qed.

Theorem reject_cautious_valid_tree ties : lawful ties -> correct (reject_cautious ties).
Proof. exact: RejectCautious.cautious_correct. Qed.

Theorem reject_cautious_upper_bound ties I order :
  lawful ties -> valid I -> arrival_order I order -> ALG (reject_cautious ties) I order <= OPT I + 2 * eta I.
Proof. by move=> ? [? _]; apply: RejectCautiousUpperBound.cautious_le_opt_2eta. Qed.
