(** The four moves that Algorithm 2.6 is made of keep the products that the list stands for. *)

From Qrefine Require Export Factorizations Lift Quotient Model.Refine.

(** No later proof needs coordinates, and unification is slow if it may unfold them. *)
#[global] Opaque quadratic.

(** The exponent of an entry in the product of the inputs that [f] selects. *)
Definition weight (f : nat -> bool) (x : entry) : nat := length (filter f (uses x)).

Lemma weight_all x : weight (fun _ => true) x = exponent x.
Proof. unfold weight, exponent. induction (uses x); cbn; auto. Qed.

Section Moves.
Context {K : QuadraticField}.

Definition all_factors (P : Z -> triple -> Prop) (s : state) : Prop :=
  discriminant (disc s) /\ Forall (fun x => P (disc s) (factor x)) (entries s).

Lemma all_standard s : all_factors invertible_triple s -> all_factors standard s.
Proof. intros [HD H]. split; [easy|]. revert H. apply Forall_impl. now intros x []. Qed.

Lemma all_factors_shuffle P D L L' :
  Permutation L L' -> all_factors P (State D L) -> all_factors P (State D L').
Proof. intros Hp [HD H]. split; [easy|]. cbn [entries] in *. now rewrite <- Hp. Qed.

Lemma all_factors_drop P s : all_factors P s -> all_factors P (drop_units s).
Proof. intros [HD H]. split; [easy|]. revert H. apply incl_Forall, incl_filter. Qed.

Lemma all_factors_pair P D x y rest :
  all_factors P (State D (x :: y :: rest)) <->
  P D (factor x) /\ P D (factor y) /\ all_factors P (State D rest).
Proof. unfold all_factors. cbn [disc entries]. rewrite !Forall_cons_iff. tauto. Qed.

