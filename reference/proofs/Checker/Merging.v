(** Merging by columns gives the coarsest base, and so the columns tell whether a base is that one. *)

From Qrefine Require Export Tables.

Lemma divided_column c :
  let g := column_gcd c in let c' := map (fun e => e / g)%nat c in
  g <> 0%nat -> column_gcd c' = 1%nat /\ c = map (fun e => e * g)%nat c'.
Proof.
  intros g c' Hg. assert (E : c = map (fun e => e * g)%nat c').
  { unfold c'. rewrite map_map. rewrite <- (map_id c) at 1. apply map_ext_in, Forall_forall.
    generalize (proj1 (column_gcd_greatest g c) (Nat.divide_refl g)). apply Forall_impl. intros e [k ->].
    now rewrite Nat.div_mul. }
  split; [|easy]. apply (Nat.mul_cancel_r _ _ g Hg). rewrite Nat.mul_1_l. unfold g at 2. rewrite E.
  clearbody c' g. clear. induction c' as [|e c IH]; [easy|]. cbn [map column_gcd fold_right] in *.
  rewrite <- Nat.gcd_mul_mono_r. now f_equal.
Qed.

Lemma join_columns D p ps :
  In (snd p) (map snd ps) /\ map snd (join D p ps) = map snd ps \/
  ~ In (snd p) (map snd ps) /\ map snd (join D p ps) = map snd ps ++ [snd p].
Proof.
  induction ps as [|q ps IH]; cbn [join map In]; [tauto|]. destruct (list_eq_dec _ _ _); cbn [map]; [auto|].
  destruct IH as [[? ->] | [? ->]]; intuition congruence.
Qed.

Lemma merge_is_coarsest D ps : coarsest (merge D ps).
Proof.
  induction ps as [|p ps IH]; cbn [merge]; [split; constructor|].
  destruct (Nat.eqb_spec (column_gcd (snd p)) 0) as [|[Hg _]%divided_column]; [easy|].
  unfold coarsest in *. rewrite <- (Forall_map snd (fun c => column_gcd c = 1%nat)) in *.
  destruct (join_columns D (raise D p) (merge D ps)) as [[_ ->] | [? ->]]; [easy|].
  rewrite <- Permutation_cons_append. split; now constructor.
Qed.

Section Merging.
Context {K : QuadraticField} (D : Z) (HD : discriminant D) (k : nat).
Local Notation R := (order_of D).
Local Notation I p := (ideal_of D (fst p)).
Let HR := order_of_is_order D HD.

Definition apart (t : triple) (ps : list piece) : Prop := Forall (fun q => coprime R (ideal_of D t) (I q)) ps.

(** qs can stand for ps, in any table that has ps at its end. *)
Definition replaces (qs ps : list piece) : Prop :=
  gcd_free_table D k qs /\ (forall i, row D i qs ≡ row D i ps) /\
  forall t, standard D t -> apart t ps -> apart t qs.

Lemma table_cons p ps :
  gcd_free_table D k (p :: ps) <-> fit D k p /\ apart (fst p) ps /\ gcd_free_table D k ps.
Proof. unfold gcd_free_table, apart. rewrite Forall_cons_iff, pairwise_cons. tauto. Qed.

Lemma replaces_refl ps : gcd_free_table D k ps -> replaces ps ps.
Proof. now split. Qed.

Lemma replaces_trans rs qs ps : replaces rs qs -> replaces qs ps -> replaces rs ps.
Proof. intros (? & E & ?) (_ & ? & ?). split; [easy|]. split; [intros i; now rewrite E | auto]. Qed.

Lemma replaces_cons p qs ps : gcd_free_table D k (p :: ps) -> replaces qs ps -> replaces (p :: qs) (p :: ps).
Proof.
  intros (Hp & ? & _)%table_cons (? & E & Hapart). split; [apply table_cons; auto using (proj1 Hp)|]. split.
  - intros i. now rewrite !row_cons, E.
  - intros t Ht []%Forall_cons_iff. constructor; [easy | now apply Hapart].
Qed.

Lemma replaces_swap p q ps : gcd_free_table D k (p :: q :: ps) -> replaces (q :: p :: ps) (p :: q :: ps).
Proof.
  unfold replaces. rewrite !table_cons. unfold apart. setoid_rewrite Forall_cons_iff.
  setoid_rewrite Forall_cons_iff.
  intuition auto using coprime_sym. rewrite !row_cons. reorder.
Qed.

Lemma raise_replaces p ps :
  gcd_free_table D k (p :: ps) -> column_gcd (snd p) <> 0%nat -> replaces (raise D p :: ps) (p :: ps).
