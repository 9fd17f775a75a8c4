(** The exact quotient by an invertible ideal (Lemmas 1.74, 1.75 and 3.8). *)

From Qrefine Require Export Invertible.

Section Quotient.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma scale_triple n m a b : ideal_of D (Triple (m * n) a b) ≡ scale n (ideal_of D (Triple m a b)).
Proof.
  rewrite !ideal_of_basis, scale_span. cbn [map].
  enough (_ :: _ = _) as -> by reflexivity. f_equal; [|f_equal]; numbers.
Qed.

Lemma divisible_triple n m a b :
  standard D (Triple m a b) -> ideal_of D (Triple m a b) ⊆ scale n (order_of D) -> (n | m).
Proof.
  intros (_ & _ & [k Hk] & _)%standard_inv H. rewrite scaled_order in H.
  apply (in_ideal D HD n 1 D (m * k)), H. rewrite ideal_of_basis, (theta_shift D D b k) by lia.
  apply (combination2 0 1). numbers.
Qed.

Theorem quotient_correct s t :
  standard D s -> standard D t -> invertible (order_of D) (ideal_of D t) ->
  ideal_of D s ⊆ ideal_of D t ->
  standard D (quotient D s t) /\ ideal_of D t * ideal_of D (quotient D s t) ≡ ideal_of D s.
Proof.
  intros Hs Ht Hc%invertible_iff_content_one Hinside; auto.
  pose proof (invertible_belongs D HD t Ht Hc) as Hb. pose proof (norm_positive D t Ht) as Hn.
  unfold belongs, norm in Hb, Hn. rewrite Hc, Z.mul_1_r in Hb, Hn.
  destruct (product_of_forms D HD s (conjugate t) (ideal_of D s) (set_conj (ideal_of D t))) as [Hp E];
    [easy | now apply conjugate_correct|].
  unfold quotient. destruct (product D s (conjugate t)) as [m a b].
  destruct (divisible_triple (index t) m a b Hp) as [q ->]; [now rewrite E, Hinside, Hb|].
  rewrite Z.div_mul by lia. split; [destruct Hp as [Hm Hp]; split; [clear - Hm Hn; nia | easy]|].
  destruct (scale_has_inverse (index t)) as [i Hi]; [lia|].
  rewrite <- (Hi (ideal_of D (Triple q a b))), <- scale_triple, E by easy.
  transitivity (span [i] * (ideal_of D t * set_conj (ideal_of D t)) * ideal_of D s)%S; [reorder|].
  rewrite Hb, Hi, mul_comm by apply span_module. now apply standard_integral.
Qed.

(** Lemma 1.74. *)
Theorem divides_iff_contains s t :
  standard D s -> standard D t -> invertible (order_of D) (ideal_of D t) ->
  (exists C, ideal (order_of D) C /\ ideal_of D t * C ≡ ideal_of D s) <-> ideal_of D s ⊆ ideal_of D t.
Proof.
  intros Hs Ht Hinv. split.
  - intros (C & HC & <-). apply (mul_inside_left (order_of D)); auto using ideal_integral.
  - intros H. destruct (quotient_correct s t) as [Hq E]; eauto using standard_is_ideal.
Qed.

(** Lemma 1.75, with the norms of Lemma 1.67. *)
Theorem quotient_invertible s t :
  invertible_triple D s -> invertible_triple D t -> ideal_of D s ⊆ ideal_of D t ->
  invertible_triple D (quotient D s t) /\
  ideal_of D t * ideal_of D (quotient D s t) ≡ ideal_of D s /\
  norm D s = norm D t * norm D (quotient D s t).
Proof.
  intros [Hs Cs] [Ht Ct] Hinside.
  destruct (quotient_correct s t) as [Hq E]; auto; [now apply invertible_iff_content_one|].
  assert (Cq : content D (quotient D s t) = 1).
  { apply invertible_iff_content_one, (factor_invertible _ _ (ideal_of D t)); auto.
    rewrite mul_comm, E. now apply invertible_iff_content_one. }
  do 2 (split; [easy|]). apply (belongs_triple D HD s (ideal_of D t * ideal_of D (quotient D s t))).
  - easy.
  - auto using Z.mul_pos_pos, norm_positive.
  - auto using belongs_mul, invertible_belongs.
Qed.

End Quotient.
