(** Products, powers and conjugates of ideals, invertible or not. *)

From Qrefine Require Export PowerProducts StandardForm.

Section Product.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma basis_correct t : standard D t -> lattice D (basis D t) = ideal_of D t.
Proof.
  destruct t as [m a b]. intros (_ & _ & [k Hk] & _)%standard_inv.
  unfold lattice, basis, value. cbn [map fst snd].
  rewrite ideal_of_basis, (exact_quotient _ 2 k), (theta_shift D D b k) by lia.
  do 2 f_equal; [|f_equal]; numbers.
Qed.

Theorem product_correct s t :
  standard D s -> standard D t -> is_standard_form D (product D s t) (ideal_of D s * ideal_of D t).
Proof.
  intros Hs Ht. apply of_lattice_correct; [easy | | |].
  - now rewrite lattice_mul, !basis_correct.
  - apply same_subset, mul_integral; auto.
  - eexists. split; [apply in_mul; apply ideal_of_least_integer|]. rewrite <- of_Z_mul.
    intros H%of_Z_inj. destruct s as [m a b], t as [m' a' b'], Hs as (? & ? & _), Ht as (? & ? & _). cbn [m_of a_of] in H.
    rewrite !Z.mul_eq_0 in H. lia.
Qed.

Lemma product_of_forms s t A B :
  is_standard_form D s A -> is_standard_form D t B -> is_standard_form D (product D s t) (A * B).
Proof. intros [Hs <-] [Ht <-]. now apply product_correct. Qed.

Theorem power_correct t e :
  standard D t -> is_standard_form D (power D t e) (set_pow (order_of D) (ideal_of D t) (N.to_nat e)).
Proof.
  intros Ht. destruct e as [|p]; [now apply unit_ideal_correct|]. cbn [power N.to_nat].
  assert (Hself : is_standard_form D t (ideal_of D t)) by easy.
  induction p as [p IH | p IH |]; cbn [positive_power].
  - replace (Pos.to_nat p~1) with (S (Pos.to_nat p + Pos.to_nat p)) by lia. cbn [set_pow].
    rewrite power_add by auto. auto using product_of_forms.
  - replace (Pos.to_nat p~0) with (Pos.to_nat p + Pos.to_nat p)%nat by lia.
    rewrite power_add by auto. auto using product_of_forms.
  - change (Pos.to_nat 1) with 1%nat. cbn [set_pow]. now rewrite (proj2 (standard_integral D HD t Ht)).
Qed.

Lemma conj_basis m a b :
  set_conj (ideal_of D (Triple m a b)) ≡ span [m * a; m * (b - theta D b)]%K.
Proof. rewrite ideal_of_basis, span_conj. cbn [map]. now rewrite !conj_mul, !conj_of_Z, theta_conj. Qed.

Theorem conjugate_correct t : standard D t -> is_standard_form D (conjugate t) (set_conj (ideal_of D t)).
Proof.
  destruct t as [m a b]. intros (Hm & Ha & Hb & _).
  enough (set_conj (ideal_of D (Triple m a b)) ≡ ideal_of D (Triple m a (- b))) as ->.
  { apply reduce_correct; now rewrite ?Z.mul_opp_opp. }
  rewrite conj_basis, ideal_of_basis, (theta_shift D b (- b) (- b)) by ring.
  by_generators; [apply (combination2 1 0) | apply (combination2 0 (-1))
                 | apply (combination2 1 0) | apply (combination2 0 (-1))]; numbers.
Qed.

End Product.
