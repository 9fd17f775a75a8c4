(** The other half of Lemma 1.58: every order is an O_D, so theorems about O_D leave out no order. *)

From Coq Require Import QArith Qcanon.
From Qrefine Require Export Lattices.
Open Scope Z_scope.

Lemma rational_square n (x : Qc) : rational n = (x * x)%Qc -> square n.
Proof.
  destruct (is_fraction x) as (a & b & Hb & ->). intros E. apply (square_without_square_factor b n Hb).
  exists a. apply rational_inj. rewrite !rational_mul, E. field. now apply rational_nonzero.
Qed.

Lemma coprime_ratio (x y : Qc) :
  exists p q u v, u * p + v * q = 1 /\ (rational q * x - rational p * y = 0)%Qc.
Proof.
  destruct (is_fraction x) as (a & b & Hb & ->), (is_fraction y) as (c & d & Hd & ->).
  pose proof (euclid_correct (a * d) (c * b)) as H.
  destruct (euclid _ _) as [g p q u v], H as (_ & Ep & Eq & H). exists p, q, u, v. split; [easy|].
  transitivity (rational (q * (a * d) - p * (c * b)) / rational b / rational d)%Qc.
  - rewrite rational_sub, !rational_mul. field. auto using rational_nonzero.
  - replace (_ - _) with 0 by (rewrite Ep, Eq; ring). change (rational 0) with 0%Qc. unfold Qcdiv. ring.
Qed.

Section EveryOrder.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma eliminate_im x y : exists x' y', im x' = 0%Qc /\ span [x; y] ≡ span [x'; y'].
Proof.
  destruct (coprime_ratio (im x) (im y)) as (p & q & u & v & H & E).
  eexists _, _. split; [|exact (span_unimodular x y p q u v H)]. rewrite <- E. coordinates. ring.
Qed.

Lemma merge_rationals (x y : number) :
  im x = 0%Qc -> im y = 0%Qc -> exists z : number, im z = 0%Qc /\ span [x; y] ≡ span [z].
Proof.
  intros Hx Hy. destruct (coprime_ratio (re x) (re y)) as (p & q & u & v & H & E).
  exists (u * x + v * y)%K. split; [coordinates; rewrite Hx, Hy; ring|].
  rewrite (span_unimodular x y p q u v H). replace (q * x - p * y)%K with (of_Z 0).
  - by_generators; [apply span_one; exists 0; ring | apply in_span; cbn [In]; auto ..].
  - in_coordinates; rewrite ?Hx, ?Hy; [rewrite <- E at 1|]; ring.
Qed.

Lemma two_generators gs : exists u w : number, im u = 0%Qc /\ span gs ≡ span [u; w].
Proof.
  induction gs as [|g gs (u & w & Hu & IH)].
  - exists (of_Z 0), (of_Z 0). split; [easy|]. by_generators; reflexivity.
  - destruct (eliminate_im w g) as (x & w' & Hx & E), (merge_rationals u x Hu Hx) as (u' & Hu' & E').
    exists u', w'. split; [easy|]. rewrite span_cons, IH, add_comm, <- span_app by apply span_additive.
    cbn [app]. rewrite span_cons, E, (span_cons u' [w']), <- E', <- !span_app. reflexivity.
Qed.

