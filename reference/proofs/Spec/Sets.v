(** Orders, ideals and factorizations, as sets of numbers of any commutative ring: a number field of
    any degree is one. Statement numbers refer to F. Eisenbrand, Factor Refinement in Quadratischen
    Zahlkörpern, Saarbrücken 1996. *)

From Coq Require Export List Permutation ZArith.
Export ListNotations.
Open Scope Z_scope.

Class Ring := {
  number : Type;
  of_Z : Z -> number;
  add : number -> number -> number;
  sub : number -> number -> number;
  mul : number -> number -> number;
  ring_laws : ring_theory (of_Z 0) (of_Z 1) add mul sub (sub (of_Z 0)) eq;
  of_Z_add a b : of_Z (a + b) = add (of_Z a) (of_Z b);
  of_Z_mul a b : of_Z (a * b) = mul (of_Z a) (of_Z b) }.

#[nonuniform] Coercion of_Z : Z >-> number.
Declare Scope number_scope.
Delimit Scope number_scope with K.
Bind Scope number_scope with number.
Arguments number : simpl never.
Arguments of_Z {_} _%Z : simpl never.
Arguments add {_} (_ _)%K : simpl never.
Arguments sub {_} (_ _)%K : simpl never.
Arguments mul {_} (_ _)%K : simpl never.
Infix "+" := add : number_scope.
Infix "-" := sub : number_scope.
Infix "*" := mul : number_scope.

(** * Sets of numbers *)

Definition set {K : Ring} := number -> Prop.
Declare Scope set_scope.
Delimit Scope set_scope with S.
Bind Scope set_scope with set.
Notation "x ∈ M" := (M%S x%K) (at level 70, only parsing).

Definition subset {K : Ring} (M N : set) : Prop := forall x, x ∈ M -> x ∈ N.
Definition same {K : Ring} (M N : set) : Prop := subset M N /\ subset N M.
Infix "⊆" := subset (at level 70).
Infix "≡" := same (at level 70).

(** Definition 1.46: the sums x + y, and the finite sums of products x·y. *)
Definition set_add {K : Ring} (M N : set) : set := fun z => exists x y, x ∈ M /\ y ∈ N /\ z = (x + y)%K.
Inductive set_mul {K : Ring} (M N : set) : set :=
| no_terms : 0 ∈ set_mul M N
| one_more_term (x y z : number) :
    x ∈ M -> y ∈ N -> z ∈ set_mul M N -> x * y + z ∈ set_mul M N.
Infix "+" := set_add : set_scope.
Infix "*" := set_mul : set_scope.

Section InOneRing.
Context {K : Ring}.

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

(** Definition 1.38: a ring that is a full module, one with a multiple of every number. *)
Definition order (R : set) : Prop :=
  module R /\ 1 ∈ R /\ R * R ⊆ R /\ forall x, exists n : Z, n <> 0 /\ n * x ∈ R.

(** The ideals other than {0}. That they are all modules is [ideals_are_modules]. *)
Definition ideal (R A : set) : Prop :=
  module A /\ A ⊆ R /\ A * R ⊆ A /\ exists x, x ∈ A /\ x <> 0.

(** Definitions 1.72 and 1.76. The lift of A to an over-order R' is A * R'. *)
Definition invertible (R A : set) : Prop := exists M, module M /\ A * M ≡ R.
Definition coprime (R A B : set) : Prop := A + B ≡ R.

(** * Factorizations *)

Fixpoint set_pow (R A : set) (e : nat) : set :=
  match e with O => R | S e' => A * set_pow R A e' end.

Fixpoint power_product (R : set) (factors : list (set * nat)) : set :=
  match factors with [] => R | (A, e) :: rest => set_pow R A e * power_product R rest end.

Definition is_power_product (R : set) (base : list set) (A : set) : Prop :=
  exists factors, map fst factors = base /\ A ≡ power_product R factors.

(** For Bemerkung 2.18: the ideal, a module that inverts it, and an exponent of either sign. *)
Record signed_power := SignedPower { radix : set; inverse : set; signed_exponent : Z }.
Definition signed_product (R : set) (factors : list signed_power) : set :=
  power_product R (map (fun f => let e := signed_exponent f in
                                 (if e <? 0 then inverse f else radix f, Z.abs_nat e)) factors).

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

(** Satz 2.21: a gcd-free refinement, and the least of them. *)
Definition gcd_free_refinement (R : set) (ideals : list set) (R' : set) (base : list set) : Prop :=
  factorization R' base /\ gcd_free R' base /\ refined_by R ideals R' base.
Definition minimal_refinement (R : set) (ideals : list set) (R' : set) (base : list set) : Prop :=
  gcd_free_refinement R ideals R' base /\
  forall S other, gcd_free_refinement R ideals S other -> refined_by R' base S other.

End InOneRing.
