(** The exponent of an ideal in another (Lemma 2.13 and Bemerkung 2.18). *)

From Qrefine Require Export Factorizations.

Section Exponents.
Context {K : Ring} (R : set) (HR : order R).

(** What can be an element of a gcd-free factorization. *)
Definition atom (B : set) : Prop := integral R B /\ invertible R B /\ ~ B ≡ R.

Definition exactly (B : set) (e : nat) (A : set) : Prop :=
  exists X, integral R X /\ coprime R B X /\ A ≡ set_pow R B e * X.

#[export] Instance exactly_proper : Proper (same ==> eq ==> same ==> iff) exactly.
Proof.
  intros B B' HB e ? <- A A' HA.
  split; intros (X & H); exists X; [now rewrite <- HB, <- HA | now rewrite HB, HA].
Qed.

Lemma absorbs A : integral R A -> R * A ≡ A.
Proof. rewrite mul_comm. now intros []. Qed.

Lemma coprime_larger A A' B : integral R A' -> integral R B -> A ⊆ A' -> coprime R A B -> coprime R A' B.
Proof. intros HA HB H E. split; [now apply add_integral|]. rewrite <- H. apply E. Qed.

Lemma inside_coprime_product C X Y :
  integral R C -> integral R X -> integral R Y -> coprime R X Y -> C ⊆ X -> C ⊆ Y -> C ⊆ X * Y.
Proof.
  unfold coprime. intros HC HX HY E CX CY.
  rewrite <- (absorbs C HC), <- E, mul_add_distr by eauto using integral_additive.
  apply add_least; [apply mul_additive | now rewrite CY | now rewrite CX, mul_comm].
Qed.

