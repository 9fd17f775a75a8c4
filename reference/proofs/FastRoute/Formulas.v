(** The identities between triples that the fast route rests on. *)

From Coq Require Import Znumtheory.
From Qrefine Require Export Criterion.

Lemma gcd_divisor u v w : (u | v) -> Z.gcd v w = 1 -> Z.gcd u w = 1.
Proof. apply (prime_set_divisor (foreign w)), foreign_primes. Qed.

Lemma root_is_coprime D q r : Z.gcd q D = 1 -> (4 * q | r * r - D) -> Z.gcd q r = 1.
Proof.
  intros (x & y & H)%Z.gcd_bezout [c E]. apply Z.bezout_1_gcd. exists (x - 4 * y * c), (y * r).
  pose proof (times y E). lia.
Qed.

(** Two roots of D modulo 4q agree at the primes of g, and are opposite at the others. *)
Theorem square_roots_cut D q r b :
  0 < q -> Z.gcd q D = 1 -> (4 * q | r * r - D) -> (4 * q | b * b - D) ->
  let g := Z.gcd q ((b - r) / 2) in
  Z.gcd g (q / g) = 1 /\
  forall t, (t | q) -> ((t | g) -> (2 * t | b - r)) /\ (Z.gcd t g = 1 -> (2 * t | b + r)).
