(** The field Q(√radicand). *)

From Coq Require Import QArith Qcanon.
From Qrefine Require Export Spec.Sets.
Open Scope Z_scope.

Definition square (n : Z) : Prop := exists s, n = s * s.

Class QuadraticField := { radicand : Z; radicand_not_square : ~ square radicand }.

(** The number re + im·√radicand. [Qc] holds fractions in lowest terms, so [=] is equality. *)
Record coordinates := Number { re : Qc; im : Qc }.

Arguments re _%K.
Arguments im _%K.

Definition rational (n : Z) : Qc := Q2Qc (inject_Z n).

Lemma rational_add a b : rational (a + b) = (rational a + rational b)%Qc.
Proof. apply Q2Qc_eq_iff. cbn [this rational Q2Qc]. now rewrite !Qred_correct, inject_Z_plus. Qed.

Lemma rational_mul a b : rational (a * b) = (rational a * rational b)%Qc.
Proof. apply Q2Qc_eq_iff. cbn [this rational Q2Qc]. now rewrite !Qred_correct, inject_Z_mult. Qed.

Lemma same_coordinates x y : re x = re y -> im x = im y -> x = y.
Proof. destruct x, y. cbn. congruence. Qed.

#[export, refine] Instance quadratic {K : QuadraticField} : Ring := {
  number := coordinates;
  of_Z n := Number (rational n) 0;
  add x y := Number (re x + re y) (im x + im y);
  sub x y := Number (re x - re y) (im x - im y);
  mul x y := Number (re x * re y + rational radicand * im x * im y) (re x * im y + im x * re y) }.
Proof.
  all: abstract (try constructor; intros; apply same_coordinates; cbn [re im];
                 rewrite ?rational_add, ?rational_mul;
                 change (rational 0) with 0%Qc; change (rational 1) with 1%Qc; ring).
Defined.

Definition half {K : QuadraticField} (x : number) : number :=
  Number (re x / rational 2) (im x / rational 2).
Definition conj {K : QuadraticField} (x : number) : number := Number (re x) (- im x).
Definition set_conj {K : QuadraticField} (M : set) : set := fun x => conj x ∈ M.

(** The root of a D for which D·radicand is a square ([root_squared]). *)
Definition root {K : QuadraticField} (D : Z) : number :=
  Number 0 (rational (Z.sqrt (D * radicand)) / rational (Z.abs radicand)).
