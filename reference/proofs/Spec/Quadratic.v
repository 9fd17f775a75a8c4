(** The orders and ideals that discriminants and triples name. *)

From Qrefine Require Export Spec.Field.

(** Definition 1.78: the numbers that name an ideal. *)
Record triple := Triple { m_of : Z; a_of : Z; b_of : Z }.

Definition standard (D : Z) (t : triple) : Prop :=
  let (m, a, b) := t in 0 < m /\ 0 < a /\ (4 * a | b * b - D) /\ 0 <= b < 2 * a.

(** Definition 1.59. *)
Definition quadratic_discriminant (D : Z) : Prop := (D mod 4 = 0 \/ D mod 4 = 1) /\ ~ square D.

(** The same ideal, with b in the standard range. *)
Definition reduce (m a b : Z) : triple := Triple m a (b mod (2 * a)).

Definition unit_ideal (D : Z) : triple := reduce 1 1 D.
Definition is_unit (t : triple) : bool := (m_of t =? 1) && (a_of t =? 1).

(** The discriminant of the over-order of index d. *)
Definition above (D d : Z) : Z := D / (d * d).

(** gcd(a, b, c). *)
Definition content (D : Z) (t : triple) : Z :=
  let (_, a, b) := t in Z.gcd (Z.gcd a b) ((b * b - D) / (4 * a)).

Definition multiplier_discriminant (D : Z) (t : triple) : Z := above D (content D t).

Definition index (t : triple) : Z := m_of t * m_of t * a_of t.
Definition norm (D : Z) (t : triple) : Z := index t * content D t.

(** The standard form of an invertible ideal. *)
Definition invertible_triple (D : Z) (t : triple) : Prop := standard D t /\ content D t = 1.

(** The pair (x, y) stands for x + y·(D + √D)/2. *)
Definition point : Type := Z * Z.

Section InOneField.
Context {K : QuadraticField}.

(** The quadratic discriminants whose root lies in the field. Every quadratic discriminant has such
    a field ([every_discriminant_has_a_field]). *)
Definition discriminant (D : Z) : Prop := quadratic_discriminant D /\ square (D * radicand).

(** O_D has an over-order of index d. *)
Definition overorder_index (D d : Z) : Prop :=
  0 < d /\ D = d * d * above D d /\ discriminant (above D d).

(** Lemma 1.58 and Satz 1.77. *)
Definition order_of (D : Z) : set := span [of_Z 1; half (D + root D)].
Definition ideal_of (D : Z) (t : triple) : set :=
  let (m, a, b) := t in span [m * a; m * half (b + root D)]%K.

Definition is_standard_form (D : Z) (t : triple) (A : set) : Prop :=
  standard D t /\ ideal_of D t ≡ A.

Definition theta (D b : Z) : number := half (b + root D).
Definition value (D : Z) (p : point) : number := fst p + snd p * theta D D.
Definition lattice (D : Z) (ps : list point) : set := span (map (value D) ps).

(** The index of A in R, as the determinant that takes a basis of R to one of A, and
    the norm of Definition 1.43. *)
Definition has_index (R A : set) (n : Z) : Prop :=
  exists (x y : number) (p q r s : Z),
    R ≡ span [x; y] /\ A ≡ span [p * x + q * y; r * x + s * y]%K /\ n = Z.abs (p * s - q * r).
Definition has_norm (A : set) (n : Z) : Prop := has_index (multipliers A) A n.

End InOneField.
