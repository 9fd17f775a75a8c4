(** The route of the fast engine, as docs/algorithm.md describes it. *)

From Qrefine Require Export Spec.Answers Spec.Coprime.

(** * Merging by columns *)

Definition raise (D : Z) (p : piece) : piece :=
  let g := column_gcd (snd p) in (power D (fst p) (N.of_nat g), map (fun e => e / g)%nat (snd p)).

Fixpoint join (D : Z) (p : piece) (pieces : list piece) : list piece :=
  match pieces with
  | [] => [p]
  | q :: rest =>
      if list_eq_dec Nat.eq_dec (snd p) (snd q) then (product D (fst p) (fst q), snd q) :: rest
      else q :: join D p rest
  end.

Fixpoint merge (D : Z) (pieces : list piece) : list piece :=
  match pieces with
  | [] => []
  | p :: rest => if (column_gcd (snd p) =? 0)%nat then merge D rest else join D (raise D p) (merge D rest)
  end.

(** * One order *)

(** The pieces at the primes of q, which are ideals of the over-order of index [block_lift]. *)
Record block := Block { block_number : Z; block_lift : Z; block_pieces : list piece }.

Definition lift_pieces (D d : Z) (pieces : list piece) : list piece :=
  map (fun p => (lift D d (fst p), snd p)) pieces.
Definition total_lift (blocks : list block) : Z := fold_right Z.mul 1 (map block_lift blocks).
Definition lifted_pieces (D d : Z) (blocks : list block) : list piece :=
  flat_map (fun b => lift_pieces (above D (block_lift b)) (d / block_lift b) (block_pieces b)) blocks.

(** * Blocks *)

Section Blocks.
Context (D : Z) (inputs : list triple) (mu alpha : Z -> triple -> nat).

(** qs is a coprime base of all m and a, in which q has the exponents [mu q] and [alpha q]. *)
Definition cuts (qs : list Z) : Prop :=
  coprime_integers qs /\
  forall t, In t inputs -> m_of t = integer_product (map (fun q => (q, mu q t)) qs) /\
                           a_of t = integer_product (map (fun q => (q, alpha q t)) qs).

Definition part_at (q : Z) (t : triple) : triple :=
  reduce (q ^ Z.of_nat (mu q t)) (q ^ Z.of_nat (alpha q t)) (b_of t).

Inductive solved : block -> Prop :=
| rational_block q :
    (forall t, In t inputs -> alpha q t = 0%nat) ->
    solved (Block q 1 [(reduce q 1 D, map (mu q) inputs)])
| split_block q r (on_side : triple -> bool) :
    Z.gcd q D = 1 -> (4 * q | r * r - D) ->
    (forall t, In t inputs -> alpha q t <> 0%nat -> (2 * q | b_of t - if on_side t then r else - r)) ->
    solved (Block q 1 [(reduce 1 q r, map (fun t => mu q t + if on_side t then alpha q t else 0)%nat inputs);
                       (reduce 1 q (- r),
                         map (fun t => mu q t + if on_side t then 0 else alpha q t)%nat inputs)])
| scanned_block q d D' pieces :
    is_answer D (map (part_at q) inputs) D' pieces -> 0 < d -> D = d * d * D' ->
    solved (Block q d pieces).

End Blocks.
