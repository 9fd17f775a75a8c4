(** The multiplier ring of an ideal, and when it is invertible (Lemmas 1.54, 1.65, 1.73, 1.79). *)

From Qrefine Require Export Overorders Product.

Lemma content_eq D m a b c :
  0 < a -> D = b * b - 4 * (a * c) -> content D (Triple m a b) = Z.gcd (Z.gcd a b) c.
Proof. intros Ha E. unfold content. now rewrite (exact_quotient _ _ c) by lia. Qed.

Lemma content_positive D t : standard D t -> 0 < content D t.
Proof. destruct t. intros (_ & Ha & _). now apply gcd_positive, gcd_positive. Qed.

Lemma norm_positive D t : standard D t -> 0 < norm D t.
Proof.
  intros H. pose proof (content_positive D t H). destruct t, H as (? & ? & _).
  repeat apply Z.mul_pos_pos; easy.
Qed.

Section Invertible.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

(** A·σ(A) = n·R: by Korollar 1.66, A belongs to R and has norm n. *)
Definition belongs (R A : set) (n : Z) : Prop := A * set_conj A ≡ scale n R.

#[export] Instance belongs_proper R : Proper (same ==> eq ==> iff) (belongs R).
Proof. intros A B H n ? <-. unfold belongs. now rewrite H. Qed.

Lemma belongs_invertible R A n : order R -> module A -> n <> 0 -> belongs R A n -> invertible R A.
Proof.
  intros HR HA [i Hi]%scale_has_inverse H. exists (span [i] * set_conj A)%S.
  split; [auto using mul_module, span_module, conj_module|].
  rewrite <- (Hi R (proj1 HR)). red in H. rewrite <- H. reorder.
Qed.

Lemma belongs_mul R A B n k : order R -> belongs R A n -> belongs R B k -> belongs R (A * B) (n * k).
Proof.
  unfold belongs. intros HR HA HB. rewrite conj_of_mul, <- scale_scale.
  transitivity ((A * set_conj A) * (B * set_conj B))%S; [reorder|].
  rewrite HA, HB. unfold scale. rewrite <- lift_mul by easy. reorder.
Qed.

(** Lemma 2.7. *)
Lemma belongs_lift R D A n :
  order R -> discriminant D -> R ⊆ order_of D -> belongs R A n -> belongs (order_of D) (A * order_of D) n.
Proof.
  unfold belongs. intros HR HD Hinside H. rewrite conj_of_mul, order_conj, <- lift_mul, H by auto.
  unfold scale. auto using lift_in_stages.
Qed.

Lemma scaled_order D n : scale n (order_of D) ≡ ideal_of D (Triple n 1 D).
Proof. unfold order_of. now rewrite scale_span. Qed.

Lemma belongs_unique D A n k :
  discriminant D -> 0 < n -> 0 < k -> belongs (order_of D) A n -> belongs (order_of D) A k -> n = k.