Proof.
  intros ((Hs & Hproper & Hinv & Hk) & Hapart & Hps)%table_cons Hg. destruct (divided_column _ Hg) as [_ Ec].
  unfold raise. set (g := column_gcd (snd p)) in *.
  destruct (power_correct D HD (fst p) (N.of_nat g) Hs) as [Hs' E].
  rewrite Nnat.Nat2N.id in E. split; [apply table_cons; split; [|split; [|easy]] | split]; cbn [fst].
  - unfold fit. cbn [fst snd]. rewrite map_length, E. split; [easy|]. split; [|split; [|easy]].
    + intros E'. apply Hproper. split; [now apply standard_integral|]. rewrite <- E'. destruct g; [easy|].
      apply (mul_inside_left R); auto using power_integral.
    + generalize g. intros e. induction e; cbn [set_pow]; auto using order_invertible, mul_invertible.
  - apply Forall_forall. intros q Hq. destruct (table_fit D k ps q Hps Hq) as [? _]. rewrite E.
    apply coprime_sym, power_coprime, coprime_sym; auto. exact (proj1 (Forall_forall _ _) Hapart q Hq).
  - intros i. rewrite !row_cons. cbn [fst snd]. rewrite E. apply set_mul_proper; [|reflexivity].
    rewrite Ec at 2. rewrite (map_nth (fun e => e * g)%nat _ 0%nat i : nth i _ 0%nat = _).
    induction (nth i _ 0%nat) as [|e IH]; cbn [set_pow Nat.mul]; [easy | now rewrite power_add, IH].
  - intros t Ht []%Forall_cons_iff. constructor; [|easy]. cbn [fst]. rewrite E. auto using power_coprime.
Qed.

Lemma product_replaces p q ps :
  gcd_free_table D k (p :: q :: ps) -> snd p = snd q ->
  replaces ((product D (fst p) (fst q), snd q) :: ps) (p :: q :: ps).
Proof.
  intros ((Sp & Hproper & Ip & _) & Ap%Forall_inv_tail &
    ((Sq & _ & Iq & Hk) & Aq & Hps)%table_cons)%table_cons Ec.
  destruct (product_correct D HD _ _ Sp Sq) as [Hs E].
  split; [apply table_cons; split; [|split; [|easy]] | split]; cbn [fst].
  - unfold fit. cbn [fst snd]. rewrite E. split; [easy|]. split; [|auto using mul_invertible].
    intros E'. apply Hproper. split; [now apply standard_integral|]. rewrite <- E'.
    apply (mul_inside_left R); auto.
  - unfold apart in *. rewrite Forall_forall in *. intros r Hr. destruct (table_fit D k ps r Hps Hr) as [? _].
    rewrite E. apply coprime_sym, coprime_mul; auto using coprime_sym.
  - intros i. rewrite !row_cons. cbn [fst snd]. now rewrite E, Ec, power_mul, mul_assoc.
  - intros t Ht [? []%Forall_cons_iff]%Forall_cons_iff. constructor; [|easy]. cbn [fst]. rewrite E.
    auto using coprime_mul.
Qed.

Lemma join_replaces p ps : gcd_free_table D k (p :: ps) -> replaces (join D p ps) (p :: ps).
Proof.
  induction ps as [|q ps IH]; intros H; cbn [join]; [now apply replaces_refl|].
  destruct (list_eq_dec _ _ _); [now apply product_replaces|]. apply replaces_swap in H.
  apply (replaces_trans _ (q :: p :: ps)); [|easy]. destruct H as [H _]. apply replaces_cons, IH; [easy|].
  now apply table_cons in H.
Qed.

Lemma merge_replaces ps : gcd_free_table D k ps -> replaces (merge D ps) ps.
Proof.
  induction ps as [|p ps IH]; intros H; cbn [merge]; [now apply replaces_refl|].
  assert (Hrest : replaces (p :: merge D ps) (p :: ps))
    by (apply replaces_cons, IH; [|apply table_cons in H]; easy).
  apply (fun Hfirst => replaces_trans _ _ _ Hfirst Hrest). destruct Hrest as [H' _].
  destruct (Nat.eqb_spec (column_gcd (snd p)) 0) as [Hg | Hg].
  - apply table_cons in H'. split; [easy|]. split; [|now intros t _ ?%Forall_inv_tail].
    intros i. rewrite row_cons.
    replace (nth i (snd p) 0%nat) with 0%nat; [symmetry; now apply power_product_absorbs|].
    destruct (nth_in_or_default i (snd p) 0%nat) as [Hin|]; [|easy]. symmetry. apply Nat.divide_0_l.
    revert Hin. apply Forall_forall, column_gcd_greatest. now rewrite Hg.
  - pose proof (raise_replaces _ _ H' Hg) as Hraised.
    exact (replaces_trans _ _ _ (join_replaces _ _ (proj1 Hraised)) Hraised).
Qed.

End Merging.

Section BaseCriterion.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Context (inputs : list triple) (Hinputs : Forall (standard D) inputs).
Context (s : state) (Hs : output D inputs s) (pieces : list piece)
  (H : tabulates (ideal_of D) inputs (disc s) pieces).

Theorem merging_gives_the_output : Permutation (merge (disc s) pieces) (table (length inputs) s).
Proof.
  destruct (output_order D HD inputs Hinputs s Hs) as [HD' _], (merge_replaces _ HD' _ _ (proj1 H))
    as (? & E & _).
  apply (coarsest_is_output D HD); auto using merge_is_coarsest. split; [easy|]. intros i t. rewrite E.
  apply H.
Qed.

End BaseCriterion.

Theorem base_criterion {K : QuadraticField} D inputs s pieces :
  discriminant D -> Forall (standard D) inputs -> output D inputs s ->
  Permutation pieces (table (length inputs) s) <-> tabulates (ideal_of D) inputs (disc s) pieces /\
    coarsest pieces.
Proof.
  intros HD Hinputs Hs. split; [|intros []; now apply (coarsest_is_output D HD)]. intros Hp.
  pose proof (output_tabulates D HD inputs Hinputs s Hs) as H.
  split; [exact (tabulates_shuffle _ _ _ _ _ Hp H)|].
  rewrite <- (merging_gives_the_output D HD inputs Hinputs s Hs _ H) in Hp. unfold coarsest. rewrite Hp.
  apply merge_is_coarsest.
Qed.