(** The rational generator u has 1 = k·u and u·u = j·u, so it is the integer j. *)
Lemma order_has_basis R : order R -> exists w : number, im w <> 0%Qc /\ R ≡ span [of_Z 1; w].
Proof.
  intros ([gs E] & Hone & Hmul & Hfull). destruct (Hfull (Number 0 1)) as (n & Hn%rational_nonzero & Hx).
  destruct (two_generators gs) as (u & w & Hu & E'). rewrite E' in E. clear gs E'.
  assert (Him : forall k l : Z, im (k * u + l * w) = (rational l * im w)%Qc).
  { intros. coordinates. rewrite Hu. ring. }
  assert (Hw : im w <> 0%Qc).
  { intros H. destruct (proj1 (span_two u w _) (proj1 E _ Hx)) as (k & l & Ex%(f_equal im)).
    rewrite Him, H in Ex. apply Hn.
    transitivity (rational l * 0)%Qc; [rewrite <- Ex; coordinates|]; ring. }
  assert (Hrational : forall z, z ∈ R -> im z = 0%Qc -> exists k : Z, z = (k * u)%K).
  { intros z (k & l & ->)%E%span_two. rewrite Him. intros [H|]%Qcmult_integral; [|easy].
    rewrite (rational_inj l 0 H). exists k. ring. }
  destruct (Hrational 1 Hone eq_refl) as [k Hk], (Hrational (u * u)%K) as [j Hj].
  { apply Hmul, in_mul; apply E, in_span; now left. }
  { coordinates. rewrite Hu. ring. }
  exists w. split; [easy|]. rewrite E. by_generators; try (apply in_span; cbn [In]; now auto).
  - apply (combination2 j 0). transitivity (k * u * u)%K; [rewrite <- Hk; ring|].
    transitivity (j * (k * u))%K; [apply (by_multiple_of k _ _ _ _ Hj) | rewrite <- Hk]; ring.
  - apply (combination2 k 0). rewrite Hk at 1. ring.
Qed.

Lemma irrational_root (r : number) (D : Z) :
  im r <> 0%Qc -> (r * r)%K = D -> re r = 0%Qc /\ rational D = (rational radicand * im r * im r)%Qc.
Proof.
  intros Hr E. pose proof (f_equal re E) as Ere. apply (f_equal im) in E. revert E Ere. coordinates.
  intros E Ere.
  assert (H : re r = 0%Qc).
  { transitivity ((re r * im r + im r * re r) / ((1 + 1) * im r))%Qc; [now field | rewrite E; now field]. }
  split; [easy|]. rewrite <- Ere, H. ring.
Qed.

Lemma root_up_to_sign (r : number) (D : Z) :
  residue_0_or_1 D -> im r <> 0%Qc -> (r * r)%K = D -> discriminant D /\ (r = root D \/ r = opp (root D)).
Proof.
  intros Hresidue Hr [Hre E]%irrational_root; [|easy]. assert (HD : discriminant D).
  { split; [split; [easy|]|].
    - intros [s ->]. apply radicand_not_square, (rational_square _ (rational s / im r)).
      transitivity (rational (s * s) / (im r * im r))%Qc; [rewrite E | rewrite rational_mul]; now field.
    - apply (rational_square _ (rational radicand * im r)). rewrite rational_mul, E. ring. }
  split; [easy|]. pose proof (f_equal re (root_squared D HD)) as E'. unfold root in *.
  set (y := (_ / _)%Qc) in *. clearbody y. revert E'. coordinates. intros E'.
  assert (H : (rational radicand * ((im r - y) * (im r + y)) = 0)%Qc).
  { transitivity (rational D - rational D)%Qc; [rewrite E at 1; rewrite <- E'|]; ring. }
  apply Qcmult_integral_l in H; [|apply rational_nonzero, radicand_nonzero].
  apply Qcmult_integral in H as [H|H]; [left | right]; in_coordinates; rewrite ?Hre; try ring.
  - transitivity (im r - y + y)%Qc; [|rewrite H]; ring.
  - transitivity (im r + y - y)%Qc; [|rewrite H]; ring.
Qed.

(** With w² = s + t·w, the number 2w − t is a root of t² + 4s. *)
Theorem every_order_has_a_discriminant R : order R -> exists D, discriminant D /\ R ≡ order_of D.
Proof.
  intros HR. destruct (order_has_basis R HR) as (w & Hw & E), HR as (_ & _ & Hmul & _).
  assert (Hin : w ∈ R) by (apply E, in_span; cbn [In]; auto).
  destruct (proj1 (span_two _ _ _) (proj1 E _ (Hmul _ (in_mul _ _ _ _ Hin Hin)))) as (s & t & Ew).
  set (D := t * t - 4 * - s). destruct (root_up_to_sign (2 * w - t) D) as [HD Hroot].
  - now apply (residue_of_form D t (- s)).
  - intros H. apply Hw, (Qcmult_integral_l (rational 2)); [apply rational_nonzero; lia|].
    rewrite <- H. coordinates. ring.
  - apply (by_multiple_of 4 _ _ _ _ Ew). unfold D. numbers.
  - exists D. split; [easy|]. rewrite E, (order_basis D t) by now apply (parity_of_middle D t (- s)).
    assert (w = theta D t \/ w = (t - theta D t)%K) as [-> | ->]; [|reflexivity|].
    + rewrite <- (theta_minus_conj D t), theta_conj in Hroot.
      destruct Hroot as [H|H]; [left | right]; apply (cancel_integer 2), (by_multiple_of 1 _ _ _ _ H);
        (ring || lia).
    + by_generators; [apply (combination2 1 0) | apply (combination2 t (-1))
                     | apply (combination2 1 0) | apply (combination2 t (-1))]; ring.
Qed.

End EveryOrder.
