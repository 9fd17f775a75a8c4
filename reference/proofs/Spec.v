(** The specification: what the words in the theorems mean.

    Orders and ideals are sets of numbers of one quadratic field. Statement numbers refer to
    F. Eisenbrand, Factor Refinement in Quadratischen Zahlkörpern, Saarbrücken 1996. *)

From Coq Require Import QArith Qcanon.
From Coq Require Export List ZArith.
Export ListNotations.
Open Scope Z_scope.

(** * The field Q(√radicand) *)

Definition square (n : Z) : Prop := exists s, n = s * s.

Class QuadraticField := { radicand : Z; radicand_not_square : ~ square radicand }.

(** The number re + im·√radicand. [Qc] holds fractions in lowest terms, so [=] is equality. *)
Record number := Number { re : Qc; im : Qc }.
Declare Scope number_scope.
Delimit Scope number_scope with K.
Bind Scope number_scope with number.

Definition rational (n : Z) : Qc := Q2Qc (inject_Z n).
Coercion of_Z (n : Z) : number := Number (rational n) 0.

Definition add (x y : number) := Number (re x + re y) (im x + im y).
Definition sub (x y : number) := Number (re x - re y) (im x - im y).
Definition mul {K : QuadraticField} (x y : number) :=
  Number (re x * re y + rational radicand * im x * im y) (re x * im y + im x * re y).
Definition half (x : number) := Number (re x / rational 2) (im x / rational 2).
Definition conj (x : number) := Number (re x) (- im x).
Infix "+" := add : number_scope.
Infix "-" := sub : number_scope.
Infix "*" := mul : number_scope.

(** * Sets of numbers *)

Definition set := number -> Prop.
Declare Scope set_scope.
Delimit Scope set_scope with S.
Bind Scope set_scope with set.
Notation "x ∈ M" := (M%S x%K) (at level 70, only parsing).

Definition subset (M N : set) : Prop := forall x, x ∈ M -> x ∈ N.
Definition same (M N : set) : Prop := subset M N /\ subset N M.
Infix "⊆" := subset (at level 70).
Infix "≡" := same (at level 70).

(** Definition 1.46: the sums x + y, and the finite sums of products x·y. *)
Definition set_add (M N : set) : set := fun z => exists x y, x ∈ M /\ y ∈ N /\ z = (x + y)%K.
Inductive set_mul {K : QuadraticField} (M N : set) : set :=
| no_terms : 0 ∈ set_mul M N
| one_more_term (x y z : number) :
    x ∈ M -> y ∈ N -> z ∈ set_mul M N -> x * y + z ∈ set_mul M N.
Infix "+" := set_add : set_scope.
Infix "*" := set_mul : set_scope.

Definition set_conj (M : set) : set := fun x => conj x ∈ M.

(** Definition 1.78: the numbers that name an ideal. *)
Record triple := Triple { m_of : Z; a_of : Z; b_of : Z }.

Definition standard (D : Z) (t : triple) : Prop :=
  let (m, a, b) := t in 0 < m /\ 0 < a /\ (4 * a | b * b - D) /\ 0 <= b < 2 * a.

(** Definition 1.59. *)
Definition quadratic_discriminant (D : Z) : Prop := (D mod 4 = 0 \/ D mod 4 = 1) /\ ~ square D.

Section InOneField.
Context {K : QuadraticField}.

(** * Modules, orders and ideals *)

(** Definition 1.31: a module is g₁Z + … + gₙZ. *)
Fixpoint span (generators : list number) : set :=
  match generators with
  | [] => fun z => z = 0
  | g :: rest => fun z => exists (k : Z) y, y ∈ span rest /\ z = (k * g + y)%K
  end.
Definition module (M : set) : Prop := exists generators, M ≡ span generators.

(** Definition 1.34. *)
Definition multipliers (M : set) : set := fun x => forall y, y ∈ M -> x * y ∈ M.

(** Definition 1.38: a module that is a ring and does not lie in Q. *)
Definition order (R : set) : Prop :=
  module R /\ 1 ∈ R /\ R * R ⊆ R /\ exists x, x ∈ R /\ im x <> 0%Qc.

(** The ideals other than {0}. That they are all modules is [ideals_are_modules]. *)
Definition ideal (R A : set) : Prop :=
  module A /\ A ⊆ R /\ A * R ⊆ A /\ exists x, x ∈ A /\ x <> 0.

(** Definitions 1.72 and 1.76. The lift of A to an over-order R' is A * R'. *)
Definition invertible (R A : set) : Prop := exists M, module M /\ A * M ≡ R.
Definition coprime (R A B : set) : Prop := A + B ≡ R.

(** The index of A in R, as the determinant that takes a basis of R to one of A, and
    the norm of Definition 1.43. *)
Definition has_index (R A : set) (n : Z) : Prop :=
  exists (x y : number) (p q r s : Z),
    R ≡ span [x; y] /\ A ≡ span [p * x + q * y; r * x + s * y]%K /\ n = Z.abs (p * s - q * r).
Definition has_norm (A : set) (n : Z) : Prop := has_index (multipliers A) A n.

(** * The sets that discriminants and triples name *)

(** The quadratic discriminants whose root lies in the field, and that root. Every quadratic
    discriminant has such a field ([every_discriminant_has_a_field], [root_squared]). *)
Definition discriminant (D : Z) : Prop := quadratic_discriminant D /\ square (D * radicand).
Definition root (D : Z) : number :=
  Number 0 (rational (Z.sqrt (D * radicand)) / rational (Z.abs radicand)).

(** Lemma 1.58 and Satz 1.77. *)
Definition order_of (D : Z) : set := span [of_Z 1; half (D + root D)].
Definition ideal_of (D : Z) (t : triple) : set :=
  let (m, a, b) := t in span [m * a; m * half (b + root D)]%K.

Definition is_standard_form (D : Z) (t : triple) (A : set) : Prop :=
  standard D t /\ ideal_of D t ≡ A.

(** * Factorizations *)

Fixpoint set_pow (R A : set) (e : nat) : set :=
  match e with O => R | S e' => A * set_pow R A e' end.

Fixpoint power_product (R : set) (factors : list (set * nat)) : set :=
  match factors with [] => R | (A, e) :: rest => set_pow R A e * power_product R rest end.

Definition is_power_product (R : set) (base : list set) (A : set) : Prop :=
  exists factors, map fst factors = base /\ A ≡ power_product R factors.

(** Definition 2.1. *)
Definition factorization (R : set) (ideals : list set) : Prop :=
  order R /\ forall A, In A ideals -> ideal R A /\ ~ A ≡ R.

(** Definition 2.2: (R, ideals) ≤ (R', base). *)
Definition refined_by (R : set) (ideals : list set) (R' : set) (base : list set) : Prop :=
  R ⊆ R' /\
  (forall A, In A ideals -> is_power_product R' base (A * R')) /\
  (forall B, In B base -> exists A, In A ideals /\ A ⊆ B).

(** Definition 2.3. [ForallOrdPairs] ranges over the pairs of positions i < j. *)
Definition gcd_free (R : set) (base : list set) : Prop :=
  Forall (invertible R) base /\ ForallOrdPairs (coprime R) base.

(** Definition 2.17. *)
Definition representable (R' : set) (ideals : list set) : Prop :=
  exists base, Forall (ideal R') base /\ gcd_free R' base /\
               forall A, In A ideals -> is_power_product R' base (A * R').

End InOneField.
