(** Lemma 1.48: the laws of sum and product, for sets up to [≡]. *)

From Coq Require Export Morphisms Setoid.
From Qrefine Require Export Numbers.

Section Laws.
Context {K : Ring}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

#[export] Instance subset_preorder : PreOrder subset.
Proof. split; unfold subset; red; auto. Qed.

#[export] Instance same_equivalence : Equivalence same.
Proof. split; red; unfold same, subset; intuition. Qed.

#[export] Instance same_subset : subrelation same subset.
Proof. now intros M N []. Qed.

#[export] Instance subset_proper : Proper (same ==> same ==> iff) subset.
Proof. intros M M' [] N N' []. unfold subset in *. intuition. Qed.

#[export] Instance set_add_monotone : Proper (subset ==> subset ==> subset) set_add.
Proof. intros M M' HM N N' HN z (x & y & ? & ? & ?). exists x, y. auto. Qed.

#[export] Instance set_add_proper : Proper (same ==> same ==> same) set_add.
Proof. intros M M' [] N N' []. split; now apply set_add_monotone. Qed.

Definition additive (M : set) : Prop := 0 ∈ M /\ forall x y, x ∈ M -> y ∈ M -> x + y ∈ M.

#[export] Instance additive_proper : Proper (same ==> iff) additive.
Proof. intros M N []. unfold additive, subset in *. intuition. Qed.

Lemma member_eq (M : set) (x y : number) : x ∈ M -> y = x -> y ∈ M.
Proof. now intros H ->. Qed.

Lemma in_add (M N : set) (x y : number) : x ∈ M -> y ∈ N -> x + y ∈ (M + N).
Proof. intros. now exists x, y. Qed.

Lemma add_least M N P : additive P -> M ⊆ P -> N ⊆ P -> M + N ⊆ P.
Proof. intros [_ HP] HM HN z (x & y & ? & ? & ->). auto. Qed.

Lemma add_comm M N : M + N ≡ N + M.
Proof. split; intros z (x & y & ? & ? & ->); exists y, x; repeat split; auto; ring. Qed.

Lemma add_additive M N : additive M -> additive N -> additive (M + N).
Proof.
  intros [M0 HM] [N0 HN]. split.
  - exists 0, 0. repeat split; auto; ring.
  - intros ? ? (x & y & ? & ? & ->) (x' & y' & ? & ? & ->).
    exists (x + x')%K, (y + y')%K. repeat split; auto; ring.
Qed.

Lemma add_contains_left M N : additive N -> M ⊆ M + N.
Proof. intros [N0 _] x H. exists x, 0. repeat split; auto; ring. Qed.

Lemma add_contains_right M N : additive M -> N ⊆ M + N.
Proof. rewrite add_comm. apply add_contains_left. Qed.

Lemma in_mul (M N : set) (x y : number) : x ∈ M -> y ∈ N -> x * y ∈ (M * N).
Proof. intros. apply (member_eq _ (x * y + 0)); [repeat constructor; auto | ring]. Qed.

Lemma mul_additive M N : additive (M * N).
Proof.
  split; [constructor|]. intros u v Hu Hv. induction Hu as [|x y z].
  - apply (member_eq _ v); [auto | ring].
  - apply (member_eq _ (x * y + (z + v))); [now constructor | ring].
Qed.

Lemma mul_least (M N P : set) :
  additive P -> (forall x y, x ∈ M -> y ∈ N -> x * y ∈ P) -> M * N ⊆ P.
Proof. intros [] H' z Hz. induction Hz; auto. Qed.

#[export] Instance set_mul_monotone : Proper (subset ==> subset ==> subset) set_mul.
Proof. intros M M' HM N N' HN. apply mul_least; auto using mul_additive, in_mul. Qed.

#[export] Instance set_mul_proper : Proper (same ==> same ==> same) set_mul.
Proof. intros M M' [] N N' []. split; now apply set_mul_monotone. Qed.

Lemma mul_comm M N : M * N ≡ N * M.
Proof.
  split; (apply mul_least; [apply mul_additive|]); intros x y Hx Hy;
    (apply (member_eq _ (y * x)); [now apply in_mul | ring]).
Qed.

(** To show c·z ∈ P for all z ∈ M * N, it is enough to try products. *)
Lemma scaled_mul_least (M N P : set) (c z : number) :
  additive P -> (forall x y, x ∈ M -> y ∈ N -> c * (x * y) ∈ P) -> z ∈ (M * N) -> c * z ∈ P.
Proof.
  intros [P0 HP] H Hz. induction Hz as [|x y z].
  - apply (member_eq _ 0); [auto | ring].
  - apply (member_eq _ (c * (x * y) + c * z)); [auto | ring].
Qed.

Lemma mul_assoc M N P : M * (N * P) ≡ M * N * P.
Proof.
  assert (H : forall M N P, M * (N * P) ⊆ M * N * P).
  { clear. intros M N P. apply mul_least; [apply mul_additive|]. intros c z Hc.
    apply scaled_mul_least; [apply mul_additive|]. intros x y Hx Hy.
    apply (member_eq _ (c * x * y)); [auto using in_mul | ring]. }
  split; [apply H|].
  rewrite (mul_comm _ P), (mul_comm M N), (mul_comm M (N * P)), (mul_comm N P). apply H.
Qed.

Lemma mul_add_distr M N P : additive M -> additive N -> (M + N) * P ≡ M * P + N * P.
Proof.
  intros HM HN. split.
  - apply mul_least; [auto using add_additive, mul_additive|].
    intros ? z (x & y & ? & ? & ->) Hz.
    exists (x * z)%K, (y * z)%K. repeat split; auto using in_mul; ring.
  - apply add_least; [apply mul_additive | |]; apply set_mul_monotone;
      auto using add_contains_left, add_contains_right; reflexivity.
Qed.

#[export] Instance multipliers_proper : Proper (same ==> same) multipliers.
Proof. intros M N [H H']. split; intros x Hx y Hy; auto. Qed.

Lemma multipliers_of_mul M N : multipliers M ⊆ multipliers (M * N).
Proof.
  intros c Hc z. apply scaled_mul_least; [apply mul_additive|]. intros x y Hx Hy.
  apply (member_eq _ (c * x * y)); [auto using in_mul | ring].
Qed.

(** The steps of the tactic [reorder] below. *)
Lemma pull_from_left X M M' N : M ≡ X * M' -> M * N ≡ X * (M' * N).
Proof. intros ->. symmetry. apply mul_assoc. Qed.

Lemma pull_from_right X M N N' : N ≡ X * N' -> M * N ≡ X * (M * N').
Proof. intros ->. now rewrite !mul_assoc, (mul_comm M X). Qed.

Lemma pull_from_both X M M' N N' : M ≡ X * M' -> N ≡ X * N' -> M' ≡ N' -> M ≡ N.
Proof. now intros -> -> ->. Qed.

End Laws.

Ltac first_factor M := lazymatch M with (?L * _)%S => first_factor L | _ => M end.

Ltac pull_factor :=
  lazymatch goal with
  | |- ?X * _ ≡ ?X * _ => reflexivity
  | |- _ * ?X ≡ ?X * _ => apply mul_comm
  | |- _ * _ ≡ _ => (eapply pull_from_left + eapply pull_from_right); pull_factor
  end.

(** Proves that two products of the same sets are equal, whatever their order and brackets. *)
Ltac reorder :=
  lazymatch goal with
  | |- ?M ≡ ?M => reflexivity
  | |- ?M ≡ _ =>
      let X := first_factor M in
      eapply (pull_from_both X); [pull_factor | pull_factor | reorder]
  end.
