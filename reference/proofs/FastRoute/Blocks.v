(** Cutting the inputs into blocks, and solving each. *)

From Qrefine Require Export Formulas RationalIntegers.

Lemma powers_are_foreign q (e : Z -> nat) qs :
  Forall (fun q' => Z.gcd q q' = 1) qs -> foreign q (integer_product (map (fun q' => (q', e q')) qs)).
Proof.
  induction 1 as [|q' qs H _ IH]; [apply Z.gcd_1_l|]. apply gcd_of_product. split; [|easy].
  apply (prime_set_power (foreign q)); [apply foreign_primes | now rewrite Z.gcd_comm in H].
Qed.

Lemma powers_are_positive (e : Z -> nat) qs :
  Forall (Z.lt 1) qs -> 0 < integer_product (map (fun q => (q, e q)) qs).
Proof. intros H. apply integer_product_positive. rewrite map_map, map_id. revert H. apply Forall_impl. lia. Qed.

Lemma power_is_smooth q e : smooth q (q ^ Z.of_nat e).
Proof. apply prime_set_power; auto using smooth_primes, smooth_self. Qed.

Lemma power_is_positive q e : 1 < q -> 0 < q ^ Z.of_nat e.
Proof. intros. apply Z.pow_pos_nonneg; lia. Qed.

Lemma one_power (e : Z -> nat) qs q :
  coprime_integers qs -> In q qs ->
  exists rest, 0 < rest /\ foreign q rest /\
    integer_product (map (fun q => (q, e q)) qs) = q ^ Z.of_nat (e q) * rest.
Proof.
  induction qs as [|q' qs IH]; [easy|].
  intros [[Hq' Hlarge]%Forall_cons_iff [Hc Hpairs]%pairwise_cons] [-> | Hin].
  - exists (integer_product (map (fun q => (q, e q)) qs)). auto using powers_are_positive, powers_are_foreign.
  - destruct IH as (rest & ? & ? & E); [easy .. |]. exists (q' ^ Z.of_nat (e q') * rest). repeat split.
    + auto using Z.mul_pos_pos, power_is_positive.
    + apply gcd_of_product. split; [|easy]. apply power_is_smooth. rewrite Forall_forall in Hc. red.
      rewrite Z.gcd_comm. auto.
    + cbn [map integer_product]. rewrite E. ring.
Qed.

Section Blocks.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Context (inputs : list triple) (Hinputs : Forall (standard D) inputs).
Context (mu alpha : Z -> triple -> nat) (qs : list Z) (Hcuts : cuts inputs mu alpha qs).
Local Notation R := (order_of D).
Local Notation part q t := (ideal_of D (part_at mu alpha q t)).

Lemma block_is_large q : In q qs -> 1 < q.
Proof. apply Forall_forall, Hcuts. Qed.

Theorem blocks_multiply t : In t inputs -> ideal_of D t ≡ fold_right set_mul R (map (fun q => part q t) qs).
Proof.
  intros Ht. destruct Hcuts as [[Hlarge Hpairs] H], (H t Ht) as [Em Ea]. rewrite Forall_forall in Hinputs.
  assert (Hb : (4 * a_of t | b_of t * b_of t - D)) by (apply Hinputs in Ht; destruct t; apply Ht).
  replace t with (Triple (m_of t) (a_of t) (b_of t)) at 1 by now destruct t. rewrite Em, Ea in *.
  clear - HD Hlarge Hpairs Hb.
  induction Hpairs as [|q rest Hc _ IH]; [now apply unit_triple, (root_parity D 1)|].
  cbn [map integer_product fold_right] in *.
  apply Forall_cons_iff in Hlarge as [Hq Hlarge]. pose proof (power_is_positive q (alpha q t) Hq).
  unfold part_at at 1.
  rewrite reduce_same, <- IH by (lia || easy || now apply root_of_factor in Hb).
  apply triple_product; try easy.
  rewrite (power_is_smooth q _ _ (powers_are_foreign q _ rest Hc)). apply Z.gcd_1_l.
Qed.

Lemma block_part q t :
  In q qs -> In t inputs ->
  (4 * q ^ Z.of_nat (alpha q t) | b_of t * b_of t - D) /\ standard D (part_at mu alpha q t) /\
  holds (smooth q) (part q t) /\ has_part (smooth q) (foreign q) R (ideal_of D t) (part q t).
Proof.
  intros Hq Ht. destruct Hcuts as [Hbase H], (H t Ht) as [Em Ea]. rewrite Forall_forall in Hinputs.
  destruct (one_power (fun q => mu q t) qs q Hbase Hq) as (m' & Hm' & Fm & Em'),
    (one_power (fun q => alpha q t) qs q Hbase Hq) as (a' & Ha' & Fa & Ea'). rewrite Em' in Em.
    rewrite Ea' in Ea.
  assert (Hb : (4 * a_of t | b_of t * b_of t - D)) by (apply Hinputs in Ht; destruct t; apply Ht).
  rewrite Ea in Hb.
  destruct (root_of_factor D _ _ _ Hb) as [Hb1 Hb2]. apply block_is_large in Hq.
  destruct (reduce_correct D _ _ _ (power_is_positive q (mu q t) Hq)
    (power_is_positive q (alpha q t) Hq) Hb1) as [S1 E1],
    (reduce_correct D _ _ _ Hm' Ha' Hb2) as [S2 E2].
  assert (Hsmooth : holds (smooth q) (part q t)).
  { eexists. split; [|apply ideal_of_least_integer]. apply smooth_primes. split; apply power_is_smooth. }
  do 3 (split; [easy|]). exists (ideal_of D (reduce m' a' (b_of t))). unfold part_at in *.
  do 4 (split; [auto|]). split.
  - eexists. split; [|apply ideal_of_least_integer]. now apply foreign_primes.
  - rewrite E1, E2, <- triple_product, <- Em, <- Ea; try easy; [now destruct t|].
    rewrite (power_is_smooth q _ _ Fa). apply Z.gcd_1_l.
Qed.

(** What the later steps need of a solved block. *)
Definition sound (s : state) (b : block) : Prop :=
  let (q, d, pieces) := b in
  overorder_index D d /\ smooth q d /\ order_of (above D d) ⊆ order_of (disc s) /\
  tabulates (fun t => part q t) inputs (above D d) pieces /\
    Forall (holds (smooth q)) (ideals_in (above D d) pieces).

Lemma part_factors q t :
  In q qs -> In t inputs ->
  part q t * R ≡ set_pow R (scale q R) (mu q t) * ideal_of D (Triple 1 (q ^ Z.of_nat (alpha q t)) (b_of t)).
Proof.
  intros Hq Ht. destruct (block_part q t Hq Ht) as (Hb & Hs & _).
  pose proof (power_is_positive q (alpha q t) (block_is_large q Hq)).
  rewrite (proj2 (standard_integral D HD _ Hs)). unfold part_at. rewrite reduce_same by lia.
  now apply rational_power.
Qed.

Lemma multiple_is_invertible q : 0 < q -> invertible R (scale q R).
Proof.
  intros Hq. destruct (multiple_form D q HD Hq) as [Hs <-]. apply invertible_iff_content_one; auto.
  unfold reduce, content. now rewrite !Z.gcd_1_l.
Qed.

Lemma fit_intro m a b (e : triple -> nat) :
  standard D (reduce m a b) -> m * a <> 1 -> invertible R (ideal_of D (reduce m a b)) ->
  fit D (length inputs) (reduce m a b, map e inputs).
Proof.
  intros Hs Hproper Hinv. unfold fit. cbn [fst snd]. rewrite map_length, <- (is_unit_correct D HD _ Hs).
  unfold is_unit. cbn [reduce m_of a_of]. rewrite andb_true_iff, !Z.eqb_eq. intuition (subst; easy).
Qed.

Lemma rational_block_tabulates q :
  In q qs -> (forall t, In t inputs -> alpha q t = 0%nat) ->
  tabulates (fun t => part q t) inputs D [(reduce q 1 D, map (mu q) inputs)].
Proof.
  intros Hq Hzero. pose proof (block_is_large q Hq). destruct (multiple_form D q HD) as [Hs E]; [lia|].
  split; [split; [constructor; [|easy] | repeat constructor]|].
  - apply fit_intro; [easy | lia|]. rewrite E. apply multiple_is_invertible. lia.
  - intros i t Hi. pose proof (nth_error_In _ _ Hi) as Ht.
    destruct (block_part q t Hq Ht) as [Hb%root_parity _].
    rewrite part_factors, Hzero, row_cons by easy. cbn [fst snd]. rewrite (nth_of_map _ _ _ _ _ Hi), E.
    apply set_mul_proper; [reflexivity | now apply unit_triple].
Qed.

Lemma split_block_tabulates q r (on_side : triple -> bool) :
  In q qs -> Z.gcd q D = 1 -> (4 * q | r * r - D) ->
  (forall t, In t inputs -> alpha q t <> 0%nat -> (2 * q | b_of t - if on_side t then r else - r)) ->
  tabulates (fun t => part q t) inputs D
    [(reduce 1 q r, map (fun t => mu q t + if on_side t then alpha q t else 0)%nat inputs);
     (reduce 1 q (- r), map (fun t => mu q t + if on_side t then 0 else alpha q t)%nat inputs)].
Proof.
  intros Hq Hc Hr Hsides. pose proof (block_is_large q Hq).
  destruct (conjugate_pieces D HD q r Hc Hr) as [E Hcoprime]; [lia|].
  destruct (reduce_correct D 1 q r) as [S1 E1], (reduce_correct D 1 q (- r)) as [S2 E2];
    rewrite ?Z.mul_opp_opp; try (easy || lia).
  assert (Hinv : invertible R (scale q R)) by (apply multiple_is_invertible; lia). rewrite <- E in Hinv.
  split; [split|].
  - constructor; [|constructor; [|easy]]; (apply fit_intro; [easy | lia|]); rewrite ?E1, ?E2;
      [|rewrite mul_comm in Hinv];
      revert Hinv; now apply factor_invertible.
  - repeat apply FOP_cons; try apply FOP_nil; [constructor|]; try easy. cbn [fst]. now rewrite E1, E2.
  - intros i t Hi. pose proof (nth_error_In _ _ Hi) as Ht. destruct (block_part q t Hq Ht) as [Hb _].
    rewrite part_factors, split_power, !row_cons by easy. cbn [fst snd]. change (row D i []) with R.
    rewrite !(nth_of_map _ _ _ _ _ Hi), E1, E2, <- E, power_mul, !power_add by auto.
    assert (Eside : set_pow R (ideal_of D (Triple 1 q (b_of t))) (alpha q t) ≡
                    set_pow R (ideal_of D (Triple 1 q (if on_side t then r else - r))) (alpha q t)).
    { destruct (Nat.eq_dec (alpha q t) 0) as [-> | Hne]; [reflexivity|].
      now rewrite (same_root D 1 q _ _ ltac:(lia) (Hsides t Ht Hne)). }
    rewrite Eside. rewrite <- (power_absorbs R) with (e := alpha q t) at 1 by auto.
    rewrite <- (order_idempotent R) at 4 by auto. destruct (on_side t); cbn [set_pow]; reorder.
Qed.

Lemma solved_is_sound s b :
  output D inputs s -> In (block_number b) qs -> solved D inputs mu alpha b -> sound s b.
Proof.
  intros Hs Hq H. destruct (output_order D HD inputs Hinputs s Hs) as [_ Hinside].
  assert (Hunlifted : forall q ps, tabulates (fun t => part q t) inputs D ps ->
            Forall (fun p : piece => m_of (fst p) * a_of (fst p) = q) ps -> sound s (Block q 1 ps)).
  { intros q ps ? Hall. cbn [sound]. rewrite above_one. split; [now apply overorder_index_one|].
    split; [apply smooth_primes|]. do 2 (split; [easy|]). apply Forall_map. revert Hall. apply Forall_impl.
    intros p <-. eexists. split; [apply smooth_self | apply ideal_of_least_integer]. }
  destruct H as [q|q r on_side|q d D' ps Hanswer Hd ED]; cbn [block_number] in Hq.
  - apply Hunlifted; [now apply rational_block_tabulates | repeat constructor; apply Z.mul_1_r].
  - apply Hunlifted; [now apply split_block_tabulates | repeat constructor; apply Z.mul_1_l].
  - destruct Hanswer as (s' & Hs' & -> & Hp).
    assert (Hparts : Forall (standard D) (map (part_at mu alpha q) inputs))
      by (apply Forall_map, Forall_forall; intros; now apply block_part).
    destruct (output_order D HD _ Hparts s' Hs') as [HD' _], (index_of_overorder D d _ Hd ED HD')
      as [Hover E].
    pose proof Hs' as [[n Hrun] _].
    apply (run_within D HD _ Hparts (smooth q)) in Hrun as (Hholds & e & He & Se & Ee);
      [|apply smooth_primes | apply Forall_map, Forall_forall; intros; now apply block_part].
    cbn [sound]. rewrite E. split; [easy|]. split; [|split; [|split]].
    + destruct (index_of_overorder D e _ He Ee HD') as [Oe E']. revert Se.
      apply prime_set_divisor; [apply smooth_primes|].
      apply (lift_divides D); auto. now rewrite E, E'.
    + apply (parts_lift_no_further D HD inputs Hinputs _ _ _ s s' (smooth_and_foreign q) Hparts); auto.
      apply Forall_map, Forall_forall. intros t Ht. exists t. split; [easy | now apply block_part].
    + now apply (tabulates_images (ideal_of D)), (tabulates_shuffle _ _ _ _ _ Hp), output_tabulates.
    + unfold ideals_in. rewrite Hp.
      now rewrite <- (table_ideals s' (length (map (part_at mu alpha q) inputs))) in Hholds.
Qed.

End Blocks.
