(** Each class of definite forms holds exactly one reduced form, and [reduce_form] finds it. *)

From Coq Require Import Lia.
From Qrefine Require Export Model.Reduction.

Lemma takes_coefficients p q r s a b c g :
  takes (Matrix p q r s) (Form a b c) g <->
  p * s - q * r = 1 /\
  g = Form (form_value (Form a b c) p r) (2 * a * p * q + b * (p * s + q * r) + 2 * c * r * s)
           (form_value (Form a b c) q s).
Proof.
  split; intros [Hdet H]; (split; [easy|]); [|intros x y; rewrite H; cbn [form_value]; ring].
  destruct g. pose proof (H 1 0). pose proof (H 0 1). specialize (H 1 1). cbn [form_value] in *. f_equal; lia.
Qed.

Lemma takes_discriminant t f g : takes t f g -> form_discriminant g = form_discriminant f.
Proof.
  destruct t as [p q r s], f as [a b c]. intros [Hdet ->]%takes_coefficients.
  cbn [form_discriminant form_value].
  transitivity ((b * b - 4 * a * c) * (p * s - q * r) * (p * s - q * r)); [|rewrite Hdet]; ring.
Qed.

Lemma equivalent_sym f g : equivalent f g -> equivalent g f.
Proof.
  intros ([p q r s] & Hdet & H). exists (Matrix s (- q) (- r) p). split; [lia|]. intros x y. rewrite H.
  f_equal; [transitivity ((p * s - q * r) * x) | transitivity ((p * s - q * r) * y)];
    (ring || (rewrite Hdet; ring)).
Qed.

