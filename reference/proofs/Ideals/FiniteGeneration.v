(** Lemma 1.41: asking that an ideal be a module excludes none.

    Membership must be decided, which excluded middle grants for every set. Without that
    hypothesis the statement would imply excluded middle. *)

From Qrefine Require Export StandardForm.

Lemma decided_members {T} (P : T -> Prop) xs :
  (forall x, P x \/ ~ P x) -> exists ys, Forall P ys /\ forall x, In x xs -> P x -> In x ys.
Proof.
  intros Hdec. induction xs as [|x xs (ys & Hys & H)]; [now exists []|].
  destruct (Hdec x); [exists (x :: ys) | exists ys]; (split; [auto|]); intros y [<- | ?] ?;
    now auto with datatypes.
Qed.

Definition residues (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).

Lemma in_residues x n : 0 < n -> In (x mod n) (residues n).
Proof.
  intros H%(Z.mod_pos_bound x). apply in_map_iff. exists (Z.to_nat (x mod n)). rewrite in_seq. lia.
Qed.

Section FiniteGeneration.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).
Context (A : set) (Hinside : A ⊆ order_of D) (Hstable : A * order_of D ⊆ A) (Hnonzero : nonzero A).

Lemma stable_group : group A.
Proof.
  split.
  - assert (A * order_of D ≡ A) as <- by (split; auto using lift_contains). apply mul_additive.
  - intros k x Hx. apply (member_eq _ (x * k)); [|ring].
    apply Hstable, in_mul, (combination2 k 0); [easy | ring].
Qed.

Lemma contains_positive_integer : exists n : Z, 0 < n /\ of_Z n ∈ A.
Proof.
  destruct Hnonzero as (z & Hz & Hne).
  destruct (proj1 (in_order D D z (own_parity D)) (Hinside z Hz)) as (x & y & ->).
  destruct (generated_correct D HD [(x, y)]) as [Ht E].
  { left. intros [= -> ->]. apply Hne. ring. }
  set (t := generated D _) in *. exists (m_of t * a_of t). split.
  - clear E. destruct t, Ht as (? & ? & _). now apply Z.mul_pos_pos.
  - assert (H : ideal_of D t ⊆ A); [|apply H, ideal_of_least_integer].
    rewrite E, <- Hstable. apply set_mul_monotone; [|reflexivity].
    apply span_least; [apply stable_group | now repeat constructor].
Qed.

(** With n in A, the numbers n, n·θ and the members with coordinates below n generate A. *)
Theorem ideals_are_modules : (forall x, x ∈ A \/ ~ x ∈ A) -> ideal (order_of D) A.
Proof.
  intros Hdec. split; [|easy]. destruct contains_positive_integer as (n & Hn & HnA).
  assert (HtA : n * theta D D ∈ A) by now apply Hstable, in_mul, theta_in_order.
  destruct (decided_members A (map (value D) (list_prod (residues n) (residues n))) Hdec) as (gs & Hgs & H).
  exists (of_Z n :: (n * theta D D)%K :: gs). split; [|apply span_least; auto using stable_group].
  intros z Hz. destruct (proj1 (in_order D D z (own_parity D)) (Hinside z Hz)) as (x & y & E).
  assert (Er : value D (x mod n, y mod n) = (of_Z (- (x / n)) * n + (of_Z (- (y / n)) * (n * theta D D) + z))%K).
  { unfold value. cbn [fst snd]. rewrite !Z.mod_eq, E by lia. numbers. }
  exists (x / n), (of_Z (y / n) * (n * theta D D) + value D (x mod n, y mod n))%K. split; [|rewrite Er; numbers].
  exists (y / n). eexists. split; [|reflexivity]. apply in_span, H.
  - now apply in_map, in_prod; apply in_residues.
  - rewrite Er. destruct stable_group as [[_ Hadd] Hmul]. auto.
Qed.

End FiniteGeneration.
