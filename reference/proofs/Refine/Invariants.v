(** Lemma 2.9: what holds after every pass, whichever pairs were chosen. *)

From Qrefine Require Export Start.

Section Invariants.
Context {K : QuadraticField}.

Lemma step_advances s s' :
  all_factors invertible_triple s -> step s s' -> all_factors invertible_triple s' /\ advances s s'.
Proof.
  intros Hall Hstep. destruct Hstep as [D L x y rest Hp _].
  apply (all_factors_shuffle _ _ _ _ Hp) in Hall.
  destruct (pass_prepares D x y rest Hall) as (Hd & _ & [Hall' Hsplit]%split_advances & _ & ->).
  split; [now apply all_factors_drop|].
  eapply advances_trans; [apply shuffle_advances, Hp; apply Hall|].
  eapply advances_trans; [apply lift_advances, Hd; now apply all_standard|].
  eapply advances_trans; [exact Hsplit | now apply drop_advances, all_standard].
Qed.

Context (D : Z) (HD : discriminant D) (inputs : list triple) (Hinputs : Forall (standard D) inputs).

Lemma run_advances t s :
  run D inputs t s -> all_factors invertible_triple s /\ advances (given D inputs) s.
Proof.
  induction 1 as [|t s s' _ [Hall IH] [? ?]%(step_advances s s' Hall)]; [|eauto using advances_trans].
  rewrite start_eq by easy. pose proof (lifted_inputs_invertible D HD inputs Hinputs) as H.
  split; [now apply all_factors_drop|]. eapply advances_trans; [|now apply drop_advances, all_standard].
  apply lift_advances; [now apply given_standard | now apply first_lift_correct].
Qed.

(** The state names an over-order and, in standard form, ideals of it other than {0} and itself. *)
Theorem run_is_factorization t s :
  run D inputs t s ->
  discriminant (disc s) /\ order_of D ⊆ ring_of s /\
  Forall (fun x => standard (disc s) (factor x)) (entries s) /\ factorization (ring_of s) (base_of s).
Proof.
  intros H. destruct (run_advances t s H) as [[HD' Hall]%all_standard [_ _ Hring _ _]].
  do 3 (split; [easy|]). split; [now apply order_of_is_order|]. intros A (x & <- & Hx)%in_map_iff.
  rewrite Forall_forall in Hall. split; [now apply standard_is_ideal, Hall|].
  intros E%is_unit_correct; auto.
  destruct H as [|? ? ? _ []]; apply filter_In in Hx as [_ Hx]; now rewrite E in Hx.
Qed.

(** Lemma 2.9, point 1. *)
Theorem factors_are_invertible t s : run D inputs t s -> Forall (invertible (ring_of s)) (base_of s).
Proof.
  intros [[HD' H] _]%run_advances. apply Forall_map. revert H. apply Forall_impl.
  intros x []. now apply invertible_iff_content_one.
Qed.

(** Lemma 2.9, point 2. *)
Theorem factors_contain_an_input t s :
  run D inputs t s -> forall B, In B (base_of s) -> exists A, In A (map (ideal_of D) inputs) /\ A ⊆ B.
Proof. intros [_ H]%run_advances. rewrite <- given_base. apply H. Qed.

Lemma product_of_all s : product_of (weight (fun _ => true)) s = product_of exponent s.
Proof. unfold product_of. f_equal. apply map_ext. intros x. now rewrite weight_all. Qed.

(** Lemma 2.9, point 3. *)
Theorem product_is_kept t s :
  run D inputs t s ->
  product_of exponent s ≡ fold_right set_mul (ring_of s) (map (fun a => ideal_of D a * ring_of s)%S inputs).
Proof.
  intros [_ [_ HD' Hring H _]]%run_advances. rewrite <- product_of_all, H, given_product by easy.
  clear H Hinputs. change (order_of D ⊆ ring_of s) in Hring. unfold ring_of in *.
  induction inputs as [|a rest IH]; cbn [map fold_right];
    [apply order_absorbs_suborder; auto | now rewrite lift_mul, IH by auto].
Qed.

(** Lemma 2.9, point 4, with the exponents that the entries record. *)
Theorem inputs_are_power_products t s i a :
  run D inputs t s -> nth_error inputs i = Some a ->
  ideal_of D a * ring_of s ≡ product_of (exponent_in i) s.
Proof.
  intros [_ [_ HD' Hring H _]]%run_advances Ha. rewrite (H (Nat.eqb i) : product_of (exponent_in i) s ≡ _).
  rewrite (numbered_input D HD i 0 inputs a Ha : product_of (weight (Nat.eqb i)) (given D inputs) ≡ _).
  unfold ring_of in *. now rewrite lift_in_stages by auto.
Qed.

Lemma product_of_is_power_product e s : is_power_product (ring_of s) (base_of s) (product_of e s).
Proof. unfold product_of. eexists. split; [|reflexivity]. now rewrite map_map. Qed.

(** Every state refines the input. *)
Theorem run_refines t s :
  run D inputs t s -> refined_by (order_of D) (map (ideal_of D) inputs) (ring_of s) (base_of s).
Proof.
  intros H. destruct (run_is_factorization t s H) as (_ & Hring & _).
  split; [exact Hring|]. split; [|exact (factors_contain_an_input t s H)].
  intros A (a & <- & [i Hi]%In_nth_error)%in_map_iff.
  rewrite (inputs_are_power_products t s i a H Hi). apply product_of_is_power_product.
Qed.

End Invariants.