Lemma equivalent_trans f g h : equivalent f g -> equivalent g h -> equivalent f h.
Proof.
  intros ([p q r s] & Hdet & H) ([p' q' r' s'] & Hdet' & H').
  exists (Matrix (p * p' + q * r') (p * q' + q * s') (r * p' + s * r') (r * q' + s * s')). split.
  - transitivity ((p * s - q * r) * (p' * s' - q' * r')); [ring | now rewrite Hdet, Hdet'].
  - intros x y. rewrite H', H. f_equal; ring.
Qed.

Lemma negative_value f x y : form_value (negative f) x y = - form_value f x y.
Proof. destruct f. cbn [negative form_value]. ring. Qed.

Lemma negative_negative f : negative (negative f) = f.
Proof. destruct f. cbn [negative]. f_equal; ring. Qed.

Lemma takes_negative t f g : takes t f g -> takes t (negative f) (negative g).
Proof. destruct t. intros [Hdet H]. split; [easy|]. intros x y. now rewrite !negative_value, H. Qed.

(** * Existence *)

Section Existence.
Context (f : form) (Hf : definite f).

Definition leading (now : form * matrix) : Z := let (a, _, _) := fst now in a.
Definition normal (now : form * matrix) : Prop :=
  takes (snd now) f (fst now) /\ let (a, b, _) := fst now in - a < b <= a.
Definition lowest (now : form * matrix) : Prop := let (a, _, c) := fst now in a <= c.

Lemma translate_normal now :
  takes (snd now) f (fst now) -> 0 < leading now -> normal (translate now) /\
    leading (translate now) = leading now.
Proof.
  destruct now as [[a b c] [p q r s]]. unfold normal, leading. cbn [translate fst snd]. intros [Hdet H] Ha.
  pose proof (Z.div_mod (a - b) (2 * a)). pose proof (Z.mod_pos_bound (a - b) (2 * a)).
  set (k := (a - b) / (2 * a)) in *. repeat split; try lia. intros x y.
  transitivity (form_value (Form a b c) (x + k * y) y); [cbn [form_value] | rewrite H; f_equal]; ring.
Qed.

Lemma exchange_takes now : takes (snd now) f (fst now) -> takes (snd (exchange now)) f (fst (exchange now)).
Proof.
  destruct now as [[a b c] [p q r s]]. cbn [exchange fst snd]. intros [Hdet H]. split; [lia|]. intros x y.
  transitivity (form_value (Form a b c) (- y) x); [cbn [form_value] | rewrite H; f_equal]; ring.
Qed.

Lemma descend_correct depth now :
  normal now ->
  normal (descend depth now) /\
  (lowest (descend depth now) \/ leading (descend depth now) + 2 ^ Z.of_nat depth <= leading now) /\
  (lowest now -> descend depth now = now).
Proof.
  revert now. induction depth as [|depth IH]; intros [[a b c] t] H; cbn [descend fst];
    (destruct (Z.leb_spec a c) as [Hac | Hac]; [tauto|]); unfold lowest at 2; cbn [fst].
  - destruct H as [H Hb]. pose proof (takes_discriminant _ _ _ H) as E. red in Hf. rewrite <- E in Hf.
    cbn [fst form_discriminant] in Hf, Hb. assert (0 < c) by (clear - Hf Hb; nia).
    destruct (translate_normal _ (exchange_takes _ H)) as [Hn ->]; [now destruct t|].
    split; [easy|]. split; [right | lia]. destruct t. cbn. lia.
  - destruct (IH _ H) as (H1 & Hfirst & _), (IH _ H1) as (H2 & Hsecond & Hstay). split; [easy|].
    split; [|lia].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
    destruct Hfirst; [left; now rewrite Hstay | destruct Hsecond; [now left | right; lia]].
Qed.

Lemma reduce_positive_correct :
  0 < form_value f 1 0 -> takes (snd (reduce_positive f)) f (fst (reduce_positive f)) /\
    positive_reduced (fst (reduce_positive f)).
Proof.
  unfold reduce_positive.
  replace (form_value f 1 0) with (leading (f, Matrix 1 0 0 1)) by (destruct f; cbn; ring).
  intros Ha. destruct (translate_normal (f, Matrix 1 0 0 1)) as [Hn El];
    [split; [easy | intros; cbn [fst]; f_equal; ring] | easy|].
  pose proof (proj2 (Z.log2_up_le_pow2 _ _ Ha) (Z.le_refl _)) as Hdepth. set (first := leading (f, _)) in *.
  destruct (descend_correct (Z.to_nat (Z.log2_up first)) _ Hn) as ([H Hb] & Hend & _).
  rewrite El, Z2Nat.id in Hend by apply Z.log2_up_nonneg. pose proof (exchange_takes _ H) as H'.
  destruct (descend _ _) as [[a b c] [p q r s]]. unfold lowest, leading in Hend. cbn [fst] in *.
  destruct (Z.eqb_spec a c), (Z.ltb_spec b 0); cbn [andb]; (split; [easy|]);
    cbn [exchange fst positive_reduced]; lia.
Qed.

End Existence.

Theorem reduce_form_correct f :
  definite f -> let (g, t) := reduce_form f in takes t f g /\ reduced g.
Proof.
  intros Hf. unfold reduce_form, reduced. destruct (Z.ltb_spec 0 (form_value f 1 0)) as [Ha | Ha].
  - destruct (reduce_positive_correct f Hf Ha), (reduce_positive f). auto.
  - destruct (reduce_positive_correct (negative f)) as [H%takes_negative ?].
    1, 2: destruct f as [a b c]; unfold definite in *; cbn [negative form_value form_discriminant] in *.
    1, 2: pose proof (Z.square_nonneg b); destruct (Z.eq_dec a 0) as [->|]; lia.
    destruct (reduce_positive _). rewrite negative_negative in *. auto.
Qed.

(** * Uniqueness *)

Lemma least_values a b c x y :
  positive_reduced (Form a b c) ->
  (y <> 0 -> c <= form_value (Form a b c) x y) /\ (x <> 0 \/ y <> 0 -> a <= form_value (Form a b c) x y).
Proof.
  intros (Ha & [Hb Hc] & _). cbn [form_value]. assert (H : y <> 0 -> c <= a * x * x + b * x * y + c * y * y).
  { intros Hy. assert (Hyy : 1 <= y * y) by (clear - Hy; nia).
    assert (Hplus : 1 <= x * x + x * y + y * y) by (pose proof (Z.square_nonneg (2 * x + y)); lia).
    assert (Hminus : 1 <= x * x - x * y + y * y) by (pose proof (Z.square_nonneg (2 * x - y)); lia).
    apply (Z.mul_le_mono_nonneg_l _ _ (a + b)) in Hplus; [|lia].
    apply (Z.mul_le_mono_nonneg_l _ _ (a - b)) in Hminus; [|lia].
    apply (Z.mul_le_mono_nonneg_l _ _ (c - a)) in Hyy; lia. }
  split; [easy|]. destruct (Z.eq_dec y 0) as [->|]; [|lia]. intros [Hx|]; [|easy].
  assert (Hxx : 1 <= x * x) by (clear - Hx; nia). apply (Z.mul_le_mono_nonneg_l _ _ a) in Hxx; lia.
Qed.

Lemma reduced_is_least a b c a' b' c' :
  positive_reduced (Form a b c) -> equivalent (Form a b c) (Form a' b' c') ->
  a <= a' /\ (a' <= c' -> c <= c') /\ (a' < c -> (2 * a | b' - b)).
