(** What a quadratic field has beyond a ring: coordinates, conjugates, and division by integers. *)

From Coq Require Import QArith Qcanon.
From Qrefine Require Export Modules Spec.Quadratic.
Open Scope Z_scope.

Lemma rational_inj a b : rational a = rational b -> a = b.
Proof. intros H. apply Q2Qc_eq_iff in H. now apply inject_Z_injective. Qed.

Lemma rational_nonzero a : a <> 0 -> rational a <> 0%Qc.
Proof. intros H E. apply H, rational_inj, E. Qed.

Lemma rational_sub a b : rational (a - b) = (rational a - rational b)%Qc.
Proof. replace a with (a - b + b) at 2 by ring. rewrite rational_add. ring. Qed.

Lemma is_fraction (x : Qc) : exists a b, b <> 0 /\ x = (rational a / rational b)%Qc.
Proof.
  exists (Qnum x), (Z.pos (Qden x)). split; [easy|]. apply Qc_is_canon.
  cbn [this Qcdiv Qcmult Qcinv rational Q2Qc]. rewrite !Qred_correct. destruct (this x). apply Qmake_Qdiv.
Qed.

Ltac coordinates := cbv [of_Z add sub opp mul half conj root quadratic]; cbn [re im].

Ltac in_coordinates :=
  intros; apply same_coordinates; coordinates;
  change (rational 0) with 0%Qc; change (rational 1) with 1%Qc.

Section Field.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma of_Z_inj a b : of_Z a = of_Z b -> a = b.
Proof. intros H. apply rational_inj, (f_equal re H). Qed.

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

Lemma in_terms_of_root D z :
  discriminant D -> exists n x y : Z, n <> 0 /\ (n * z = x + y * root D)%K.
Proof.
  intros [[_ HD] E%sqrt_of_square]. pose proof radicand_nonzero as Hr.
  destruct (is_fraction (re z)) as (a & b & Hb & Ea), (is_fraction (im z)) as (c & e & He & Ec).
  assert (Hs : Z.sqrt (D * radicand) <> 0) by (intros H; rewrite H in E; apply HD; exists 0; lia).
  exists (b * e * Z.sqrt (D * radicand)), (a * e * Z.sqrt (D * radicand)), (b * c * Z.abs radicand).
  split; [rewrite !Z.mul_eq_0; tauto|].
  in_coordinates; rewrite Ea, Ec, !rational_mul; field; repeat split; apply rational_nonzero; lia.
Qed.

Lemma cancel_integer (n : Z) x y : n <> 0 -> (n * x = n * y)%K -> x = y.
Proof.
  intros [i Hi]%integer_has_inverse H.
  transitivity (i * n * x)%K; [rewrite Hi; ring|].
  transitivity (i * (n * y))%K; [rewrite <- H; ring | ring [Hi]].
Qed.

#[export] Instance set_conj_proper : Proper (same ==> same) set_conj.
Proof. intros M N [H H']. split; intros x; [apply H | apply H']. Qed.

Lemma conj_of_mul M N : set_conj (M * N) ≡ set_conj M * set_conj N.
Proof.
  unfold set_conj. split; intros z Hz.
  - rewrite <- (conj_conj z). induction Hz; [rewrite conj_of_Z | rewrite conj_add, conj_mul];
      constructor; now rewrite ?conj_conj.
  - induction Hz; [rewrite conj_of_Z | rewrite conj_add, conj_mul]; now constructor.
Qed.

Lemma span_conj gs : set_conj (span gs) ≡ span (map conj gs).
Proof.
  assert (H : forall gs z, z ∈ span gs -> conj z ∈ span (map conj gs)).
  { clear. induction gs as [|g gs IH]; [intros z ->; apply conj_of_Z|].
    intros z (k & y & ? & ->). exists k, (conj y). rewrite conj_add, conj_mul, conj_of_Z. auto. }
  split; intros z Hz%H; [now rewrite conj_conj in Hz|].
  now rewrite map_map, (map_ext _ _ conj_conj), map_id in Hz.
Qed.

Lemma conj_module M : module M -> module (set_conj M).
Proof. intros [gs ->]. rewrite span_conj. apply span_module. Qed.

Lemma scale_has_inverse n :
  n <> 0 -> exists i, forall M, module M -> span [i] * scale n M ≡ M.
Proof.
  intros [i Hi]%integer_has_inverse. exists i. intros M HM. unfold scale.
  rewrite mul_assoc, span_mul. cbn [products flat_map map app]. rewrite Hi.
  now apply mul_by_integers.
Qed.

End Field.
