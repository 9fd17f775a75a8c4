(** Modules by their generators (Lemma 1.47). *)

From Qrefine Require Export Algebra.

Section Modules.
Context {K : Ring}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Definition group (M : set) : Prop := additive M /\ forall (k : Z) x, x ∈ M -> k * x ∈ M.

Lemma span_group gs : group (span gs).
Proof.
  induction gs as [|g gs [[H0 Hadd] Hmul]]; repeat split; cbn [span].
  - intros x y -> ->. ring.
  - intros k x ->. ring.
  - exists 0, 0. split; [auto | ring].
  - intros ? ? (k & x & ? & ->) (l & y & ? & ->). exists (k + l), (x + y)%K. split; [auto | numbers].
  - intros k ? (l & y & ? & ->). exists (k * l), (k * y)%K. split; [auto | numbers].
Qed.

Lemma span_additive gs : additive (span gs).
Proof. apply span_group. Qed.

Lemma in_span g gs : In g gs -> g ∈ span gs.
Proof.
  induction gs as [|h gs IH]; intros []; subst.
  - exists 1, 0. split; [apply span_additive | ring].
  - exists 0, g. split; [auto | ring].
Qed.

Lemma span_least gs M : group M -> Forall M gs -> span gs ⊆ M.
Proof.
  intros [[M0 Hadd] Hmul]. induction 1; [now intros z -> | intros z (k & y & ? & ->); auto].
Qed.

Lemma span_subset gs hs : Forall (span hs) gs -> span gs ⊆ span hs.
Proof. apply span_least, span_group. Qed.

Lemma span_one (g z : number) : z ∈ span [g] <-> exists k : Z, z = (k * g)%K.
Proof.
  split; [intros (k & y & -> & ->); exists k | intros [k ->]; exists k, 0; split; [easy|]]; ring.
Qed.

Lemma span_two (g h z : number) : z ∈ span [g; h] <-> exists k l : Z, z = (k * g + l * h)%K.
Proof.
  split.
  - intros (k & y & [l ->]%span_one & ->). now exists k, l.
  - intros (k & l & ->). exists k, (l * h)%K. split; [apply span_one; eauto | easy].
Qed.

Lemma combination2 (k l : Z) (g h z : number) : z = (k * g + l * h)%K -> z ∈ span [g; h].
Proof. intros H. apply span_two. eauto. Qed.

Lemma combination3 (k l p : Z) (g h u z : number) :
  z = (k * g + l * h + p * u)%K -> z ∈ span [g; h; u].
Proof. intros ->. exists k, (l * h + p * u)%K. split; [now apply (combination2 l p) | ring]. Qed.

Lemma combination4 (k l p q : Z) (g h u v z : number) :
  z = (k * g + l * h + p * u + q * v)%K -> z ∈ span [g; h; u; v].
Proof.
  intros ->. exists k, (l * h + p * u + q * v)%K. split; [now apply (combination3 l p q) | ring].
Qed.

Lemma span_same_elements gs hs : (forall g, In g gs <-> In g hs) -> span gs ≡ span hs.
Proof. intros H. split; apply span_subset, Forall_forall; intros g Hg; now apply in_span, H. Qed.

Theorem span_app gs hs : span (gs ++ hs) ≡ span gs + span hs.
Proof.
  split.
  - induction gs as [|g gs IH]; [apply add_contains_right, (span_additive [])|].
    intros z (k & ? & (x & y & ? & ? & ->)%IH & ->). exists (k * g + x)%K, y.
    repeat split; [now exists k, x | easy | ring].
  - apply add_least; [apply span_additive | |]; apply span_subset, Forall_forall;
      auto using in_span, in_or_app.
Qed.

Lemma span_cons g gs : span (g :: gs) ≡ span [g] + span gs.
Proof. exact (span_app [g] gs). Qed.

Lemma mul_group M N : group M -> group (M * N).
Proof.
  intros [_ H]. split; [apply mul_additive|]. intros k. exact (multipliers_of_mul M N k (H k)).
Qed.

Lemma scaled_group M c : group M -> group (fun x => c * x ∈ M).
Proof.
  intros [[M0 Hadd] Hmul]. repeat split.
  - apply (member_eq _ 0); [auto | ring].
  - intros x y Hx Hy. apply (member_eq _ (c * x + c * y)); [auto | ring].
  - intros k x Hx. apply (member_eq _ (k * (c * x))); [auto | ring].
Qed.

Definition products (gs hs : list number) : list number := flat_map (fun g => map (mul g) hs) gs.

Theorem span_mul gs hs : span gs * span hs ≡ span (products gs hs).
Proof.
  split.
  - apply mul_least; [apply span_additive|]. intros x y Hx.
    apply (span_least hs _ (scaled_group _ x (span_group _))), Forall_forall. intros h Hh.
    apply (member_eq _ (h * x)); [revert x Hx | ring].
    apply (span_least gs _ (scaled_group _ h (span_group _))), Forall_forall. intros g Hg.
    apply (member_eq _ (g * h)); [|ring]. apply in_span, in_flat_map. eauto using in_map.
  - apply span_least; [apply mul_group, span_group|]. apply Forall_forall.
    intros ? (g & Hg & (h & <- & Hh)%in_map_iff)%in_flat_map. auto using in_mul, in_span.
Qed.

#[export] Instance module_proper : Proper (same ==> iff) module.
Proof. intros M N H. split; intros [gs E]; exists gs; now rewrite <- E. Qed.

Lemma span_module gs : module (span gs).
Proof. now exists gs. Qed.

Lemma module_group M : module M -> group M.
Proof.
  intros [gs E]. split; [rewrite E; apply span_additive|].
  intros k x Hx. apply E, span_group, E, Hx.
Qed.

Lemma module_additive M : module M -> additive M.
Proof. apply module_group. Qed.

Lemma mul_module M N : module M -> module N -> module (M * N).
Proof. intros [gs ->] [hs ->]. rewrite span_mul. apply span_module. Qed.

Lemma mul_by_integers M : module M -> span [of_Z 1] * M ≡ M.
Proof.
  intros [gs ->]. rewrite span_mul. cbn [products flat_map].
  rewrite app_nil_r, (map_ext _ (fun x => x)), map_id; [reflexivity | intros; ring].
Qed.

(** The set n·M. *)
Definition scale (n : Z) (M : set) : set := span [of_Z n] * M.

Lemma scale_span n gs : scale n (span gs) ≡ span (map (mul n) gs).
Proof. unfold scale. rewrite span_mul. cbn [products flat_map]. now rewrite app_nil_r. Qed.

Lemma scale_scale n k M : scale n (scale k M) ≡ scale (n * k) M.
Proof. unfold scale. now rewrite mul_assoc, span_mul, of_Z_mul. Qed.

End Modules.

#[export] Instance scale_proper {K : Ring} n : Proper (same ==> same) (scale n).
Proof. intros M N H. unfold scale. now rewrite H. Qed.

(** Turns an inclusion or equality of spans of explicit lists into one goal per generator. *)
Ltac by_generators :=
  cbn [products flat_map map app];
  try split; apply span_subset; repeat apply Forall_cons; try apply Forall_nil.
