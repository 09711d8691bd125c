(** * The terms of "Online Minimum Spanning Trees with Weight Predictions"

    With Theorems.v, this file is all that a referee has to read. Whatever computes a number or a tree is written once,
    for any arithmetic. The theorems take it at the real numbers, and the comparison with the TypeScript runs it at the
    rationals, which SanityChecks.v shows to give the same results.

    A set of edges is a list: [e :: F] adds an edge, and [[seq e <- F | P e]] keeps those that satisfy P. [~~] is "not",
    [perm_eq] says that two lists differ only in their order, and [iota 0 n] lists the numbers below n. *)

From Coq Require Import QArith_base Qreduction Rdefinitions RIneq.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
Local Open Scope nat_scope.

Class arithmetic (N : Type) :=
  { of_nat : nat -> N; add : N -> N -> N; sub : N -> N -> N; div : N -> N -> N; at_most : N -> N -> bool }.

#[global] Instance reals : arithmetic R :=
  {| of_nat := INR; add := Rplus; sub := Rminus; div := Rdiv; at_most x y := Rle_dec x y |}.

#[global] Instance rationals : arithmetic Q :=
  {| of_nat n := inject_Z (Z.of_nat n); add := Qplus'; sub := Qminus'; div x y := Qred (Qdiv x y);
     at_most := Qle_bool |}.

(** ** Graphs (§2.3) *)

Notation vertex := nat (only parsing).
Notation edge := nat (only parsing).

(** Vertices are numbered from 0, and edges by their place in the list. Parallel edges and loops are allowed. *)
Record graph := Graph { vertex_count : nat; edge_list : seq (vertex * vertex) }.

Definition without (F : seq edge) (e : edge) := [seq f <- F | f != e].

Section Graphs.
Variable G : graph.

Definition vertices : seq vertex := iota 0 (vertex_count G).
Definition edges : seq edge := iota 0 (size (edge_list G)).
Definition ends (e : edge) := nth (0, 0) (edge_list G) e.

(** No loops and no parallel edges, as in the paper. *)
Definition simple := uniq (edge_list G ++ [seq (uv.2, uv.1) | uv <- edge_list G]).

