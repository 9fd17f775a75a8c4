(** Power products of pairwise coprime ideals behave like vectors of exponents. *)

From Qrefine Require Export PowerProducts.

Section CoprimeBases.
Context {K : Ring} (R : set) (HR : order R).

Definition coprime_base (base : list set) : Prop :=
  Forall (integral R) base /\ ForallOrdPairs (coprime R) base.

Lemma coprime_base_of base : Forall (ideal R) base -> gcd_free R base -> coprime_base base.
Proof. intros H [_ ?]. split; [|easy]. revert H. apply Forall_impl, ideal_integral, HR. Qed.

Lemma coprime_base_of_factorization base :
  factorization R base -> gcd_free R base -> coprime_base base.
Proof. intros [_ H]. apply coprime_base_of, Forall_forall, H. Qed.

Lemma coprime_base_cons B base :
  coprime_base (B :: base) ->
  integral R B /\ coprime_base base /\
  forall A, is_power_product R base A -> integral R A /\ coprime R B A.
Proof.
  intros [[HB Hi]%Forall_cons_iff Hc]. inversion_clear Hc.
  split; [easy|]. split; [easy|]. eauto using power_product_integral, power_product_coprime.
Qed.

(** The heart of Lemma 2.15: take out the smaller exponents, and coprime ideals remain. *)
Lemma common_factor base X Y :
  coprime_base base -> is_power_product R base X -> is_power_product R base Y ->
  exists G X' Y', Forall (is_power_product R base) [G; X'; Y'] /\
                  X ≡ G * X' /\ Y ≡ G * Y' /\ coprime R X' Y'.
Proof.
  revert X Y. induction base as [|B base IH]; intros X Y Hbase.
  { intros HX%is_power_product_nil HY%is_power_product_nil. exists R, R, R.
    rewrite order_idempotent by easy. split; [repeat constructor; now exists []|].
    auto using coprime_order, order_integral. }
  apply coprime_base_cons in Hbase as (HB & Hbase & Hrest).
  intros (e & X1 & HX & EX)%is_power_product_cons (f & Y1 & HY & EY)%is_power_product_cons.
  destruct (IH X1 Y1 Hbase HX HY) as (G & X' & Y' & H & EX1 & EY1 & Hc).
  rewrite !Forall_cons_iff in H. destruct H as (HG & HX' & HY' & _).
  destruct (Hrest X' HX') as [IX CX], (Hrest Y' HY') as [IY CY]. set (k := Nat.min e f).
  exists (set_pow R B k * G)%S, (set_pow R B (e - k) * X')%S, (set_pow R B (f - k) * Y')%S.
  split; [|split; [|split]].
  - repeat constructor; apply is_power_product_cons; do 2 eexists; now split; [|reflexivity].
  - replace e with (k + (e - k))%nat in EX by lia. rewrite EX, EX1, power_add by easy. reorder.
  - replace f with (k + (f - k))%nat in EY by lia. rewrite EY, EY1, power_add by easy. reorder.
  - assert (e - k = 0 \/ f - k = 0)%nat as [-> | ->] by lia; cbn [set_pow]; rewrite (mul_comm R).
    + rewrite (proj2 IX). apply coprime_mul; auto using power_integral, power_coprime, coprime_sym.
    + rewrite (proj2 IY). apply coprime_sym.
      apply coprime_mul; auto using power_integral, power_coprime, coprime_sym.
Qed.

(** Lemma 2.15: the sum of two power products is one, and so are the two quotients by it. *)
Lemma sum_of_power_products base X Y :
  coprime_base base -> is_power_product R base X -> is_power_product R base Y ->
  is_power_product R base (X + Y) /\ exists X', is_power_product R base X' /\ X ≡ (X + Y) * X'.
Proof.
  intros Hbase HX HY. destruct (common_factor base X Y) as (G & X' & Y' & H & EX & EY & Hc); auto.
  rewrite !Forall_cons_iff in H. destruct H as (HG & HX' & HY' & _).
  pose proof (fun A => power_product_integral R HR base A (proj1 Hbase)) as Hi.
  assert (E : X + Y ≡ G).
  { rewrite EX, EY, !(mul_comm G), <- mul_add_distr by eauto using integral_additive.
    red in Hc. rewrite Hc, mul_comm. now apply Hi. }
  split; [|exists X']; now rewrite E.
Qed.

Lemma quotient_of_power_products base X Y Q :
  coprime_base base -> Forall (invertible R) base ->
  is_power_product R base X -> is_power_product R base Y ->
  (X + Y) * (Q * R) ≡ X -> is_power_product R base (Q * R).
Proof.
  intros Hbase Hinv HX HY E.
  destruct (sum_of_power_products base X Y) as (HG & X' & HX' & E'); auto.
  enough (Q * R ≡ X') as -> by easy. apply (cancel_invertible R (X + Y)).
  - now apply (power_product_invertible R HR base).
  - now apply lift_lift.
  - apply (power_product_integral R HR base); [apply Hbase | easy].
  - now rewrite E.
Qed.

(** Lemma 2.20: the exponent of B is positive or zero. *)
Lemma contains_or_coprime base B A :
  coprime_base base -> In B base -> is_power_product R base A -> A ⊆ B \/ coprime R B A.
Proof.
  revert A. induction base as [|C base IH]; [easy|]. intros A Hall Hin.
  destruct (coprime_base_cons _ _ Hall) as (HC & Hbase & Hrest).
  intros (e & A' & HA' & ->)%is_power_product_cons. destruct (Hrest A' HA') as [IA CA].
  destruct Hin as [-> | Hin].
  - destruct e; cbn [set_pow]; [right; now rewrite mul_comm, (proj2 IA) | left].
    rewrite <- mul_assoc. apply (mul_inside_left R); auto using mul_integral, power_integral.
  - destruct (IH A' Hbase Hin HA') as [H | H]; [left | right].
    + rewrite <- H. apply (mul_inside_right R); auto using power_integral.
    + assert (integral R B) by (revert Hin; apply Forall_forall, Hbase).
      apply coprime_mul, H; auto using power_integral. apply power_coprime, coprime_sym; auto.
      destruct Hall as [_ Hall]. inversion_clear Hall. revert Hin. now apply Forall_forall.
Qed.

(** Lemma 2.13, for one element of the base. *)
Lemma exponent_unique B X Y e f :
  integral R B -> invertible R B -> ~ B ≡ R -> integral R X -> integral R Y ->
  coprime R B X -> coprime R B Y -> set_pow R B e * X ≡ set_pow R B f * Y -> e = f.
Proof.
  intros HB Hinv Hproper HX HY CX CY.
  assert (Hzero : forall X Y f, integral R X -> integral R Y -> coprime R B X ->
                                ~ R * X ≡ B * set_pow R B f * Y).
  { clear - HR HB Hproper. intros X Y f HX HY CX E. rewrite mul_comm, (proj2 HX) in E.
    apply Hproper, (coprime_with_subset R B X); auto. rewrite E, <- mul_assoc.
    apply (mul_inside_left R); auto using mul_integral, power_integral. }
  revert f. induction e as [|e IH]; intros [|f] E; cbn [set_pow] in E.
  - easy.
  - now apply Hzero in E.
  - symmetry in E. now apply Hzero in E.
  - f_equal. apply IH, (cancel_invertible R B); [easy | | | now rewrite !mul_assoc];
      apply mul_integral; auto using power_integral.
Qed.

End CoprimeBases.
