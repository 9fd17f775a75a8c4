(** Lemma 2.10: at most log₂ N passes, where N is the product of the norms of the inputs.

    The thesis counts exponents. Here the product of the norms in the list is the measure: a pass
    divides it by the norm of the sum, which is at least 2. *)

From Qrefine Require Export Invariants.

Definition size (s : state) : Z := total_norm (disc s) (map factor (entries s)).

Lemma size_cons D x L : size (State D (x :: L)) = norm D (factor x) * size (State D L).
Proof. reflexivity. Qed.

Lemma size_shuffle D L L' : Permutation L L' -> size (State D L) = size (State D L').
Proof. induction 1; rewrite ?size_cons; (congruence || ring). Qed.

Lemma size_lift D d L :
  Forall (fun x => norm (above D d) (lift D d (factor x)) = norm D (factor x)) L ->
  size (lift_all d (State D L)) = size (State D L).
Proof.
  unfold lift_all. cbn [disc entries]. induction 1 as [|x L Hx _ IH]; [easy|].
  cbn [map]. now rewrite !size_cons, IH, <- Hx.
Qed.

Lemma proper_norm D t : standard D t -> is_unit t = false -> 2 <= norm D t.
Proof.
  intros H. pose proof (content_positive D t H) as Hc. unfold norm, index, is_unit.
  set (c := content D t) in *. clearbody c. destruct t as [m a b], H as (Hm & Ha & _). cbn [m_of a_of].
  intros Hne%andb_false_iff. rewrite !Z.eqb_neq in Hne.
  assert (2 <= m * a) by (clear Hc; nia). assert (1 <= m * c) by lia.
  replace (m * m * a * c) with ((m * a) * (m * c)) by ring. now apply (Z.mul_le_mono_nonneg 2 _ 1).
Qed.

Section Termination.
Context {K : QuadraticField}.

Lemma size_drop s : all_factors invertible_triple s -> 0 < size (drop_units s) <= size s.
Proof.
  destruct s as [D L]. intros [_ H]. unfold drop_units. cbn [disc entries] in *.
  induction H as [|x L [Hx%norm_positive _] _ IH]; [easy|]. cbn [filter].
  destruct (negb _); rewrite !size_cons; nia.
Qed.

Lemma size_split D x y rest :
  splittable D x y rest ->
  let s := State D (x :: y :: rest) in size s = norm D (sum (factor x) (factor y)) * size (split_front s).
Proof.
  intros [_ H]%split_quotients. cbn [split_front]. rewrite !size_cons. cbn [factor].
  destruct (H (factor x)) as (_ & _ & Ex), (H (factor y)) as (_ & _ & Ey); auto. rewrite Ex, Ey. ring.
Qed.

Lemma step_halves s s' : all_factors invertible_triple s -> step s s' -> 0 < 2 * size s' <= size s.
Proof.
  intros Hall Hstep. destruct Hstep as [D L x y rest Hp Hpair].
  apply (all_factors_shuffle _ _ _ _ Hp) in Hall.
  destruct (pass_prepares D x y rest Hall) as (Hd & _ & Hsplit & Hnorm & ->).
  pose proof Hall as ([Hx _] & [Hy _] & HD & _)%all_factors_pair.
  apply (proper_norm D) in Hpair; [|now apply sum_correct].
  rewrite (size_shuffle _ _ _ Hp), <- (size_lift D (content D (sum (factor x) (factor y))) (x :: y :: rest)).
  - pose proof (size_drop _ (proj1 (split_advances _ _ _ _ Hsplit))) as Hdrop.
    apply size_split in Hsplit. unfold lift_all. cbn [disc entries map] in *. cbv zeta in Hsplit.
    rewrite Hsplit, Hnorm. clear - Hdrop Hpair. nia.
  - generalize (proj2 Hall). apply Forall_impl. intros z Hz. now apply lift_invertible.
Qed.

Context (D : Z) (HD : discriminant D) (inputs : list triple) (Hinputs : Forall (standard D) inputs).

Lemma run_size t s : run D inputs t s -> 0 < size s /\ 2 ^ Z.of_nat t * size s <= total_norm D inputs.
Proof.
  induction 1 as [|t s s' Hrun [_ IH] Hstep].
  - pose proof (size_drop _ (lifted_inputs_invertible D HD inputs Hinputs)) as H.
    rewrite <- start_eq in H by easy. unfold given in H. rewrite size_lift in H.
    + unfold size at 3 in H. cbn [disc entries] in H. rewrite numbered_factors in H. change (2 ^ _) with 1. lia.
    + generalize (numbered_forall _ 0 _ (first_lift_invertible D HD inputs Hinputs)).
      apply Forall_impl. now intros x [].
  - apply step_halves in Hstep; [|now apply (run_advances D HD inputs Hinputs t)].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. pose proof (Z.pow_nonneg 2 (Z.of_nat t)) as Hpow.
    clear - IH Hstep Hpow. nia.
Qed.

(** Lemma 2.10. *)
Theorem passes_are_bounded t s : run D inputs t s -> Z.of_nat t <= Z.log2 (total_norm D inputs).
Proof.
  intros [Hpos H]%run_size. pose proof (Z.pow_pos_nonneg 2 (Z.of_nat t)) as Hpow.
  clear - Hpos H Hpow. apply Z.log2_le_pow2; nia.
Qed.

(** Half of Satz 2.11: no choice of pairs goes on for ever. *)
Theorem refine_terminates : Acc (fun s' s => step s s') (start D inputs).
Proof.
  enough (H : forall spare t s, run D inputs t s -> Z.log2 (total_norm D inputs) < Z.of_nat (spare + t) ->
                               Acc (fun s' s => step s s') s).
  { apply (H (S (Z.to_nat (Z.log2 (total_norm D inputs)))) 0%nat); [constructor | lia]. }
  induction spare as [|spare IH]; intros t s Hrun Hspare; [apply passes_are_bounded in Hrun; lia|].
  constructor. intros s' Hstep. apply (IH (S t)); [now apply (one_more_pass _ _ t s) | lia].
Qed.

End Termination.
