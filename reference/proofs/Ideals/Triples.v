(** The ideal that a triple names, and the uniqueness in Satz 1.77. *)

From Qrefine Require Export Orders.

Lemma standard_inv D m a b :
  standard D (Triple m a b) ->
  0 < m /\ 0 < a /\ (2 | b - D) /\ exists c, D = b * b - 4 * (a * c).
Proof.
  intros (Hm & Ha & [c Hc] & _). assert (E : D = b * b - 4 * (a * c)) by lia.
  eauto 6 using parity_of_middle.
Qed.

Lemma same_parity D b b' : (2 | b - D) -> (2 | b' - D) -> exists k, b' = b + 2 * k.
Proof. intros [i Hi] [j Hj]. exists (j - i). lia. Qed.

Section Triples.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma ideal_of_basis D m a b : ideal_of D (Triple m a b) = span [m * a; m * theta D b]%K.
Proof. reflexivity. Qed.

Lemma ideal_of_module D t : module (ideal_of D t).
Proof. destruct t. apply span_module. Qed.

Lemma ideal_of_additive D t : additive (ideal_of D t).
Proof. apply module_additive, ideal_of_module. Qed.

Lemma ideal_of_least_integer D t : of_Z (m_of t * a_of t) ∈ ideal_of D t.
Proof. destruct t as [m a b]. apply (combination2 1 0). cbn [m_of a_of]. numbers. Qed.

Lemma reduce_same D m a b : a <> 0 -> ideal_of D (reduce m a b) ≡ ideal_of D (Triple m a b).
Proof.
  intros Ha. unfold reduce. rewrite !ideal_of_basis. pose proof (Z.div_mod b (2 * a)).
  set (k := b / (2 * a)) in *. rewrite (theta_shift D (b mod (2 * a)) b (a * k)) by lia.
  by_generators; [apply (combination2 1 0) | apply (combination2 (- k) 1)
                 | apply (combination2 1 0) | apply (combination2 k 1)]; numbers.
Qed.

(** Any b may be given: reducing it changes nothing but the name. *)
Theorem reduce_correct D m a b :
  0 < m -> 0 < a -> (4 * a | b * b - D) ->
  is_standard_form D (reduce m a b) (ideal_of D (Triple m a b)).
Proof.
  intros Hm Ha [c Hc]. split; [|apply reduce_same; lia].
  repeat split; try easy; try (apply Z.mod_pos_bound; lia). rewrite Z.mod_eq by lia.
  set (k := b / (2 * a)). exists (c - b * k + a * k * k). lia.
Qed.

#[export] Instance is_standard_form_proper D t : Proper (same ==> iff) (is_standard_form D t).
Proof. intros A B H. unfold is_standard_form. now rewrite H. Qed.

Context (D : Z) (HD : discriminant D).

Lemma in_ideal m a b (x y : Z) :
  x + y * theta D b ∈ ideal_of D (Triple m a b) <-> (m * a | x) /\ (m | y).
Proof.
  rewrite ideal_of_basis, span_two. split.
  - intros (k & l & E). destruct (coordinates_unique D HD b x y (k * (m * a)) (l * m)) as [-> ->].
    + rewrite E. numbers.
    + split; apply Z.divide_factor_r.
  - intros [[k ->] [l ->]]. exists k, l. numbers.
Qed.

(** Satz 1.77: every standard triple names an ideal. *)
Theorem standard_is_ideal t : standard D t -> ideal (order_of D) (ideal_of D t).
Proof.
  destruct t as [m a b]. intros (Hm & Ha & Hb & c & E%(theta_squared D HD))%standard_inv.
  split; [apply ideal_of_module|]. split; [|split].
  - rewrite (order_basis D b Hb), ideal_of_basis.
    by_generators; [apply (combination2 (m * a) 0) | apply (combination2 0 m)]; numbers.
  - rewrite (order_basis D b Hb), ideal_of_basis, span_mul.
    by_generators; [apply (combination2 1 0) | apply (combination2 0 a)
                   | apply (combination2 0 1) | apply (combination2 (- c) b)]; try ring.
    apply (by_multiple_of m _ _ _ _ E). numbers.
  - eexists. split; [apply ideal_of_least_integer|]. intros H%of_Z_inj. cbn in H. lia.
Qed.

Lemma standard_integral t : standard D t -> integral (order_of D) (ideal_of D t).
Proof. auto using ideal_integral, standard_is_ideal. Qed.

(** A module of this shape that the order maps to itself has 4a | b² − D. *)
Lemma standard_form_of_shape m a b A :
  0 < m -> 0 < a -> (2 | b - D) -> A ≡ ideal_of D (Triple m a b) -> A * order_of D ⊆ A ->
  is_standard_form D (reduce m a b) A.