Proof.
  intros H ([p q r s] & [Hdet E]%takes_coefficients).
  pose proof (least_values a b c p r H) as Hfirst. pose proof (least_values a b c q s H) as [Hlast _].
  set (first := form_value _ p r) in *. set (last := form_value _ q s) in *. clearbody first last.
  remember (2 * a * p * q + _ + _) as middle. injection E as -> -> ->.
  destruct (Z.eq_dec r 0) as [->|]; [|lia]. assert (p <> 0 /\ s <> 0) as [] by (split; intros ->; lia).
  repeat split; try lia. exists (p * q). rewrite Heqmiddle. replace (p * s) with 1 by lia. ring.
Qed.

Lemma positive_reduced_unique f g : positive_reduced f -> positive_reduced g -> equivalent f g -> f = g.
Proof.
  destruct f as [a b c], g as [a' b' c']. intros Hf Hg H. pose proof H as [t E%takes_discriminant].
  destruct (reduced_is_least _ _ _ _ _ _ Hf H) as (? & ? & Hb),
    (reduced_is_least _ _ _ _ _ _ Hg (equivalent_sym _ _ H)) as (? & ? & _).
  cbn [positive_reduced form_discriminant] in *. assert (a' = a /\ c' = c) as [-> ->] by lia. f_equal.
  assert (Hsign : (b' - b) * (b' + b) = 0) by lia. apply Z.mul_eq_0 in Hsign. clear E.
  destruct (Z.eq_dec a c); [lia|]. destruct Hb as [k Hk]; [lia|]. apply (Z.mul_reg_l _ _ 1); [easy|].
  assert (Hsmall : - (2 * a) < k * (2 * a) < 2 * a) by lia. assert (k = 0) as -> by (clear - Hsmall; nia).
  lia.
Qed.

Lemma signs_agree f g : positive_reduced f -> positive_reduced (negative g) -> ~ equivalent f g.
Proof. destruct f, g. intros Hf [? _] [? _]%reduced_is_least; [destruct Hf; lia | easy]. Qed.

Theorem reduced_form_unique f g h : equivalent f g -> equivalent f h -> reduced g -> reduced h -> g = h.
Proof.
  intros Hg%equivalent_sym H%(equivalent_trans _ _ _ Hg) [Rg | Rg] [Rh | Rh].
  - now apply positive_reduced_unique.
  - now apply signs_agree in H.
  - now apply equivalent_sym, signs_agree in H.
  - rewrite <- (negative_negative g), <- (negative_negative h). f_equal. destruct H as [t H%takes_negative].
    apply positive_reduced_unique; [easy .. | now exists t].
Qed.
