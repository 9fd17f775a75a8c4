(** In degree two the least order in which an ideal is invertible exists: it is the multiplier ring. *)

From Qrefine Require Export Lift Spec.AnyDegree.

Theorem multiplier_ring_is_least {K : QuadraticField} D t :
  discriminant D -> standard D t ->
  least_order (order_of D) (ideal_of D t) (order_of (multiplier_discriminant D t)).
Proof.
  intros HD Ht. destruct (multiplier_ring_correct D HD t Ht) as [HD' E].
  pose proof (content_overorder D HD t Ht) as Hd.
  split; [now apply order_of_is_order|]. split; [now apply overorder_contains|]. split.
  - destruct (lift_keeps_norm D HD _ t Hd Ht (proj1 E)) as [[] _]. unfold multiplier_discriminant in *.
    rewrite <- (proj2 (lift_correct D _ t Hd Ht)). now apply invertible_iff_content_one.
  - intros T HT _ H. rewrite <- E, (multipliers_of_mul _ T). now apply multipliers_of_invertible.
Qed.