Proof.
  intros Hm Ha Hb -> H. apply reduce_correct; try easy.
  destruct (discriminant_form D HD b Hb) as [n E].
  assert (Hin : of_Z (- (m * n)) + of_Z (m * b) * theta D b ∈ ideal_of D (Triple m a b)).
  { apply (member_eq _ (m * theta D b * theta D b)).
    - apply H, in_mul; [apply in_span; cbn; auto | now apply theta_in_order].
    - apply (by_multiple_of (opp m) _ _ _ _ (theta_squared D HD b n E)). numbers. }
  apply in_ideal in Hin as [[c Hc] _]. exists (- c).
  apply (Z.mul_reg_l _ _ m); [lia|]. pose proof (times m E). lia.
Qed.

Lemma inclusion_by_divisibility m a b m' a' b' :
  standard D (Triple m a b) -> standard D (Triple m' a' b') ->
  ideal_of D (Triple m' a' b') ⊆ ideal_of D (Triple m a b) <->
  (m | m') /\ (m * a | m' * a') /\ (2 * (m * a) | m' * (b' - b)).
Proof.
  intros (_ & _ & Hb & _)%standard_inv (_ & _ & Hb' & _)%standard_inv.
  destruct (same_parity D b b' Hb Hb') as [k Hk].
  replace (m' * (b' - b)) with (2 * (m' * k)) by (rewrite Hk; ring).
  rewrite Z.mul_divide_cancel_l, (ideal_of_basis D m'), (theta_shift D b b' k) by easy.
  replace (m' * a')%K with (of_Z (m' * a') + 0 * theta D b)%K by numbers.
  replace (m' * (theta D b + k))%K with (of_Z (m' * k) + m' * theta D b)%K by numbers. split.
  - intros H. enough (((m * a | m' * a') /\ (m | 0)) /\ (m * a | m' * k) /\ (m | m')) by tauto.
    split; apply (in_ideal m a b), H, in_span; cbn [In]; auto.
  - intros (? & ? & ?). by_generators; apply (in_ideal m a b); auto using Z.divide_0_r.
Qed.

Theorem contains_correct s t :
  standard D s -> standard D t -> contains s t = true <-> ideal_of D t ⊆ ideal_of D s.
Proof.
  destruct s as [m a b], t as [m' a' b']. intros Hs Ht. rewrite inclusion_by_divisibility by easy.
  destruct Hs as (? & ? & _). unfold contains.
  rewrite !andb_true_iff, !Z.eqb_eq, !Z.mod_divide by lia. tauto.
Qed.

(** Satz 1.77: an ideal has at most one standard form. *)
Theorem standard_form_unique s t A : is_standard_form D s A -> is_standard_form D t A -> s = t.
Proof.
  destruct s as [m a b], t as [m' a' b']. intros [Hs <-] [Ht [H H']].
  apply inclusion_by_divisibility in H as (Dm & Da & Db), H' as (Dm' & Da' & _); auto.
  destruct Hs as (Hm & Ha & _ & Hb), Ht as (Hm' & Ha' & _ & Hb').
  assert (m' = m) as -> by (apply Z.divide_antisym_nonneg; auto; lia).
  rewrite Z.mul_divide_cancel_l in Da, Da' by lia.
  assert (a' = a) as -> by (apply Z.divide_antisym_nonneg; auto; lia).
  replace (2 * (m * a)) with (m * (2 * a)) in Db by ring.
  apply Z.mul_divide_cancel_l in Db as [k Hk]; [|lia]. f_equal.
  apply (Z.div_mod_unique (2 * a) k 0); lia.
Qed.

Lemma unit_triple b : (2 | b - D) -> ideal_of D (Triple 1 1 b) ≡ order_of D.
Proof.
  intros H. rewrite (order_basis D b H), ideal_of_basis.
  replace (1 * 1)%K with (of_Z 1) by ring. now replace (1 * theta D b)%K with (theta D b) by ring.
Qed.

Lemma unit_ideal_correct : is_standard_form D (unit_ideal D) (order_of D).
Proof.
  apply standard_form_of_shape; try easy; [now rewrite unit_triple | now apply order_of_is_order].
Qed.

Lemma is_unit_correct t : standard D t -> is_unit t = true <-> ideal_of D t ≡ order_of D.
Proof.
  intros H. split.
  - destruct t as [m a b]. unfold is_unit. cbn [m_of a_of].
    intros [->%Z.eqb_eq ->%Z.eqb_eq]%andb_prop. now apply standard_inv in H as (_ & _ & ?%unit_triple & _).
  - intros E. now rewrite (standard_form_unique t (unit_ideal D) (order_of D)) by
      (easy || apply unit_ideal_correct).
Qed.

End Triples.

#[export] Hint Resolve standard_integral ideal_of_additive ideal_of_module : core.
