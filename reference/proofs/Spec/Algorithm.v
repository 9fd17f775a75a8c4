(** Algorithm 2.6, with the choice of the pair in line (5) left open. [sum], [quotient] and [lift]
    are those of Model/, which the theorems named after them tie to the operations on sets. *)

From Qrefine Require Export Model.Arithmetic.

(** A pair (n, e) of the list L. In place of e it holds the positions of the inputs, each as often
    as n occurs in that input. Joining two such lists adds the exponents. *)
Record entry := Entry { factor : triple; uses : list nat }.
Definition exponent (x : entry) : nat := length (uses x).
Definition exponent_in (input : nat) (x : entry) : nat := length (filter (Nat.eqb input) (uses x)).

Record state := State { disc : Z; entries : list entry }.

(** Line (4). *)
Fixpoint numbered (first : nat) (inputs : list triple) : list entry :=
  match inputs with [] => [] | t :: rest => Entry t [first] :: numbered (S first) rest end.

(** Lines (2) and (3), and lines (6) to (9). *)
Definition lift_entry (D d : Z) (x : entry) : entry := Entry (lift D d (factor x)) (uses x).
Definition lift_all (d : Z) (s : state) : state :=
  State (above (disc s) d) (map (lift_entry (disc s) d) (entries s)).
Definition lift_if_needed (d : Z) (s : state) : state := if 1 <? d then lift_all d s else s.

(** Line (10), for the first two entries. *)
Definition split_front (s : state) : state :=
  match s with
  | State D (x :: y :: rest) =>
      let g := sum (factor x) (factor y) in
      State D (Entry (quotient D (factor x) g) (uses x) :: Entry g (uses x ++ uses y) ::
               Entry (quotient D (factor y) g) (uses y) :: rest)
  | _ => s
  end.
Definition drop_units (s : state) : state :=
  State (disc s) (filter (fun x => negb (is_unit (factor x))) (entries s)).

(** Lines (1) to (4). The thesis excludes the unit ideal from the input; here it is dropped. *)
Definition first_lift (D : Z) (inputs : list triple) : Z := fold_right Z.lcm 1 (map (content D) inputs).
Definition start (D : Z) (inputs : list triple) : state :=
  drop_units (lift_if_needed (first_lift D inputs) (State D (numbered 0 inputs))).

(** Lines (6) to (10), for the pair x, y. *)
Definition pass (D : Z) (x y : entry) (rest : list entry) : state :=
  let d := content D (sum (factor x) (factor y)) in
  drop_units (split_front (lift_if_needed d (State D (x :: y :: rest)))).

(** Line (5): any two entries that are not coprime. *)
Definition coprime_entries (x y : entry) : bool := is_unit (sum (factor x) (factor y)).
Inductive step : state -> state -> Prop :=
| choose_pair D L x y rest :
    Permutation L (x :: y :: rest) -> coprime_entries x y = false -> step (State D L) (pass D x y rest).

(** The states that some choice of pairs reaches after a number of passes through the loop. *)
Inductive run (D : Z) (inputs : list triple) : nat -> state -> Prop :=
| no_pass : run D inputs 0 (start D inputs)
| one_more_pass t s s' : run D inputs t s -> step s s' -> run D inputs (S t) s'.

(** Line (12). *)
Definition output (D : Z) (inputs : list triple) (s : state) : Prop :=
  (exists t, run D inputs t s) /\ forall s', ~ step s s'.

(** The N of Lemma 2.10. *)
Definition total_norm (D : Z) (ts : list triple) : Z := fold_right Z.mul 1 (map (norm D) ts).

Definition listing (e : entry -> nat) (s : state) : list (triple * nat) :=
  map (fun x => (factor x, e x)) (entries s).

(** The sets that a state names. *)
Section Meaning.
Context {K : QuadraticField}.

Definition ring_of (s : state) : set := order_of (disc s).
Definition base_of (s : state) : list set := map (fun x => ideal_of (disc s) (factor x)) (entries s).
Definition product_of (e : entry -> nat) (s : state) : set :=
  power_product (ring_of s) (map (fun x => (ideal_of (disc s) (factor x), e x)) (entries s)).

End Meaning.
