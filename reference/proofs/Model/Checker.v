(** The checker of refinements. It gives no reason for a right answer, and else the first that applies. *)

From Qrefine Require Export Model.Refine Spec.Answers.

Inductive reason :=
  NotAnOverorder | NotAnIdeal | TrivialElement | NotInvertible | NotCoprime | WrongProduct
| OrderNotMinimal | BaseNotMinimal.

Definition is_standard (D : Z) (t : triple) : bool :=
  let (m, a, b) := t in (0 <? m) && (0 <? a) && ((b * b - D) mod (4 * a) =? 0) && (0 <=? b) && (b <? 2 * a).

Definition same_triple (s t : triple) : bool :=
  (m_of s =? m_of t) && (a_of s =? a_of t) && (b_of s =? b_of t).

Fixpoint all_pairs {T} (test : T -> T -> bool) (xs : list T) : bool :=
  match xs with [] => true | x :: rest => forallb (test x) rest && all_pairs test rest end.

Definition is_claimed {T} (equal : forall x y : T, {x = y} + {x <> y}) (claimed : option T) (truth : T) :
  bool :=
  match claimed with None => true | Some given => if equal given truth then true else false end.

(** How often b divides t. Each division at least halves the index, and uses one bit of the fuel. *)
Fixpoint divisions (D : Z) (fuel : positive) (b t : triple) : nat :=
  match fuel with
  | xH => O
  | xO rest | xI rest => if contains b t then S (divisions D rest b (quotient D t b)) else O
  end.
Definition multiplicity (D : Z) (b t : triple) : nat := divisions D (Z.to_pos (index t)) b t.

Definition multiply_back (D : Z) (base : list triple) (t : triple) : triple :=
  fold_right (fun b => product D (power D b (N.of_nat (multiplicity D b t)))) (unit_ideal D) base.

(** n without the primes of d. *)
Fixpoint strip (fuel : positive) (d n : Z) : Z :=
  match fuel with
  | xH => n
  | xO rest | xI rest => let g := Z.gcd n d in if g =? 1 then n else strip rest d (n / g)
  end.

Definition part_over (D d : Z) (t : triple) : triple :=
  let n := m_of t * a_of t in sum t (reduce (n / strip (Z.to_pos n) d n) 1 D).

Definition is_coarsest (pieces : list piece) : bool :=
  forallb (fun p => column_gcd (snd p) =? 1)%nat pieces &&
  all_pairs (fun c c' => if list_eq_dec Nat.eq_dec c c' then false else true) (map snd pieces).

Local Notation "'require' test 'otherwise' r ; rest" := (if test then rest else Some r)
  (at level 200, test at level 100, r at level 0, right associativity).

Definition check (D : Z) (inputs : list triple) (c : claim) : option reason :=
  let D' := claimed_disc c in
  require is_discriminant D' otherwise NotAnOverorder;
  match index_in D D' with
  | None => Some NotAnOverorder
  | Some d =>
      require is_claimed Z.eq_dec (claimed_lift c) d otherwise NotAnOverorder;
      let base := map normal_form (claimed_base c) in
      require forallb (is_standard D') base otherwise NotAnIdeal;
      require forallb (fun b => negb (is_unit b)) base otherwise TrivialElement;
      require forallb (fun b => content D' b =? 1) base otherwise NotInvertible;
      require all_pairs (fun b b' => is_unit (sum b b')) base otherwise NotCoprime;
      let lifted := map (lift D d) inputs in
      require forallb (fun t => same_triple (multiply_back D' base t) t) lifted otherwise WrongProduct;
      let pieces := map (fun b => (b, map (multiplicity D' b) lifted)) base in
      require is_claimed (list_eq_dec (list_eq_dec Z.eq_dec)) (claimed_rows c)
        (rows_of (length inputs) pieces)
        otherwise WrongProduct;
      require is_claimed (list_eq_dec Z.eq_dec) (claimed_totals c) (totals_of pieces) otherwise WrongProduct;
      require disc (refine D (map (part_over D d) inputs)) =? D' otherwise OrderNotMinimal;
      require is_coarsest pieces otherwise BaseNotMinimal;
      None
  end.

Definition check_integers (ns base : list Z) (rows : option (list (list Z))) (totals : option (list Z)) :=
  check (-4) (map integer_triple ns) (Claim (-4) None (map integer_triple base) rows totals).