(** What Lemma 2.9 says of the inputs and a state, said of any two states. *)
Record advances (s s' : state) : Prop := {
  from_discriminant : discriminant (disc s);
  to_discriminant : discriminant (disc s');
  ring_grows : ring_of s ⊆ ring_of s';
  products_kept : forall f, product_of (weight f) s' ≡ product_of (weight f) s * ring_of s';
  factors_grow : forall B, In B (base_of s') -> exists A, In A (base_of s) /\ A ⊆ B }.

Lemma advances_trans s s' s'' : advances s s' -> advances s' s'' -> advances s s''.
Proof.
  intros [H1 H2 Hr Hp Hf] [_ H3 Hr' Hp' Hf']. split; auto.
  - now rewrite Hr.
  - intros f. rewrite Hp', Hp. apply lift_in_stages; unfold ring_of; auto.
  - intros C (B & (A & HA & HAB)%Hf & HBC)%Hf'. exists A. split; [easy | now rewrite HAB].
Qed.

Lemma advances_in_place D L L' :
  discriminant D -> (forall f, product_of (weight f) (State D L') ≡ product_of (weight f) (State D L)) ->
  (forall y, In y L' -> exists x, In x L /\ ideal_of D (factor x) ⊆ ideal_of D (factor y)) ->
  advances (State D L) (State D L').
Proof.
  intros HD Hp Hf. split; try easy.
  - intros f. rewrite Hp, mul_comm. symmetry. now apply power_product_absorbs, order_of_is_order.
  - intros B (y & <- & (x & Hx & H)%Hf)%in_map_iff. eexists. split; [|exact H].
    now apply (in_map (fun x => ideal_of D (factor x))).
Qed.

Lemma shuffle_advances D L L' : discriminant D -> Permutation L L' -> advances (State D L) (State D L').
Proof.
  intros HD Hp. apply advances_in_place; [easy | |].
  - intros f. now apply power_product_permutation, Permutation_map.
  - intros y Hy. exists y. now rewrite Hp.
Qed.

Lemma drop_advances s : all_factors standard s -> advances s (drop_units s).
Proof.
  destruct s as [D L]. intros [HD H]. cbn [disc entries] in *. apply advances_in_place; [easy | |].
  - intros f. unfold product_of, ring_of. cbn [disc entries].
    induction H as [|x L Hx _ IH]; [easy|]. cbn [filter map power_product].
    destruct (is_unit (factor x)) eqn:E; cbn [negb map power_product]; rewrite IH; [|easy].
    apply (is_unit_correct D HD) in E; [|easy]. now rewrite E, power_of_order, power_product_absorbs by auto.
  - intros y [Hy _]%filter_In. now exists y.
Qed.

Lemma lift_advances d s : all_factors standard s -> overorder_index (disc s) d -> advances s (lift_all d s).
Proof.
  destruct s as [D L]. intros [HD H] Hd. cbn [disc entries] in *. pose proof Hd as (_ & _ & HD').
  assert (E : forall x, In x L ->
              ideal_of (above D d) (lift D d (factor x)) ≡ ideal_of D (factor x) * order_of (above D d)).
  { rewrite Forall_forall in H. intros x Hx. apply lift_correct; auto. }
  split; unfold base_of, product_of, ring_of; cbn [lift_all disc entries]; auto using overorder_contains.
  - intros f. rewrite map_map.
    apply (power_product_lift _ (order_of_is_order _ HD') _ _ _ (weight f)); auto using overorder_contains.
  - rewrite map_map. intros B (x & <- & Hx)%in_map_iff. exists (ideal_of D (factor x)).
    split; [now apply (in_map (fun x => ideal_of D (factor x)))|].
    cbn [lift_entry factor]. rewrite E by easy. auto using lift_contains.
Qed.

Lemma lift_if_needed_eq d s :
  all_factors standard s -> overorder_index (disc s) d -> lift_if_needed d s = lift_all d s.
Proof.
  intros [HD H] [Hd _]. unfold lift_if_needed. destruct (Z.ltb_spec 1 d); [easy|].
  replace d with 1 by lia. destruct s as [D L]. unfold lift_all. cbn [disc entries] in *.
  rewrite above_one. f_equal. induction H as [|[t u] L Hx _ IH]; [easy|].
  cbn [map]. f_equal; [|easy]. unfold lift_entry. now rewrite lift_by_one.
Qed.

(** A state in which line (10) may run: the sum of the first two entries is invertible too. *)
Definition splittable (D : Z) (x y : entry) (rest : list entry) : Prop :=
  all_factors invertible_triple (State D (x :: y :: rest)) /\
  invertible_triple D (sum (factor x) (factor y)).

Lemma split_quotients D x y rest :
  splittable D x y rest ->
  let g := sum (factor x) (factor y) in
  ideal_of D g ≡ ideal_of D (factor x) + ideal_of D (factor y) /\
  forall t, t = factor x \/ t = factor y ->
    invertible_triple D (quotient D t g) /\
    ideal_of D g * ideal_of D (quotient D t g) ≡ ideal_of D t /\
    norm D t = norm D g * norm D (quotient D t g).
Proof.
  intros [(Hx & Hy & HD & _)%all_factors_pair Hg] g.
  destruct (sum_correct D HD (factor x) (factor y) (proj1 Hx) (proj1 Hy)) as [_ E]. split; [easy|].
  intros t [-> | ->]; apply quotient_invertible; auto; unfold g; rewrite E;
    auto using add_contains_left, add_contains_right.
Qed.

Lemma split_advances D x y rest :
  splittable D x y rest ->
  let s := State D (x :: y :: rest) in
  all_factors invertible_triple (split_front s) /\ advances s (split_front s).
Proof.
  intros H. destruct (split_quotients D x y rest H) as [_ Hq].
  destruct (Hq (factor x)) as (Ix & Ex & _), (Hq (factor y)) as (Iy & Ey & _); auto.
  destruct H as [(_ & _ & HD & Hrest)%all_factors_pair Hg]. cbn [split_front disc entries] in *.
  set (g := sum _ _) in *. split; [split; cbn [disc entries]; auto|]. apply advances_in_place; [easy | |].
  - intros f. unfold product_of, ring_of, weight. cbn [disc entries map power_product factor uses].
    rewrite <- Ex, <- Ey, filter_app, app_length, power_add, !power_mul by auto. reorder.
  - destruct Ix, Iy, Hg. intros z [<- | [<- | [<- | Hz]]]; [exists x | exists x | exists y | exists z];
      (split; [auto with datatypes|]); cbn [factor].
    + rewrite <- Ex. apply (mul_inside_right (order_of D)); auto.
    + rewrite <- Ex. apply (mul_inside_left (order_of D)); auto.
    + rewrite <- Ey. apply (mul_inside_right (order_of D)); auto.
    + reflexivity.
Qed.

(** Lines (6) to (9) lift to the multiplier ring of the sum, after which line (10) may run. *)
Lemma pass_prepares D x y rest :
  all_factors invertible_triple (State D (x :: y :: rest)) ->
  let g := sum (factor x) (factor y) in let d := content D g in let up := lift_entry D d in
  overorder_index D d /\
  order_of (above D d) ≡ multipliers (ideal_of D (factor x) + ideal_of D (factor y)) /\
  splittable (above D d) (up x) (up y) (map up rest) /\
  norm (above D d) (sum (factor (up x)) (factor (up y))) = norm D g /\
  pass D x y rest = drop_units (split_front (lift_all d (State D (x :: y :: rest)))).
Proof.
  intros Hall g d up. pose proof Hall as ([Hx _] & [Hy _] & HD & _)%all_factors_pair. cbn [disc] in HD.
  destruct (sum_correct D HD _ _ Hx Hy) as [Hg Eg]. fold g in Hg, Eg.
  pose proof (content_overorder D HD g Hg) as Hd. destruct (multiplier_ring_correct D HD g Hg) as [HD' ER].
  destruct (lift_keeps_norm D HD d g Hd Hg (proj1 ER)) as [Hinv Hnorm].
  replace (lift D d g) with (sum (factor (up x)) (factor (up y))) in Hinv, Hnorm.
  - split; [easy|]. split; [now rewrite <- Eg|]. split; [|split; [easy|]].
    + split; [|easy]. split; [easy|]. apply (Forall_map up _ (x :: y :: rest)).
      generalize (proj2 Hall). apply Forall_impl. intros z Hz. now apply lift_invertible.
    + unfold pass. now rewrite lift_if_needed_eq by auto using all_standard.
  - apply (standard_form_unique _ HD' _ _ (ideal_of D g * order_of (above D d))); [|now apply lift_correct].
    rewrite Eg, mul_add_distr by auto. apply sum_of_forms; [easy | now apply lift_correct ..].
Qed.

End Moves.
