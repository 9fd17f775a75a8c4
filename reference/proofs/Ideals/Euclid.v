(** The extended Euclidean algorithm. *)

From Qrefine Require Export Integers.

Definition solves (a b : Z) (s : bezout) : Prop :=
  let (g, p, q, u, v) := s in 0 <= g /\ a = g * p /\ b = g * q /\ u * p + v * q = 1.

Lemma last_step_solves a : solves a 0 (last_step a).
Proof. unfold last_step. destruct (Z.ltb_spec a 0); cbn [solves]; lia. Qed.

Lemma nearest_remainder a b : b <> 0 -> 2 * Z.abs (a - (2 * a + b) / (2 * b) * b) <= Z.abs b.
Proof.
  intros H. pose proof (Z.div_mod (2 * a + b) (2 * b)).
  pose proof (Z.mod_bound_or (2 * a + b) (2 * b)). lia.
Qed.

Lemma euclid_steps_solve fuel a b : 2 * Z.abs b <= Z.pos fuel -> solves a b (euclid_steps fuel a b).
Proof.
  revert a b. induction fuel as [rest IH | rest IH |]; intros a b H; cbn [euclid_steps];
    destruct (Z.eqb_spec b 0) as [-> | Hb]; try apply last_step_solves; [| | lia].
  all: pose proof (nearest_remainder a b Hb); set (k := (2 * a + b) / (2 * b)) in *.
  all: specialize (IH b (a - k * b) ltac:(lia)); destruct (euclid_steps rest b _) as [g p q u v].
  all: destruct IH as (? & E & ? & ?); pose proof (times k E); cbn [solves]; lia.
Qed.

Theorem euclid_correct a b : solves a b (euclid a b).
Proof. apply euclid_steps_solve. lia. Qed.