(** Names each vertex's component under the edges F. An edge merges the components of its ends. *)
Fixpoint component (F : seq edge) : vertex -> vertex :=
  if F is e :: rest then
    let name := component rest in
    let old := name (ends e).1 in
    let new := name (ends e).2 in
    fun v => let own := name v in if own == old then new else own
  else id.

(** F holds a walk from u to v: see [joins_by_a_walk] in SanityChecks.v. *)
Definition joins (F : seq edge) (u v : vertex) := let name := component F in name u == name v.
Definition spans (F : seq edge) (e : edge) := joins F (ends e).1 (ends e).2.
Definition connects (F : seq edge) := all (joins F 0) vertices.

Definition connected :=
  all (fun e => ((ends e).1 \in vertices) && ((ends e).2 \in vertices)) edges && connects edges.

Definition spanning_tree (T : seq edge) :=
  [&& uniq T, all (fun e => e \in edges) T, size T == vertex_count G - 1 & connects T].

(** The edges of the tree T on the cycle that e introduces: those that T needs to join the ends of e. *)
Definition tree_path (T : seq edge) (e : edge) := [seq f <- T | ~~ spans (without T f) e].

Definition arrival_order (order : seq edge) := perm_eq order edges.
End Graphs.

Section Computable.
Context {N : Type} `{arithmetic N}.
Local Infix "<=" := at_most.
Local Notation "x < y" := (~~ at_most y x).
Local Notation weights := (edge -> N).

Definition sum_of (xs : seq N) := foldr add (of_nat 0) xs.
Definition average (xs : seq N) := div (sum_of xs) (of_nat (size xs)).
Definition larger (x y : N) := if x <= y then y else x.
Definition smaller (x y : N) := if x <= y then x else y.

(** ** Instances and OPT (§2.3) *)

Record instance := Instance { graph_of :> graph; predicted : weights; actual : weights }.

Definition cost (w : weights) (F : seq edge) := sum_of [seq w e | e <- F].

(** Kruskal's algorithm. No spanning tree costs less: see [opt_minimal] among the theorems. *)
Definition kruskal (G : graph) (w : weights) :=
  foldl (fun F e => if spans G F e then F else e :: F) [::] (sort (fun e f => w e <= w f) (edges G)).

Definition opt (G : graph) (w : weights) := cost w (kruskal G w).
Definition OPT (I : instance) := opt I (actual I).

(** ** Error measures (§2.5) *)

Definition higher (I : instance) (e : edge) := larger (predicted I e) (actual I e).
Definition lower (I : instance) (e : edge) := smaller (predicted I e) (actual I e).

(** |ŵ(e) − w(e)| *)
Definition error (I : instance) (e : edge) := sub (higher I e) (lower I e).

Definition eta2 (I : instance) := sub (opt I (higher I)) (opt I (lower I)).

(** Definition 3: the sum of the n − 1 largest errors. *)
Definition eta (I : instance) :=
  sum_of (take (vertex_count I - 1) (sort (fun x y => y <= x) [seq error I e | e <- edges I])).

Definition epsilon (I : instance) := div (eta I) (OPT I).

(** Definition 1: true weights take the place of the predictions for the edges F. *)
Definition corrected (I : instance) (F : seq edge) :=
  Instance I (fun e => if e \in F then actual I e else predicted I e) (actual I).

(** ** Online algorithms (§2.1 to §2.3) *)

(** A deterministic algorithm knows the graph and the predictions, and may remember anything. It learns a true weight
    only as the edge arrives, and then answers for good whether it accepts the edge. *)
Record algorithm := Algorithm {
  memory : Type;
  begin : graph -> weights -> memory;
  arrive : graph -> weights -> memory -> edge -> N -> bool * memory }.

Definition step (alg : algorithm) (I : instance) (now : memory alg * seq edge) (e : edge) :=
  let: (accepts, next) := arrive alg I (predicted I) now.1 e (actual I e) in
  (next, if accepts then e :: now.2 else now.2).

Definition run alg (I : instance) (arrivals : seq edge) :=
  foldl (step alg I) (begin alg I (predicted I), [::]) arrivals.

Definition memory_after alg I arrivals := (run alg I arrivals).1.
Definition accepted alg I arrivals := (run alg I arrivals).2.
Definition ALG alg I order := cost (actual I) (accepted alg I order).

(** E[ALG], the plain average over all orders. *)
Definition mean alg (I : instance) := average [seq ALG alg I order | order <- permutations (edges I)].

(** ** FtP and GFtP (§3.1) *)

(** What the paper leaves open: which minimum tree to start from, and which of several tied edges to take. A tie-break
    sees the graph, the predictions and the arrivals so far with their weights, latest first, but not the future. *)
Record tie_break := TieBreak {
  first_tree : graph -> weights -> seq edge;
  break_tie : graph -> weights -> seq (edge * N) -> seq edge -> edge }.

Definition heaviest (w : weights) (F : seq edge) := [seq e <- F | all (fun f => w f <= w e) F].
Definition lightest (w : weights) (F : seq edge) := [seq e <- F | all (fun f => w e <= w f) F].

(** Algorithm 1. *)
Definition ftp (ties : tie_break) := {| begin := first_tree ties; arrive _ _ T e _ := (e \in T, T) |}.

(** The paper's T and U, and the arrivals so far. *)
Record state := State { tree : seq edge; unseen : seq edge; past : seq (edge * N) }.

Definition first_state ties (G : graph) (p : weights) := State (first_tree ties G p) (edges G) [::].

(** Algorithm 2, as edge e arrives with the true weight x. The predictions are p. *)
Definition gftp_arrive ties (G : graph) (p : weights) (s : state) (e : edge) (x : N) :=
  let T := tree s in
  let U := without (unseen s) e in
  let history := (e, x) :: past s in
  if e \in T then (true, State T U history) else
  let C' := [seq f <- tree_path G T e | f \in U] in
  let e_max := break_tie ties G p history (heaviest p C') in
  if (C' != [::]) && (x <= p e_max) then (true, State (e :: without T e_max) U history)
  else (false, State T U history).

Definition gftp ties := {| begin := first_state ties; arrive := gftp_arrive ties |}.

(** Not in the paper. It rejects an edge e of T for the unseen edge f with the lowest prediction that reconnects T − e,
    if ŵ(f) < w(e) and no rejected edge that reconnects T − e is predicted below f. Otherwise it acts as GFtP. *)
Definition cautious_arrive ties (G : graph) (p : weights) (s : state) (e : edge) (x : N) :=
  if e \notin tree s then gftp_arrive ties G p s e x else
  let history := (e, x) :: past s in
  let rivals := [seq f <- edges G | (f \notin tree s) && ~~ spans G (without (tree s) e) f] in
  let waiting := [seq f <- rivals | f \in unseen s] in
  let rejected := [seq f <- rivals | f \notin unseen s] in
  let f := break_tie ties G p history (lightest p waiting) in
  if [&& waiting != [::], p f < x & ~~ has (fun g => p g < p f) rejected]
  then (false, State (f :: without (tree s) e) (without (unseen s) e) history)
  else gftp_arrive ties G p s e x.

Definition reject_cautious ties := {| begin := first_state ties; arrive := cautious_arrive ties |}.

(** One tie-break among many: Kruskal's tree, and the first of the tied edges. *)
Definition first_choice := {| first_tree := kruskal; break_tie _ _ _ tied := head 0 tied |}.
End Computable.

Arguments instance : clear implicits.
Arguments algorithm : clear implicits.
Arguments tie_break : clear implicits.
Arguments state : clear implicits.

(** ** What the theorems assume *)

Local Open Scope R_scope.

(** A WMST-instance: a connected graph with positive real weights. *)
Definition valid (I : instance R) :=
  connected I /\ forall e, e \in edges I -> 0 < predicted I e /\ 0 < actual I e.

Definition minimum_tree (G : graph) (w : edge -> R) (T : seq edge) :=
  spanning_tree G T /\ forall T', spanning_tree G T' -> cost w T <= cost w T'.

(** A tie-break takes one of the options that it has. *)
Definition lawful (ties : tie_break R) :=
  (forall G p, connected G -> minimum_tree G p (first_tree ties G p)) /\
  (forall G p history tied, tied != [::] -> break_tie ties G p history tied \in tied).

(** An algorithm solves the problem if it always ends with a spanning tree. *)
Definition correct (alg : algorithm R) :=
  forall I order, valid I -> arrival_order I order -> spanning_tree I (accepted alg I order).

(** ** The ratios, as functions of ε, on the paper's simple graphs (§2, §2.1) *)

Definition infimum (P : R -> Prop) (x : R) :=
  (forall c, P c -> x <= c) /\ forall y, (forall c, P c -> y <= c) -> y <= x.

Definition competitive (alg : algorithm R) (eps c : R) :=
  exists b, forall I order,
    valid I -> simple I -> epsilon I = eps -> arrival_order I order -> ALG alg I order <= c * OPT I - b.

Definition competitive_in_random_order (alg : algorithm R) (eps c : R) :=
  exists b, forall I, valid I -> simple I -> epsilon I = eps -> mean alg I <= c * OPT I - b.

Definition competitive_ratio alg eps := infimum (competitive alg eps).
Definition random_order_ratio alg eps := infimum (competitive_in_random_order alg eps).
Definition smooth alg (f : R -> R) := forall eps, 0 <= eps -> exists2 c, competitive_ratio alg eps c & c <= f eps.

(** ** The instances of the lower bounds *)

(** A path on b vertices, whose edges come first, and l more vertices, each with a fan of edges to the whole path. *)
Definition fans (b l : nat) :=
  Graph (b + l) ([seq (i, i.+1) | i <- iota 0 (b - 1)] ++ [seq (b + j, i)%N | j <- iota 0 l, i <- iota 0 b]).

(** G_{k,δ,ℓ} of Theorem 8, which for δ = 1 is G_{k,ℓ} of Theorem 5. Edge 0 is (u,v). *)
Definition book ties (k delta : R) (l : nat) :=
  let p e := if e is 0%N then delta else k + 1 in
  let w e := if e is 0%N then delta else if e \in first_tree ties (fans 2 l) p then 2 * k + 1 else 1 in
  Instance (fans 2 l) p w.

(** The adversaries of Theorems 1 and 6 reveal the edges by number. A weight depends on the accepted edges A only
    through earlier edges. In a play, A is what the algorithm accepts on the instance that A gives. *)
Definition triangle (k K : R) (A : seq edge) :=
  Instance (fans 2 1) (fun=> 1) (fun e => match e with 0%N => k | 1%N => if 0%N \in A then 1 else K | _ => 1 end).

Definition fan_adversary (k l : nat) (A : seq edge) :=
  let G := fans (2 * k) l in
  let weigh (on_fan : edge -> vertex -> nat) e := if (e < 2 * k - 1)%N then 1 else INR (on_fan e (ends G e).2) in
  Instance G (weigh (fun _ i => k + i)%N) (weigh (fun e i => if (0 < i) && (e - 1 \in A) then i else 2 * k + i)%N).

(** f(n) of Lemma 4. *)
Definition mean_blame (n : nat) := average [seq 1 + (INR n - 1) / (2 * INR n - 2 - INR i) | i <- iota 0 (n - 1)].
