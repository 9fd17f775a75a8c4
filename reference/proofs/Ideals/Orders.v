(** The orders O_D (Lemma 1.58), and the numbers θ = (b + √D)/2 that generate them. *)

From Qrefine Require Export Conjugates Integers Rings.

Theorem every_discriminant_has_a_field D :
  quadratic_discriminant D -> exists K : QuadraticField, discriminant D.
Proof. intros H. exists (Build_QuadraticField D (proj2 H)). split; [easy | now exists D]. Qed.

Section Orders.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Lemma twice_theta D b : (2 * theta D b = b + root D)%K.
Proof. apply twice_half. Qed.

Lemma theta_shift D b b' k : b' = b + 2 * k -> theta D b' = (theta D b + k)%K.
Proof.
  intros ->. apply (cancel_integer 2); [easy|].
  transitivity (2 * theta D b + 2 * k)%K; [rewrite !twice_theta; numbers | ring].
Qed.

Lemma theta_conj D b : conj (theta D b) = (b - theta D b)%K.
Proof.
  apply (cancel_integer 2); [easy|]. rewrite <- (conj_of_Z 2) at 1.
  rewrite <- conj_mul, twice_theta, conj_add, conj_of_Z, conj_root.
  apply (by_multiple_of 1 _ _ _ _ (twice_theta D b)). ring.
Qed.

Lemma theta_minus_conj D b : (theta D b - conj (theta D b))%K = root D.
Proof. rewrite theta_conj. apply (by_multiple_of 1 _ _ _ _ (twice_theta D b)). ring. Qed.

Lemma theta_scale d D b : 0 < d -> discriminant D -> theta (d * d * D) (d * b) = (d * theta D b)%K.
Proof.
  intros Hd [_ HD]. apply (cancel_integer 2); [easy|].
  transitivity (d * (2 * theta D b))%K; [rewrite !twice_theta, root_scale by easy; numbers | ring].
Qed.

Lemma irrational_part D b (x y : Z) :
  (x + y * theta D b - conj (x + y * theta D b) = y * root D)%K.
Proof. rewrite conj_add, conj_mul, !conj_of_Z, <- (theta_minus_conj D b). ring. Qed.

Context (D : Z) (HD : discriminant D).

Lemma discriminant_nonzero : D <> 0.
Proof. intros E. apply HD. now exists 0. Qed.

Lemma discriminant_form b : (2 | b - D) -> exists n, D = b * b - 4 * n.
Proof. apply form_of_residue, HD. Qed.

Lemma theta_squared b n : D = b * b - 4 * n -> (theta D b * theta D b = b * theta D b - n)%K.
Proof.
  intros E. pose proof (root_squared D HD) as H. rewrite <- (theta_minus_conj D b), theta_conj in H.
  apply (cancel_integer 4); [lia|]. apply (by_multiple_of 1 _ _ _ _ H).
  generalize (theta D b). intros t. rewrite E. numbers.
Qed.

Lemma cancel_root (y y' : Z) : (y * root D = y' * root D)%K -> y = y'.
Proof.
  intros H. apply of_Z_inj, (cancel_integer D _ _ discriminant_nonzero).
  rewrite <- (root_squared D HD). apply (by_multiple_of (root D) _ _ _ _ H). ring.
Qed.

Lemma coordinates_unique b (x y x' y' : Z) :
  (x + y * theta D b = x' + y' * theta D b)%K -> x = x' /\ y = y'.
Proof.
  intros H. assert (y = y') as <-.
  { apply cancel_root. now rewrite <- (irrational_part D b x y), H, irrational_part. }
  split; [|easy]. apply of_Z_inj, (by_multiple_of 1 _ _ _ _ H). ring.
Qed.

Lemma order_basis b : (2 | b - D) -> order_of D ≡ span [of_Z 1; theta D b].
Proof.
  intros [k Hk]. rewrite (theta_shift D D b k) by lia. unfold order_of. fold (theta D D).
  by_generators; [apply (combination2 1 0) | apply (combination2 (- k) 1)
                 | apply (combination2 1 0) | apply (combination2 k 1)]; numbers.
Qed.

Lemma in_order b z : (2 | b - D) -> z ∈ order_of D <-> exists x y : Z, z = (x + y * theta D b)%K.
Proof.
  intros Hb. split.
  - intros (x & y & ->)%(order_basis b Hb)%span_two. exists x, y. ring.
  - intros (x & y & ->). apply (order_basis b Hb), (combination2 x y). ring.
Qed.

Lemma own_parity : (2 | D - D).
Proof. exists 0. ring. Qed.

Lemma theta_in_order b : (2 | b - D) -> theta D b ∈ order_of D.
Proof. intros H. apply (in_order b _ H). exists 0, 1. ring. Qed.

(** Lemma 1.58. *)
Theorem order_of_is_order : order (order_of D).
Proof.
  destruct (discriminant_form D own_parity) as [n E%theta_squared].
  unfold order_of. fold (theta D D). split; [apply span_module|]. split; [apply in_span; now left|]. split.
  - rewrite span_mul. by_generators;
      [apply (combination2 1 0) | apply (combination2 0 1) ..| apply (combination2 (- n) D)];
      rewrite ?E; numbers.
  - intros z. destruct (in_terms_of_root D z HD) as (k & x & y & Hk & Ez). exists k. split; [easy|].
    rewrite Ez. apply (combination2 (x - y * D) (2 * y)), (by_multiple_of (opp y) _ _ _ _ (twice_theta D D)).
    numbers.
Qed.

(** Lemma 1.68. *)
Theorem order_conj : set_conj (order_of D) ≡ order_of D.
Proof.
  unfold order_of. fold (theta D D). rewrite span_conj. cbn [map]. rewrite conj_of_Z, theta_conj.
  by_generators; [apply (combination2 1 0) | apply (combination2 D (-1))
                 | apply (combination2 1 0) | apply (combination2 D (-1))]; ring.
Qed.

End Orders.

#[export] Hint Resolve order_of_is_order own_parity : core.
