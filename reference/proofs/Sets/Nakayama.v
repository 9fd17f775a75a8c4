(** A proper ideal stays proper in every over-order. *)

From Qrefine Require Export Rings.

Section Nakayama.
Context {K : Ring} (R : set) (HR : order R) (G : set) (HG : ideal R G).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma first_coefficient g gs z :
  z ∈ (G * span (g :: gs)) -> exists a y, a ∈ G /\ y ∈ (G * span gs) /\ z = (a * g + y)%K.
Proof.
  destruct (module_group G (proj1 HG)) as [[G0 Gadd] Gmul].
  induction 1 as [|x ? z Hx (k & w & Hw & ->) _ (a & y & Ha & Hy & ->)].
  - exists (of_Z 0), (of_Z 0). repeat split; [easy | constructor | ring].
  - exists (k * x + a)%K, (x * w + y)%K. repeat split; [auto | now constructor | ring].
Qed.

(** Nakayama's lemma. Each generator of T in turn is traded for a factor that is 1 modulo G. *)
Lemma lift_stays_proper T : order T -> G * T ≡ T -> G ≡ R.
Proof.
  intros HT E. pose proof (ideal_integral R HR G HG) as Hi. apply integral_with_one; [easy|].
  destruct (module_group G (proj1 HG)) as [[G0 Gadd] _], (module_group R (proj1 HR)) as [[_ Radd] Rmul].
  assert (Hunit : forall c, c ∈ G -> 1 - c ∈ R).
  { intros c Hc%(proj1 Hi). apply (member_eq _ (1 + (-1) * c)); [auto using (order_one R HR) | ring]. }
  enough (H : forall gs c, Forall T gs -> c ∈ G -> (forall x, x ∈ T -> (1 - c) * x ∈ (G * span gs)) -> 1 ∈ G).
  { destruct (order_module T HT) as [gs Egs]. apply (H gs (of_Z 0)); [|easy|].
    - apply Forall_forall. intros g Hg. now apply Egs, in_span.
    - assert (Hinside : T ⊆ G * span gs) by now rewrite <- Egs, E.
      intros x Hx. apply (member_eq _ x); [auto | ring]. }
  induction gs as [|g gs IH]; intros c Hgs Hc H.
  - assert (Hzero : G * span [] ⊆ span [])
      by (apply mul_least; [apply span_additive | intros x y _ ->; cbn; ring]).
    apply (member_eq _ c); [easy|]. apply (by_multiple_of 1 _ _ _ _ (Hzero _ (H 1 (order_one T HT)))). ring.
  - apply Forall_cons_iff in Hgs as [(a & y & Ha & Hy & Ey)%H%first_coefficient Hgs].
    apply (IH (c + (c + a) * (1 - c))%K Hgs); [apply Gadd, (integral_absorbs R); auto|].
    intros x (b & y' & Hb & Hy' & Ey')%H%first_coefficient.
    assert (Hscale : R ⊆ multipliers (G * span gs))
      by (rewrite <- multipliers_of_mul; now apply order_inside_multipliers).
    apply (member_eq _ (b * y + (1 - (c + a)) * y')).
    + apply mul_additive; apply Hscale; auto. now apply Hi.
    + replace y with ((1 - c) * g - a * g)%K by (rewrite Ey; ring).
      apply (by_multiple_of (1 - (c + a)) _ _ _ _ Ey'). ring.
Qed.

End Nakayama.
