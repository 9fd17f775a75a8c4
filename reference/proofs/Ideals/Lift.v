(** Lifting an ideal to an over-order (section 3.2, Lemma 2.7). *)

From Qrefine Require Export Invertible Sum.

Section Lift.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma sum_of_forms D' s t A B :
  discriminant D' -> is_standard_form D' s A -> is_standard_form D' t B ->
  is_standard_form D' (sum s t) (A + B).
Proof. intros HD' [Hs <-] [Ht <-]. now apply sum_correct. Qed.

Theorem lift_correct d t :
  overorder_index D d -> standard D t ->
  is_standard_form (above D d) (lift D d t) (ideal_of D t * order_of (above D d)).
Proof.
  intros (Hd & E & HD'). destruct t as [m a b]. intros (Hm & Ha & Hb & _)%standard_inv.
  unfold lift. set (D' := above D d) in *. clearbody D'. clear HD. subst D.
  destruct (same_parity _ _ _ (suborder_parity d D') Hb) as [k Hk]. rewrite (exact_quotient _ 2 k) by lia.
  assert (ideal_of (d * d * D') (Triple m a b) ≡ lattice D' [(m * a, 0)] + lattice D' [(m * k, m * d)]) as ->.
  { unfold lattice, value. rewrite <- span_app, ideal_of_basis, (theta_shift _ _ _ _ Hk), theta_scale by easy.
    cbn [map app fst snd]. enough (_ :: _ = _) as -> by reflexivity. f_equal; [|f_equal]; numbers. }
  rewrite mul_add_distr by apply span_additive.
  apply sum_of_forms; [easy | |]; (apply generated_correct; [easy|]); left; intros [=]; lia.
Qed.

Lemma lift_by_one t : standard D t -> lift D 1 t = t.
Proof.
  intros Ht. pose proof (lift_correct 1 t (overorder_index_one D HD) Ht) as H. rewrite above_one in H.
  apply (standard_form_unique D HD _ _ _ H). split; [easy|]. symmetry. now apply standard_integral.
Qed.

(** Lemma 2.7 and Korollar 2.8: past the multiplier ring, a lift is invertible and keeps the norm. *)
Theorem lift_keeps_norm d t :
  overorder_index D d -> standard D t -> multipliers (ideal_of D t) ⊆ order_of (above D d) ->
  invertible_triple (above D d) (lift D d t) /\ norm (above D d) (lift D d t) = norm D t.
Proof.
  intros Hd Ht H. pose proof Hd as (_ & _ & HD').
  destruct (multiplier_ring_correct D HD t Ht) as [HM E]. rewrite E in H.
  apply (belongs_triple _ HD' _ _ _ (lift_correct d t Hd Ht)); [now apply norm_positive|].
  apply (belongs_lift (order_of (multiplier_discriminant D t))); auto. now apply primitive_form.
Qed.

Lemma lift_invertible d t :
  overorder_index D d -> invertible_triple D t ->
  invertible_triple (above D d) (lift D d t) /\ norm (above D d) (lift D d t) = norm D t.
Proof.
  intros Hd [Ht Hc]. apply lift_keeps_norm; auto. rewrite <- overorder_contains by easy.
  now apply multipliers_of_invertible, invertible_iff_content_one; auto.
Qed.

End Lift.
