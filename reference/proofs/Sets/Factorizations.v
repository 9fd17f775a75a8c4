(** The relation ≤ on gcd-free factorizations. *)

From Qrefine Require Export CoprimeBases.

Lemma pairwise_permutation {T} (P : T -> T -> Prop) xs ys :
  (forall x y, P x y -> P y x) -> Permutation xs ys -> ForallOrdPairs P xs -> ForallOrdPairs P ys.
Proof.
  intros Hsym. induction 1 as [|x xs ys Hp IH|x y xs|]; auto.
  - inversion_clear 1. constructor; [now rewrite <- Hp | auto].
  - inversion_clear 1 as [|? ? Hy Hrest]. inversion_clear Hy. inversion_clear Hrest.
    repeat constructor; auto.
Qed.

Lemma pairwise_map {T U} (P : U -> U -> Prop) (f : T -> U) xs :
  ForallOrdPairs P (map f xs) <-> ForallOrdPairs (fun x y => P (f x) (f y)) xs.
Proof.
  induction xs as [|x xs IH]; [split; constructor|]. cbn [map].
  split; inversion_clear 1 as [|? ? Hx Hxs]; constructor; try now apply IH.
  - now rewrite Forall_map in Hx.
  - now rewrite Forall_map.
Qed.

Lemma pairwise_impl {T} (P Q : T -> T -> Prop) xs :
  (forall x y, In x xs -> In y xs -> P x y -> Q x y) -> ForallOrdPairs P xs -> ForallOrdPairs Q xs.
Proof.
  intros H. induction 1 as [|x xs Hx _ IH]; constructor; [|auto with datatypes].
  rewrite Forall_forall in *. auto with datatypes.
Qed.

Section Factorizations.
Context {K : Ring} (R : set) (HR : order R).

Lemma lift_power_product S base A :
  order S -> S ⊆ R -> is_power_product S base A ->
  is_power_product R (map (fun B => B * R)%S base) (A * R).
Proof.
  intros HS H (fs & <- & ->). exists (map (fun f => (fst f * R, snd f)%S) fs).
  split; [now rewrite !map_map|]. rewrite (power_product_lift R HR S fst) by easy.
  now rewrite (map_ext _ (fun f => f)), map_id by now intros [].
Qed.

(** If the lift of A is a power product of invertible ideals, R contains the multipliers of A. *)
Lemma multipliers_inside base A :
  Forall (invertible R) base -> is_power_product R base (A * R) -> multipliers A ⊆ R.
Proof.
  intros Hinv H. rewrite (multipliers_of_mul A R).
  eauto using multipliers_of_invertible, power_product_invertible.
Qed.

(** A proper element of a coprime base that contains a product contains one of its factors. *)
Lemma contains_a_factor base B factors A :
  coprime_base R base -> In B base -> ~ B ≡ R -> Forall (is_power_product R base) factors ->
  is_power_product R factors A -> A ⊆ B -> Exists (fun F => F ⊆ B) factors.
Proof.
  intros Hbase Hin Hproper Hfactors HA Hinside.
  assert (Exists (fun F => F ⊆ B) factors \/ Forall (coprime R B) factors) as [|Hc]; [|easy|].
  { clear HA. induction Hfactors as [|F ? HF _ [|]]; auto.
    destruct (contains_or_coprime R HR base B F); auto. }
  assert (integral R B) by (revert Hin; apply Forall_forall, Hbase).
  destruct Hproper. apply (coprime_with_subset R B A); auto.
  apply (power_product_coprime R HR B factors); auto.
  revert Hfactors. apply Forall_impl. intros F. apply power_product_integral, Hbase. easy.
Qed.

(** The last step of Satz 2.21: each element of the finer base contains one of the other. *)
Lemma below_refinement R0 inputs S ours base :
  order S -> refined_by R0 inputs S ours -> gcd_free_refinement R0 inputs R base ->
  S ⊆ R -> (forall N, In N ours -> is_power_product R base (N * R)) -> refined_by S ours R base.
Proof.
  intros HS (_ & Hours & _) (HF & Hfree & _ & _ & Hcontains) Hinside Hall. do 2 (split; [easy|]).
  intros B HB. destruct (Hcontains B HB) as (A & HA & HAB), (proj2 HF B HB) as [HBR ?].
  assert (Hfactor : Exists (fun F => F ⊆ B) (map (fun N => N * R)%S ours)).
  { apply (contains_a_factor base B _ (A * S * R)); auto using coprime_base_of_factorization.
    - now apply Forall_map, Forall_forall.
    - apply (lift_power_product S); auto.
    - rewrite lift_in_stages, HAB by easy. now destruct HBR as (_ & _ & ? & _). }
  apply Exists_map, Exists_exists in Hfactor as (N & HN & HNB).
  exists N. split; [easy|]. rewrite <- HNB. now apply lift_contains.
Qed.

End Factorizations.

(** The antisymmetry in Lemma 2.4. *)
Theorem refinement_antisymmetric {K : Ring} R base R' base' :
  factorization R base -> factorization R' base' -> gcd_free R' base' ->
  refined_by R base R' base' -> refined_by R' base' R base ->
  R ≡ R' /\ forall A, In A base -> exists B, In B base' /\ A ≡ B.
Proof.
  intros [HR Hideals] HF' Hfree (Hup & Hproducts & _) (Hdown & _ & Hcontains). pose proof HF' as [HR' _].
  assert (E : R ≡ R') by easy. split; [easy|]. intros A HA.
  destruct (Hcontains A HA) as (B & HB & Hinside), (Hideals A HA) as [Hi%ideal_integral Hproper]; [|easy].
  exists B. split; [easy|]. split; [|easy].
  assert (EA : A * R' ≡ A) by (rewrite <- E; apply Hi).
  destruct (contains_or_coprime R' HR' base' B (A * R')) as [H | H];
    auto using coprime_base_of_factorization; rewrite EA in H; [easy|].
  rewrite <- E in H. destruct Hproper. apply (coprime_with_subset R A B); auto using coprime_sym.
Qed.
