(** Satz 1.77: the standard form of an ideal exists, and is computed from generators. *)

From Qrefine Require Export Lattices Triples.

Section StandardForm.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Definition nonzero (A : set) : Prop := exists x, x ∈ A /\ x <> 0.

(** Multiply both generators by θ and compare coordinates. *)
Lemma stable_basis (A B M : Z) (L : set) :
  L ≡ span [of_Z A; B + M * theta D D]%K -> L * order_of D ⊆ L -> nonzero L ->
  A <> 0 /\ M <> 0 /\ (M | A) /\ (M | B).
Proof.
  intros E H (z & (i & j & Ez)%E%span_two & Hz). rewrite E in H. clear E L.
  destruct (discriminant_form D HD D) as [n En]; [easy|].
  assert (Hmul : forall x y : Z, x + y * theta D D ∈ span [of_Z A; B + M * theta D D]%K ->
                 exists k l, - n * y = k * A + l * B /\ x + D * y = l * M).
  { intros x y Hin. destruct (proj1 (span_two _ _ _)
      (H _ (in_mul _ _ _ _ Hin (theta_in_order D D (own_parity D))))) as (k & l & E).
    exists k, l. apply (coordinates_unique D HD D).
    transitivity ((x + y * theta D D) * theta D D)%K; [|rewrite E; numbers].
    apply (by_multiple_of (opp y) _ _ _ _ (theta_squared D HD D n En)). numbers. }
  destruct (Hmul A 0) as (_ & a & _ & Ea); [apply (combination2 1 0); ring|].
  destruct (Hmul B M) as (k & l & Ek & El); [apply (combination2 0 1); ring|].
  assert (HM : M <> 0).
  { intros ->. apply Hz. rewrite Ez. replace A with 0 by lia. replace B with 0 by lia. ring. }
  repeat split; [|easy | exists a; lia | exists (l - D); lia].
  intros ->. apply HD. exists (2 * l - D). apply (Z.mul_reg_l _ _ M HM).
  pose proof (times M En). pose proof (times l El). lia.
Qed.

Lemma of_lattice_correct ps L :
  lattice D ps ≡ L -> L * order_of D ⊆ L -> nonzero L -> is_standard_form D (of_lattice D ps) L.
Proof.
  intros E Hstable Hnonzero. unfold of_lattice. pose proof (hermite_correct D ps) as H.
  destruct (hermite ps) as [A [B M]], H as (HA & HM & H). rewrite E in H.
  destruct (stable_basis A B M L) as (HA' & HM' & [a ->] & [k ->]); auto.
  rewrite !Z.div_mul by easy. apply standard_form_of_shape; auto; [lia | nia | exists k; ring|].
  rewrite H, ideal_of_basis, (theta_shift D D (D + 2 * k) k) by easy.
  enough (_ :: _ = _) as -> by reflexivity. f_equal; [|f_equal]; numbers.
Qed.

Lemma value_zero p : value D p = 0 -> p = (0, 0).
Proof.
  destruct p as [x y]. intros H. destruct (coordinates_unique D HD D x y 0 0) as [-> ->]; [|easy].
  etransitivity; [apply H | ring].
Qed.

Theorem generated_correct ps :
  Exists (fun p => p <> (0, 0)) ps -> is_standard_form D (generated D ps) (lattice D ps * order_of D).
Proof.
  intros (p & Hin & Hp)%Exists_exists. apply of_lattice_correct.
  - now rewrite lattice_mul, order_as_lattice.
  - now rewrite lift_lift by auto.
  - exists (value D p). split; [|auto using value_zero]. now apply lift_contains, in_span, in_map; auto.
Qed.

Theorem point_of_correct (x y z : Z) p :
  z <> 0 -> point_of D x y z = Some p <-> (z * value D p = x + y * root D)%K.
Proof.
  intros Hz. destruct p as [u v].
  assert (H : (z * value D (u, v) = x + y * root D)%K <-> u * z = x - y * D /\ v * z = 2 * y).
  { replace (z * value D (u, v))%K with (of_Z (u * z) + of_Z (v * z) * theta D D)%K
      by (unfold value; cbn [fst snd]; numbers).
    replace (x + y * root D)%K with (of_Z (x - y * D) + of_Z (2 * y) * theta D D)%K
      by (apply (by_multiple_of y _ _ _ _ (twice_theta D D)); numbers).
    split; [now apply coordinates_unique | now intros [-> ->]]. }
  rewrite H. unfold point_of. split.
  - destruct (_ && _) eqn:E; [|easy]. apply andb_prop in E as [E%Z.eqb_eq E'%Z.eqb_eq].
    apply Z.div_exact in E, E'; auto. remember (2 * y). intros [= <- <-]. lia.
  - intros [<- <-]. now rewrite !Z.mod_mul, !Z.div_mul.
Qed.

Lemma points_of gs : Forall (order_of D) gs -> exists ps, gs = map (value D) ps.
Proof.
  induction 1 as [|g gs (x & y & ->)%(in_order D D) _ [ps ->]]; [now exists [] | | easy].
  now exists ((x, y) :: ps).
Qed.

(** Satz 1.77: every ideal other than {0} has a standard form. *)
Theorem standard_form_exists A : ideal (order_of D) A -> exists t, is_standard_form D t A.
Proof.
  intros ([gs E] & Hinside & Hstable & Hnonzero). destruct (points_of gs) as [ps ->].
  - apply Forall_forall. intros g Hg. now apply Hinside, E, in_span.
  - exists (of_lattice D ps). now apply of_lattice_correct.
Qed.

End StandardForm.
