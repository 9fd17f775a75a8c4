(** Coprime and invertible ideals in any order, not only in one named by a discriminant. *)

From Qrefine Require Export Modules.

Section Rings.
Context {K : Ring}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

(** What most arguments need of an ideal. *)
Definition integral (R A : set) : Prop := A ⊆ R /\ A * R ≡ A.

#[export] Instance integral_proper R : Proper (same ==> iff) (integral R).
Proof. intros A B H. unfold integral. now rewrite H. Qed.

#[export] Instance invertible_proper : Proper (same ==> same ==> iff) invertible.
Proof.
  intros R R' HR A B H. split; intros (M & HM & E); exists M; split; auto.
  - now rewrite <- H, <- HR.
  - now rewrite H, HR.
Qed.

#[export] Instance coprime_proper : Proper (same ==> same ==> same ==> iff) coprime.
Proof. intros R R' HR A A' HA B B' HB. unfold coprime. now rewrite HR, HA, HB. Qed.

Lemma coprime_sym R A B : coprime R A B -> coprime R B A.
Proof. unfold coprime. now rewrite add_comm. Qed.

Lemma integral_additive R A : integral R A -> additive A.
Proof. intros [_ <-]. apply mul_additive. Qed.

Lemma integral_absorbs R A x y : integral R A -> x ∈ A -> y ∈ R -> x * y ∈ A.
Proof. intros [_ H] Hx Hy. now apply H, in_mul. Qed.

Context (R : set) (HR : order R).

Lemma order_module : module R.
Proof. apply HR. Qed.

Lemma order_one : 1 ∈ R.
Proof. now destruct HR as (_ & ? & _). Qed.

Lemma lift_contains A : A ⊆ A * R.
Proof. intros x Hx. apply (member_eq _ (x * 1)); [auto using in_mul, order_one | ring]. Qed.

Lemma order_idempotent : R * R ≡ R.
Proof. split; [apply HR | apply lift_contains]. Qed.

Lemma order_absorbs_suborder S : order S -> S ⊆ R -> S * R ≡ R.
Proof.
  intros (_ & H1 & _) H. split; [now rewrite H, order_idempotent|].
  intros x Hx. apply (member_eq _ (1 * x)); [now apply in_mul | ring].
Qed.

Lemma lift_in_stages S A : order S -> S ⊆ R -> A * S * R ≡ A * R.
Proof. intros HS H. now rewrite <- mul_assoc, (order_absorbs_suborder S). Qed.

Lemma lift_lift A : A * R * R ≡ A * R.
Proof. now rewrite <- mul_assoc, order_idempotent. Qed.

Lemma lift_mul A B : A * B * R ≡ (A * R) * (B * R).
Proof. rewrite <- lift_lift. reorder. Qed.

Lemma ideal_integral A : ideal R A -> integral R A.
Proof. intros (_ & ? & ? & _). repeat split; auto using lift_contains. Qed.

Lemma order_integral : integral R R.
Proof. split; [reflexivity | apply order_idempotent]. Qed.

Lemma mul_inside_left A B : integral R A -> integral R B -> A * B ⊆ A.
Proof. intros [_ HA] [HB _]. now rewrite HB, HA. Qed.

Lemma mul_inside_right A B : integral R A -> integral R B -> A * B ⊆ B.
Proof. rewrite mul_comm. auto using mul_inside_left. Qed.

Lemma mul_integral A B : integral R A -> integral R B -> integral R (A * B).
Proof.
  intros HA HB. split; [rewrite mul_inside_left by easy; apply HA|].
  now rewrite <- mul_assoc, (proj2 HB).
Qed.

Lemma add_integral A B : integral R A -> integral R B -> integral R (A + B).
Proof.
  intros HA HB. split.
  - apply add_least; [apply module_additive, order_module | apply HA | apply HB].
  - rewrite mul_add_distr by eauto using integral_additive. now rewrite (proj2 HA), (proj2 HB).
Qed.

Lemma integral_with_one A : integral R A -> 1 ∈ A -> A ≡ R.
Proof.
  intros HA H1. split; [apply HA|]. intros x Hx.
  apply (member_eq _ (1 * x)); [now apply (integral_absorbs R) | ring].
Qed.

Lemma coprime_order A : integral R A -> coprime R A R.
Proof.
  intros HA. apply integral_with_one; [auto using add_integral, order_integral|].
  apply add_contains_right; eauto using integral_additive, order_one.
Qed.

Lemma coprime_mul A B C :
  integral R A -> integral R B -> integral R C ->
  coprime R A B -> coprime R A C -> coprime R A (B * C).
Proof.
  intros HA HB HC [_ H] [_ H']. apply integral_with_one; [auto using add_integral, mul_integral|].
  destruct (H 1 order_one) as (a & b & Ha & Hb & E), (H' 1 order_one) as (a' & c & Ha' & Hc & E').
  exists (a + a' * b)%K, (b * c)%K. repeat split; [|now apply in_mul|].
  - apply (integral_additive R A HA); [easy|]. apply (integral_absorbs R); auto. now apply HB.
  - transitivity (a + (a' + c) * b)%K; [rewrite <- E', E at 1|]; ring.
Qed.

Lemma coprime_with_subset A B : integral R A -> B ⊆ A -> coprime R A B -> A ≡ R.
Proof.
  unfold coprime. intros HA H E. split; [apply HA|]. rewrite <- E.
  apply add_least; eauto using integral_additive. reflexivity.
Qed.

Lemma order_invertible : invertible R R.
Proof. exists R. split; [apply order_module | apply order_idempotent]. Qed.

Lemma mul_invertible A B : invertible R A -> invertible R B -> invertible R (A * B).
Proof.
  intros (M & HM & EM) (N & HN & EN). exists (M * N)%S. split; [now apply mul_module|].
  transitivity ((A * M) * (B * N))%S; [reorder | rewrite EM, EN; apply order_idempotent].
Qed.

Lemma factor_invertible A B : module B -> invertible R (A * B) -> invertible R A.
Proof.
  intros HB (M & HM & E). exists (B * M)%S. split; [now apply mul_module | now rewrite mul_assoc].
Qed.

Lemma cancel_invertible C A B :
  invertible R C -> A * R ≡ A -> B * R ≡ B -> C * A ≡ C * B -> A ≡ B.
Proof.
  intros (M & _ & E) HA HB H. rewrite <- HA, <- HB, <- E.
  transitivity (C * A * M)%S; [|rewrite H]; reorder.
Qed.

(** Half of Lemma 1.73. *)
Lemma multipliers_of_invertible A : invertible R A -> multipliers A ⊆ R.
Proof.
  intros (M & _ & E). rewrite (multipliers_of_mul A M), E. intros x Hx.
  apply (member_eq _ (x * 1)); [apply Hx, order_one | ring].
Qed.

Lemma order_inside_multipliers A : integral R A -> R ⊆ multipliers A.
Proof.
  intros HA x Hx y Hy. apply (member_eq _ (y * x)); [now apply (integral_absorbs R) | ring].
Qed.

End Rings.
