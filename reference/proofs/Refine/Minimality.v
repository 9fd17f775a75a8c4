(** Lemma 2.16, Korollar 2.19 and Satz 2.21: no gcd-free representation is smaller than the output. *)

From Qrefine Require Export Program.

Section AnyRepresentation.
Context {K : QuadraticField} (R : set) (HR : order R).
Context (base : list set) (Hbase : coprime_base R base) (Hinvertible : Forall (invertible R) base).

Definition expressible (D : Z) (x : entry) : Prop := is_power_product R base (ideal_of D (factor x) * R).
Definition covered (s : state) : Prop := ring_of s ⊆ R /\ Forall (expressible (disc s)) (entries s).

Lemma drop_covered s : covered s -> covered (drop_units s).
Proof. intros [Hring H]. split; [easy|]. revert H. apply incl_Forall, incl_filter. Qed.

Lemma lift_covered d s :
  all_factors standard s -> overorder_index (disc s) d -> order_of (above (disc s) d) ⊆ R ->
  covered s -> covered (lift_all d s).
Proof.
  intros [HD Hall] Hd Hring [_ H]. split; [easy|]. apply Forall_map.
  rewrite Forall_forall in *. intros x Hx. unfold expressible. cbn [lift_all lift_entry disc factor].
  rewrite (proj2 (lift_correct _ d _ Hd (Hall x Hx))), (lift_in_stages R); auto.
  - now apply H.
  - apply order_of_is_order, Hd.
Qed.

Lemma sum_expressible D x y :
  expressible D x -> expressible D y ->
  is_power_product R base ((ideal_of D (factor x) + ideal_of D (factor y)) * R).
Proof. intros Hx Hy. rewrite mul_add_distr by auto. now apply sum_of_power_products. Qed.

Lemma split_covered D x y rest :
  splittable D x y rest -> let s := State D (x :: y :: rest) in covered s -> covered (split_front s).
Proof.
  intros [Eg Hq]%split_quotients s [Hring H]. split; [easy|]. cbn [s split_front disc entries] in *.
  rewrite !Forall_cons_iff in *. destruct H as (Hx & Hy & Hrest).
  destruct (Hq (factor x)) as (_ & Ex & _), (Hq (factor y)) as (_ & Ey & _); auto.
  unfold expressible at 1 2 3. cbn [factor]. split; [|split; [|split; [|easy]]].
  - apply (quotient_of_power_products R HR base _ _ _ Hbase Hinvertible Hx Hy).
    now rewrite <- mul_add_distr, <- Eg, <- lift_mul, Ex by auto.
  - rewrite Eg. now apply sum_expressible.
  - apply (quotient_of_power_products R HR base _ _ _ Hbase Hinvertible Hy Hx).
    now rewrite add_comm, <- mul_add_distr, <- Eg, <- lift_mul, Ey by auto.
Qed.

Lemma step_covered s s' : all_factors invertible_triple s -> covered s -> step s s' -> covered s'.
Proof.
  intros Hall [Hring H] Hstep. destruct Hstep as [D L x y rest Hp _].
  apply (all_factors_shuffle _ _ _ _ Hp) in Hall. cbn [disc entries] in H. rewrite Hp in H.
  destruct (pass_prepares D x y rest Hall) as (Hd & ER & Hsplit & _ & ->).
  apply drop_covered, (split_covered _ _ _ _ Hsplit), (lift_covered _ (State D (x :: y :: rest)));
    [now apply all_standard | easy | | easy].
  cbn [disc]. rewrite ER. rewrite !Forall_cons_iff in H.
  now apply (multipliers_inside R HR base), sum_expressible.
Qed.

Lemma run_covered D inputs t s :
  discriminant D -> Forall (standard D) inputs -> order_of D ⊆ R ->
  Forall (fun a => is_power_product R base (ideal_of D a * R)) inputs -> run D inputs t s -> covered s.
