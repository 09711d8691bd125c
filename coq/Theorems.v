(** * The theorems

    Each is named after its claim in spec/, and uses only the terms of Definitions.v. Each holds on every connected
    graph, for all positive real weights, in every order and under every tie-break. The proofs are model-written. *)

From Coq Require Import Rdefinitions Rbasic_fun Rpower.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Wmst Require Import Definitions.
From Wmst Require Walks Trees MinimumTrees Eta EtaMonotone EtaLipschitz Ftp Gftp RejectCautious.
From Wmst Require Consistency FtpUpperBound GftpCostBound GftpUpperBound RejectCautiousUpperBound.
From Wmst Require GftpCycleOrder GftpRejectionPersists GftpRandomOrderTight GftpRandomOrderUpper.
Local Open Scope R_scope.

(** ** The definitions mean what they say, and the hypotheses can be met *)

Theorem joins_by_a_walk G F u v : joins G F u v <-> walk G F u v.
Proof. exact: Walks.joins_walk. Qed.

Theorem tree_path_joins_the_ends G T e :
  connected G -> spanning_tree G T -> e \in edges G -> spans G (tree_path G T e) e.
Proof. by move/Trees.tree_path_spans; apply. Qed.

(** OPT is the cost of Kruskal's tree, and no spanning tree costs less. *)
Theorem opt_minimal G w : connected G -> minimum_tree G w (kruskal G w).
Proof. exact: MinimumTrees.kruskal_minimum. Qed.

Theorem tie_break_exists : lawful first_choice.
Proof. exact: MinimumTrees.first_choice_lawful. Qed.

(** ** Error measures (§2.5) *)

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

(** ** Random order (§4) *)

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

Theorem reject_cautious_valid_tree ties : lawful ties -> correct (reject_cautious ties).
Proof. exact: RejectCautious.cautious_correct. Qed.

Theorem reject_cautious_upper_bound ties I order :
  lawful ties -> valid I -> arrival_order I order -> ALG (reject_cautious ties) I order <= OPT I + 2 * eta I.
Proof. by move=> ? [? _]; apply: RejectCautiousUpperBound.cautious_le_opt_2eta. Qed.
