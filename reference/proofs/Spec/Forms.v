(** Binary quadratic forms, their proper equivalence, and the reduced ones among the definite. *)

From Coq Require Export ZArith.
Open Scope Z_scope.

(** aX² + bXY + cY², and the matrix with the rows (p, q) and (r, s). *)
Inductive form := Form (a b c : Z).
Inductive matrix := Matrix (p q r s : Z).

Definition form_value (f : form) (x y : Z) : Z := let (a, b, c) := f in a * x * x + b * x * y + c * y * y.
Definition form_discriminant (f : form) : Z := let (a, b, c) := f in b * b - 4 * a * c.
Definition definite (f : form) : Prop := form_discriminant f < 0.

(** The matrix has determinant 1, and g(X, Y) = f(pX + qY, rX + sY). *)
Definition takes (t : matrix) (f g : form) : Prop :=
  let (p, q, r, s) := t in
  p * s - q * r = 1 /\ forall x y, form_value g x y = form_value f (p * x + q * y) (r * x + s * y).
Definition equivalent (f g : form) : Prop := exists t, takes t f g.

Definition negative (f : form) : form := let (a, b, c) := f in Form (- a) (- b) (- c).
Definition positive_reduced (f : form) : Prop :=
  let (a, b, c) := f in 0 < a /\ Z.abs b <= a <= c /\ (Z.abs b = a \/ a = c -> 0 <= b).
Definition reduced (f : form) : Prop := positive_reduced f \/ positive_reduced (negative f).
