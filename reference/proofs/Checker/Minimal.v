(** The checker against the definition of the minimal refinement, with no algorithm in between. *)

From Qrefine Require Export Runs Verdict.

Section AnyRing.
Context {K : Ring}.

Lemma power_product_in_any_sequence R base base' A :
  Permutation base base' -> is_power_product R base A -> is_power_product R base' A.
Proof.
  intros Hp (fs & <- & E). apply Permutation_sym, Permutation_map_inv in Hp as (gs & -> & Hp).
  exists gs. split; [easy|]. rewrite E. now apply power_product_permutation.
Qed.

Lemma minimal_in_any_sequence R0 inputs R base base' :
  Permutation base base' -> minimal_refinement R0 inputs R base -> minimal_refinement R0 inputs R base'.
Proof.
  intros Hp [([HR Hideals] & [Hinv Hc] & H0 & Hproducts & Hcontains) Hleast].
  pose proof (fun A => Permutation_in A (Permutation_sym Hp)) as Hin.
  split; [split; [split | split; [split | split; [|split]]]|]; auto.
  - now rewrite <- Hp.
  - exact (pairwise_permutation _ _ _ (coprime_sym R) Hp Hc).
  - eauto using power_product_in_any_sequence.
  - intros S other (? & ? & H)%Hleast. split; [easy|]. split; [auto|].
    intros B (A & ? & ?)%H. eauto using Permutation_in.
Qed.

Lemma gcd_free_distinct {T} R (named : T -> set) xs :
  factorization R (map named xs) -> gcd_free R (map named xs) -> NoDup xs.
Proof.
  intros [HR Hideals] [_ H]. rewrite pairwise_map in H. apply pairwise_distinct. revert H.
  apply pairwise_impl. intros x y Hx _ Hc <-. destruct (Hideals _ (in_map named _ _ Hx)) as [Hi []].
  apply (ideal_integral R HR) in Hi. apply (coprime_with_subset R _ (named x)); now auto.
Qed.

End AnyRing.

Section Minimal.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Context (inputs : list triple) (Hinputs : Forall (standard D) inputs).

Lemma named_included D' base base' :
  discriminant D' -> Forall (standard D') base -> Forall (standard D') base' ->
  (forall A, In A (map (ideal_of D') base) -> exists B, In B (map (ideal_of D') base') /\ A ≡ B) ->
  incl base base'.
Proof.
  rewrite !Forall_forall. intros HD' Hs Hs' H t Ht.
  destruct (H _ (in_map _ _ _ Ht)) as (B & (u & <- & Hu)%in_map_iff & E).
  enough (t = u) by now subst.
  apply (standard_form_unique D' HD' _ _ (ideal_of D' u)); split; now auto.
Qed.

Lemma check_of_a_base s D' base :
  output D inputs s -> Forall (standard D') base ->
  check D inputs (Claim D' None base None None) = None <->
  D' = disc s /\ Permutation base (map factor (entries s)).
Proof.
  intros Hs Hbase. rewrite (check_correct D inputs _ HD Hinputs). unfold is_right.
  cbn [claimed_disc claimed_lift claimed_base claimed_rows claimed_totals].
  replace (map normal_form base) with base.
  2: { rewrite <- (map_id base) at 1. apply map_ext_Forall. revert Hbase. apply Forall_impl.
       intros [m a b] (_ & _ & _ & H). unfold normal_form, reduce. cbn [m_of a_of b_of].
       now rewrite Z.mod_small. }
  replace (map factor (entries s)) with (map fst (table (length inputs) s)) by apply map_map.
  split.
  - intros (d & ps & [? ?]%(answer_is_unique D inputs s) & _ & _ & _ & -> & _); auto using Permutation_map.
  - intros [-> (ps & -> & Hp)%Permutation_map_inv]. pose proof Hs as [[t Hrun] _].
    destruct (run_is_factorization D HD inputs Hinputs t s Hrun) as (HD' & Hinside & _).
    apply (order_inclusion D (disc s) HD HD') in Hinside as (d & ? & ?). exists d, ps.
    split; [now exists s|]. unfold agrees. auto 7.
Qed.

Theorem check_accepts_the_minimal_refinement D' base :
  discriminant D' -> Forall (standard D') base ->
  check D inputs (Claim D' None base None None) = None <->
  minimal_refinement (order_of D) (map (ideal_of D) inputs) (order_of D') (map (ideal_of D') base).
Proof.
  intros HD' Hbase. pose proof (refine_is_output D HD inputs Hinputs) as Hs.
  rewrite (check_of_a_base _ D' base Hs Hbase). revert Hs. generalize (refine D inputs). intros s Hs.
  pose proof (output_is_minimal D HD inputs Hinputs s Hs) as Hours. unfold ring_of, base_of in Hours.
  rewrite <- (map_map factor (ideal_of (disc s))) in Hours. split.
  - intros [-> Hp]. revert Hours. now apply minimal_in_any_sequence, Permutation_map.
  - intros Htheirs. destruct Hs as [[t Hrun] _].
    destruct (run_is_factorization D HD inputs Hinputs t s Hrun) as (Hdisc & _ & Hstandard & _).
    apply (Forall_map factor (standard (disc s))) in Hstandard.
    destruct (one_minimal_refinement _ _ _ _ _ _ Htheirs Hours) as [E Hthere],
      (one_minimal_refinement _ _ _ _ _ _ Hours Htheirs) as [_ Hback].
    apply discriminant_unique in E as ->; [|easy ..]. split; [easy|].
    destruct Hours as [(? & ? & _) _], Htheirs as [(? & ? & _) _].
    apply NoDup_Permutation; [eauto using gcd_free_distinct ..|]. split; now apply (named_included (disc s)).
Qed.

End Minimal.