Lemma exactly_unique B e f A : atom B -> exactly B e A -> exactly B f A -> e = f.
Proof.
  intros (? & ? & ?) (X & ? & ? & E) (Y & ? & ? & E'). apply (exponent_unique R HR B X Y); auto.
  now rewrite <- E.
Qed.

Lemma exactly_coprime B X : integral R X -> coprime R B X -> exactly B 0 X.
Proof. exists X. cbn [set_pow]. now rewrite absorbs. Qed.

Lemma exactly_mul B e f A A' : integral R B -> exactly B e A -> exactly B f A' -> exactly B (e + f) (A * A').
Proof.
  intros HB (X & ? & ? & ->) (Y & ? & ? & ->). exists (X * Y)%S.
  split; [now apply mul_integral|]. split; [now apply coprime_mul|]. rewrite power_add by easy. reorder.
Qed.

Lemma exactly_power B e A k : integral R B -> exactly B e A -> exactly B (k * e) (set_pow R A k).
Proof.
  intros HB H. induction k; cbn [set_pow Nat.mul];
    auto using exactly_mul, exactly_coprime, order_integral, coprime_order.
Qed.

Lemma exactly_inside B e A : atom B -> exactly B e A -> A ⊆ B <-> e <> 0%nat.
Proof.
  intros (HB & _ & Hproper) (X & HX & Hc & ->). destruct e; cbn [set_pow].
  - rewrite absorbs by easy. split; [|easy]. intros H _. now apply Hproper, (coprime_with_subset R B X).
  - split; [easy|]. intros _. rewrite <- mul_assoc.
    apply (mul_inside_left R); auto using mul_integral, power_integral.
Qed.

Lemma own_power_product fs : is_power_product R (map fst fs) (power_product R fs).
Proof. now exists fs. Qed.

Lemma exactly_in_product fs B e :
  coprime_base R (map fst fs) -> In (B, e) fs -> exactly B e (power_product R fs).
Proof.
  intros [Hi Hc] (front & back & ->)%in_split. pose proof (Permutation_middle front back (B, e)) as Hp.
  pose proof (Permutation_map fst Hp) as Hb. rewrite <- (power_product_permutation R _ _ Hp).
  destruct (coprime_base_cons R HR B (map fst (front ++ back))) as (_ & _ & H).
  { split; [now rewrite <- Hb in Hi
      | now apply (pairwise_permutation _ _ _ (coprime_sym R) (Permutation_sym Hb))]. }
  destruct (H _ (own_power_product _)). now exists (power_product R (front ++ back)).
Qed.

Lemma exactly_exists base B A :
  coprime_base R base -> In B base -> is_power_product R base A -> exists e, exactly B e A.
Proof.
  intros Hbase Hin (fs & <- & E). apply in_map_iff in Hin as ([? e] & <- & Hin).
  exists e. rewrite E. now apply exactly_in_product.
Qed.

Lemma inside_each_power C fs :
  integral R C -> coprime_base R (map fst fs) -> (forall B e, In (B, e) fs -> C ⊆ set_pow R B e) ->
  C ⊆ power_product R fs.
Proof.
  intros HC. induction fs as [|[B e] fs IH]; [intros; apply HC|].
  intros (HB & Hbase & Hrest)%(coprime_base_cons R HR) H. destruct (Hrest _ (own_power_product fs)).
  apply inside_coprime_product; auto using power_integral with datatypes.
  apply coprime_sym, power_coprime; auto using coprime_sym.
Qed.

Lemma order_or_inside base A :
  Forall (integral R) base -> is_power_product R base A -> A ≡ R \/ exists B, In B base /\ A ⊆ B.
Proof.
  intros Hi H. apply (power_product_closure R (fun X => integral R X /\
    (X ≡ R \/ exists B, In B base /\ X ⊆ B)) base A).
  - intros X Y E. now setoid_rewrite E.
  - split; [now apply order_integral | now left].
  - intros X Y [HX [E | (B & HB & Hinside)]] [HY ?]; (split; [now apply mul_integral|]).
    + assert (E' : X * Y ≡ Y) by now rewrite E, absorbs. now setoid_rewrite E'.
    + right. exists B. now rewrite (mul_inside_left R).
  - rewrite Forall_forall in *. intros B HB. split; [auto|]. right. now exists B.
  - easy.
Qed.

(** The power products of a list are the least set of ideals that holds it and is closed under products. *)
Lemma order_is_power_product base : is_power_product R base R.
Proof.
  induction base; [now exists []|]. apply is_power_product_cons. exists 0%nat, R.
  cbn [set_pow]. now rewrite order_idempotent.
Qed.

Lemma member_is_power_product base B : integral R B -> In B base -> is_power_product R base B.
Proof.
  intros HB. induction base as [|C base IH]; intros []; subst; apply is_power_product_cons.
  - exists 1%nat, R. cbn [set_pow]. rewrite !(proj2 HB). now split; [apply order_is_power_product|].
  - exists 0%nat, B. cbn [set_pow]. rewrite absorbs by easy. now split; auto.
Qed.

Lemma mul_is_power_product base A B :
  is_power_product R base A -> is_power_product R base B -> is_power_product R base (A * B).
Proof.
  revert A B. induction base as [|C base IH]; intros A B.
  - rewrite !is_power_product_nil. intros -> ->. now apply order_idempotent.
  - rewrite !is_power_product_cons. intros (e & X & HX & EX) (f & Y & HY & EY).
    exists (e + f)%nat, (X * Y)%S. split; [auto|]. rewrite EX, EY, power_add by easy. reorder.
Qed.

Lemma power_product_trans base base' A :
  Forall (is_power_product R base') base -> is_power_product R base A -> is_power_product R base' A.
Proof.
  apply power_product_closure;
    auto using order_is_power_product, mul_is_power_product, is_power_product_proper.
Qed.

Lemma atoms_of base : factorization R base -> gcd_free R base -> Forall atom base.
Proof.
  intros [_ H] [Hinv _]. rewrite Forall_forall in *. intros B HB. destruct (H B HB).
  split; auto using ideal_integral.
Qed.

(** Bemerkung 2.18. Multiplied by the powers with negative exponents, A lies in each of their ideals. *)
Theorem exponents_are_not_negative factors A :
  factorization R (map radix factors) -> gcd_free R (map radix factors) ->
  Forall (fun f => radix f * inverse f ≡ R) factors ->
  ideal R A -> A ≡ signed_product R factors -> Forall (fun f => 0 <= signed_exponent f) factors.
Proof.
  intros HF Hfree Hinverse HA%(ideal_integral R HR) E.
  pose (side sign := map (fun f => (radix f, Z.to_nat (sign * signed_exponent f))) factors).
  assert (Hsides : signed_product R factors * power_product R (side (-1)) ≡ power_product R (side 1)).
  { unfold signed_product, side. clear - HR Hinverse.
    induction Hinverse as [|[B M e] fs EB _ IH]; cbn [map power_product radix inverse signed_exponent] in *;
      [now apply order_idempotent|].
    rewrite <- IH. enough (set_pow R (if e <? 0 then M else B) (Z.abs_nat e) * set_pow R B (Z.to_nat (-1 * e))
                           ≡ set_pow R B (Z.to_nat (1 * e))) as <- by reorder.
    destruct (Z.ltb_spec e 0).
    - replace (Z.to_nat (-1 * e)) with (Z.abs_nat e) by lia. replace (Z.to_nat (1 * e)) with 0%nat by lia.
      now rewrite mul_comm, <- power_mul, EB, power_of_order.
    - replace (Z.to_nat (1 * e)) with (Z.abs_nat e) by lia. replace (Z.to_nat (-1 * e)) with 0%nat by lia.
      now apply power_absorbs. }
  apply Forall_forall. intros f Hf.
  assert (Hatom : atom (radix f))
    by (apply (Forall_forall atom (map radix factors)); auto using atoms_of, in_map).
  assert (H : forall sign,
    exactly (radix f) (Z.to_nat (sign * signed_exponent f)) (power_product R (side sign))).
  { intros sign. apply exactly_in_product; [|apply in_map_iff; eauto].
    unfold side. rewrite map_map. now apply coprime_base_of_factorization. }
  destruct (Z.le_gt_cases 0 (signed_exponent f)); [easy|].
  enough (Z.to_nat (1 * signed_exponent f) <> 0%nat) by lia. apply (exactly_inside _ _ _ Hatom (H 1)).
  rewrite <- Hsides, <- E, (proj1 HA), power_product_absorbs by easy.
  apply (exactly_inside _ _ _ Hatom (H (-1))). lia.
Qed.

End Exponents.