Proof.
  intros Hq Hc Hr [c' Eb]. pose proof (root_is_coprime D q r Hc Hr) as Hroot. destruct Hr as [c Er].
  destruct (same_parity D r b) as [k ->];
    [apply (parity_of_middle D r (c * q)) | apply (parity_of_middle D b (c' * q))|]; try lia.
  rewrite (exact_quotient (r + 2 * k - r) 2 k) by lia.
  assert (Hproduct : (q | k * (k + r))) by (exists (c' - c); lia).
  replace (r + 2 * k - r) with (2 * k) by ring. replace (r + 2 * k + r) with (2 * (k + r)) by ring. cbv zeta.
  split.
  - destruct (coprime_parts q k) as (g & q' & k' & Hg & <- & -> & -> & Hcoprime); [lia|].
    rewrite (exact_quotient (g * q') g q') by lia.
    rewrite <- Z.mul_assoc, Z.mul_divide_cancel_l in Hproduct by lia.
    apply Z.gauss in Hproduct as [j Hj]; [|easy]. apply Z.gcd_bezout in Hroot as (x & y & H).
    apply Z.bezout_1_gcd. exists (x * q' - y * k'), (y * j). pose proof (times y Hj). lia.
  - intros t Ht. rewrite !Z.mul_divide_cancel_l by easy. split; [intros ->; apply Z.gcd_divide_r|]. intros H.
    apply (Z.gauss t k); [now rewrite Ht|]. destruct (Z.gcd_bezout _ _ _ H) as (x & y & E).
    destruct (Z.gcd_bezout q k _ eq_refl) as (u & v & E'), Ht as [j Hj]. apply Z.bezout_1_gcd.
    exists (x + y * u * j), (y * v). rewrite <- E, <- E', Hj. ring.
Qed.

Section Formulas.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).
Local Notation R := (order_of D).
Local Notation I m a b := (ideal_of D (Triple m a b)).

Lemma root_parity a b : (4 * a | b * b - D) -> (2 | b - D).
Proof. intros [c E]. apply (parity_of_middle D b (c * a)). lia. Qed.

Lemma root_of_factor a a' b : (4 * (a * a') | b * b - D) -> (4 * a | b * b - D) /\ (4 * a' | b * b - D).
Proof. intros [c ->]. split; [exists (c * a') | exists (c * a)]; ring. Qed.

Lemma same_root m a b r : a <> 0 -> (2 * a | b - r) -> I m a b ≡ I m a r.
Proof.
  intros Ha [k E]. rewrite <- (reduce_same D m a b), <- (reduce_same D m a r) by easy. unfold reduce.
  replace b with (r + k * (2 * a)) by lia. now rewrite Z.mod_add by lia.
Qed.

Lemma triple_product m m' a a' b :
  (4 * (a * a') | b * b - D) -> Z.gcd (Z.gcd a a') b = 1 -> I (m * m') (a * a') b ≡ I m a b * I m' a' b.
Proof.
  intros [c Hc] (u & z & H)%Z.gcd_bezout. destruct (Z.gcd_bezout a a' _ eq_refl) as (x & y & Hxy).
  rewrite <- Hxy in H. apply (f_equal of_Z) in H. rewrite !ideal_of_basis, span_mul.
  cbn [products flat_map map app].
  replace (m * theta D b * (m' * theta D b))%K with (m * m' * (b * theta D b - of_Z (a * a' * c)))%K
    by (rewrite <- (theta_squared D HD b) by lia; ring).
  by_generators.
  - apply (combination4 1 0 0 0). numbers.
  - apply (combination4 (z * c) (u * x) (u * y) z), (by_multiple_of (opp (m * m' * theta D b)) _ _ _ _ H).
    numbers.
  - apply (combination2 1 0). numbers.
  - apply (combination2 0 a). numbers.
  - apply (combination2 0 a'). numbers.
  - apply (combination2 (- c) b). numbers.
Qed.

Lemma rational_power q e a b :
  0 < a -> (4 * a | b * b - D) -> I (q ^ Z.of_nat e) a b ≡ set_pow R (scale q R) e * I 1 a b.
Proof.
  intros Ha Hb. induction e as [|e IH]; cbn [set_pow].
  - destruct (reduce_correct D 1 a b) as [Hs E]; try easy. change (q ^ _) with 1.
    now rewrite <- E, absorbs by auto.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- mul_assoc, <- IH, <- (multiple_triple D q b), <- triple_product,
      Z.mul_1_l
      by (rewrite ?Z.mul_1_l, ?Z.gcd_1_l; eauto using root_parity; lia). reflexivity.
Qed.

Lemma split_power q e b :
  Z.gcd q D = 1 -> (4 * q ^ Z.of_nat e | b * b - D) -> I 1 (q ^ Z.of_nat e) b ≡ set_pow R (I 1 q b) e.
Proof.
  intros Hq. induction e as [|e IH]; [intros H%root_parity; now apply unit_triple|].
  rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. intros H. destruct (root_of_factor _ _ _ H). cbn [set_pow].
  rewrite <- IH by easy. apply (triple_product 1 1); [easy|].
  apply (gcd_divisor _ q); [apply Z.gcd_divide_l | now apply (root_is_coprime D)].
Qed.

Lemma conjugate_pieces q r :
  Z.gcd q D = 1 -> (4 * q | r * r - D) -> 0 < q ->
  I 1 q r * I 1 q (- r) ≡ scale q R /\ coprime R (I 1 q r) (I 1 q (- r)).
Proof.
  intros Hc Hr Hq. pose proof (root_is_coprime D q r Hc Hr) as Hroot.
  destruct (reduce_correct D 1 q r), (reduce_correct D 1 q (- r)); rewrite ?Z.mul_opp_opp; try easy. split.
  - destruct Hr as [c E]. pose proof (primitive_belongs D 1 q r c HD) as Hnorm. unfold belongs in Hnorm.
    rewrite Hroot, Z.gcd_1_l, !Z.mul_1_l in Hnorm. rewrite <- Hnorm by lia.
    apply set_mul_proper; [reflexivity|].
    rewrite conj_basis, ideal_of_basis, (theta_shift D r (- r) (- r)) by ring.
    by_generators; [apply (combination2 1 0) | apply (combination2 0 (-1))
                   | apply (combination2 1 0) | apply (combination2 0 (-1))]; numbers.
  - apply integral_with_one; [apply add_integral; [auto | rewrite <- H0 | rewrite <- H2]; auto|].
    apply Z.gcd_bezout in Hroot as (x & y & E%(f_equal of_Z)).
    exists (x * q + y * theta D r)%K, (of_Z (- y) * theta D (- r))%K.
    split; [apply (combination2 x y); unfold theta; ring|].
    split; [apply (combination2 0 (- y)); unfold theta; ring|].
    rewrite (theta_shift D r (- r) (- r)), <- E by ring. numbers.
Qed.

(** Lifting by an index that is coprime to a only divides b by it. *)
Theorem lift_away_from_the_index d m a b b' :
  overorder_index D d -> standard D (Triple m a b) -> Z.gcd a d = 1 ->
  (2 | b' - above D d) -> (2 * a | d * b' - b) -> lift D d (Triple m a b) = reduce m a b'.
Proof.
  intros Hd Ht Hc Hparity Hb. pose proof (lift_correct D d _ Hd Ht) as Hlift. destruct Hd as (Hd & ED & HD').
  set (D' := above D d) in *. clearbody D'. apply (standard_form_unique D' HD' _ _ _ Hlift). clear Hlift.
  destruct Ht as (Hm & Ha & [c Ec] & _), (discriminant_form D' HD' b' Hparity) as [n En].
  assert (Hn : (a | n)).
  { apply (Z.gauss a (d * d)); [|rewrite Z.gcd_comm in Hc |- *; now apply gcd_of_product].
    destruct Hb as [k Hk].
    exists (c + b * k + a * k * k). apply (Z.mul_reg_l _ _ 4); [easy|].
    transitivity ((d * b') * (d * b') - D); [rewrite ED, En; ring|].
    replace (d * b') with (b + k * (2 * a)); lia. }
  destruct Hn as [c' ->]. enough (I m a b * order_of D' ≡ ideal_of D' (Triple m a b')) as ->.
  { apply reduce_correct; [easy .. | exists c'; lia]. }
  rewrite <- (same_root m a (d * b') b), (order_basis D' b'), !ideal_of_basis, ED, theta_scale, span_mul
    by (easy || lia).
  apply Z.gcd_bezout in Hc as (x & y & H%(f_equal of_Z)). by_generators.
  - apply (combination2 1 0). ring.
  - apply (combination2 0 a). ring.
  - apply (combination2 0 d). ring.
  - apply (combination2 (- (d * c')) (d * b')),
      (by_multiple_of (m * d) _ _ _ _ (theta_squared D' HD' b' _ En)). numbers.
  - apply (combination4 1 0 0 0). ring.
  - apply (combination4 0 x y 0), (by_multiple_of (opp (m * theta D' b')) _ _ _ _ H). numbers.
Qed.

End Formulas.