Proof.
  unfold belongs. intros HD Hn Hk ->. rewrite !scaled_order. intros [H H'].
  assert (Hin : forall n : Z, 0 + n * theta D D ∈ ideal_of D (Triple n 1 D)).
  { intros. apply in_ideal; auto using Z.divide_0_r, Z.divide_refl. }
  apply Z.divide_antisym_nonneg; try lia; [apply (in_ideal D HD n 1 D 0) | apply (in_ideal D HD k 1 D 0)]; auto.
Qed.

(** Lemma 1.65. *)
Lemma primitive_belongs D m a b c :
  discriminant D -> D = b * b - 4 * (a * c) -> Z.gcd (Z.gcd a b) c = 1 ->
  belongs (order_of D) (ideal_of D (Triple m a b)) (m * m * a).
Proof.
  intros HD E (u & z & H)%Z.gcd_bezout. destruct (Z.gcd_bezout a b _ eq_refl) as (x & y & Hxy).
  rewrite <- Hxy in H. apply (f_equal of_Z) in H. unfold belongs.
  rewrite conj_basis, ideal_of_basis, span_mul, (order_basis D b), scale_span
    by eauto using parity_of_middle.
  cbn [products flat_map map app].
  replace (m * theta D b * (m * (b - theta D b)))%K with (m * m * a * c)%K
    by (apply (by_multiple_of (m * m) _ _ _ _ (theta_squared D HD b _ E)); numbers).
  by_generators.
  - apply (combination2 a 0). numbers.
  - apply (combination2 b (-1)). numbers.
  - apply (combination2 0 1). numbers.
  - apply (combination2 c 0). numbers.
  - apply (combination4 (u * x) (u * y) (u * y) z), (by_multiple_of (opp (m * m * a)) _ _ _ _ H). numbers.
  - apply (combination4 0 0 1 0). numbers.
Qed.

Context (D : Z) (HD : discriminant D).

(** Dividing a, b and c by their gcd names the same set as an ideal of an over-order. *)
Lemma primitive_form t :
  standard D t ->
  let D' := multiplier_discriminant D t in
  overorder_index D (content D t) /\
  (exists s, is_standard_form D' s (ideal_of D t) /\ index s = norm D t) /\
  belongs (order_of D') (ideal_of D t) (norm D t).
Proof.
  intros Ht. pose proof (content_positive D t Ht) as Hg. destruct t as [m a b].
  destruct (standard_inv _ _ _ _ Ht) as (Hm & Ha & _ & c & E). destruct Ht as (_ & _ & _ & Hb).
  unfold multiplier_discriminant, norm, index. cbn [m_of a_of]. rewrite (content_eq D m a b c) in * by easy.
  remember (Z.gcd (Z.gcd a b) c) as g eqn:Eg.
  assert ((g | a) /\ (g | b) /\ (g | c)) as ([a' ->] & [b' ->] & [c' ->]).
  { rewrite <- and_assoc, <- !Z.gcd_divide_iff, Eg. reflexivity. }
  rewrite !Z.gcd_mul_mono_r_nonneg in Eg by lia.
  assert (Hprimitive : Z.gcd (Z.gcd a' b') c' = 1) by (apply (Z.mul_reg_r _ _ g); lia).
  set (D' := b' * b' - 4 * (a' * c')). assert (ED : D = g * g * D') by (unfold D'; lia).
  assert (Hover : overorder_index D g).
  { now apply (overorder_index_intro D g D'), (residue_of_form D' b' (a' * c')). }
  split; [easy|]. destruct Hover as (_ & _ & HD'). rewrite (above_eq D g D') in * by easy.
  replace (ideal_of D (Triple m (a' * g) (b' * g))) with (ideal_of D' (Triple (m * g) a' b')).
  - split.
    + exists (Triple (m * g) a' b'). split; [|cbn [m_of a_of]; ring]. split; [|reflexivity].
      split; [lia|]. split; [clear - Ha Hg; nia|].
      split; [exists c'; unfold D'; ring | clear - Hb Hg; nia].
    + replace (m * m * (a' * g) * g) with (m * g * (m * g) * a') by ring.
      now apply (primitive_belongs D' _ _ _ c').
  - rewrite !ideal_of_basis, ED, (Z.mul_comm b'), theta_scale by easy. do 2 f_equal; [|f_equal]; numbers.
Qed.

Lemma content_overorder t : standard D t -> overorder_index D (content D t).
Proof. apply primitive_form. Qed.

(** The multiplier ring is the order of discriminant D/gcd(a, b, c)². *)
Theorem multiplier_ring_correct t :
  standard D t ->
  discriminant (multiplier_discriminant D t) /\
  multipliers (ideal_of D t) ≡ order_of (multiplier_discriminant D t).
Proof.
  intros Ht. destruct (primitive_form t Ht) as ((_ & _ & HD') & (s & [Hs E] & _) & Hb).
  pose proof (norm_positive D t Ht). split; [easy|].
  split; [|apply order_inside_multipliers; rewrite <- E; auto].
  apply multipliers_of_invertible, (belongs_invertible _ _ (norm D t)); auto. lia.
Qed.

Lemma invertible_belongs t :
  standard D t -> content D t = 1 -> belongs (order_of D) (ideal_of D t) (norm D t).
Proof.
  intros (_ & _ & H)%primitive_form E. unfold multiplier_discriminant in H. now rewrite E, above_one in H.
Qed.

(** Lemma 1.79. *)
Theorem invertible_iff_content_one t :
  standard D t -> invertible (order_of D) (ideal_of D t) <-> content D t = 1.
Proof.
  intros Ht. split.
  - intros H%multipliers_of_invertible; auto. destruct (multiplier_ring_correct t Ht) as [HD' E].
    destruct (content_overorder t Ht) as (Hg & ED & _). fold (multiplier_discriminant D t) in ED.
    rewrite (discriminant_unique (multiplier_discriminant D t) D) in ED; auto.
    + pose proof (discriminant_nonzero D HD).
      apply (Z.eq_mul_1_nonneg (content D t) (content D t)); [lia|]. apply (Z.mul_reg_r _ _ D); lia.
    + rewrite <- E. split; auto using order_inside_multipliers.
  - intros E. pose proof (norm_positive D t Ht).
    apply (belongs_invertible _ _ (norm D t)); auto using invertible_belongs. lia.
Qed.

Lemma belongs_triple t A n :
  is_standard_form D t A -> 0 < n -> belongs (order_of D) A n -> invertible_triple D t /\ norm D t = n.
Proof.
  intros [Ht <-] Hn H. assert (E : content D t = 1).
  { apply invertible_iff_content_one, (belongs_invertible _ _ n); auto. lia. }
  split; [easy|]. apply (belongs_unique D (ideal_of D t)); auto using norm_positive, invertible_belongs.
Qed.

End Invertible.
