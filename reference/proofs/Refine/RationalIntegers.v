(** Refining integers, as the ideals n·Z[i]. The order never rises, and every ideal stays of that kind. *)

From Qrefine Require Export Minimality.

#[local] Instance gaussian : QuadraticField := Build_QuadraticField (-1) (negative_not_square (-1) eq_refl).

Lemma gaussian_discriminant : discriminant (-4).
Proof. split; [split; [now left | now apply negative_not_square] | now exists 2]. Qed.

Lemma integer_standard n : 0 < n -> standard (-4) (integer_triple n).
Proof. intros H. repeat split; try easy. Qed.

#[local] Hint Resolve gaussian_discriminant integer_standard : core.
Local Notation R := (order_of (-4)).
Local Notation multiples n := (ideal_of (-4) (integer_triple n)).

Lemma multiples_scale n : multiples n ≡ scale n R.
Proof. rewrite scaled_order. now apply (reduce_same (-4) n 1 (-4)). Qed.

Lemma multiples_one : multiples 1 ≡ R.
Proof. apply unit_triple. now exists 2. Qed.

Lemma multiples_mul a b : multiples a * multiples b ≡ multiples (a * b).
Proof.
  rewrite !multiples_scale, <- scale_scale. unfold scale. rewrite <- lift_mul by auto. reorder.
Qed.

Lemma multiples_add a b : multiples a + multiples b ≡ multiples (Z.gcd a b).
Proof.
  rewrite !multiples_scale. unfold scale.
  rewrite <- mul_add_distr, <- span_cons, span_gcd by apply span_additive. reflexivity.
Qed.

Lemma multiples_inj a b : 0 < a -> 0 < b -> multiples a ≡ multiples b -> a = b.
Proof.
  intros Ha Hb E. enough (H : integer_triple a = integer_triple b) by now injection H.
  apply (standard_form_unique (-4) gaussian_discriminant _ _ (multiples b)); split; auto. reflexivity.
Qed.

Lemma multiples_product factors :
  power_product R (map (fun f => (multiples (fst f), snd f)) factors) ≡ multiples (integer_product factors).
Proof.
  induction factors as [|[n e] factors IH]; cbn [map power_product integer_product fst snd];
    [now rewrite multiples_one|].
  rewrite IH, <- multiples_mul. apply set_mul_proper; [clear IH | reflexivity].
  induction e as [|e IH]; [symmetry; apply multiples_one|]. cbn [set_pow].
  now rewrite IH, multiples_mul, Nat2Z.inj_succ, Z.pow_succ_r by lia.
Qed.

Lemma integer_product_positive factors : Forall (Z.lt 0) (map fst factors) -> 0 < integer_product factors.
Proof.
  induction factors as [|[n e] factors IH]; [easy|]. intros [Hn H]%Forall_cons_iff.
  apply Z.mul_pos_pos; [apply Z.pow_pos_nonneg; [easy | lia] | auto].
Qed.

Lemma integer_product_iff base n :
  Forall (Z.lt 0) base -> 0 < n ->
  is_power_product R (map (fun b => multiples b) base) (multiples n * R) <-> is_integer_product base n.