Proof.
  intros HD Hinputs Hring H. induction 1 as [|t s s' Hrun IH Hstep].
  - rewrite start_eq by easy. destruct (first_lift_correct D HD inputs Hinputs) as [Hd Hleast].
    apply drop_covered, lift_covered; [now apply given_standard | easy | |].
    + apply Hleast; [easy|]. split; [easy|]. revert H. apply Forall_impl. intros a.
      now apply multipliers_inside.
    + split; [easy | exact (numbered_forall _ 0 _ H)].
  - apply (step_covered s); auto. now apply (run_advances D HD inputs Hinputs t).
Qed.

End AnyRepresentation.

Section Minimality.
Context {K : QuadraticField}.
Context (D : Z) (HD : discriminant D) (inputs : list triple) (Hinputs : Forall (standard D) inputs).

(** Lemma 2.16. *)
Theorem never_too_far R base t s :
  order R -> order_of D ⊆ R -> Forall (ideal R) base -> gcd_free R base ->
  (forall A, In A (map (ideal_of D) inputs) -> is_power_product R base (A * R)) ->
  run D inputs t s ->
  ring_of s ⊆ R /\ forall B, In B (base_of s) -> is_power_product R base (B * R).
Proof.
  intros HR Hring Hideals Hfree H Hrun. rewrite <- Forall_forall, Forall_map in H.
  destruct (run_covered R HR base (coprime_base_of R HR base Hideals Hfree) (proj1 Hfree) D inputs t s)
    as [Hinside Hall]; auto.
  split; [easy|]. now apply Forall_forall, Forall_map.
Qed.

(** Korollar 2.19. *)
Theorem order_is_minimal s :
  output D inputs s ->
  representable (ring_of s) (map (ideal_of D) inputs) /\
  forall R, order R -> order_of D ⊆ R -> representable R (map (ideal_of D) inputs) -> ring_of s ⊆ R.
Proof.
  intros H. split.
  - destruct (output_is_correct D HD inputs Hinputs s H) as ([_ Hideals] & Hfree & _ & Hproducts & _).
    exists (base_of s). split; [apply Forall_forall, Hideals | easy].
  - destruct H as [[t Hrun] _]. intros R HR Hring (base & ? & ? & ?). now apply (never_too_far R base t).
Qed.

(** Satz 2.21: the output lies below every gcd-free refinement of the input. *)
Theorem base_is_minimal s R base :
  output D inputs s -> factorization R base -> gcd_free R base ->
  refined_by (order_of D) (map (ideal_of D) inputs) R base ->
  refined_by (ring_of s) (base_of s) R base.
Proof.
  intros Hout HF Hfree Hrefines. pose proof HF as [HR Hideals]. pose proof Hrefines as (? & ? & _).
  destruct (output_is_correct D HD inputs Hinputs s Hout) as ([HS _] & _ & Hours), Hout as [[t Hrun] _].
  destruct (never_too_far R base t s); auto; [apply Forall_forall, Hideals|].
  now apply (below_refinement R HR (order_of D) (map (ideal_of D) inputs)).
Qed.

Theorem output_is_minimal s :
  output D inputs s -> minimal_refinement (order_of D) (map (ideal_of D) inputs) (ring_of s) (base_of s).
Proof. split; [now apply output_is_correct | intros R base (? & ? & ?); now apply base_is_minimal]. Qed.

(** Satz 2.21: and it is the only gcd-free refinement that does. *)
Theorem minimal_refinement_is_unique s R base :
  output D inputs s -> factorization R base -> gcd_free R base ->
  refined_by (order_of D) (map (ideal_of D) inputs) R base ->
  refined_by R base (ring_of s) (base_of s) ->
  R ≡ ring_of s /\
  (forall A, In A base -> exists B, In B (base_of s) /\ A ≡ B) /\
  (forall B, In B (base_of s) -> exists A, In A base /\ B ≡ A).
Proof.
  intros Hout HF Hfree Hrefines Hbelow. pose proof (base_is_minimal s R base Hout HF Hfree Hrefines).
  destruct (output_is_correct D HD inputs Hinputs s Hout) as (HF' & Hfree' & _).
  destruct (refinement_antisymmetric R base (ring_of s) (base_of s)),
    (refinement_antisymmetric (ring_of s) (base_of s) R base); auto.
Qed.

End Minimality.
