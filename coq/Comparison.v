(** Runs the definitions at the rationals, for the comparison with the TypeScript in src/runner/coq/.

    Nothing here decides anything about trees or weights. It lists cases, calls Definitions.v, and writes the results as
    rows of machine integers, which Coq prints a hundred times faster than its other numbers. *)

From Coq Require Import ZArith QArith_base.
From Coq Require Uint63 PArray.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Wmst Require Import Definitions.
Local Open Scope nat_scope.

(** ** Rows *)

Notation word := Uint63.int.
Definition word_of (n : nat) := iter n Uint63.succ (Uint63.of_Z Z0).
Definition zero := Eval compute in word_of 0.
Definition one := Eval compute in word_of 1.

Definition row (words : seq word) :=
  let put (at_ : word * PArray.array word) x := (Uint63.succ at_.1, PArray.set at_.2 at_.1 x) in
  (foldl put (zero, PArray.make (word_of (size words)) zero) words).2.

(** A whole number is a row of its digits in base 2^63, lowest first. A fraction is two rows. *)
Definition digits (z : Z) :=
  row (mkseq (fun place => Uint63.of_Z (Z.shiftr z (63 * Z.of_nat place))) (Z.to_nat (Z.log2 z / 63)).+1).
Definition fractions (qs : seq Q) := flatten [seq [:: digits (Qnum q); digits (Zpos (Qden q))] | q <- qs].

(** A set of at most 63 edges is the sum of 2^e over them. *)
Definition set_code (F : seq edge) := foldr (fun e => Uint63.add (Uint63.lsl one (word_of e))) zero F.

(** ** Instances and tie-breaks *)

(** The weights are the predictions and then the true weights. *)
Definition instance_of (G : graph) (weights : seq Q) :=
  Instance G (nth 0%Q weights) (nth 0%Q (drop (size (edges G)) weights)).

Definition measures (I : instance Q) := fractions [:: OPT I; opt I (predicted I); eta I; eta2 I].

(** Starts from T, and takes the first of the favourites that is tied, if any is. *)
Definition preferring (T favourites : seq edge) : tie_break Q :=
  {| first_tree _ _ := T; break_tie _ _ _ tied := head (head 0 tied) [seq e <- favourites | e \in tied] |}.

(** ** Every order and every tie-break *)

Fixpoint subsets (F : seq edge) : seq (seq edge) :=
  if F is e :: rest then let others := subsets rest in others ++ map (cons e) others else [:: [::]].

Definition minimum_trees (I : instance Q) :=
  let least := opt I (predicted I) in
  [seq T <- subsets (edges I) | if spanning_tree I T then at_most (cost (predicted I) T) least else false].

Definition distinct {A : Type} (code : A -> word) (items : seq A) :=
  let keep item kept :=
    let own := code item in if has (fun other => Uint63.eqb own other.1) kept then kept else (own, item) :: kept in
  foldr keep [::] items.

Section Moves.
Variables (I : instance Q) (M : Type) (tree_of : M -> seq edge).
Variables (start : tie_break Q -> M * seq edge) (next : tie_break Q -> M * seq edge -> edge -> M * seq edge).

(** The unseen edges, the algorithm's memory, and the accepted edges. Two fit in a word, on up to 10 edges. *)
Let position := (seq edge * (M * seq edge))%type.
Let append (code : word) (F : seq edge) := Uint63.add (Uint63.lsl code (word_of 10)) (set_code F).
Let append_position (code : word) (at_ : position) := foldl append code [:: at_.1; tree_of at_.2.1; at_.2.2].

(** Ties are between unseen edges, and each is tried as the favourite. *)
Let after (from : position) :=
  let code := append_position (append_position zero from) in
  let arrival e favourite := (without from.1 e, next (preferring [::] [:: favourite]) from.2 e) in
  flatten [seq distinct code (map (arrival e) from.1) | e <- from.1].

Fixpoint moves_from (arrivals : nat) (positions : seq position) : seq word :=
  if arrivals is fewer.+1 then
    let moves := flatten (map after positions) in
    unzip1 moves ++ moves_from fewer (unzip2 (distinct (append_position zero) (unzip2 moves)))
  else [::].

(** Each move that the algorithm can make, as the position before it and the position after it. *)
Definition moves (trees : seq (seq edge)) :=
  row (moves_from (size (edges I)) [seq (edges I, start (preferring T [::])) | T <- trees]).
End Moves.

Definition every_way (I : instance Q) :=
  let trees := minimum_trees I in
  measures I ++
  [:: moves I _ id (fun ties => run (ftp ties) I [::]) (fun ties => step (ftp ties) I) trees;
      moves I _ tree (fun ties => run (gftp ties) I [::]) (fun ties => step (gftp ties) I) trees;
      moves I _ tree (fun ties => run (reject_cautious ties) I [::]) (fun ties => step (reject_cautious ties) I) trees].

(** The TypeScript's default tie-break takes Kruskal's tree, and the last of the heaviest edges. *)
Definition means (I : instance Q) :=
  let ties := preferring (kruskal I (predicted I)) (rev (edges I)) in
  fractions [:: mean (ftp ties) I; mean (gftp ties) I].

Definition all_runs (I : instance Q) := every_way I ++ means I.

(** The first weight changes slowest. *)
Definition on_grid (G : graph) (grid : seq Q) :=
  let weightings := iter (2 * size (edges G)) (fun rests => [seq x :: rest | x <- grid, rest <- rests]) [:: [::]] in
  [seq all_runs (instance_of G weights) | weights <- weightings].

(** ** One order and one tie-break *)

Definition one_run (I : instance Q) (T favourites order : seq edge) :=
  let ties := preferring T favourites in
  let outcome alg := row [:: set_code (accepted alg I order)] :: fractions [:: ALG alg I order] in
  measures I ++ fractions [:: cost (predicted I) T] ++ flatten (map outcome [:: ftp ties; gftp ties; reject_cautious ties]).
