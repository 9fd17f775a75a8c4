(** The numbers of a quadratic field form a ring that contains Z and has a conjugation. *)

From Coq Require Import QArith Qcanon.
From Coq Require Export Lia.
From Qrefine Require Export Spec.

Lemma rational_inj a b : rational a = rational b -> a = b.
Proof. intros H. apply Q2Qc_eq_iff in H. now apply inject_Z_injective. Qed.

Lemma rational_nonzero a : a <> 0 -> rational a <> 0%Qc.
Proof. intros H E. apply H, rational_inj, E. Qed.

Lemma rational_add a b : rational (a + b) = (rational a + rational b)%Qc.
Proof. apply Q2Qc_eq_iff. cbn [this rational Q2Qc]. now rewrite !Qred_correct, inject_Z_plus. Qed.

Lemma rational_mul a b : rational (a * b) = (rational a * rational b)%Qc.
Proof. apply Q2Qc_eq_iff. cbn [this rational Q2Qc]. now rewrite !Qred_correct, inject_Z_mult. Qed.

Lemma rational_sub a b : rational (a - b) = (rational a - rational b)%Qc.
Proof. replace a with (a - b + b) at 2 by ring. rewrite rational_add. ring. Qed.

Lemma same_coordinates x y : re x = re y -> im x = im y -> x = y.
Proof. destruct x, y. cbn. congruence. Qed.

Definition opp (x : number) : number := (0 - x)%K.

Ltac in_coordinates :=
  intros; apply same_coordinates; cbn [re im of_Z add sub opp mul half conj root];
  change (rational 0) with 0%Qc; change (rational 1) with 1%Qc.

Lemma of_Z_inj a b : of_Z a = of_Z b -> a = b.
Proof. intros H. apply rational_inj, (f_equal re H). Qed.

Lemma of_Z_add a b : of_Z (a + b) = (a + b)%K.
Proof. in_coordinates; [apply rational_add | ring]. Qed.

Lemma of_Z_sub a b : of_Z (a - b) = (a - b)%K.
Proof. in_coordinates; [apply rational_sub | ring]. Qed.

Lemma of_Z_opp a : of_Z (- a) = opp a.
Proof. exact (of_Z_sub 0 a). Qed.

Section Ring.
Context {K : QuadraticField}.

Lemma of_Z_mul a b : of_Z (a * b) = (a * b)%K.
Proof. in_coordinates; rewrite ?rational_mul; ring. Qed.

Lemma number_ring : ring_theory (of_Z 0) (of_Z 1) add mul sub opp eq.
Proof. constructor; in_coordinates; ring. Qed.

Lemma of_Z_morphism :
  ring_morph (of_Z 0) (of_Z 1) add mul sub opp eq 0 1 Z.add Z.mul Z.sub Z.opp Z.eqb of_Z.
Proof.
  constructor; auto using of_Z_add, of_Z_sub, of_Z_mul, of_Z_opp.
  now intros a b ->%Z.eqb_eq.
Qed.

Lemma integer_has_inverse (n : Z) : n <> 0 -> exists i, (i * n)%K = 1.
Proof.
  intros H%rational_nonzero. exists (Number (/ rational n) 0). in_coordinates; now field.
Qed.

Lemma twice_half x : (2 * half x)%K = x.
Proof. in_coordinates; field; now apply rational_nonzero. Qed.

Lemma conj_of_Z (n : Z) : conj n = n.
Proof. in_coordinates; ring. Qed.

Lemma conj_add x y : conj (x + y) = (conj x + conj y)%K.
Proof. in_coordinates; ring. Qed.

Lemma conj_mul x y : conj (x * y) = (conj x * conj y)%K.
Proof. in_coordinates; ring. Qed.

Lemma conj_conj x : conj (conj x) = x.
Proof. in_coordinates; ring. Qed.

Lemma conj_root D : conj (root D) = opp (root D).
Proof. in_coordinates; ring. Qed.

Lemma conj_fixes_rationals x : im x = 0%Qc -> conj x = x.
Proof. intros H. in_coordinates; now rewrite ?H. Qed.

Lemma radicand_nonzero : radicand <> 0.
Proof. intros H. apply radicand_not_square. now exists 0. Qed.

Lemma sqrt_of_square n : square n -> Z.sqrt n * Z.sqrt n = n.
Proof. intros [s ->]. rewrite <- (Z.abs_square s), Z.sqrt_square; lia. Qed.

Theorem root_squared D : discriminant D -> (root D * root D)%K = D.
Proof.
  intros [_ H%sqrt_of_square]. pose proof radicand_nonzero as Hr.
  assert (Ha : rational (Z.abs radicand) <> 0%Qc) by (apply rational_nonzero; lia).
  in_coordinates; [|ring].
  transitivity (rational (radicand * (Z.sqrt (D * radicand) * Z.sqrt (D * radicand)))
                / rational (Z.abs radicand * Z.abs radicand))%Qc.
  - rewrite !rational_mul. now field.
  - rewrite H, Z.abs_square, !rational_mul. field. now apply rational_nonzero.
Qed.

Lemma root_scale d D : 0 < d -> square (D * radicand) -> root (d * d * D) = (d * root D)%K.
Proof.
  intros Hd H%sqrt_of_square. pose proof (Z.sqrt_nonneg (D * radicand)).
  in_coordinates; [ring|]. set (s := Z.sqrt (D * radicand)) in *.
  replace (d * d * D * radicand) with ((d * s) * (d * s)) by ring [H].
  rewrite Z.sqrt_square, rational_mul by lia. unfold Qcdiv. ring.
Qed.

End Ring.

(** What [Add Ring] needs so that [ring] sees through [of_Z]. *)
Ltac integer_constant t :=
  match t with
  | of_Z ?n => match isZcst n with true => n end
  | _ => constr:(NotConstant)
  end.

Ltac push_of_Z :=
  repeat match goal with
  | |- context [of_Z (?a + ?b)] => rewrite (of_Z_add a b)
  | |- context [of_Z (?a - ?b)] => rewrite (of_Z_sub a b)
  | |- context [of_Z (?a * ?b)] => rewrite (of_Z_mul a b)
  | |- context [of_Z (- ?a)] => rewrite (of_Z_opp a)
  end.

Ltac numbers := push_of_Z; ring.

Section Cancellation.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma cancel_integer (n : Z) x y : n <> 0 -> (n * x = n * y)%K -> x = y.
Proof.
  intros [i Hi]%integer_has_inverse H.
  transitivity (i * n * x)%K; [rewrite Hi; ring|].
  transitivity (i * (n * y))%K; [rewrite <- H; ring | ring [Hi]].
Qed.

(** Reduces x = y to a known a = b and an identity of polynomials. *)
Lemma by_multiple_of (k a b x y : number) : a = b -> (x - y = k * (a - b))%K -> x = y.
Proof. intros -> H. transitivity (x - y + y)%K; [|rewrite H]; ring. Qed.

End Cancellation.
