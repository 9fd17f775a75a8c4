(** Answers to a request to refine, and the checker's criterion. *)

From Qrefine Require Export Spec.Algorithm.

(** An element of a base, with its column: its exponent in each input. *)
Definition piece : Type := triple * list nat.

Definition table (inputs : nat) (s : state) : list piece :=
  map (fun x => (factor x, map (fun i => exponent_in i x) (seq 0 inputs))) (entries s).

(** What Algorithm 2.6 gives, in any sequence. That is the minimal refinement ([output_is_minimal]). *)
Definition is_answer (D : Z) (inputs : list triple) (D' : Z) (pieces : list piece) : Prop :=
  exists s, output D inputs s /\ D' = disc s /\ Permutation pieces (table (length inputs) s).

(** * The criterion *)

Definition column_gcd (column : list nat) : nat := fold_right Nat.gcd 0%nat column.

(** The test for base_not_minimal. *)
Definition coarsest (pieces : list piece) : Prop :=
  Forall (fun p => column_gcd (snd p) = 1%nat) pieces /\ NoDup (map snd pieces).

Section InOneField.
Context {K : QuadraticField}.

(** The tests for not_an_ideal, trivial_element and not_invertible, and that for not_coprime. *)
Definition fit (D : Z) (inputs : nat) (p : piece) : Prop :=
  standard D (fst p) /\ ~ ideal_of D (fst p) ≡ order_of D /\
  invertible (order_of D) (ideal_of D (fst p)) /\ length (snd p) = inputs.
Definition gcd_free_table (D : Z) (inputs : nat) (pieces : list piece) : Prop :=
  Forall (fit D inputs) pieces /\
  ForallOrdPairs (fun p q => coprime (order_of D) (ideal_of D (fst p)) (ideal_of D (fst q))) pieces.

(** With the test for wrong_product: row i multiplies back to the lift of what input i names. *)
Definition row (D : Z) (i : nat) (pieces : list piece) : set :=
  power_product (order_of D) (map (fun p => (ideal_of D (fst p), nth i (snd p) 0%nat)) pieces).
Definition tabulates (named : triple -> set) (inputs : list triple) (D : Z) (pieces : list piece) : Prop :=
  gcd_free_table D (length inputs) pieces /\
  forall i t, nth_error inputs i = Some t -> named t * order_of D ≡ row D i pieces.

(** For order_not_minimal: P is the factor of A over the primes of d. *)
Definition foreign (d v : Z) : Prop := Z.gcd v d = 1.
Definition smooth (d u : Z) : Prop := forall v, foreign d v -> Z.gcd u v = 1.
Definition is_part_over (D d : Z) (A P : triple) : Prop :=
  exists Q (u v : Z),
    standard D P /\ standard D Q /\ ideal_of D A ≡ ideal_of D P * ideal_of D Q /\
    smooth d u /\ u ∈ ideal_of D P /\ foreign d v /\ v ∈ ideal_of D Q.

End InOneField.

(** * A response, as the protocol has it *)

Record claim := Claim {
  claimed_disc : Z;
  claimed_lift : option Z;
  claimed_base : list triple;  (* with any representative of b *)
  claimed_rows : option (list (list Z));  (* with the zeros written out *)
  claimed_totals : option (list Z) }.

Definition agrees {T} (claimed : option T) (truth : T) : Prop := claimed = None \/ claimed = Some truth.

Definition normal_form (t : triple) : triple := reduce (m_of t) (a_of t) (b_of t).
Definition rows_of (inputs : nat) (pieces : list piece) : list (list Z) :=
  map (fun i => map (fun p => Z.of_nat (nth i (snd p) 0%nat)) pieces) (seq 0 inputs).
Definition totals_of (pieces : list piece) : list Z := map (fun p => Z.of_nat (list_sum (snd p))) pieces.

Definition is_right (D : Z) (inputs : list triple) (c : claim) : Prop :=
  exists d pieces,
    is_answer D inputs (claimed_disc c) pieces /\
    0 < d /\ D = d * d * claimed_disc c /\ agrees (claimed_lift c) d /\
    map normal_form (claimed_base c) = map fst pieces /\
    agrees (claimed_rows c) (rows_of (length inputs) pieces) /\ agrees (claimed_totals c) (totals_of pieces).