Proof.
  intros Hbase Hn. rewrite (proj2 (standard_integral _ gaussian_discriminant _ (integer_standard n Hn))). split.
  - intros (fs & Hfs & E).
    assert (exists factors, map fst factors = base /\ fs = map (fun f => (multiples (fst f), snd f)) factors)
      as (factors & <- & ->).
    { clear - Hfs. revert base Hfs. induction fs as [|[A e] fs IH]; intros [|b base]; try easy; [now exists []|].
      cbn [map fst]. intros H. pose proof (f_equal (hd A) H) as HA. apply (f_equal (@tl _)), IH in H as (fs' & <- & ->).
      exists ((b, e) :: fs'). cbn [hd] in HA. now rewrite HA. }
    exists factors. rewrite multiples_product in E. auto using multiples_inj, integer_product_positive.
  - intros (factors & <- & ->). rewrite <- multiples_product. eexists. split; [|reflexivity]. now rewrite !map_map.
Qed.

Lemma integer_sum a b : 0 < a -> 0 < b -> sum (integer_triple a) (integer_triple b) = integer_triple (Z.gcd a b).
Proof.
  intros Ha Hb. apply (standard_form_unique (-4) gaussian_discriminant _ _ (multiples a + multiples b));
    [apply sum_correct; auto | split; [auto using gcd_positive | now rewrite multiples_add]].
Qed.

Definition is_integer (t : triple) : Prop := exists n, 0 < n /\ t = integer_triple n.

Lemma integer_quotient n g :
  0 < n -> 0 < g -> (g | n) -> is_integer (quotient (-4) (integer_triple n) (integer_triple g)).
Proof.
  intros Hn Hg [q ->]. assert (Hq : 0 < q) by nia. exists q. split; [easy|].
  assert (Hinv : invertible R (multiples g)) by (apply invertible_iff_content_one; auto).
  destruct (quotient_correct (-4) gaussian_discriminant (integer_triple (q * g)) (integer_triple g)) as [Hs E]; auto.
  { rewrite <- multiples_mul. apply (mul_inside_right R); auto. }
  apply (standard_form_unique (-4) gaussian_discriminant _ _ (multiples q)); split; auto; [|reflexivity].
  apply (cancel_invertible R (multiples g)); [easy | apply standard_integral; auto ..|].
  now rewrite E, multiples_mul, Z.mul_comm.
Qed.

Lemma run_stays_integer ns t s :
  Forall (Z.lt 0) ns -> run (-4) (map integer_triple ns) t s ->
  disc s = -4 /\ Forall (fun x => is_integer (factor x)) (entries s).
Proof.
  intros Hns. induction 1 as [|t s s' _ [ED IH] Hstep].
  - unfold start. replace (first_lift _ _) with 1.
    + split; [easy|]. apply (incl_Forall (incl_filter _ _)), numbered_forall, Forall_map.
      revert Hns. apply Forall_impl. intros n Hn. now exists n.
    + clear Hns. unfold first_lift. induction ns as [|n ns IH]; [easy|]. cbn [map fold_right]. now rewrite <- IH.
  - destruct Hstep as [D L [tx ux] [ty uy] rest Hp _]. cbn [disc entries] in *. subst D.
    rewrite Hp, !Forall_cons_iff in IH. cbn [factor] in IH. destruct IH as ((a & Ha & ->) & (b & Hb & ->) & Hrest).
    unfold pass. cbn [factor]. rewrite integer_sum by easy. change (lift_if_needed _ ?s) with s.
    split; [easy|]. apply (incl_Forall (incl_filter _ _)). cbn [split_front entries factor].
    rewrite integer_sum by easy. pose proof (gcd_positive a b Ha).
    repeat apply Forall_cons; cbn [factor]; auto using integer_quotient, Z.gcd_divide_l, Z.gcd_divide_r.
    now exists (Z.gcd a b).
Qed.

Lemma coprime_multiples a b : 0 < a -> coprime R (multiples a) (multiples b) <-> Z.gcd a b = 1.
Proof.
  intros Ha. unfold coprime. rewrite multiples_add, <- multiples_one.
  split; [apply multiples_inj; now auto using gcd_positive | now intros ->].
Qed.

Section Answer.
Context (ns : list Z) (Hns : Forall (Z.lt 0) ns).
Let s := refine_integers ns.
Let base := map integer_of (entries s).

Lemma integer_inputs_standard : Forall (standard (-4)) (map integer_triple ns).
Proof. apply Forall_map. revert Hns. apply Forall_impl, integer_standard. Qed.

Lemma integer_output :
  output (-4) (map integer_triple ns) s /\ ring_of s = R /\ Forall (Z.lt 0) base /\
  forall x, In x (entries s) -> ideal_of (disc s) (factor x) = multiples (integer_of x).
Proof.
  pose proof (refine_is_output _ gaussian_discriminant _ integer_inputs_standard) as Hout.
  split; [exact Hout|]. destruct Hout as [[t [ED H]%(run_stays_integer ns t s Hns)] _].
  unfold ring_of, base, integer_of. rewrite ED, Forall_map. split; [easy|]. rewrite Forall_forall in *.
  split; now intros x (n & ? & ->)%H.
Qed.

Lemma integer_base : base_of s = map (fun b => multiples b) base.
Proof. unfold base. rewrite map_map. apply map_ext_in. now destruct integer_output as (_ & _ & _ & H). Qed.

(** The base is pairwise coprime, and the recorded exponents give each input. *)
Theorem refine_integers_correct :
  coprime_integers base /\
  forall i n, nth_error ns i = Some n -> n = integer_product (map (fun x => (integer_of x, exponent_in i x)) (entries s)).
Proof.
  destruct integer_output as (Hout & ER & Hpos & Hx).
  destruct (output_is_correct _ gaussian_discriminant _ integer_inputs_standard s Hout) as ([_ Hideals] & [_ Hc] & _).
  rewrite integer_base, ER in *. split; [rewrite Forall_forall in Hpos; split|].
  - apply Forall_forall. intros b Hb. pose proof (Hpos b Hb).
    assert (b <> 1); [|lia]. intros ->. apply (Hideals _ (in_map _ _ _ Hb)), multiples_one.
  - rewrite pairwise_map in Hc. revert Hc. apply pairwise_impl. intros a b Ha _. apply coprime_multiples; auto.
  - intros i n Hi. destruct Hout as [[t Hrun] _].
    assert (Hn : 0 < n) by (apply nth_error_In in Hi; revert Hi; now apply Forall_forall).
    pose proof (inputs_are_power_products _ gaussian_discriminant _ integer_inputs_standard t s i _ Hrun
                  (map_nth_error _ _ _ Hi)) as E.
    apply multiples_inj; [easy | apply integer_product_positive; now rewrite map_map|].
    unfold product_of in E. rewrite ER, (proj2 (standard_integral _ gaussian_discriminant _ (integer_standard n Hn))) in E.
    rewrite E, <- multiples_product, map_map. erewrite map_ext_in; [reflexivity|]. intros x ->%Hx. reflexivity.
Qed.

(** Every coprime base for the inputs is one for this base too. *)
Theorem refine_integers_minimal other :
  coprime_integers other -> Forall (is_integer_product other) ns -> Forall (is_integer_product other) base.
Proof.
  intros [Hlarge Hc] Hproducts. destruct integer_output as ([[t Hrun] _] & _ & Hpos & _).
  assert (Hother : Forall (Z.lt 0) other) by (revert Hlarge; apply Forall_impl; lia).
  destruct (never_too_far _ gaussian_discriminant _ integer_inputs_standard R (map (fun b => multiples b) other) t s)
    as [_ H]; auto.
  - reflexivity.
  - apply Forall_map. revert Hother. apply Forall_impl. auto using standard_is_ideal.
  - split.
    + apply Forall_map. revert Hother. apply Forall_impl. intros b Hb. apply invertible_iff_content_one; auto.
    + apply pairwise_map. revert Hc. apply pairwise_impl. rewrite Forall_forall in Hother.
      intros a b Ha _. apply coprime_multiples; auto.
  - rewrite map_map. intros A (n & <- & Hn)%in_map_iff. apply integer_product_iff; [easy | |];
      revert Hn; now apply Forall_forall.
  - rewrite integer_base in H. rewrite Forall_forall in Hpos |- *. intros b Hb.
    apply integer_product_iff; auto. now apply H, (in_map (fun b => multiples b)).
Qed.

End Answer.
