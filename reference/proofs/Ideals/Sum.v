(** The sum of two ideals (Korollar 3.2). *)

From Qrefine Require Export Lattices Triples.

Section Sum.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Theorem sum_correct s t :
  standard D s -> standard D t -> is_standard_form D (sum s t) (ideal_of D s + ideal_of D t).
Proof.
  intros Hs Ht. assert (Hi : integral (order_of D) (ideal_of D s + ideal_of D t)) by auto using add_integral.
  destruct s as [m1 a1 b1], t as [m2 a2 b2]. unfold sum.
  apply standard_inv in Hs as (Hm & Ha & Hb1 & _), Ht as (_ & _ & Hb2 & _).
  destruct (same_parity D b1 b2 Hb1 Hb2) as [k Hk].
  pose proof (euclid_correct m1 m2) as H. destruct (euclid m1 m2) as [d p q x y], H as (Hd & -> & -> & H).
  rewrite (exact_quotient (b1 - b2) 2 (- k)) by lia.
  assert (Eb : x * p * b1 + y * q * b2 = b1 + 2 * (y * q * k)).
  { pose proof (times b1 H). rewrite Hk. lia. }
  assert (d <> 0 /\ p <> 0) as [] by (split; intros ->; lia).
  apply standard_form_of_shape; [easy | lia | | | | now rewrite (proj2 Hi)].
  - apply gcd_positive, gcd_positive. clear - Hm Ha Hd. nia.
  - destruct Hb1 as [j Hj]. exists (j + y * q * k). lia.
  - rewrite !ideal_of_basis, (theta_shift D _ _ _ Eb), (theta_shift D _ _ _ Hk), <- span_app.
    set (w := theta D b1).
    transitivity (span ([of_Z (d * (p * a1)); of_Z (d * (q * a2))] ++
                        [0 + of_Z (d * p) * w; of_Z (d * q * k) + of_Z (d * q) * w]%K)).
    + by_generators; [apply (combination4 1 0 0 0) | apply (combination4 0 0 1 0)
                     | apply (combination4 0 1 0 0) | apply (combination4 0 0 0 1)
                     | apply (combination4 1 0 0 0) | apply (combination4 0 0 1 0)
                     | apply (combination4 0 1 0 0) | apply (combination4 0 0 0 1)]; numbers.
    + rewrite span_app, span_gcd, <- span_app. cbn [app]. rewrite (merge_generators w _ _ _ _ _ _ _ _ H).
      replace (q * 0 - p * (d * q * k)) with (d * (p * q * - k)) by ring.
      rewrite !Z.gcd_mul_mono_l_nonneg by easy.
      enough (_ :: _ = _) as -> by reflexivity. f_equal; [|f_equal]; numbers.
Qed.

End Sum.
